import { shellCommand } from '../../base/phrases.js';
import type { Edit } from '../../update/plan.js';
import { isByJobToken } from '../commits/new-commit.js';
import type { NewCommit, PullHead } from '../github/api.js';
import type { Job } from '../job/job.js';
import { code } from './message.js';

// Advice that more than one mode gives.

const MOST_FILES_NAMED = 10;

/** How the workflow set up this step. */
export type StepSetup = Pick<Job, 'event' | 'inputs'>;

/** A command of the CLI that needs nothing installed but Node, and runs the same version as this step. */
export function cliCommand(
  { event: { action }, inputs }: StepSetup,
  command: 'check' | 'update',
  files: readonly string[] = [],
): string {
  // npm 12 installs from git only with `--allow-git`, and older versions ignore that flag.
  const program = action
    ? ['npx', '--yes', '--allow-git=all', `github:${action.repository}#${action.ref}`]
    : ['treekeeper'];
  // The runner's shell says nothing about the reader's.
  return shellCommand([...program, command, ...inputs.flags, ...files], 'posix');
}

/** The command that makes these edits in a clone. */
export function updateCommand(step: StepSetup, edits: readonly Edit[]): string {
  // Without `./`, the CLI would read `-a.md` as a flag and `!a.md` as an exclusion.
  const files = edits.map(({ path }) => path.replace(/^[-!]/, './$&'));
  return cliCommand(step, 'update', files.length > MOST_FILES_NAMED ? [] : files);
}

/** The ways to make `edits`, easiest first. `offersComment` adds `/tree update` to them. */
export function howToFix(step: StepSetup, edits: readonly Edit[], offersComment = false): string {
  const command = `run ${code(updateCommand(step, edits))} at the top of the repository`;
  return offersComment
    ? `To commit the fix below, comment \`/tree update\`. Or ${command}, and commit the result.`
    : `To make the fix below, ${command}, or save the patch and give it to \`git apply\`. Then commit the result.`;
}

export function mergeIsStale({ base }: PullHead): string {
  return `This branch needs no update by itself, but its merge with ${code(base)} does. Merge or rebase ${code(base)} into the branch, then update the docs.`;
}

export function howToResolve(step: StepSetup, { base }: PullHead): string {
  return `This branch conflicts with ${code(base)}. Merge ${code(base)} into it and run ${code(cliCommand(step, 'update'))}, which resolves the conflicts inside trees. Then commit the merge.`;
}

/** What to say after a commit to the branch of a pull request. Commits by other tokens than the job's start checks as usual. */
export function checksWait(created: NewCommit, job: Job): string[] {
  if (!isByJobToken(created, job)) return [];
  return [
    "A commit made with the default `GITHUB_TOKEN` starts no workflow by itself: the pull request's checks wait until someone approves the run or pushes again. To avoid that, pass a GitHub App token as `token`.",
  ];
}
