import { memoize } from '../../base/collections.js';
import { movesOf, originIn } from '../../evidence/moves.js';
import type { Commit, History } from '../../repository/history.js';
import type { Comparison } from '../github/api.js';
import type { Answers } from './answers.js';

// Pages name any number of paths that never existed, so GitHub is not asked about one of them.
// It is asked what the push or pull request at hand did.

/** More commits than this are taken as one change. */
const MOST_COMMITS = 8;
/** How many old texts are requested. Only a file that the change edited has one. */
const MOST_TEXTS = 30;

/** Ends a question without an answer, since one from less evidence could be a false proof. */
class TooCostly extends Error {}

/** What `remoteHistory` has learnt or can learn, and shares. */
interface Sources extends Pick<History, 'inBulk' | 'held'> {
  /** What the clone knows for sure. */
  clone: Pick<History, 'departure' | 'arrival' | 'read'>;
  /** The change at hand; nothing if the event brings none. */
  range: () => Comparison | undefined;
  commits: Answers<Commit>;
  listings: Answers<ReadonlyMap<string, string | undefined>>;
  localBlob: (id: string) => Buffer | undefined;
  blobs: Answers<Buffer | undefined>;
}

/** The past of `head` as far as the change that led to it, and the clone, reach. */
export function nearbyHistory(head: string, sources: Sources): History {
  const { clone, range, commits, listings, localBlob, blobs } = sources;
  const asOne = memoize(({ mergeBase: parent, changes }: Comparison): Commit => ({
    ...changes,
    id: head,
    parent,
  }));
  /** Newest first. */
  function steps(): Commit[] {
    const change = range();
    const own = change?.commits.filter(({ parents }) => parents.length === 1) ?? [];
    if (change && own.length > MOST_COMMITS) return [asOne(change)];
    return own.toReversed().flatMap(({ id }) => commits.get(id) ?? []);
  }
  const wanted = new Set<string>();

  return {
    inBulk(questions) {
      sources.inBulk(
        questions.map((question) => () => {
          try {
            question();
          } catch (error) {
            if (!(error instanceof TooCostly)) throw error;
          }
        }),
      );
    },
    departure: (path, effort) =>
      clone.departure(path, effort) ?? steps().find((step) => movesOf(step, path).length > 0),
    nextDeparture(path, { id }) {
      const all = steps();
      const at = all.findIndex((step) => step.id === id);
      return all.slice(0, Math.max(at, 0)).findLast((step) => movesOf(step, path).length > 0);
    },
    arrival: (path) => clone.arrival(path) ?? steps().find((step) => originIn(step, path)),
    held: sources.held,
    read(commit, path) {
      const atHand = clone.read(commit, path);
      const id = (atHand ?? commit === '') ? undefined : listings.get(commit)?.get(path);
      if (id === undefined) return atHand;
      const bytes = localBlob(id);
      if (bytes) return bytes;
      if (wanted.size === MOST_TEXTS && !wanted.has(id)) throw new TooCostly();
      wanted.add(id);
      return blobs.get(id);
    },
    versions: () => [],
  };
}
