import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Gives the whole run one temporary folder, and removes it afterwards. */
export default function setup() {
  const root = realpathSync.native(mkdtempSync(join(tmpdir(), 'treekeeper-')));
  process.env.TREEKEEPER_TEST_SCRATCH = root;
  return () => rm(root, { recursive: true, force: true, maxRetries: 3 });
}
