import type { GitHub } from './client.js';
import { createOnce, explaining, ifFound } from './errors.js';

export interface Pull {
  number: number;
  url: string;
  title: string;
  body: string;
}

/** What the Action needs to know of somebody's pull request. */
export interface PullHead {
  number: number;
  isOpen: boolean;
  isFork: boolean;
  branch: string;
  commit: string;
  base: string;
}

export interface PullText {
  title: string;
  body: string;
}

function pullOf({
  number,
  html_url,
  title,
  body,
}: {
  number: number;
  html_url: string;
  title: string;
  body: string | null;
}): Pull {
  return { number, url: html_url, title, body: body ?? '' };
}

export async function findOpenPull(
  { octokit, repository }: GitHub,
  branch: string,
  base: string,
): Promise<Pull | undefined> {
  const request = octokit.rest.pulls.list({
    ...repository,
    state: 'open',
    head: `${repository.owner}:${branch}`,
    base,
  });
  const { data } = await explaining('look for the pull request', 'pull-requests: write', request);
  const found = data.find(({ head }) => head.ref === branch);
  return found && pullOf(found);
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
    () => findOpenPull(github, branch, base),
  );
  return explaining('open the pull request', 'pull-requests: write', created);
}

export async function editPull(
  { octokit, repository }: GitHub,
  number: number,
  change: PullText | { state: 'closed' },
): Promise<void> {
  await explaining(
    'edit the pull request',
    'pull-requests: write',
    octokit.rest.pulls.update({ ...repository, pull_number: number, ...change }),
  );
}

export async function addLabels(
  { octokit, repository }: GitHub,
  number: number,
  labels: string[],
): Promise<void> {
  await explaining(
    'add the labels',
    'pull-requests: write',
    octokit.rest.issues.addLabels({ ...repository, issue_number: number, labels }),
  );
}

/** A name with a slash is a team. */
export async function requestReviewers(
  { octokit, repository }: GitHub,
  number: number,
  names: readonly string[],
): Promise<void> {
  const plain = names.map((name) => name.replace(/^@/, ''));
  const reviewers = plain.filter((name) => !name.includes('/'));
  const teams = plain.flatMap((name) => name.split('/').slice(1));
  const request = octokit.rest.pulls.requestReviewers({
    ...repository,
    pull_number: number,
    reviewers,
    team_reviewers: teams,
  });
  await explaining('request the reviewers', 'pull-requests: write', request);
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
  };
}

/** Asks the permission endpoint, because `author_association` names a relationship, not a right. */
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
