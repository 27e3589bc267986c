import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fenceOf, settle } from '../support/markdown';
import { filesAt, plainFolder, repository } from '../support/repository';

const WORKFLOW = '.github/workflows/treekeeper.yml';
const FILES = [
  'pkg/engine/parse.go',
  'pkg/engine/emit.go',
  'pkg/wire.go',
  'pkg/extra.go',
  'package.json',
  'src/index.js',
  'docs/x.txt',
];
const fenced = (...lines) => ['# Title', '', '```', ...lines, '```', ''].join('\n');
const project = (readme, more = {}) =>
  repository({ ...filesAt(...FILES), 'README.md': readme, ...more });

test.each([
  ['its first line', ['pkg/', '├── engine/', '└── wire.go'], './pkg --curated --complete=/*/'],
  ['a label', ['my-app/', '├── pkg/', '└── package.json'], '--curated'],
  [
    'nothing but its entries',
    ['├── parse.go', '└── emit.go'],
    './pkg/engine --curated --complete=/*',
  ],
  [
    'its entries, under a label',
    ['the engine', '├── parse.go', '└── emit.go'],
    './pkg/engine --curated --complete=/*',
  ],
  ['a flat list', ['pkg/    # a', 'src/    # b', 'docs/   # c'], '--curated --complete=/*/'],
  ['a first line with a connector', ['└── my-app', '    ├── pkg', '    └── src'], '--curated'],
  [
    'most of its entries',
    ['├── engine/', '│   └── emit.go', '├── wire.go', '└── package.json'],
    './pkg --curated --complete=/*/ --keep=/package.json',
  ],
])('finds the root of a drawing by %s', (_, lines, words) => {
  const repo = project(fenced(...lines));
  expect(repo.run('init').status).toBe(0);
  expect(repo.read()).toBe(
    fenced(...lines).replace('```', `<!-- tree ${words} -->\n\n$&`) + '\n<!-- /tree -->\n',
  );
  expect(repo.commit().run('check').status).toBe(0);
});

test('writes a path from the root for a drawing in another folder, and MDX markers in MDX', () => {
  const repo = project('', {
    'docs/layout.mdx': fenced('pkg', '├── engine', '└── wire.go').replaceAll('\n', '\r\n'),
  });
  repo.run('init', 'docs/layout.mdx');
  expect(repo.read('docs/layout.mdx')).toMatch(
    /^# Title\r\n\r\n\{\/\* tree \/pkg --curated --complete=\/\*\?\/ \*\/\}\r\n\r\n```[^]*```\r\n\r\n\{\/\* \/tree \*\/\}\r\n$/,
  );
});

test('lists what is already stale, at its line in the new file', () => {
  const repo = project(
    fenced('pkg/', '├── engine/', '├── gone.go', '└── wire.go'),
    filesAt('pkg/gone.go'),
  ).remove('pkg/gone.go');
  expect(repo.run('init').stdout).toContain('README.md:8:1: pkg/gone.go does not exist');
  expect(repo.read().split('\n')[7]).toBe('├── gone.go');
});

test.each([
  [
    'a generated project',
    fenced(
      'my-app/',
      '├── src/',

      '│   └── index.js',
      '├── vite.config.js',
      '└── package.json',
    ),
    'only 3 of its 4 names',
  ],
  [
    'a drawing with markup in a paragraph',
    '# Title\n\npkg\n├── engine  **new**\n└── wire.go\n',
    'put it in a fence',
  ],
])('offers %s, and says why', (_, readme, reason) => {
  const repo = project('<!-- tree -->\n', { 'docs/a.md': readme });
  expect(repo.run('init').stdout).toMatch(new RegExp(`^docs/a.md:3:1: offered: .*${reason}`));
  expect(repo.read('docs/a.md')).toBe(readme);
});

test('says nothing of data, or of code that only mentions files', () => {
  const code = [
    fenced('/data/', '  /train/', '  /valid/'),
    fenced('Error', '├── Timeout', '└── Refused'),
    fenced('export default join({', '  engine,', '  wire,', '})'),
    fenced('cd pkg', 'go run wire.go'),
    fenced('src/index.js --watch', 'pkg/wire.go -v', 'docs/x.txt -n'),
    fenced('| a | b |', '|---|---|'),
  ];
  const repo = project('<!-- tree -->\n', { 'docs/a.md': code.join('\n') });
  expect(repo.run('init').stdout).not.toContain('docs/a.md');
});

test('with no tree anywhere, adds a two-level one and the workflow, once', () => {
  const repo = project('# Title');
  const dry = repo.run('init', '--dry-run');
  expect(dry.stdout).toContain('+<!-- tree --level=2 -->');
  expect(repo.git('status', '--porcelain')).toBe('');

  repo.run('init');
  expect(repo.read()).toMatch(/^# Title\n\n## Layout\n\n<!-- tree --level=2 -->\n/);
  expect(fenceOf(repo.read())).toContain('│   ├── engine/');
  expect(repo.read(WORKFLOW)).toContain('branches: [main]');
  expect(repo.commit().run('init')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Nothing to do'),
  });
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(repo.run('check').status).toBe(0);
});

test('creates a README where there is none', () => {
  const folder = plainFolder(filesAt('a.ts'));
  folder.run('init');
  expect(fenceOf(folder.read())).toEqual(['.', '├── a.ts', '└── README.md']);
});

