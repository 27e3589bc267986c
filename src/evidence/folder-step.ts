import { commonest, groupBy } from '../base/collections.js';
import { childPath, isInside, parentOf, pathBelow } from '../base/paths.js';
import type { Commit, History } from '../repository/history.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import {
  holdsMostly,
  indexOf,
  isNewFolder,
  MOST_READ,
  type Move,
  movesOf,
  type Part,
  type Step,
} from './moves.js';
import { doubtAboutPair, shareOnlyScaffolding } from './pairs.js';

// Git knows only files, so where a folder went is worked out from where its files went.

export const FOLDER_WAS_SPLIT = 'the folder was split';

/** How many earlier commits are searched for files that left a folder before its last ones did. */
const MOST_EARLIER_COMMITS = 8;

/** A file that a commit moved out of a folder. */
export interface Exit {
  from: string;
  to: string;
  commit: Commit;
}

/** The new path of `folder` that one file's move implies: `lib` for `src/ui/a.ts` to `lib/ui/b.ts`. */
function impliedFolder(folder: string, from: string, to: string): string | undefined {
  const subfolder = parentOf(pathBelow(folder, from));
  const home = parentOf(to);
  if (subfolder === '') return home;
  if (home === subfolder) return '';
  return home.endsWith(`/${subfolder}`) ? home.slice(0, -subfolder.length - 1) : undefined;
}

/** The folder that at least half of the files went to, each in the same subfolder as before. */
export function folderDestination(folder: string, moves: readonly Move[]): string | undefined {
  const votes = moves.flatMap(([from, to]) =>
    to === undefined ? [] : (impliedFolder(folder, from, to) ?? []),
  );
  const winner = commonest(votes);
  return winner && votes.filter((vote) => vote === winner).length * 2 >= moves.length
    ? winner
    : undefined;
}

/** Whether over a third of the files that moved went somewhere other than `to`. */
export function isSplit(to: string, moves: readonly Move[]): boolean {
  const moved = moves.flatMap(([, now]) => now ?? []);
  return moved.filter((now) => !isInside(to, now)).length * 3 > moved.length;
}

export function exitsIn(commit: Commit, folder: string): Exit[] {
  return movesOf(commit, folder).flatMap(([from, to]) =>
    to === undefined || isInside(folder, to) ? [] : { from, to, commit },
  );
}

/** The part of a split folder that a file went to. A file that went to the root is a part by itself. */
function homeOf(folder: string, { from, to }: Exit): string {
  const implied = impliedFolder(folder, from, to);
  return (implied === '' ? undefined : implied) ?? (parentOf(to) || to);
}

/** The folders that received the files, the largest share first. `exits` has the newest first. */
export function partsOfFolder(folder: string, exits: readonly Exit[]): Part[] {
  return [...groupBy(exits, (exit) => homeOf(folder, exit))]
    .sort(([, one], [, other]) => other.length - one.length)
    .map(([path, own]) => {
      const [{ commit, to: first }] = own;
      const files = own.flatMap((exit) => (exit.commit === commit ? exit.to : []));
      return { path, commit, files: first === path ? undefined : files };
    });
}

/** The files that moved out of `folder` in the commits before `last`, the newest first. */
function earlierExits(history: History, last: Commit, folder: string): Exit[] {
  const refs = (history.changesTo?.(folder, 'earlier removals', last) ?? []).slice(
    0,
    MOST_EARLIER_COMMITS,
  );
  history.inBulk(refs.map(({ load }) => load));
  const exits: Exit[][] = [];
  for (const { id, load } of refs) {
    const commit = load();
    if (!commit || movesOf(commit, folder).length === 0) continue;
    // If that commit left no such folder, it removed an older folder of the same name.
    if (!history.held(id, folder)) break;
    exits.push(exitsIn(commit, folder));
  }
  return exits.flat();
}

