import type { Nodes, Root } from 'mdast';
import { firstIndexWhere, memoize } from '../base/collections.js';
import { continuationPrefix, prefixRemover } from './containers.js';
import { type Fence, fenceAfter } from './fences.js';
import { type Candidate, hasCandidates } from './markers.js';

/** A node that holds no block of its own, by its offsets in the text. */
interface Span {
  node: Nodes;
  start: number;
  end: number;
}

/** Where a marker stands in a document. */
export interface MarkerContext {
  /** What a line must start with to stay in the marker's list item or quote. */
  prefix: string;
  /** It stands in a run of raw HTML that began on an earlier line. */
  insideHtml: boolean;
  /** The offset of the last line in that run which would be code if a blank line came before; else -1. */
  fragileLine: number;
}

/** The offset at which front matter ends; 0 if there is none. */
export function frontMatterEnd(text: string): number {
  const opening = /^(---|\+\+\+)[ \t]*(?:\r\n?|\n)(?![\r\n])/.exec(text);
  if (!opening) return 0;
  const closing = opening[1] === '---' ? /^(?:---|\.\.\.)[ \t]*$/gm : /^\+\+\+[ \t]*$/gm;
  closing.lastIndex = opening[0].length;
  return closing.test(text) ? closing.lastIndex : 0;
}

/** The nodes that `wanted` picks, in the order of the text, and none from inside those. */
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

function spanAt<T extends { start: number; end: number }>(
  spans: readonly T[],
  offset: number,
): T | undefined {
  const span = spans[firstIndexWhere(0, spans.length, (at) => (spans[at]?.end ?? 0) > offset)];
  return span && span.start <= offset ? span : undefined;
}

export const VERBATIM_TAG = /<(\/?)(pre|code|script|style|textarea)(?=[\s>])/gi;
// `<!-->` and `<!--->` are whole comments, so only their end is an edge.
const VERBATIM_EDGE = new RegExp(`<!--(?!-?>)|-->|${VERBATIM_TAG.source}`, 'gi');

/** The stretches that HTML shows as text or not at all. `<pre>` can span several nodes. */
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
        // A second `<code>` shows that the first was a word in a sentence.
        if (!open || (closer === '</code' && open.closer === closer))
          open = { span, start: offset + 1, closer };
      }
    }
  }
  // A tag that is never closed may be a word in a sentence, so it hides no more than its own node.
  if (open?.span.node.type === 'html') stretches.push({ start: open.start, end: open.span.end });
  return stretches;
}

/** The offset of the last line in a run of raw HTML that would wrongly become code if the run were broken. */
function lastFragileLine(text: string, { start, end }: Span): number {
  const unprefixed = prefixRemover(continuationPrefix(text, start));
  let [last, previous] = [-1, ''];
  let fence: Fence | undefined;
  for (const { 0: whole, index } of text.slice(start, end).matchAll(/[^\r\n]+/g)) {
    const line = unprefixed(whole);
    // A marker ends its own run, so the indentation of the next line would count. So would a closer's.
    const isExposed = hasCandidates(previous) || /^\s*<!--+\s*\//.test(line);
    if (fence ? hasCandidates(line) : isExposed && /^(?: {4}| {0,3}\t)/.test(line))
      last = start + index;
    // The run would break at a marker, so a fence before it opens nothing.
    fence = hasCandidates(line) ? undefined : fenceAfter(line, fence);
    previous = line;
  }
  // A fence that never closes would swallow the rest of the document.
  return fence ? end : last;
}

/** Says where each candidate stands; nothing for one in code or front matter, which is text. */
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
    if (offset < bodyStart || spanAt(code, offset) || spanAt(verbatim, offset)) return undefined;
    if (isMdx || mdx) {
      return spanAt(leaves, offset)
        ? { prefix: continuationPrefix(text, offset), insideHtml: false, fragileLine: -1 }
        : undefined;
    }
    const span = spanAt(html, offset);
    if (!span) return undefined;
    const { start } = spanAt(paragraphs, offset) ?? span;
    const insideHtml = /\S/.test(text.slice(span.start, Math.min(offset, span.start + 64)));
    return {
      prefix: continuationPrefix(text, start),
      insideHtml,
      fragileLine: insideHtml ? fragileLineIn(span) : -1,
    };
  };
}
