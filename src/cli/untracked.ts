import { shownPath } from '../layout/changes.js';
import type { Plan } from '../update/plan.js';
import { DEFAULTS } from '../base/options.js';
import type { StaleBlock } from '../blocks/update-block.js';
import type { Problem } from '../base/problem.js';
import { visitNodes } from '../select/node.js';
import { selectTree } from '../select/select.js';
import type { Selection } from '../select/selection.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import { abridged, quoted } from '../base/phrases.js';
import { startOf, unlessRefused } from '../base/user-error.js';

const MOST_NAMED = 10;

/** The entries that a tree would show too if it were drawn from `more`. */
function wouldShow(selection: Selection, more: Source): string[] {
  const { options, source } = selection;
  if (options.source === 'disk' || options.untracked || (options.curated && !options.complete))
    return [];
  const paths: string[] = [];
  const filters = { ...options, fileLimit: 0, condense: false };
  visitNodes(
    selectTree({ ...selection, source: more, options: filters, info: undefined }),
    ({ entry, children }) => {
      if (children.length === 0 && !findEntry(source, entry.path)) paths.push(shownPath(entry));
    },
  );
  return paths;
}

/** Up to this depth, reading the folders that a tree shows is much quicker than git's search of all. */
const SHALLOW = 2;

/** Whether a look at the disk already proves that `untrackedWarnings` would have nothing to say. */
export function showsNothingUntracked(
  { selections, settingsFiles, edits }: Plan,
  workingCopy: WorkingCopy,
): boolean {
  const { source: index } = workingCopy.treeSource(DEFAULTS);
  const isSettled = (selection: Selection): boolean =>
    selection.options.level <= SHALLOW &&
    unlessRefused(() => wouldShow(selection, workingCopy.disk))?.length === 0;
  return (
    settingsFiles.every((file) => findEntry(index, file)) &&
    !edits.some(({ blocks }) => blocks.some(({ curated }) => curated)) &&
    selections.every(isSettled)
  );
}

/** Warns where untracked files make this working copy's trees differ from what the user may expect. */
export function untrackedWarnings(
  { selections, settingsFiles }: Pick<Plan, 'selections' | 'settingsFiles'>,
  stale: readonly StaleBlock[],
  untracked: Source,
): Problem[] {
  if (!untracked.list('')?.length) return [];
  const message =
    'This file applies here, but git does not track it, so other checkouts draw other trees. Run `git add` on it.';
  const warnings = settingsFiles
    .filter((file) => findEntry(untracked, file))
    .map((file): Problem => ({ severity: 'warning', message, place: startOf(file) }));

  const removed = stale.flatMap(({ curated, changes }) => (curated ? changes : []));
  const paths = new Set([
    ...selections.flatMap(
      (selection) => unlessRefused(() => wouldShow(selection, untracked)) ?? [],
    ),
    ...removed
      .filter(
        ({ kind, path }) => kind === 'removed' && findEntry(untracked, path.replace(/\/$/, '')),
      )
      .map(({ path }) => path),
  ]);
  if (paths.size === 0) return warnings;
  const named = abridged([...paths], MOST_NAMED, quoted).join(', ');
  return [
    ...warnings,
    {
      severity: 'warning',
      message: `Left out because they are untracked: ${named}. Run \`git add\` on them, or pass \`--untracked\`.`,
    },
  ];
}
