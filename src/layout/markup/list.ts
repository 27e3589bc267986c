import type { List, ListItem } from 'mdast';
import { lazy } from '../../base/collections.js';
import { isBlank } from '../../base/lines.js';
import { displayWidth } from '../../base/width.js';
import { lineRange, parseLines } from '../../markdown/fragment.js';
import { claimedPath, type Item, type Layout, textAfterName } from '../layout.js';
import type { Line, Outline, RawItem } from '../outline.js';
import { usualDelimiter } from '../editing/spelling.js';
import type { Syntax } from '../syntax.js';
import {
  emptyItem,
  INNER_COLON,
  joinedText,
  markupEditor,
  type MarkupItem,
  type Shape,
} from './editor.js';
import { markedNameOf, type Site } from './name.js';

export const LIST_START = /^ {0,3}(?:[-*+]|\d{1,9}[.)])[ \t]+\S/;
/** The indentation of a list item, and then its bullet or number, with any checkbox. */
const LEAD = /^([ \t]*)((?:[-*+]|\d{1,9}[.)])[ \t]*(?:\[[ xX]\] )?)/;

function lineAt(texts: readonly string[], index: number, isItem: boolean): Line {
  const text = texts[index] ?? '';
  const [, guide = '', connector = ''] = (isItem ? LEAD : /^(\s*)/).exec(text) ?? [];
  return {
    index,
    text,
    margin: '',
    guide,
    connector,
    body: text.slice(guide.length + connector.length),
  };
}

function readList(texts: readonly string[], site: Site): Outline {
  function rawOf(node: ListItem): RawItem {
    const [first, end] = lineRange(node);
    const nested = node.children.filter(
      (child): child is List => child.type === 'list' && lineRange(child)[0] > first,
    );
    const items = nested.flatMap(({ children }) => children);
    const [from, to] = [
      items[0] ? lineRange(items[0])[0] : end,
      items.length > 0 ? lineRange(items.at(-1) as ListItem)[1] : end,
    ];
    const line = lineAt(texts, first, true);
    const further = texts.slice(first + 1, end).flatMap((text, at) => {
      const index = first + 1 + at;
      return isBlank(text) || (index >= from && index < to) ? [] : lineAt(texts, index, false);
    });
    return {
      line,
      column: displayWidth(line.guide),
      name: markedNameOf(line.body, site),
      continuation: further,
      children: items.map(rawOf),
    };
  }
  const nodes = parseLines(texts);
  const top = nodes.flatMap((node) => (node.type === 'list' ? node.children.map(rawOf) : []));
  return {
    lines: texts.map((_, index) => lineAt(texts, index, false)),
    top,
    connected: false,
    isMarkup: true,
    isFlat: top.every(({ children }) => children.length === 0),
    asides: nodes.flatMap((node) =>
      node.type === 'list' ? [] : lineAt(texts, lineRange(node)[0], false),
    ),
  };
}

function partsOf({ outline, top }: Layout, endOf: (item: Item) => number): MarkupItem {
  let next = 0;
  const upTo = (end: number): string[] =>
    outline.lines.slice(next, (next = Math.max(next, end))).map(({ text }) => text);
  function partOf(item: Item): MarkupItem {
    const { line, continuation } = item.raw;
    const above = upTo(line.index);
    next++;
    const firstChild = item.children[0]?.raw.line.index ?? Infinity;
    const rest = upTo((continuation.findLast(({ index }) => index < firstChild)?.index ?? 0) + 1);
    const children = item.children.map(partOf);
    const after = upTo((continuation.at(-1)?.index ?? 0) + 1);
    const [head, tail] = [line.body.slice(0, endOf(item)), line.body.slice(endOf(item))];
    const isFolder = claimedPath(item).endsWith('/');
    return {
      item,
      above,
      lead: line.guide + line.connector,
      head,
      tail,
      rest,
      children,
      after,
      path: item.path,
      isFolder,
    };
  }
  return emptyItem({ children: top.map(partOf), after: upTo(outline.lines.length) });
}

