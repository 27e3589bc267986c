import type { Problem } from '../base/problem.js';
import type { FileReport, Report } from '../base/report.js';
import { hasErrors } from '../base/user-error.js';
import type { Plan } from './plan.js';

/** As much of a plan as a run reports. */
export type Result = Pick<Plan, 'edits' | 'blocks' | 'problems' | 'leftStale'>;

/** A run that finds no block has checked nothing, and must not pass in silence. */
export function withBlocksRequired(plan: Plan, severity: Problem['severity']): Plan {
  if (plan.blocks > 0 || hasErrors(plan.problems)) return plan;
  const message =
    'Found no tree block in any scanned file. Add `<!-- tree -->` on a line of its own, or run `treekeeper init`.';
  return { ...plan, problems: [...plan.problems, { severity, message }] };
}

/** A plan as `--json` and the library give it. */
export function reportOf(
  { edits, blocks, problems, leftStale = false }: Result,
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
    changed: edits.length > 0 || leftStale,
    written: written && !hasErrors(problems) && edits.length > 0,
    blocks,
    files,
    problems,
  };
}
