import { composed } from '../base/bytes.js';
import { decodeFile } from '../base/encoding.js';
import type { Commit, History } from '../repository/history.js';
import { originIn } from './moves.js';
import { originOf, type Trace } from './trace.js';

// A rename is evidence about a line only if the line already existed when the rename happened.

/** How many earlier names of a page are tried. In the Action, each may cost requests. */
const MOST_NAMES = 5;

/**
 * The path and the bytes that a page had just before a commit; nothing if the page did not exist
 * yet.
 */
export function pageBefore(
  history: History,
  page: string,
  commit: Commit,
): { path: string; bytes: Buffer } | undefined {
  const { parent } = commit;
  let path: string | undefined = page;
  for (let names = 0; parent && path !== undefined && names < MOST_NAMES; names++) {
    const bytes = history.read(parent, path);
    if (bytes) return { path, bytes };
    path = originIn(commit, path) ?? originOf(history, path);
  }
  return undefined;
}

const wordSets = new WeakMap<Buffer, Set<string>>();

/** The words and file names in a text, without Markdown's escapes: `my\_file.ts` gives `my_file.ts`. */
function wordsIn(text: string): string[] {
  return (
    composed(text.replace(/\\(?=[_.-])/g, '')).match(/[\p{L}\p{N}]+(?:[_.-]+[\p{L}\p{N}]+)*/gu) ??
    []
  );
}

function names(page: Buffer | undefined, words: readonly string[]): boolean {
  if (!page) return false;
  const known = wordSets.get(page) ?? new Set(wordsIn(decodeFile(page).text));
  wordSets.set(page, known);
  return words.every((word) => known.has(word));
}

/** Whether a page contained `name` before a commit, and has contained it ever since. */
export function wasWritten(history: History, page: string, name: string, commit: Commit): boolean {
  const words = wordsIn(name);
  return (
    names(pageBefore(history, page, commit)?.bytes, words) &&
    !history
      .editsSince?.(page, commit)
      .some(([before, after]) => before && !names(before, words) && names(after, words))
  );
}

/** The trace, made a guess if the page did not contain `name` when its path went away. */
export function asWrittenIn<T extends Trace>(
  history: History,
  page: string,
  name: string,
  traced: T,
): T {
  if (!traced.isProven || wasWritten(history, page, name, traced.first)) return traced;
  const doubt = 'the name was written here after it had gone';
  return { ...traced, isProven: false, doubt, doubtCommit: traced.first };
}
