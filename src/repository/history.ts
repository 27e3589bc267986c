import { limits } from '../base/limits.js';
import { type Git, nulFields } from './git.js';

/** A file that was added (no `from`), deleted (no `to`) or renamed. */
export interface FileEvent {
  from?: string;
  to?: string;
}

/** The file events of each recent commit, oldest first. */
export type History = readonly (readonly FileEvent[])[];

const CHANGES = ['--name-status', '--diff-filter=ADR', '-z'];

/** Reads `--name-status` output, in which a commit's id starts a new group. */
function parseChanges(output: Buffer): FileEvent[][] {
  const commits: FileEvent[][] = [[]];
  const fields = nulFields(output).reverse();
  for (let status = fields.pop(); status !== undefined; status = fields.pop()) {
    if (status === 'A') commits.at(-1)?.push({ to: fields.pop() });
    else if (status === 'D') commits.at(-1)?.push({ from: fields.pop() });
    else if (status.startsWith('R')) commits.at(-1)?.push({ from: fields.pop(), to: fields.pop() });
    else commits.push([]);
  }
  return commits;
}

function changesOf(git: Git, args: readonly string[], input?: string): FileEvent[][] {
  const listWith = (renames: string): Buffer | undefined =>
    git.tryRun([...args, ...CHANGES, renames], { input, offline: true });
  // A partial clone may lack the contents that similarity needs; exact renames need none.
  const output = listWith('-M') ?? listWith('-M100%');
  return output ? parseChanges(output) : [];
}

/** As much of the history of `revision` as this clone holds. */
export function committedHistory(git: Git, revision: string): History {
  const list = [
    'rev-list',
    '--topo-order',
    '--reverse',
    `--max-count=${limits.historyCommits}`,
    revision,
    '--',
  ];
  const commits = git.tryRun(list, { offline: true })?.toString();
  return commits ? changesOf(git, ['diff-tree', '--stdin', '-r'], commits) : [];
}

/** The history of the next commit: that of HEAD, then what is staged. */
export function stagedHistory(git: Git): History {
  return [...committedHistory(git, 'HEAD'), ...changesOf(git, ['diff-index', '--cached', 'HEAD'])];
}
