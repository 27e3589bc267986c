import { append } from '../../base/collections.js';
import { quoted } from '../../base/phrases.js';
import type { Commit, FileEvent } from '../../repository/history.js';
import type { GitHub } from './client.js';
import { explaining } from './errors.js';

export interface LogEntry {
  id: string;
  parent?: string;
  message: string;
}

/** GitHub lists no more of a commit's files than this. */
const MOST_FILES = 3000;

/** One page of the commits up to `head` that touched a path, newest first, and the number of the last page. */
export async function readLog(
  { octokit, repository }: GitHub,
  head: string,
  path: string,
  paging: { per_page: number; page?: number },
): Promise<{ entries: LogEntry[]; lastPage?: number }> {
  const request = octokit.rest.repos.listCommits({ ...repository, sha: head, path, ...paging });
  const { data, headers } = await explaining(
    `read the history of ${quoted(path)}`,
    'contents: read',
    request,
  );
  const lastPage = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(headers.link ?? '')?.[1];
  return {
    entries: data.map(({ sha, parents, commit }) => ({
      id: sha,
      parent: parents[0]?.sha,
      message: commit.message,
    })),
    lastPage: lastPage === undefined ? undefined : Number(lastPage),
  };
}

function eventOf(status: string, path: string, former: string | undefined): FileEvent[] {
  if (status === 'renamed') return [{ from: former, to: path }];
  if (status === 'removed') return [{ from: path }];
  return status === 'added' || status === 'copied' ? [{ to: path }] : [];
}

/** What a commit added, deleted and renamed. */
export async function readChanges({ octokit, repository }: GitHub, id: string): Promise<Commit> {
  const events: FileEvent[] = [];
  // Left to itself, GitHub gives 300 files to a page; `per_page` allows only 100.
  for (let [page, count] = [1, 0]; ; page++) {
    const { data, headers } = await explaining(
      `read the history of the commit ${id}`,
      'contents: read',
      octokit.rest.repos.getCommit({ ...repository, ref: id, page }),
    );
    const { files = [] } = data;
    count += files.length;
    for (const file of files)
      append(events, eventOf(file.status, file.filename, file.previous_filename));
    if (headers.link?.includes('rel="next"')) continue;
    return { id, parent: data.parents[0]?.sha, events, isIncomplete: count >= MOST_FILES };
  }
}
