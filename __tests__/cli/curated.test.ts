import { describe, expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import { filesAt, posix, repository } from '../support/repository';

const curated = (files, lines, words = '', more = {}) =>
  repository({
    ...filesAt(...files),
    '.treeignore': 'README.md\n',
    'README.md': block(`--curated ${words}`, ...lines),
    ...more,
  });

function updated(repo) {
  settle(repo);
  return fenceOf(repo.read());
}

test.each([
  ['an ellipsis', '├── ...'],
  ['more words after an ellipsis', '├── … other plugins'],
  ['a placeholder and what is under it', '├── <plugin-name>/', '│   └── index.ts'],
  ['other stand-ins', '├── {version}.zip', '├── [feature]/', '├── data_xxx.csv', '├── $NAME.log'],
  ['a glob', '├── *.config.js'],
  ['a range', '├── notes/01.md .. 09.md'],
  ['several names', '├── game.h / .cpp', '├── a.c, b.c  # both'],
  ['prose', '├── and a few helpers', '│', 'Generated files are not shown.'],
  ['an ignored path and what is under it', '├── out/', '│   └── app.js', '├── .env', '├── .git/'],
  ['a folder whose content is ignored', '├── logs/', '├── results/', '│   └── last.tmp'],
  ['a name without its extension', '├── Reader — "Decodes"'],
  ['what a file holds', '├── Reader.java', '│   └── decode'],
  ['a heading over files', '├── Sources', '│   └── Reader.java'],
  ['what --keep spares', '├── vendor/', '│   └── lib.c', '├── local.cfg'],
  ['two files joined by a slash', '├── z.ts/z.js'],
  ['an entry with a bar for a connector', '├── .git/', '|   Reader.java'],
  ['a drawing beside it', '├── gone.rs   ├── other.py'],
  ['an accent stored apart', '├── cafe\u0301.md'],
])('leaves alone %s', (_, ...lines) => {
  const repo = curated(
    ['a.ts', 'z.ts', 'Reader.java', 'café.md'],
    ['.', '├── a.ts', ...lines, '└── z.ts'],
    '--keep=vendor/ --keep=*.cfg',
    {
      '.gitignore': 'out/\n.env\nlogs/*\n*.tmp\n',
    },
  );
  expect(repo.run('check')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^1 tree is up to date\.\n/),
  });
  const before = repo.read();
  settle(repo.remove('a.ts'));
  expect(repo.read()).toBe(before.replace('├── a.ts\n', ''));
});

test('`check` names each missing entry at its line, and what it became', () => {
  const repo = curated(['a.ts', 'b.ts', 'c.ts', 'd.ts'], ['a.ts', 'b.ts  # mine', 'c.ts', 'd.ts'])
    .remove('b.ts')
    .move('c.ts', 'lib/e.ts');
  const { status, stdout } = repo.run('check');
  expect(status).toBe(1);
  expect(stdout).toContain(
    'README.md:5:1: b.ts does not exist (deleted)\nREADME.md:6:1: c.ts does not exist; it is now lib/e.ts (renamed)\n',
  );
  expect(stdout).toContain('    # mine\n');
  expect(updated(repo)).toEqual(['a.ts', 'lib/e.ts', 'd.ts']);
});

test.each([
  [
    'a compound path',
    ['src/core/a.ts'],
    ['├── src/core/  # x'],
    (repo) => repo.move('src/core', 'src/base'),
    ['├── src/base/  # x'],
  ],
  [
    'a name without its extension',
    ['Reader.java'],
    ['├── Reader  # x'],
    (repo) => repo.move('Reader.java', 'Parser.java'),
    ['├── Parser  # x'],
  ],
  [
    'a route',
    ['[...slug].tsx'],
    ['├── [...slug].tsx # x'],
    (repo) => repo.move('[...slug].tsx', '[id].tsx'),
    ['├── [id].tsx # x'],
  ],
  [
    'a name with delimiters',
    ['C# notes.md'],
    ['├── C# notes.md # x'],
    (repo) => repo.move('C# notes.md', 'a - b.md'),
    ['├── a - b.md # x'],
  ],
  ['a quoted name', ['d/a.ts'], ['├── `./d/` x'], (repo) => repo.move('d', 'e'), ['├── `./e/` x']],
  [
    'whole paths',
    ['d/a.ts'],
    ['├── ./d', '│   └── ./d/a.ts'],
    (repo) => repo.move('d/a.ts', 'd/b.ts'),
    ['├── ./d', '│   └── ./d/b.ts'],
  ],
  [
    'a name in the wrong case',
    ['Guide.md'],
    ['├── guide.md  # x'],
    (repo) => repo,
    ['├── Guide.md  # x'],
  ],
  [
    'a file into a closed folder',
    ['a.ts', 'd/b.ts'],
    ['├── a.ts  # x', '├── d/'],
    (repo) => repo.move('a.ts', 'd/a.ts'),
    ['├── d/', '│   └── a.ts  # x'],
  ],
  [
    'a file out of a folder without a slash',
    ['d/a.ts'],
    ['├── d', '│   └── a.ts'],
    (repo) => repo.move('d/a.ts', 'a.ts'),
    ['├── a.ts'],
  ],
  [
    'the loss of a file whose namesake is drawn',
    ['run', 'run.bat'],
    ['├── run', '├── run.bat'],
    (repo) => repo.remove('run'),
    ['├── run.bat'],
  ],
  [
    'the loss of a folder that holds most entries',
    ['d/a', 'd/b', 'd/c'],
    ['├── d/', '│   ├── a', '│   ├── b', '│   └── c'],
    (repo) => repo.remove('d'),
    [],
  ],
  [
    'entries under a heading',
    ['docs/a.md', 'docs/b.md'],
    ['├── Docs', '│   ├── docs/a.md', '│   └── docs/b.md'],
    (repo) => repo.move('docs/a.md', 'docs/c.md'),
    ['├── Docs', '│   ├── docs/c.md', '│   └── docs/b.md'],
  ],
  [
    'a file out of a folder that goes',
    ['d/a.ts'],
    ['├── d/', '│   └── a.ts'],
    (repo) => repo.move('d/a.ts', 'a.ts'),
    ['├── a.ts'],
  ],
])('follows %s', (_, files, lines, change, expected) => {
  const rest = ['├── y.ts', '└── z.ts'];
  expect(updated(change(curated([...files, 'y.ts', 'z.ts'], [...lines, ...rest])))).toEqual([
    ...expected,
    ...rest,
  ]);
});

