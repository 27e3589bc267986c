import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { block, cmark, fenceOf, hasCmark, settle } from '../support/markdown';
import { filesAt, posix, projectRoot, repository } from '../support/repository';

const fixtures = join(projectRoot, 'fixtures/blocks');
const fixture = (name, file) => readFileSync(join(fixtures, name, file));
const [refused, updated] = [true, false].map((fails) =>
  readdirSync(fixtures).filter((name) => existsSync(join(fixtures, name, 'error.txt')) === fails),
);
const withReadme = (readme, files = {}) =>
  repository({ ...filesAt('src/main.ts'), 'README.md': readme, ...files });

test.each(updated)('updates %s', (name) => {
  const repo = withReadme(fixture(name, 'input.md.txt'));
  expect(repo.run('check').status).toBe(1);
  settle(repo);
  expect(repo.bytes().toString('latin1')).toBe(fixture(name, 'expected.md.txt').toString('latin1'));
});

test.each(refused)('refuses %s', (name) => {
  const repo = withReadme(fixture(name, 'input.md.txt'));
  const { status, stderr } = repo.run('update');
  expect(stderr).toContain(fixture(name, 'error.txt').toString().trim());
  expect(status).toBe(2);
  expect(repo.bytes()).toEqual(fixture(name, 'input.md.txt'));
});

describe.skipIf(!hasCmark)('as GitHub renders it', () => {
  const tree = String.raw`<pre>(<code class="language-text">|\n)\.\n├── src/\n│   └── main\.ts\n└── README\.md\n(</code>)?</pre>`;
  test.each([
    ['in-a-list', 'li'],
    ['on-a-bullet', 'li'],
    ['in-a-list-with-tabs', 'li'],
    ['in-a-quote', 'blockquote'],
    ['in-a-list-in-a-quote', 'li'],
    ['in-details', 'details'],
    ['in-indented-html', 'td'],
  ])('%s is a tree inside its <%s>', (name, tag) => {
    const repo = withReadme(fixture(name, 'input.md.txt'));
    settle(repo);
    const html = cmark(repo.read());
    expect(html).toMatch(
      new RegExp(`<${tag}>((?!</${tag}>)[^])*${tree}\\s*<!-- /tree -->\\s*</${tag}>`),
    );
    expect(html).not.toContain('&lt;');
  });
});

test.skipIf(!posix)('names stay text', () => {
  const names = ['```', '$&', 'new\nline', '<!-- /tree -->', ' edge '];
  const repo = repository({
    ...filesAt(...names),
    'README.md': 'Before\n\n<!-- tree -->\n\nAfter\n',
  });
  settle(repo);
  expect(repo.read()).toBe(
    [
      'Before\n\n<!-- tree -->\n\n````text\n.',
      '├── <!-- /\n│   └── tree -->\n├── \\040edge\\040\n├── $&\n├── ```\n├── new\\012line\n└── README.md',
      '````\n\n<!-- /tree -->\n\nAfter\n',
    ].join('\n'),
  );
});

