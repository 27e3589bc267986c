import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { rebundle } from './rebundle';

// The folder is also HOME. These settings spare each commit and fetch a process and a sync.
const GIT_SETTINGS = `[core]
  fsync = none
[gc]
  auto = 0
[maintenance]
  auto = false
`;

/** Gives the whole run one temporary folder with what all tests share, and removes it afterwards. */
export default async function setup(project) {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'treekeeper-')));
  process.env.TREEKEEPER_TEST_SCRATCH = root;
  writeFileSync(join(root, '.gitconfig'), GIT_SETTINGS);
  execFileSync('git', ['init', '--quiet', '--template=', '--initial-branch=main', 'empty'], {
    cwd: root,
    env: { PATH: process.env.PATH, HOME: root, GIT_CONFIG_NOSYSTEM: '1' },
  });
  await rebundle(root);
  project.onTestsRerun(() => rebundle(root));
  return () => rm(root, { recursive: true, force: true, maxRetries: 3 });
}
