import { conflictSides } from '../blocks/conflict.js';
import { lineStart, linesOf, textOf } from '../text/lines.js';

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
