import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'yaml';

export const projectRoot = fileURLToPath(new URL('../..', import.meta.url));
export const cliBundle = join(projectRoot, 'dist/cli/index.js');
export const manifest = parse(readFileSync(join(projectRoot, 'action.yml'), 'utf8'));
export const actionBundle = join(projectRoot, manifest.runs.main);

/** The Node that runs the bundles. CI sets it to cover the runner's version too. */
export const node = process.env.TREEKEEPER_TEST_NODE ?? process.execPath;

/** An environment without the machine's git settings, tokens or proxies. */
export const cleanEnv = {
  PATH: process.env.PATH,
  SystemRoot: process.env.SystemRoot,
  HOME: process.env.TREEKEEPER_TEST_SCRATCH,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.com',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.com',
  GITHUB_API_URL: 'http://127.0.0.1:9',
};

/** Set by `.ci/run`: every run is a new process, every pause is whole, every round is run. */
export const isThorough = Boolean(process.env.TREEKEEPER_TEST_THOROUGH);
