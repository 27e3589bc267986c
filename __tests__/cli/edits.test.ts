import { chmodSync, existsSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { block, cmark, fenceOf, hasCmark, settle } from '../support/markdown';
import { cleanEnv, plainFolder, posix, repository } from '../support/repository';

const rows = (path, from = 1, to = 20) =>
  Array.from({ length: to - from + 1 }, (_, at) => `${path} ${from + at}\n`).join('');
const files = (paths) => Object.fromEntries(paths.split(' ').map((path) => [path, rows(path)]));
const between = (tags, ...lines) =>
  `<!-- tree ${tags} -->\n\n${lines.join('\n')}\n\n<!-- /tree -->\n`;
const project = (paths, readme, more = {}) =>
  repository({ ...files(paths), 'README.md': readme, ...more });
const curated = (...lines) => block('./src --curated', 'src/', ...lines);

/** How sure each change is, by the path that it is about. */
function certainties(repo) {
  const { files: stale } = JSON.parse(repo.run('check', '--json').stdout);
  const changes = stale.flatMap(({ blocks }) => blocks).flatMap((one) => one.changes);
  return Object.fromEntries(changes.map(({ path, evidence }) => [path, evidence?.certainty]));
}

/** The lines that `init` and `update` take out of a page. */
function linesLost(repo, page = 'README.md') {
  const before = repo.read(page).split('\n');
  expect(repo.run('init', page).status).toBe(0);
  settle(repo);
  return before.filter((line) => !repo.read(page).split('\n').includes(line));
}

describe("a person's line", () => {
  test('keeps the words before a code span', () => {
    const last = '- Sour `src/lime.ts` or `src/kiwi.ts` - flavours';
    const repo = project(
      'src/fig.ts src/date.ts src/lime.ts src/kiwi.ts',
      between('--curated', '- `src/fig.ts` - entry', '- `src/date.ts` - clock', last),
    );
    const before = repo.read();
    settle(repo.move('src/lime.ts', 'src/lemon.ts').commit());
    expect([before, before.replace('lime', 'lemon')]).toContain(repo.read());
  });

  test.each([
    [
      'a drawing',
      '```\ncode/\n----ovens/\n    | Gas.c\n----glazes/\n    | Clay.c\n    | Salt.c\n----moulds\n----ClayMixer.c\nchecks/\n----ovens/\n    | GasTest.c\n```\n',
    ],
    [
      'a table',
      '| Path | Holds |\n|---|---|\n| code/ | all |\n| --ovens/ | fire |\n| ----Gas.c | hot |\n| --glazes/ | paint |\n| ----Clay.c | brown |\n| --ClayMixer.c | mixes |\n| checks/ | tests |\n',
    ],
  ])('stays where %s shows depth by dashes', (_, layout) => {
    const repo = project(
      'code/ovens/Gas.c code/ovens/Coal.c code/glazes/Clay.c code/glazes/Salt.c code/ClayMixer.c code/moulds/a.c checks/ovens/GasTest.c',
      `## Structure\n\n${layout}`,
    );
    expect(linesLost(repo)).toEqual([]);
    expect(repo.read()).toContain('--curated');
    expect(repo.read()).not.toContain('--keep');
  });

  test('stays if its short name means one file', () => {
    const names = ['main.ts', 'kit.json', 'setup.sh', 'tsconfig.json', 'weigh.sh', 'Top.kt'];
    const repo = repository({
      ...files('kit/main.ts kit/kit.json kit/setup.sh kit/tsconfig.json kit/tools/weigh.sh Top.kt'),
      'kit/README.md': `## Files\n\n| File | Role |\n|---|---|\n${names.map((name) => `| \`${name}\` | a part |\n`).join('')}`,
    });
    expect(linesLost(repo, 'kit/README.md')).toEqual([]);
    expect(repo.read('kit/README.md')).toContain('--curated');
    expect(repo.read('kit/README.md')).not.toContain('--keep');
  });

  test.each([
    ['list', ['- `parts/oak/` - hard', '- `parts/elm/` - tall']],
    ['table', ['| Path | Is |', '|---|---|', '| `parts/oak/` | hard |', '| `parts/elm/` | tall |']],
  ])('an emptied %s does not become a drawing', (_, lines) => {
    const repo = project(
      'parts/oak/a.txt parts/elm/a.txt main.c',
      between('--curated --complete', ...lines),
    );
    settle(repo.remove('parts').commit());
    expect(repo.read()).not.toMatch(/```|parts/);
  });

  test('is quoted as it was typed when it goes with its folder', () => {
    const lines = [
      '- `src/api/` - handlers',
      '  - Remember: all need auth.',
      '- `src/a.ts` - first',
    ];
    const repo = project('src/a.ts src/api/b.ts', between('--curated', ...lines));
    expect(settle(repo.remove('src/api')).stdout).toContain('Remember: all need auth.');
  });

  test('has its link renamed, and keeps link text that is not a path', () => {
    const row = (name, folder) => `| [@acme/${name}](packages/${folder}) | its job |`;
    const table = (folder) =>
      between('--curated', '| Package | Does |', '|---|---|', row('ui', 'ui'), row('db', folder));
    const repo = project('packages/ui/index.ts packages/db/index.ts', table('db'));
    settle(repo.move('packages/db', 'packages/database').commit());
    expect(repo.read()).toBe(table('database'));
  });

  test('with a name in brackets is not a placeholder where real names have brackets', () => {
    const drawing = (name) =>
      block('./app --curated', 'app/', `├── ${name}/`, '│   └── page.tsx', '└── layout.tsx');
    const repo = project('app/[slug]/page.tsx app/layout.tsx', drawing('[slug]'));
    settle(repo.move('app/[slug]', 'app/[id]').commit());
    expect(repo.read()).toBe(drawing('[id]'));
  });

  test.skipIf(!hasCmark)('a new row fits a table without outer pipes', () => {
    const repo = project(
      'themes/plain/a.css themes/dark/a.css themes/wide/a.css',
      between(
        '--curated --complete',
        'Name | Folder | Look',
        '---|---|---',
        'Plain | `themes/plain/` | white',
        'Dark | `themes/dark/` | black',
      ),
    );
    settle(repo);
    const cells = cmark(repo.read())
      .split('<tr>')
      .map((row) => [...row.matchAll(/<td>(.*)<\/td>/g)].map(([, cell]) => cell))
      .find((row) => row.join().includes('wide'));
    expect(cells.map((cell) => cell.includes('/'))).toEqual([false, true, false]);
    expect(cells[1]).toBe('<code>themes/wide/</code>');
  });
});

