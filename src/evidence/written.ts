import { composed } from '../base/bytes.js';
import { decodeFile } from '../base/encoding.js';
import type { Commit, History } from '../repository/history.js';
import { originIn } from './moves.js';
import { originOf } from './trace.js';

// What happened to a name before a page named it says nothing of what the page means.

/** A page is seldom renamed more often than this, and each time may cost requests. */
const MOST_NAMES = 5;

/** The path and the bytes that a page had just before a commit; nothing if it came later. */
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

/** The runs of what names are made of, however Markdown escapes them. */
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

/** Whether a page has held `name` from before a commit until today. */
export function wasWritten(history: History, page: string, name: string, commit: Commit): boolean {
  const words = wordsIn(name);
  return (
    names(pageBefore(history, page, commit)?.bytes, words) &&
    !history
      .editsSince?.(page, commit)
      .some(([before, after]) => before && !names(before, words) && names(after, words))
  );
}
