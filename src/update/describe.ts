import { groupBy } from '../base/collections.js';
import { counted, inCommit, quoted } from '../base/phrases.js';
import type { Place, Problem } from '../base/problem.js';
import type { ChangeReport, Evidence } from '../base/report.js';
import { visibleName } from '../base/visible.js';
import type { StaleBlock } from '../blocks/update-block.js';
import type { Edit, Stale } from './plan.js';

// Messages about a plan, shared by the CLI, the Action and the plugin.

/**
 * A short summary: `2 added, 1 moved` for a block, or `a.ts is now b.ts (renamed)` for a mention.
 */
export function tally(stale: Stale, show: (path: string) => string = visibleName): string {
  const { changes, cause, conflicted, mention, splice } = stale;
  if (mention)
    return `${show(mention)} is now ${show(splice.text)}${changes.map((change) => describeEvidence(change, show)).join('')}`;
  const counts = (['added', 'removed', 'moved'] as const).flatMap((kind) => {
    const count = changes.filter((change) => change.kind === kind).length;
    return count > 0 ? `${count} ${kind}` : [];
  });
  if (conflicted) counts.unshift('merge conflict');
  return counts.join(', ') || cause;
}

const REASONS: Record<Evidence['reason'], string> = {
  renamed: 'renamed',
  successor: 'replaced it',
  deleted: 'deleted',
  unknown: 'not in history',
  hidden: 'left out by the options',
};

/** The evidence for a change, such as ` (renamed in d868e4a)`. Empty if the change has none. */
function describeEvidence(
  { evidence, kind }: ChangeReport,
  show: (path: string) => string,
): string {
  if (!evidence) return '';
  const { certainty, reason, commit, doubt, candidates = [] } = evidence;
  const isLikely = reason === 'successor' && certainty === 'guess';
  const what = isLikely
    ? `it only seems to replace the entry that ${commit ? 'was deleted' : 'is missing'}`
    : REASONS[reason];
  const when = inCommit(commit);
  const others =
    candidates.length > 0
      ? `; it may now be ${candidates.map((path) => show(path)).join(' or ')}`
      : '';
  const outside =
    kind === 'removed' && reason === 'renamed'
      ? ', but its new path has no place in this tree'
      : '';
  return ` (${certainty === 'guess' ? 'not certain: ' : ''}${doubt ?? what + when}${outside}${others})`;
}

/**
 * One change as a line of text. `show` escapes a path for the output, such as a terminal or
 * Markdown.
 */
export function describeChange(
  change: ChangeReport,
  show: (path: string) => string = visibleName,
): string {
  const { kind, path, to } = change;
  return `${kind} ${show(path)}${to === undefined ? '' : ` to ${show(to)}`}${describeEvidence(change, show)}`;
}

/** Tells the user how to reject an entry that is being added to a curated block. */
export function describeRefusal(
  { refusal }: StaleBlock,
  show: (text: string) => string = quoted,
): string[] {
  return refusal === undefined
    ? []
    : [
        `to keep an entry out for good, leave out its line and add a tag like ${show(visibleName(refusal))} to the marker`,
      ];
}

export function hasGuesses({ changes }: StaleBlock): boolean {
  return changes.some(({ evidence }) => evidence?.certainty === 'guess');
}

/** An error for each moved or removed entry of a block, placed at the entry's line. */
export function missingEntries({ place, changes }: StaleBlock): Required<Problem>[] {
  return changes.flatMap((change) => {
    const { path, to, line } = change;
    if (line === undefined) return [];
    const message = `${visibleName(path)} does not exist${to === undefined ? '' : `; it is now ${visibleName(to)}`}${describeEvidence(change, visibleName)}`;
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
  const kinds = groupBy(
    edits.flatMap(({ blocks }) => blocks),
    ({ mention }) => (mention ? 'path' : 'tree'),
  );
  const counts = [...kinds].map(([kind, { length }]) => counted(length, kind));
  return `${counts.join(' and ') || '0 trees'} in ${counted(edits.length, 'file')}`;
}
