import type { Options } from '../base/options.js';
import { baseName, foldersUpFrom } from '../base/paths.js';
import type { Problem } from '../base/problem.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import type { Selection } from '../select/selection.js';
import { namedPaths, wouldShow } from './untracked.js';

/**
 * `git ls-files --deleted` checks every tracked file. For a tree of few levels, checking only its
 * own folders is faster: for two levels of Linux, by 0.2 s.
 */
export function isShallow({ level }: Options): boolean {
  return level <= 3;
}

function isAllOnDisk(source: Source, disk: Source, folder: string, levels: number): boolean {
  return (source.list(folder) ?? []).every(
    ({ path, kind }) =>
      findEntry(disk, path) &&
      (kind !== 'folder' || levels === 1 || isAllOnDisk(source, disk, path, levels - 1)),
  );
}

/**
 * Warns about entries that trees still show because they were deleted without `git rm`. A curated
 * tree shows only the names that its author wrote, so `isWritten` says whether a name occurs in a
 * document.
 */
export function deletedWarnings(
  selections: readonly Selection[],
  workingCopy: WorkingCopy,
  isWritten: (name: string) => boolean = () => true,
): Problem[] {
  const { disk } = workingCopy;
  const isWhole = ({ source, root, options }: Selection): boolean =>
    isShallow(options) && isAllOnDisk(source, disk, root.path, options.level);
  if (selections.every(isWhole)) return [];
  const deleted = workingCopy.deleted();
  if (!deleted.list('')?.length) return [];
  const hasLine = (path: string): boolean =>
    foldersUpFrom(path.replace(/\/$/, '')).some(
      (at) => !findEntry(disk, at) && isWritten(baseName(at)),
    );
  const paths = selections.flatMap((selection) => {
    const { options } = selection;
    if (options.source === 'disk') return [];
    return options.curated
      ? wouldShow({ ...selection, options: { ...options, all: true } }, deleted, disk).filter(
          hasLine,
        )
      : wouldShow(selection, deleted, disk);
  });
  if (paths.length === 0) return [];
  const message = `Still shown because git tracks them, though they are gone from the disk: ${namedPaths(paths)}. Run \`git rm\` on them. If they were renamed, \`git add\` the new names too, so that their notes follow.`;
  return [{ severity: 'warning', message }];
}