test.skipIf(!posix)('a name that spells the closer on a line of its own ends no block', () => {
  const repo = repository({
    ...filesAt('<!-- /tree -->', 'z'),
    'README.md': '<!-- tree -if --root= -->\n\nAfter\n',
  });
  settle(repo);
  settle(repo.commit(filesAt('y')));
  expect(fenceOf(repo.read())).toEqual(['<!-- /', '<!-- /tree -->', 'README.md', 'y', 'z']);
  expect(repo.read()).toMatch(/```\n\n<!-- \/tree -->\n\nAfter\n$/);
});

test('an error in one file keeps another from being written, and all errors are told at once', () => {
  const repo = withReadme('<!-- tree -->\n', {
    'a.md': '<!-- /tree -->\n\n<!-- tree --nope -->\n',
    '.treeignore': 'docs = []\n',
  });
  const { status, stderr } = repo.run('update');
  expect(status).toBe(2);
  expect(stderr.match(/^\S+(?= error)/gm)).toEqual(['.treeignore:1:1:', 'a.md:1:1:', 'a.md:3:11:']);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test.each([
  ['./lib', ['lib/', '└── b.ts']],
  ['lib', ['lib/', '└── b.ts']],
  ['/src', ['src/', '└── main.ts']],
  ['../src/', ['src/', '└── main.ts']],
  ['"./two words"', ['two words/', '└── c.ts']],
  ['./lib --root="My  lib # v2"', ['My  lib # v2', '└── b.ts']],
  ['./lib --root=', ['└── b.ts']],
  ['-dL 1', ['.', '├── docs/', '└── src/']],
])('the marker %s in a subfolder', (words, lines) => {
  const repo = withReadme('', {
    ...filesAt('docs/lib/b.ts', 'docs/two words/c.ts'),
    'docs/guide.md': `<!-- tree ${words} -->\n`,
  });
  settle(repo);
  expect(fenceOf(repo.read('docs/guide.md'))).toEqual(lines);
  // The label must also survive a regeneration, which reads it back.
  settle(
    repo
      .commit(filesAt('docs/lib/0/x', 'docs/two words/0/x', 'src/0/x'))
      .remove('docs/lib/0', 'docs/two words/0', 'src/0'),
  );
  expect(fenceOf(repo.read('docs/guide.md'))).toEqual(lines);
});

test('without a path, the root is the folder of the nearest .treeignore', () => {
  const repo = withReadme('', {
    ...filesAt('pkg/a.ts', 'pkg/b.log'),
    'pkg/.treeignore': '*.log\n',
    'pkg/docs/x.md': '<!-- tree -->\n',
  });
  settle(repo);
  expect(fenceOf(repo.read('pkg/docs/x.md'))).toEqual([
    'pkg/',
    '├── docs/',
    '│   └── x.md',
    '└── a.ts',
  ]);
});

test("the repository root keeps the block's label", () => {
  const repo = withReadme(
    block('', '📦 src  # same name as a folder', '├── src/', '└── README.md'),
  );
  settle(repo);
  expect(fenceOf(repo.read())).toEqual([
    '📦 src  # same name as a folder',
    '├── src/',
    '│   └── main.ts',
    '└── README.md',
  ]);
});

test('a large block is read like a small one, also beside a large example', () => {
  const many = Array.from({ length: 300 }, (_, at) => `src/file-${at}.ts`);
  const example = `\`\`\`\`md\n${block('', '.', ...many.map((name) => `├── ${name}`))}\`\`\`\`\n\n`;
  const repo = withReadme(
    `${example}> <!-- tree ./src -->\n\n<!-- tree -L 1 -->\n`,
    filesAt(...many),
  );
  settle(repo);
  const before = repo.read();
  expect(before.startsWith(example)).toBe(true);
  repo
    .write({ 'README.md': before.replace('> ├── file-7.ts', '$&  # lucky') })
    .remove('src/file-8.ts');
  settle(repo);
  expect(repo.read()).toBe(
    before.replace('> ├── file-7.ts', '$&  # lucky').replace('> ├── file-8.ts\n', ''),
  );
});

test.each(['', '--complete'])(
  'a name that a legacy code page may lack is an error, with %j',
  (tags) => {
    const repo = withReadme(
      Buffer.from(`Café\n\n${block(`./src ${tags}`, 'src/', '`-- main.ts')}`, 'latin1'),
      filesAt('src/日本.ts'),
    );
    expect(repo.run('update')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('`日本.ts` cannot be written'),
    });
  },
);

test.each(['-i', '-is'])('a name in a flat list may look like a connector, with %s', (tags) => {
  const repo = withReadme(`<!-- tree ./src ${tags} -->\n`, filesAt('src/├── a'));
  settle(repo);
  settle(repo.remove('src/├── a'));
  expect(fenceOf(repo.read()).map((line) => line.split(' ').at(-1))).toEqual(['src/', 'main.ts']);
});

test.each([
  ['utf8', '# Title\n\n'],
  ['utf8', ''],
  ['utf16le', '# Title\n\n'],
])('a second BOM in %s shifts no edit, after %j', (encoding, lead) => {
  const saved = (text) => Buffer.from(`\ufeff\ufeff${lead}${text}\nEnd\n`, encoding);
  const repo = withReadme(saved('<!-- tree ./src -->\n'));
  settle(repo);
  expect(repo.bytes()).toEqual(saved(block('./src', 'src/', '└── main.ts')));
});

test('a root that was moved gets its new path', () => {
  const repo = withReadme('<!-- tree ./src -->\n').move('src', 'packages/core');
  settle(repo);
  expect(repo.read()).toMatch(/^<!-- tree \.\/packages\/core -->\n/);
});

test('a conflict that takes in the opener is called one', () => {
  const readme = `<<<<<<< ours\n<!-- tree -L 1 -->\n=======\n<!-- tree -L 2 -->\n>>>>>>> theirs\n${block('', '.').replace(/.*\n/, '')}`;
  expect(withReadme(readme).run('update').stderr).toMatch(/^README.md:5:1: .*Resolve it by hand/);
});

test.each([
  ['–L 2', '`-L`'],
  ['—level 2', '`--level`'],
  ['–du', '`--du`'],
])('a typographic dash in %s is one error, with the right fix', (words, fix) => {
  expect(withReadme(`<!-- tree ${words} -->\n`).run('update').stderr).toMatch(
    new RegExp(`^[^\\n]*expected hyphens: ${fix}\\.\\nNothing was written\\.\\n$`),
  );
});

test('nothing after the last marker counts toward a limit', () => {
  const repo = withReadme(
    `<!-- tree ./src -->\n\n${'- a\n'.repeat(10_001)}\nUse <code>x</code>.\n`,
  );
  settle(repo);
  expect(fenceOf(repo.read())).toEqual(['src/', '└── main.ts']);
});

test('two trees in one run of HTML both leave it unbroken for an indented line', () => {
  const repo = withReadme('<div>\n<!-- tree -d -->\n<!-- tree ./src -->\n    Words\n</div>\n');
  settle(repo);
  expect(repo.read()).not.toContain('\n\n');
});

test('a fence that was typed in raw HTML gets the blank lines that make it render', () => {
  const spaced = `<details>\n${block('./src', 'src/', '└── main.ts')}</details>\n`;
  const repo = withReadme(spaced.replaceAll('\n\n', '\n'));
  settle(repo);
  expect(repo.read()).toBe(spaced);
});

test.each(['', '```\n'])(
  'a tree in raw HTML does not turn the backticks below it into a fence, after %j',
  (lead) => {
    const repo = withReadme(
      `<div>\n${lead}<!-- tree ./src -->\n\`\`\`\n<!-- tree ./src -->\n</div>\n`,
    );
    settle(repo);
    expect(repo.read()).toContain('<pre>\nsrc/\n└── main.ts\n</pre>\n<!-- /tree -->\n```\n');
  },
);

test('a tag that closes what stands around a block is no placeholder', () => {
  const repo = withReadme('<details>\n\n<!-- tree -->\n</details>\n<!-- /tree -->\n');
  expect(repo.run('update').stderr).toMatch(/^README.md:4:1: error: Found `<\/details>` between/);
});

test('a fence further down in the same HTML changes nothing about a tree', () => {
  const around = (inner) => `<details>\n${inner}</details>\n~~~sh\nls\n~~~\n`;
  const repo = withReadme(around('<!-- tree ./src -->\n<TODO>\n<!-- /tree -->\n'));
  settle(repo);
  expect(repo.read()).toBe(around(block('./src', 'src/', '└── main.ts')));
});
