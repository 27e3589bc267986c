import { commonest, groupBy, only } from '../base/collections.js';
import { baseName, childPath, isInside, parentOf, pathBelow, stemOf } from '../base/paths.js';
import type { Commit, FileEvent, History } from '../repository/history.js';
import { entriesBelow, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { isAlike, isTrivial, leavesRest, partsOf } from './contents.js';

// Where one commit took one path. Git pairs files by their contents, and not every pair is a rename.

export type Move = readonly [from: string, to: string | undefined];

interface Step {
  /** Absent if it was deleted. */
  to?: string;
  isProven: boolean;
}

/** Reading a file of history may cost a request. */
const MOST_READ = 8;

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

/** With over a third of its moved files elsewhere, `to` is only one part of a folder. */
export function isSplit(to: string, moves: readonly Move[]): boolean {
  const moved = moves.flatMap(([, now]) => now ?? []);
  return moved.filter((now) => !isInside(to, now)).length * 3 > moved.length;
}

interface Index {
  moves: Map<string, Move[]>;
  arrivals: Map<string | undefined, FileEvent>;
  departures: Map<string | undefined, FileEvent>;
  byBlob: Map<string | undefined, FileEvent[]>;
  added: string[];
}

const indexes = new WeakMap<Commit, Index>();

function indexOf(commit: Commit): Index {
  const known = indexes.get(commit);
  if (known) return known;
  const { events } = commit;
  const index: Index = {
    moves: new Map(),
    arrivals: new Map(events.map((event) => [event.to, event])),
    departures: new Map(events.map((event) => [event.from, event])),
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

/** What a commit did with the file at `path`, or with the files in the folder there. */
export function movesOf(commit: Commit, path: string): Move[] {
  return indexOf(commit).moves.get(path) ?? [];
}

export function originIn(commit: Commit | undefined, path: string): string | undefined {
  return commit && indexOf(commit).arrivals.get(path)?.from;
}

/** A few of the files that a commit added and that could hold what `path` held, the nearest first. */
function addedLike(commit: Commit, path: string): string[] {
  const extension = baseName(path).slice(stemOf(baseName(path)).length);
  const alike = indexOf(commit).added.filter((added) => added.endsWith(extension));
  const near = alike.filter((added) => isInside(parentOf(path), added));
  return [...new Set([...near, ...alike])].slice(0, MOST_READ);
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

/** Git pairs any two empty files, and picks any of several copies. */
function isWeakPair(history: History, commit: Commit, to: string): boolean {
  const { arrivals, byBlob } = indexOf(commit);
  const { blob, from = '' } = arrivals.get(to) ?? {};
  const copies = blob === undefined ? [] : (byBlob.get(blob) ?? []);
  // A copy that keeps its folder, or its name, has for rivals only those that share that.
  const kept = [parentOf, baseName].find((part) => part(from) === part(to));
  const shares = (path?: string): boolean =>
    !kept || (path !== undefined && kept(path) === kept(to));
  const rivals = copies.filter((copy) => shares(copy.from) || shares(copy.to));
  if (rivals.length > 1) return true;
  const bytes = history.read(commit.id, to);
  return bytes !== undefined && isTrivial(bytes);
}

function folderStep(history: History, source: Source, commit: Commit, folder: string): Step {
  const moves = movesOf(commit, folder);
  const to = folderDestination(folder, moves);
  if (to === undefined || to === folder || !isNewFolder(history, source, commit, to))
    return { isProven: true };
  const arrived = moves.flatMap(([, now = '']) => (isInside(to, now) ? now : []));
  const isSound = arrived.slice(0, MOST_READ).some((now) => !isWeakPair(history, commit, now));
  // With weak pairs alone, two or more that keep their names are no accident.
  const kept = moves.filter(([from, now]) => now === childPath(to, pathBelow(folder, from)));
  if (isSound || (kept.length > 1 && kept.length === moves.length))
    return { to, isProven: !isSplit(to, moves) };
  return arrived.length === moves.length ? { to, isProven: false } : { isProven: true };
}

/** A weak pair is proven only by the move of its folder, and goes with a folder that was deleted. */
function weakStep(history: History, source: Source, commit: Commit, [path, to = '']: Move): Step {
  const folder = parentOf(path);
  const isLeft = findEntry(source, folder) !== undefined;
  const home = folder === '' ? undefined : folderStep(history, source, commit, folder);
  const carried = childPath(home?.to ?? '', baseName(path));
  if (home?.to !== undefined && indexOf(commit).arrivals.has(carried))
    return { to: carried, isProven: home.isProven };
  const isRelated = parentOf(to) === (home?.to ?? folder) || baseName(to) === baseName(path);
  const mayHaveMoved = isLeft || movesOf(commit, folder).every(([, now]) => now !== undefined);
  return { to: mayHaveMoved && isRelated ? to : undefined, isProven: !mayHaveMoved };
}

/** The file that a commit overwrote with the one at `path`. To git, that is a deletion and an edit. */
function overwrittenBy(history: History, commit: Commit, path: string): string | undefined {
  const { id, parent = '', edits = [] } = commit;
  const event = indexOf(commit).departures.get(path);
  const stem = stemOf(baseName(path));
  const isNear = (other: string): boolean =>
    parentOf(other) === parentOf(path) && stem.includes(stemOf(baseName(other)));
  return edits.find((edit) => {
    if (event?.isExact || (edit.blob !== event?.blob && !isNear(edit.path))) return false;
    const [old, now] = [history.read(parent, path), history.read(id, edit.path)];
    const replaced = history.read(parent, edit.path);
    return isAlike(old, now, 0.75) && (old?.equals(now ?? old) || !isAlike(replaced, now, 0.75));
  })?.path;
}

/** The files that a commit split `path` into, `to` among them if git paired those two. */
export function splitInto(history: History, commit: Commit, path: string, to?: string): string[] {
  const others = addedLike(commit, path);
  if (others.length < (to === undefined ? 2 : 1) || indexOf(commit).departures.get(path)?.isExact)
    return [];
  const read = (part: string): Buffer | undefined => history.read(commit.id, part);
  const whole = history.read(commit.parent ?? '', path);
  if (to !== undefined && !leavesRest(whole, read(to))) return [];
  history.inBulk(others.map((part) => () => read(part)));
  return partsOf(whole, to === undefined ? others : [to, ...others], read);
}

/** The folder that a commit made of just these files. */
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

/** Where a commit took a path. With `isTrusting`, git's pairs stand as they are, and no file is read. */
export function stepOf(
  history: History,
  source: Source,
  commit: Commit,
  path: string,
  isTrusting: boolean,
): Step | undefined {
  const moves = movesOf(commit, path);
  const [move] = moves;
  if (!move) return undefined;
  const [from, to] = move;
  if (isTrusting)
    return { to: from === path ? to : folderDestination(path, moves), isProven: false };
  if (from !== path) return folderStep(history, source, commit, path);
  const overwritten = overwrittenBy(history, commit, path);
  if (overwritten !== undefined) return { to: overwritten, isProven: true };
  if (to === undefined) return { isProven: true };
  if (isWeakPair(history, commit, to)) return weakStep(history, source, commit, move);
  const parts = splitInto(history, commit, path, to);
  return {
    to: folderOfParts(history, source, commit, parts)?.path ?? to,
    isProven: parts.length === 0,
  };
}
