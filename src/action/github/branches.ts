import { foldersUpFrom, isInside } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { GitHub } from './connection.js';
import { explained, explaining, ifFound, reasonOf, statusOf, tryingAgain } from './errors.js';
import { changesIn } from './history.js';
import { ProtectedBranch, readProtection } from './protection.js';
import type { Commit } from '../../repository/history.js';

/** The commit at the tip of a branch; undefined if there is no such branch. */
export async function readTip(
  { octokit, repository }: GitHub,
  branch: string,
): Promise<string | undefined> {
  const request = octokit.rest.git.getRef({ ...repository, ref: `heads/${branch}` });
  return (await explaining(`read the branch ${quoted(branch)}`, 'contents: read', ifFound(request)))
    ?.data.object.sha;
}

/** The tips of the branches whose names start with `prefix`. */
export async function readTips(
  { octokit, repository }: GitHub,
  prefix: string,
): Promise<Map<string, string>> {
  const request = octokit.rest.git.listMatchingRefs({ ...repository, ref: `heads/${prefix}` });
  const { data } = await explaining('list the branches', 'contents: read', request);
  return new Map(data.map(({ ref, object }) => [ref.replace('refs/heads/', ''), object.sha]));
}

/** How a commit differs from a base. */
export interface Comparison {
  mergeBase: string;
  /** The commits that the base lacks, oldest first. */
  commits: { id: string; parents: string[]; tree: string; message: string }[];
  /**
   * The files that those commits change in total. `former` is the old path of a renamed file. A
   * large or binary file has no `patch`.
   */
  files: { path: string; former?: string; patch?: string }[];
  /** The same files, in the form that `History` uses for a commit. */
  changes: Omit<Commit, 'id'>;
}

/** GitHub lists at most this many files of a comparison. */
const MOST_COMPARED = 300;

/** Undefined if the two have no history in common, or GitHub lacks one of them. */
export async function compare(
  { octokit, repository }: GitHub,
  base: string,
  head: string,
): Promise<Comparison | undefined> {
  const request = octokit.rest.repos.compareCommitsWithBasehead({
    ...repository,
    basehead: `${base}...${head}`,
  });
  const reply = await explaining(
    `compare with ${quoted(base)}`,
    'contents: read',
    ifFound(request),
  );
  return (
    reply && {
      mergeBase: reply.data.merge_base_commit.sha,
      commits: reply.data.commits.map(({ sha, commit, parents }) => ({
        id: sha,
        parents: parents.map((parent) => parent.sha),
        tree: commit.tree.sha,
        message: commit.message,
      })),
      files: (reply.data.files ?? []).map(({ filename, previous_filename, status, patch }) => ({
        path: filename,
        former: status === 'renamed' ? previous_filename : undefined,
        patch,
      })),
      changes: changesIn(reply.data.files ?? [], MOST_COMPARED),
    }
  );
}

/** Git keeps branches as files, so `a` and `a/b` cannot both exist. */
async function refuseClash(github: GitHub, branch: string): Promise<void> {
  const names = (await readTips(github, branch.replace(/\/.*/, ''))).keys();
  const other = [...names].find(
    (name) => name !== branch && (foldersUpFrom(branch).includes(name) || isInside(branch, name)),
  );
  if (other !== undefined)
    throw new UserError(
      `Git cannot have a branch ${quoted(branch)} beside the branch ${quoted(other)}. Rename or delete that one, or set the \`branch\` input to another name.`,
    );
}

const OR_WORKFLOWS =
  'If it has that, the branch may differ from the default branch under `.github/workflows/`. Then pass a `token` with the `workflows` permission, which `GITHUB_TOKEN` never has.';

/**
 * Whether GitHub declined to move the branch. It answers 409 or 422 alike for a protection rule, a
 * concurrent push and a temporary fault of its own, so the status does not tell which.
 */
function isRefusal(error: unknown): boolean {
  return [409, 422].includes(statusOf(error)) && !/update workflow/i.test(reasonOf(error));
}

/**
 * Moves a branch from the commit `from` to `to`, or creates it if `from` is undefined. Returns false
 * if someone else moved it first. The API has no compare-and-swap, so the tip is read just before
 * the write. It is read again after a failure, since the write may have succeeded and only its
 * reply been lost.
 */
export async function moveBranch(
  github: GitHub,
  branch: string,
  from: string | undefined,
  to: string,
  force = false,
): Promise<boolean> {
  const { octokit, repository } = github;
  const protectedBy = (reason: string): ProtectedBranch =>
    new ProtectedBranch(`The branch ${quoted(branch)} is protected (${reason}).`);

  async function move(): Promise<boolean> {
    if (from !== undefined && (await readTip(github, branch)) !== from) return false;
    try {
      if (from === undefined)
        await octokit.rest.git.createRef({ ...repository, ref: `refs/heads/${branch}`, sha: to });
      else
        await octokit.rest.git.updateRef({ ...repository, ref: `heads/${branch}`, sha: to, force });
      return true;
    } catch (error) {
      const reason = reasonOf(error);
      if (/protected|rule violation|pull request|status check/i.test(reason))
        throw protectedBy(reason);
      const tip = await readTip(github, branch);
      if (tip !== from) return tip === to;
      if (/fast.forward/i.test(reason)) return false;
      if (from === undefined && isRefusal(error)) await refuseClash(github, branch);
      throw error;
    }
  }

  try {
    return await tryingAgain(move, isRefusal);
  } catch (error) {
    if (!isRefusal(error))
      throw explained(
        error,
        `update the branch ${quoted(branch)}`,
        'contents: write',
        OR_WORKFLOWS,
      );
    if (from !== undefined && (await readProtection(github, branch)))
      throw protectedBy(reasonOf(error));
    throw new UserError(
      `GitHub keeps refusing to write the branch ${quoted(branch)} (${statusOf(error)}: ${reasonOf(error)}). Run the job again. If that does not help, see whether a rule covers the name.`,
    );
  }
}

export async function deleteBranch(github: GitHub, branch: string): Promise<void> {
  try {
    await github.octokit.rest.git.deleteRef({ ...github.repository, ref: `heads/${branch}` });
  } catch (error) {
    if ((await readTip(github, branch)) === undefined) return;
    if (!isRefusal(error))
      throw explained(error, `delete the branch ${quoted(branch)}`, 'contents: write');
    throw new ProtectedBranch(
      `A rule forbids deleting the branch ${quoted(branch)} (${reasonOf(error)}), so it stays, and is used again.`,
    );
  }
}
