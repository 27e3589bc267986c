import { chmodSync, rmSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import {
  cliBundle,
  filesAt,
  node,
  plainFolder,
  posix,
  repository,
  scratch,
} from '../support/repository';

const fresh = block('./src', 'src/', '└── a.ts');
const project = () => repository({ ...filesAt('src/a.ts'), 'README.md': fresh });
function withNewFile(repo = project()) {
  repo.write(filesAt('src/b.ts')).git('add', 'src');
  return repo;
}

describe('check --staged', () => {
  test('fails until the updated Markdown is staged, and says how', () => {
    const repo = withNewFile();
    settle(repo);
    expect(repo.run('check', '--staged', '--verbose')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(
        /treekeeper update --verbose\nThen .*: git add -- README.md\n$/,
      ),
    });
    repo.git('add', 'README.md');
    expect(repo.run('check', '--staged').status).toBe(0);
  });

  test('reads no Markdown and no .treeignore from the disk', () => {
    const repo = project().write({
      'README.md': '<!-- /tree -->\n',
      'draft.md': '<!-- tree -->\n',
      '.treeignore': 'a.ts\n',
    });
    expect(repo.run('check', '--staged')).toMatchObject({ status: 0, stderr: '' });
    expect(repo.run('check', '--staged', 'draft.md')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('`git add`'),
    });
  });

  test.skipIf(!posix)('as a hook, judges the index that git makes for the commit', () => {
    const hook = '.git/hooks/pre-commit';
    const repo = project().write({
      [hook]: `#!/bin/sh\n"${node}" "${cliBundle}" check --staged\n`,
    });
    chmodSync(repo.path(hook), 0o755);
    settle(withNewFile(repo));
    expect(() => repo.git('commit', '--message=stale')).toThrow('Then stage the result');
    repo.git('commit', '--all', '--message=fresh');
    expect(repo.git('show', 'HEAD:README.md')).toContain('b.ts');
  });

  test.each([
    ['check', '`--staged` needs git'],
    ['update', '`treekeeper check --staged`'],
  ])('%s refuses it outside git', (command, words) => {
    expect(plainFolder({ 'README.md': fresh }).run(command, '--staged')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
  });
});

describe('a file that was deleted without `git rm`', () => {
  const hinted = ({ stderr }) => /gone from the disk: (.*)\. Run `git rm`/.exec(stderr)?.[1];
  function without(readme, ...paths) {
    const files = filesAt('src/a.ts', 'src/b.ts', 'src/db/c.ts', 'src/.env', 'other.ts');
    const repo = repository({ ...files, 'README.md': readme });
    for (const path of paths) rmSync(repo.path(path), { recursive: true });
    return repo;
  }

  test('is named if a tree shows it, until git is told', () => {
    const repo = without(
      '<!-- tree ./src -L 1 -->\n',
      'src/a.ts',
      'src/db',
      'src/.env',
      'other.ts',
    );
    for (const args of [['update'], ['check'], ['print', 'src', '-L1']])
      expect(hinted(repo.run(...args))).toBe('`src/db/`, `src/a.ts`');
    repo.git('add', '--update');
    expect(settle(repo).stderr).toBe('');
  });

  test('in a curated tree, is named if it has a line', () => {
    const drawing = block('./src --curated', 'src/', '├── .env', '└── a.ts');
    const repo = without(drawing, 'src/a.ts', 'src/b.ts', 'src/.env');
    expect(hinted(repo.run('update'))).toBe('`src/.env`, `src/a.ts`');
  });

  test('is not one that a sparse checkout left out', () => {
    const repo = without('<!-- tree ./src -->\n');
    repo.git('sparse-checkout', 'set', 'docs');
    expect(settle(repo).stderr).toBe('');
  });
});

test('--source=disk needs no git', () => {
  const repo = project().write(filesAt('src/b.ts'));
  const noGit = { env: { PATH: scratch() } };
  expect(repo.run('print', 'src', '--source=disk', noGit).stdout).toContain('b.ts');
  expect(repo.run('update', '--source=disk', noGit)).toMatchObject({ status: 0, stderr: '' });
  expect(fenceOf(repo.read())).toEqual(['src/', '├── a.ts', '└── b.ts']);
});

test.skipIf(!posix)('a git in the checkout is not run, though the PATH has `.`', () => {
  const repo = project().write({ git: '#!/bin/sh\nexit 1\n' });
  chmodSync(repo.path('git'), 0o755);
  const PATH = ['.', '', process.env.PATH].join(delimiter);
  expect(repo.run('check', { env: { PATH } })).toMatchObject({ status: 0, stderr: '' });
});
