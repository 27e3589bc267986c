import { childPath } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { Listed } from '../../repository/listing.js';
import type { GitHub } from './connection.js';
import { explaining } from './errors.js';

export interface SizedFile extends Listed {
  size: number;
}

export interface CommitInfo {
  tree: string;
  parents: string[];
}

/**
 * Reading files must leave this many requests of the rate limit, for the commit or comment that
 * follows.
 */
const RESERVE = 15;

export async function readCommit({ octokit, repository }: GitHub, id: string): Promise<CommitInfo> {
  const { data } = await explaining(
    `read the commit ${id}`,
    'contents: read',
    octokit.rest.git.getCommit({ ...repository, commit_sha: id }),
  );
  return {
    tree: data.tree.sha,
    parents: data.parents.map(({ sha }) => sha),
  };
}

/**
 * Every file in a git tree or commit, recursively. If GitHub truncates that listing, each subfolder
 * is listed by a request of its own.
 */
export async function readFiles(github: GitHub, tree: string, folder = ''): Promise<SizedFile[]> {
  const list = async (
    recursive: boolean,
  ): Promise<Awaited<ReturnType<typeof github.octokit.rest.git.getTree>>['data']> => {
    // Any value of `recursive` turns it on, even `false`.
    const request = github.octokit.rest.git.getTree({
      ...github.repository,
      tree_sha: tree,
      ...(recursive && { recursive: '1' }),
    });
    return (await explaining('list the files of the commit', 'contents: read', request)).data;
  };
  const whole = await list(true);
  const listing = whole.truncated ? await list(false) : whole;
  if (listing.truncated) {
    throw new UserError(
      `The folder ${quoted(folder || '.')} has more entries than GitHub's API lists. Check out the commit, and use \`mode: check\` or \`mode: write\`.`,
    );
  }
  const parts = listing.tree.map(
    async ({ path, mode, sha, size = 0, type }): Promise<SizedFile[]> => {
      if (type !== 'tree') return [{ path: childPath(folder, path), mode, id: sha, size }];
      return whole.truncated ? readFiles(github, sha, childPath(folder, path)) : [];
    },
  );
  return (await Promise.all(parts)).flat();
}

export async function readBlobs(
  github: GitHub,
  ids: readonly string[],
): Promise<Map<string, Buffer>> {
  const { octokit, repository } = github;
  if (ids.length > RESERVE && ids.length > github.remaining() - RESERVE) {
    throw new UserError(
      `Reading ${ids.length} files through the API would pass the rate limit, which allows ${github.remaining()} more requests. Name the files that hold trees in the \`files\` input, or run actions/checkout first.`,
    );
  }
  const blobs = ids.map(async (id) => {
    const { data } = await explaining(
      'read a file of the commit',
      'contents: read',
      octokit.rest.git.getBlob({ ...repository, file_sha: id }),
    );
    return [id, Buffer.from(data.content, data.encoding === 'base64' ? 'base64' : 'utf8')] as const;
  });
  return new Map(await Promise.all(blobs));
}
