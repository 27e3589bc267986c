import { baseName, childPath, isInside, parentOf, pathBelow } from '../base/paths.js';
import type { Commit, History } from '../repository/history.js';
import { headerLength, isAlike, isTrivial } from './contents.js';
import { extensionOf, indexOf, movesOf } from './moves.js';
import { isCommonplace, isNear, spellingOf } from './near.js';

// Git reports a rename when a deleted file and an added one have similar contents. These tests find
// the pairs whose similarity says nothing about what the files are.

export const FILES_SHARE_BOILERPLATE = 'the two files share only boilerplate';

/** Whether the commit has other files with the same contents, which git could as well have paired. */
function hasRivalCopy(commit: Commit, from: string, to: string): boolean {
  const { arrivals, byBlob } = indexOf(commit);
  const blob = arrivals.get(to)?.blob;
  const copies = blob === undefined ? [] : (byBlob.get(blob) ?? []);
  // If the pair kept its folder or its name, only copies with that folder or name compete with it.
  const kept = [parentOf, baseName].find((part) => part(from) === part(to));
  const competes = (path?: string): boolean =>
    !kept || (path !== undefined && kept(path) === kept(to));
  return copies.filter((copy) => competes(copy.from) || competes(copy.to)).length > 1;
}

/** Whether two files are similar only in their leading comments, such as a licence above one line of code. */
function shareOnlyHeader(history: History, commit: Commit, from: string, to: string): boolean {
  const now = history.read(commit.id, to);
  if (!now || headerLength(now) * 3 < now.length) return false;
  const [oldName, newName] = [baseName(from), baseName(to)];
  // Every `__init__.py` of a project may hold the licence and nothing else.
  if (indexOf(commit).arrivals.get(to)?.isExact)
    return (
      oldName === newName && isCommonplace(oldName) && isTrivial(now.subarray(headerLength(now)))
    );
  const isNameKept = isNear(spellingOf(oldName, false), spellingOf(newName, false));
  if (isNameKept && !isCommonplace(oldName)) return false;
  const old = history.read(commit.parent ?? '', from);
  return old !== undefined && !isAlike(old, now, 0.25);
}

/** Why git's pairing of two files does not prove a rename; nothing if it does. */
export function doubtAboutPair(
  history: History,
  commit: Commit,
  from: string,
  to: string,
): string | undefined {
  if (hasRivalCopy(commit, from, to)) return 'git picked one of several identical files';
  const bytes = history.read(commit.id, to);
  if (bytes && isTrivial(bytes))
    return `git paired two ${bytes.length === 0 ? 'empty' : 'nearly empty'} files`;
  return shareOnlyHeader(history, commit, from, to) ? FILES_SHARE_BOILERPLATE : undefined;
}

/**
 * Whether a commit deleted one folder and filled another, and git paired only files that any such
 * folder has. For example, `package.json` and `tsconfig.json` were paired, but `login.ts` was
 * deleted and `plot.ts` is new. An `index.ts` beside `login.ts` is source code, so its pair counts.
 */
export function shareOnlyScaffolding(commit: Commit, folder: string, to: string): boolean {
  const { arrivals, added } = indexOf(commit);
  const isOwn = (path: string): boolean => !isCommonplace(baseName(path));
  const moves = movesOf(commit, folder);
  const ownExtensions = new Set(moves.flatMap(([from]) => (isOwn(from) ? extensionOf(from) : [])));
  const content = moves.filter(([from]) => ownExtensions.has(extensionOf(from)));
  // A file that was rewritten on the way still arrives under its old name.
  const hasArrived = content.some(
    ([from, now = '']) =>
      isInside(to, now) || (isOwn(from) && arrivals.has(childPath(to, pathBelow(folder, from)))),
  );
  return (
    content.length > 0 && !hasArrived && added.some((file) => isInside(to, file) && isOwn(file))
  );
}
