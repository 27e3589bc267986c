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
import { unlessRefused } from '../base/problem.js';
import type { Commit, History } from '../repository/history.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { isAlike } from './contents.js';
import { folderOfParts, movesOf, originIn, splitInto } from './moves.js';
import { originOf } from './trace.js';
import { isCommonplace, isNear, isSameKind, spellingOf } from './near.js';

/** An entry that is gone, and that history does not lead to. */
export interface Lost {
  /** Its path when it was last seen. */
  path: string;
  /** Where it would be today. */
  folder: string;
  /** The commit that deleted it, if history knows it. */
  commit?: Commit;
  /** Whoever wrote it down took it for a folder, and named these paths in it. */
  isFolder: boolean;
  contents: readonly string[];
  /** Its namesake beside the folder that it was written under, if that folder is gone too. */
  outer?: Entry;
}

export interface Search {
  source: Source;
  history: History;
  /** The entries that a name may lead to. */
  candidates: () => readonly Entry[];
  /** A part of them that holds all the free ones, if that costs less to list. */
  likelyFree?: () => readonly Entry[];
  /** Whether an entry has no line of its own. */
  isFree: (entry: Entry | undefined) => entry is Entry;
  /** The layout leaves entries out, so one that it lacks may have been there all along. */
  isPartial: boolean;
}

/** Among more candidates than this none is plain, and history is not asked about each. */
const MOST_CANDIDATES = 8;
/** Comparing each lost name with each name of a larger folder would stall a run. */
const MOST_COMPARED = 1000;

/** Makes a function that lists what may have succeeded a lost entry. Only a list of one is an answer. */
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

  /** Of two copies under one telling name, the one that stays is what both stood for. */
  function wasCopy({ name, path, kind }: Entry, lost: Lost): boolean {
    const parent = lost.commit?.parent;
    if (!parent || kind !== 'file' || name !== baseName(lost.path) || isCommonplace(name))
      return false;
    const blob = history.blobAt?.(parent, path);
    return blob !== undefined && blob === history.blobAt?.(parent, lost.path);
  }

  /** The entry lived beside the lost one, under this path or another. */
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

  /** Without history, `build/` beside `build.sh` and `config.json` beside `config/` are two things. */
  function mayChangeKind(entry: Entry, lost: Lost): boolean {
    const { path, commit } = lost;
    if (commit || wasFolder(lost) === (entry.kind === 'folder')) return true;
    if (entry.kind !== 'folder') return !isCommonplace(entry.name) && !lost.isFolder;
    return entriesIn(source, entry.path).some(({ name }) =>
      name.endsWith(path.slice(withoutExtension(path).length)),
    );
  }

  function withNearName(lost: Lost): Entry[] {
    const { all, byLetters } = freeIn(lost.folder);
    const name = baseName(lost.path);
    const spelling = spellingOf(name, wasFolder(lost));
    // Words that history does not know as a name may be a person's, and none of them may be dropped.
    const isStrict = all.length > MOST_COMPARED || (!lost.commit && /\s/.test(name));
    const compared = isStrict ? (byLetters.get(spelling.letters) ?? []) : all;
    const near = compared
      .filter((other) => isNear(spelling, other))
      .map(({ entry }) => entry)
      .filter((entry) => mayChangeKind(entry, lost));
    const recased = near.filter((entry) => entry.name.toLowerCase() === name.toLowerCase());
    return recased.length > 0 ? recased : near;
  }

  function holdingItsChildren({ contents, folder }: Lost): Entry[] {
    const folders = contents.length > 0 ? freeIn(folder).all.map(({ entry }) => entry) : [];
    return folders.filter(
      ({ kind, path }) =>
        kind === 'folder' && contents.every((one) => findEntry(source, one, path)),
    );
  }

  function inItsPlace(lost: Lost): Entry[] {
    const { path, commit } = lost;
    const events =
      commit && !wasFolder(lost) ? (eventsByFolder(commit).get(parentOf(path)) ?? []) : [];
    // Files of one stem, such as a script and its source map, leave as one.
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

  /** The parts of a file that was split, or the new folder that they make up. For a folder, the new one beside it that took some of its files. */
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
      unlessRefused(() => source.read(entry, limits.configBytes)),
      0.25,
    );
  }

  /** A name alone is enough unless it is commonplace, or the contents are known and share nothing. */
  function hasItsContents(entry: Entry, lost: Lost): boolean {
    const { path, commit } = lost;
    const isTelling = !isCommonplace(entry.name) || (!isPartial && !commit);
    if (entry.kind === 'folder') {
      const held = [
        ...(commit ? movesOf(commit, path).map(([from]) => pathBelow(path, from)) : []),
        ...lost.contents,
      ];
      if (held.length > 0) return held.some((below) => findEntry(source, below, entry.path));
      // A folder in another branch, which a partial layout need not show, may be any other.
      const [was, is] = [parentOf(path), parentOf(entry.path)];
      return isTelling && (!isPartial || was === is || isInside(was, is) || isInside(is, was));
    }
    if (commit?.parent === undefined) return isTelling;
    if (isTelling && commit.events.some(({ to }) => to === entry.path)) return true;
    return wasCopy(entry, lost) || sharesContents(entry, commit.parent, path);
  }

  function namesakes(lost: Lost): Entry[] {
    const { path, commit } = lost;
    // What is drawn under a name that is gone may have stood beside it all the time.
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

  /** A like name proves a successor that came with the deletion. Any other must share its contents. */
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
