import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { compile } from '@mdx-js/mdx';
import { remark } from 'remark';
import * as library from 'treekeeper';
import * as pluginModule from 'treekeeper/remark';
import { expect, test } from 'vitest';
import { block, settle } from '../support/markdown';
import { cleanEnv, filesAt, plainFolder, projectRoot, repository } from '../support/repository';

const treekeeper = pluginModule.default;
const project = (files = {}) => repository({ ...filesAt('src/a.ts'), ...files });
const fresh = block('./src', 'src/', '└── a.ts');
const run = (repo, value, options, processor = remark()) =>
  processor.use(treekeeper, options).process({ path: repo.path('README.md'), value });

test('the exports are these and no others', () => {
  expect(Object.keys(library).sort()).toEqual(['check', 'renderTree', 'update']);
  expect(Object.keys(pluginModule)).toEqual(['default']);
});

test.each([
  ['a lone opener', 'Before\n\n<!-- tree ./src -->\n\nAfter\n'],
  ['a stale block', `${block('./src', 'src/', '├── a.ts  # mine', '└── b.ts')}\nAfter\n`],
  [
    'two blocks in one list, beside a reference',
    '* [x]\n\n  <!-- tree ./src -->\n\n* Two\n\n  <!-- tree ./src --ascii -->\n\n[x]: y\n',
  ],
  ['a block in raw HTML', '<details>\n<summary>S</summary>\n<!-- tree ./src -->\n</details>\n'],
  [
    'an adopted drawing',
    '\ufeff<!-- tree ./src -->\n\n```sh\nsrc\n└── a.ts # mine\n```\n\nAfter\n',
  ],
  ['an empty block', '<!-- tree ./src -->\n<!-- /tree -->\n'],
])('the plugin does to %s what the CLI does', async (_, value) => {
  const repo = project({ 'README.md': value });
  const result = String(await run(repo, value, null));
  settle(repo);
  expect(result).toBe(String(await remark().process(repo.read())));
});

test('what an earlier plugin did stays', async () => {
  const shout = () => (root) => void (root.children[0].children[0].value = 'LOUD');
  expect(
    String(
      await run(project(), '# quiet\n\n<!-- tree ./src -->\n', undefined, remark().use(shout)),
    ),
  ).toBe(`# LOUD\n\n${fresh}`);
});

test('`check` warns and changes nothing; a dropped note is a warning too', async () => {
  const stale = block('./src', 'src/', '└── b.ts  # mine');
  const checked = await run(project(), stale, { check: true });
  expect(String(checked)).toBe(stale);
  expect(checked.messages).toMatchObject([
    { source: 'treekeeper', ruleId: 'stale-tree', fatal: false, line: 1, column: 1 },
  ]);
  expect((await run(project(), stale)).messages).toMatchObject([
    { ruleId: 'dropped-note', reason: expect.stringContaining('# mine') },
  ]);
});

test('a block stays while the rename of a noted file is half staged', async () => {
  const noted = block('./src', 'src/', '├── a.ts  # mine', '└── z.ts');
  const repo = project(filesAt('src/z.ts')).move('src/a.ts', 'src/b.ts');
  repo.git('rm', '--quiet', '--cached', 'src/b.ts');
  const result = await run(repo, noted);
  expect(String(result)).toBe(noted);
  expect(result.messages).toMatchObject([{ reason: expect.stringContaining('`git add`') }]);
});

test('a broken block fails the file, at its place', async () => {
  await expect(run(project(), 'Text\n\n<!-- tree --nope -->\n')).rejects.toMatchObject({
    ruleId: 'invalid-input',
    fatal: true,
    line: 3,
    column: 11,
  });
});

test('it works in an MDX pipeline, with tags', async () => {
  const file = { path: project().path('a.mdx'), value: '<Box>\n\n{/* tree ./src */}\n\n</Box>\n' };
  const remarkPlugins = [[treekeeper, { tags: ['--format=links'] }]];
  const code = String(await compile(file, { remarkPlugins }));
  expect(code).toContain('href: "src/a.ts"');
  expect(code).not.toContain('_components.p');
});

test.each(['details', 'links', 'list', 'table', 'text --collapse'])(
  'in MDX, the plugin compiles %s to what the text of the CLI compiles to',
  async (format) => {
    const value = `{/* tree ./src --format=${format} */}\n\n\`\`\`\nsrc/\n└── a.ts # \`b\`\n\`\`\`\n`;
    const folder = plainFolder({ ...filesAt('src/a.ts', 'src/d/e.ts'), 'a.mdx': value });
    const file = { cwd: folder.root, path: 'a.mdx', value };
    const compiled = String(await compile(file, { remarkPlugins: [treekeeper] }));
    settle(folder);
    expect(compiled).toBe(String(await compile({ ...file, value: folder.read('a.mdx') })));
  },
);

test('it works in remark-cli', () => {
  const repo = project({ 'README.md': '<!-- tree ./src -->\n' });
  const args = [
    join(projectRoot, 'node_modules/remark-cli/cli.js'),
    'README.md',
    '--output',
    '--use',
    join(projectRoot, 'dist/remark/index.js'),
  ];
  execFileSync(process.execPath, args, { cwd: repo.root, env: cleanEnv, stdio: 'pipe' });
  expect(repo.read()).toBe(fresh);
});

test('the library checks, updates and renders', async () => {
  const { root: cwd, read, path } = project({ 'README.md': '<!-- tree ./src -->\n' });
  expect(await library.check({ cwd })).toMatchObject({ changed: true, written: false });
  expect(await library.update({ cwd, tags: ['--nope'] })).toMatchObject({
    written: false,
    problems: [{ severity: 'error' }],
  });
  expect(await library.update({ cwd, files: ['README.md'] })).toMatchObject({
    written: true,
    problems: [],
  });
  expect(read()).toBe(fresh);
  expect(await library.renderTree({ directory: path('src'), tags: ['--ascii'] })).toBe(
    'src/\n`-- a.ts\n',
  );
  await expect(library.renderTree({ directory: cwd, profile: 'none' })).rejects.toThrow(
    'needs a .treeignore',
  );
});

test('a mistyped option is refused before anything is written', async () => {
  const repo = repository({ 'README.md': '<!-- tree -->\n' });
  await expect(library.update({ cwd: repo.root, dryRun: true })).rejects.toThrow(
    'Unknown option `dryRun`',
  );
  await expect(library.update({ cwd: repo.root, files: 'README.md' })).rejects.toThrow(
    'must be an array',
  );
  expect(repo.git('status', '--porcelain')).toBe('');
  expect(() => remark().use(treekeeper, { chek: true }).freeze()).toThrow('Unknown option `chek`');
});
