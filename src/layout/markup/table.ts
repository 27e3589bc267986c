import { isBlank } from '../../base/lines.js';
import { startsTable } from '../../markdown/fragment.js';
import { changedSide } from '../changes.js';
import { claimedPath, type Item, type Layout } from '../layout.js';
import { likeliestPath, looksLikePath } from '../reading/names.js';
import type { Line, Outline, RawItem } from '../outline.js';
import type { Syntax } from '../syntax.js';
import { cellsOf, realigned, rowOf } from './cells.js';
import { emptyItem, joinedText, markupEditor, type MarkupItem, type Shape } from './editor.js';
import { markedNameOf, type Site, spellsPath } from './name.js';

const HEADER_LINES = 2;

/** The text of the cell in `column`, and as `lead` everything in the row before that text. */
function cutAt(row: string, column: number): { lead: string; cell: string } {
  const { opening, cells } = cellsOf(row);
  const cell = cells[column] ?? '';
  const before = cells
    .slice(0, column)
    .map((text) => `${text}|`)
    .join('');
  return {
    lead: opening + before + cell.slice(0, cell.length - cell.trimStart().length),
    cell: cell.trim(),
  };
}

/**
 * The first column in which most cells look like paths and at least one exists. If there is none,
 * the column with the most such cells.
 */
function pathColumn(rows: readonly string[], site: Site): number {
  const columns: { paths: number; known: number }[] = [];
  for (const row of rows)
    cellsOf(row).cells.forEach((cell, at) => {
      const name = markedNameOf(cell.trim(), site);
      const text = name?.text ?? cell.trim();
      const isLinked = name?.target !== undefined && spellsPath(text, name.target);
      const column = (columns[at] ??= { paths: 0, known: 0 });
      column.paths += Number(
        isLinked || (/^\S*[a-z]\S*$/i.test(text) && (looksLikePath(text) || text.includes('/'))),
      );
      column.known += Number(
        name?.target !== undefined || (text !== '' && site.has(likeliestPath(text))),
      );
    });
  const first = columns.find(({ paths, known }) => paths * 2 > rows.length && known > 0);
  const [best] = columns.toSorted((a, b) => b.paths + b.known - a.paths - a.known);
  return columns.findIndex((column) => column === (first ?? best));
}

function readTable(texts: readonly string[], site: Site): Outline {
  const end = startsTable(texts, 0) ? [...texts, ''].findIndex((text) => !text.includes('|')) : 0;
  const column = Math.max(0, pathColumn(texts.slice(HEADER_LINES, end), site));
  const lines = texts.map((text, index): Line => {
    const { lead, cell } = cutAt(text, column);
    const others = cellsOf(text)
      .cells.toSpliced(column, 1)
      .map((other) => other.trim())
      .filter(Boolean);
    // The other cells are the note, on whichever side they stand.
    return {
      index,
      text,
      margin: lead,
      guide: '',
      connector: '|',
      body: `${cell}  ${others.join(' | ')}`.trimEnd(),
    };
  });
  const top = lines.slice(HEADER_LINES, end).map((line): RawItem => {
    const { cell } = cutAt(line.text, column);
    const name =
      markedNameOf(cell, site) ??
      (cell === '' || !/\s/.test(cell) ? { text: cell, end: cell.length } : undefined);
    return { line, column: 0, name, continuation: [], children: [] };
  });
  return {
    lines,
    top,
    connected: false,
    isMarkup: true,
    isFlat: true,
    asides: lines.slice(end).filter(({ text }) => !isBlank(text)),
  };
}

function partsOf({ outline, top }: Layout, endOf: (item: Item) => number): MarkupItem {
  const children = top.map((item) => {
    const { margin: lead, body, text } = item.raw.line;
    const head = body.slice(0, endOf(item));
    return emptyItem({
      item,
      lead,
      head,
      tail: text.slice(lead.length + head.length),
      path: item.path,
      isFolder: claimedPath(item).endsWith('/'),
    });
  });
  return emptyItem({
    rest: outline.lines.slice(0, HEADER_LINES).map(({ text }) => text),
    children,
  });
}

function columnOf({ lead }: Pick<MarkupItem, 'lead'>): number {
  return cellsOf(`${lead}x`).cells.length - 1;
}

/** Changes every cell of a row but the one with the name. */
function changeCells(target: MarkupItem, change: (cell: string, at: number) => string): void {
  const column = columnOf(target);
  const row = cellsOf(target.lead + target.head + target.tail);
  const changed = row.cells.map((cell, at) => {
    const text = at === column ? cell.trim() : change(cell.trim(), at);
    return text === cell.trim() ? cell : ` ${text} `;
  });
  // A blank first or last cell needs an outer pipe, or Markdown does not count it as a cell.
  const edge = (pipe: string, cell = ''): string => pipe || (isBlank(cell) ? '|' : '');
  const text = rowOf({
    opening: edge(row.opening, changed[0]),
    cells: changed,
    closing: edge(row.closing, changed.at(-1)),
  });
  target.lead = cutAt(text, column).lead;
  target.tail = text.slice(target.lead.length + target.head.length);
}

function tableShape({ outline }: Layout): Shape {
  const before = outline.lines.map(({ text }) => text);
  const cellIn = (row: string, at: number): string => cellsOf(row).cells[at]?.trim() ?? '';
  return {
    partsOf,
    escape: (head) => head.replace(/(?<!\\)\|/g, '\\|'),
    fit: () => undefined,
    blank(model) {
      const blank = { ...model, tail: model.tail.replace(/^(?:\\\||[^|])*?(?=\s*(?:\||$))/, '') };
      changeCells(blank, () => '');
      return { lead: blank.lead, tail: blank.tail };
    },
    describe(target, markdown) {
      const last = cellsOf(before[0] ?? '').cells.length - 1;
      const column = columnOf(target) === last ? last - 1 : last;
      changeCells(target, (cell, at) => (at === column ? markdown : cell));
    },
    copyNote(target, other) {
      changeCells(target, (_, at) => cellIn(other.raw.line.text, at));
    },
    joinNotes(target, other) {
      changeCells(target, (cell, at) =>
        joinedText(cell, cellIn(other.lead + other.head + other.tail, at)),
      );
    },
    mergeNote(target, other, base) {
      let isClean = true;
      changeCells(target, (cell, at) => {
        const theirs = cellIn(other.raw.line.text, at);
        const side = changedSide(cell, theirs, cellIn(base.raw.line.text, at));
        isClean &&= side !== undefined;
        return side === 1 ? theirs : cell;
      });
      return isClean;
    },
    handDown(gone, next) {
      changeCells(next, (cell, at) =>
        cell === '' && at < columnOf(next) ? cellIn(`${gone.lead}x`, at) : cell,
      );
    },
    tidy: (lines) => realigned(before, lines),
  };
}

/** A GFM table with a column of paths, in any position. */
export function tableSyntax(site: Site): Syntax {
  return {
    read: (lines) => readTable(lines, site),
    edit: (layout, destinations = new Map()) =>
      markupEditor(layout, destinations, tableShape(layout), site),
  };
}
