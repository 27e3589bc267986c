import { appendFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { isThorough } from '../environment.js';
import { emptyRepository, plainFolder } from '../repository.js';
import { writeRef } from './objects.js';

/**
 * The workspace as actions/checkout leaves it: one commit deep, on a branch for a branch's event
 * and detached otherwise. `sparse` lists folders, and brings a `blobless` fetch with it. A `depth`
 * of 0 is all history.
 */
export function checkout(github, event, options = {}) {
  const {
    sparse,
    blobless = sparse,
    depth = 1,
    autocrlf,
    credentials = true,
    path = '.',
  } = options;
  const workspace = plainFolder({ [`${path}/`]: '' });
  const folder = emptyRepository(workspace.path(path));
  const branch = /^refs\/heads\/(.+)/.exec(event.ref)?.[1];
  const target = event.ref.replace(/^refs\/(heads|pull)\//, (_, kind) =>
    kind === 'pull' ? 'refs/remotes/pull/' : 'refs/remotes/origin/',
  );
  const limits = [
    ...(depth ? [`--depth=${depth}`] : []),
    ...(blobless ? ['--filter=blob:none'] : []),
  ];

  appendFileSync(
    folder.path('.git/config'),
    `[remote "origin"]
  url = ${pathToFileURL(github.store.root).href}
  fetch = +refs/heads/*:refs/remotes/origin/*
`,
  );
  if (autocrlf) folder.git('config', 'core.autocrlf', 'true');
  if (isThorough || depth !== 1 || blobless) {
    folder.git('fetch', '--no-tags', ...limits, 'origin', `+${event.sha}:${target}`);
  } else {
    // The same objects and refs, without the six processes of a fetch.
    github.store.objects.copyCommit(event.sha, folder.path('.git'));
    writeRef(folder.path('.git'), target, event.sha);
  }
  if (sparse) folder.git('sparse-checkout', 'set', ...sparse);
  folder.git('checkout', '--force', ...(branch ? ['-B', branch] : []), target);
  // An unreachable remote stands in for one that needs credentials: either way, a fetch fails.
  if (!credentials) folder.git('remote', 'set-url', 'origin', folder.path('.git/unreachable'));
  return workspace;
}

/** What actions/checkout unpacks where git is missing: no `.git`, no `export-ignore` paths. */
export function archive(github, event, exportIgnored = []) {
  const folder = checkout(github, event);
  for (const path of ['.git', ...exportIgnored]) rmSync(folder.path(path), { recursive: true });
  return folder;
}

export function noCheckout() {
  return plainFolder();
}
