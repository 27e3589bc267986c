import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, mkdtempSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { owner } from './github/accounts.js';
import { emptyRepository, repository } from './repository.js';
import { runAction } from './runner.js';

/** Gitea does not run as root, so root starts it as `nobody`. */
const account = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};

const settings = (home, port) => `RUN_MODE = prod
WORK_PATH = ${home}
[server]
HTTP_ADDR = 127.0.0.1
HTTP_PORT = ${port}
ROOT_URL = http://127.0.0.1:${port}/
DISABLE_SSH = true
OFFLINE_MODE = true
[database]
DB_TYPE = sqlite3
SQLITE_JOURNAL_MODE = WAL
[security]
INSTALL_LOCK = true
[cron.update_checker]
ENABLED = false
[log]
LEVEL = error
`;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts the real Gitea on loopback, with one user and that user's token. */
export async function startGitea() {
  const home = mkdtempSync(join(tmpdir(), 'treekeeper-gitea-'));
  const [port, config] = [await freePort(), join(home, 'app.ini')];
  writeFileSync(config, settings(home, port));
  if (account.uid) for (const path of [home, config]) chownSync(path, account.uid, account.gid);
  const options = { ...account, cwd: home, env: { PATH: process.env.PATH, HOME: home } };
  const gitea = (line) =>
    promisify(execFile)('gitea', ['--config', config, ...line.split(' ')], options);

  await gitea('migrate');
  const { stdout } = await gitea(
    `admin user create --username ${owner} --email ${owner}@example.com --random-password --must-change-password=false --access-token`,
  );
  const [token] = /\b[\da-f]{40}\b/.exec(stdout);
  const server = spawn('gitea', ['--config', config, 'web'], { ...options, stdio: 'ignore' });
  const ended = once(server, 'exit');
  const apiUrl = `http://127.0.0.1:${port}/api/v1`;
  while (!(await fetch(`${apiUrl}/version`).catch(() => undefined))) {
    if (server.exitCode !== null) throw new Error(`Gitea ended with ${server.exitCode}`);
    await pause(50);
  }
  return {
    host: (files, workflow) => host({ apiUrl, port, token }, files, workflow),
    async stop() {
      server.kill('SIGKILL');
      await ended;
      await rm(home, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

async function request(url, body, headers) {
  const reply = await fetch(url, {
    method: body ? 'POST' : 'GET',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  if (!reply.ok) throw new Error(`${url} answered ${reply.status}: ${await reply.text()}`);
  return reply.json();
}

/** Registers as a repository's runner, to be given the events and tokens of its jobs. */
async function jobsOf(port, registration) {
  const service = `http://127.0.0.1:${port}/api/actions/runner.v1.RunnerService`;
  const { runner } = await request(`${service}/Register`, {
    name: 'test',
    token: registration,
    labels: ['ubuntu-latest'],
  });
  const headers = { 'x-runner-uuid': runner.uuid, 'x-runner-token': runner.token };
  return async (name, commit) => {
    for (let tries = 0; tries < 1000; tries++) {
      const { task } = await request(`${service}/FetchTask`, {}, headers);
      const { event_name: eventName, sha } = task?.context ?? {};
      if (eventName === name && sha === (commit ?? sha)) return task.context;
      if (!task) await pause(50);
    }
    throw new Error(`Gitea started no job for ${name}`);
  };
}

let repositories = 0;

/** A private repository with `files` and a workflow, and its owner's clone. */
async function host({ apiUrl, port, token }, files, workflow) {
  const name = `demo${++repositories}`;
  const api = (path, body) => request(apiUrl + path, body, { authorization: `token ${token}` });
  const inRepository = (path, body) => api(`/repos/${owner}/${name}${path}`, body);
  const remote = (password) => `http://${owner}:${password}@127.0.0.1:${port}/${owner}/${name}.git`;
  await api('/user/repos', { name, private: true });
  const registration = await inRepository('/actions/runners/registration-token', {});
  const nextJob = await jobsOf(port, registration.token);
  const clone = repository({ ...files, '.github/workflows/trees.yml': workflow });
  const head = () => clone.git('rev-parse', 'HEAD').trim();

  /** Pushes the clone's commits and one more. A new branch starts from the last one. */
  function push(branch, change = {}) {
    clone.git('checkout', ...(clone.git('branch', '--list', branch) ? [] : ['-b']), branch);
    if (typeof change === 'function') change(clone);
    clone.commit(typeof change === 'function' ? {} : change).git('push', remote(token), branch);
    return head();
  }

  return {
    token,
    clone,
    push,
    api: inRepository,
    comments: async () => (await inRepository('/issues/1/comments')).map(({ body }) => body),
    onPush: (change) => nextJob('push', push('main', change)),
    async onPull(change) {
      // Until Gitea has dealt with the first push, it takes the repository for empty.
      await nextJob('push', push('main'));
      const commit = push('feature', change);
      await inRepository('/pulls', { head: 'feature', base: 'main', title: 'A change' });
      return nextJob('pull_request', commit);
    },
    nextJob,

    /** What actions/checkout leaves, with the job's token for `git push`. */
    checkout({ ref, sha, token: jobToken }, depth = 1) {
      const folder = emptyRepository();
      folder.git('remote', 'add', 'origin', remote(jobToken));
      folder.git('fetch', ...(depth ? [`--depth=${depth}`] : []), 'origin', ref);
      folder.git('checkout', ...(ref === 'refs/heads/main' ? ['-B', 'main'] : []), sha);
      return folder;
    },

    run(job, inputs = {}, workspace = this.checkout(job)) {
      const event = { name: job.event_name, ref: job.ref, sha: job.sha, payload: job.event };
      const env = { GITHUB_REPOSITORY: job.repository, GITEA_ACTIONS: 'true' };
      return runAction({ event, workspace, inputs, apiUrl, jobToken: job.token, variables: env });
    },
  };
}
