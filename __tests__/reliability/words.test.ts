import { describe, expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import { filesAt, repository } from '../support/repository';

const withReadme = (readme) =>
  repository({ ...filesAt('src/a.ts', 'src/b.ts', 'src/c.ts'), 'README.md': readme });
const between = (tags, ...lines) =>
  `<!-- tree ./src ${tags} -->\n\n${lines.join('\n')}\n\n<!-- /tree -->\n`;

test.each([
  [
    'in the code span of a list',
    between('--format=list', '- [`src/`](src/)', '  - [`a.ts # KEEP`](src/a.ts)'),
  ],
  [
    'in the code of a fold',
    between(
      '--format=details',
      '<div><code>src/</code></div>',
      '<dl><dd>',
      '<div><code>a.ts # KEEP</code></div>',
      '</dd></dl>',
    ),
  ],
  [
    'after an ellipsis in a folder that is gone',
    block('./src --curated', 'src/', '├── api/', '│   └── ... KEEP', '├── a.ts', '└── b.ts'),
  ],
  ['in a bracket before a name', block('./src', 'src/', '└── [KEEP]  a.ts')],
  ['in a bracket before a connector', block('./src', 'src/', '[KEEP]  └── a.ts')],
  [
    'in the attributes of a <pre>',
    between('--format=links', '<pre title="KEEP">', 'src/', '└── a.ts', '</pre>'),
  ],
  [
    'in the info string of a fence that goes',
    between('--format=list', '```text title="KEEP"', 'src/', '└── a.ts', '```'),
  ],
  ...['', '--curated'].map((tags) => [
    `in the other side's label of a conflict ${tags}`,
    block(
      tags,
      '<<<<<<< ours',
      'shop/',
      '=======',
      'KEEP/',
      '>>>>>>> theirs',
      '└── src/',
      '    └── a.ts',
    ),
  ]),
])('words %s are quoted when they go', (_, readme) => {
  const repo = withReadme(readme);
  expect(settle(repo).stdout).toMatch(/dropped the note on .*:\n.*KEEP/);
  expect(repo.read()).not.toContain('KEEP');
});

test("a line of a note that reads like tree's report stays", () => {
  const note = ['└── c.ts  # test data:', '          12 directories, 40 files'];
  const repo = withReadme(block('./src', 'src/', '├── a.ts', ...note));
  settle(repo);
  expect(fenceOf(repo.read())).toEqual(['src/', '├── a.ts', '├── b.ts', ...note]);
});

test.each(['links', 'list', 'details', 'mermaid', 'json', 'xml'])(
  'a note with a line separator in it is read back from %s',
  (format) => {
    const repo = withReadme(block(`./src --format=${format}`, 'src/', '└── a.ts  # one\u2028two'));
    settle(repo);
    settle(repo.remove('src/b.ts'));
    expect(repo.read()).toMatch(/one\stwo/);
  },
);

test('a note in a legacy code page is not escaped for another format', () => {
  // The second byte of this Shift-JIS character is a backslash.
  const readme = Buffer.from(block('./src --format=list', 'src/', '`-- a.ts  # \x95\\'), 'latin1');
  const repo = withReadme(readme);
  expect(repo.run('update')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Save the file as UTF-8'),
  });
  expect(repo.bytes()).toEqual(readme);
});

const MARKER = '<!-- tree -->\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const bytewise = (text) => Buffer.from(text, 'latin1');

test.each([
  ['UTF-16 after UTF-8', Buffer.concat([bytewise('# hi\n\n'), utf16(MARKER)])],
  ['UTF-8 after UTF-16', Buffer.concat([utf16(`\ufeff${MARKER}`), bytewise('more\n')])],
  ['UTF-32', bytewise(`\xff\xfe\0\0${MARKER.replace(/[^]/g, '$&\0\0\0')}`)],
  ['UTF-16 without a BOM', utf16(`日本\n\n${MARKER}`)],
  ['a no-break space in a legacy code page', bytewise('<!--\xa0tree -->\n')],
])('a marker that is hidden by %s is an error that names the cause', (_, readme) => {
  expect(
    withReadme(readme)
      .commit({ 'a.md': block('./src -d', 'src/') })
      .run('check'),
  ).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^README\.md:1:1: error: .*its encoding hides.*Save it as UTF-8/),
  });
});