test('a deleted file is not taken for its namesake that was there all along', () => {
  const repo = curated(
    ['a/util.ts', 'a/x.ts', 'b/util.ts'],
    ['a/', '├── util.ts  # mine', '└── x.ts'],
  )
    .remove('a/util.ts')
    .commit();
  expect(updated(repo)).toEqual(['a/', '└── x.ts']);
});

test('the lines under a removed folder are all quoted', () => {
  const lines = [
    '├── d/  # folder',
    '│   ├── <name>.ts  # one each',
    '│   └── a.ts',
    '├── y.ts',
    '└── z.ts',
  ];
  expect(settle(curated(['y.ts', 'z.ts'], lines)).stdout).toMatch(
    /# folder\n.*\n {4}<name>\.ts {2}# one each\n/,
  );
});

test.each([
  ['nothing is found', ['lib/other.ts']],
  ['base names lead elsewhere', ['pkg/core/a.ts', 'pkg/core/b.ts', 'pkg/main.ts']],
])('a wrong PATH is an error when %s', (_, files) => {
  const repo = curated(files, ['├── core/', '│   ├── a.ts', '│   └── b.ts', '└── main.ts']);
  expect(repo.run('update')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^README\.md:1:1: error: 4 of the 4 .*PATH/),
  });
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('--complete fills open folders in their order, subject to the profile and to `...`', () => {
  const files = [
    'open/a.ts',
    'open/b.ts',
    'open/c.ts',
    'open/d/x',
    'open/e.log',
    'open/f.css',
    'cut/a',
    'cut/b',
    'shut/a',
    'top',
  ];
  const lines = [
    '├── shut/',
    '├── open/',
    '│   ├── *.css',
    '│   ├── a.ts',
    '│   └── c.ts',
    '└── cut/',
    '    ├── a',
    '    └── ...',
  ];
  const repo = curated(files, lines, '--complete', { '.treeignore': 'README.md\n*.log\n' });
  expect(updated(repo)).toEqual([
    ...[
      '├── shut/',
      '├── open/',
      '│   ├── d/',
      '│   ├── *.css',
      '│   ├── a.ts',
      '│   ├── b.ts',
      '│   └── c.ts',
    ],
    ...['├── cut/', '│   ├── a', '│   └── ...', '└── top'],
  ]);
});

test.skipIf(!posix)(
  '--complete lengthens a fence that a name would close, and skips a name that the style cannot spell',
  () => {
    const repo = curated(['a.ts', 'b.ts', '```', '# x'], ['b.ts', 'a.ts'], '--complete');
    expect(updated(repo)).toEqual(['b.ts', 'a.ts', '```']);
    expect(repo.read()).toContain('````text');
  },
);

test('an edit keeps the line endings and trailing space of every other line', () => {
  const readme =
    '> <!-- tree --curated -->\r\n> ```\n> a.ts  \r\n>b.ts\n> c.ts\r\n> ```\r\n> <!-- /tree -->\n';
  const repo = curated(['a.ts', 'b.ts'], [], '', { 'README.md': readme });
  settle(repo);
  expect(repo.read()).toBe(readme.replace('\n> c.ts', ''));
});

test('an empty curated block starts as a full tree', () => {
  expect(
    updated(curated(['d/a.ts'], [], '', { 'README.md': '<!-- tree --curated -->\n' })),
  ).toEqual(['.', '└── d/', '    └── a.ts']);
});

test('losing over half of the entries is an error, unless history shows that they were here', () => {
  const lines = ['a.ts', 'b.ts', 'c.ts'];
  expect(curated(['c.ts'], lines).run('update')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('2 of the 3'),
  });
  expect(updated(curated(lines, lines).remove('a.ts', 'b.ts'))).toEqual(['c.ts']);
});

