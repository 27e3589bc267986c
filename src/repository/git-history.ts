import { lazy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { baseName, foldersUpFrom, parentOf } from '../base/paths.js';
import { unlessRefused } from '../base/problem.js';
import { bulkAsker } from './bulk.js';
import {
  commitsByPath,
  differences,
  differencesIn,
  OFFLINE,
  readCommits,
  wholeWalk,
} from './git-diffs.js';
import { readObjects } from './git-objects.js';
import type { Git } from './git.js';
import type { Commit, Effort, FileEvent, History } from './history.js';

/** Most paths that are asked about changed lately, which a look at this many commits shows. */
const RECENT_COMMITS = 50;
/** Each search for named paths walks all commits. After this many, one search for every path is cheaper. */
const MOST_SEARCHES = 3;
const MOST_PATHS_IN_SEARCH = 200;

/** A name that no argument or line of git's can spell. */
function isUnspeakable(path: string): boolean {
  return path === '' || !path.isWellFormed() || /[\0\n]|(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}

/** A partial clone may fail for one object that it lacks. Then each is asked for alone. */
function readAny(git: Git, names: string[]): (Buffer | undefined)[] {
  const all = unlessRefused(() => readObjects(git, names, OFFLINE));
  return all ?? (names.length === 1 ? [undefined] : names.flatMap((name) => readAny(git, [name])));
}

/** As much of the history of `revision` as this clone holds. Without one, that of the next commit. */
export function gitHistory(git: Git, revision?: string): History {
  const { inBulk, lookUp } = bulkAsker();
  // A line for each commit and its parents, the newest first. A branch without a commit has none.
  const list = (...args: string[]): string =>
    git.tryRun(['rev-list', '--parents', ...args, revision ?? 'HEAD', '--'], OFFLINE)?.toString() ??
    '';
  const recent = lazy(() => list(`--max-count=${RECENT_COMMITS}`));
  const isAllRecent = lazy(() => recent().split('\n').length <= RECENT_COMMITS);
  const all = lazy(() => (isAllRecent() ? recent() : list()));
  /** Where the line of a commit starts in `all`, so the newer has the lower. */
  const placeOf = memoize((id: string): number => {
    if (recent().startsWith(id)) return id === '' ? -1 : 0;
    return recent().indexOf(`\n${id}`) + 1 || all().indexOf(`\n${id}`) + 1;
  });
  const listUpTo = (place: number): string => (place < recent().length ? recent() : all());

  const walk = wholeWalk(revision ?? 'HEAD');
  let preloaded: Buffer | undefined;
  let searches = 0;
  const parents = new Map<string, string | undefined>();
  const everything = lazy(() => {
    const found = differencesIn(preloaded ?? git.tryRun(walk, OFFLINE));
    for (const { commit: id, parent } of found) parents.set(id, parent);
    return found;
  });

  const commit = lookUp((ids) =>
    readCommits(
      git,
      ids.map((id) => {
        if (parents.has(id)) return { id, parent: parents.get(id) };
        const [text, place] = [listUpTo(placeOf(id)), placeOf(id)];
        return { id, parent: text.slice(place, text.indexOf('\n', place)).split(' ')[1] };
      }),
    ),
  );
  const staged = lazy(() =>
    revision === undefined && recent() !== ''
      ? readCommits(git, [{ id: '', parent: recent().split(/\s/, 1)[0] }])[0]
      : undefined,
  );
  const object = lookUp((names) => readAny(git, names));

  /** Lists the commits that added (`A`) or deleted (`D`) a path, looking no further than it must. */
  function finder(
    kind: 'A' | 'D',
    side: keyof Pick<FileEvent, 'from' | 'to'>,
  ): (path: string, effort: Effort) => string[] {
    const inStaged = lazy(
      () => new Set(staged()?.events.flatMap((event) => foldersUpFrom(event[side] ?? ''))),
    );
    const among = (commits: string, paths: readonly string[] = []): Map<string, string[]> =>
      commitsByPath(differences(git, commits, kind, paths));
    const inRecent = lazy(() => among(recent()));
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

  /** The edits of a document down to the oldest of the commits that it is asked about. */
  const editsOf = memoize((document: string) =>
    lookUp((ids) => {
      const oldest = ids.map(placeOf).reduce((one, other) => Math.max(one, other));
      const edits = differences(git, listUpTo(oldest).slice(0, oldest), 'M', [document]);
      const latest = edits.slice(0, limits.noteVersions);
      return ids.map((id) => latest.filter((edit) => placeOf(edit.commit) < placeOf(id)));
    }),
  );
  const versions = memoize((document: string) => {
    const commits = isAllRecent() ? recent() : list(`--max-count=${limits.noteCommits}`);
    const edits = isUnspeakable(document) ? [] : differences(git, commits, 'AM', [document]);
    const ids = edits.slice(0, limits.noteVersions).map(({ blob }) => blob);
    // A partial clone lacks the old ones, and notes are not worth fetching them all.
    return (unlessRefused(() => readObjects(git, ids, OFFLINE)) ?? []).flatMap((one) => one ?? []);
  });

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
      preloaded = await git.start(walk, OFFLINE);
    }),
    departure: (path, effort) =>
      commitOf(deletions(path, 'quick')[0] ?? deletions(path, effort)[0]),
    nextDeparture(path, { id }) {
      const ids = deletions(path, placeOf(id) < recent().length ? 'quick' : 'full');
      return commitOf(ids.findLast((other) => placeOf(other) < placeOf(id)));
    },
    arrival: (path) => commitOf(additions(path, 'quick')[0] ?? additions(path, 'full')[0]),
    held: (id, path) => objectAt(id, path) !== undefined,
    blobAt: objectAt,
    read: (id, path) => (isUnspeakable(path) ? undefined : object(`${id}:${path}`)),
    editsSince(document, { id }) {
      const edits = id === '' || isUnspeakable(document) ? [] : (editsOf(document)(id) ?? []);
      const blobs = edits.flatMap(({ former, blob }) => [former, blob]);
      inBulk(blobs.map((blob) => () => object(blob)));
      return edits.map(({ former, blob }) => [object(former), object(blob)]);
    },
    versions,
  };
}
