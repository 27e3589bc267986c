import type { StaleBlock } from '../blocks/update-block.js';
import type { Place, Problem } from '../base/problem.js';
import type { ChangeReport } from '../base/report.js';
import { counted } from '../base/phrases.js';
import { visibleName } from '../base/visible.js';
import type { Edit } from './plan.js';

// The sentences about a plan that the CLI, the Action and the plugin share.

/** `2 added, 1 moved`, or what else there is to say of a block. */
export function tally({ changes, curated, conflicted }: StaleBlock): string {
  const counts = (['added', 'removed', 'moved'] as const).flatMap((kind) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? `${count} ${kind}` : [];
  });
  if (conflicted) counts.unshift('merge conflict');
  return counts.join(', ') || (curated ? 'no entry changed' : 'drawn afresh');
}

/** `show` makes a path safe for where the line is going. */
export function describeChange(
  { kind, path, to }: ChangeReport,
  show: (path: string) => string = visibleName,
): string {
  return `${kind} ${show(path)}${to === undefined ? '' : ` to ${show(to)}`}`;
}

/** For each entry of a drawing that is gone, what to say at its line. */
export function missingEntries({ place, changes }: StaleBlock): Required<Problem>[] {
  return changes.flatMap(({ path, to, line }) => {
    if (line === undefined) return [];
    const message = `${visibleName(path)} does not exist${to === undefined ? '' : `; it is now ${visibleName(to)}`}`;
    return { severity: 'error', message, place: { ...place, line } };
  });
}

export function describePlace(
  { file, line, column }: Place,
  showPath: (path: string) => string = String,
): string {
  return `${visibleName(showPath(file))}:${line}:${column}`;
}

export function describeProblem(
  { severity, message, place }: Problem,
  showPath: (path: string) => string = String,
): string {
  const where = place ? `${describePlace(place, showPath)}: ` : '';
  return `${where}${severity}: ${visibleName(message)}`;
}

export function countStale(edits: readonly Edit[]): string {
  return `${counted(edits.flatMap(({ blocks }) => blocks).length, 'tree')} in ${counted(edits.length, 'file')}`;
}
