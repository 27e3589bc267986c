import { groupBy, lazy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { baseName, foldersUpFrom, isMarkdownPath, parentOf } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import { bulkAsker } from './bulk.js';
import { promisorOf } from './clone.js';
import { commitList } from './commit-list.js';
import {
  commitsByPath,
  commitsInWalk,
  type Difference,
  differences,
  differencesIn,
  OFFLINE,
  readCommits,
  wholeWalk,
} from './git-diffs.js';
import { readObjects } from './git-objects.js';
import type { Git } from './git.js';
import type { ChangeKind, Commit, Effort, FileEvent, History, PageEdit } from './history.js';

/** Most paths that are asked about changed recently, so this many commits are searched first. */
const RECENT_COMMITS = 50;
/** Each search for named paths walks all commits. After this many, one search for every path is cheaper. */
const MOST_SEARCHES = 3;
const MOST_PATHS_IN_SEARCH = 200;
/** A folder counts as split over several commits only if those lie within this many commits of the last. */
const EARLIER_COMMITS = 200;
/** For more objects than this, it is worth one more process to find out which are the same. */
const MOST_READ_DIRECTLY = 100;

/** Git compares each changed file with each path, so for many paths it is faster to ask for everything. */
function pathspecOf(paths: ReadonlySet<string>): string[] {
  return paths.size > MOST_PATHS_IN_SEARCH ? [] : [...paths];
}

function splitKey(key: string): { id: string; path: string } {
  const space = key.indexOf(' ');
  return { id: key.slice(0, space), path: key.slice(space + 1) };
}

/** A path that cannot be passed to git, such as one with a line break, invalid UTF-8 or `..`. */
function isUnspeakable(path: string): boolean {
  return path === '' || !path.isWellFormed() || /[\0\n]|(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}

/**
 * The same git, in which `tryRun` may fail only if the clone is partial, and so lacks old objects.
 * Anywhere else a failure is an error, since an empty answer would pass for "not in history".
 */
function failingLoudly(git: Git): Git {
  const isPartial = lazy(() => promisorOf(git) !== undefined);
  return {
    ...git,
    tryRun: (args, call) =>
      git.tryRun(args, call) ?? (isPartial() ? undefined : git.run(args, call)),
  };
}

/** A partial clone may fail for one object that it lacks. Then each is asked for alone. */
function readAny(git: Git, names: string[]): (Buffer | undefined)[] {
  const all = ignoringUserError(() => readObjects(git, names, OFFLINE));
  return all ?? (names.length === 1 ? [undefined] : names.flatMap((name) => readAny(git, [name])));
}

/** Like `readAny`, but an object that many of the names lead to is read once, and is one buffer. */
function readDistinct(git: Git, names: string[]): (Buffer | undefined)[] {
  const call = { ...OFFLINE, input: `${names.join('\n')}\n` };
  const args = ['cat-file', '--batch-check=%(objectname)', '--buffer'];
  const output = names.length > MOST_READ_DIRECTLY ? git.tryRun(args, call) : undefined;
  if (!output) return readAny(git, names);
  // For a name that leads nowhere, the line is that name and `missing`.
  const ids = output.toString().split('\n', names.length);
  const distinct = [...new Set(ids)].filter((id) => !id.includes(' '));
  const objects = new Map(readAny(git, distinct).map((bytes, at) => [distinct[at], bytes]));
  return ids.map((id) => objects.get(id));
}

/**
 * As much of the history of `revision` as this clone holds. Without a revision, the staged changes
 * count as the newest commit.
 */
export function gitHistory(plainGit: Git, revision?: string): History {
  const git = failingLoudly(plainGit);
  const { inBulk, lookUp } = bulkAsker();
  let walked: Buffer | undefined;
  const list = commitList(
    plainGit,
    revision ?? 'HEAD',
    RECENT_COMMITS + EARLIER_COMMITS,
    () => walked && commitsInWalk(walked),
  );
  const { placeOf } = list;
  const recent = lazy(() => list.lines(0, RECENT_COMMITS).join(''));
  const isAllRecent = lazy(() => list.lines(0, RECENT_COMMITS + 1).length <= RECENT_COMMITS);
  const all = lazy(() => list.lines(0).join(''));

  const walk = wholeWalk(revision ?? 'HEAD');
  let searches = 0;
  const parents = new Map<string, string | undefined>();
  const everything = lazy(() => {
    walked ??= git.tryRun(walk, OFFLINE);
    const found = differencesIn(walked, (status, path) => status !== 'M' || isMarkdownPath(path));
    for (const { commit: id, parent } of found) parents.set(id, parent);
    return found;
  });
  /** The changes of these kinds in the recent commits. If all commits were walked, git need not be asked again. */
  const recentChanges = (kinds: string): Difference[] =>
    walked
      ? everything().filter(
          (one) => kinds.includes(one.status) && placeOf(one.commit) < RECENT_COMMITS,
        )
      : differences(git, recent(), kinds, []);
  const parentOfCommit = (id: string): string | undefined =>
    id === '' ? list.tip() : parents.has(id) ? parents.get(id) : list.parentOf(id);

  // Any clone may lack old contents. Such a commit is marked as incomplete, so it needs no error.
  const commit = lookUp((ids) =>
    readCommits(
      plainGit,
      ids.map((id) => ({ id, parent: parentOfCommit(id) })),
    ),
  );
  const staged = lazy(() =>
    revision === undefined && recent() !== ''
      ? readCommits(plainGit, [{ id: '', parent: list.tip() }])[0]
      : undefined,
  );
  const object = lookUp((names) => readDistinct(plainGit, names));

  /**
   * Makes a function that lists the commits that added (`A`) or deleted (`D`) a path, newest first.
   * With `quick`, only recent commits are searched.
   */
  function finder(
    kind: 'A' | 'D',
    side: keyof Pick<FileEvent, 'from' | 'to'>,
  ): (path: string, effort: Effort) => string[] {
    const inStaged = lazy(
      () => new Set(staged()?.events.flatMap((event) => foldersUpFrom(event[side] ?? ''))),
    );
    const among = (commits: string, paths: readonly string[]): Map<string, string[]> =>
      commitsByPath(differences(git, commits, kind, paths));
    const inRecent = lazy(() => commitsByPath(recentChanges(kind)));
    const inAll = lazy(() => commitsByPath(everything().filter(({ status }) => status === kind)));
    const search = lookUp((paths) => {
      if (paths.length > MOST_PATHS_IN_SEARCH) searches = MOST_SEARCHES;
      const found = ++searches <= MOST_SEARCHES ? among(all(), paths) : inAll();
      return paths.map((path) => found.get(path));
    });
    return (path, effort) => {
      const isNear = effort === 'quick' || isAllRecent() || isUnspeakable(path);
      const isWhole = !isNear && searches >= MOST_SEARCHES;
      const ids =
        (isNear ? inRecent().get(path) : isWhole ? inAll().get(path) : search(path)) ?? [];
      return path !== '' && inStaged().has(path) ? ['', ...ids] : ids;
    };
  }
  const [deletions, additions] = [finder('D', 'from'), finder('A', 'to')];
  const commitOf = (id: string | undefined): Commit | undefined =>
    id === undefined ? undefined : id === '' ? staged() : commit(id);

  /** The edits of a file after a commit, newest first. The key is the commit's id, a space and the path. */
  const editsAfter = lookUp((keys) => {
    const asked = keys.map(splitKey);
    const paths = new Set(asked.map(({ path }) => path));
    const oldest = asked.reduce((most, { id }) => Math.max(most, placeOf(id)), 0);
    const edits =
      walked && oldest > RECENT_COMMITS
        ? differencesIn(walked, (status, path) => status === 'M' && paths.has(path))
        : differences(git, list.lines(0, oldest).join(''), 'M', pathspecOf(paths));
    const byPath = groupBy(edits, ({ path }) => path);
    return asked.map(({ id, path }) =>
      byPath.get(path)?.filter((edit) => placeOf(edit.commit) < placeOf(id)),
    );
  });
  /** The commits shortly before one that deleted files from a folder, newest first. The key is as above. */
  const removalsBefore = lookUp((keys) => {
    const asked = keys.map(splitKey).map(({ id, path }) => ({ path, from: placeOf(id) + 1 }));
    const starts = [...new Set(asked.map(({ from }) => from))].sort((a, b) => a - b);
    // Each stretch of commits ends where the next one starts, so that none is listed twice.
    const commits = starts.flatMap((from, at) =>
      list.lines(from, Math.min(from + EARLIER_COMMITS, starts[at + 1] ?? Infinity)),
    );
    const paths = pathspecOf(new Set(asked.map(({ path }) => path)));
    const found = commitsByPath(differences(git, commits.join(''), 'D', paths));
    return asked.map(({ path, from }) =>
      found.get(path)?.filter((id) => placeOf(id) >= from && placeOf(id) < from + EARLIER_COMMITS),
    );
  });
  const stagedEdits = lazy(() => new Set(staged()?.edits?.map(({ path }) => path)));
  /** The ids of the commits that `History.changesTo` lists. */
  function changeIds(path: string, kind: ChangeKind, id: string): string[] {
    if (isUnspeakable(path)) return [];
    if (kind === 'earlier removals') return removalsBefore(`${id} ${path}`) ?? [];
    if (id === '') return [];
    if (kind === 'later removals')
      return deletions(path, placeOf(id) < RECENT_COMMITS ? 'quick' : 'full')
        .filter((other) => placeOf(other) < placeOf(id))
        .reverse();
    const committed = (editsAfter(`${id} ${path}`) ?? []).map((edit) => edit.commit).reverse();
    return stagedEdits().has(path) ? [...committed, ''] : committed;
  }
  const versions = memoize((document: string) => {
    const source = isAllRecent()
      ? list
      : commitList(plainGit, revision ?? 'HEAD', limits.noteCommits);
    const commits = source.lines(0, limits.noteCommits).join('');
    const edits = isUnspeakable(document) ? [] : differences(git, commits, 'AM', [document]);
    const ids = edits.slice(0, limits.noteVersions).map(({ blob }) => blob);
    // A partial clone lacks the old ones, and notes are not worth fetching them all.
    return (ignoringUserError(() => readObjects(git, ids, OFFLINE)) ?? []).flatMap(
      (one) => one ?? [],
    );
  });

  function pageEditsAmong(find: () => readonly Difference[]): (page: string) => PageEdit[] {
    const byPage = lazy(() =>
      groupBy(
        find().filter(({ status, path }) => status !== 'D' && isMarkdownPath(path)),
        ({ path }) => path,
      ),
    );
    return memoize((page: string) =>
      (byPage().get(page) ?? []).map(({ commit: id, status, former, blob }) => ({
        id,
        parent: parentOfCommit(id),
        before: () => (status === 'A' ? undefined : object(former)),
        after: () => object(blob),
      })),
    );
  }
  const recentPageEdits = pageEditsAmong(() => recentChanges('AM'));
  const allPageEdits = pageEditsAmong(everything);

  /** Each entry of a tree is its mode, a space, its name, a zero and its id. */
  function objectAt(commitId: string, path: string): string | undefined {
    const tree = isUnspeakable(path) ? undefined : object(`${commitId}:${parentOf(path)}`);
    for (const mode of ['0000', '0644', '0755', '0664']) {
      const head = Buffer.from(`${mode} ${baseName(path)}\0`);
      const at = tree?.indexOf(head) ?? -1;
      if (at >= 0)
        return tree?.toString('hex', at + head.length, at + head.length + commitId.length / 2);
    }
    return undefined;
  }

  return {
    inBulk,
    expectMany() {
      searches = MOST_SEARCHES;
    },
    preload: lazy(async () => {
      walked ??= await git.start(walk, OFFLINE);
    }),
    departure: (path, effort) =>
      commitOf(deletions(path, 'quick')[0] ?? deletions(path, effort)[0]),
    nextDeparture: (path, { id }) => commitOf(changeIds(path, 'later removals', id)[0]),
    changesTo: (path, kind, from) =>
      changeIds(path, kind, from.id).map((id) => ({
        id,
        parent: parentOfCommit(id),
        load: () => commitOf(id),
      })),
    head: revision ?? '',
    arrival: (path) => commitOf(additions(path, 'quick')[0] ?? additions(path, 'full')[0]),
    held: (id, path) => objectAt(id, path) !== undefined,
    blobAt: objectAt,
    read: (id, path) => (isUnspeakable(path) ? undefined : object(`${id}:${path}`)),
    editsSince(document, { id }) {
      const found = id === '' || isUnspeakable(document) ? [] : editsAfter(`${id} ${document}`);
      const edits = found?.slice(0, limits.noteVersions) ?? [];
      const blobs = edits.flatMap(({ former, blob }) => [former, blob]);
      inBulk(blobs.map((blob) => () => object(blob)));
      return edits.map(({ former, blob }) => [object(former), object(blob)]);
    },
    pageEdits: (page, effort) =>
      (effort === 'quick' || isAllRecent() ? recentPageEdits : allPageEdits)(page),
    checkedOut: () => (revision === undefined ? list.tip() : undefined),
    versions,
  };
}
