import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import {
  cleanEnv,
  cliBundle,
  filesAt,
  node,
  plainFolder,
  posix,
  projectRoot,
  repository,
} from '../support/repository';
import { canTest, hasTool } from '../support/tools';

/** A project on GitLab with the job from `init`. Its README has a link that an old commit broke. */
function project() {
  const repo = repository({
    ...filesAt('src/a.ts', 'docs/old.md', 'docs/guide.md'),
    'README.md': '# Demo\n\n[Old](docs/old.md)\n\n[Guide](docs/guide.md)\n',
  });
  repo.git('remote', 'add', 'origin', 'https://gitlab.invalid/acme/demo.git');
  const { job } = JSON.parse(repo.run('init', '--json', '--no-tree').stdout);
  repo.remove('docs/old.md').commit({ '.gitlab-ci.yml': job, '.gitignore': 'gl-*.json\n' });
  return { repo, base: repo.git('rev-parse', 'HEAD').trim() };
}

/** The job's environment. Its `npx` runs this checkout instead of fetching the package. */
function jobEnvironment() {
  const bin = plainFolder({
    npx: `#!/bin/sh\n[ "$1 $2" = '--yes github:OWNER/treekeeper#v1' ] || exit 9\nshift 2\nexec "${node}" "${cliBundle}" "$@"\n`,
  });
  chmodSync(bin.path('npx'), 0o755);
  return { ...cleanEnv, PATH: bin.root + delimiter + cleanEnv.PATH, NO_COLOR: '1' };
}

function runScript(repo, variables) {
  const { script } = parse(repo.read('.gitlab-ci.yml')).treekeeper;
  const env = { ...jobEnvironment(), ...variables };
  return spawnSync('sh', ['-ec', script.join('\n')], { cwd: repo.root, env, encoding: 'utf8' });
}

function runPipeline(repo, variables) {
  const program = join(projectRoot, 'node_modules/gitlab-ci-local/dist/index.js');
  const settings = Object.entries(variables).map(([name, value]) => `--variable=${name}=${value}`);
  return spawnSync(node, [program, '--force-shell-executor', '--no-color', ...settings], {
    cwd: repo.root,
    env: jobEnvironment(),
    encoding: 'utf8',
  });
}

const findings = (repo) => JSON.parse(repo.read('gl-code-quality-report.json'));
const nodeVersion = parseInt(spawnSync(node, ['--version']).stdout.toString().slice(1));
const hasRunner =
  posix && canTest('Node 22 for gitlab-ci-local', nodeVersion >= 22) && hasTool('rsync');

describe.for([
  ['as a script', runScript, posix],
  ['under gitlab-ci-local', runPipeline, hasRunner],
])('the job for GitLab, %s,', ([, run, canRun]) => {
  test.skipIf(!canRun)('fails a merge request only for what it broke, and reports that', () => {
    const { repo, base } = project();
    const request = { CI_MERGE_REQUEST_DIFF_BASE_SHA: base };
    const harmless = run(repo.commit(filesAt('src/b.ts')), request);
    expect(harmless.status, harmless.stdout + harmless.stderr).toBe(0);
    expect(findings(repo)).toEqual([]);

    expect(run(repo.remove('docs/guide.md').commit(), request).status).toBe(1);
    expect(findings(repo)).toMatchObject([
      {
        description: expect.stringContaining('docs/guide.md'),
        location: { path: 'README.md', lines: { begin: 5 } },
      },
    ]);
  });
});

test.skipIf(!hasRunner)('a push to the default branch is told what it broke, and passes', () => {
  const { repo, base } = project();
  const push = { CI_COMMIT_BEFORE_SHA: base, CI_COMMIT_BRANCH: 'main', CI_DEFAULT_BRANCH: 'main' };
  expect(runPipeline(repo.remove('docs/guide.md').commit(), push).status).toBe(0);
  expect(findings(repo)).toHaveLength(1);
});
