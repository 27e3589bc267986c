import { compile } from '@mdx-js/mdx';
import { lint } from 'markdownlint/sync';
import { format as prettier } from 'prettier';
import { describe, expect, test } from 'vitest';
import { block, cmark, fenceOf, hasCmark, settle } from '../support/markdown';
import { filesAt, repository } from '../support/repository';

const FORMATS = ['text', 'links', 'list', 'table', 'details', 'mermaid', 'json', 'xml'];
const FILES = filesAt('src/__init__.py', 'src/a (1)#.md', 'src/app/[id].tsx');
const NOTED = [
  'src/',
  '├── app/         # *not* <b>markup</b> & {more}',
  '│   └── [id].tsx',
  '├── __init__.py  # one',
  '│                # two',
  '└── a (1)#.md',
];

function inFormat(tags, path = 'docs/guide.md') {
  const text = block(`../src ${tags}`, ...NOTED);
  const repo = repository({
    ...FILES,
    [path]: `# Guide\n\n${path.endsWith('x') ? text.replace(/<!--(.*)-->/g, '{/*$1*/}') : text}`,
  });
  settle(repo);
  return {
    repo,
    text: repo.read(path),
    retag: (to) =>
      repo.write({ [path]: repo.read(path).replace(/(?<=\.\.\/src ).*(?= -->| \*\/)/, to) }),
  };
}

describe.each(FORMATS)('%s', (format) => {
  test.each(['docs/guide.md', 'docs/guide.mdx'])(
    'keeps notes through a change and back to text, in %s',
    (path) => {
      const { repo, text, retag } = inFormat(`--format=${format}`, path);
      expect(text).toContain('two');
      expect(settle(repo.move('src/__init__.py', 'src/__main__.py')).stdout).not.toContain(
        'dropped',
      );
      settle(retag('--format=text'));
      expect(fenceOf(repo.read(path))).toEqual(NOTED.map((line) => line.replace('init', 'main')));
      expect(repo.read(path)).toContain('```text');
    },
  );

  test.each(['', '--collapse', '--icons -s --report'])(
    'is left alone by Prettier and markdownlint, with %j',
    async (tags) => {
      const { text } = inFormat(`--format=${format} ${tags}`);
      expect(await prettier(text, { parser: 'markdown' })).toBe(text);
      // Line length and inline HTML are matters of taste, not of structure.
      expect(lint({ strings: { text }, config: { MD013: false, MD033: false } }).text).toEqual([]);
    },
  );

  test.each(['', '--collapse="A {b} <c>"', '--ascii --root='])(
    'compiles as MDX, which Prettier leaves alone, with %j',
    async (tags) => {
      const { text } = inFormat(`--format=${format} ${tags}`, 'docs/guide.mdx');
      expect(String(await compile(text))).toMatch(/__init__\.py|#95;#95;init/);
      expect(await prettier(text, { parser: 'mdx' })).toBe(text);
    },
  );

  test('works inside a list, where Prettier leaves it alone too', async () => {
    const repo = repository({
      ...FILES,
      'README.md': `- Item\n\n  <!-- tree ./src --format=${format} -->\n`,
    });
    settle(repo);
    expect(await prettier(repo.read(), { parser: 'markdown' })).toBe(repo.read());
  });
});

test.skipIf(!hasCmark).each(['links', 'list', 'table', 'details'])(
  '%s links from the folder of the file, in HTML that GitHub keeps',
  (format) => {
    const html = cmark(inFormat(`--format=${format} --collapse --open=1`).text);
    const links = [...html.matchAll(/href="([^"]*)"/g)].map(([, href]) =>
      decodeURIComponent(new URL(href, 'file:///docs/guide.md').pathname),
    );
    expect(links).toEqual(
      expect.arrayContaining(
        [...(format === 'table' ? [] : ['src/']), ...Object.keys(FILES)].map((path) => `/${path}`),
      ),
    );
    const kept =
      /^(h1|b|p|pre|code|ul|li|div|blockquote|table|t(head|body|[rhd])|br \/|summary|details( open)?|a href="[^"]*")$/;
    expect(
      [...html.matchAll(/<([a-z][^>]*)>/g)].map(([, tag]) => tag).filter((tag) => !kept.test(tag)),
    ).toEqual([]);
    expect(html).toContain('*not* &lt;b&gt;markup&lt;/b&gt; &amp; {more}');
  },
);

