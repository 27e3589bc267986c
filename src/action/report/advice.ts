import { shellCommand } from '../../base/phrases.js';
import type { Edit } from '../../update/plan.js';
import type { NewCommit } from '../github/commits.js';
import type { PullHead } from '../github/pulls.js';
import type { Job } from '../job/job.js';
import { code } from './message.js';
import { isByJobToken } from '../commits/new-commit.js';

// The sentences that more than one mode says.

const MOST_FILES_NAMED = 10;

export function localCommand(edits: readonly Edit[]): string {
  const files =
    edits.length > MOST_FILES_NAMED ? [] : edits.map(({ path }) => path.replace(/^[-!]/, './$&'));
  const flags = edits.some(({ hasMentions }) => hasMentions) ? ['--mentions'] : [];
  // The reader's shell is not the runner's.
  return shellCommand(['treekeeper', 'update', ...flags, ...files], 'posix');
}

export function howToFix({ event }: Job, edits: readonly Edit[], pull = event.pull): string {
  const matter = 'The docs no longer match the files.';
  const locally = `run ${code(localCommand(edits))} at the top of the repository, and commit the result.`;
  return pull && !pull.isFork && event.forge.noCommits === undefined
    ? `${matter} To commit the fix below, comment \`/tree update\` (if the workflow listens for it).\n\nOr ${locally}`
    : `${matter} To fix that, ${locally}`;
}

export function mergeIsStale({ base }: PullHead): string {
  return `The trees on this branch are up to date, but not in its merge with ${code(base)}. Merge or rebase ${code(base)} into the branch, then update the trees.`;
}

export function howToResolve({ base }: PullHead): string {
  return `This branch conflicts with ${code(base)}. Merge ${code(base)} into it and run \`treekeeper update\`, which resolves the conflicts inside trees. Then commit the merge.`;
}

/** Nothing for a commit that a person's token or another App made, since those start workflows. */
export function checksWait(created: NewCommit, job: Job): string[] {
  if (!isByJobToken(created, job)) return [];
  return [
    "A commit made with the default `GITHUB_TOKEN` starts no workflow by itself: a pull request's checks wait until someone approves the run or pushes again. To avoid that, pass a GitHub App token as `token`.",
  ];
}
