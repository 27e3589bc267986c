import type { Nodes, Root } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { CONFLICT_START } from '../blocks/conflict.js';
import { readContent } from '../blocks/content.js';
import { firstIndexWhere } from '../collections.js';
import { limits } from '../limits.js';
import { memoize } from '../memoize.js';
import { lineEnd, lineStart, linesOf, nextLineStart } from '../text/lines.js';
import { UserError } from '../user-error.js';
import { continuationPrefix, versionsOf } from './container.js';
import type { Document } from './document.js';
import type { Candidate } from './markers.js';
import { frontMatterEnd, survey } from './survey.js';

/** A stretch of the text that remark is not shown. */
interface Cut {
  start: number;
  end: number;
  /** The markers that must prove real for the cut to be sound. */
  markers: Candidate[];
}

/** Below this size, parsing a block costs less than proving that it can be skipped. */
const WORTH_CUTTING = 2000;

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

/** Lines that start with a connector decide nothing about the shape of a block, so one stands for a run of them. */
function withoutPlainEntries(inner: string): string {
  const [first, last] = [inner.indexOf('\n├── '), inner.lastIndexOf('\n└── ')];
  const isRun =
    first >= 0 && first < last && !/[\r\n](?![│├└\n]| {4})/.test(inner.slice(first, last));
  return isRun ? inner.slice(0, first) + inner.slice(last) : inner;
}

/** The inside of each large or conflicted block. The blank lines at its edges stay. */
function blockCuts(text: string, candidates: readonly Candidate[]): Cut[] {
  const markers = candidates.filter(({ alone, terminated }) => alone && terminated);
  return markers.flatMap((opener, at) => {
    const closer = markers[at + 1];
    if (opener.closes || !closer?.closes) return [];
    const innerStart = nextLineStart(text, opener.lineEnd);
    const inner = text.slice(innerStart, closer.lineStart);
    if (inner.length < WORTH_CUTTING && !CONFLICT_START.test(inner)) return [];
    const versions = versionsOf(
      withoutPlainEntries(inner),
      continuationPrefix(text, closer.offset),
    );
    if (versions.some((version) => readContent(linesOf(version)).foreign !== undefined)) return [];
    let last = closer.lineStart - 1;
    while (last > opener.lineEnd && /[\s>]/.test(text.charAt(last))) last--;
    if (last === opener.lineEnd) return [];
    const end = lineEnd(text, last);
    const start = lineStart(text, innerStart + inner.search(/[^\s>]/));
    return { start, end: nextLineStart(text, end), markers: [opener, closer] };
  });
}

function refuseCostlyMarkdown(
  { placeAt }: Document,
  shown: string,
  originalOffset: (offset: number) => number,
): void {
  const refuse = (offset: number, what: string): never => {
    throw new UserError(
      `${what}. Move the marker further up, or split the file.`,
      placeAt(originalOffset(offset)),
    );
  };
  if (shown.length > limits.parsedCharacters) {
    refuse(
      limits.parsedCharacters,
      `More than ${limits.parsedCharacters / 2 ** 20} MiB of text, the limit, comes before the last marker`,
    );
  }
  let items = 0;
  for (const { 0: prefix, index } of shown.matchAll(
    /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){1,2048}/gm,
  )) {
    const bullets = prefix.match(/[-*+.)]/g)?.length ?? 0;
    items += bullets;
    if (items > limits.parsedListItems)
      refuse(
        index,
        `More than ${limits.parsedListItems} list items, the limit, come before the last marker`,
      );
    if (
      prefix.split('>').length + bullets > limits.depth ||
      (bullets > 0 && prefix.length > 2 * limits.depth)
    ) {
      refuse(
        index,
        `Lists or quotes are nested more than ${limits.depth} deep here, which is the limit`,
      );
    }
  }
}

/** Inside a line, each comment that does not end makes remark read to the end of the paragraph. */
function withoutOpenComments(text: string): string {
  return text.replace(/^[^\r\n]*<[!?][^\r\n]*/gm, (line) => {
    const [first, lastEnd] = [line.search(/[^\s>*+\d.)-]/), line.lastIndexOf('-->')];
    return line.replace(/<(?=(!--)|[!?])/g, (sign, comment: string | undefined, at: number) =>
      at === first || (comment && at < lastEnd) ? sign : '_',
    );
  });
}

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
  shown += text.slice(from, end);
  const originalOffset = (offset: number): number =>
    offset +
    (shifts[firstIndexWhere(0, shifts.length, (index) => (shifts[index]?.at ?? 0) > offset) - 1]
      ?.by ?? 0);
  refuseCostlyMarkdown(document, shown, originalOffset);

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

/**
 * Parses as little of a document as shows where its markers stand: not front matter, not the
 * inside of large blocks, and unless `whole`, nothing after the paragraph of the last marker.
 */
export function parseSparingly(document: Document, extent: 'markers' | 'whole' = 'markers'): Root {
  const { text, isMdx } = document;
  const bodyStart = frontMatterEnd(text);
  const candidates = document.candidates.filter(({ offset }) => offset >= bodyStart);
  const paragraphEnd = /(?:\r\n|\n|\r(?!\n))[ \t]*[\r\n]/g;
  const last = candidates.at(-1);
  paragraphEnd.lastIndex = last?.lineEnd ?? bodyStart;
  // The tag that closes a `<pre>` around the marker can come much later.
  const closingTag = [
    ...text.slice(paragraphEnd.lastIndex).matchAll(/<\/(?:pre|code|script|style|textarea)\b/gi),
  ][0];
  if (closingTag) paragraphEnd.lastIndex += closingTag.index;
  const end = extent === 'whole' ? text.length : (paragraphEnd.exec(text)?.index ?? text.length);
  const frontMatter: Cut[] = [{ start: 0, end: bodyStart, markers: [] }];

  let cuts = blockCuts(text, candidates);
  for (let attempts = 2; attempts > 0 && cuts.length > 0; attempts--) {
    const root = parseAround(document, [...frontMatter, ...cuts], end);
    const settingOf = survey(root, text, isMdx);
    const sound = cuts.filter(({ markers }) => markers.every(settingOf));
    if (sound.length === cuts.length) return root;
    cuts = sound;
  }
  return parseAround(document, frontMatter, end);
}
