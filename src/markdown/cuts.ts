import { CONFLICT_START } from './conflict.js';
import { readContent } from './content.js';
import { isBlank, lineEnd, linesOf, lineStart, nextLineStart } from '../base/lines.js';
import { continuationPrefix, versionsOf } from './containers.js';
import { type Fence, fenceAfter } from './fences.js';
import type { Candidate } from './markers.js';

/** A range of the text that is removed before remark parses it. */
export interface Cut {
  start: number;
  end: number;
  /**
   * The cut is valid only if the parse confirms that these markers are real, and not inside code.
   */
  markers: Candidate[];
}

/** Below this size, parsing a block costs less than proving that it can be skipped. */
const WORTH_CUTTING = 2000;

/**
 * Whether a line starts a list, a table or the `details` format. These are safe to skip, like a
 * fence.
 */
function startsMarkup(line: string): boolean {
  return /^\s*(?:[-*+]\s|\||<details|<div>)/.test(line);
}

/**
 * The inside of each large or conflicted block, less the blank lines at its edges. Hiding a tree of
 * all of Linux (83,000 lines) from remark saves 1.2 s and 290 MB.
 */
export function blockCuts(text: string, candidates: readonly Candidate[]): Cut[] {
  const markers = candidates.filter(({ alone, terminated }) => alone && terminated);
  return markers.flatMap((opener, at) => {
    const closer = markers[at + 1];
    if (opener.closes || !closer?.closes) return [];
    const innerStart = nextLineStart(text, opener.lineEnd);
    const inner = text.slice(innerStart, closer.lineStart);
    if (inner.length < WORTH_CUTTING && !CONFLICT_START.test(inner)) return [];
    const versions = versionsOf(inner, continuationPrefix(text, closer.offset));
    if (
      versions.some((version) => readContent(linesOf(version), startsMarkup).foreign !== undefined)
    )
      return [];
    let last = closer.lineStart - 1;
    while (last > opener.lineEnd && /[\s>]/.test(text.charAt(last))) last--;
    if (last === opener.lineEnd) return [];
    const end = lineEnd(text, last);
    const start = lineStart(text, innerStart + inner.search(/[^\s>]/));
    return { start, end: nextLineStart(text, end), markers: [opener, closer] };
  });
}

/**
 * Whether a line makes it impossible to find later headings without remark: HTML may contain a `#`
 * line (except in MDX), and an indented fence may be ended by the end of its list item.
 */
function isUnsure(line: string, fence: Fence | undefined, isMdx: boolean): boolean {
  return fence ? !line.startsWith(fence.indent) && !isBlank(line) : !isMdx && /^\s*</.test(line);
}

/**
 * Cuts the body of each section whose lines `isIdle` accepts. Stops at the first line after which
 * headings cannot be recognised without remark.
 */
export function sectionCuts(
  text: string,
  isMdx: boolean,
  isIdle: (lines: string[]) => boolean,
): Cut[] {
  const cuts: Cut[] = [];
  let fence: Fence | undefined;
  let section: { start: number; lines: string[] } | undefined;
  for (const { 0: line, index: end } of text.matchAll(/[^\r\n]+/g)) {
    if (isUnsure(line, fence, isMdx)) return cuts;
    if (!fence && /^#{1,6} /.test(line)) {
      if (section && isIdle(section.lines)) cuts.push({ start: section.start, end, markers: [] });
      section = { start: nextLineStart(text, end + line.length), lines: [] };
    } else section?.lines.push(line);
    fence = fenceAfter(line, fence);
  }
  if (section && section.start < text.length && isIdle(section.lines))
    cuts.push({ start: section.start, end: text.length, markers: [] });
  return cuts;
}
