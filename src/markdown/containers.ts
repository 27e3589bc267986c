import { groupBy } from '../base/collections.js';
import { isBlank, lineEnd, linesOf, lineStart, nextLineStart, textOf } from '../base/lines.js';
import { conflictSides } from './conflict.js';
import { type Fence, fenceAfter } from './fences.js';

/**
 * The prefix that continuation lines need to stay in the same list item or quote as `offset`.
 * Bullets become spaces: `> - ` gives `>   `.
 */
export function continuationPrefix(text: string, offset: number): string {
  return text.slice(lineStart(text, offset), offset).replace(/[^\s>]/g, ' ');
}

/**
 * Returns a function that strips a list item's or quote's prefix from a line, or as much of it as
 * the line has.
 */
export function prefixRemover(prefix: string): (line: string) => string {
  const pattern = new RegExp(`^${prefix.replace(/[^]/g, '$&?')}`);
  return (line) => line.replace(pattern, '');
}

export function withPrefix(prefix: string, line: string): string {
  return line === '' ? prefix.trimEnd() : prefix + line;
}

/**
 * The whole lines of a block without their prefix, each ending in `\n`: one version, or both sides
 * of a merge conflict.
 */
export function versionsOf(inner: string, prefix: string): string[] {
  const text = inner.includes('\r') ? inner.replace(/\r\n?/g, '\n') : inner;
  const versions = conflictSides(text) ?? [text];
  return prefix === ''
    ? versions
    : versions.map((version) => textOf(linesOf(version).map(prefixRemover(prefix))));
}

/**
 * Formats text for insertion into a file: each line is preceded by a line break and the container's
 * prefix, and `last` is appended.
 */
export function placed(newText: string, prefix: string, lineBreak: string, last: string): string {
  return (
    linesOf(newText)
      .map((line) => lineBreak + withPrefix(prefix, line))
      .join('') + last
  );
}

/** Like `placed`, but a line that was there before keeps its own prefix and line break. */
export function placedKeeping(
  newText: string,
  old: string,
  prefix: string,
  lineBreak: string,
): string {
  const unprefixed = prefixRemover(prefix);
  const kept = groupBy([...old.matchAll(/(?:\r\n|\n|\r)([^\r\n]*)/g)].reverse(), ([, line = '']) =>
    unprefixed(line),
  );
  return linesOf(newText)
    .map((line) => kept.get(line)?.pop()?.[0] ?? lineBreak + withPrefix(prefix, line))
    .join('');
}

/**
 * If the next non-blank line after offset `from` opens a code fence, returns the lines up to and
 * including the closing fence. Otherwise returns undefined.
 */
export function fenceBelow(
  text: string,
  from: number,
  prefix: string,
): { lines: string[]; end: number } | undefined {
  const unprefixed = prefixRemover(prefix);
  const lines: string[] = [];
  let open: Fence | undefined;
  for (let end = from; end < text.length;) {
    const start = nextLineStart(text, end);
    end = lineEnd(text, start);
    const line = text.slice(start, end);
    lines.push(line);
    if (isBlank(unprefixed(line))) continue;
    const next = fenceAfter(unprefixed(line), open);
    if (!line.startsWith(prefix) || !(open ?? next)) return undefined;
    if (!next) return { lines, end };
    open = next;
  }
  return undefined;
}