test('never overwrites a workflow, nor adds a second', () => {
  const taken = project('', { [WORKFLOW]: 'mine' });
  const present = project('', {
    '.github/workflows/docs.yml': 'steps:\n  - uses: someone/treekeeper@v1\n',
  });
  for (const repo of [taken, present]) expect(repo.run('init').status).toBe(0);
  expect(taken.read(WORKFLOW)).toBe('mine');
  expect(existsSync(present.path(WORKFLOW))).toBe(false);
});

test('writes nothing beside a broken marker', () => {
  const repo = project(fenced('pkg/', '└── wire.go'), { 'docs/a.md': '<!-- /tree -->\n' });
  expect(repo.run('init').status).toBe(2);
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('says when a drawn file that seems gone is only untracked', () => {
  const repo = repository({
    ...filesAt('src/alpha.ts', 'src/beta.ts'),
    'README.md': '```\nsrc/\n├── alpha.ts\n├── beta.ts\n└── new.ts\n```\n',
  }).write(filesAt('src/new.ts'));
  expect(repo.run('init').stderr).toContain('untracked: `src/new.ts`. Run `git add`');
});

test('a file that is too long to search does not stop the rest', () => {
  const repo = repository({ 'CONTRIBUTING.md': `${'- a\n'.repeat(10_001)}\n~~~\nx\n~~~\n` });
  expect(repo.run('init')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning: Not searched for drawings'),
    stdout: expect.stringContaining('added a tree'),
  });
});

test('a README that is too long to search gets a warning, and no tree', () => {
  const readme = '- a\n'.repeat(10_001);
  const repo = repository({ 'README.md': readme });
  expect(repo.run('init', '--no-mentions')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^[^\n]*warning: Not searched for drawings.*\n$/),
  });
  expect(repo.read()).toBe(readme);
});

test.each([
  ['a drawing', ['```', 'pkg/engine/', '├── emit.go', '└── parse.go', '```']],
  ['a drawing without a fence', ['pkg/engine/', '├── emit.go', '└── parse.go']],
  [
    'a table',
    [
      '| File | Job |',
      '| - | - |',
      '| `pkg/engine/emit.go` | out |',
      '| `pkg/engine/parse.go` | in |',
    ],
  ],
])('a tight list stays tight around %s', (_, lines) => {
  const item = lines.map((line) => `   ${line}\n`).join('');
  const repo = project(`1. Layout:\n${item}2. More.\n`);
  expect(repo.run('init').stdout).toContain('adopted');
  settle(repo.move('pkg/engine/emit.go', 'pkg/engine/print.go'));
  expect(repo.read()).toMatch(
    /^1\. Layout:\n {3}<!-- tree .*print\.go.*\n {3}<!-- \/tree -->\n2\./s,
  );
  expect(repo.read()).not.toContain('\n\n');
});

describe('a layout that lacks a few entries', () => {
  const packages = (names) => filesAt(...names.split(' ').map((name) => `packages/${name}/a.ts`));
  const drawing = fenced(
    'packages/',
    ...['api', 'auth', 'cli', 'db', 'mail', 'ui'].map((name) => `├── ${name}/`),
    '└── web/',
  );
  const drawn = (more) =>
    repository({ ...packages(`api auth cli db mail ui web ${more}`), 'README.md': drawing });

  test('is told which, and the tag that draws them', () => {
    const repo = drawn('jobs plugins');
    const [, tag] = /it lacks packages\/jobs\/, packages\/plugins\/;.* (--complete=\S+)/.exec(
      repo.run('init').stdout,
    );
    expect(repo.run('check').status).toBe(0);
    settle(repo.write({ 'README.md': repo.read().replace('--curated', `--curated ${tag}`) }));
    expect(fenceOf(repo.read())).toEqual(expect.arrayContaining(['├── jobs/', '├── plugins/']));
  });

  test('is taken for a selection if it lacks over a quarter', () => {
    expect(drawn('jobs plugins sdk').run('init').stdout).not.toContain('lacks');
  });
});

test('a block in a file that is too long to search still counts', () => {
  const repo = repository({ 'README.md': `<!-- tree -->\n\n${'- a\n'.repeat(10_001)}` });
  expect(repo.run('init').status).toBe(0);
  expect(repo.read()).not.toContain('Layout');
});

test.each([
  ['1. The layout is this:', ''],
  ['1. The layout is this:', ' '],
  ['1. The layout is this:', '   '],
  ['> The layout is this:', ''],
  ['> - The layout is this:', '> '],
  ['> - The layout is this:', '>   '],
])('fences a drawing that goes on from %j with %j before its lines', (lead, prefix) => {
  const drawing = ['├── pkg/', '│   └── wire.go  # mine', '└── src/', '    └── index.js']
    .map((line) => `${prefix}${line}\n`)
    .join('');
  const repo = project(`# Title\n\n${lead}\n${drawing}\nAfter.\n`);
  expect(repo.run('init').stdout).toContain('put it in a fence');
  const adopted = repo.read();
  expect(adopted).toContain(`${prefix}\`\`\`text\n${drawing}${prefix}\`\`\`\n`);
  settle(repo);
  expect(repo.read()).toBe(adopted);
});

test('leaves a drawing that starts in a list item and goes on outside it', () => {
  const readme = '# Title\n\n- pkg/\n├── engine/\n└── wire.go\n';
  const repo = project('<!-- tree -->\n', { 'docs/a.md': readme });
  expect(repo.run('init').status).toBe(0);
  expect(repo.read('docs/a.md')).toBe(readme);
});
