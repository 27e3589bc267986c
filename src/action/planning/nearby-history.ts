import { memoize } from '../../base/collections.js';
import { movesOf, originIn } from '../../evidence/moves.js';
import type { Commit, CommitRef, History } from '../../repository/history.js';
import type { Comparison } from '../github/api.js';
import type { Answers } from './answers.js';

// The history that mentions use when the clone lacks some. Pages may name hundreds of paths that
// never existed, and a request for each would use up the rate limit. So this asks GitHub only which
// files the current push or pull request changed, and answers every question from that and from the
// clone.

/**
 * Each commit costs a request, so a change with more commits than this is read as one combined
 * diff.
 */
const MOST_COMMITS = 8;
/** The limit if GitHub cut the combined diff short at 300 files. A single commit lists up to 3000. */
const MOST_COMMITS_OF_LARGE_CHANGE = 30;
/** The most old versions of files to request. Only files that the change edited need one. */
const MOST_TEXTS = 30;

/**
 * Thrown past `MOST_TEXTS`. It abandons the question, since answering without that file could give
 * a false proof.
 */
class TooCostly extends Error {}

/** The caches and look-ups that `remoteHistory` shares with this history. */
interface Sources extends Pick<History, 'inBulk' | 'held'> {
  /** The clone's own answers, where they are reliable. */
  clone: Pick<History, 'departure' | 'arrival' | 'read'>;
  /** The commits and files of the push or pull request; undefined if the event has none. */
  range: () => Comparison | undefined;
  /** The history up to the start of that change, if a full clone lacks only the change itself. */
  earlier: () => History | undefined;
  commits: Answers<Commit>;
  listings: Answers<ReadonlyMap<string, string | undefined>>;
  localBlob: (id: string) => Buffer | undefined;
  blobs: Answers<Buffer | undefined>;
}

/** Makes a test of whether a commit deleted or renamed `path`, or a file inside it. */
function takesAway(path: string): (commit: Commit) => boolean {
  return (commit) => movesOf(commit, path).length > 0;
}

/** The history of `head`, as far back as the push or pull request and the clone reach. */
export function nearbyHistory(head: string, sources: Sources): History {
  const { clone, range, earlier, commits, listings, localBlob, blobs } = sources;
  const asOne = memoize(({ mergeBase: parent, changes }: Comparison): Commit => ({
    ...changes,
    id: head,
    parent,
  }));
  /** The commits of the change, newest first and without merges. */
  function steps(): Commit[] {
    const change = range();
    const own = change?.commits.filter(({ parents }) => parents.length === 1) ?? [];
    const most = change?.changes.isCutShort ? MOST_COMMITS_OF_LARGE_CHANGE : MOST_COMMITS;
    if (change && own.length > most) return [asOne(change)];
    return own.toReversed().flatMap(({ id }) => commits.demand(id) ?? []);
  }
  const wanted = new Set<string>();
  function read(commit: string, path: string): Buffer | undefined {
    const atHand = clone.read(commit, path);
    const id = (atHand ?? commit === '') ? undefined : listings.demand(commit)?.get(path);
    if (id === undefined) return atHand;
    const bytes = localBlob(id);
    if (bytes) return bytes;
    if (wanted.size === MOST_TEXTS && !wanted.has(id)) throw new TooCostly();
    wanted.add(id);
    return blobs.demand(id);
  }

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
      clone.departure(path, effort) ??
      steps().find(takesAway(path)) ??
      earlier()?.departure(path, effort),
    nextDeparture(path, commit) {
      const all = steps();
      const at = all.findIndex((step) => step.id === commit.id);
      if (at >= 0) return all.slice(0, at).findLast(takesAway(path));
      const before = earlier();
      return before && (before.nextDeparture?.(path, commit) ?? all.findLast(takesAway(path)));
    },
    changesTo(path, kind, commit) {
      const all = steps();
      const at = all.findIndex((step) => step.id === commit.id);
      const touches = (step: Commit): boolean =>
        kind === 'later edits'
          ? (step.edits ?? []).some((edit) => edit.path === path)
          : takesAway(path)(step);
      const refsOf = (own: Commit[]): CommitRef[] =>
        own.filter(touches).map((step) => ({ ...step, load: () => step }));
      const beforeChange = at < 0 ? (earlier()?.changesTo?.(path, kind, commit) ?? []) : [];
      if (kind === 'earlier removals') return at < 0 ? beforeChange : refsOf(all.slice(at + 1));
      return [...beforeChange, ...refsOf(all.slice(0, at < 0 ? undefined : at)).reverse()];
    },
    head,
    arrival: (path) =>
      clone.arrival(path) ??
      steps().find((step) => originIn(step, path)) ??
      earlier()?.arrival(path),
    held: sources.held,
    read,
    pageEdits(page, effort) {
      const touchesPage = ({ events, edits = [] }: Commit): boolean =>
        edits.some(({ path }) => path === page) || events.some(({ to }) => to === page);
      const inChange = steps()
        .filter(touchesPage)
        .map(({ id, parent }) => ({
          id,
          parent,
          before: () => (parent === undefined ? undefined : read(parent, page)),
          after: () => read(id, page),
        }));
      return [...inChange, ...(earlier()?.pageEdits?.(page, effort) ?? [])];
    },
    versions: () => [],
  };
}
