import { expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import { filesAt, posix, repository } from '../support/repository';

/** A repository whose README draws `src` as `lines`. */
const drawn = (files, lines, words = '') =>
  repository({
    ...filesAt(...files.map((path) => `src/${path}`)),
    'README.md': block(`./src ${words}`, 'src/', ...lines),
  });

function updated(repo) {
  settle(repo);
  return fenceOf(repo.read()).slice(1);
}

/** Moves a file and changes all its content, so that git sees no rename. */
const rewriteAs = (repo, from, to) =>
  repo.remove(from).commit({ [to]: 'nothing like the old content' });

test.each([
  [['├── a.ts # one', '└── b.ts   <- two']],
  [['├── a.ts plain words', '└── b.ts\t// after a tab']],
  [['├── a.ts*', '└── b.ts **']],
  [['├── a.ts: attached', '└── b.ts（中文）']],
  [['├── a.ts  # first line', '│         # second line', '└── b.ts  - x', '            | a | b |']],
  [['├── a.ts', '│   only below', '└── b.ts']],
  [['├── a.ts  see', '│         b.ts', '└── b.ts  ``` and <!-- /tree -->']],
])('the notes %j make no block stale, and survive a change', (lines) => {
  const repo = drawn(['a.ts', 'b.ts'], lines);
  expect(repo.run('check').status).toBe(0);
  expect(updated(repo.commit(filesAt('src/0.ts')))).toEqual(['├── 0.ts', ...lines]);
});

test('a note keeps its column, and its lines keep their bars', () => {
  const repo = drawn(
    ['a.ts', 'z.ts'],
    ['├── a.ts        # one', '└── z.ts        # two,', '                  continued'],
  );
  expect(updated(repo.move('src/z.ts', 'src/d/z.ts'))).toEqual([
    '├── d/',
    '│   └── z.ts    # two,',
    '│                 continued',
    '└── a.ts        # one',
  ]);
});

test('a column moves as a whole when a name reaches it; a fixed gap stays', () => {
  const repo = drawn(
    ['a.ts', 'bb.ts', 'c.ts'],
    ['├── a.ts   # one', '├── bb.ts  # two', '└── c.ts - three'],
  );
  repo.move('src/a.ts', 'src/a-long-name.ts').move('src/c.ts', 'src/cc.ts');
  expect(updated(repo)).toEqual([
    '├── a-long-name.ts  # one',
    '├── bb.ts           # two',
    '└── cc.ts - three',
  ]);
});

test('alignment counts display width', () => {
  const repo = drawn(['a.md', 'b.md'], ['├── a.md        # 一', '└── b.md        # 二']);
  repo.move('src/a.md', 'src/说明.md').move('src/b.md', 'src/👩‍💻.md');
  expect(updated(repo)).toEqual(['├── 说明.md     # 一', '└── 👩‍💻.md       # 二']);
});

test('a name that exists wins over a delimiter', () => {
  const repo = drawn(
    ['a', 'a - b.txt', 'C# notes.md'],
    ['├── a  # short', '├── a - b.txt - dash', '└── C# notes.md # hash'],
  );
  expect(repo.run('check').status).toBe(0);
  expect(updated(repo.move('src/a - b.txt', 'src/z - y.txt'))).toEqual([
    '├── a  # short',
    '├── C# notes.md # hash',
    '└── z - y.txt - dash',
  ]);
});

test('notes follow a chain of committed renames, of files and of their folder', () => {
  const repo = drawn(
    ['api/a.ts', 'api/b.ts'],
    ['└── api/          # routes', '    ├── a.ts      # first', '    └── b.ts      # second'],
  );
  repo.move('src/api', 'src/web').commit().move('src/web/a.ts', 'src/web/c.ts').commit();
  expect(settle(repo).stdout).toContain('moved src/api/ to src/web/');
  expect(updated(repo)).toEqual([
    '└── web/          # routes',
    '    ├── b.ts      # second',
    '    └── c.ts      # first',
  ]);
});

test('without a rename in history, a unique base name leads the way', () => {
  const repo = drawn(['a.ts'], ['└── a.ts  # mine']);
  expect(updated(rewriteAs(repo, 'src/a.ts', 'src/d/a.ts'))).toEqual([
    '└── d/',
    '    └── a.ts  # mine',
  ]);
});

test('a renamed folder is known by what it holds', () => {
  const repo = drawn(
    ['old/index.ts', 'z/index.ts'],
    ['├── old/  # mine', '│   └── index.ts', '└── z/', '    └── index.ts'],
  );
  expect(updated(rewriteAs(repo, 'src/old/index.ts', 'src/new/index.ts'))[0]).toBe(
    '├── new/  # mine',
  );
});

test('an ambiguous move quotes the note instead of guessing', () => {
  const repo = rewriteAs(
    drawn(['a.ts'], ['└── a.ts  # first line', '          # second line']),
    'src/a.ts',
    'src/x/a.ts',
  );
  expect(settle(repo.commit({ 'src/y/a.ts': 'other' })).stdout).toContain(
    'dropped the note on src/a.ts:\n    # first line\n    # second line\n',
  );
  expect(repo.read()).not.toContain('line');
});

test.each([
  ['an entry that a pattern now hides', ['├── a.log  # hidden now', '└── b.ts'], '# hidden now'],
  [
    'words that cannot be told from a name',
    ['├── Makefile builds it all', '└── b.ts'],
    'Makefile builds it all',
  ],
  ['a mark before a name', ['└── ⚠️ b.ts'], '⚠️ b.ts'],
  ['a word before a name', ['└── [old] b.ts'], '[old] b.ts'],
  ['an ellipsis with words', ['├── b.ts', '└── ... and the clients'], '... and the clients'],
  ['an ellipsis', ['├── b.ts', '└── ...  # and so on'], '# and so on'],
])('quotes the note of %s', (_, lines, note) => {
  const repo = drawn(['a.log', 'b.ts'], lines, '-I *.log');
  expect(settle(repo).stdout).toContain(`    ${note}\n`);
});

test
  .skipIf(!posix)
  .each([
    '-s',
    '-ph --metafirst',
    '-f',
    '-Q -F',
    '-i',
    '-if',
    '--ascii',
    '--icons',
    '--symlinks',
    '--report',
    '--condense',
    '--filelimit=3',
    '--root=',
    '--collapse',
  ])('notes survive under %s, and when it is taken away', (tags) => {
  const repo = repository({
    ...filesAt('src/d/e/x.ts', 'src/x.ts', 'src/d/e/y'),
    'src/d/e/l': { link: 'x.ts' },
    'README.md': `<!-- tree ./src ${tags} -->\n`,
  });
  settle(repo);
  let count = 0;
  repo.write({
    'README.md': repo.read().replace(/(?<!-> )x\.ts"?$/gm, (name) => `${name}  # note ${++count}`),
  });
  expect(repo.run('check').status).toBe(0);
  expect(settle(repo.commit(filesAt('src/a.ts'))).stdout).not.toContain('dropped');
  expect(repo.read().match(/# note \d/g)).toEqual(['# note 1', '# note 2']);
  if (tags.startsWith('-i')) return;
  repo.write({ 'README.md': repo.read().replace(tags, '') });
  expect(updated(repo)).toEqual([
    '├── d/',
    '│   └── e/',
    expect.stringMatching(/^│ {7}├── x\.ts +# note 1$/),
    '│       └── y',
    '├── a.ts',
    expect.stringMatching(/^└── x\.ts +# note 2$/),
  ]);
});

const INFO =
  '# A comment\na.ts\nd/\n\tShared by two\n\tand on two lines\nd/b.ts\n\tFrom the top\n**/*.css\n\tStyles\n';

test.each([
  ['clean', INFO],
  ['as UTF-16 with CRLF', Buffer.from(`\ufeff${INFO.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['with CR and no final newline', INFO.trimEnd().replaceAll('\n', '\r')],
])('.info files saved %s add notes, and win over typed ones', (_, info) => {
  const repo = drawn(
    ['a.ts', 'd/b.ts', 'd/c.css', 'd/e.ts', 'z.ts'],
    ['├── a.ts       # typed', '└── z.ts       # stays'],
    '--info',
  );
  repo.commit({ 'src/.info': info, 'src/d/.info': 'b.ts\n\tThe nearest wins\n' });
  expect(settle(repo).stdout).toContain('    # typed\n');
  expect(updated(repo)).toEqual([
    '├── d/         # Shared by two',
    '│   │          # and on two lines',
    '│   ├── b.ts   # The nearest wins',
    '│   ├── c.css  # Styles',
    '│   └── e.ts',
    '├── a.ts       # Shared by two',
    '│              # and on two lines',
    '└── z.ts       # stays',
  ]);
});

test('--infofile is found from the file that names it, and its mistakes have a place', () => {
  const repo = drawn(['a.ts'], [], '--infofile=meta/notes').commit({
    'meta/notes': 'a.ts\n\tNamed\n',
  });
  expect(updated(repo)).toEqual(['└── a.ts  # Named']);
  expect(repo.write({ 'meta/notes': 'a.ts\n  spaces\n' }).run('check').stderr).toMatch(
    /^meta\/notes:2:1: error: .*expected a tab/,
  );
});

test("a label of the author's that a subfolder's name replaces is quoted", () => {
  const repo = repository({
    ...filesAt('src/a.ts'),
    'README.md': block('./src', 'All the sources', '└── a.ts'),
  });
  expect(settle(repo).stdout).toContain('    All the sources\n');
});

test('the line of a folder that is gone does not pass for a file with a note', () => {
  const repo = drawn(['a'], ['├── a - b/', '│   └── c', '└── a - b.txt']);
  expect(updated(repo)).toEqual(['└── a']);
});

test('a mark before a name is quoted with its own entry', () => {
  const repo = drawn(['a.ts', 'b.ts'], ['└── ⭐ a.ts']);
  expect(settle(repo).stdout).toContain('dropped the note on src/a.ts:\n    ⭐ a.ts');
});

test.each([
  ['a/api/README.md', '.', 'a/routes'],
  ['a/api/README.md', '. --format=list', 'b/web routes'],
  ['a/api/docs/README.md', '.. --format=json', 'a/routes'],
])('the old name of the root is no note, in %s with %j', (path, words, to) => {
  const repo = repository({ ...filesAt('a/api/x.ts'), [path]: `<!-- tree ${words} -->\n` });
  settle(repo);
  const { stdout } = settle(repo.commit().move('a/api', to));
  expect(stdout).toContain('updated');
  expect(stdout).not.toContain('dropped');
});

test('the name of the folder that a marker named before is no note', () => {
  const readme = block('./lib', 'src/', '└── a.ts');
  const repo = repository({ ...filesAt('src/a.ts', 'lib/a.ts'), 'README.md': readme });
  expect(settle(repo).stdout).not.toContain('dropped');
});
