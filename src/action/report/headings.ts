import { countStale } from '../../update/describe.js';
import type { Edit, Plan } from '../../update/plan.js';
import { isSuggestion } from '../../update/report.js';

// The headings of the comment, the job summary and the bot's pull request.

const PATHS = 'Paths in the docs';

export function hasTrees(edits: readonly Edit[]): boolean {
  return edits.some(({ blocks }) => blocks.some(({ mention }) => mention === undefined));
}

function subjectOf(trees: boolean, paths: boolean): string {
  if (!trees) return PATHS;
  return paths ? 'Directory trees and paths' : 'Directory trees';
}

/** What these edits change: "Directory trees", "Paths in the docs" or "Directory trees and paths". */
export function subjectOfEdits(edits: readonly Edit[]): string {
  const hasPaths = edits.some(({ blocks }) => blocks.some(({ mention }) => mention !== undefined));
  return subjectOf(hasTrees(edits), hasPaths);
}

/** Names the worst of what is wrong in `plan`, given that `edits` are still to be made. */
export function statusHeading(plan: Plan, edits: readonly Edit[]): string {
  const { deadMentions, inherited = 0, blocks, pages = 0 } = plan;
  if (!deadMentions.every(isSuggestion))
    return hasTrees(edits)
      ? 'Directory trees are stale, and paths are broken'
      : `${PATHS} are broken`;
  if (edits.length > 0) return `${subjectOfEdits(edits)} are stale`;
  if (plan.leftStale) return 'Some pages are left stale';
  if (deadMentions.length > 0) return `${PATHS} may be stale`;
  if (inherited > 0) return 'This change breaks nothing in the docs';
  return `${subjectOf(blocks > 0 || pages === 0, pages > 0)} are up to date`;
}

/** The heading after `edits` were written, committed or proposed. */
export function deliveredHeading({ deadMentions }: Plan, edits: readonly Edit[]): string {
  const rest = deadMentions.every(isSuggestion) ? '' : ', but other paths are broken';
  return `Updated ${countStale(edits)}${rest}`;
}

/** Whether the heading of a comment says that something is wrong. Each such heading ends in one of two words. */
export function reportsFault(comment: string): boolean {
  return /^### .* (?:stale|broken)$/m.test(comment);
}
