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

export function namedPaths(paths: readonly string[]): string {
  return abridged([...new Set(paths)], MOST_NAMED, quoted).join(', ');
}

/** The entries that a tree would show if it were drawn from `files`, and that `other` lacks. */
export function wouldShow(selection: Selection, files: Source, other: Source): string[] {
  const paths: string[] = [];
  const options = { ...selection.options, fileLimit: 0, condense: false };
  const tree = unlessRefused(() =>
    selectTree({ ...selection, source: files, options, info: undefined }),
  );
  if (tree)
    visitNodes(tree, ({ entry, children }) => {
      if (children.length === 0 && !findEntry(other, entry.path)) paths.push(shownPath(entry));
    });
  return paths;
}

function leavesOutUntracked({ options }: Selection): boolean {
  return options.source !== 'disk' && !options.untracked && (!options.curated || options.complete);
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
  const paths = [
    ...selections
      .filter(leavesOutUntracked)
      .flatMap((selection) => wouldShow(selection, untracked, selection.source)),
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
