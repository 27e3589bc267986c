import { isUtf8 } from 'node:buffer';
import { UserError } from '../../base/problem.js';
import { NO_COMMITS } from '../job/forge.js';
import type { GitHub } from './connection.js';
import { explained, explaining, statusOf } from './errors.js';

export interface NewFile {
  path: string;
  executable: boolean;
  content: Buffer;
}

export interface NewCommit {
  id: string;
  /** Whom GitHub named as the author, which tells what kind of token made it. */
  author: { name: string; email: string };
}

/** Very large tree requests time out, so past this size a file goes as a blob of its own. */
const MOST_INLINE_BYTES = 1024 * 1024;

/**
 * Creates a git tree that is `baseTree` with these files replaced, and returns its id. It changes
 * no branch.
 */
export async function createTree(
  { octokit, repository }: GitHub,
  baseTree: string,
  files: readonly NewFile[],
): Promise<string> {
  try {
    const tree = [];
    for (const { path, executable, content } of files) {
      const entry = { path, mode: executable ? '100755' : '100644', type: 'blob' } as const;
      if (isUtf8(content) && !content.includes(0) && content.length <= MOST_INLINE_BYTES) {
        tree.push({ ...entry, content: content.toString() });
      } else {
        const { data } = await octokit.rest.git.createBlob({
          ...repository,
          content: content.toString('base64'),
          encoding: 'base64',
        });
        tree.push({ ...entry, sha: data.sha });
      }
    }
    return (await octokit.rest.git.createTree({ ...repository, base_tree: baseTree, tree })).data
      .sha;
  } catch (error) {
    if (statusOf(error) !== 404 && statusOf(error) !== 405)
      throw explained(error, 'write the new files', 'contents: write');
    throw new UserError(
      `Could not write the new files (${statusOf(error)}). ${NO_COMMITS} On GitHub, the token needs \`contents: write\`.`,
      undefined,
      { cause: error },
    );
  }
}

/**
 * No author or committer is passed, because GitHub signs a bot's commit only if both are left to
 * it.
 */
export async function createCommit(
  { octokit, repository }: GitHub,
  parent: string,
  tree: string,
  message: string,
): Promise<NewCommit> {
  const request = octokit.rest.git.createCommit({
    ...repository,
    message,
    tree,
    parents: [parent],
  });
  const { data } = await explaining('create the commit', 'contents: write', request);
  return { id: data.sha, author: data.author };
}
