import { append, lazy, memoize } from '../../base/collections.js';
import { foldersUpFrom } from '../../base/paths.js';
import { messageOf, ignoringUserError, UserError } from '../../base/problem.js';
import { isAlike } from '../../evidence/contents.js';
import { movesOf } from '../../evidence/moves.js';
import { readLocalCommit } from '../../repository/commit.js';
import { gitHistory } from '../../repository/git-history.js';
import { readBlobs } from '../../repository/git-objects.js';
import { type Commit, type FileEvent, type History, NO_HISTORY } from '../../repository/history.js';
import { findEntry } from '../../repository/lookup.js';
import type { Repository } from '../../repository/source.js';
import { planEdits } from '../../update/plan.js';
import { quotesNoteOf } from '../commits/commit-message.js';
import type { Comparison, LogEntry } from '../github/api.js';
import { holdsHistoryOf, parentsOf } from '../job/checkout.js';
import type { Connection, Job } from '../job/job.js';
import { annotate, bestEffort } from '../report/log.js';
import { answering, NotYetKnown } from './answers.js';
import { branchFinder } from './merged-branches.js';
import { nearbyHistory } from './nearby-history.js';

/**
 * The most requests for history in one run. `GITHUB_TOKEN` gets 1000 an hour, which all workflows
 * of the repository share.
 */
const MOST_QUESTIONS = 300;
/** For one path, the most merged branches, old versions of a page, or later commits to request. */
const MOST_LOOKS = 3;
const PAGE = 100;

/** Whether the comparison proves that `file` did not change. */
function isUntouched(range: Comparison | undefined, file: string): boolean {
  return (
    range !== undefined &&
    !range.changes.isIncomplete &&
    !range.files.some(({ path, former }) => path === file || former === file)
  );
}

function warn(message: string): void {
  annotate({ severity: 'warning', message });
}

/**
 * The pages whose fix may depend on history: those with a missing entry, or with an error such as a
 * marker whose folder is gone.
 */
function pagesInDoubt({ choice }: Job, repository: Repository): string[] {
  const { edits, problems } = planEdits({ ...repository, history: NO_HISTORY }, choice);
  const stale = edits.filter(({ blocks }) =>
    blocks.some(({ changes }) => changes.some(({ evidence }) => evidence)),
  );
  const broken = problems.flatMap(
    ({ severity, place }) => (severity === 'error' && place?.file) || [],
  );
  return [...stale.map(({ path }) => path), ...broken].filter(isAskable);
}

/**
 * The history of the commit `head`, from the clone where that is reliable, and else from the API.
 * With `isOptional`, a failed request is a warning, and no further requests are made.
 */
