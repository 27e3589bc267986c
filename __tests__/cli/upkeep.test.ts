import { compile } from '@mdx-js/mdx';
import { describe, expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import { filesAt, repository } from '../support/repository';

const files = (paths) => filesAt(...paths.split(' '));
const between = (tags, ...lines) =>
  `<!-- tree ${tags} -->\n\n${lines.join('\n')}\n\n<!-- /tree -->\n`;
const project = (paths, readme) => repository({ ...files(paths), 'README.md': readme });
const fenced = (...lines) => ['## Structure', '', '```', ...lines, '```', ''].join('\n');
const names = (repo) => fenceOf(repo.read()).map((line) => line.replace(/^[│├└─ ]+/, ''));

const SHOP =
  'src/routes/cart.ts src/routes/user.ts src/lib/a.ts src/lib/b.ts pkgs/web/a.ts pkgs/api/a.ts pkgs/turbo.json';
const SHOP_LINES = [
  '.',
  '├── pkgs/',
  '│   ├── api/',
  '│   └── web/',
  '└── src/',
  '    ├── lib/',
  '    │   └── a.ts',
  '    └── routes/',
  '        ├── cart.ts',
  '        └── user.ts',
];

test('a fully drawn folder gains its new entries, and adopting it adds none', () => {
  const repo = project(SHOP, fenced(...SHOP_LINES));
  expect(repo.run('init').stdout).toMatch(
    /it shows all of .*src\/routes\/.*every subfolder of .*pkgs\//,
  );
  settle(repo.commit());
  expect(fenceOf(repo.read())).toEqual(SHOP_LINES);

  repo.commit(
    files(
      'src/routes/refund.ts src/routes/refund.test.ts src/lib/e.ts pkgs/admin/a.ts pkgs/notes.txt',
    ),
  );
  settle(repo);
  expect(fenceOf(repo.read())).toEqual(
    SHOP_LINES.toSpliced(9, 0, '        ├── refund.ts').toSpliced(2, 0, '│   ├── admin/'),
  );
});

test('entries that move into a new folder stand under it', () => {
  const repo = project(
    'src/main.py src/oak.py src/elm.py',
    block(
      './src --curated',
      'src/',
      '├── main.py  # entry',
      '├── oak.py   # hard',
      '└── elm.py   # tall',
    ),
  );
  settle(
    repo.move('src/oak.py', 'src/trees/oak.py').move('src/elm.py', 'src/trees/elm.py').commit(),
  );
  const lines = fenceOf(repo.read());
  expect(lines.map((line) => line.replace(/ +#/, ' #'))).toEqual([
    'src/',
    '├── main.py # entry',
    '└── trees/',
    '    ├── oak.py # hard',
    '    └── elm.py # tall',
  ]);
  expect(lines[3].indexOf('#')).toBe(lines[4].indexOf('#'));
});

test('the column of notes recovers from a long name', () => {
  const readme = block(
    './src --curated',
    'src/',
    '├── Button.tsx  # presses',
    '├── Header.tsx  # top bar',
    '└── Modal.tsx   # dialogs',
  );
  const repo = project('src/Button.tsx src/Header.tsx src/Modal.tsx', readme);
  settle(repo.move('src/Header.tsx', 'src/NavigationHeaderBar.tsx'));
  settle(repo.commit().move('src/NavigationHeaderBar.tsx', 'src/Header.tsx').commit());
  expect(repo.read()).toBe(readme);
});

test.each([
  ['123', '12'],
  ['111', '11'],
])('a list numbered %s loses its first item, and is numbered %s', (before, after) => {
  const items = ['`apps/` - deployed', '`libs/` - shared', '`tools/` - local'];
  const list = (numbers) =>
    between(
      '--curated',
      ...items.slice(-numbers.length).map((item, at) => `${numbers[at]}. ${item}`),
    );
  const repo = project('apps/a.ts libs/a.ts tools/a.ts', list(before));
  settle(repo.remove('apps').commit());
  expect(repo.read()).toBe(list(after));
});

describe('--complete=PATTERNS', () => {
  const drawn = (patterns) =>
    project(
      'src/a.ts src/sub/b.ts',
      block(`--complete=${patterns}`, 'src/', '├── sub/', '└── a.ts'),
    );
  const NEW = 'src/c.ts src/c.css src/c.test.ts src/fresh/d.ts src/sub/e.ts';

  test.each([
    ['/src/*', ['c.css', 'c.ts', 'fresh/']],
    ['/src/*/', ['fresh/']],
    ['/src/*.ts', ['c.ts']],
    ['/src/*.test.ts', ['c.test.ts']],
    ['/src/*,!*.css', ['c.ts', 'fresh/']],
  ])('%s draws %j', (patterns, added) => {
    const repo = drawn(patterns);
    const before = names(repo);
    settle(repo.commit(files(NEW)));
    expect(
      names(repo)
        .filter((name) => !before.includes(name))
        .sort(),
    ).toEqual(added);
  });

  test('follows the rename of its folder', () => {
    const repo = drawn('/src/*');
    settle(repo.move('src', 'lib').commit());
    expect(repo.read()).toContain('--complete=/lib/* ');
    settle(repo.commit(files('lib/c.ts')));
    expect(names(repo)).toContain('c.ts');
  });

  test('tells how to say no, and that works', () => {
    const repo = drawn('/src/*').commit(files('src/c.ts'));
    const [, tag] = /a tag like `(.*)` to the marker/.exec(repo.run('check').stdout);
    repo.commit({ 'README.md': repo.read().replace(' -->', ` ${tag} -->`) });
    expect(repo.run('check').status).toBe(0);
  });

  test('a new line gets a note once, where its neighbours have them', () => {
    const repo = project(
      'src/a.py src/zeta.py',
      block('./src --complete=*', 'src/', '├── a.py     # first', '└── zeta.py  # last'),
    );
    settle(repo.commit({ 'src/mid.py': '"""Weighs the parcels."""\n' }));
    expect(fenceOf(repo.read())[2]).toBe('├── mid.py   # Weighs the parcels');
    expect(repo.commit({ 'src/mid.py': '"""Other words."""\n' }).run('check').status).toBe(0);
  });

  test('a new folder is open if its siblings are', () => {
    const repo = project(
      'src/a/x.ts src/b/y.ts',
      block('./src --complete=*', 'src/', '├── a/', '│   └── x.ts', '└── b/', '    └── y.ts'),
    );
    settle(repo.commit(files('src/c/z.ts')));
    expect(fenceOf(repo.read()).slice(-2)).toEqual(['└── c/', '    └── z.ts']);
  });

  test('a new item has the link and the icon of its neighbours', () => {
    const item = (name) => `- 📁 [\`${name}/\`](./${name}/)`;
    const repo = project('a/x.ts c/x.ts', between('--complete=/*/', item('a'), item('c')));
    settle(repo.commit(files('b/x.ts')));
    expect(repo.read()).toBe(between('--complete=/*/', item('a'), item('b'), item('c')));
  });

  test('the one that `init` writes in MDX compiles, and draws subfolders alone', async () => {
    const repo = repository({ ...files(SHOP), 'README.mdx': fenced(...SHOP_LINES) });
    repo.run('init');
    await compile(repo.read('README.mdx'));
    settle(repo.commit(files('pkgs/admin/a.ts pkgs/notes.txt')));
    expect(repo.read('README.mdx')).toContain('admin/');
    expect(repo.read('README.mdx')).not.toContain('notes.txt');
  });
});

test('an index of pages is never made complete', () => {
  const rows = ['one', 'two', 'six'].map((name) => `- \`docs/${name}.md\` - about ${name}`);
  const repo = project(
    'docs/one.md docs/two.md docs/six.md',
    `## Structure\n\n${rows.join('\n')}\n`,
  );
  expect(repo.run('init').stdout).toContain('adopted');
  expect(repo.read()).not.toContain('--complete');
});

test('a row that moves to another folder does not bring that folder along', () => {
  const rows = ['app', 'nav', 'cart'].map((name) => `- \`src/ui/${name}.ts\` - a part`);
  const repo = project(
    'src/ui/app.ts src/ui/nav.ts src/ui/cart.ts src/api/orders.ts',
    `## Layout\n\n${rows.join('\n')}\n`,
  );
  repo.run('init');
  settle(repo.commit().move('src/ui/cart.ts', 'src/api/cart.ts'));
  expect(repo.read()).toContain('src/api/cart.ts');
  expect(repo.read()).not.toContain('orders');
});
