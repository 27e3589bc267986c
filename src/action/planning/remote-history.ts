import { append, lazy, memoize } from '../../base/collections.js';
import { foldersUpFrom } from '../../base/paths.js';
import { unlessRefused, UserError } from '../../base/problem.js';
import { isAlike } from '../../evidence/contents.js';
import { movesOf } from '../../evidence/moves.js';
import { readLocalCommit } from '../../repository/commit.js';
import { readBlobs } from '../../repository/git-objects.js';
import { type Commit, type FileEvent, type History, NO_HISTORY } from '../../repository/history.js';
import { findEntry } from '../../repository/lookup.js';
import type { Repository } from '../../repository/source.js';
import { planEdits } from '../../update/plan.js';
import { quotesNoteOf } from '../commits/commit-message.js';
import type { Comparison, LogEntry } from '../github/api.js';
import { parentsOf } from '../job/checkout.js';
import type { Connection, Job } from '../job/job.js';
import { annotate, bestEffort } from '../report/log.js';
import { answering, NotYetKnown } from './answers.js';
import { branchFinder } from './merged-branches.js';
import { nearbyHistory } from './nearby-history.js';

/** GITHUB_TOKEN has 1000 requests an hour, for all the workflows of a repository. */
const MOST_QUESTIONS = 300;
/** How many merged branches, versions of a page or commits to a file are looked into for one path. */
const MOST_LOOKS = 3;
const PAGE = 100;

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

/** The pages with a line or marker that history might mend. */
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
 * The past of the commit `head`: what the clone knows for sure, and the rest from the API. If it
 * `isOptional`, a request that fails is a warning, and what is still unknown then stays so.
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
  /** For no path, that of all commits. */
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
    // The first commit of all renamed nothing, and may be large.
    return first?.parents.length
      ? commits.fetch(first.id)
      : first && { id: first.id, events: [{ to: path }] };
  });
  /** All that happened since a commit. It only saves other requests, so it may fail, as a large one can. */
  const ranges = answers((base) =>
    bestEffort(() => ask(({ api, github }) => api.compare(github, base, head)), 'log'),
  );
  const contents = memoize((commit: string) =>
    answers((path) => ask(({ api, github }) => api.readContent(github, commit, path))),
  );
  /** For each commit, the blob of each file; a folder has none. */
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

  /** A shallow clone takes its oldest commit for the first, and a partial one misses renames. */
  const fromClone = (ask: () => Commit | undefined): Commit | undefined => {
    const commit = unlessRefused(ask);
    return commit?.parent && (!commit.isIncomplete || commit.id === '') ? commit : undefined;
  };
  const topmostGone = (path: string): string =>
    foldersUpFrom(path).findLast((at) => !findEntry(documents, at)) ?? path;

  const newest = lazy(() => [head, parentsOf(git, head).at(-1)]);
  const pages = lazy(() => pagesInDoubt(job, repository));
  const branchesIn = memoize((range: Comparison) => branchFinder(range.commits.toReversed()));
  const recentBranches = lazy(async () => branchFinder((await logs.fetch('')).entries));

  /** A later change than the `listed` one, from a branch that brought the path in or edited a page in doubt. */
  async function changeInBranch(path: string, listed?: Commit): Promise<LogEntry | undefined> {
    // Names that never were must not use up the requests.
    if ((listed && newest().includes(listed.id)) || questions > MOST_QUESTIONS / 3)
      return undefined;
    const range = listed?.parent === undefined ? undefined : await ranges.fetch(listed.parent);
    const branches = (range ? branchesIn(range) : await recentBranches())(listed?.id);
    if (branches.length === 0) return undefined;
    const signs = [...commits.known.values()]
      .filter(({ events }) => events.some(({ to = '' }) => foldersUpFrom(to).includes(path)))
      .map(({ id }) => id);
    // A page that is as it was means what it meant then. But a deletion may be undone, line and all.
    const isRenamed = listed && movesOf(listed, path).some(([, to]) => to);
    for (const page of signs.length > 0 ? [] : pages())
      if (!isRenamed || !isUntouched(range, page))
        append(
          signs,
          (await logs.fetch(page)).entries.map(({ id }) => id),
        );
    const likely = branches.filter(
      ({ merge, commits: own }) => (merge === head && !listed) || signs.some((id) => own.has(id)),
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

  /** The commit that took a folder away is the last for all the files that were still in it. */
  function knownDeparture(path: string): { commit: Commit | undefined } | undefined {
    if (departures.known.has(path)) return { commit: departures.known.get(path) };
    const folder = topmostGone(path);
    const commit = departures.known.get(folder);
    const isSettled = commit ? movesOf(commit, path).length > 0 : departures.known.has(folder);
    return isSettled ? { commit } : undefined;
  }

  /** The blob that a commit has at a path, if that costs no request; `id` is absent if it has none. */
  function knownBlob(commit: string, path: string): { id?: string } | undefined {
    if (commit === head || listings.known.has(commit))
      return { id: listings.get(commit)?.get(path) };
    const changeBy = ({ events, edits = [] }: Commit): FileEvent | undefined =>
      events.find(({ from, to }) => from === path || to === path) ??
      edits.find((edit) => edit.path === path);
    const own = commits.known.get(commit);
    const made = own && changeBy(own);
    if (made) return { id: made.from === path ? undefined : made.blob };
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
    (id: string) => git && unlessRefused(() => readBlobs(git, [id], { offline: true }).get(id)),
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
  const change = answers(async () => {
    const start = await job.startOfChange();
    return start === undefined || start === head ? undefined : ranges.fetch(start);
  });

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
      range: () => change.get(''),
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
      // While a file is much as it came, no other has taken its name.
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

/** An address cannot hold a name that is not UTF-8, and no path at all would ask about every commit. */
function isAskable(path: string): boolean {
  return path.isWellFormed() && !/\0|(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}
