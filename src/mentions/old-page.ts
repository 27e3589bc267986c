import { groupBy, lazy, memoize } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { originIn } from '../evidence/moves.js';
import { pageBefore } from '../evidence/written.js';
import type { Commit, History, PageEdit } from '../repository/history.js';
import type { Mention } from './find.js';
import { lineAround } from './position.js';

/** A page as an earlier commit had it. */
export interface OldPage {
  path: string;
  /** The lines that held a path, or an anchor with its `#`. */
  linesWith: (key: string) => string[];
}

/** What history says of one page. */
export interface PageHistory {
  /** The page just before a commit; nothing if it did not exist yet. */
  before: (commit: Commit) => OldPage | undefined;
  /** The commit that last wrote a path or anchor into the page, and the page right after it. */
  whenWritten: (key: string) => { id: string; page: OldPage } | undefined;
}

/** The commits that renamed a page, newest first, each with the path that the page had before. */
export function movesOfPage(history: History, page: string): Map<Commit, string> {
  const moves = new Map<Commit, string>();
  for (let path: string | undefined = page; path !== undefined;) {
    const commit = history.arrival(path);
    path = commit && moves.has(commit) ? undefined : originIn(commit, path);
    if (commit && path !== undefined) moves.set(commit, path);
  }
  return moves;
}

/** The newest edit of a page that passes `test`. Old commits are searched only if no recent one does. */
export function findEdit(
  history: History,
  page: string,
  test: (edit: PageEdit) => boolean,
): PageEdit | undefined {
  for (const effort of ['quick', 'full'] as const) {
    const edits = history.pageEdits?.(page, effort).slice(0, limits.pageEdits) ?? [];
    history.inBulk(edits.flatMap(({ before, after }) => [before, after]));
    const found = edits.find(test);
    if (found) return found;
  }
  return undefined;
}

export function pageHistory(
  history: History,
  page: string,
  mentionsIn: (text: string) => Mention[],
): PageHistory {
  const linesIn = memoize((bytes: Buffer): OldPage['linesWith'] => {
    const { text } = decodeFile(bytes);
    const mentions = lazy(() => mentionsIn(text));
    const byPath = lazy(() => groupBy(mentions(), ({ path }) => path));
    const byAnchor = lazy(() => groupBy(mentions(), ({ anchor }) => `#${anchor?.name ?? ''}`));
    return (key) =>
      (key.startsWith('#') ? byAnchor : byPath)()
        .get(key)
        ?.map(({ start }) => lineAround(text, start).join('')) ?? [];
  });
  const firstCommitWith = new Map<string, Commit>();

  const before = memoize((commit: Commit): OldPage | undefined => {
    // Many commits have the same version of the page, which is then read only once.
    const blob = commit.parent && history.blobAt?.(commit.parent, page);
    if (blob && !firstCommitWith.has(blob)) firstCommitWith.set(blob, commit);
    const old = pageBefore(history, page, firstCommitWith.get(blob ?? '') ?? commit);
    return old && { path: old.path, linesWith: linesIn(old.bytes) };
  });

  const whenWritten = memoize((key: string) => {
    const holds = (bytes: Buffer | undefined): boolean => bytes?.includes(key) === true;
    const edit = findEdit(history, page, (one) => holds(one.after()) && !holds(one.before()));
    const bytes = edit?.after();
    return edit && bytes && { id: edit.id, page: { path: page, linesWith: linesIn(bytes) } };
  });

  return { before, whenWritten };
}
