import { memoize } from '../../base/collections.js';
import type { LogEntry } from '../github/api.js';

interface MergedBranch {
  merge: string;
  tip: string;
  /** The commits that the merge brought in. */
  commits: Set<string>;
}

/**
 * Like `git log -- PATH`, GitHub skips a merged branch whose net effect on a path is nothing: for
 * example, one that renames `a.ts` to `b.ts` and then to `c.ts`, when asked about `b.ts`. Such
 * branches must be searched one by one. The function returned lists the merged branches in `log`,
 * newest first, that forked at or after the commit `since`; or all, if `since` is not in `log`.
 */
export function branchFinder(log: readonly LogEntry[]): (since?: string) => MergedBranch[] {
  const parentsOf = new Map(log.map(({ id, parents }) => [id, parents]));
  const ancestorsOf: (id: string) => Set<string> = memoize(
    (id) =>
      new Set([id, ...(parentsOf.get(id) ?? []).flatMap((parent) => [...ancestorsOf(parent)])]),
  );
  const merges = log.flatMap(({ id, parents: [base = '', ...tips] }) =>
    tips.map((tip) => {
      const commits = new Set(
        [...ancestorsOf(tip)].filter((commit) => !ancestorsOf(base).has(commit)),
      );
      return { merge: id, base, tip, commits };
    }),
  );
  return (since = '') =>
    merges.filter(
      ({ base, tip }) =>
        !parentsOf.has(since) || (ancestorsOf(base).has(since) && ancestorsOf(tip).has(since)),
    );
}
