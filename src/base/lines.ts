import { firstIndexWhere } from './collections.js';
import type { Place } from './problem.js';

const LINE_BREAK = /\r\n|\n|\r/;

/**
 * The first or last line of a merge conflict, such as `<<<<<<< HEAD`. The `=======` between them is
 * not matched, because it could also underline a heading.
 */
export const CONFLICT_EDGE = /^(?:<{7,}|>{7,})(?: |$)/;

export function splitLines(text: string): string[] {
  return text.split(text.includes('\r') ? LINE_BREAK : '\n');
}

/** Joins lines into one text, with `\n` after every line, including the last. */
export function textOf(lines: readonly string[]): string {
  return lines.length === 0 ? '' : `${lines.join('\n')}\n`;
}

/** The reverse of `textOf`. */
export function linesOf(text: string): string[] {
  const lines = text.split('\n');
  lines.pop();
  return lines;
}

/**
 * For an array whose elements may contain line breaks, maps an element's index to the index of its
 * first line in the joined text. For `['a\nb', 'c']`, 1 maps to 2.
 */
export function realIndexes(lines: readonly string[]): (index: number) => number {
  const starts = [0];
  return (index) => {
    for (const line of lines.slice(starts.length - 1, index))
      starts.push((starts.at(-1) ?? 0) + line.split('\n').length);
    return starts[index] ?? 0;
  };
}

export function lineStart(text: string, offset: number): number {
  let at = offset;
  while (at > 0 && text[at - 1] !== '\n' && text[at - 1] !== '\r') at--;
  return at;
}

/** The offset of the line break after `offset`, or the end of the text. */
export function lineEnd(text: string, offset: number): number {
  const lineBreak = /[\r\n]/g;
  lineBreak.lastIndex = offset;
  return lineBreak.exec(text)?.index ?? text.length;
}

/** The offset after the line break at `end`. */
export function nextLineStart(text: string, end: number): number {
  return end + (text.startsWith('\r\n', end) ? 2 : 1);
}

/**
 * The line break (`\n`, `\r\n` or `\r`) that ends the line at `offset`. For a last line without
 * one, it is the first line break in the file.
 */
export function lineBreakAt(text: string, offset: number): string {
  const end = lineEnd(text, offset);
  return (LINE_BREAK.exec(text.slice(end, end + 2)) ?? LINE_BREAK.exec(text))?.[0] ?? '\n';
}

/**
 * Returns a function that converts an offset to a line and column. It scans the text lazily, only
 * up to the largest offset so far.
 */
export function locator(file: string, text: string): (offset: number) => Place {
  const starts = [0];
  const breaks = text.matchAll(new RegExp(LINE_BREAK, 'g'));
  return (offset) => {
    while ((starts.at(-1) ?? 0) <= offset) {
      const found = breaks.next();
      starts.push(found.done ? Infinity : found.value.index + found.value[0].length);
    }
    const line = firstIndexWhere(0, starts.length, (at) => (starts[at] ?? 0) > offset);
    return { file, line, column: offset - (starts[line - 1] ?? 0) + 1 };
  };
}

export function isBlank(line: string): boolean {
  return !/\S/.test(line);
}