function indentOf({ lead }: MarkupItem): string {
  return LEAD.exec(lead)?.[1] ?? '';
}

/** The indentation that a further line needs in order to belong to this item. */
function indentIn({ lead }: MarkupItem): string {
  return lead.replace(/\[.\] $/, '').replace(/\S/g, ' ');
}

function reindent(part: MarkupItem, from: string, to: string): void {
  const moved = (line: string): string =>
    isBlank(line)
      ? line
      : to + (line.startsWith(from) ? line.slice(from.length) : line.trimStart());
  part.rest = part.rest.map(moved);
  part.after = part.after.map(moved);
  for (const child of part.children) {
    Object.assign(child, { lead: moved(child.lead), above: child.above.map(moved) });
    reindent(child, from, to);
  }
}

function listShape(layout: Layout): Shape {
  const delimiter = lazy(() => usualDelimiter(layout.all)?.replace(/^ +/, ' ') ?? ' - ');
  /** Gives a line that gains a note the colon that `model` has inside its markup. */
  function copyColon(target: MarkupItem, model: Item | undefined): void {
    const head = model?.raw.line.body.slice(0, model.end) ?? '';
    const colon = INNER_COLON.exec(head);
    const closing = colon ? head.slice(colon.index + 1) : undefined;
    if (closing && target.head.endsWith(closing) && !INNER_COLON.test(target.head))
      target.head = target.head.slice(0, -closing.length) + head.slice(colon?.index);
  }
  const firstNoted = lazy(() => layout.all.find((item) => textAfterName(item) !== ''));
  return {
    partsOf,
    escape: String,
    fit(moved, parent, sibling) {
      const from = indentIn(moved);
      const bullet = moved.lead.slice(indentOf(moved).length);
      moved.lead = sibling
        ? sibling.lead.replace(/\[.\] $/, '') + (/\[.\] $/.exec(bullet)?.[0] ?? '')
        : indentIn(parent) + bullet.replace(/^\d+/, '1');
      reindent(moved, from, indentIn(moved));
    },
    blank: ({ lead }) => ({ lead: lead.replace(/\[.\] $/, ''), tail: '' }),
    describe(target, markdown) {
      copyColon(target, firstNoted());
      target.tail = delimiter() + markdown;
    },
    copyNote(target, other) {
      const { line, continuation } = other.raw;
      const rest = continuation.flatMap(({ index, body }, at) => [
        ...(index > (continuation[at - 1] ?? line).index + 1 ? [''] : []),
        indentIn(target) + body,
      ]);
      copyColon(target, other);
      Object.assign(target, { tail: textAfterName(other), rest, after: [] });
    },
    joinNotes(target, other) {
      const known = new Set([...target.rest, ...target.after].map((line) => line.trim()));
      const added = [...other.rest, ...other.after].filter(
        (line) => !isBlank(line) && !known.has(line.trim()),
      );
      target.tail = joinedText(target.tail, other.tail);
      target.rest = [...target.rest, ...added.map((line) => indentIn(target) + line.trim())];
    },
    // A list numbered 1, 2, 3 is renumbered. One that repeats `1.` is left as it is.
    settle({ item, path, children }) {
      const before = item?.children ?? (path === '' ? layout.top : []);
      const numbers = before.map(({ raw }) => parseInt(raw.line.connector));
      const [first = 1] = numbers;
      if (numbers.some((number, at) => number !== first + at)) return;
      children.forEach((child, at) => {
        const from = indentIn(child);
        child.lead = child.lead.replace(/\d+/, (old) =>
          Number(old) === first + at ? old : String(first + at),
        );
        if (indentIn(child) !== from) reindent(child, from, indentIn(child));
      });
    },
    tidy: (lines) => lines,
  };
}

/** A flat or nested Markdown list whose items start with a path. */
export function listSyntax(site: Site): Syntax {
  return {
    read: (lines) => readList(lines, site),
    edit: (layout, destinations = new Map()) =>
      markupEditor(layout, destinations, listShape(layout), site),
  };
}
