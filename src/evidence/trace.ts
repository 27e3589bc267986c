import { commonest } from '../base/collections.js';
import { isInside, parentOf, pathBelow } from '../base/paths.js';
import type { Commit, Effort, History } from '../repository/history.js';
import { entriesBelow, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';

/** Where history says that a missing path went. */
export interface Trace {
  /** The last commit that moved or deleted it, and the path that it had before that. */
  commit: Commit;
  path: string;
  /** Absent if it was deleted. */
  entry?: Entry;
}

export type Move = readonly [from: string, to: string | undefined];

/** A folder went where at least half of its files went, with their paths in it intact. */
export function folderDestination(folder: string, moves: readonly Move[]): string | undefined {
  const votes = moves.flatMap(([from, to]) => {
    const below = pathBelow(folder, from);
    const kept = below.includes('/') ? `/${parentOf(below)}` : '';
    return to !== undefined && parentOf(to).endsWith(kept)
      ? parentOf(to).slice(0, parentOf(to).length - kept.length)
      : [];
  });
  const winner = commonest(votes);
  return winner && votes.filter((vote) => vote === winner).length * 2 >= moves.length
    ? winner
    : undefined;
}

const indexes = new WeakMap<Commit, Map<string, Move[]>>();

/** What a commit did with the file at `path`, or with the files in the folder there. */
export function movesOf(commit: Commit, path: string): Move[] {
  let index = indexes.get(commit);
  if (!index) {
    indexes.set(commit, (index = new Map<string, Move[]>()));
    for (const { from = '', to } of commit.events)
      for (let at = from; at !== ''; at = parentOf(at)) {
        if (!index.has(at)) index.set(at, []);
        index.get(at)?.push([from, to]);
      }
  }
  return index.get(path) ?? [];
}

/** A folder that only took in the files of another is not that one under a new name. */
export function isNewFolder(
  history: History,
  source: Source,
  commit: Commit,
  folder: string,
): boolean {
  if (commit.parent === undefined || !history.held(commit.parent, folder)) return true;
  const arrived = commit.events.filter(({ to }) => isInside(folder, to ?? '')).length;
  const files = findEntry(source, folder)?.kind === 'folder' ? entriesBelow(source, folder) : [];
  return files.length > 0 && arrived * 2 > files.filter(({ kind }) => kind !== 'folder').length;
}

/** Follows a chain of renames to its end. Nothing if history does not know the path. */
export function trace(
  history: History,
  source: Source,
  start: string,
  effort: Effort = 'full',
): Trace | undefined {
  const seen = new Set<string>();
  let last: Trace | undefined;
  for (let path: string | undefined = start; path !== undefined && !seen.has(path);) {
    seen.add(path);
    const commit = history.departure(path, effort);
    const moves: Move[] = commit ? movesOf(commit, path) : [];
    // A chain that breaks off shows no deletion.
    if (!commit || moves.length === 0) return undefined;
    const isFile: boolean = moves[0]?.[0] === path;
    const next: string | undefined = isFile ? moves[0]?.[1] : folderDestination(path, moves);
    const to: string | undefined =
      next !== undefined && (isFile || isNewFolder(history, source, commit, next))
        ? next
        : undefined;
    last = { commit, path, entry: to === undefined ? undefined : findEntry(source, to) };
    path = last.entry ? undefined : to;
  }
  return last;
}

export function originIn(commit: Commit | undefined, path: string): string | undefined {
  return commit?.events.find(({ to }) => to === path)?.from;
}

/** The path that a file had before it was last renamed. */
export function originOf(history: History, path: string): string | undefined {
  return originIn(history.arrival(path), path);
}
