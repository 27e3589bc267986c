import { createHash } from 'node:crypto';
import { lazy } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { ignoringUserError } from '../base/problem.js';
import { gitHistory } from './git-history.js';
import { gitBlobs, readBlobs } from './git-objects.js';
import { type Git, nulFields } from './git.js';
import { NO_HISTORY } from './history.js';
import { type ListedSource, listedSource } from './listed-source.js';
import { GIT_MODES, type Listed, listingOf } from './listing.js';
import { findEntry } from './lookup.js';
import type { Repository, Source } from './source.js';

/** The local places that may already have a commit's files: the clone and the checkout. */
export interface LocalStore {
  git?: Git;
  disk: Source;
}

/**
 * One commit as a repository. The core is synchronous and cannot wait for a download, so content
 * that is not available locally reads as empty and is recorded in `lacking`. The caller fetches it,
 * passes it to `supply`, and plans again.
 */
interface CommitRepository extends Repository {
  source: ListedSource;
  lacking: { blobs: Set<string>; sizes: boolean };
  supply(parts: { blobs?: ReadonlyMap<string, Buffer>; sizes?: ReadonlyMap<string, number> }): void;
}

/**
 * A commit's tree id and files, from the local clone. Undefined if the clone does not have the
 * commit.
 */
export function readLocalCommit(
  git: Git | undefined,
  id: string,
): { tree: string; files: Listed[] } | undefined {
  const tree = git
    ?.tryRun(['rev-parse', '--verify', '--quiet', `${id}^{tree}`], { offline: true })
    ?.toString()
    .trim();
  const listing =
    tree === undefined
      ? undefined
      : git?.tryRun(['ls-tree', '-r', '-z', '--full-tree', tree], { offline: true });
  if (tree === undefined || !listing) return undefined;
  // Each record is `MODE TYPE ID\tPATH`.
  const files = nulFields(listing).map((record) => {
    const tab = record.indexOf('\t');
    return {
      path: record.slice(tab + 1),
      mode: record.slice(0, 6),
      id: record.slice(record.lastIndexOf(' ', tab) + 1, tab),
    };
  });
  return { tree, files };
}

function isBlob(bytes: Buffer, id: string): boolean {
  const hash = createHash(id.length === 40 ? 'sha1' : 'sha256');
  return hash.update(`blob ${bytes.length}\0`).update(bytes).digest('hex') === id;
}

/** Reads a blob from the checked-out file, if that file's hash matches. This works without git. */
function fromDisk(disk: Source, { path, id }: Listed): Buffer | undefined {
  const entry = findEntry(disk, path);
  const bytes =
    entry?.kind === 'file'
      ? ignoringUserError(() => disk.read(entry, limits.markdownBytes))
      : undefined;
  return bytes && isBlob(bytes, id) ? bytes : undefined;
}

export function commitRepository(
  id: string,
  files: readonly Listed[],
  { git, disk }: LocalStore,
): CommitRepository {
  const contents = new Map<string, Buffer>();
  const lacking = { blobs: new Set<string>(), sizes: false };
  let sizes: ReadonlyMap<string, number> | undefined;
  // The ids of all local objects. An old git fails a whole batch if a partial clone lacks one blob,
  // so the batch is then retried with only these.
  const present = lazy(
    () =>
      new Set(
        git
          ?.tryRun(
            ['cat-file', '--batch-all-objects', '--unordered', '--batch-check=%(objectname)'],
            { offline: true },
          )
          ?.toString()
          .split('\n'),
      ),
  );
  const fromGit = (ids: readonly string[]): Map<string, Buffer> | undefined =>
    git && ignoringUserError(() => readBlobs(git, ids, { offline: true }));
  const listing = listingOf(files);
  const localSizes = git && gitBlobs(git, listing, { offline: true });

  function prefetch(wanted: readonly Listed[]): void {
    const absent = wanted.filter((file) => !contents.has(file.id) && !lacking.blobs.has(file.id));
    const ids = [...new Set(absent.map((file) => file.id))];
    const found = fromGit(ids) ?? fromGit(ids.filter((blob) => present().has(blob)));
    for (const file of absent) {
      const bytes =
        found?.get(file.id) ?? (file.mode === GIT_MODES.link ? undefined : fromDisk(disk, file));
      if (bytes) contents.set(file.id, bytes);
    }
    for (const blob of ids) if (!contents.has(blob)) lacking.blobs.add(blob);
  }

  const source = listedSource(listing, {
    prefetch,
    read(file) {
      prefetch([file]);
      return contents.get(file.id) ?? Buffer.alloc(0);
    },
    size(file) {
      const size =
        sizes?.get(file.id) ??
        (lacking.sizes ? undefined : ignoringUserError(() => localSizes?.size(file)));
      lacking.sizes ||= size === undefined;
      return size ?? 0;
    },
  });

  return {
    source,
    lacking,
    documents: source,
    paths: () => files.map(({ path }) => path),
    // `--source=disk` uses the commit's files too, since a fresh checkout would have exactly those.
    treeSource: (options) => ({ source, origin: options.source }),
    history: git ? gitHistory(git, id) : NO_HISTORY,
    storedSize: (_path, content) => content.length,
    supply(parts) {
      for (const [blob, bytes] of parts.blobs ?? []) contents.set(blob, bytes);
      sizes = parts.sizes ?? sizes;
      lacking.blobs.clear();
      lacking.sizes = false;
    },
  };
}