/** Whether git's pairs show that the files of `folder` went to `to`. The step is empty if they were only deleted. */
export function judgePairs(history: History, commit: Commit, folder: string, to: string): Step {
  if (shareOnlyScaffolding(commit, folder, to))
    return { doubt: 'the old and the new folder share only boilerplate' };
  const moves = movesOf(commit, folder);
  const arrived = exitsIn(commit, folder).filter((exit) => isInside(to, exit.to));
  const doubtAbout = (exit: Exit): string | undefined =>
    doubtAboutPair(history, commit, exit.from, exit.to);
  if (arrived.slice(0, MOST_READ).some((exit) => !doubtAbout(exit))) return { to };
  // Each pair alone proves nothing, but it is no accident if several files all keep their names.
  const areNamesKept = moves.every(([from, now]) => now === childPath(to, pathBelow(folder, from)));
  if (areNamesKept && moves.length > 1) return { to };
  const [first] = arrived;
  return first && arrived.length === moves.length ? { to, doubt: doubtAbout(first) } : {};
}

/** Whether `to` received at least half of the files that left a folder, and more than any other part. */
function isMainPart(folder: string, to: string, exits: readonly Exit[]): boolean {
  const others = exits.filter((exit) => !isInside(to, exit.to));
  const count = exits.length - others.length;
  const rivals = [...groupBy(others, (exit) => homeOf(folder, exit)).values()];
  return count >= others.length && rivals.every(({ length }) => length < count);
}

/** Whether the commit moved at least as many files from elsewhere in among `files`. */
function isMerged(commit: Commit, folder: string, files: readonly string[]): boolean {
  const strangers = [...new Set(files.map(parentOf))]
    .flatMap((home) => indexOf(commit).arrivalsIn.get(home) ?? [])
    .filter(({ from }) => from !== undefined && !isInside(folder, from));
  return strangers.length >= Math.max(2, files.length);
}

/**
 * The step of a folder that has no new name. That is proven if its files joined folders that were
 * there before. If one of those may be new, a person could regard it as the old folder.
 */
function withoutNewName(
  history: History,
  source: Source,
  folder: string,
  exits: readonly Exit[],
): Step {
  const parts = partsOfFolder(folder, exits);
  const mayBeNew = ({ path, commit, files }: Part): boolean =>
    files !== undefined &&
    (!findEntry(source, path) ||
      movesOf(commit, path).some(([from]) => !isInside(folder, from)) ||
      isNewFolder(history, source, commit, path));
  if (!parts.slice(0, MOST_READ).some(mayBeNew)) return { parts };
  const doubt = parts.length > 1 ? FOLDER_WAS_SPLIT : 'the folder was merged into another';
  return { parts, doubt };
}

/** Where the folder went that `commit` took the last files from. */
export function folderStep(history: History, source: Source, commit: Commit, folder: string): Step {
  const moves = movesOf(commit, folder);
  const lastExits = exitsIn(commit, folder);
  // Most of its files were deleted.
  if (lastExits.length * 2 < moves.length) return {};
  const to = folderDestination(folder, moves);
  const paired = to === undefined ? undefined : judgePairs(history, commit, folder, to);
  if (paired && paired.to === undefined) return paired;

  const exits = [...lastExits, ...earlierExits(history, commit, folder)];
  if (to === undefined) return withoutNewName(history, source, folder, exits);
  const files = lastExits.flatMap((exit) => (isInside(to, exit.to) ? exit.to : []));
  const own = new Set(exits.flatMap((exit) => (isInside(to, exit.to) ? exit.to : [])));
  const isMostlyOwn = (): boolean => holdsMostly(source, to, (file) => own.has(file));
  const parts = partsOfFolder(folder, exits);

  if (isInside(to, folder)) {
    // The parent is a fair guess only if it holds little else, as when `src/app/` was all of `src/`.
    const doubt = 'the folder was dissolved into its parent';
    if (isMostlyOwn()) return { to, files, parts, doubt };
    const step = withoutNewName(history, source, folder, exits);
    return step.doubt === undefined ? step : { parts, doubt };
  }
  if (
    !isMainPart(folder, to, exits) ||
    !(isNewFolder(history, source, commit, to) || isMostlyOwn())
  )
    return withoutNewName(history, source, folder, exits);
  const allMoves = exits.map((exit): Move => [exit.from, exit.to]);
  if (isSplit(to, allMoves)) return { to, files, parts, doubt: FOLDER_WAS_SPLIT };
  if (isMerged(commit, folder, files))
    return { to, files, doubt: 'the folder was merged with another' };
  return { to, files, doubt: paired?.doubt };
}
