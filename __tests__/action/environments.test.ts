import { chmodSync, rmSync } from 'node:fs';
import { describe, expect } from 'vitest';
import { archive, checkout, noCheckout } from '../support/github/checkouts.js';
import { onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, fresh, readme, stale, updated } from '../support/github/projects.js';
import { startProxy } from '../support/github/proxy.js';
import { cleanEnv, plainFolder, posix, scratch } from '../support/repository.js';

const commit = { mode: 'commit' };

describe.concurrent('other servers', () => {
  test('Enterprise Server is reached under its prefix', async ({ host }) => {
    const github = await host(fresh, { prefix: '/api/v3' });
    const pull = github.propose(addB);
    for (let count = 0; count < 101; count++) github.addComment(pull.number, 'contributor', '+1');
    await github.run(onPull(pull));
    expect(github.comments).toHaveLength(102);

    const run = await github.run(onPull(pull), commit);
    expect(run).toSucceed();
    expect(github.read('feature')).toBe(updated);
    expect(run.summary + github.comments[101].body).not.toMatch(/github\.com\/acme/);
  });

  test('requests go through the proxy', async ({ host, onTestFinished }) => {
    const github = await host(stale, { prefix: '/api/v3' });
    const proxy = await startProxy(github.port);
    onTestFinished(proxy.close);
    // Loopback is never proxied, so the server needs a name; only the proxy can make sense of it.
    const step = { apiUrl: 'http://github.invalid/api/v3', env: { http_proxy: proxy.url } };

    expect(await github.run(onPush(github), commit, step)).toSucceed();
    expect(github.read()).toBe(updated);
    expect(proxy.hosts).toContainEqual(expect.stringMatching(/^github\.invalid/));
  });

  test.for(['commit', 'pr'])('on Gitea, `%s` points to `write`', async (mode, { host }) => {
    const github = await host(stale);
    github.settings.gitDataWrites = false;
    const run = await github.run(onPush(github), { mode });

    expect(run).toFailWith(/Gitea|Forgejo/, /mode: write/);
    expect(run.writes).toHaveLength(1);
  });
});

// The sparse checkouts hold `docs/`, so `src/` and the second document are not on disk.
const guide = (text) => text.replace('./src', '/src');
const project = {
  ...stale,
  'docs/index.txt': 'Docs.\n',
  'manual/guide.md': guide(readme('a.ts')),
};
const sparse = { sparse: ['docs'] };
const withoutGit = () => ({ PATH: scratch() });

/** A git that takes `safe.directory` neither from `-c` nor from GIT_CONFIG_GLOBAL. */
function withOldGit() {
  const bin = plainFolder({
    git: `#!/bin/sh
unset GIT_CONFIG_GLOBAL
for word; do shift; case $word in safe.directory=*) word=safe.unknown=1 ;; esac; set -- "$@" "$word"; done
PATH='${cleanEnv.PATH}' exec git "$@"
`,
  });
  chmodSync(bin.path('git'), 0o755);
  return { PATH: bin.root };
}

const situations = {
  'a sparse checkout': (github, event) => ({ workspace: checkout(github, event, sparse) }),
  'a sparse checkout that cannot fetch': (github, event) => ({
    workspace: checkout(github, event, { ...sparse, credentials: false }),
  }),
  'an archive in a container without git': (github, event) => ({
    workspace: archive(github, event, ['src/b.ts']),
    env: withoutGit(),
  }),
  'a checkout in a container without git': (github, event) => ({
    workspace: checkout(github, event),
    env: withoutGit(),
  }),
  'a checkout of dubious ownership': (github, event) => ({
    workspace: checkout(github, event),
    env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' },
  }),
  'dubious ownership, and a git from before 2.32': (github, event) => ({
    workspace: checkout(github, event),
    env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', ...(posix && withOldGit()) },
  }),
  'no checkout': () => ({ workspace: noCheckout() }),
};

describe.concurrent.each(Object.keys(situations))('a workspace with %s', (situation) => {
  const runIn = (github, inputs, event = onPush(github)) =>
    github.run(event, inputs, situations[situation](github, event));

  test('`check` sees what a full clone holds', async ({ host }) => {
    const run = await runIn(await host(project), { mode: 'check' });

    expect(run).toFailWith();
    expect(run.outputs.files, run.log).toBe('["README.md","manual/guide.md"]');
    expect(run.summary).toMatch(/^\+└── b\.ts$/m);
  });

  test('`commit` gives the tree of a full clone', async ({ host }) => {
    const github = await host(project);

    expect(await runIn(github, commit)).toSucceed();
    expect(github.read()).toBe(updated);
    expect(github.read('main', 'manual/guide.md')).toBe(guide(updated));
  });
});

describe.concurrent('a pull request whose checkout lacks blobs', () => {
  test.for([
    ['sparse', sparse],
    ['sparse, and cannot fetch', { ...sparse, credentials: false }],
  ])('passes when it is %s', async ([, how], { host }) => {
    const sized = '<!-- tree /src -s -->\n<!-- /tree -->\n';
    const github = await host({ ...project, 'docs/sizes.md': sized });
    await github.run(onPush(github), commit);
    const event = onPull(github.propose({ NEWS: 'Unrelated.\n' }));
    const workspace = checkout(github, event, how);
    const run = await github.run(event, { mode: 'check' }, { workspace });

    expect(run).toSucceed();
    expect(run.outputs.changed).toBe('false');
  });
});

describe.concurrent('mode: write', () => {
  const runIn = (situation, github, inputs = {}, event = onPush(github)) =>
    github.run(event, { mode: 'write', ...inputs }, situations[situation](github, event));

  test.for([
    'a sparse checkout',
    'a checkout of dubious ownership',
    'an archive in a container without git',
  ])('gives the tree of a full clone in %s', async (situation, { host }) => {
    const run = await runIn(situation, await host(stale));

    expect(run).toSucceed();
    expect(run.workspace.read()).toBe(updated);
  });

  test('does not pass over a stale file outside a sparse checkout in silence', async ({ host }) => {
    const run = await runIn('a sparse checkout', await host(project));
    const messages = [...run.errors, ...run.warnings].map(({ message }) => message);

    expect(messages.join(), run.log).toMatch(/sparse/i);
  });

  test('does not guess from an archive when there is no token', async ({ host }) => {
    const run = await runIn('an archive in a container without git', await host(stale), {
      token: '',
    });

    expect(run).toFailWith(/token/, /git/);
    expect(run.workspace.read()).toBe(readme('a.ts'));
  });

  test.for([
    ['a checkout', []],
    ['an archive', ['main/.git']],
  ])('names `working-directory` for %s in a folder', async ([, gone], { host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const workspace = checkout(github, event, { path: 'main' });
    for (const path of gone) rmSync(workspace.path(path), { recursive: true });
    const run = await github.run(event, { mode: 'write' }, { workspace });

    expect(run).toFailWith(/`working-directory`/);
    expect(run.log).not.toMatch(/sparse/);
  });

  test('names the missing checkout step', async ({ host }) => {
    expect(await runIn('no checkout', await host(stale))).toFailWith(/checkout/);
  });
});
