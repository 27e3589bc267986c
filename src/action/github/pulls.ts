import { setTimeout as pause } from 'node:timers/promises';
import { UserError } from '../../base/problem.js';
import type { GitHub } from './connection.js';
import {
  createOnce,
  explaining,
  ifFound,
  type Permission,
  reasonOf,
  statusOf,
  tryingAgain,
} from './errors.js';

export interface Pull {
  number: number;
  url: string;
  title: string;
  body: string;
  state: 'open' | 'merged' | 'closed';
  /** The commit that merged it. */
  merge?: string | null;
}

/** What the Action needs to know of somebody's pull request. */
export interface PullHead {
  number: number;
  isOpen: boolean;
  isFork: boolean;
  branch: string;
  commit: string;
  base: string;
  /** The merge base of its branch and `base`. Only Gitea's events give it. */
  mergeBase?: string;
  /** Absent until GitHub has worked it out. */
  hasConflicts?: boolean;
}

export interface PullText {
  title: string;
  body: string;
}

function pullOf(pull: {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
  state: string;
  merged_at: string | null;
  merge_commit_sha?: string | null;
}): Pull {
  const { number, html_url: url, title, body } = pull;
  const state = pull.state === 'open' ? 'open' : pull.merged_at ? 'merged' : 'closed';
  return { number, url, title, body: body ?? '', state, merge: pull.merge_commit_sha };
}

/** The latest pull requests from `branch`, open or not. Without `base`, those to any branch. */
export async function findPulls(
  { octokit, repository }: GitHub,
  branch: string,
  base?: string,
): Promise<Pull[]> {
  const request = octokit.rest.pulls.list({
    ...repository,
    state: 'all',
    head: `${repository.owner}:${branch}`,
    base,
  });
  const { data } = await explaining('look for the pull request', 'pull-requests: write', request);
  return data.filter(({ head }) => head.ref === branch).map(pullOf);
}

export function openPull(
  github: GitHub,
  branch: string,
  base: string,
  text: PullText,
  draft: boolean,
): Promise<Pull> {
  const created = createOnce(
    async (once) =>
      pullOf(
        (
          await github.octokit.rest.pulls.create({
            ...github.repository,
            head: branch,
            base,
            ...text,
            draft,
            ...once,
          })
        ).data,
      ),
    async () => (await findPulls(github, branch, base)).find(({ state }) => state === 'open'),
  );
  return explaining('open the pull request', 'pull-requests: write', created);
}

export async function editPull(
  { octokit, repository }: GitHub,
  number: number,
  change: PullText | { state: 'closed'; body: string },
): Promise<void> {
  await explaining(
    'edit the pull request',
    'pull-requests: write',
    octokit.rest.pulls.update({ ...repository, pull_number: number, ...change }),
  );
}

/** Retries a request about a new pull request, since for a moment parts of GitHub do not know of it. */
async function onNewPull(
  action: string,
  request: () => Promise<unknown>,
  permission: Permission = 'pull-requests: write',
): Promise<void> {
  // A refusal of a reviewer who is no collaborator, or is the author, has the same status, but is final.
  const isTemporary = (error: unknown): boolean =>
    [404, 422].includes(statusOf(error)) && !/collaborator|author/i.test(reasonOf(error));
  await explaining(action, permission, tryingAgain(request, isTemporary));
}

export function addLabels(
  { octokit, repository }: GitHub,
  number: number,
  labels: string[],
): Promise<void> {
  return onNewPull(
    'add the labels',
    () => octokit.rest.issues.addLabels({ ...repository, issue_number: number, labels }),
    // GitHub creates a label that does not exist yet, and that needs a permission of its own.
    'issues: write',
  );
}

export function addAssignees(
  { octokit, repository }: GitHub,
  number: number,
  assignees: string[],
): Promise<void> {
  return onNewPull('add the assignees', () =>
    octokit.rest.issues.addAssignees({ ...repository, issue_number: number, assignees }),
  );
}

export function requestReviewers(
  { octokit, repository }: GitHub,
  number: number,
  reviewers: string[],
): Promise<void> {
  return onNewPull('request the reviewers', () =>
    octokit.rest.pulls.requestReviewers({ ...repository, pull_number: number, reviewers }),
  );
}

/**
 * Teams are requested separately from people, because one name that GitHub refuses fails the whole
 * request.
 */
export async function requestTeams(
  { octokit, repository }: GitHub,
  number: number,
  teams: string[],
): Promise<void> {
  try {
    await onNewPull('ask the teams for a review', () =>
      octokit.rest.pulls.requestReviewers({
        ...repository,
        pull_number: number,
        team_reviewers: teams,
      }),
    );
  } catch (error) {
    const { cause } = error as Error;
    if (![403, 404, 422].includes(statusOf(cause))) throw error;
    throw new UserError(
      `Could not ask the teams for a review (${reasonOf(cause)}). A team needs access to the repository, and as \`token\` an App's or a personal one that may read the organization's members.`,
    );
  }
}

export async function readPullHead(
  { octokit, repository }: GitHub,
  number: number,
): Promise<PullHead> {
  const { data } = await explaining(
    'read the pull request',
    'pull-requests: read',
    octokit.rest.pulls.get({ ...repository, pull_number: number }),
  );
  // The repository of a deleted fork is null, whatever the types say.
  const headRepository = data.head.repo as { full_name: string } | null;
  const isFork = headRepository?.full_name !== data.base.repo.full_name;
  return {
    number,
    isOpen: data.state === 'open',
    isFork,
    branch: data.head.ref,
    commit: data.head.sha,
    base: data.base.ref,
    hasConflicts: data.mergeable === null ? undefined : !data.mergeable,
  };
}

/** GitHub computes `mergeable` in the background once it is asked, so this may wait and ask again. */
export async function hasConflicts(github: GitHub, pull: PullHead): Promise<boolean> {
  if (pull.hasConflicts !== undefined) return pull.hasConflicts;
  await pause(2000);
  return (await readPullHead(github, pull.number)).hasConflicts ?? false;
}

/**
 * Whether a user has write access. The comment's `author_association` does not tell: a `MEMBER` of
 * the organisation may have read access only.
 */
export async function mayWrite(
  { octokit, repository }: GitHub,
  username: string,
): Promise<boolean> {
  const request = ifFound(
    octokit.rest.repos.getCollaboratorPermissionLevel({ ...repository, username }),
  );
  const reply = await explaining("read the commenter's permission", 'contents: read', request);
  return ['admin', 'maintain', 'write', 'push'].includes(reply?.data.permission ?? '');
}
