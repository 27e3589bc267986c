import { expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import { filesAt, plainFolder } from '../support/repository';

const FILES = filesAt('src/d/a', 'src/d/b', 'src/d/c', 'src/d/d', 'src/x', 'src/y');
const NOTED = [
  'src/',
  '├── d/',
  '│   ├── a',
  '│   ├── b  # mine',
  '│   └── … 2 more',
  '├── x',
  '└── … 1 more',
];
const limited = (tags) =>
  plainFolder({ ...FILES, 'README.md': block(`./src --max-entries=2 ${tags}`, ...NOTED) });

test('a folder shows its first entries, and counts the rest', () => {
  const folder = limited('');
  expect(folder.run('check').status).toBe(0);
  expect(folder.write(filesAt('src/d/e')).run('check').status).toBe(1);
  settle(folder);
  expect(fenceOf(folder.read())).toEqual(NOTED.with(4, '│   └── … 3 more'));
});

test.each([
  ['--format=links', '└── … 3 more\n'],
  ['--format=list', '\n    - … 3 more\n'],
  ['--format=table', '| … 3 more in `d/` '],
  ['--format=details', '<div>&emsp;… 3 more</div>'],
  ['--format=mermaid --icons', '("… 3 more")'],
  ['--format=json', '"name":"d","more":3'],
  ['--format=xml', 'name="d" more="3"'],
  ['--ascii -Q', '|   `-- ... 3 more\n'],
  ['--flat', '\n… 3 more\n'],
  ['-p --metafirst', `\n${' '.repeat(14)}│   └── … 3 more\n`],
])('with %s, the count is no entry and no note', (tags, line) => {
  const folder = limited(tags);
  settle(folder);
  const { stdout } = settle(folder.write(filesAt('src/d/e')));
  expect(stdout).not.toMatch(/more|dropped|removed|added/);
  expect(folder.read()).toContain(line);
  settle(folder.write({ 'README.md': folder.read().replace(' --max-entries=2', '') }));
  expect(folder.read()).toContain('mine');
  expect(folder.read()).not.toContain('more');
});

test.each(['text', 'links', 'list', 'table', 'details', 'mermaid'])(
  'words typed after the count in %s are quoted',
  (format) => {
    const folder = limited(`--format=${format}`);
    settle(folder);
    folder.write({ 'README.md': folder.read().replace('2 more', '$& of these') });
    const { stdout, stderr } = folder.run('update');
    expect(stdout + stderr).toContain('of these');
  },
);

test('a table reads back the count of a folder with backticks in its name', () => {
  const text = '<!-- tree ./s --format=table --max-entries=1 -->\n';
  const folder = plainFolder({ ...filesAt('s/```a/b', 's/```a/c'), 'README.md': text });
  settle(folder);
  expect(settle(folder.write(filesAt('s/```a/d'))).stdout).toContain('updated');
});

test('the note of an entry that is pushed out is quoted', () => {
  expect(settle(limited('').write(filesAt('src/d/0'))).stdout).toContain('# mine');
});

test('it counts after --prune, and --condense hides no count', () => {
  const folder = plainFolder(filesAt('s/a/x.md', 's/b/c/x.ts', 's/b/y.ts', 's/z.ts'));
  const tags = ['-P', '*.ts', '--prune', '--condense', '--max-entries=1'];
  expect(folder.run('print', 's', ...tags).stdout).toBe(
    '[general]\ns/\n├── b/\n│   ├── c/\n│   │   └── x.ts\n│   └── … 1 more\n└── … 1 more\n',
  );
});
