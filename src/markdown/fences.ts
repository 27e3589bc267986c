import { linesOf, textOf } from '../base/lines.js';

// Recognises code fences without remark, for text that has not been parsed. No other file does
// this.

export interface Fence {
  indent: string;
  marks: string;
  info: string;
}

const OPENING_FENCE = /^( {0,3})(?:(`{3,})([^`]*)|(~{3,})(.*))$/s;

export function openingFence(line: string): Fence | undefined {
  const [found, indent = '', ticks, tickInfo, tildes = '', tildeInfo = ''] =
    OPENING_FENCE.exec(line) ?? [];
  return found === undefined
    ? undefined
    : { indent, marks: ticks ?? tildes, info: tickInfo ?? tildeInfo };
}

export function closesFence(line: string, { marks }: Fence): boolean {
  return line.includes(marks) && /^ {0,3}(?:`+|~+)\s*$/.test(line);
}

/** The fence that is open after `line`, given the one that was open before it. */
export function fenceAfter(line: string, open: Fence | undefined): Fence | undefined {
  if (!open) return openingFence(line);
  return closesFence(line, open) ? undefined : open;
}

function longestRun(text: string, character: '`' | '~'): number {
  let longest = 0;
  if (!text.includes(character)) return longest;
  for (const [run] of text.matchAll(character === '`' ? /`+/g : /~+/g))
    longest = Math.max(longest, run.length);
  return longest;
}

/**
 * Fence marks that are longer than any run of that character in `text`, as Prettier would choose
 * them.
 */
export function fenceFor(text: string, character: '`' | '~' = '`'): string {
  return character.repeat(Math.max(3, longestRun(text, character) + 1));
}

export function fenced(text: string, { indent, marks, info }: Fence): string {
  const indented = indent ? textOf(linesOf(text).map((line) => line && indent + line)) : text;
  return `${indent}${marks}${info}\n${indented}${indent}${marks}\n`;
}

/** A copy of `fence` whose marks have the right length to enclose `text`. */
export function fitted(fence: Fence, text: string): Fence {
  return { ...fence, marks: fenceFor(text, fence.marks.startsWith('~') ? '~' : '`') };
}
