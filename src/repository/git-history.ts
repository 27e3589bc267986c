import { lazy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { baseName, foldersUpFrom, parentOf } from '../base/paths.js';
import { unlessRefused } from '../base/problem.js';
import { readBlobs } from './git-objects.js';
import { type Git, nulFields } from './git.js';
import type { Commit, FileEvent, History } from './history.js';

/** Most paths that are asked about changed lately, which a look at this many commits shows. */
const RECENT_COMMITS = 50;
/** Each search for named paths walks all commits. After this many, one search for every path is cheaper. */
const MOST_SEARCHES = 3;
const MOST_PATHS_IN_SEARCH = 200;

/** Plumbing, so that no setting of the user's changes the output. */
const DIFFS = ['diff-tree', '--stdin', '-r', '-z', '-c'];
const OFFLINE = { offline: true };

/** What each of `commits` changed. A clone without old trees knows nothing, like a shallow one. */
function diffsOf(git: Git, commits: string, args: readonly string[]): string[] {
  const call = { ...OFFLINE, withoutIndex: true, input: commits };
  return commits === '' ? [] : nulFields(git.tryRun([...DIFFS, ...args], call));
}

function parseEvents(output: Buffer): FileEvent[] {
  const events: FileEvent[] = [];
  const fields = nulFields(output).reverse();
  for (let status = fields.pop(); status !== undefined; status = fields.pop()) {
    const path = fields.pop();
    if (status.startsWith('R')) events.push({ from: path, to: fields.pop() });
    else events.push(status === 'A' ? { to: path } : { from: path });
  }
  return events;
}

function commitOf(git: Git, id: string, parent: string | undefined): Commit {
  const diff =
    id === '' ? ['diff-index', '--cached'] : ['diff-tree', '-r', '--root', '--no-commit-id'];
  const sides = [parent, id].filter(Boolean) as string[];
  const args = (renames: string): string[] => [
    ...diff,
    '--name-status',
    '--diff-filter=ADR',
    '-z',
    '-l5000',
    renames,
    ...sides,
    '--',
  ];
  // A partial clone may lack the contents that similarity needs; exact renames need none.
  const whole = git.tryRun(args('-M'), OFFLINE);
  const events = parseEvents(whole ?? git.run(args('-M100%'), OFFLINE));
  return { id, parent, events, isIncomplete: !whole };
}

/** For each path that one of `commits` added (`A`) or deleted (`D`), and each folder above it, the newest of them. */
function lastChanges(
  git: Git,
  commits: string,
  kind: 'A' | 'D',
  paths: readonly string[] = [],
): Map<string, string> {
  const changes = new Map<string, string>();
  const fields = diffsOf(git, commits, [
    // A first commit, such as the only one of a shallow clone, adds every file and deletes none.
    ...(kind === 'A' ? ['--root'] : []),
    '--name-status',
    '--no-renames',
    `--diff-filter=${kind}`,
    '--',
    ...paths.map(literal),
  ]);
  for (let [at, commit] = [0, '']; at < fields.length; at++) {
    const field = fields[at] ?? '';
    if (!field.startsWith(kind)) commit = field;
    else
      for (let path = fields[++at] ?? ''; path !== '' && !changes.has(path); path = parentOf(path))
        changes.set(path, commit);
  }
  return changes;
}

function literal(path: string): string {
  return `:(literal)${path}`;
}

/** A name that no argument or line of git's can spell. */
function isUnspeakable(path: string): boolean {
  return path === '' || !path.isWellFormed() || /[\0\n]|(?:^|\/)\.{0,2}(?:\/|$)/.test(path);
}

/** As much of the history of `revision` as this clone holds. Without one, that of the next commit. */
export function gitHistory(git: Git, revision?: string): History {
  const list = (most: number): string | undefined =>
    git.tryRun(['rev-list', `--max-count=${most}`, revision ?? 'HEAD', '--'], OFFLINE)?.toString();
  // A branch that has no commit yet has no history.
  const recent = lazy(() => list(RECENT_COMMITS) ?? '');
  const isAllRecent = (): boolean => recent().split('\n').length <= RECENT_COMMITS;
  const all = lazy(() => git.run(['rev-list', revision ?? 'HEAD', '--'], OFFLINE).toString());
  const commit = memoize((id: string) => {
    const [, parent] = git
      .run(['rev-list', '--parents', '-1', id, '--'], OFFLINE)
      .toString()
      .trim()
      .split(' ');
    return commitOf(git, id, parent);
  });
  const staged = lazy(() =>
    revision === undefined && recent() !== ''
      ? commitOf(git, '', recent().split('\n', 1)[0])
      : undefined,
  );

  /** Finds the last commit that added or deleted a path, looking no further than it must. */
  function finder(kind: 'A' | 'D', side: keyof FileEvent): Pick<History, 'expect' | 'departure'> {
    const inStaged = lazy(
      () => new Set(staged()?.events.flatMap((event) => foldersUpFrom(event[side] ?? ''))),
    );
    const inRecent = lazy(() => lastChanges(git, recent(), kind));
    const inAll = lazy(() => lastChanges(git, all(), kind));
    const searched = new Map<string, string | undefined>();
    const expected = new Set<string>();
    let searches = 0;

    function search(path: string): string | undefined {
      if (searched.has(path) || isAllRecent() || isUnspeakable(path)) return searched.get(path);
      const paths = [...expected.add(path)].filter(
        (one) => !searched.has(one) && !isUnspeakable(one),
      );
      expected.clear();
      const isNarrow = ++searches <= MOST_SEARCHES && paths.length <= MOST_PATHS_IN_SEARCH;
      const found = isNarrow ? lastChanges(git, all(), kind, paths) : inAll();
      for (const one of paths) searched.set(one, found.get(one));
      return searched.get(path);
    }

    return {
      expect(paths) {
        for (const path of paths) expected.add(path);
      },
      departure(path, effort) {
        if (path !== '' && inStaged().has(path)) return staged();
        const id = inRecent().get(path) ?? (effort === 'full' ? search(path) : undefined);
        return id === undefined ? undefined : commit(id);
      },
    };
  }

  const additions = finder('A', 'to');
  const namesIn = memoize(
    (folder: string) =>
      new Set(nulFields(git.tryRun(['ls-tree', '-z', '--name-only', folder], OFFLINE))),
  );
  const versionsOf = memoize((document: string) => {
    const input = isAllRecent() ? recent() : list(limits.noteCommits);
    const args = ['--root', '--no-commit-id', '--raw', '--', literal(document)];
    const records = isUnspeakable(document) ? [] : diffsOf(git, input ?? '', args);
    const ids = records
      .flatMap((record) => /^:.* (\w+) [AM]+$/.exec(record)?.[1] ?? [])
      .slice(0, limits.noteVersions);
    // A partial clone lacks the old ones, and notes are not worth fetching them all.
    return [...(unlessRefused(() => readBlobs(git, ids, OFFLINE))?.values() ?? [])];
  });

  return {
    ...finder('D', 'from'),
    arrival: (path) => additions.departure(path, 'full'),
    held: (id, path) =>
      !isUnspeakable(path) && namesIn(`${id}:${parentOf(path)}`).has(baseName(path)),
    read: (id, path) =>
      isUnspeakable(path) ? undefined : git.tryRun(['cat-file', 'blob', `${id}:${path}`], OFFLINE),
    versions: versionsOf,
  };
}