test.each(
  ['', '--curated'].flatMap((tags) => [
    [
      'code page 437',
      tags,
      bytewise(block(`./src ${tags}`, 'src/', '\xc3\xc4\xc4 a.ts', '\xc0\xc4\xc4 b.ts')),
    ],
    ['mojibake', tags, block(`./src ${tags}`, 'src/', 'â”œâ”€â”€ a.ts', 'â””â”€â”€ b.ts')],
  ]),
)('connectors in %s are an error that names the cause, with %j', (_, _tags, readme) => {
  expect(withReadme(readme).run('update').stderr).toMatch(
    /README\.md:5:1: error: The connectors .* legacy code page/,
  );
});

test('a <code> that is a word in a sentence hides no marker', () => {
  const repo = withReadme('Use the <code> tag.\n\n<!-- tree ./src -->\n\nAs in <code>x</code>.\n');
  settle(repo);
  expect(fenceOf(repo.read())).toContain('├── a.ts');
});

test.each([
  ['NFC', 'NFD'],
  ['NFD', 'NFC'],
])('-I in %s hides a name in %s', (typed, stored) => {
  const repo = repository(filesAt('é.ts'.normalize(stored), 'z'));
  expect(repo.run('print', '--root=', '-I', 'é.ts'.normalize(typed)).stdout).toBe(
    '[general]\n└── z\n',
  );
});

test.each(['list', 'details', 'json', 'xml'])(
  'no part of a name that is gone is called a note in %s',
  (format) => {
    const names = ['src/a (1).png', 'src/01 - Intro.md'];
    const repo = withReadme(`<!-- tree ./src --format=${format} -->\n`).commit(filesAt(...names));
    settle(repo);
    expect(settle(repo.remove(...names)).stdout).not.toContain('dropped');
  },
);

describe.each(['', '--curated'])('in a conflict %s', (tags) => {
  const conflicted = (...lines) => block(`./src ${tags}`, 'src/', '├── a.ts', ...lines, '└── c.ts');

  test('markers of another size are resolved too', () => {
    const [start, middle, end] = ['<', '=', '>'].map((sign) => sign.repeat(32));
    const repo = withReadme(
      conflicted(`${start} ours`, '├── b.ts  # one', middle, '├── b.ts  # two', `${end} theirs`),
    );
    expect(settle(repo).stdout).toContain('updated (merge conflict)');
    expect(repo.read()).toMatch(/a\.ts\n├── b\.ts {2}# one[│\s]+# two\n└── c\.ts/);
  });

  test.each([
    ['<<<<<<< ours', '├── b.ts', '=======', '├── b.ts'],
    ['├── b.ts', '=======', '├── b.ts', '>>>>>>> theirs'],
  ])('a marker that was left behind is an error, from %j on', (...lines) => {
    expect(withReadme(conflicted(...lines)).run('check')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Resolve it by hand'),
    });
  });

  test('a note reaches the new line of a file that the other side moved', () => {
    const sides = ['<<<<<<< ours', '=======', '├── b.ts  # old, and new', '>>>>>>> theirs'];
    const repo = withReadme(
      conflicted(...sides).replace('src/\n', 'src/\n├── lib/\n│   └── b.ts  # old\n'),
    );
    expect(settle(repo.move('src/b.ts', 'src/lib/b.ts')).stdout).not.toContain('dropped');
    expect(repo.read()).toMatch(/│ {3}└── b\.ts [^├]*# old, and new\n├── a\.ts\n└── c\.ts/);
  });
});

test.each(['.treeignore', '.info'])('a conflict in %s is an error', (file) => {
  const repo = withReadme('<!-- tree --info -->\n').write({
    [file]: 'x\n<<<<<<< ours\na.ts\n=======\nb.ts\n>>>>>>> theirs\n',
  });
  expect(repo.run('update').stderr).toContain(`${file}:2:1: error: Found a merge conflict`);
});
