import { groupBy, only } from '../base/collections.js';
import { baseName, isInside, parentOf, stemOf } from '../base/paths.js';
import type { Commit, FileEvent, History } from '../repository/history.js';
import { entriesBelow, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { leavesRest, partsOf } from './contents.js';

// Looks up what one commit did to one path.

/** The path of a file before and after a commit. `to` is absent if the file was deleted. */
export type Move = readonly [from: string, to: string | undefined];

/** Where one commit took a file or folder. */
export interface Step {
  /** Absent if it was deleted, or has no single new path. */
  to?: string;
  /** Why this is only a guess, as a short clause. */
  doubt?: string;
  /** If `to` is a folder, the files that arrived in it. */
  files?: readonly string[];
  /** Where the pieces went, if it was split or dissolved. */
  parts?: readonly Part[];
}

/** A file or folder that received a piece of another, and the commit in which it did. */
export interface Part {
  path: string;
  commit: Commit;
  /** If it is a folder, the files that it received. */
  files?: readonly string[];
}

/** How many files of one commit are read for one question. In the Action, each may cost a request. */
export const MOST_READ = 8;

interface CommitIndex {
  /** By the path of each file that left, and by each folder above it. */
  moves: Map<string, Move[]>;
  arrivals: Map<string | undefined, FileEvent>;
  departures: Map<string | undefined, FileEvent>;
  /** By the folder that each file arrived in. */
  arrivalsIn: Map<string | undefined, FileEvent[]>;
  byBlob: Map<string | undefined, FileEvent[]>;
  /** The files that are new, as opposed to renamed. */
  added: string[];
}

const indexes = new WeakMap<Commit, CommitIndex>();

export function indexOf(commit: Commit): CommitIndex {
  const known = indexes.get(commit);
  if (known) return known;
  const { events } = commit;
  const index: CommitIndex = {
    moves: new Map(),
    arrivals: new Map(events.map((event) => [event.to, event])),
    departures: new Map(events.map((event) => [event.from, event])),
    arrivalsIn: groupBy(events, ({ to }) => to && parentOf(to)),
    byBlob: groupBy(events, ({ blob }) => blob),
    added: events.flatMap(({ from, to }) => (from === undefined && to) || []),
  };
  for (const { from = '', to } of events)
    for (let at = from; at !== ''; at = parentOf(at)) {
      if (!index.moves.has(at)) index.moves.set(at, []);
      index.moves.get(at)?.push([from, to]);
    }
  indexes.set(commit, index);
  return index;
}

/** What a commit did with the file at `path`, or with the files in the folder at `path`. */
export function movesOf(commit: Commit, path: string): Move[] {
  return indexOf(commit).moves.get(path) ?? [];
}

/** The old path of the file that a commit renamed to `path`. */
export function originIn(commit: Commit | undefined, path: string): string | undefined {
  return commit && indexOf(commit).arrivals.get(path)?.from;
}

/** `.ts` for `src/cart.test.ts`, and nothing for `Makefile`. */
export function extensionOf(path: string): string {
  return baseName(path).slice(stemOf(baseName(path)).length);
}

/** A few of `files` that have the extension of `path`. Those in its folder come first. */
export function filesLike(files: readonly string[], path: string): string[] {
  const extension = extensionOf(path);
  const alike = files.filter((file) => file.endsWith(extension));
  const near = alike.filter((file) => isInside(parentOf(path), file));
  return [...new Set([...near, ...alike])].slice(0, MOST_READ);
}

/** Whether over half of the files that `folder` holds today pass `test`. */
export function holdsMostly(
  source: Source,
  folder: string,
  test: (file: string) => boolean,
): boolean {
  const entries = findEntry(source, folder)?.kind === 'folder' ? entriesBelow(source, folder) : [];
  const files = entries.filter(({ kind }) => kind !== 'folder');
  return files.filter(({ path }) => test(path)).length * 2 > files.length;
}

/**
 * Whether a commit created `folder`, or brought most of the files that it holds today. An older
 * folder that only gained a few files is not another folder under a new name.
 */
export function isNewFolder(
  history: History,
  source: Source,
  commit: Commit,
  folder: string,
): boolean {
  if (commit.parent === undefined || !history.held(commit.parent, folder)) return true;
  return holdsMostly(source, folder, (file) => indexOf(commit).arrivals.has(file));
}

/** The files that a commit split `path` into. `to` is the file that git paired it with, if any. */
export function splitInto(history: History, commit: Commit, path: string, to?: string): string[] {
  const { added, departures } = indexOf(commit);
  if (departures.get(path)?.isExact) return [];
  const others = filesLike(added, path);
  if (others.length < (to === undefined ? 2 : 1)) return [];
  const read = (part: string): Buffer | undefined => history.read(commit.id, part);
  const whole = history.read(commit.parent ?? '', path);
  if (to !== undefined && !leavesRest(whole, read(to))) return [];
  history.inBulk(others.map((part) => () => read(part)));
  return partsOf(whole, to === undefined ? others : [to, ...others], read);
}

/** The folder that holds all the parts of a split file, if the same commit created it. */
export function folderOfParts(
  history: History,
  source: Source,
  commit: Commit,
  parts: readonly string[],
): Entry | undefined {
  const folder = only([...new Set(parts.map(parentOf))]);
  return folder && !history.held(commit.parent ?? '', folder)
    ? findEntry(source, folder)
    : undefined;
}
