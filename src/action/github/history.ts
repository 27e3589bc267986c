import { append } from '../../base/collections.js';
import { quoted } from '../../base/phrases.js';
import type { Commit, FileEvent } from '../../repository/history.js';
import type { GitHub } from './connection.js';
import { explained, explaining, ifFound, statusOf } from './errors.js';
import { readBlobs } from './read.js';

export interface LogEntry {
  id: string;
  parents: string[];
  message: string;
}

/** GitHub lists at most this many files of a commit. */
const MOST_FILES = 3000;

/**
 * Like `git log HEAD -- PATH`, one page at a time. An empty `path` lists all commits. `lastPage` is
 * the number of the last page, if there are more.
 */
export async function readLog(
  { octokit, repository }: GitHub,
  head: string,
  path: string,
  paging: { per_page: number; page?: number },
): Promise<{ entries: LogEntry[]; lastPage?: number }> {
  const request = octokit.rest.repos.listCommits({
    ...repository,
    sha: head,
    ...(path !== '' && { path }),
    ...paging,
  });
  const { data, headers } = await explaining(
    `read the history of ${quoted(path || '.')}`,
    'contents: read',
    request,
  );
  // The header reads `<https://…/commits?page=7>; rel="last"`.
  const lastPage = /[?&]page=(\d+)[^>]*>; rel="last"/.exec(headers.link ?? '')?.[1];
  return {
    entries: data.map(({ sha, parents, commit }) => ({
      id: sha,
      parents: parents.map((parent) => parent.sha),
      message: commit.message,
    })),
    lastPage: lastPage === undefined ? undefined : Number(lastPage),
  };
}

interface ChangedFile {
  filename: string;
  status: string;
  previous_filename?: string;
  sha: string | null;
  /** How many of its lines changed. */
  changes: number;
}

function eventOf({
  filename,
  status,
  previous_filename: from,
  sha,
  changes,
}: ChangedFile): FileEvent[] {
  const blob = sha ?? undefined;
  if (status === 'renamed') return [{ from, to: filename, blob, isExact: changes === 0 }];
  if (status === 'removed') return [{ from: filename, blob }];
  return status === 'added' || status === 'copied' ? [{ to: filename, blob }] : [];
}

/**
 * Converts GitHub's list of changed files. A list that reaches GitHub's limit `most` may have been
 * cut short.
 */
export function changesIn(files: readonly ChangedFile[], most: number): Omit<Commit, 'id'> {
  return {
    events: files.flatMap(eventOf),
    edits: files.flatMap(({ filename: path, status, sha: blob }) =>
      blob && ['modified', 'changed'].includes(status) ? { path, blob } : [],
    ),
    isIncomplete: files.length >= most,
    isCutShort: files.length >= most,
  };
}

/**
 * The files that a commit changed. Undefined if GitHub refuses because the diff is too large, which
 * no retry would change.
 */
export async function readChanges(
  { octokit, repository }: GitHub,
  id: string,
): Promise<Commit | undefined> {
  const files: ChangedFile[] = [];
  try {
    // Without `per_page`, a page has 300 files. With it, the most is 100.
    for (let page = 1; ; page++) {
      const { data, headers } = await octokit.rest.repos.getCommit({
        ...repository,
        ref: id,
        page,
      });
      append(files, data.files ?? []);
      if (headers.link?.includes('rel="next"')) continue;
      return { id, parent: data.parents[0]?.sha, ...changesIn(files, MOST_FILES) };
    }
  } catch (error) {
    if (statusOf(error) === 422) return undefined;
    throw explained(error, `read the history of the commit ${id}`, 'contents: read');
  }
}

/** The file that a commit has at a path, if it has one. */
export async function readContent(
  github: GitHub,
  ref: string,
  path: string,
): Promise<Buffer | undefined> {
  const request = ifFound(
    github.octokit.rest.repos.getContent({ ...github.repository, ref, path }),
  );
  const file = (await explaining(`read the history of ${quoted(path)}`, 'contents: read', request))
    ?.data;
  if (!file || Array.isArray(file) || file.type !== 'file') return undefined;
  // For a file over 1 MB, the reply has the id of the blob but no content.
  return file.encoding === 'base64'
    ? Buffer.from(file.content, 'base64')
    : (await readBlobs(github, [file.sha])).get(file.sha);
}
