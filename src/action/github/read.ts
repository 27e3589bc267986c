import { childPath } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { FileEvent } from '../../repository/history.js';
import type { Listed } from '../../repository/listing.js';
import type { GitHub } from './client.js';
import { explaining, ifFound } from './errors.js';

export interface SizedFile extends Listed {
  size: number;
}

export interface CommitInfo {
  tree: string;
  parents: string[];
  message: string;
}

/** Requests to keep in hand for delivering the result. */
const RESERVE = 15;

/** The tip of a branch; nothing if there is no such branch. */
export async function readTip(
  { octokit, repository }: GitHub,
  branch: string,
): Promise<string | undefined> {
  const request = octokit.rest.git.getRef({ ...repository, ref: `heads/${branch}` });
  return (await explaining(`read the branch ${quoted(branch)}`, 'contents: read', ifFound(request)))
    ?.data.object.sha;
}

export async function readCommit({ octokit, repository }: GitHub, id: string): Promise<CommitInfo> {
  const { data } = await explaining(
    `read the commit ${id}`,
    'contents: read',
    octokit.rest.git.getCommit({ ...repository, commit_sha: id }),
  );
  return {
    tree: data.tree.sha,
    parents: data.parents.map(({ sha }) => sha),
    message: data.message,
  };
}

/** Every file below a tree. A listing that GitHub cuts short is taken one folder at a time. */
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

/** The files that were added, deleted or renamed between two commits, as far as GitHub lists them. */
export async function readFileEvents(
  { octokit, repository }: GitHub,
  base: string,
  head: string,
): Promise<FileEvent[]> {
  const { data } = await octokit.rest.repos.compareCommitsWithBasehead({
    ...repository,
    basehead: `${base}...${head}`,
  });
  return (data.files ?? []).flatMap(({ status, filename, previous_filename }): FileEvent[] => {
    if (status === 'renamed') return [{ from: previous_filename, to: filename }];
    return status === 'added'
      ? [{ to: filename }]
      : status === 'removed'
        ? [{ from: filename }]
        : [];
  });
}

/** The commit before the last one that changed `path`. */
export async function readCommitBeforeChange(
  { octokit, repository }: GitHub,
  path: string,
  head: string,
): Promise<string | undefined> {
  const { data } = await octokit.rest.repos.listCommits({
    ...repository,
    sha: head,
    path,
    per_page: 1,
  });
  return data[0]?.parents[0]?.sha ?? data[0]?.sha;
}
