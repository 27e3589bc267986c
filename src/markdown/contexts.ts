import type { Nodes, Root } from 'mdast';
import { memoize } from '../base/collections.js';
import { stretchAt } from '../base/stretch.js';
import { continuationPrefix, prefixRemover } from './containers.js';
import { type Fence, fenceAfter } from './fences.js';
import { frontMatterEnd } from './front-matter.js';
import { type Candidate, hasCandidates } from './markers.js';

/** A node with its start and end offsets in the text. */
interface Span {
  node: Nodes;
  start: number;
  end: number;
}

/** Where a marker stands in a document. */
export interface MarkerContext {
  /** What a line must start with to stay in the marker's list item or quote. */
  prefix: string;
  /** The marker is inside a raw HTML block that began on an earlier line. */
  insideHtml: boolean;
  /**
   * The offset of the last line in that HTML block that would become code if a blank line ended the
   * block before it, or -1 if there is none.
   */
  fragileLine: number;
}

/** The outermost nodes that `wanted` accepts, in document order. */
export function spansOf(root: Root, wanted: (node: Nodes) => boolean): Span[] {
  const spans: Span[] = [];
  const pending: Nodes[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const [start, end] = [node.position?.start.offset, node.position?.end.offset];
    if (start !== undefined && end !== undefined && wanted(node)) spans.push({ node, start, end });
    else if ('children' in node)
      for (const child of node.children.toReversed()) pending.push(child);
  }
  return spans;
}

export const VERBATIM_TAG = /<(\/?)(pre|code|script|style|textarea)(?=[\s>])/gi;
// The start or end of a comment, or of an element such as `<pre>`. `<!-->` and `<!--->` are
// complete comments, so they do not count as a start.
const VERBATIM_EDGE = new RegExp(`<!--(?!-?>)|-->|${VERBATIM_TAG.source}`, 'gi');

/**
 * The ranges inside HTML comments and elements such as `<pre>` or `<script>`, where a marker is
 * only text. One `<pre>` can span several Markdown nodes.
 */
function verbatimStretches(text: string, html: readonly Span[]): { start: number; end: number }[] {
  const stretches: { start: number; end: number }[] = [];
  let open: { start: number; closer: string; span: Span } | undefined;
  for (const span of html) {
    for (const { 0: tag, 2: name, index } of text
      .slice(span.start, span.end)
      .matchAll(VERBATIM_EDGE)) {
      const offset = span.start + index;
      if (open?.closer === tag.toLowerCase()) {
        stretches.push({ start: open.start, end: offset });
        open = undefined;
      } else if (tag !== '-->' && !tag.startsWith('</')) {
        const closer = name ? `</${name.toLowerCase()}` : '-->';
        // If `<code>` opens twice, the first was only mentioned in a sentence, so start again at
        // the second.
        if (!open || (closer === '</code' && open.closer === closer))
          open = { span, start: offset + 1, closer };
      }
    }
  }
  // An unclosed tag may only be mentioned in a sentence, so its range ends with its own node.
  if (open?.span.node.type === 'html') stretches.push({ start: open.start, end: open.span.end });
  return stretches;
}

/**
 * A blank line ends a raw HTML block, and the lines after it are parsed as Markdown. This finds the
 * last line in the block that would then turn into code, and returns its offset, or -1.
 */
function lastFragileLine(text: string, { start, end }: Span): number {
  const unprefixed = prefixRemover(continuationPrefix(text, start));
  let [last, previous] = [-1, ''];
  let fence: Fence | undefined;
  for (const { 0: whole, index } of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
    const line = unprefixed(whole);
    // A comment is an HTML block of its own, so the line after a marker becomes code if it is
    // indented by four. The same goes for an indented closing marker.
    const isExposed = hasCandidates(previous) || /^\s*<!--+\s*\//.test(line);
    if (fence ? hasCandidates(line) : isExposed && /^(?: {4}| {0,3}\t)/.test(line))
      last = start + index;
    // The HTML block would be split at a marker, so a fence that opened before it is disregarded.
    fence = hasCandidates(line) ? undefined : fenceAfter(line, fence);
    previous = line;
  }
  // A fence that never closes would swallow the rest of the document.
  return fence ? end : last;
}

/**
 * Returns a function that gives the context of a possible marker. It gives undefined for one in
 * code or front matter, which is only text.
 */
export function contextFinder(
  root: Root,
  text: string,
  isMdx: boolean,
): (candidate: Pick<Candidate, 'offset' | 'mdx'>) => MarkerContext | undefined {
  const code = spansOf(root, ({ type }) => type === 'code' || type === 'inlineCode');
  const html = spansOf(root, ({ type }) => type === 'html');
  const paragraphs = spansOf(root, ({ type }) => type === 'paragraph');
  const leaves = spansOf(
    root,
    (node) => !('children' in node) && node.type !== 'code' && node.type !== 'inlineCode',
  );
  const bodyStart = frontMatterEnd(text);
  // MDX has no HTML nodes, so its tags are looked for in all that is not code.
  const outsideCode = [{ end: bodyStart }, ...code].map(({ end }, at) => ({
    node: root,
    start: end,
    end: code[at]?.start ?? text.length,
  }));
  const verbatim = verbatimStretches(text, isMdx ? outsideCode : html);

  const fragileLineIn = memoize((span: Span) => lastFragileLine(text, span));

  return ({ offset, mdx }) => {
    if (offset < bodyStart || stretchAt(code, offset) || stretchAt(verbatim, offset))
      return undefined;
    if (isMdx || mdx) {
      return stretchAt(leaves, offset)
        ? { prefix: continuationPrefix(text, offset), insideHtml: false, fragileLine: -1 }
        : undefined;
    }
    const span = stretchAt(html, offset);
    if (!span) return undefined;
    const { start } = stretchAt(paragraphs, offset) ?? span;
    const insideHtml = /\S/.test(text.slice(span.start, Math.min(offset, span.start + 64)));
    return {
      prefix: continuationPrefix(text, start),
      insideHtml,
      fragileLine: insideHtml ? fragileLineIn(span) : -1,
    };
  };
}
