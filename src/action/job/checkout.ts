import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { leadsOut } from '../../base/paths.js';
import { messageOf } from '../../base/problem.js';
import { type Git, GitMissing } from '../../repository/git.js';
import { enclosingGitFolder, pathFromRoot } from '../../repository/locate.js';
import { openWorkingCopy, type WorkingCopy } from '../../repository/working-copy.js';
import type { RepositoryName } from '../github/client.js';

/**
 * Git before 2.38 takes `safe.directory` only from a global file, and before 2.32 it knows no
 * GIT_CONFIG_GLOBAL. So this process gets a file of its own, which includes the one it stands in for.
 */
function trustGlobally(folder: string): void {
  const { env } = process;
  const home = mkdtempSync(join(env.RUNNER_TEMP ?? tmpdir(), 'treekeeper-'));
  const file = join(home, 'git', 'config');
  const replaced =
    env.GIT_CONFIG_GLOBAL ?? join(env.XDG_CONFIG_HOME ?? join(homedir(), '.config'), 'git/config');
  mkdirSync(dirname(file));
  writeFileSync(
    file,
    `[include]\npath = ${JSON.stringify(replaced)}\n[safe]\ndirectory = ${JSON.stringify(folder)}\n`,
  );
  env.XDG_CONFIG_HOME = home;
  env.GIT_CONFIG_GLOBAL &&= file;
}

/** The checkout that holds `folder`; nothing if the workspace has none, or there is no git. */
export function openCheckout(workspace: string, folder: string): WorkingCopy | undefined {
  const top = enclosingGitFolder(folder);
  if (top === undefined || leadsOut(pathFromRoot(workspace, top))) return undefined;
  // In a container, the checkout often belongs to another user than the one that runs this step.
  const trusted = realpathSync.native(top).replaceAll('\\', '/');
  const open = (): WorkingCopy => {
    const checkout = openWorkingCopy(top, top, [`safe.directory=${trusted}`]);
    checkout.git?.run(['rev-parse', '--git-dir']);
    return checkout;
  };
  try {
    return open();
  } catch (error) {
    if (error instanceof GitMissing) return undefined;
    if (!messageOf(error).includes('safe.directory')) throw error;
    trustGlobally(trusted);
    return open();
  }
}

/** What git answers without the network; nothing if it fails, or there is no git. */
export function askGit(git: Git | undefined, ...args: string[]): string | undefined {
  return git?.tryRun(args, { offline: true })?.toString().trim();
}

export function checkedOutCommit(git: Git | undefined): string | undefined {
  return askGit(git, 'rev-parse', 'HEAD');
}

/** None if the clone lacks the commit. In a shallow one, only the commit's own text names them. */
export function parentsOf(git: Git | undefined, commit: string): string[] {
  const [header = ''] = askGit(git, 'cat-file', 'commit', commit)?.split('\n\n', 1) ?? [];
  return header.match(/(?<=^parent )\w+/gm) ?? [];
}

/** The branch of the remote that is checked out. One that an earlier step made does not count. */
export function checkedOutBranch(git: Git | undefined): string | undefined {
  const branch = askGit(git, 'symbolic-ref', '--quiet', 'HEAD')?.replace('refs/heads/', '');
  return branch && askGit(git, 'show-ref', '--verify', `refs/remotes/origin/${branch}`) && branch;
}

/** Whether the clone has a commit with all its past: it is neither shallow nor partial. */
export function holdsHistoryOf(git: Git | undefined, commit: string): boolean {
  return (
    askGit(git, 'rev-parse', '--is-shallow-repository') === 'false' &&
    !askGit(git, 'config', '--get-regexp', '^remote\\..*\\.promisor$') &&
    askGit(git, 'cat-file', '-t', commit) === 'commit'
  );
}

/** Whether actions/checkout was given another `repository`, such as the wiki. */
export function isOtherRepository(git: Git | undefined, { owner, repo }: RepositoryName): boolean {
  const origin = askGit(git, 'config', 'remote.origin.url') ?? '';
  const name = /^(?:https?:\/\/|git@).*[/:]([^/]+\/[^/]+?)(?:\.git)?$/.exec(origin)?.[1];
  return name !== undefined && name.toLowerCase() !== `${owner}/${repo}`.toLowerCase();
}
