import { hasErrors } from '../base/problem.js';
import type { FileReport, Report } from '../base/report.js';
import type { Plan } from './plan.js';

/** As much of a plan as a run reports. */
export type Result = Pick<Plan, 'edits' | 'blocks' | 'problems' | 'leftStale'> &
  Partial<Pick<Plan, 'unchecked'>>;

/** A plan as `--json` and the library give it. */
export function reportOf(
  { edits, blocks, problems, leftStale = false, unchecked = [] }: Result,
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
    unchecked,
    problems,
  };
}
