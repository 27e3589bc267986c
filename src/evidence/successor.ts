import { composed } from '../base/bytes.js';
import { groupBy, lazy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import {
  baseName,
  childPath,
  hasExtension,
  isInside,
  parentOf,
  pathBelow,
  withoutExtension,
} from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import type { Commit, History } from '../repository/history.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { isAlike } from './contents.js';
import { folderOfParts, movesOf, originIn, splitInto } from './moves.js';
import { originOf } from './trace.js';
import { isCommonplace, isNear, isSameKind, spellingOf } from './near.js';

/** A missing entry for which git shows no rename. */
export interface Lost {
  /** Its path when it was last seen. */
  path: string;
  /** The folder that would hold it today. */
  folder: string;
  /** The commit that deleted it, if history knows it. */
  commit?: Commit;
  /** The layout shows it as a folder. */
  isFolder: boolean;
  /** The paths that the layout shows inside it, relative to it. */
  contents: readonly string[];
  /** If the folder that it is drawn under is missing too: an entry of the same name one level up. */
  outer?: Entry;
}

export interface Search {
  source: Source;
  history: History;
  /** All entries that could be a successor. */
  candidates: () => readonly Entry[];
  /** A subset of `candidates` that is cheaper to list, and still includes every free one. */
  likelyFree?: () => readonly Entry[];
  /** Whether an entry is free, which means that the layout has no line for it yet. */
  isFree: (entry: Entry | undefined) => entry is Entry;
  /** The layout is curated, so an entry without a line is not necessarily new. */
  isPartial: boolean;
}

/** With more candidates than this, none is a clear successor, so history is not asked about each. */
const MOST_CANDIDATES = 8;
/**
 * In a folder with more free entries than this, names are not compared one by one, which would be
 * slow.
 */
const MOST_COMPARED = 1000;

/**
 * Makes a function that lists the entries that may have replaced a lost one. It tries several rules
 * in turn, and the first that finds any entry decides. A successor is followed only if it is the
 * only candidate.
 */
export function successorFinder(
  search: Search,
): (lost: Lost) => { candidates: Entry[]; isSure: boolean } {
  const { source, history, isFree, isPartial } = search;
  const byName = lazy(() => groupBy(search.candidates(), ({ name }) => composed(name)));
  const freeNames = lazy(
    () =>
      new Set(
        (search.likelyFree ?? search.candidates)()
          .filter(isFree)
          .map(({ name }) => composed(name)),
      ),
  );
  const freeIn = memoize((folder: string) => {
    const all = entriesIn(source, folder)
      .filter(isFree)
      .map((entry) => ({ entry, ...spellingOf(entry.name, entry.kind === 'folder') }));
    return { all, byLetters: groupBy(all, ({ letters }) => letters) };
  });
  const eventsByFolder = memoize((commit: Commit) =>
    groupBy(
      commit.events.filter(({ from, to }) => !from || !to),
      ({ from, to }) => parentOf(from ?? to ?? ''),
    ),
  );

  function wasFolder({ isFolder, path, commit }: Lost): boolean {
    return commit ? movesOf(commit, path)[0]?.[0] !== path : isFolder || !hasExtension(path);
  }

  /**
   * Whether the entry was an identical copy of the lost file, with the same distinctive name in
   * another folder. If a duplicate is deleted, the line should name the copy that remains.
   */
  function wasCopy({ name, path, kind }: Entry, lost: Lost): boolean {
    const parent = lost.commit?.parent;
    if (!parent || kind !== 'file' || name !== baseName(lost.path) || isCommonplace(name))
      return false;
    const blob = history.blobAt?.(parent, path);
    return blob !== undefined && blob === history.blobAt?.(parent, lost.path);
  }

  /**
   * Whether the entry already existed while the lost one did, under its present path or an earlier
   * one. Then it is no successor.
   */
  function isSomethingElse(entry: Entry, lost: Lost): boolean {
    const { path, folder, commit } = lost;
    const parent = commit?.parent;
    if (parent === undefined || wasCopy(entry, lost)) return false;
    const origin = (): string | undefined =>
      entry.kind === 'folder'
        ? undefined
        : (originIn(commit, entry.path) ?? originOf(history, entry.path));
    const wasThere = (at: string | undefined): boolean =>
      at !== undefined && at !== path && history.held(parent, at);
    const isBeside = parentOf(entry.path) === folder;
    return (
      wasThere(entry.path) ||
      (isBeside && wasThere(childPath(parentOf(path), entry.name))) ||
      wasThere(origin())
    );
  }

  /**
   * Whether a file may have become a folder, or the reverse. Without history, `board.rs` may become
   * a `board/` that holds `.rs` files, but `build/` is not taken for `build.sh`.
   */
  function mayChangeKind(entry: Entry, lost: Lost): boolean {
    const { path, commit } = lost;
    if (commit || wasFolder(lost) === (entry.kind === 'folder')) return true;
    if (entry.kind !== 'folder') return !isCommonplace(entry.name) && !lost.isFolder;
    return entriesIn(source, entry.path).some(({ name }) =>
      name.endsWith(path.slice(withoutExtension(path).length)),
    );
  }

  /** The entries in the same folder that have a similar name, such as `hooks.ts` for `hooks.js`. */
  function withNearName(lost: Lost): Entry[] {
    const { all, byLetters } = freeIn(lost.folder);
    const name = baseName(lost.path);
    const spelling = spellingOf(name, wasFolder(lost));
    // A name with spaces that history never had may be a name and a note. An inexact match could drop
    // a word of that note.
    const isStrict = all.length > MOST_COMPARED || (!lost.commit && /\s/.test(name));
    const compared = isStrict ? (byLetters.get(spelling.letters) ?? []) : all;
    const near = compared
      .filter((other) => isNear(spelling, other))
      .map(({ entry }) => entry)
      .filter((entry) => mayChangeKind(entry, lost));
    const recased = near.filter((entry) => entry.name.toLowerCase() === name.toLowerCase());
    return recased.length > 0 ? recased : near;
  }

  /** The folders beside a lost folder that contain everything that was drawn inside it. */
  function holdingItsChildren({ contents, folder }: Lost): Entry[] {
    const folders = contents.length > 0 ? freeIn(folder).all.map(({ entry }) => entry) : [];
    return folders.filter(
      ({ kind, path }) =>
        kind === 'folder' && contents.every((one) => findEntry(source, one, path)),
    );
  }

  /**
   * The files that a commit added to a folder from which it deleted only the lost file, as when
   * `digest.ts` replaces `hash.ts`.
   */
  function inItsPlace(lost: Lost): Entry[] {
    const { path, commit } = lost;
    const events =
      commit && !wasFolder(lost) ? (eventsByFolder(commit).get(parentOf(path)) ?? []) : [];
    // Files with one stem, such as `app.js` and `app.js.map`, count as one deletion.
    const stemIn = (at: string): string => /^\.?[^.]*/.exec(baseName(at))?.[0] ?? '';
    const isAlone =
      events.length <= MOST_CANDIDATES &&
      events.every(({ from = path }) => stemIn(from) === stemIn(path));
    const added = (isAlone ? events : [])
      .flatMap(({ to }) => (to && findEntry(source, baseName(to), lost.folder)) || [])
      .filter(({ name }) => isSameKind(path, name));
    const endingOf = (at: string): string => baseName(at).slice(stemIn(at).length);
    const alike = added.filter(({ name }) => endingOf(name) === endingOf(path));
    return alike.length > 0 ? alike : added;
  }

  /**
   * For a file that was split: its parts, or the new folder that holds them all. For a folder: the
   * free folders beside it that received some of its files.
   */
  function itsParts(lost: Lost): Entry[] {
    const { path, commit } = lost;
    if (commit && wasFolder(lost))
      return freeIn(lost.folder).all.flatMap(({ entry }) =>
        movesOf(commit, path).some(([, to = '']) => isInside(entry.path, to)) ? entry : [],
      );
    const parts = commit ? splitInto(history, commit, path) : [];
    const folder = commit && folderOfParts(history, source, commit, parts);
    return folder ? [folder] : parts.flatMap((part) => findEntry(source, part) ?? []);
  }

  function sharesContents(entry: Entry, commit: string, path: string): boolean {
    const old = history.read(commit, path);
    return isAlike(
      old,
      ignoringUserError(() => source.read(entry, limits.configBytes)),
      0.25,
    );
  }

  /**
   * Whether an entry with the lost one's name, in another folder, is likely the same thing. A
   * distinctive name is enough if history has nothing to compare. Otherwise the two must share
   * contents, or belong to one commit.
   */
  function hasItsContents(entry: Entry, lost: Lost): boolean {
    const { path, commit } = lost;
    const isTelling = !isCommonplace(entry.name) || (!isPartial && !commit);
    if (entry.kind === 'folder') {
      const held = [
        ...(commit ? movesOf(commit, path).map(([from]) => pathBelow(path, from)) : []),
        ...lost.contents,
      ];
      if (held.length > 0) return held.some((below) => findEntry(source, below, entry.path));
      // A curated layout may leave out a whole branch of the tree, so a namesake there may be
      // unrelated.
      const [was, is] = [parentOf(path), parentOf(entry.path)];
      return isTelling && (!isPartial || was === is || isInside(was, is) || isInside(is, was));
    }
    if (commit?.parent === undefined) return isTelling;
    if (isTelling && commit.events.some(({ to }) => to === entry.path)) return true;
    return wasCopy(entry, lost) || sharesContents(entry, commit.parent, path);
  }

  /** The entries with the same name in other folders. */
  function namesakes(lost: Lost): Entry[] {
    const { path, commit } = lost;
    // `moves.rs`, drawn under a missing `old.rs`, may always have been its sibling.
    if (lost.outer && !commit) return [lost.outer];
    if (!freeNames().has(composed(baseName(path)))) return [];
    const isFolder = commit ? wasFolder(lost) : lost.isFolder;
    const named = (byName().get(composed(baseName(path))) ?? []).filter((entry) =>
      entry.kind === 'folder' ? !commit || isFolder : !isFolder,
    );
    if (named.length > MOST_CANDIDATES) return [];
    const rivals = named.filter((entry) => isFree(entry) && !isSomethingElse(entry, lost));
    const alike = rivals.filter((entry) => hasItsContents(entry, lost));
    return alike.length === 0 || isCommonplace(baseName(path)) ? alike : rivals;
  }

  /**
   * Whether a successor is proven. One that was found by its name is, if the commit that deleted
   * the old entry added it. Any other must share contents with the old entry.
   */
  function isSure(entry: Entry, { path, commit }: Lost, isByName: boolean): boolean {
    if (commit?.parent === undefined || splitInto(history, commit, path).includes(entry.path))
      return false;
    const cameAlong = commit.events.some(
      ({ to = '' }) => to === entry.path || isInside(entry.path, to),
    );
    if (cameAlong && isByName) return true;
    if (history.held(commit.parent, entry.path) || (entry.kind === 'folder' && cameAlong))
      return false;
    const [from = path] = movesOf(commit, path)[0] ?? [];
    const now = from === path ? entry : findEntry(source, pathBelow(path, from), entry.path);
    return now?.kind === 'file' && sharesContents(now, commit.parent, from);
  }

  return (lost) => {
    for (const rule of [withNearName, holdingItsChildren, namesakes, itsParts, inItsPlace]) {
      const free = rule(lost).filter(isFree);
      const candidates =
        free.length > MOST_CANDIDATES
          ? free
          : free.filter((entry) => !isSomethingElse(entry, lost));
      const [first, second] = candidates;
      const isByName = rule !== itsParts && rule !== inItsPlace;
      if (first) return { candidates, isSure: !second && isSure(first, lost, isByName) };
    }
    return { candidates: [], isSure: false };
  };
}
