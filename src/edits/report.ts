import type { ChangeReport, FileReport, Report } from '../report.js';
import { counted } from '../text/phrases.js';
import { visibleName } from '../format/names.js';
import type { Place, Problem } from '../problem.js';
import { hasErrors } from '../user-error.js';
import type { Edit, Plan } from './plan.js';

/** `2 added, 1 moved`, or what else there is to say of a block. */
export function tally(changes: readonly ChangeReport[]): string {
  const counts = (['added', 'removed', 'moved'] as const).flatMap((kind) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? `${count} ${kind}` : [];
  });
  return counts.join(', ') || 'drawn afresh';
}

/** `show` makes a path safe for where the line is going. */
export function describeChange(
  { kind, path, to }: ChangeReport,
  show: (path: string) => string = visibleName,
): string {
  return `${kind} ${show(path)}${to === undefined ? '' : ` to ${show(to)}`}`;
}

/** What `check` says at the line of a curated entry that is gone. */
export function describeMissing({ path, to }: ChangeReport): string {
  return `${visibleName(path)} does not exist${to === undefined ? '' : `; it is now ${visibleName(to)}`}`;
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

/** A run that finds no block has checked nothing, and must not pass in silence. */
export function withBlocksRequired(plan: Plan, severity: Problem['severity']): Plan {
  if (plan.blocks > 0 || hasErrors(plan.problems)) return plan;
  const message =
    'Found no tree block in any scanned file. Add `<!-- tree -->` on a line of its own, or run `treekeeper init`.';
  return { ...plan, problems: [...plan.problems, { severity, message }] };
}

/** A plan as `--json` and the library give it. */
export function reportOf(
  { edits, blocks, problems }: Pick<Plan, 'edits' | 'blocks' | 'problems'>,
  written: boolean,
): Report {
  const files = edits.map(({ path, blocks: stale }): FileReport => ({
    path,
    blocks: stale.map(({ place, changes, dropped }) => ({
      line: place.line,
      changes,
      droppedNotes: dropped,
    })),
  }));
  return {
    changed: edits.length > 0,
    written: written && !hasErrors(problems) && edits.length > 0,
    blocks,
    files,
    problems,
  };
}
