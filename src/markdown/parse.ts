import type { Nodes, Root } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { firstIndexWhere, memoize } from '../base/collections.js';
import { withAdmonitionsAsItems } from './admonitions.js';
import { contextFinder, frontMatterEnd, VERBATIM_TAG } from './contexts.js';
import { refuseCostlyMarkdown, withoutOpenComments } from './cost.js';
import { blockCuts, type Cut, sectionCuts } from './cuts.js';
import type { Document } from './document.js';

// Emphasis and links cannot hide a marker, and some runs of them take quadratic time.
const NEEDLESS = [
  'attention',
  'labelStartImage',
  'labelStartLink',
  'labelEnd',
  'characterReference',
];
const NOT_IN_MDX = ['autolink', 'codeIndented', 'htmlFlow', 'htmlText'];

/** remark without its serialiser, which we never use. */
export const processorFor = memoize((isMdx: boolean) =>
  unified()
    .use(remarkParse)
    .data('micromarkExtensions', [
      { disable: { null: isMdx ? [...NEEDLESS, ...NOT_IN_MDX] : NEEDLESS } },
    ]),
);

/** Parses the text without `cuts`. The offsets in the result are those of the whole text; its lines are not. */
function parseAround(document: Document, cuts: readonly Cut[], end: number): Root {
  const { text, isMdx } = document;
  let [shown, from] = ['', 0];
  const shifts = [{ at: 0, by: 0 }];
  for (const cut of cuts) {
    shown += text.slice(from, cut.start);
    from = cut.end;
    shifts.push({ at: shown.length, by: from - shown.length });
  }
  shown = withAdmonitionsAsItems(shown + text.slice(from, end));
  const originalOffset = (offset: number): number =>
    offset +
    (shifts[firstIndexWhere(0, shifts.length, (index) => (shifts[index]?.at ?? 0) > offset) - 1]
      ?.by ?? 0);
  refuseCostlyMarkdown(shown, (offset) => document.placeAt(originalOffset(offset)));

  // remark would drop a second BOM, and every offset would be one short.
  const root = processorFor(isMdx).parse(withoutOpenComments(shown).replace(/^\ufeff/, '_'));
  const pending: Nodes[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.position) {
      const { start, end: last } = node.position;
      node.position = {
        start: { ...start, offset: originalOffset(start.offset ?? 0) },
        end: { ...last, offset: originalOffset(last.offset ?? 0) },
      };
    }
    if ('children' in node) for (const child of node.children) pending.push(child);
  }
  return root;
}

/** The end of the paragraph at `offset`, or of the later one that closes a `<pre>` which is open there. */
function endOfContext(text: string, offset: number): number {
  const open = new Set<string>();
  for (const [, slash, name = ''] of text.slice(0, offset).matchAll(VERBATIM_TAG)) {
    if (slash) open.delete(name.toLowerCase());
    else open.add(name.toLowerCase());
  }
  const closing =
    open.size === 0
      ? -1
      : text.slice(offset).search(new RegExp(`</(?:${[...open].join('|')})\\b`, 'i'));
  const paragraphEnd = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/g;
  paragraphEnd.lastIndex = offset + Math.max(0, closing);
  return paragraphEnd.exec(text)?.index ?? text.length;
}

/**
 * Parses as little of a document as shows where its markers stand: not front matter, not the
 * inside of large blocks, and unless `whole`, nothing after the paragraph of the last marker.
 * In a page without markers, the sections that `isIdle` passes are left out too.
 */
export function parseSparingly(
  document: Document,
  extent: 'markers' | 'whole' = 'markers',
  isIdle?: (lines: string[]) => boolean,
): Root {
  const { text, isMdx } = document;
  const bodyStart = frontMatterEnd(text);
  const candidates = document.candidates.filter(({ offset }) => offset >= bodyStart);
  const last = Math.max(
    bodyStart,
    candidates.at(-1)?.lineEnd ?? 0,
    document.nearMarkers.at(-1)?.lineEnd ?? 0,
  );
  const end = extent === 'whole' ? text.length : endOfContext(text, last);
  const frontMatter: Cut[] = [{ start: 0, end: bodyStart, markers: [] }];

  if (isIdle && candidates.length === 0) {
    const idle = sectionCuts(text, isIdle).filter(({ start }) => start >= bodyStart);
    return parseAround(document, [...frontMatter, ...idle], end);
  }

  let cuts = blockCuts(text, candidates);
  for (let attempts = 2; attempts > 0 && cuts.length > 0; attempts--) {
    const root = parseAround(document, [...frontMatter, ...cuts], end);
    const contextOf = contextFinder(root, text, isMdx);
    const sound = cuts.filter(({ markers }) => markers.every(contextOf));
    if (sound.length === cuts.length) return root;
    cuts = sound;
  }
  return parseAround(document, frontMatter, end);
}
