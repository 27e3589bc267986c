import { expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import { filesAt, plainFolder, repository } from '../support/repository';

const FILES = filesAt('src/api/a|b.ts', 'src/main.ts');
const rowsOf = (text) => text.match(/^\|.*/gm);
const cellsOf = (text) =>
  rowsOf(text)
    .slice(2)
    .map((row) => row.replace(/ +/g, ' '));

test('each row has a linked path and its note', () => {
  const drawing = [
    'src/',
    '├── api/     # `x|y` or *z*',
    '│   └── a|b.ts',
    '└── main.ts  # 入口',
    '             # two',
  ];
  const folder = plainFolder({ ...FILES, 'README.md': block('./src --format=table', ...drawing) });
  settle(folder);
  expect(rowsOf(folder.read())).toEqual([
    '| Path                              | Description     |',
    '| --------------------------------- | --------------- |',
    '| [`api/`](src/api/)                | `x\\|y` or \\*z\\* |',
    '| [`api/a\\|b.ts`](src/api/a%7Cb.ts) |                 |',
    '| [`main.ts`](src/main.ts)          | 入口<br />two   |',
  ]);
  settle(folder.write({ 'README.md': folder.read().replace(' --format=table', '') }));
  expect(fenceOf(folder.read())).toEqual(drawing);
});

test('a note typed into a row makes nothing stale, and follows the rename of a folder', () => {
  const repo = repository({ ...FILES, 'README.md': '<!-- tree ./src --format=table -->\n' });
  settle(repo);
  repo.commit({ 'README.md': repo.read().replace(/(?<=b\.ts\)) *\| */, '|# **1** \\| 2') });
  expect(repo.run('check').status).toBe(0);
  settle(repo.move('src/api', 'src/web'));
  expect(cellsOf(repo.read())[1]).toBe('| [`web/a\\|b.ts`](src/web/a%7Cb.ts) | # **1** \\| 2 |');
  expect(settle(repo.remove('src/web')).stdout).toContain('# **1** | 2');
});

test.each([
  ['./src', 'src/', undefined],
  ['./src', 'src/  # mine', '| **[`src/`](src/)** | mine |'],
  ['./src --root=App', 'src/', '| **[`App`](src/)** | |'],
  ['', '.', undefined],
  ['', 'shop/', '| **[`shop/`](./)** | |'],
])('the root of %j, drawn as %j, has the row %j', (words, label, row) => {
  const text = block(`${words} --format=table`, label, words ? '└── main.ts' : '└── README.md');
  const folder = plainFolder({ ...FILES, 'README.md': text });
  settle(folder);
  settle(folder.write(filesAt('src/new.ts')));
  expect(cellsOf(folder.read()).find((cells) => cells.includes('**'))).toBe(row);
});

test.each([
  ['a third cell', /\|$(?=\n\n)/m, '| mine |'],
  ['words beside the link', 'main.ts)', '$& mine'],
  ['a row without a link', /\|$(?=\n\n)/m, '|\n| mine | x |'],
  ['a link to the web', 'src/main.ts', 'https://example.com/mine'],
  ['another header', 'Description', 'mine'],
])('%s is an error', (_, found, edited) => {
  const folder = plainFolder({ ...FILES, 'README.md': '<!-- tree ./src --format=table -->\n' });
  settle(folder);
  expect(
    folder.write({ 'README.md': folder.read().replace(found, edited) }).run('update'),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/error: Found .*mine/),
  });
});
