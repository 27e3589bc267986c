import type { Stretch } from '../base/stretch.js';

/** The offset at which front matter ends; 0 if there is none. */
export function frontMatterEnd(text: string): number {
  const opening = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?![\r\n])/.exec(text);
  if (!opening) return 0;
  const closing = opening[1] === '---' ? /^(?:---|\.\.\.)[ \t]*$/gm : /^\+\+\+[ \t]*$/gm;
  closing.lastIndex = opening[0].length;
  return closing.test(text) ? closing.lastIndex : 0;
}

/** Where the value of a top-level key stands, with the indented lines or list items below it. */
export function frontMatterEntry(text: string, key: string): Stretch | undefined {
  const entry = new RegExp(String.raw`^${key}[ \t]*[:=](.*(?:\r?\n(?:[ \t]|- ).*)*)`, 'dm');
  const [start, end] = entry.exec(text.slice(0, frontMatterEnd(text)))?.indices?.[1] ?? [];
  return start === undefined || end === undefined ? undefined : { start, end };
}

/** The value of a top-level key, without its quotes. */
export function frontMatterValue(text: string, key: string): string | undefined {
  const entry = frontMatterEntry(text, key);
  const value = entry && text.slice(entry.start, entry.end).trim();
  return value?.replace(/^(["'])(.*)\1$/, '$2');
}
