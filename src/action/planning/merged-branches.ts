import { memoize } from '../../base/collections.js';
import type { LogEntry } from '../github/api.js';

interface MergedBranch {
  merge: string;
  tip: string;
  /** The commits that the merge brought in. */
  commits: Set<string>;
}

/**
 * The log of a path leaves out a merged branch in which that path came and went. These are the
 * branches in `log`, newest first, where that can have happened after the commit `since`.
 */
export function branchFinder(log: readonly LogEntry[]): (since?: string) => MergedBranch[] {
  const parentsOf = new Map(log.map(({ id, parents }) => [id, parents]));
  const pastOf: (id: string) => Set<string> = memoize(
    (id) => new Set([id, ...(parentsOf.get(id) ?? []).flatMap((parent) => [...pastOf(parent)])]),
  );
  const merges = log.flatMap(({ id, parents: [base = '', ...tips] }) =>
    tips.map((tip) => {
      const commits = new Set([...pastOf(tip)].filter((commit) => !pastOf(base).has(commit)));
      return { merge: id, base, tip, commits };
    }),
  );
  return (since = '') =>
    merges.filter(
      ({ base, tip }) =>
        !parentsOf.has(since) || (pastOf(base).has(since) && pastOf(tip).has(since)),
    );
}
