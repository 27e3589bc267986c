import type { Nodes, Root } from 'mdast';
import { fromMarkdown, type Handle } from 'mdast-util-from-markdown';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { firstIndexWhere, memoize } from '../base/collections.js';
import { locator } from '../base/lines.js';
import type { Stretch } from '../base/stretch.js';
import { withAdmonitionsAsItems } from './admonitions.js';
import { contextFinder, VERBATIM_TAG } from './contexts.js';
import { refuseCostlyInlines, refuseCostlyMarkdown, withoutOpenComments } from './cost.js';
import { blockCuts, type Cut, sectionCuts } from './cuts.js';
import { type Document, isMdxPath } from './document.js';
import { frontMatterEnd } from './front-matter.js';

// These constructs are turned off when looking for markers. They cannot hide one, and long runs of
// them take quadratic time.
const NEEDLESS = [
  'attention',
  'labelStartImage',
  'labelStartLink',
  'labelEnd',
  'characterReference',
];
const NOT_IN_MDX = ['autolink', 'codeIndented', 'htmlFlow', 'htmlText'];

/** remark's parser alone. Documents are edited by offset and never serialised. */
export const processorFor = memoize((isMdx: boolean) =>
  unified()
    .use(remarkParse)
    .data('micromarkExtensions', [
      { disable: { null: isMdx ? [...NEEDLESS, ...NOT_IN_MDX] : NEEDLESS } },
    ]),
);

/**
 * Parses the text with `cuts` removed. Offsets in the result are mapped back to the whole text, but
 * line numbers are not.
 */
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

  // The file's BOM is already removed. remark would drop a second one, which would shift every
  // offset.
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

/**
 * The end of the paragraph at `offset`. If an element such as `<pre>` is open there, it is the end
 * of the paragraph that closes that element.
 */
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
 * Parses only as much of a document as is needed to place its markers. It skips front matter, the
 * inside of large blocks, and, unless `extent` is `whole`, everything after the last marker's
 * paragraph. In a page without markers, it also skips the sections that `isIdle` accepts.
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
    const idle = sectionCuts(text, isMdx, isIdle).filter(({ start }) => start >= bodyStart);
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

/**
 * Parses a whole page except its front matter, including links and emphasis. `destinations` maps
 * each link, image and definition node to the range of its URL in the text.
 */
export function parseWithLinks(
  path: string,
  text: string,
): { root: Root; destinations: Map<unknown, Stretch> } {
  const bodyStart = frontMatterEnd(text);
  // Blanks in place of the front matter keep every offset.
  const blanks = text.slice(0, bodyStart).replace(/[^\r\n]/g, ' ');
  const shown = withAdmonitionsAsItems(blanks + text.slice(bodyStart));
  refuseCostlyMarkdown(shown, locator(path, text));
  refuseCostlyInlines(shown, locator(path, text));
  const destinations = new Map<unknown, Stretch>();
  const note: Handle = function ({ start, end }) {
    destinations.set(this.stack.at(-1), { start: start.offset, end: end.offset });
  };
  const root = fromMarkdown(withoutOpenComments(shown).replace(/^\ufeff/, '_'), {
    extensions: [{ disable: { null: isMdxPath(path) ? NOT_IN_MDX : [] } }],
    mdastExtensions: [{ enter: { resourceDestination: note, definitionDestination: note } }],
  });
  return { root, destinations };
}
