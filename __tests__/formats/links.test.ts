import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { block, settle } from '../support/markdown';
import { filesAt, plainFolder, posix, repository } from '../support/repository';
import { hasTool } from '../support/tools';

const BASE = 'https://example.com/o/r/blob/main';
const FILES = filesAt('src/api/a b.ts', 'src/guide.md');
const NOTED = ['src/', '├── api/', '│   └── a b.ts  # mine', '└── guide.md'];
const linksIn = (text) => [...text.matchAll(/(?<=href="|\]\()[^")]*/g)].map(String);
const page = (tags) => plainFolder({ ...FILES, 'docs/index.md': block(`/src ${tags}`, ...NOTED) });
const edit = (folder, ...change) =>
  folder.write({ 'docs/index.md': folder.read('docs/index.md').replace(...change) });

describe.each(['links', 'list', 'table', 'details'])('%s', (format) => {
  test('links from --link-base, and keeps its notes when that changes or goes', () => {
    const folder = page(`--format=${format} --link-base=${BASE}`);
    for (const [base, next] of [
      [BASE, '--link-base="http://b.example/a (1)/"'],
      ['http://b.example/a%20%281%29', '--link-base=/'],
      ['', ''],
      ['..', ''],
    ]) {
      settle(folder);
      expect(linksIn(folder.read('docs/index.md'))).toContain(`${base}/src/api/a%20b.ts`);
      expect(folder.read('docs/index.md')).toContain('mine');
      edit(folder, /--link-base.*(?= -->)/, next);
    }
  });

  test('links a submodule to the folder that lists it', () => {
    const repo = repository({ ...FILES, 'README.md': `<!-- tree ./src --format=${format} -->\n` });
    repo.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},src/api/vendor`);
    settle(repo);
    expect(repo.read()).toMatch(/href="src\/api\/">(<b>)?vendor\/|vendor\/`\]\(src\/api\/\)/);
  });
});

test.each(['javascript:alert(1)', 'example.com', 'https://example.com/?a'])(
  '--link-base=%s is refused',
  (base) => {
    expect(page('').run('update', `--link-base=${base}`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('expected a URL'),
    });
  },
);

test("a list of a person's links to the web is not taken for a tree", () => {
  const text =
    '<!-- tree --format=list -->\n\n- [`zod`](https://example.com/zod)\n\n<!-- /tree -->\n';
  expect(plainFolder({ 'README.md': text }).run('update').status).toBe(2);
});

test.skipIf(!posix)("a symlink's target is no note, whatever the base", () => {
  const folder = page(`--format=list --symlinks --link-base=${BASE}`);
  settle(folder.write({ 'src/now': { link: 'guide.md' } }));
  settle(folder.write(filesAt('src/new.ts')));
  expect(folder.read('docs/index.md')).toContain(`(${BASE}/src/now) -> guide.md\n`);
});

test.each([
  ['- ', '    '],
  ['* ', '  '],
  ['-   ', '    '],
  ['- ', '\t'],
])('a list keeps the bullet %j and the indentation %j', (bullet, step) => {
  const folder = page('--format=list');
  settle(folder);
  edit(folder, /^( *)- /gm, (_, indent) => step.repeat(indent.length / 2) + bullet);
  expect(folder.run('check').status).toBe(0);
  settle(folder.write(filesAt('src/api/new.ts')));
  expect(folder.read('docs/index.md')).toContain(`\n${step}${step}${bullet}[\`new.ts\`]`);
});

test.skipIf(!hasTool('mkdocs'))('a strict MkDocs build passes, and nests the list', () => {
  const folder = page('--format=list').write({ 'mkdocs.yml': 'site_name: Site\n' });
  const build = () =>
    execFileSync('mkdocs', ['build', '--strict'], { cwd: folder.root, stdio: 'pipe' });
  settle(folder);
  expect(build).toThrow(/guide\.md/);

  edit(folder, /^ +(?=- )/gm, '$&$&');
  settle(edit(folder, '--format=list', `$& --link-base=${BASE}`));
  build();
  expect(folder.read('site/index.html').replace(/<a [^>]*>|<\/?(a|code)>|\n/g, '')).toContain(
    '<li>src/<ul><li>api/<ul><li>a b.ts — mine</li></ul></li><li>guide.md</li>',
  );
});
