import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { cleanEnv, node, projectRoot } from './environment';
import { owner, repo, tokens } from './github/accounts.js';
import { startProxy } from './github/proxy.js';
import { serverUrl } from './github/resources.js';
import { plainFolder } from './repository';
import { hasTool } from './tools';

export const hasAct = process.platform === 'linux' && hasTool('act');

/** A folder with only the Action's own files, since act copies the whole folder for each run. */
function actionFolder() {
  const folder = plainFolder();
  for (const path of ['action.yml', 'dist/action'])
    cpSync(join(projectRoot, path), folder.path(path), { recursive: true });
  return folder.root;
}

const flag = (name, values) =>
  Object.entries(values).flatMap(([key, value]) => [name, `${key}=${value}`]);

/**
 * Has `act` run a workflow for an event of the fake GitHub, on this machine and without containers.
 * Gives the result of each job that started, by its id, and all that was logged.
 */
export async function runWorkflow(github, workflow, event) {
  const home = plainFolder({
    'event.json': JSON.stringify(event.payload),
    'project/workflow.yml': workflow,
    'bin/node': { link: node },
  });
  // Whatever is meant for another host ends here, and fails the test.
  const proxy = await startProxy(github.port);
  const args = [
    event.name,
    ...['--workflows', 'workflow.yml', '--eventpath', home.path('event.json'), '--json'],
    ...['--platform', 'ubuntu-latest=-self-hosted', '--container-daemon-socket', '-'],
    ...['--action-offline-mode', '--no-cache-server', '--no-skip-checkout'],
    ...['--artifact-server-addr', '127.0.0.1', '--cache-server-addr', '127.0.0.1'],
    ...flag('--local-repository', {
      'OWNER/treekeeper@v1': actionFolder(),
      'actions/checkout@v7': join(projectRoot, '__tests__/support/checkout-action'),
    }),
    ...flag('--secret', { GITHUB_TOKEN: tokens.default }),
    ...flag('--env', {
      GITHUB_API_URL: github.apiUrl,
      GITHUB_SERVER_URL: serverUrl,
      GITHUB_REPOSITORY: `${owner}/${repo}`,
      GITHUB_REF: event.ref,
      SHA_REF: event.sha,
      CHECKOUT_REMOTE: pathToFileURL(github.store.root).href,
    }),
  ];
  const child = spawn('act', args, {
    cwd: home.path('project'),
    env: {
      ...cleanEnv,
      HOME: home.root,
      PATH: home.path('bin') + delimiter + cleanEnv.PATH,
      GITHUB_API_URL: github.apiUrl,
      ACT_DISABLE_VERSION_CHECK: '1',
      http_proxy: proxy.url,
      https_proxy: proxy.url,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 100_000,
  });
  const [, stdout, stderr] = await Promise.all([
    once(child, 'close'),
    text(child.stdout),
    text(child.stderr),
  ]).finally(proxy.close);
  expect(proxy.hosts).toEqual([]);

  const lines = (stdout.match(/^\{.*/gm) ?? []).map((line) => JSON.parse(line));
  const ends = lines.filter(({ jobResult }) => jobResult && jobResult !== 'skipped');
  return {
    jobs: Object.fromEntries(ends.map(({ jobID, jobResult }) => [jobID, jobResult])),
    log: [...lines.map(({ msg }) => msg.trimEnd()), stderr].join('\n'),
  };
}
