import { conflictSides } from './conflict.js';
import { groupBy } from '../base/collections.js';
import { linesOf, lineStart, textOf } from '../base/lines.js';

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

/** A filling as the file holds it, with a line break and the container's prefix before each line. */
export function placed(filling: string, prefix: string, lineBreak: string): string {
  if (prefix === '' && lineBreak === '\n') return `\n${filling.slice(0, -1)}`;
  return linesOf(filling)
    .map((line) => lineBreak + withPrefix(prefix, line))
    .join('');
}

/** Like `placed`, but a line that was there before keeps its own prefix and line break. */
export function placedKeeping(
  filling: string,
  old: string,
  prefix: string,
  lineBreak: string,
): string {
  const unprefixed = prefixRemover(prefix);
  const kept = groupBy([...old.matchAll(/(?:\r\n|\n|\r)([^\r\n]*)/g)].reverse(), ([, line = '']) =>
    unprefixed(line),
  );
  return linesOf(filling)
    .map((line) => kept.get(line)?.pop()?.[0] ?? lineBreak + withPrefix(prefix, line))
    .join('');
}
