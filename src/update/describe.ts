import { groupBy } from '../base/collections.js';
import { counted, quoted } from '../base/phrases.js';
import type { Place, Problem } from '../base/problem.js';
import type { ChangeReport, Evidence } from '../base/report.js';
import { visibleName } from '../base/visible.js';
import type { StaleBlock } from '../blocks/update-block.js';
import type { Edit, Stale } from './plan.js';

// The sentences about a plan that the CLI, the Action and the plugin share.

/** `2 added, 1 moved`, or what else there is to say of a block or mention. */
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

/** The evidence for a change in brackets, led by a space; nothing if it has none. */
function describeEvidence(
  { evidence, kind }: ChangeReport,
  show: (path: string) => string,
): string {
  if (!evidence) return '';
  const { certainty, reason, commit, candidates = [] } = evidence;
  const isLikely = reason === 'successor' && certainty === 'guess';
  const what = isLikely
    ? `it seems to replace what went${commit ? '' : ' missing'}`
    : REASONS[reason];
  const when = commit === undefined ? '' : ` in ${commit.slice(0, 7)}`;
  const others =
    candidates.length > 0
      ? `; it may now be ${candidates.map((path) => show(path)).join(' or ')}`
      : '';
  const outside =
    kind === 'removed' && reason === 'renamed' ? ', to no place of its own in this tree' : '';
  return ` (${certainty === 'guess' ? 'a guess: ' : ''}${what}${when}${outside}${others})`;
}

/** `show` makes a path safe for where the line is going. */
export function describeChange(
  change: ChangeReport,
  show: (path: string) => string = visibleName,
): string {
  const { kind, path, to } = change;
  return `${kind} ${show(path)}${to === undefined ? '' : ` to ${show(to)}`}${describeEvidence(change, show)}`;
}

/** How to say no to an entry that a curated block gains. */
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

/** For each entry of a drawing that is gone, what to say at its line. */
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
