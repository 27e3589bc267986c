import { foldersUpFrom, isInside } from '../base/paths.js';
import { abridged, quoted } from '../base/phrases.js';
import { type Problem, startOf, ignoringUserError } from '../base/problem.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { shownPath } from '../layout/changes.js';
import { wantedTest } from '../layout/growing/wanted.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { selectTree } from '../select/select.js';
import { type Selection, visitNodes } from '../select/selection.js';
import type { Plan } from '../update/plan.js';

const MOST_NAMED = 10;

export function namedPaths(paths: readonly string[]): string {
  return abridged([...new Set(paths)], MOST_NAMED, quoted).join(', ');
}

/**
 * The entries that a tree would show if it were drawn from `files`, except those that `other` has
 * too.
 */
export function wouldShow(selection: Selection, files: Source, other: Source): string[] {
  const paths: string[] = [];
  const options = { ...selection.options, fileLimit: 0, condense: false };
  const tree = ignoringUserError(() =>
    selectTree({ ...selection, source: files, options, info: undefined }),
  );
  if (tree)
    visitNodes(tree, ({ entry, children }) => {
      if (children.length === 0 && !findEntry(other, entry.path)) paths.push(shownPath(entry));
    });
  return paths;
}

/** The untracked entries that a tree would gain with `git add`. */
function leftOutOf(selection: Selection, untracked: Source): string[] {
  const { source, options } = selection;
  const isFixed = options.curated && !options.complete && options.completeFor.length === 0;
  if (options.source === 'disk' || options.untracked || isFixed) return [];
  const paths = wouldShow(selection, untracked, source);
  const isWanted = wantedTest(selection);
  const isNew = (at: string): boolean => {
    const entry = !findEntry(source, at) && findEntry(untracked, at);
    return !!entry && isInside(selection.root.path, at) && isWanted(entry);
  };
  return options.curated
    ? paths.filter((path) => foldersUpFrom(path.replace(/\/$/, '')).some(isNew))
    : paths;
}

/** Warns about untracked settings files, and about untracked files that a tree leaves out. */
export function untrackedWarnings(
  { selections, settingsFiles }: Pick<Plan, 'selections' | 'settingsFiles'>,
  stale: readonly StaleBlock[],
  untracked: Source,
): Problem[] {
  if (!untracked.list('')?.length) return [];
  const message =
    'This file applies here, but git does not track it, so other checkouts will draw different trees. Run `git add` on it.';
  const warnings = settingsFiles
    .filter((file) => findEntry(untracked, file))
    .map((file): Problem => ({ severity: 'warning', message, place: startOf(file) }));

  const removed = stale.flatMap(({ curated, changes }) => (curated ? changes : []));
  const paths = [
    ...selections.flatMap((selection) => leftOutOf(selection, untracked)),
    ...removed
      .filter(
        ({ kind, path }) => kind === 'removed' && findEntry(untracked, path.replace(/\/$/, '')),
      )
      .map(({ path }) => path),
  ];
  if (paths.length === 0) return warnings;
  return [
    ...warnings,
    {
      severity: 'warning',
      message: `Left out because they are untracked: ${namedPaths(paths)}. Run \`git add\` on them, or pass \`--untracked\`.`,
    },
  ];
}