export function remoteHistory(
  job: Job,
  head: string,
  repository: Repository,
  isOptional: boolean,
): History {
  const { history: local, documents } = repository;
  const { git } = job.local;
  const giveUp = ({ message }: UserError): void => {
    warn(`${message} The verdict stands, but the fix that is shown may be a guess.`);
  };
  const answers = answering(isOptional ? giveUp : undefined);
  let questions = 0;
  async function ask<V>(request: (connection: Connection) => Promise<V>): Promise<V> {
    if (++questions > MOST_QUESTIONS)
      throw new UserError(
        'So many entries are missing that asking GitHub about each would use up the rate limit. Give actions/checkout `fetch-depth: 0`, or run `treekeeper update` in a clone.',
      );
    return request(await job.connect());
  }

  const commits = answers(async (id): Promise<Commit> => {
    const commit = await ask(({ api, github }) => api.readChanges(github, id));
    if (!commit)
      warn(
        `GitHub does not list the files of the commit ${id}, so what it did is a guess. To know, give actions/checkout \`fetch-depth: 0\`.`,
      );
    return commit ?? { id, events: [], isIncomplete: true };
  });
  /** The newest commits that touched a path. The key `''` gives the newest commits of all. */
  const logs = answers((path) =>
    ask(({ api, github }) => api.readLog(github, head, path, { per_page: PAGE })),
  );
  const lastChange = async (tip: string, path: string): Promise<LogEntry | undefined> =>
    (await ask(({ api, github }) => api.readLog(github, tip, path, { per_page: 1 }))).entries[0];
  const firstChanges = answers(async (path): Promise<Commit | undefined> => {
    const newest = await logs.fetch(path);
    const page = newest.lastPage;
    const oldest = page
      ? await ask(({ api, github }) => api.readLog(github, head, path, { per_page: PAGE, page }))
      : newest;
    const first = oldest.entries.at(-1);
    // A root commit has no renames and may be very large, so its files are not requested.
    return first?.parents.length
      ? commits.fetch(first.id)
      : first && { id: first.id, events: [{ to: path }] };
  });
  const compareWith = memoize((base: string) =>
    ask(({ api, github }) => api.compare(github, base, head)),
  );
  let hasComparisonFailed = false;
  /**
   * The comparison of a commit with `head`. It is used only to avoid other requests, so a failure
   * is just logged. After one failure we ask for no more, since each would wait for its own retries.
   */
  const ranges = answers(async (base) => {
    if (hasComparisonFailed) return undefined;
    const reply = await bestEffort(async () => ({ range: await compareWith(base) }), 'log');
    if (!reply) hasComparisonFailed = true;
    return reply?.range;
  });
  const contents = memoize((commit: string) =>
    answers((path) => ask(({ api, github }) => api.readContent(github, commit, path))),
  );
  /** For each commit, a map from each path to the id of its blob. A folder maps to undefined. */
  const listings = answers(async (id) => {
    const files =
      readLocalCommit(git, id)?.files ??
      (await ask(({ api, github }) => api.readFiles(github, id)));
    return new Map(
      files.flatMap((file) =>
        foldersUpFrom(file.path).map((path) => [path, path === file.path ? file.id : undefined]),
      ),
    );
  });

  /**
   * The clone's answer, unless it may be wrong. In a shallow clone the oldest commit seems to add
   * every file, and a partial clone lacks the contents that git needs to detect renames.
   */
  const fromClone = (ask: () => Commit | undefined): Commit | undefined => {
    const commit = ignoringUserError(ask);
    return commit?.parent && (!commit.isIncomplete || commit.id === '') ? commit : undefined;
  };
  /** For `src/old/a.ts`, this is `src/old` if that whole folder is missing, and `src` is not. */
  const topmostGone = (path: string): string =>
    foldersUpFrom(path).findLast((at) => !findEntry(documents, at)) ?? path;

  /** `head` and its last parent, which for a trial merge is the pull request's head. */
  const newest = lazy(() => [head, parentsOf(git, head).at(-1)]);
  const pages = lazy(() => pagesInDoubt(job, repository));
  const branchesIn = memoize((range: Comparison) => branchFinder(range.commits.toReversed()));
  const recentBranches = lazy(async () => branchFinder((await logs.fetch('')).entries));

  /**
   * Searches merged branches for a change to `path` that is newer than `listed`, the last one in
   * GitHub's log; `branchFinder` says why the log may omit it. To save requests, a branch is
   * searched only if it created the path or edited one of `pagesInDoubt`.
   */
  async function changeInBranch(path: string, listed?: Commit): Promise<LogEntry | undefined> {
    // No branch can be newer than the newest commits. And many paths that never existed must not
    // use up the requests on this search.
    if ((listed && newest().includes(listed.id)) || questions > MOST_QUESTIONS / 3)
      return undefined;
    const range = listed?.parent === undefined ? undefined : await ranges.fetch(listed.parent);
    const branches = (range ? branchesIn(range) : await recentBranches())(listed?.id);
    if (branches.length === 0) return undefined;
    // A branch is worth searching if it contains one of these commits.
    const clues = [...commits.known.values()]
      .filter(({ events }) => events.some(({ to = '' }) => foldersUpFrom(to).includes(path)))
      .map(({ id }) => id);
    // If the path was renamed and the page has not changed since, the page still means that renamed
    // file, so its commits are no clue. After a deletion they are: a branch may have restored the
    // file.
    const isRenamed = listed && movesOf(listed, path).some(([, to]) => to);
    for (const page of clues.length > 0 ? [] : pages())
      if (!isRenamed || !isUntouched(range, page))
        append(
          clues,
          (await logs.fetch(page)).entries.map(({ id }) => id),
        );
    const likely = branches.filter(
      ({ merge, commits: own }) => (merge === head && !listed) || clues.some((id) => own.has(id)),
    );
    for (const { tip, commits: own } of likely.slice(0, MOST_LOOKS)) {
      const change = await lastChange(tip, path);
      if (change && own.has(change.id)) return change;
    }
    return undefined;
  }

  const departures = answers(async (path): Promise<Commit | undefined> => {
    if (path !== topmostGone(path)) await departures.fetch(topmostGone(path));
    const known = knownDeparture(path);
    if (known) return known.commit;
    const last = await lastChange(head, path);
    const listed = last && (await commits.fetch(last.id));
    const later = await changeInBranch(path, listed);
    return later ? commits.fetch(later.id) : listed;
  });

  /**
   * The commit that removed `path`, if that is known without a request. The commit that removed a
   * whole folder also removed each file that was still in it.
   */
  function knownDeparture(path: string): { commit: Commit | undefined } | undefined {
    if (departures.known.has(path)) return { commit: departures.known.get(path) };
    const folder = topmostGone(path);
    const commit = departures.known.get(folder);
    const isSettled = commit ? movesOf(commit, path).length > 0 : departures.known.has(folder);
    return isSettled ? { commit } : undefined;
  }

  /**
   * The blob at `path` in a commit, if the replies so far show it. An empty object means that the
   * commit has no such file, and undefined that we do not know.
   */
  function knownBlob(commit: string, path: string): { id?: string } | undefined {
    if (commit === head || listings.known.has(commit))
      return { id: listings.get(commit)?.get(path) };
    const changeBy = ({ events, edits = [] }: Commit): FileEvent | undefined =>
      events.find(({ from, to }) => from === path || to === path) ??
      edits.find((edit) => edit.path === path);
    const own = commits.known.get(commit);
    const made = own && changeBy(own);
    if (made) return { id: made.from === path ? undefined : made.blob };
    // Otherwise, work backwards from a child of the commit, whose changes we know.
    const child = [...commits.known.values()].find(({ parent }) => parent === commit);
    const change = child && changeBy(child);
    if (change) return change.to === path ? {} : change.isExact ? { id: change.blob } : undefined;
    if (!child || child.isIncomplete) return undefined;
    return (
      knownBlob(child.id, path) ??
      (isUntouched(ranges.get(commit), path) ? knownBlob(head, path) : undefined)
    );
  }

  const localFile = memoize((commit: string) =>
    memoize((path: string) => local.read(commit, path)),
  );
  const localBlob = memoize(
    (id: string) => git && ignoringUserError(() => readBlobs(git, [id], { offline: true }).get(id)),
  );
  function read(commit: string, path: string): Buffer | undefined {
    const atHand = localFile(commit)(path);
    if (atHand ?? (commit === '' || !isAskable(path))) return atHand;
    const blob = knownBlob(commit, path);
    if (!blob) return contents(commit).get(path);
    return blob.id === undefined ? undefined : (localBlob(blob.id) ?? contents(commit).get(path));
  }

  const inBulk: History['inBulk'] = (questions) => {
    const open: NotYetKnown[] = [];
    local.inBulk(
      questions.map((question) => () => {
        try {
          question();
        } catch (error) {
          if (!(error instanceof NotYetKnown)) throw error;
          open.push(error);
        }
      }),
    );
    if (open.length > 0)
      throw new NotYetKnown(async () => {
        for (const { fetch } of open) await fetch();
      });
  };
  const held: History['held'] = (commit, path) => listings.get(commit)?.has(path) ?? false;
  /** What the current push or pull request changed. It has the one key `''`. */
  const change = answers(async () => {
    const start = await job.startOfRenames();
    if (start === undefined || start === head) return undefined;
    try {
      return await compareWith(start);
    } catch (error) {
      // GitHub answers 422 if the change is too large, and would do so again.
      if (!(await job.connect()).api.failedWith(error, 422)) throw error;
      warn(
        `${messageOf(error)} So the renames of this change are not followed into mentions. Give actions/checkout \`fetch-depth: 0\`.`,
      );
      return undefined;
    }
  });
  const historyUpTo = memoize((base: string | undefined) =>
    git && base !== undefined && holdsHistoryOf(git, base) ? gitHistory(git, base) : undefined,
  );

  return {
    inBulk,
    nearby: nearbyHistory(head, {
      inBulk,
      held,
      clone: {
        departure: (path, effort) => fromClone(() => local.departure(path, effort)),
        arrival: (path) => fromClone(() => local.arrival(path)),
        read: (commit, path) => localFile(commit)(path),
      },
      range: () => change.demand(''),
      earlier: () => historyUpTo(change.demand('')?.mergeBase),
      commits,
      listings,
      localBlob,
      blobs: answers(async (id) =>
        (await ask(({ api, github }) => api.readBlobs(github, [id]))).get(id),
      ),
    }),
    departure(path, effort) {
      const atHand = fromClone(() => local.departure(path, effort));
      if (atHand ?? !isAskable(path)) return atHand;
      const known = knownDeparture(path);
      if (known ?? effort === 'quick') return known?.commit;
      return departures.get(path);
    },
    nextDeparture(path, commit) {
      // If the file still resembles what `commit` put there, it was not moved away and replaced by
      // another.
      if (commit.id === '' || !findEntry(documents, path) || !isAskable(path)) return undefined;
      const [came, now] = [read(commit.id, path), read(head, path)];
      if (!came || !now || came.equals(now) || isAlike(came, now, 0.5)) return undefined;
      const ids = logs.get(path)?.entries.map(({ id }) => id) ?? [];
      const since = ids.includes(commit.id) ? ids.slice(1, ids.indexOf(commit.id)) : [];
      const id = since.slice(-MOST_LOOKS).findLast((later) => {
        const changes = commits.get(later);
        return changes && movesOf(changes, path).length > 0;
      });
      return id === undefined ? undefined : commits.get(id);
    },
    changesTo(path, kind, { id }) {
      // For a path that is gone, `departure` finds the next step with fewer requests.
      const isOfUse = kind === 'earlier removals' || findEntry(documents, path);
      const entries = (isOfUse && isAskable(path) && logs.get(path)?.entries) || [];
      const at = entries.findIndex((entry) => entry.id === id);
      const near =
        kind === 'earlier removals' ? entries.slice(at + 1) : entries.slice(0, at).reverse();
      return (at < 0 ? [] : near)
        .filter(({ parents }) => parents.length > 0)
        .slice(0, MOST_LOOKS)
        .map(({ id: other, parents }) => ({
          id: other,
          parent: parents[0],
          load: () => commits.get(other),
        }));
    },
    head,
    arrival: (path) =>
      fromClone(() => local.arrival(path)) ??
      (isAskable(path) ? firstChanges.get(path) : undefined),
    held,
    blobAt: (commit, path) => listings.get(commit)?.get(path),
    read,
    versions: (document, entries) =>
      ((isAskable(document) ? logs.get(document) : undefined)?.entries ?? [])
        .filter(({ message }) => entries.some((entry) => quotesNoteOf(message, entry)))
        .slice(0, MOST_LOOKS)
        .flatMap(({ parents: [parent] }) =>
          parent === undefined ? [] : (read(parent, document) ?? []),
        ),
  };
}

/**
 * Whether the API can be asked about this path. A URL cannot hold a name that is not UTF-8, an
 * empty path would match every commit, and git has no path like `a/../b` or `a//b`.
 */
function isAskable(path: string): boolean {
  return path.isWellFormed() && !/\0|(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}
