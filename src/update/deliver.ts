import { attempt, hasErrors, type Problem, startOf } from '../base/problem.js';
import { findEntry } from '../repository/lookup.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import { withoutHalfStaged } from './half-staged.js';
import type { Plan } from './plan.js';
import { writeFiles } from './write.js';

export type Mode = 'update' | 'dry-run' | 'check';

/**
 * Writes a plan's edits to the working copy, unless the plan has errors. The returned plan leaves
 * out the edits to files that are not on the disk.
 */
export function writePlan({ root, disk }: Pick<WorkingCopy, 'root' | 'disk'>, plan: Plan): Plan {
  if (hasErrors(plan.problems)) return plan;
  const problems: Problem[] = [...plan.problems];
  const edits = plan.edits.filter(({ path }) => {
    if (findEntry(disk, path)?.kind === 'file') return true;
    const message =
      'This file has a stale tree, but is not in the working copy. Restore it, or add it to the sparse checkout.';
    problems.push({ severity: 'warning', message, place: startOf(path) });
    return false;
  });
  attempt(problems, undefined, () => {
    writeFiles(root, edits);
  });
  return {
    ...plan,
    edits,
    problems,
    leftStale: plan.leftStale === true || edits.length < plan.edits.length,
  };
}

/** Carries out a plan for `update`, `update --dry-run` or `check`. Only `update` writes files. */
export function carryOut(plan: Plan, mode: Mode, workingCopy: WorkingCopy): Plan {
  const judged = withBlocksRequired(plan, mode === 'check' ? 'error' : 'warning');
  if (mode === 'check') return judged;
  const settled = withoutHalfStaged(judged, workingCopy);
  return mode === 'update' ? writePlan(workingCopy, settled) : settled;
}

/**
 * Adds a problem if the run found no block and checked no page for mentions, so that a run that
 * checked nothing does not pass silently.
 */
export function withBlocksRequired(plan: Plan, severity: Problem['severity']): Plan {
  if (plan.blocks > 0 || plan.pages || hasErrors(plan.problems)) return plan;
  const message =
    'Found no tree block in any scanned file. Add `<!-- tree -->` on a line of its own, or run `treekeeper init`.';
  return { ...plan, problems: [...plan.problems, { severity, message }] };
}
