import type { List, Root, RootContent } from 'mdast';
import { lazy } from '../base/collections.js';
import { lineBreakAt, lineStart, textOf } from '../base/lines.js';
import type { Splice } from '../base/splice.js';
import { withPrefix } from '../markdown/containers.js';
import { type Document, isMdxPath } from '../markdown/document.js';
import type { Excerpt } from '../markdown/excerpts.js';
import { fenceFor } from '../markdown/fences.js';
import { closerFor } from '../markdown/markers.js';
import type { Region } from './other-tools.js';

// Puts the two markers around a layout, and leaves the layout's own bytes as they are.

/** Text that ends with a blank line, or is empty. `>` is the prefix of a quote. */
const ENDS_IN_BLANK_LINE = /(?:^|[\r\n][ \t>]*[\r\n])[ \t>]*$/;
/** Text that finishes the current line, and then has a blank line or ends. */
const STARTS_WITH_BLANK_LINE = /^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?(?:[\r\n]|$)/;
/** How much text on each side is searched for that blank line. */
const REACH = 200;

/** Every list among `nodes` and inside them, each before those that it holds. */
function listsIn(nodes: readonly RootContent[]): List[] {
  return nodes.flatMap((node) => {
    const inner = 'children' in node ? listsIn(node.children) : [];
    return node.type === 'list' ? [node, ...inner] : inner;
  });
}

/** Makes a test of whether an excerpt is part of an item in a tight list, which one blank line would make loose. */
export function tightListTest(root: Root): (excerpt: Excerpt) => boolean {
  const lists = lazy(() => listsIn(root.children));
  return ({ start, end, kind }) => {
    const innermost = lists().findLast(
      ({ position }) =>
        (position?.start.offset ?? 0) <= start && end <= (position?.end.offset ?? 0),
    );
    if (kind === 'list' || !innermost) return false;
    return ![innermost, ...innermost.children].some((node) => node.spread);
  };
}

/** The edits that insert the markers, and a fence where the drawing lacks one. */
function markersAround(
  { start, end, prefix, kind, lines, fence }: Excerpt,
  opener: string,
  { path, text }: Document,
  isTight: boolean,
): [head: Splice, foot: Splice] {
  const lineBreak = lineBreakAt(text, start);
  const newLine = lineBreak + prefix;
  const blankLine = lineBreak + withPrefix(prefix, '');
  const gap = isTight ? newLine : blankLine + newLine;
  const marks = fence?.marks ?? fenceFor(textOf(lines));
  const fenceStart = kind === 'unfenced' ? `${marks}text${newLine}` : '';
  const fenceEnd = kind === 'unfenced' || kind === 'unclosed' ? newLine + marks : '';

  // Formatters put a blank line between a paragraph and a marker, so it is added here at once.
  const needsSpacing = kind !== 'code' && !isTight;
  const startsItsLine = !/[^\s>]/.test(text.slice(lineStart(text, start), start));
  const touchesAbove =
    startsItsLine && !ENDS_IN_BLANK_LINE.test(text.slice(Math.max(0, start - REACH), start));
  const touchesBelow = !STARTS_WITH_BLANK_LINE.test(text.slice(end, end + REACH));
  const above = needsSpacing && touchesAbove ? newLine : '';
  const below = needsSpacing && touchesBelow ? blankLine : '';
  const closer = closerFor({ mdx: isMdxPath(path) });
  return [
    { start, end: start, text: above + opener + gap + fenceStart },
    { start: end, end, text: fenceEnd + gap + closer + below },
  ];
}

/** The edits that adopt an excerpt. If another tool's `region` holds it, our markers replace that tool's. */
export function enclose(
  excerpt: Excerpt,
  opener: string,
  document: Document,
  { region, isTight }: { region: Region | undefined; isTight: boolean },
): Splice[] {
  const [head, foot] = markersAround(excerpt, opener, document, isTight);
  if (!region) return [head, foot];
  const isBlankBetween = (from: number, to: number): boolean =>
    !/[^\s>]/.test(document.text.slice(from, to));
  const removed = ({ start, end }: Region['opener']): Splice => ({ start, end, text: '' });
  return [
    ...(isBlankBetween(region.opener.end, excerpt.start)
      ? [{ ...head, start: region.opener.start }]
      : [removed(region.opener), head]),
    ...(isBlankBetween(excerpt.end, region.closer.start)
      ? [{ ...foot, end: region.closer.end }]
      : [foot, removed(region.closer)]),
  ];
}