test.each([
  ['links', 'a%20%281%29%23.md">a (1)#.md</a>', '  <b>bold</b> &copy;'],
  ['list', '(../src/a%20%281%29%23.md)', ' — **bold** [link](x)'],
  ['details', '<code>a (1)#.md</code></a>', ' <b>bold</b>'],
  ['mermaid', '#35;.md', '<br>typed'],
  ['json', '"a (1)#.md"', ',"info":"typed"'],
])('a note typed into %s stays as typed', (format, after, note) => {
  const { repo, text } = inFormat(`--format=${format}`);
  expect(
    repo.write({ 'docs/guide.md': text.replace(after, after + note) }).run('check').status,
  ).toBe(0);
  settle(repo.commit(filesAt('src/0.txt')));
  expect(repo.read('docs/guide.md')).toContain(after + note);
});

test('--open says how many levels start open', () => {
  const repo = repository({
    ...filesAt('a/b/c/d'),
    'README.md': '<!-- tree --format=details --open=2 -->\n',
  });
  settle(repo);
  expect(repo.read().match(/<details.*>/g)).toEqual([
    '<details open>',
    '<details open>',
    '<details>',
  ]);
});

test('a typed summary outlives --collapse, and is quoted when the fold goes', () => {
  const { repo, text, retag } = inFormat('--collapse');
  repo.write({ 'docs/guide.md': text.replace('Directory tree', '<b>Mine</b>') });
  expect(repo.run('check').status).toBe(0);
  expect(settle(retag('--no-collapse')).stdout).toContain('    <b>Mine</b>\n');
  expect(repo.read('docs/guide.md')).not.toContain('<details>');
});

test('--collapse folds a curated drawing without touching it', () => {
  const { text } = inFormat('--curated --collapse=Layout');
  expect(text).toContain(
    [
      '<details>',
      '<summary>Layout</summary>',
      '',
      '```text',
      ...NOTED,
      '```',
      '',
      '</details>',
    ].join('\n'),
  );
});

test('a diagram that mermaid would refuse is warned of', () => {
  const repo = repository({
    ...filesAt(...Array.from({ length: 501 }, (_, at) => `f${at}`)),
    'README.md': '<!-- tree --format=mermaid -->\n',
  });
  expect(settle(repo).stderr).toMatch(/warning: Mermaid draws at most 500 edges/);
});

test.each([
  ['table', /(?<=23\.md\)) *\| */, '| NOTE ', 'a | b', '\\|'],
  ['table', /(?<=23\.md\)) *\| */, '| NOTE ', '`a|b`', '\\|'],
  ['json', '"name":"a (1)#.md"', '$&,"info":"NOTE"', 'a " b', '\\"'],
  ['json', '"name":"a (1)#.md"', '$&,"info":"NOTE"', 'a \\ b', '\\\\'],
  ['xml', 'name="a (1)#.md"', '$& info="NOTE"', 'a " b', '&quot;'],
])(
  'a sign that ends a note in %s gets its spelling, case %#',
  (format, at, field, note, spelling) => {
    const { repo, text } = inFormat(`--format=${format}`);
    const typed = (words) =>
      repo.write({ 'docs/guide.md': text.replace(at, field.replace('NOTE', words)) }).run('check');
    expect(typed(note)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`as \`${spelling}\``),
    });
    expect(typed(note.replace(/[|"\\]/, spelling)).status).toBe(0);
  },
);

test.each([
  ['json', '"name":"a (1)#.md"', '$&,"note":"mine"'],
  ['xml', 'name="a (1)#.md"', '$& note="mine"'],
  ['list', '[`a (1)#.md`]', 'mine: $&'],
  ['details', '</blockquote>', '$& mine'],
  ['mermaid', '["src/"]', '$&\n  %% mine'],
])('words that %s has no place for are an error', (format, found, edited) => {
  const { repo, text } = inFormat(`--format=${format}`);
  const result = repo.write({ 'docs/guide.md': text.replace(found, edited) }).run('update');
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(/error: Found .*mine/) });
});

test.each(['', '--root=', '--level=1 --collapse', '--flat', '--report'])(
  'in MDX, links puts no paragraph in its <pre>, with %j',
  async (tags) => {
    const { repo, text } = inFormat(`--format=links ${tags}`, 'docs/guide.mdx');
    const html = async (mdx) =>
      String(await compile(mdx, { jsx: true })).match(/<pre>.*<\/pre>/s)[0];
    expect(await html(text)).not.toMatch(/<(_components\.)?p>/);

    // A note is typed at the end of its line, whatever stands there.
    repo.write({ 'docs/guide.mdx': text.replace(/.*a \(1\)#\.md.*/, '$&  # mine') });
    expect(repo.run('check').status).toBe(0);
    settle(repo.commit(filesAt('src/z.ts')));
    expect(await html(repo.read('docs/guide.mdx'))).toMatch(/^(?!.*p>).*# mine\\n.*z\.ts/s);
  },
);
