import { baseName, childPath, foldersUpFrom, parentOf, stemOf } from '../base/paths.js';
import type { Commit, History } from '../repository/history.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { isAlike } from './contents.js';
import { FOLDER_WAS_SPLIT, folderDestination, isSplit, judgePairs } from './folder-step.js';
import { folderOfParts, indexOf, isNewFolder, movesOf, splitInto, type Step } from './moves.js';
import { isCommonplace } from './near.js';
import { doubtAboutPair, FILES_SHARE_BOILERPLATE, shareOnlyScaffolding } from './pairs.js';

// Where one commit took one file. Git's own pairing is checked first, since not every pair is a rename.

/** Where a commit took the files that it removed from `folder`, if they went to one new folder. */
function folderMove(history: History, source: Source, commit: Commit, folder: string): Step {
  const moves = movesOf(commit, folder);
  const to = folderDestination(folder, moves);
  if (to === undefined || to === folder || !isNewFolder(history, source, commit, to)) return {};
  const step = judgePairs(history, commit, folder, to);
  return step.to !== undefined && isSplit(to, moves) ? { to, doubt: FOLDER_WAS_SPLIT } : step;
}

/**
 * The step of a file whose pair proves nothing, such as an empty `__init__.py`. It moved if its
 * folder moved, and was deleted if its folder was. Otherwise git's pair is a guess, provided that it
 * keeps the file's folder or name.
 */
function stepWithFolder(
  history: History,
  source: Source,
  commit: Commit,
  path: string,
  { to, doubt }: Required<Pick<Step, 'to' | 'doubt'>>,
): Step {
  const folder = parentOf(path);
  const home = folderMove(history, source, commit, folder);
  const carried = childPath(home.to ?? '', baseName(path));
  if (home.to !== undefined && indexOf(commit).arrivals.has(carried))
    return { to: carried, doubt: home.doubt && doubt };
  const isFolderDeleted =
    !findEntry(source, folder) && movesOf(commit, folder).some(([, now]) => now === undefined);
  if (isFolderDeleted) return {};
  const folderNow = home.doubt === undefined ? (home.to ?? folder) : folder;
  const isRelated = parentOf(to) === folderNow || baseName(to) === baseName(path);
  return { to: isRelated ? to : undefined, doubt };
}

/** Whether a pair such as two `package.json` files only joins a deleted package to an unrelated new one. */
function isScaffoldingPair(commit: Commit, from: string, to: string): boolean {
  if (baseName(from) !== baseName(to) || !isCommonplace(baseName(from))) return false;
  const [folder, home] = [parentOf(from), parentOf(to)];
  const isNested = foldersUpFrom(folder).includes(home) || foldersUpFrom(home).includes(folder);
  return !isNested && shareOnlyScaffolding(commit, folder, home);
}

/** The file that a commit overwrote with the one at `path`, as `git mv -f` does. Git sees a deletion and an edit. */
function overwrittenBy(history: History, commit: Commit, path: string): string | undefined {
  const { id, parent = '', edits = [] } = commit;
  const event = indexOf(commit).departures.get(path);
  if (event?.isExact) return undefined;
  const stem = stemOf(baseName(path));
  // For example, `cart.ts` beside `cart-new.ts`.
  const hasShorterName = (other: string): boolean =>
    parentOf(other) === parentOf(path) && stem.includes(stemOf(baseName(other)));
  return edits.find((edit) => {
    if (edit.blob !== event?.blob && !hasShorterName(edit.path)) return false;
    const [old, now] = [history.read(parent, path), history.read(id, edit.path)];
    const replaced = history.read(parent, edit.path);
    return isAlike(old, now, 0.75) && (old?.equals(now ?? old) || !isAlike(replaced, now, 0.75));
  })?.path;
}

/** Where `commit` took the file at `path`. `to` is the file that git paired it with, if any. */
export function fileStep(
  history: History,
  source: Source,
  commit: Commit,
  path: string,
  to: string | undefined,
): Step {
  const overwritten = overwrittenBy(history, commit, path);
  if (overwritten !== undefined) return { to: overwritten };
  if (to !== undefined) {
    const doubt = doubtAboutPair(history, commit, path, to);
    if (doubt !== undefined) return stepWithFolder(history, source, commit, path, { to, doubt });
    if (isScaffoldingPair(commit, path, to)) return { doubt: FILES_SHARE_BOILERPLATE };
  }
  const files = splitInto(history, commit, path, to);
  if (files.length === 0) return { to };
  const split = {
    doubt: 'the file was split',
    parts: files.map((part) => ({ path: part, commit })),
  };
  const folder = to === undefined ? undefined : folderOfParts(history, source, commit, files);
  return folder ? { ...split, to: folder.path, files } : { ...split, to };
}
