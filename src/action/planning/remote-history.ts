import { memoize } from '../../base/collections.js';
import { foldersUpFrom } from '../../base/paths.js';
import { unlessRefused, UserError } from '../../base/problem.js';
import { readLocalCommit } from '../../repository/commit.js';
import type { Commit, History } from '../../repository/history.js';
import { findEntry } from '../../repository/lookup.js';
import type { Repository } from '../../repository/source.js';
import { movesOf } from '../../evidence/moves.js';
import { quotesNoteOf } from '../commits/commit-message.js';
import type { Connection, Job } from '../job/job.js';

/** The core is synchronous, so a question that needs a request ends its run. The planner calls `fetch`, and starts again. */
export class NotYetKnown extends Error {
  readonly fetch: () => Promise<unknown>;

  constructor(fetch: () => Promise<unknown>) {
    super('History was asked outside a plan.');
    this.fetch = fetch;
  }
}

/** Answers that come by request, each once. */
interface Answers<V> {
  fetch: (key: string) => Promise<V>;
  /** Throws `NotYetKnown` until it is fetched. */
  get: (key: string) => V;
  known: ReadonlyMap<string, V>;
}

/** GITHUB_TOKEN has 1000 requests an hour, for all the workflows of a repository. */
const MOST_QUESTIONS = 300;
const MOST_VERSIONS = 3;
const PAGE = 100;

/** The past of the commit `head`: what the clone knows for sure, and the rest from the API. */
export function remoteHistory(job: Job, head: string, repository: Repository): History {
  const { history: local, documents } = repository;
  let questions = 0;

  function answers<V>(ask: (key: string, connection: Connection) => Promise<V>): Answers<V> {
    const known = new Map<string, V>();
    const fetch = memoize(async (key: string) => {
      if (++questions > MOST_QUESTIONS)
        throw new UserError(
          'So many entries are missing that asking GitHub about each would use up the rate limit. Give actions/checkout `fetch-depth: 0`, or run `treekeeper update` in a clone.',
        );
      const answer = await ask(key, await job.connect());
      known.set(key, answer);
      return answer;
    });
    const get = (key: string): V => {
      if (!known.has(key)) throw new NotYetKnown(() => fetch(key));
      return known.get(key) as V;
    };
    return { fetch, get, known };
  }

  const commits = answers((id, { api, github }) => api.readChanges(github, id));
  const lastChanges = answers(async (path, { api, github }) => {
    const [last] = (await api.readLog(github, head, path, { per_page: 1 })).entries;
    return last && commits.fetch(last.id);
  });
  const logs = answers((path, { api, github }) =>
    api.readLog(github, head, path, { per_page: PAGE }),
  );
  const firstChanges = answers(async (path, { api, github }): Promise<Commit | undefined> => {
    const newest = await logs.fetch(path);
    const page = newest.lastPage;
    const oldest = page ? await api.readLog(github, head, path, { per_page: PAGE, page }) : newest;
    const first = oldest.entries.at(-1);
    // The first commit of all renamed nothing, and may be large.
    return first?.parent
      ? commits.fetch(first.id)
      : first && { id: first.id, events: [{ to: path }] };
  });
  const blobs = answers(async (id, { api, github }) => (await api.readBlobs(github, [id])).get(id));
  /** For each commit, the blob of each file; a folder has none. */
  const listings = answers(async (id, { api, github }) => {
    const files = readLocalCommit(job.local.git, id)?.files ?? (await api.readFiles(github, id));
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

  /** The commit that took a folder away is the last for all the files that were still in it. */
  function knownDeparture(path: string): { commit: Commit | undefined } | undefined {
    if (lastChanges.known.has(path)) return { commit: lastChanges.known.get(path) };
    const folder = topmostGone(path);
    const commit = lastChanges.known.get(folder);
    const isSettled = commit ? movesOf(commit, path).length > 0 : lastChanges.known.has(folder);
    return isSettled ? { commit } : undefined;
  }

  const expected = new Set<string>();
  async function fetchDepartures(): Promise<void> {
    for (const path of expected) {
      if (fromClone(() => local.departure(path, 'full'))) continue;
      await lastChanges.fetch(topmostGone(path));
      if (!knownDeparture(path)) await lastChanges.fetch(path);
    }
    expected.clear();
  }

  function read(commit: string, path: string): Buffer | undefined {
    const id = listings.get(commit).get(path);
    return id === undefined ? undefined : (local.read(commit, path) ?? blobs.get(id));
  }

  return {
    inBulk(questions) {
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
    },
    departure(path, effort) {
      const atHand = fromClone(() => local.departure(path, effort));
      if (atHand ?? !isAskable(path)) return atHand;
      const known = knownDeparture(path);
      if (known ?? effort === 'quick') return known?.commit;
      expected.add(path);
      throw new NotYetKnown(fetchDepartures);
    },
    arrival: (path) =>
      fromClone(() => local.arrival(path)) ??
      (isAskable(path) ? firstChanges.get(path) : undefined),
    held: (commit, path) => listings.get(commit).has(path),
    read,
    versions: (document, entries) =>
      (isAskable(document) ? logs.get(document).entries : [])
        .filter(({ message }) => entries.some((entry) => quotesNoteOf(message, entry)))
        .slice(0, MOST_VERSIONS)
        .flatMap(({ parent }) => (parent === undefined ? [] : (read(parent, document) ?? []))),
  };
}

/** An address cannot hold a name that is not UTF-8, and no path at all would ask about every commit. */
function isAskable(path: string): boolean {
  return path.isWellFormed() && !/\0|(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}