describe('proof', () => {
  test('is not a pair of empty files', () => {
    const repo = project(
      'src/a.py src/net/io.py',
      curated('├── net/', '│   ├── __init__.py  # exports', '│   └── io.py', '└── a.py'),
      { 'src/net/__init__.py': '' },
    );
    settle(repo.remove('src/net').commit({ 'src/py.typed': '' }));
    expect(fenceOf(repo.read())).toEqual(['src/', '└── a.py']);
  });

  const farm = () =>
    project(
      'src/main.py src/chores.py src/shapes.py',
      curated('├── main.py', '├── chores.py  # sowing and reaping', '└── shapes.py  # every shape'),
    );
  const parts = (folder) => ({
    [`${folder}/sow.py`]: rows('src/chores.py', 1, 12),
    [`${folder}/reap.py`]: rows('src/chores.py', 13, 20),
  });

  test('is neither half of a split file nor a late arrival', () => {
    const repo = farm().remove('src/chores.py').commit(parts('src'));
    repo
      .remove('src/shapes.py')
      .commit()
      .commit(files('x.txt'))
      .commit(files('src/shapes/alarm.py'));
    expect(certainties(repo)).toEqual({ 'src/chores.py': 'guess', 'src/shapes.py': 'guess' });
  });

  test.each([
    ['src/log/c.ts', 'proven'],
    ['src/env/c.ts', 'guess'],
  ])('a folder that was shared out, with c.ts in %s: %s', (third, certainty) => {
    const repo = project(
      'src/main.ts src/core/a.ts src/core/b.ts src/core/c.ts src/core/d.ts',
      curated('├── core/  # logs and settings', '└── main.ts'),
    );
    repo.move('src/core/a.ts', 'src/log/a.ts').move('src/core/b.ts', 'src/log/b.ts');
    repo.move('src/core/c.ts', third).move('src/core/d.ts', 'src/d.ts').commit();
    expect(Object.values(certainties(repo))).toEqual([certainty]);
    settle(repo);
    expect(repo.read()).toMatch(/log\/ +# logs and settings/);
  });

  test('is not that half of a folder went somewhere, over several commits', () => {
    const repo = project(
      'src/main.ts src/core/a.ts src/core/b.ts src/core/c.ts',
      curated('├── core/  # logs and settings', '│   ├── a.ts', '│   └── b.ts', '└── main.ts'),
    );
    repo.move('src/core/a.ts', 'src/log/a.ts').commit().move('src/core/b.ts', 'src/b.ts').commit();
    expect(certainties(repo.remove('src/core').commit())['src/core/']).toBe('guess');
  });

  test('the folder that the parts of a file make up is its successor', () => {
    const repo = farm().remove('src/chores.py').commit(parts('src/work'));
    settle(repo);
    expect(repo.read()).toMatch(/work\/ +# sowing and reaping/);
  });

  test.each(['one commit', 'two commits'])(
    'tells two files apart when one takes the old name of the other, in %s',
    (how) => {
      const repo = project(
        'src/main.ts src/parser.ts src/parser_v2.ts',
        curated(
          '├── main.ts',
          '├── parser.ts     # old, do not use',
          '└── parser_v2.ts  # the fast one',
        ),
      );
      repo.move('src/parser.ts', 'src/legacy.ts');
      if (how === 'two commits') repo.commit();
      settle(repo.move('src/parser_v2.ts', 'src/parser.ts').commit());
      expect(repo.read()).toMatch(/legacy\.ts +# old, do not use\n/);
      expect(repo.read()).toMatch(/parser\.ts +# the fast one\n/);
    },
  );

  test('the only new file of its kind follows, as a guess', () => {
    const repo = project(
      'src/Toast.tsx src/ToastHolder.tsx src/Menu.tsx',
      curated('├── Toast.tsx', '├── ToastHolder.tsx  # draws them all', '└── Menu.tsx'),
    );
    repo.remove('src/ToastHolder.tsx').commit(files('src/ToastLayer.tsx src/ToastLayer.styles.ts'));
    expect(certainties(repo)).toEqual({ 'src/ToastHolder.tsx': 'guess' });
    settle(repo);
    expect(repo.read()).toMatch(/ToastLayer\.tsx +# draws them all/);
  });

  test.each([
    ['renamed', (repo) => repo.move('src/next.ts', 'src/other.ts')],
    ['deleted', (repo) => repo.remove('src/next.ts')],
  ])('is not that a name was %s before its line was written', (_, change) => {
    const repo = change(project('src/a.ts src/b.ts src/next.ts', '# Title\n')).commit();
    repo.commit({ 'README.md': curated('├── a.ts', '├── b.ts', '└── next.ts  # to come') });
    expect(certainties(repo)).toEqual({ 'src/next.ts': 'guess' });
  });

  test('of two copies, the one that stays follows as a guess', () => {
    const same = { 'src/models.json': rows('data'), 'src/core/models.json': rows('data') };
    const repo = project('src/a.ts', curated('├── a.ts', '└── models.json  # models'), same);
    expect(certainties(repo.remove('src/models.json').commit())).toEqual({
      'src/models.json': 'guess',
    });
    settle(repo);
    expect(repo.read()).toMatch(/core\/models\.json +# models/);
  });

  test('is not that a new folder took a few files of one that went', () => {
    const repo = project(
      'src/a.ts src/old/a.rs src/old/b.rs src/old/c.rs',
      curated('├── old/  # timings', '└── a.ts'),
    );
    repo.move('src/old/a.rs', 'src/speed/a.rs').remove('src/old').commit(files('src/speed/d.rs'));
    expect(certainties(repo)).toEqual({ 'src/old/': 'guess' });
    settle(repo);
    expect(repo.read()).toMatch(/speed\/ +# timings/);
  });

  test('is that a copy keeps its own name', () => {
    const same = { 'src/one.txt': rows('same'), 'src/two.txt': rows('same') };
    const repo = project('src/a.ts', curated('├── a.ts', '├── one.txt', '└── two.txt'), same);
    repo.move('src/one.txt', 'src/x/one.txt').move('src/two.txt', 'src/y/two.txt').commit();
    expect(certainties(repo)).toEqual({ 'src/one.txt': 'proven', 'src/two.txt': 'proven' });
  });

  test('a short name that moved gets its path when its list is mended', () => {
    const items = (...names) =>
      between('--curated', ...names.map((name) => `- \`${name}\` - a part`));
    const repo = project('oven.c kiln.c tray.c', items('oven.c', 'kiln.c', 'tray.c'));
    settle(repo.move('kiln.c', 'hot/kiln.c').move('tray.c', 'rack.c').commit());
    expect(repo.read()).toBe(items('oven.c', 'hot/kiln.c', 'rack.c'));
  });

  test('of a successor is reported in plain words', () => {
    const repo = project('src/a.js src/b.js', curated('├── a.js  # first', '└── b.js'));
    const { stdout } = settle(repo.remove('src/a.js').commit(files('src/a.ts')));
    expect(stdout).toMatch(/moved src\/a\.js to src\/a\.ts \(.*replace.* in \w{7}\)/);
  });
});

describe('a page that moves', () => {
  test('keeps its folder', () => {
    const repo = repository({ ...files('src/a.ts docs/x.txt'), 'MAP.md': '<!-- tree ./src -->\n' });
    settle(repo);
    settle(repo.commit().move('MAP.md', 'docs/MAP.md').commit());
    expect(repo.read('docs/MAP.md')).toBe(block('../src', 'src/', '└── a.ts'));
  });

  test.each([
    ['alone', 'src/MAP.md', 'docs/MAP.md', 'docs/MAP.md', '../src'],
    ['with the folder', 'src', 'lib', 'lib/MAP.md', '.'],
  ])('%s keeps showing what `.` showed', (_, from, to, page, path) => {
    const drawing = (root) => block(`${root} --curated`, '├── a.ts  # first', '└── b.ts');
    const repo = repository({
      ...files('src/a.ts src/b.ts docs/x.txt'),
      'src/MAP.md': drawing('.'),
    });
    settle(repo.move(from, to).commit());
    expect(repo.read(page)).toBe(drawing(path));
  });
});

test.skipIf(!posix)('git is started no more often for many missing names than for few', () => {
  const git = execFileSync('sh', ['-c', 'command -v git'], { env: cleanEnv }).toString().trim();
  function startsFor(count) {
    const gone = Array.from({ length: count }, (_, at) => `src/gone${at}.ts`);
    const kept = gone.map((path) => path.replace('gone', 'kept'));
    const lines = [...gone, ...kept].map((path) => `├── ${path.slice(4)}  # a part`);
    const repo = project(
      [...gone, ...kept].join(' '),
      ['```', 'src/', ...lines, '```\n'].join('\n'),
    );
    repo.remove(...gone.filter((_, at) => at % 2)).commit();
    repo.remove(...gone.filter((_, at) => at % 2 === 0)).commit();
    const spy = plainFolder({ git: `#!/bin/sh\necho >> "$0.log"\nexec '${git}' "$@"\n` });
    chmodSync(spy.path('git'), 0o755);
    const env = { ...cleanEnv, PATH: `${spy.root}:${cleanEnv.PATH}` };
    expect(repo.spawn('init', { env }).stdout).toContain('adopted');
    expect(existsSync(spy.path('git.log'))).toBe(true);
    return spy.read('git.log').length;
  }
  expect(startsFor(120)).toBeLessThanOrEqual(startsFor(12));
});
