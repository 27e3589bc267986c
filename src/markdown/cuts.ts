import { CONFLICT_START } from './conflict.js';
import { readContent } from './content.js';
import { isBlank, lineEnd, linesOf, lineStart, nextLineStart } from '../base/lines.js';
import { continuationPrefix, versionsOf } from './containers.js';
import { type Fence, fenceAfter } from './fences.js';
import type { Candidate } from './markers.js';

/** A stretch of the text that remark is not shown. */
export interface Cut {
  start: number;
  end: number;
  /** The markers that must prove real for the cut to be sound. */
  markers: Candidate[];
}

/** Below this size, parsing a block costs less than proving that it can be skipped. */
const WORTH_CUTTING = 2000;

/** A list, a table or folds, in none of which a marker can hide. */
function startsMarkup(line: string): boolean {
  return /^\s*(?:[-*+]\s|\||<details|<div>)/.test(line);
}

/** The inside of each large or conflicted block. The blank lines at its edges stay. */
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

/** HTML may hide a heading, and an indented fence may end with its list item. Only remark can tell. */
function isUnsure(line: string, fence: Fence | undefined): boolean {
  return fence ? !line.startsWith(fence.indent) && !isBlank(line) : /^\s*</.test(line);
}

/** What stands under each heading whose lines `isIdle` passes, as far down as headings are sure. */
export function sectionCuts(text: string, isIdle: (lines: string[]) => boolean): Cut[] {
  const cuts: Cut[] = [];
  let fence: Fence | undefined;
  let section: { start: number; lines: string[] } | undefined;
  for (const { 0: line, index: end } of text.matchAll(/[^\r\n]+/g)) {
    if (isUnsure(line, fence)) break;
    if (!fence && /^#{1,6} /.test(line)) {
      if (section && isIdle(section.lines)) cuts.push({ start: section.start, end, markers: [] });
      section = { start: nextLineStart(text, end + line.length), lines: [] };
    } else section?.lines.push(line);
    fence = fenceAfter(line, fence);
  }
  return cuts;
}
