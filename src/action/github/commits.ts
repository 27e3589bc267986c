import { isUtf8 } from 'node:buffer';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { GitHub } from './client.js';
import { explained, explaining, OTHER_FORGE, reasonOf, statusOf } from './errors.js';
import { readTip } from './read.js';

export interface NewFile {
  path: string;
  executable: boolean;
  content: Buffer;
}

export interface NewCommit {
  id: string;
  /** Whom GitHub named as the author, which tells what kind of token made it. */
  author: string;
}

export class ProtectedBranch extends UserError {}

/** Very large tree requests time out, so past this size a file goes as a blob of its own. */
const MOST_INLINE_BYTES = 1024 * 1024;

/** Writes `baseTree` with these files replaced. Nobody sees it until a branch points to it. */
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
      `Could not write the new files (${statusOf(error)}). ${OTHER_FORGE} On GitHub, the token needs \`contents: write\`.`,
    );
  }
}

/** With no author or committer given, GitHub signs the commit of a bot. */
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
  return { id: data.sha, author: data.author.name };
}

/**
 * Moves a branch from `from` (nothing, to create it) to `to`, and says whether it did. The API
 * takes no expected value, so the tip is read before; and after a refusal, because the status
 * cannot tell a lost race from protection or from a write whose reply was lost.
 */
export async function moveBranch(
  github: GitHub,
  branch: string,
  from: string | undefined,
  to: string,
  force = false,
): Promise<boolean> {
  const { octokit, repository } = github;
  if (from !== undefined && (await readTip(github, branch)) !== from) return false;
  try {
    if (from === undefined)
      await octokit.rest.git.createRef({ ...repository, ref: `refs/heads/${branch}`, sha: to });
    else
      await octokit.rest.git.updateRef({ ...repository, ref: `heads/${branch}`, sha: to, force });
    return true;
  } catch (error) {
    const tip = await readTip(github, branch);
    if (tip !== from) return tip === to;
    const reason = reasonOf(error);
    if (/fast.forward/i.test(reason)) return false;
    const isRefused =
      [409, 422].includes(statusOf(error)) || /protected|rule violation/i.test(reason);
    if (isRefused && !/update workflow/i.test(reason))
      throw new ProtectedBranch(`The branch ${quoted(branch)} is protected (${reason}).`);
    throw explained(error, `update the branch ${quoted(branch)}`, 'contents: write');
  }
}

export async function deleteBranch(github: GitHub, branch: string): Promise<void> {
  try {
    await github.octokit.rest.git.deleteRef({ ...github.repository, ref: `heads/${branch}` });
  } catch (error) {
    if ((await readTip(github, branch)) !== undefined)
      throw explained(error, `delete the branch ${quoted(branch)}`, 'contents: write');
  }
}
