import type { Git } from './git.js';

// Small questions about a clone. None of them uses the network.

/** The trimmed output of a git command. Undefined if it fails, or there is no git. */
export function askGit(git: Git | undefined, args: readonly string[]): string | undefined {
  return git?.tryRun(args, { offline: true })?.toString().trim();
}

/** Whether the clone was made with `--depth`. Undefined if git cannot tell. */
export function isShallowClone(git: Git | undefined): boolean | undefined {
  const answer = askGit(git, ['rev-parse', '--is-shallow-repository']);
  return answer === undefined ? undefined : answer !== 'false';
}

/** The remote that a clone made with `--filter` fetches its missing objects from. Undefined in any other clone. */
export function promisorOf(git: Git | undefined): string | undefined {
  const settings = askGit(git, ['config', '--get-regexp', '^remote\\..*\\.promisor$']);
  return /^remote\.(.*)\.promisor/.exec(settings ?? '')?.[1];
}

/** Whether a clone is neither shallow nor partial. */
export function isWholeClone(git: Git | undefined): boolean {
  return isShallowClone(git) === false && promisorOf(git) === undefined;
}
