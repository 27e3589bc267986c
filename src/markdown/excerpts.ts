import type { Root } from 'mdast';
import { isBlank, lineStart, nextLineStart, splitLines } from '../base/lines.js';
import { continuationPrefix, prefixRemover } from './containers.js';
import { readContent } from './content.js';
import { spansOf } from './contexts.js';
import type { Document } from './document.js';
import { type Fence, openingFence } from './fences.js';
import { startsTable } from './fragment.js';

/** A code block, list, table or drawing outside any markers, which `init` may adopt as a layout. */
export interface Excerpt {
  start: number;
  end: number;
  /** The prefix of its lines, from the list item or quote around it. */
  prefix: string;
  /** `unfenced` is a drawing in a paragraph, and `unclosed` one in a fence that never ends. */
  kind: 'code' | 'unclosed' | 'unfenced' | 'list' | 'table';
  lines: string[];
  fence?: Fence;
  /** The last heading before the excerpt, and the sentence right before it. */
  heading: string;
  lead: string;
  /** The offset of that heading. */
  section: number;
  /**
   * The excerpt is under a later heading than the page's title. One directly under the title is
   * taken to be the subject of the page.
   */
  isInSection: boolean;
}

type Piece = Omit<Excerpt, 'heading' | 'lead' | 'section' | 'isInSection' | 'prefix'>;

/** A line of a drawn tree, such as `│   ├── a.ts` or `|-- a.ts`. */
const DRAWN = /^[\s│|┃]*(?:[├└┣┗]|[|`+\\]--\s*[\w.])/;

function inCode(lines: readonly string[], start: number, end: number): Piece[] {
  const { body } = readContent(lines);
  if (body)
    return body.lines.some((line) => line.includes('<a '))
      ? []
      : [{ start, end, kind: 'code', lines: body.lines, fence: body.fence }];
  const fence = openingFence(lines[0] ?? '');
  const inside = lines.slice(1, lines.findLastIndex((line) => !isBlank(line)) + 1);
  // Accept an unclosed fence only if no prose follows the drawing, since its end is otherwise
  // unknown.
  const isWhole =
    fence && !inside.slice(1).some((line, at) => isBlank(inside[at] ?? '') && !DRAWN.test(line));
  return isWhole ? [{ start, end, kind: 'unclosed', lines: inside, fence }] : [];
}

/**
 * Finds a table, or a drawing without a fence, in a paragraph. `starts` are the offsets of the
 * lines.
 */
function inParagraph(lines: readonly string[], starts: readonly number[]): Piece[] {
  const piece = (kind: Excerpt['kind'], from: number, to: number): Piece => ({
    kind,
    start: starts[from] ?? 0,
    end: (starts[to - 1] ?? 0) + (lines[to - 1] ?? '').length,
    lines: lines.slice(from, to),
  });
  const header = lines.findIndex((line, at) => line.includes('|') && startsTable(lines, at));
  if (header >= 0) return [piece('table', header, lines.length)];
  if (lines.filter((line) => DRAWN.test(line)).length < 2) return [];
  const first = lines.findIndex((line) => DRAWN.test(line));
  const hasRootLine = /^\S*[^\s:：]\s*$/.test(lines[first - 1] ?? '');
  return [
    piece(
      'unfenced',
      first - Number(hasRootLine),
      lines.findLastIndex((line) => DRAWN.test(line)) + 1,
    ),
  ];
}

/**
 * The part of the container's prefix that all drawn lines have. Markdown lets a paragraph's later
 * lines omit that prefix, but the fence that `init` adds must match the lines inside it.
 */
function drawnPrefix(written: readonly string[], container: string): string {
  const unprefixed = prefixRemover(container);
  const drawn = written
    .slice(1)
    .filter((line) => line.includes('|') || DRAWN.test(unprefixed(line)));
  let prefix = container;
  while (!drawn.every((line) => line.startsWith(prefix))) prefix = prefix.slice(0, -1);
  return prefix;
}

function lastSentence(text: string): string {
  return (
    text
      .slice(-400)
      .trim()
      .split(/(?<=[.!?。])\s+(?=\P{Ll})/u)
      .at(-1) ?? ''
  );
}

/** Every excerpt of a document, in order. `root` must be a parse of the whole document. */
export function findExcerpts(root: Root, { text }: Document): Excerpt[] {
  // Take only outermost lists, because markers around a nested list would change the spacing of its
  // parent.
  const lists = spansOf(root, ({ type }) => type === 'list');
  const leaves = spansOf(root, ({ type }) =>
    ['code', 'html', 'paragraph', 'heading'].includes(type),
  );
  const place = { heading: '', lead: '', section: 0, isInSection: false };
  return [...lists, ...leaves]
    .sort((a, b) => a.start - b.start)
    .flatMap(({ node, start, end }) => {
      const source = text.slice(start, end).trimEnd();
      if (node.type === 'heading') {
        Object.assign(place, {
          heading: source,
          lead: '',
          section: start,
          isInSection: place.heading !== '',
        });
        return [];
      }
      const isIndentedList =
        node.type === 'list' && isBlank(text.slice(lineStart(text, start), start));
      const from = isIndentedList ? lineStart(text, start) : start;
      const container = continuationPrefix(text, from);
      const written = splitLines(text.slice(from, start) + source);
      const prefix = node.type === 'paragraph' ? drawnPrefix(written, container) : container;
      const unprefixed = prefixRemover(prefix);
      const lines = written.map((line, at) => (at === 0 ? line : unprefixed(line)));
      let next = from;
      const starts = written.map((line, at) => {
        const offset = next + line.length - (lines[at] ?? '').length;
        next = nextLineStart(text, next + line.length);
        return offset;
      });
      const pieces: Piece[] =
        node.type === 'list'
          ? [{ kind: 'list', start: from, end: start + source.length, lines }]
          : node.type === 'paragraph'
            ? inParagraph(lines, starts).filter(
                // One pair of markers cannot hold lines inside and outside a container.
                (piece) =>
                  prefix === container || (piece.kind === 'unfenced' && piece.start > start),
              )
            : inCode(lines, start, start + source.length);
      const excerpts = pieces.map((piece) => ({
        ...place,
        ...piece,
        prefix,
        lead: piece.start > start ? lastSentence(text.slice(start, piece.start)) : place.lead,
      }));
      if (!source.startsWith('<!--'))
        place.lead = node.type === 'paragraph' && pieces.length === 0 ? lastSentence(source) : '';
      return excerpts;
    });
}
