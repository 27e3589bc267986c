import { mkdirSync, mkdtempSync, realpathSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { memoize } from '../../base/collections.js';
import { leadsOut } from '../../base/paths.js';
import { messageOf } from '../../base/problem.js';
import { askGit, isWholeClone } from '../../repository/clone.js';
import { type Git, GitMissing } from '../../repository/git.js';
import { enclosingGitFolder, pathFromRoot } from '../../repository/locate.js';
import { openWorkingCopy, type WorkingCopy } from '../../repository/working-copy.js';
import type { RepositoryName } from '../github/connection.js';

/**
 * Marks `folder` as a `safe.directory` for an old git. Before 2.38, git reads that setting only from
 * the global config, and before 2.32 it ignores GIT_CONFIG_GLOBAL. So this points XDG_CONFIG_HOME to
 * a temporary config, which includes the user's real one. No other step of the job is affected.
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

/**
 * The git checkout that contains `folder`. Undefined if the workspace has none, or git is not
 * installed.
 */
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

export function checkedOutCommit(git: Git | undefined): string | undefined {
  return askGit(git, ['rev-parse', 'HEAD']);
}

/**
 * The parents of a commit; empty if the clone lacks it. They are read from the raw commit, because
 * in a shallow clone `git log` shows the oldest commit without parents.
 */
export function parentsOf(git: Git | undefined, commit: string): string[] {
  const [header = ''] = askGit(git, ['cat-file', 'commit', commit])?.split('\n\n', 1) ?? [];
  return header.match(/(?<=^parent )\w+/gm) ?? [];
}

/**
 * The branch that is checked out, if `origin` has it too. A local branch that an earlier step
 * created is ignored.
 */
export function checkedOutBranch(git: Git | undefined): string | undefined {
  const branch = askGit(git, ['symbolic-ref', '--quiet', 'HEAD'])?.replace('refs/heads/', '');
  return branch && askGit(git, ['show-ref', '--verify', `refs/remotes/origin/${branch}`]) && branch;
}

/** `isWholeClone`, asked once for each checkout. */
export const isFullClone = memoize(isWholeClone);

/** Whether the clone has this commit and all its history. Even a full clone lacks a fork's commits. */
export function holdsHistoryOf(git: Git | undefined, commit: string): boolean {
  return isFullClone(git) && askGit(git, ['cat-file', '-t', commit]) === 'commit';
}

/** Whether actions/checkout was given another `repository`, such as the wiki. */
export function isOtherRepository(git: Git | undefined, { owner, repo }: RepositoryName): boolean {
  const origin = askGit(git, ['config', 'remote.origin.url']) ?? '';
  // Takes `acme/demo` from `https://github.com/acme/demo.git` or `git@github.com:acme/demo`.
  const name = /^(?:https?:\/\/|git@).*[/:]([^/]+\/[^/]+?)(?:\.git)?$/.exec(origin)?.[1];
  return name !== undefined && name.toLowerCase() !== `${owner}/${repo}`.toLowerCase();
}
