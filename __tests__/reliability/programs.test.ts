// `.ci/run` says which git a pass is meant for. Git's own trace tells which one the bundles start.
import { expect } from 'vitest';
import { onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { fresh } from '../support/github/projects.js';
import { plainFolder, repository } from '../support/repository.js';

const meant = process.env.TREEKEEPER_TEST_GIT;

test.skipIf(!meant).for([
  ['CLI', (env) => repository(fresh).run('check', { env })],
  ['Action', (env, github) => github.run(onPush(github), { mode: 'check' }, { env })],
])(`the %s runs ${meant ?? 'the git of the pass'}`, async ([, run], { host }) => {
  const folder = plainFolder();
  const { status } = await run({ GIT_TRACE2: folder.path('trace') }, await host(fresh));

  expect(status).toBe(0);
  const versions = folder.read('trace').match(/(?<= )version .*/g);
  expect(new Set(versions.map((version) => `git ${version}`))).toEqual(new Set([meant]));
});
