import { only } from '../base/collections.js';
import type { Evidence } from '../base/report.js';
import type { Entry } from '../repository/source.js';
import { type Lost, type Search, successorFinder } from './successor.js';
import type { Trace } from './trace.js';

/** What became of a path, and how sure that is. Without an entry, it is gone. */
export interface Fate {
  entry?: Entry;
  evidence: Evidence;
}

const MOST_NAMED = 10;

export function evidenceOf(
  reason: Evidence['reason'],
  past: Pick<Trace, 'commit' | 'isProven'> | undefined,
  candidates: readonly Entry[] = [],
): Evidence {
  const named = candidates.map(({ path, kind }) => (kind === 'folder' ? `${path}/` : path));
  return {
    certainty: past?.isProven && named.length === 0 ? 'proven' : 'guess',
    reason,
    ...(past?.commit.id && { commit: past.commit.id }),
    ...(named.length > 0 && { candidates: named.slice(0, MOST_NAMED) }),
  };
}

/** Makes a function that gives the fate of an entry that no rename leads on from. `past` is its deletion, if history knows one. */
export function fateFinder(
  search: Search,
): (lost: Lost, past: Trace | undefined, isContested: (entry: Entry) => boolean) => Fate {
  const findSuccessors = successorFinder(search);
  return (lost, past, isContested) => {
    const { candidates, isSure } = findSuccessors(lost);
    const entry = only(candidates);
    if (!entry || isContested(entry))
      return { evidence: evidenceOf(past ? 'deleted' : 'unknown', past, candidates) };
    const isProven = past?.isProven === true && isSure;
    return { entry, evidence: evidenceOf('successor', past && { ...past, isProven }) };
  };
}
