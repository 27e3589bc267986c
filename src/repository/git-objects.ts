import { lazy } from '../base/collections.js';
import { quoted } from '../base/phrases.js';
import { ignoringUserError, UserError } from '../base/problem.js';
import { promisorOf } from './clone.js';
import type { Git, GitCall } from './git.js';
import type { Blobs } from './listed-source.js';
import { allOf, GIT_MODES, type Listed, type Listing } from './listing.js';

/** Reads many objects with one process, each by its id or as `COMMIT:PATH`. */
export function readObjects(
  git: Git,
  names: readonly string[],
  call: GitCall,
): (Buffer | undefined)[] {
  if (names.length === 0) return [];
  const output = git.run(['cat-file', '--batch'], { ...call, input: `${names.join('\n')}\n` });
  let at = 0;
  return names.map(() => {
    const start = output.indexOf('\n', at) + 1;
    const size = /^\w+ \w+ (\d+)\n$/.exec(output.toString('latin1', at, start))?.[1];
    at = size === undefined ? start : start + Number(size) + 1;
    return size === undefined ? undefined : output.subarray(start, at - 1);
  });
}

/** The blobs by their ids. Those that git lacks are left out. */
export function readBlobs(
  git: Git,
  ids: readonly string[],
  call: GitCall = {},
): Map<string, Buffer> {
  const blobs = readObjects(git, ids, call);
  return new Map(ids.flatMap((id, at) => (blobs[at] ? [[id, blobs[at]]] : [])));
}

/** The sizes of blobs by their ids. Those that git lacks are left out. */
function readSizes(git: Git, ids: readonly string[], call: GitCall): Map<string, number> {
  const args = ['cat-file', '--batch-check=%(objectname) %(objectsize)', '--buffer'];
  const output = git.run(args, { ...call, input: ids.join('\n') }).toString();
  return new Map(
    Array.from(output.matchAll(/^(\w+) (\d+)$/gm), ([, id = '', size]) => [id, Number(size)]),
  );
}

export const UNFETCHED =
  'This sparse or partial clone lacks the content of files outside its checkout, and git cannot fetch it. Name the files to scan, or use a full clone.';

/**
 * Calls `read` for `ids`, after fetching in one request the blobs that a partial clone lacks. Git
 * by itself would make one request for each. Offline, an old git fails on a missing blob, while a
 * current one skips it.
 */
function fetchingIfNeeded<T>(
  git: Git,
  ids: readonly string[],
  call: GitCall,
  read: (git: Git, ids: readonly string[], call: GitCall) => Map<string, T>,
): Map<string, T> {
  if (call.offline) return read(git, ids, call);
  const local = ignoringUserError(() => read(git, ids, { offline: true }));
  const absent = ids.filter((id) => !local?.has(id));
  if (local && absent.length === 0) return local;
  const remote = promisorOf(git);
  const fetch = [
    '-c',
    'fetch.negotiationAlgorithm=noop',
    'fetch',
    '--no-tags',
    '--no-write-fetch-head',
    '--recurse-submodules=no',
    '--filter=blob:none',
    '--stdin',
  ];
  if (
    remote !== undefined &&
    !git.tryRun([...fetch, '--', remote], { input: `${absent.join('\n')}\n` })
  ) {
    throw new UserError(UNFETCHED);
  }
  return read(git, ids, call);
}

/** The blobs of `files`, from the repository's own object store. */
export function gitBlobs(git: Git, files: Listing, call: GitCall = {}): Blobs {
  const contents = new Map<string, Buffer>();
  const prefetch = (wanted: readonly Listed[]): void => {
    const ids = new Set(wanted.map(({ id }) => id).filter((id) => !contents.has(id)));
    const found = fetchingIfNeeded(git, [...ids], call, readBlobs);
    for (const [id, bytes] of found) contents.set(id, bytes);
  };
  const sizes = lazy(() => {
    const ids = allOf(files).flatMap(({ mode, id }) => (mode === GIT_MODES.submodule ? [] : id));
    return fetchingIfNeeded(git, ids, call, readSizes);
  });
  const lacking = ({ path }: Listed): UserError =>
    new UserError(
      `This clone lacks the content of ${quoted(path)}. Fetch it, or use a full clone.`,
    );
  const prefetchLinks = lazy(() => {
    prefetch(allOf(files).filter(({ mode }) => mode === GIT_MODES.link));
  });

  return {
    prefetch,
    size(file) {
      const size = sizes().get(file.id);
      if (size === undefined) throw lacking(file);
      return size;
    },
    read(file) {
      if (file.mode === GIT_MODES.link) prefetchLinks();
      prefetch([file]);
      const bytes = contents.get(file.id);
      if (!bytes) throw lacking(file);
      return bytes;
    },
  };
}
