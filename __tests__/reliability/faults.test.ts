import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { settle } from '../support/markdown';
import { cleanEnv, cliBundle, node, posix, projectRoot, repository } from '../support/repository';

const MARKER = '<!-- tree -->\n';
const twoFiles = () =>
  repository({ 'a.md': MARKER, 'b.md': `${'Words. '.repeat(600)}\n\n${MARKER}` });
const injector = pathToFileURL(join(projectRoot, '__tests__/support/inject-fault.js')).href;
const withFault = (repo, fault) =>
  repo.run('update', {
    env: { NODE_OPTIONS: `--import=${injector}`, FAULT: JSON.stringify(fault) },
  });

function expectUntouched(repo, result, message) {
  expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  expect(repo.git('status', '--porcelain')).toBe('');
}

test.each(
  ['writeFileSync', 'fsyncSync', 'renameSync'].flatMap((call) =>
    [1, 2].map((nth) => ({ call, nth })),
  ),
)('a kill at $call number $nth leaves each file old or new', (fault) => {
  const [repo, finished] = [twoFiles(), twoFiles()];
  const before = ['a.md', 'b.md'].map(repo.read);
  settle(finished);
  expect(withFault(repo, { ...fault, kill: true }).status).not.toBe(0);
  ['a.md', 'b.md'].forEach((path, at) =>
    expect([before[at], finished.read(path)]).toContain(repo.read(path)),
  );
  settle(repo);
});

test.skipIf(!posix).each([
  ['SIGINT', 'fsyncSync'],
  ['SIGTERM', 'renameSync'],
])('%s during %s ends the run only once every file is written', (kill, call) => {
  const repo = twoFiles();
  expect(withFault(repo, { call, nth: 2, kill }).status).toBe(null);
  expect(repo.git('status', '--porcelain')).toBe(' M a.md\n M b.md\n');
});

test.each(['writeFileSync', 'fsyncSync', 'renameSync'])(
  'a full disk at the second %s changes no file, and leaves none behind',
  (call) => {
    const repo = twoFiles();
    expectUntouched(
      repo,
      withFault(repo, { call, nth: 2, code: 'ENOSPC' }),
      /^b\.md:1:1: error: The disk is full/,
    );
  },
);

test.skipIf(!posix)('so does a write that the system itself cuts short', () => {
  const repo = twoFiles();
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 2; exec "$@"', 'sh', node, cliBundle, 'update'];
  expectUntouched(
    repo,
    spawnSync('sh', limited, { cwd: repo.root, env: cleanEnv, encoding: 'utf8' }),
    /^b\.md:1:1: error: .*EFBIG/,
  );
});

test('a read-only file keeps the others from being written', () => {
  const repo = twoFiles();
  chmodSync(repo.path('b.md'), 0o444);
  expectUntouched(repo, repo.run('update'), /^b\.md:1:1: error: .*read-only/);
});

test('a file that is edited meanwhile keeps that edit', () => {
  const repo = twoFiles();
  const result = withFault(repo, { call: 'fsyncSync', nth: 2, append: repo.path('b.md') });
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('changed while treekeeper ran'),
  });
  expect(repo.read('b.md')).toMatch(/<!-- tree -->\nTyped meanwhile\.\n$/);
  expect(repo.read('a.md')).toBe(MARKER);
  expect(readdirSync(repo.root).sort()).toEqual(['.git', 'a.md', 'b.md']);
});

test.skipIf(!posix)('a file keeps its mode, and a fresh one is not written at all', () => {
  const repo = twoFiles();
  chmodSync(repo.path('a.md'), 0o750);
  settle(repo);
  const { mode, ino, mtimeMs } = statSync(repo.path('a.md'));
  expect(mode & 0o777).toBe(0o750);
  settle(repo);
  expect(statSync(repo.path('a.md'))).toMatchObject({ ino, mtimeMs });
});
