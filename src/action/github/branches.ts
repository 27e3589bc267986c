import { foldersUpFrom, isInside } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { GitHub } from './client.js';
import { explained, explaining, ifFound, reasonOf, statusOf, tryingAgain } from './errors.js';
import { changesIn } from './history.js';
import type { Commit } from '../../repository/history.js';

export class ProtectedBranch extends UserError {}

/** The rules that a commit straight to a branch cannot meet. */
const RULES_AGAINST_COMMITS = [
  'pull_request',
  'merge_queue',
  'update',
  'required_status_checks',
  'required_deployments',
  'workflows',
  'code_scanning',
];

/** The tip of a branch; nothing if there is no such branch. */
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

/** What keeps commits off a branch. What a `classic` rule asks for, only an admin may read. */
export async function readProtection(
  { octokit, repository }: GitHub,
  branch: string,
): Promise<'classic' | 'ruleset' | undefined> {
  const read = async (): ReturnType<typeof readProtection> => {
    const { data } = await octokit.rest.repos.getBranch({ ...repository, branch });
    if (!data.protected) return undefined;
    if (data.protection.enabled) return 'classic';
    const rules = await ifFound(
      octokit.paginate(octokit.rest.repos.getBranchRules, { ...repository, branch, per_page: 100 }),
    );
    return rules?.some(({ type }) => RULES_AGAINST_COMMITS.includes(type)) ? 'ruleset' : undefined;
  };
  return explaining(`read the rules of ${quoted(branch)}`, 'contents: read', read());
}

/** How a commit differs from a base. */
export interface Comparison {
  mergeBase: string;
  /** The commits that the base lacks, oldest first. */
  commits: { id: string; parents: string[]; tree: string; message: string }[];
  /** What they change, taken together. GitHub gives no patch for a large or binary change. */
  files: { path: string; former?: string; patch?: string }[];
  /** The same, as history has it. */
  changes: Omit<Commit, 'id'>;
}

/** GitHub lists no more of a comparison's files than this. */
const MOST_COMPARED = 300;

/** Nothing if the two have no history in common. */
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

/** GitHub gives these statuses for a rule, for a lost race, and for a passing fault of its own. */
function isRefusal(error: unknown): boolean {
  return [409, 422].includes(statusOf(error)) && !/update workflow/i.test(reasonOf(error));
}

/**
 * Moves a branch from `from` (nothing, to create it) to `to`, and says whether it did. The API
 * takes no expected value, so the tip is read before; and after a failure that gives no reason,
 * which may be a lost race or a write whose reply was lost.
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
      throw explained(error, `update the branch ${quoted(branch)}`, 'contents: write');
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
