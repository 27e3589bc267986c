import { existsSync, readFileSync } from 'node:fs';
import type { Origin } from '../../repository/source.js';
import type { PullHead, RepositoryName } from '../github/api.js';
import { type Forge, forgeOf } from './forge.js';

/** The parts of a webhook payload that matter here. */
interface Payload {
  action?: string;
  before?: string;
  deleted?: boolean;
  repository?: { default_branch?: string };
  pull_request?: {
    number: number;
    state?: string;
    head: { ref: string; sha: string; repo?: { full_name?: string } | null };
    base: { ref: string };
    merge_base?: string;
  };
  merge_group?: { base_sha: string };
  issue?: { number: number; state?: string; pull_request?: object };
  comment?: { id: number; body?: string; user?: { login: string; type?: string } };
}

/** A comment that starts with `/tree`, which a person wrote on an open pull request. */
export interface Command {
  /** The next word is `update`, the only command there is. */
  isUpdate: boolean;
  pull: number;
  comment: number;
  author: string;
}

/** Why this run started. */
export interface Event {
  name: string;
  repository: RepositoryName;
  origin: Origin;
  /** The commit of the run; on a pull request, its trial merge. */
  commit: string;
  /**
   * The branch that the run is on. Absent for a tag, a pull request and a merge queue's temporary
   * branch.
   */
  branch?: string;
  /** The commit before a push, or the one that a merge queue builds on. */
  before?: string;
  deletesBranch: boolean;
  /** The run is for a pull request or a merge queue. */
  isBeforeMerge: boolean;
  pull?: PullHead;
  command?: Command;
  forge: Forge;
  /** The path of the workflow file that is running. */
  workflow?: string;
  /** The two parts of this step's `uses: OWNER/treekeeper@v1`. Absent for `uses: ./`. */
  action?: { repository: string; ref: string };
}

function commandIn({ action = 'created', issue, comment }: Payload): Command | undefined {
  const isOnOpenPull = issue?.pull_request && issue.state !== 'closed';
  if (action !== 'created' || !isOnOpenPull || !comment?.user || comment.user.type === 'Bot')
    return undefined;
  // `/tree update, please` has the word `update`. `/tree` has none, and `/treehouse` does not match.
  const word = /^\s*\/tree(?!\S)[ \t]*([\w-]*)/i.exec(comment.body ?? '')?.[1];
  if (word === undefined) return undefined;
  const isUpdate = word.toLowerCase() === 'update';
  return { isUpdate, pull: issue.number, comment: comment.id, author: comment.user.login };
}

export function readEvent(env: NodeJS.ProcessEnv): Event {
  const {
    GITHUB_EVENT_PATH: path = '',
    GITHUB_EVENT_NAME: name = '',
    GITHUB_REPOSITORY: fullName = '',
    GITHUB_ACTION_REPOSITORY: actionRepository,
    GITHUB_ACTION_REF: actionRef,
  } = env;
  const payload = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {}) as Payload;
  const [owner = '', repo = ''] = fullName.split('/');
  const pull = payload.pull_request;
  const branch = /^refs\/heads\/(?!gh-readonly-queue\/)(.+)/.exec(env.GITHUB_REF ?? '')?.[1];
  return {
    name,
    repository: { owner, repo },
    origin: {
      address: `${/\/\/([^:/]+)/.exec(env.GITHUB_SERVER_URL ?? '')?.[1] ?? 'github.com'}/${fullName}`,
      branch: payload.repository?.default_branch,
    },
    commit: env.GITHUB_SHA ?? '',
    branch: name === 'merge_group' ? undefined : branch,
    // A push that creates a branch has all zeros as `before`.
    before: /[^0]/.test(payload.before ?? '') ? payload.before : payload.merge_group?.base_sha,
    deletesBranch: name === 'push' && payload.deleted === true,
    isBeforeMerge: pull !== undefined || name === 'merge_group',
    pull: pull && {
      number: pull.number,
      isOpen: pull.state !== 'closed' && payload.action !== 'closed',
      isFork: pull.head.repo?.full_name?.toLowerCase() !== fullName.toLowerCase(),
      branch: pull.head.ref,
      commit: pull.head.sha,
      base: pull.base.ref,
      mergeBase: pull.merge_base,
    },
    command: commandIn(payload),
    forge: forgeOf(env),
    // The variable reads `acme/demo/.github/workflows/docs.yml@refs/heads/main`.
    workflow: /^[^/]+\/[^/]+\/([^@]+)@/.exec(env.GITHUB_WORKFLOW_REF ?? '')?.[1],
    action:
      actionRepository && actionRef ? { repository: actionRepository, ref: actionRef } : undefined,
  };
}
