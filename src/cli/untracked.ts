import { abridged, quoted } from '../base/phrases.js';
import { type Problem, startOf, unlessRefused } from '../base/problem.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { shownPath } from '../layout/changes.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { selectTree } from '../select/select.js';
import { type Selection, visitNodes } from '../select/selection.js';
import type { Plan } from '../update/plan.js';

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
