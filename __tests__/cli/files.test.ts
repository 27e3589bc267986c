import { expect, test } from 'vitest';
import { isVendored } from '../../src/base/paths';
import { repository } from '../support/repository';

const MARKER = '<!-- tree /src -->\n';
const stalePaths = (repo, ...files) =>
  JSON.parse(repo.run('check', '--json', ...files).stdout).files.map(({ path }) => path);

test('a .mdc file is scanned', () => {
  const repo = repository({ 'src/a.ts': '', '.cursor/rules/layout.mdc': MARKER });
  expect(stalePaths(repo)).toEqual(['.cursor/rules/layout.mdc']);
});

test('node_modules is scanned only when it is named', () => {
  const repo = repository({ 'src/a.ts': '', 'vendor/x/README.md': MARKER }).write({
    'node_modules/x/README.md': MARKER,
    'web/node_modules/y/README.md': MARKER,
  });
  for (const files of [[], ['.'], ['**/*.md']])
    expect(stalePaths(repo, ...files)).toEqual(['vendor/x/README.md']);
  for (const named of ['node_modules', 'node_modules/*/*.md', 'node_modules/x/README.md'])
    expect(stalePaths(repo, named)).toEqual(['node_modules/x/README.md']);
});

test.each([
  ['vendor/x/README.md', true],
  ['src/third_party/x/README.md', true],
  ['env/lib/site-packages/x/README.md', true],
  ['docs/vendor.md', false],
  ['src/vendor-portal/README.md', false],
])('%s is vendored: %s', (path, expected) => {
  expect(isVendored(path)).toBe(expected);
});
