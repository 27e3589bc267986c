import { hasErrors } from '../base/problem.js';
import type { FileReport, Report } from '../base/report.js';
import type { Plan } from './plan.js';

/** As much of a plan as a run reports. */
export type Result = Pick<Plan, 'edits' | 'blocks' | 'problems' | 'leftStale'> &
  Partial<Pick<Plan, 'unchecked' | 'pages'>>;

/** A plan as `--json` and the library give it. */
export function reportOf(
  { edits, blocks, problems, leftStale = false, unchecked = [] }: Result,
  written: boolean,
): Report {
  const files = edits.map(({ path, blocks: stale }): FileReport => {
    const mentions = stale.flatMap(({ mention: text, place, splice, changes }) =>
      text ? changes.map((change) => ({ place, text, newText: splice.text, ...change })) : [],
    );
    return {
      path,
      blocks: stale.flatMap(({ mention, place, changes, dropped }) =>
        mention ? [] : { line: place.line, changes, droppedNotes: dropped },
      ),
      ...(mentions.length > 0 && { mentions }),
    };
  });
  return {
    changed: edits.length > 0 || leftStale,
    written: written && !hasErrors(problems) && edits.length > 0,
    blocks,
    files,
    unchecked,
    problems,
  };
}
