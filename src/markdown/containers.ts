import { groupBy } from '../base/collections.js';
import { isBlank, lineEnd, linesOf, lineStart, nextLineStart, textOf } from '../base/lines.js';
import { conflictSides } from './conflict.js';
import { type Fence, fenceAfter } from './fences.js';

/** What each further line of a list item or quote starts with, given what stands before its first. */
export function continuationPrefix(text: string, offset: number): string {
  return text.slice(lineStart(text, offset), offset).replace(/[^\s>]/g, ' ');
}

/** Takes a container's prefix off a line, or as much of it as the line has. */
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

/** New text as the file holds it: a line break and the container's prefix before each line, and `last` at the end. */
export function placed(newText: string, prefix: string, lineBreak: string, last: string): string {
  if (prefix + lineBreak + last === '\n\n') return `\n${newText}`;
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

/** The lines after the one that ends at `from`, up to the end of a fence that is the next thing there. */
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
