import type { GitHub } from './connection.js';
import { createOnce, explaining, statusOf } from './errors.js';

export interface Comment {
  id: number;
  body: string;
}

/**
 * The login of the token's owner. Undefined for an App's or a job's token, which may not call `GET
 * /user`.
 */
async function ownLogin({ octokit }: GitHub): Promise<string | undefined> {
  try {
    return (await octokit.rest.users.getAuthenticated()).data.login;
  } catch (error) {
    if ([401, 403, 404].includes(statusOf(error))) return undefined;
    throw error;
  }
}

/** Our comment that starts with `marker`. Anyone can paste a marker, so the author must be us too. */
export function findComment(
  github: GitHub,
  number: number,
  marker: string,
): Promise<Comment | undefined> {
  const { octokit, repository } = github;
  const search = async (): Promise<Comment | undefined> => {
    const comments = await octokit.paginate(octokit.rest.issues.listComments, {
      ...repository,
      issue_number: number,
      per_page: 100,
    });
    const marked = comments.filter(({ body }) => body?.startsWith(marker));
    const login = marked.length > 0 && !github.isBot ? await ownLogin(github) : undefined;
    const found = marked.find(({ user }) =>
      login === undefined ? user?.type === 'Bot' : user?.login === login,
    );
    return found && { id: found.id, body: found.body ?? '' };
  };
  return explaining('read the comments', 'pull-requests: write', search());
}

/**
 * Edits the comment `present`, or posts a new one if there is none. The hidden `marker` comes
 * before `text`.
 */
export async function putComment(
  github: GitHub,
  number: number,
  marker: string,
  text: string,
  present: Comment | undefined,
): Promise<void> {
  const { octokit, repository } = github;
  const body = `${marker}\n${text}`;
  if (present?.body.trim() === body.trim()) return;
  const write = present
    ? octokit.rest.issues.updateComment({ ...repository, comment_id: present.id, body })
    : createOnce<unknown>(
        (once) =>
          octokit.rest.issues.createComment({ ...repository, issue_number: number, body, ...once }),
        () => findComment(github, number, marker),
      );
  await explaining('comment on the pull request', 'pull-requests: write', write);
}

export async function react({ octokit, repository }: GitHub, comment: number): Promise<void> {
  const request = octokit.rest.reactions.createForIssueComment({
    ...repository,
    comment_id: comment,
    content: '+1',
  });
  await explaining('react to the comment', 'pull-requests: write', request);
}
