import { setTimeout as pause } from 'node:timers/promises';
import { messageOf, UserError } from '../../base/problem.js';

interface RequestFailure {
  status?: number;
  response?: { headers: Record<string, string | undefined> };
}

/** The HTTP status of a failed request; 0 for any other error. */
export function statusOf(error: unknown): number {
  return (error as RequestFailure | undefined)?.status ?? 0;
}

export function headerOf(error: unknown, name: string): string | undefined {
  return (error as RequestFailure | undefined)?.response?.headers[name];
}

/** GitHub's error message on one line, without the link to its documentation. */
export function reasonOf(error: unknown): string {
  return messageOf(error)
    .replace(/ - https:\S+/, '')
    .replace(/\s+/g, ' ');
}

export type Permission = `${'contents' | 'issues' | 'pull-requests'}: ${'read' | 'write'}`;

function isRateLimit(error: unknown): boolean {
  return statusOf(error) === 429 || /rate limit/i.test(messageOf(error));
}

/** Whether a `UserError` was caused by a reply with one of these statuses. A rate limit never counts. */
export function failedWith(error: unknown, ...statuses: number[]): boolean {
  const cause = error instanceof UserError ? error.cause : undefined;
  return statuses.includes(statusOf(cause)) && !isRateLimit(cause);
}

function adviceFor(error: unknown, permission: Permission, moreOnRights: string): string {
  const [status, message] = [statusOf(error), messageOf(error)];
  if (isRateLimit(error)) return 'The rate limit is used up. Run the job again later.';
  if (status >= 500) return 'GitHub is failing or out of reach. Run the job again later.';
  if (status === 401) return 'The `token` input is wrong or has expired.';
  if (/not permitted to create/i.test(message)) {
    return 'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General, then run the job again.';
  }
  if (/create or update workflow/i.test(message))
    return 'Pass a `token` that may also write workflows, or delete the branch and run the job again.';
  if (status !== 403 && status !== 404) return '';
  return `The token needs \`${permission}\`: add that under \`permissions:\` in the workflow. The token is read-only in runs from forks, and by default in those of Dependabot. ${moreOnRights}`;
}

/**
 * Turns a failed request into a `UserError` that says how to fix it. Any other error is returned as
 * it is. `moreOnRights` is added to the advice if the token seems to lack `permission`.
 */
export function explained(
  error: unknown,
  action: string,
  permission: Permission,
  moreOnRights = '',
): unknown {
  if (statusOf(error) === 0) return error;
  const reason = reasonOf(error);
  return new UserError(
    `Could not ${action} (${statusOf(error)}: ${reason}). ${adviceFor(error, permission, moreOnRights)}`.trim(),
    undefined,
    { cause: error },
  );
}

export async function explaining<T>(
  action: string,
  permission: Permission,
  work: Promise<T>,
): Promise<T> {
  try {
    return await work;
  } catch (error) {
    throw explained(error, action, permission);
  }
}

/** The result of a request, or undefined if GitHub answers 404. */
export async function ifFound<T>(work: Promise<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (statusOf(error) === 404) return undefined;
    throw error;
  }
}

const MOST_TRIES = 3;

/**
 * Tries `work` up to three times, while it fails with an error that `isTemporary`. This is for
 * statuses such as 422, which Octokit's retry plugin never retries.
 */
export async function tryingAgain<T>(
  work: () => Promise<T>,
  isTemporary: (error: unknown) => boolean,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await work();
    } catch (error) {
      if (!isTemporary(error) || tries === MOST_TRIES) throw error;
      await pause(1000 * tries);
    }
  }
}

/**
 * Creates something that must not exist twice. A lost reply looks like a failure, so instead of
 * letting the retry plugin repeat the request, this looks for the thing before each new try.
 */
export async function createOnce<T>(
  create: (once: { request: { retries: 0 } }) => Promise<T>,
  find: () => Promise<T | undefined>,
): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await create({ request: { retries: 0 } });
    } catch (error) {
      const mayExist = statusOf(error) >= 500 || /already exists/i.test(messageOf(error));
      if (!mayExist) throw error;
      await pause(1000 * tries);
      const found = await find();
      if (found) return found;
      if (tries === MOST_TRIES) throw error;
    }
  }
}
