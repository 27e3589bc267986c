import { expect, test } from 'vitest';
import { isThorough } from '../support/environment';
import { block } from '../support/markdown';
import { filesAt, plainFolder, posix } from '../support/repository';
import { canTest } from '../support/tools';

const MARKER = '<!-- tree -->\n';
const LONG = 'a'.repeat(200);
const STARS = '*a*a*a*a*a*a*a*a*b';

test.each([
  ['a huge Markdown file', { 'README.md': 'x'.repeat(33 * 2 ** 20) }, 'the limit is 32 MiB'],
  [
    'much text before a marker',
    { 'README.md': `${`${'Words. '.repeat(10)}\n`.repeat(31_000)}\n${MARKER}` },
    'More than 2 MiB',
  ],
  [
    'a long list before a marker',
    { 'README.md': `${'- a\n'.repeat(10_001)}\n${MARKER}` },
    'More than 10000 list items',
  ],
  [
    'many lines before a marker',
    { 'README.md': `${'a\n\n'.repeat(25_001)}${MARKER}` },
    'More than 50000 lines',
  ],
  ...['- a\n', '> a\n'].map((start) => [
    `many lines that go on with ${start.trim()}`,
    { 'README.md': `${start}${'b\n'.repeat(2001)}\n${MARKER}` },
    'more than 2000 lines without a blank one',
  ]),
  [
    'many wildcards in -I',
    { '.treeignore': `tags = ["-I", "${'*?*?z|'.repeat(3000)}z"]` },
    'the limit is 16384',
  ],
  [
    'many wildcards in .info',
    { '.info': `${'*?*?z\n'.repeat(3000)}\tx\n`, 'README.md': '<!-- tree --info -->' },
    'the limit is 16384',
  ],
  [
    'many globstars on a deep path',
    { ...filesAt(`${'aaa/'.repeat(40)}f`), '.treeignore': `${'*a*/**/'.repeat(4)}*a*a*[b]` },
    'more than 32 folders deep',
  ],
  [
    'deep quotes',
    { 'README.md': `${'>'.repeat(5000)} a\n\n${MARKER}` },
    'nested more than 256 deep',
  ],
  ['many blocks', { 'README.md': MARKER.repeat(1001) }, 'may hold 1000 blocks'],
  [
    'a long marker',
    { 'README.md': `<!-- tree ${'-a '.repeat(2000)}-->` },
    'within 4096 characters',
  ],
  ['a huge .treeignore', { '.treeignore': '#'.repeat(2 ** 20 + 1) }, 'the limit is 1 MiB'],
  ['many patterns', { '.treeignore': 'a\n'.repeat(10_001) }, 'the limit is 10000'],
  ['a long pattern', { '.treeignore': 'a'.repeat(1025) }, 'the limit is 1024'],
  ['many globstars', { '.treeignore': 'a/**/'.repeat(5) }, 'more than 4 `**/`'],
  ...(posix
    ? [['deep folders', filesAt(`${'d/'.repeat(260)}f`), 'more than 256 folders deep']]
    : []),
])('refuses %s', (_, files, message) => {
  const { status, stderr } = plainFolder({ 'README.md': MARKER, ...files }).run('update');
  expect(stderr).toMatch(/^\S+:\d+:\d+: error: /);
  expect(stderr).toContain(message);
  expect(status).toBe(2);
});

// Each of these would pass the test's time limit if it took exponential or quadratic time, so finishing is the proof.
test.runIf(canTest('huge inputs', isThorough)).each([
  ['stars in .treeignore', { '.treeignore': STARS }],
  ['stars in .gitignore', { '.gitignore': STARS }],
  ['stars in .info', { '.info': `${STARS}\n\tx\n`, 'README.md': '<!-- tree --info -->' }],
  ['stars in -I', { 'README.md': `<!-- tree -I ${STARS} -->` }],
  ['stars in --keep', { 'README.md': block(`--curated --keep=${STARS}`, 'README.md', `${LONG}a`) }],
  ...['[', '*a', '`', '<', '<!-- tree of ', ' ', '\t', '\n'].map((piece) => [
    `a run of ${JSON.stringify(piece)} in Markdown`,
    { 'README.md': `x${piece.repeat(piece === '\n' ? 100_000 : 40_000)}x\n\n${MARKER}` },
  ]),
  ...[' ', '|', '-', '│ ', 'a ', '.a', '/a', '<', '[', '\\', '#'].flatMap((piece) =>
    ['', '--complete'].map((tags) => [
      `a run of ${JSON.stringify(piece)} in a drawing ${tags}`,
      {
        'README.md': block(
          tags,
          '.',
          '├── README.md',
          `├── ${LONG}`,
          `├── x${piece.repeat(500_000)}x`,
          `│${piece.repeat(500_000)}x`,
        ),
      },
    ]),
  ),
  ...[' ', '"', '\\', '['].map((piece) => [
    `a run of ${JSON.stringify(piece)} in .treeignore`,
    { '.treeignore': `tree_a = [${piece.repeat(400_000)}]\na${piece.repeat(400_000)}=` },
  ]),
  ['a run of "]" in .treeignore', { '.treeignore': `tags=[x${']'.repeat(900_000)}"` }],
  ['many bad tags', { '.treeignore': `tags=[${'"-x",'.repeat(150_000)}]` }],
  ...[
    ['XML declarations', '', '<?xml?><tree>', '<?xml'.repeat(400_000)],
    [
      'JSON reports',
      '',
      '[',
      '{"type":"directory","name":"."},',
      '{"type":"report"'.repeat(200_000),
    ],
    [
      'lines for one entry',
      '',
      '.',
      Array.from({ length: 80_000 }, (_, at) => `├── README.md # ${at}`).join('\n'),
    ],
    [
      'lines of a far note',
      '',
      '.',
      `├── README.md${' '.repeat(500_000)}# é${'\n│     y'.repeat(50_000)}`,
    ],
    ['prompts', '', `${'$ tree\n'.repeat(150_000)}.`, '└── README.md'],
    [
      'spacers',
      '--curated',
      '.',
      `├── README.md${'\n'.repeat(150_000)}`,
      `├── ${LONG}`,
      '└── gone.ts',
    ],
  ].map(([what, ...parts]) => [`many ${what} in a block`, { 'README.md': block(...parts) }]),
  [
    'many lines of a note in a list',
    { 'README.md': `${MARKER}\n- [\`.\`](./)${'\n  y'.repeat(300_000)}\n\n<!-- /tree -->\n` },
  ],
])('gets through %s', (_, files) => {
  const { status, stderr } = plainFolder({ ...filesAt(LONG), 'README.md': MARKER, ...files }).run(
    'update',
  );
  expect(stderr).not.toContain('has a bug');
  expect([0, 2]).toContain(status);
});

test('warns of a README that GitHub would cut off', () => {
  const folder = plainFolder({ 'README.md': `${MARKER}\n${'Words.\n'.repeat(75_000)}` });
  expect(folder.run('update')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/warning: .*500 KiB.*--level/),
  });
});

test.each([
  ['a long list in a fence', `~~~yaml\n- name: x\n${'key: y\n'.repeat(2100)}~~~\n`],
  ['a long tight list', '- a\n  b\n  c\n  d\n'.repeat(700)],
])('accepts %s', (_, text) => {
  expect(plainFolder({ 'README.md': `${text}\n${MARKER}` }).run('update').status).toBe(0);
});