test('a last entry without bars below it does not mean that the author draws none', () => {
  const repo = curated(
    ['d/a.ts', 'e.ts'],
    ['├── app', '    └── d/', '        └── a.ts'],
    '--complete',
  );
  expect(updated(repo)).toEqual(['├── app', '    ├── d/', '    │   └── a.ts', '    └── e.ts']);
});

describe.each(['', '--complete'])('a merge conflict in a curated tree %s', (words) => {
  const FILES = ['a.py', 'b.py', 'c/x.py'];
  const LINES = ['.', '├── a.py  # A', '├── b.py  # B', '└── c/', '    └── x.py'];

  /** Each side is a change to the files, and the lines that it draws instead. */
  function merged(...sides) {
    const repo = curated(FILES, LINES, words);
    repo.git('branch', 'theirs');
    sides.forEach(([change, lines], at) => {
      repo.git('switch', '--quiet', at === 0 ? 'main' : 'theirs');
      change(repo).commit({ 'README.md': block(`--curated ${words}`, '.', ...lines) });
    });
    repo.git('switch', '--quiet', 'main');
    expect(() => repo.git('merge', 'theirs')).toThrow();
    const { stdout } = settle(repo);
    expect(stdout).not.toMatch(/dropped|removed|afresh/);
    return fenceOf(repo.read()).slice(1);
  }
  const adding = (path) => (repo) => repo.write(filesAt(path));
  const top = LINES.slice(1, 3);

  test('closes a folder once when each side added a last entry', () => {
    const side = (name) => [adding(name), [...top, '├── c/', '│   └── x.py', `└── ${name}`]];
    expect(merged(side('d.py'), side('e.py'))).toEqual([
      ...top,
      '├── c/',
      '│   └── x.py',
      '├── d.py',
      '└── e.py',
    ]);
  });

  test('draws the bar beside what the other side added', () => {
    expect(
      merged(
        [adding('d.py'), [...top, '├── c/', '│   └── x.py', '└── d.py']],
        [adding('c/y.py'), [...top, '└── c/', '    ├── x.py', '    └── y.py']],
      ),
    ).toEqual([...top, '├── c/', '│   ├── x.py', '│   └── y.py', '└── d.py']);
  });

  test('gives a renamed file the note that the other side wrote', () => {
    const rest = LINES.slice(3);
    expect(
      merged(
        [(repo) => repo, [top[0], '├── b.py  # B, and more', ...rest]],
        [(repo) => repo.move('b.py', 'b2.py'), [top[0], '├── b2.py  # B', ...rest]],
      ),
    ).toEqual([top[0], '├── b2.py  # B, and more', ...rest]);
  });
});

test.each([
  [
    'keeps a comment of both sides single',
    ['.', '├── a', '│   # Others', '├── b', '└── z'],
    ['.', '├── a', '│   # Others', '├── c', '└── z'],
    ['.', '├── a', '│   # Others', '├── b', '├── c', '└── z'],
  ],
  [
    'puts their new entry below the comment that they put it under',
    ['$ tree', '├── b  # ours', '└── z'],
    ['$ tree', '├── a', '├── b', '└── z'],
    ['$ tree', '├── a', '├── b  # ours', '└── z'],
  ],
  [
    'keeps two notes that only start alike',
    ['.', '├── a  # port 80', '└── z  # v1.2'],
    ['.', '├── a  # port 8080', '└── z  # v1'],
    ['.', '├── a  # port 80  # port 8080', '└── z  # v1.2  # v1'],
  ],
  [
    'keeps each long note whole',
    ['.', '├── a  one', '│      two', '└── z'],
    ['.', '├── a  three', '│      four', '└── z'],
    ['.', '├── a  one', '│      two', '│      three', '│      four', '└── z'],
  ],
  [
    'leaves a closing ellipsis last',
    ['.', '├── a', '└── ...'],
    ['.', '├── a', '└── b'],
    ['.', '├── a', '├── b', '└── ...'],
  ],
  [
    'does not splice lines of several names',
    ['.', '├── a', '└── x.c, x.h'],
    ['.', '├── a', '└── x.c, y.h'],
    ['.', '├── a', '├── x.c, x.h', '└── x.c, y.h'],
  ],
  [
    'trusts the root that one side fits',
    ['.', '├── a', '├── p.c', '└── q.c'],
    ['.', '└── a  # A'],
    ['.', '└── a  # A'],
  ],
  [
    'keeps our root line',
    ['.', '├── a', '└── z'],
    ['├── b', '└── z'],
    ['.', '├── a', '├── b', '└── z'],
  ],
  [
    'keeps their root line',
    ['├── b', '└── z'],
    ['.', '├── a', '└── z'],
    ['.', '├── a', '├── b', '└── z'],
  ],
])('a merge %s', (_, ours, theirs, expected) => {
  const conflict = ['<<<<<<< ours', ...ours, '=======', ...theirs, '>>>>>>> theirs'];
  expect(updated(curated(['a', 'b', 'c', 'z'], conflict))).toEqual(expected);
});
