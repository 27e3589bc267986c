import { existsSync, readFileSync } from 'node:fs';
import type { Origin } from '../../repository/origin.js';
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

/** A `/tree update` that a person wrote on an open pull request. */
export interface Command {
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
  /** The branch that the run is on, if it is on one that may take commits. */
  branch?: string;
  /** The commit before a push, or the one that a merge queue builds on. */
  before?: string;
  deletesBranch: boolean;
  pull?: PullHead;
  command?: Command;
  forge: Forge;
}

function commandIn({ action = 'created', issue, comment }: Payload): Command | undefined {
  const isCommand =
    action === 'created' && /^\s*\/tree[ \t]+update[ \t]*(?:[\r\n]|$)/i.test(comment?.body ?? '');
  if (
    !isCommand ||
    !issue?.pull_request ||
    issue.state === 'closed' ||
    !comment?.user ||
    comment.user.type === 'Bot'
  )
    return undefined;
  return { pull: issue.number, comment: comment.id, author: comment.user.login };
}

export function readEvent(env: NodeJS.ProcessEnv): Event {
  const {
    GITHUB_EVENT_PATH: path = '',
    GITHUB_EVENT_NAME: name = '',
    GITHUB_REPOSITORY: fullName = '',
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
    before: /[^0]/.test(payload.before ?? '') ? payload.before : payload.merge_group?.base_sha,
    deletesBranch: name === 'push' && payload.deleted === true,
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
  };
}
