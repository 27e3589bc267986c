import { groupBy } from '../base/collections.js';
import { parentOf } from '../base/paths.js';
import { type Git, nulFields } from './git.js';
import type { Commit, FileEvent } from './history.js';

// Reads what commits changed. It uses git's plumbing where it can, so that no user setting alters the
// output.

export const OFFLINE = { offline: true };

/** One file that a commit touched. `former` is its blob before, and `blob` after. */
export interface Difference {
  commit: string;
  /** Only from `wholeWalk`. */
  parent?: string;
  status: string;
  former: string;
  blob: string;
  path: string;
  to?: string;
}

/** `isWanted` spares memory where most of the output is of no use. */
export function differencesIn(
  output: Buffer | undefined,
  isWanted: (status: string, path: string) => boolean = () => true,
): Difference[] {
  const differences: Difference[] = [];
  const fields = nulFields(output).reverse();
  let [commit, parent]: [string, string?] = [''];
  for (let field = fields.pop(); field !== undefined; field = fields.pop()) {
    if (!/^\n?:/.test(field)) {
      if (field !== '') [commit = '', parent] = field.split(' ').filter(Boolean);
      continue;
    }
    // A merge has a mode and a blob more for each further parent.
    const [former = '', blob = '', letters = ''] = field.split(' ').slice(-3);
    const [status, path] = [letters.charAt(0), fields.pop() ?? ''];
    const to = status === 'R' ? fields.pop() : undefined;
    if (isWanted(status, path))
      differences.push({ commit, parent, status, former, blob, path, to });
  }
  return differences;
}

function diffTree(git: Git, commits: string, args: readonly string[]): Buffer | undefined {
  const call = { ...OFFLINE, input: commits };
  return commits === ''
    ? Buffer.alloc(0)
    : git.tryRun(['diff-tree', '--stdin', '-r', '-z', '--raw', ...args], call);
}

/** What `commits`, one to a line, did to `paths`. A clone without old trees knows nothing, like a shallow one. */
export function differences(
  git: Git,
  commits: string,
  kinds: string,
  paths: readonly string[],
): Difference[] {
  return differencesIn(
    diffTree(git, commits, [
      // `--root` also compares commits without a parent. Those only add files, so only a search for additions needs it.
      ...(kinds.includes('A') ? ['--root'] : []),
      '-c',
      '--no-renames',
      `--diff-filter=${kinds}`,
      '--',
      ...paths.map((path) => `:(literal)${path}`),
    ]),
  );
}

/**
 * Lists all that was ever added, deleted or edited, each commit as `ID PARENTS`. It reads a commit once, where
 * plumbing would twice, so it must turn off what a user's settings could add.
 */
export function wholeWalk(revision: string): string[] {
  const plain = [
    '--no-show-signature',
    '--no-color',
    '--encoding=UTF-8',
    '--ignore-submodules=none',
  ];
  const diff = ['-z', '--raw', '--no-abbrev', '--root', '-c', '--no-renames'];
  return ['log', '--format=%H %P', ...plain, ...diff, revision, '--'];
}

/** The commits in the output of `wholeWalk`, each as `ID PARENTS` and a line break. */
export function commitsInWalk(output: Buffer): string[] {
  // The first alternative skips a change with its path, which could look like a commit.
  const fields = output.toString('latin1').matchAll(/:[^\0]*\0[^\0]*\0|([\da-f][\da-f ]*)\0/g);
  return Array.from(fields).flatMap(([, line]) => (line ? `${line.trimEnd()}\n` : []));
}

/** The commits that touched each file, and each folder above those, newest first. */
export function commitsByPath(all: readonly Difference[]): Map<string, string[]> {
  const commits = new Map<string, string[]>();
  for (const { commit, path } of all) {
    for (let at = path; at !== ''; at = parentOf(at)) {
      const ids = commits.get(at);
      if (ids?.at(-1) === commit) break;
      if (ids) ids.push(commit);
      else commits.set(at, [commit]);
    }
  }
  return commits;
}

function eventOf({ status, path, to, former, blob }: Difference): FileEvent | [] {
  if (status === 'A') return { to: path, blob };
  if (status === 'D') return { from: path, blob: former };
  return status === 'R' ? { from: path, to, blob, isExact: blob === former } : [];
}

/** Reads commits, each against its first parent. The one without an id is what is staged. */
export function readCommits(git: Git, wanted: readonly Pick<Commit, 'id' | 'parent'>[]): Commit[] {
  const input = wanted.map(({ id, parent }) => (parent ? `${id} ${parent}\n` : `${id}\n`)).join('');
  const [{ id: first, parent: head = '' } = { id: '' }] = wanted;
  const diff = (renames: string): Buffer | undefined =>
    first === ''
      ? git.tryRun(['diff-index', '--cached', '-z', '-l5000', renames, head, '--'], OFFLINE)
      : diffTree(git, input, ['--root', '-l5000', renames]);
  const whole = diff('-M');
  // A partial clone may lack the contents that similarity needs; exact renames need none.
  if (!whole && wanted.length > 1) return wanted.flatMap((one) => readCommits(git, [one]));
  const byCommit = groupBy(differencesIn(whole ?? diff('-M100%')), ({ commit }) => commit);
  return wanted.map(({ id, parent }) => {
    const own = byCommit.get(id) ?? [];
    return {
      id,
      parent,
      events: own.flatMap(eventOf),
      edits: own.flatMap(({ status, path, blob }) => (status === 'M' ? { path, blob } : [])),
      isIncomplete: !whole,
    };
  });
}
