import { linesOf, textOf } from '../../base/lines.js';
import { displayWidth } from '../../base/width.js';
import { escaperFor, type Markup, protectLineStart } from '../../markdown/markup.js';
import { type Walk, watched } from '../../select/walk.js';
import { connectorsFor } from './connectors.js';
import { noteColumns, type Noted } from './note-columns.js';
import { commentLines } from './notes.js';
import type { Note, Page, Style } from './page.js';
import { labelOf, leadOf, type Row, visitRows } from './rows.js';
import { addTo, reportLine, totalsOf } from './totals.js';

/** Lines that are joined soon die young, which spares the garbage collector most of its work. */
const LINES_IN_PIECE = 500;

/** What a drawing in a document has beyond that of tree(1). */
interface Additions {
  noteOf: (row: Row) => Pick<Note, 'lines' | 'layout'> | undefined;
  escape: (text: string) => string;
  markName: (name: string, row: Row) => string;
}

type NotedLine = Noted & { head: string; lines: readonly string[] };

function withNote(noted: NotedLine, column: number, style: Style): string[] {
  const { row, head, layout, width, lines } = noted;
  const { options } = style;
  const [first = '', ...further] = lines;
  const gap = layout?.aligned === false ? layout.gap : ' '.repeat(column - width);
  const bars = options.indent ? row.rail + (row.isOpen ? connectorsFor(options).bar : '') : '';
  const margin = options.metaFirst ? ' '.repeat(labelOf(row, style).metadata.length) : '';
  const rail = `${(margin + bars).trimEnd()} `;
  return [
    first === '' ? head : head + gap + first,
    ...further.map((line, at) => rail.padEnd(column + (layout?.offsets[at] ?? 0)) + line),
  ];
}

/** Draws trees as they are walked, and hands `write` the text in pieces. */
export function drawTrees(
  walks: readonly Walk[],
  style: Style,
  write: (piece: string) => void,
  additions?: Additions,
): void {
  const { options } = style;
  const { noteOf, escape = String, markName = String } = additions ?? {};
  const connectors = connectorsFor(options);
  const graphics = (text: string): string =>
    options.ansiLines && text !== '' ? `\x1b(0${text}\x1b(B` : text;
  const totals = totalsOf([]);
  const lines: string[] = [];
  // A note's column depends on later rows, so from the first note on, all waits for the end.
  const waiting: (string | NotedLine)[] = [];
  const flush = (): void => {
    if (waiting.length > 0) waiting.push(textOf(lines.splice(0)));
    else write(textOf(lines.splice(0)));
  };

  function draw(row: Row): void {
    const label = labelOf(row, style);
    const lead = leadOf(graphics(row.branch), label, style);
    const head = escape(lead) + markName(escape(label.name), row) + escape(label.suffix);
    const note = noteOf?.(row);
    if (note || lines.length >= LINES_IN_PIECE) flush();
    if (note) {
      const width = displayWidth(lead + label.name + label.suffix);
      waiting.push({ row, head, width, lines: note.lines, layout: note.layout });
    } else lines.push(head);
    if (additions) return;
    // tree(1) prints a `.info` comment in a brace below its entry.
    row.node.info?.forEach((text, at, { length }) => {
      const margin = ' '.repeat(options.metaFirst ? label.metadata.length : 0);
      const brace = connectors.braces[length === 1 ? 0 : at === 0 ? 1 : at < length - 1 ? 2 : 3];
      lines.push(margin + graphics(row.rail) + brace + text);
    });
  }

  for (const walk of walks)
    visitRows(watched(walk, addTo.bind(null, totals)), style, connectors, draw);
  if (options.report) lines.push('', reportLine(totals, options));
  flush();
  const columns = noteColumns(waiting.filter((piece) => typeof piece !== 'string'));
  for (const piece of waiting)
    write(
      typeof piece === 'string'
        ? piece
        : textOf(withNote(piece, columns.get(piece.row) ?? 0, style)),
    );
}

export function drawPage(
  page: Page,
  markup: Markup,
  markName: Additions['markName'] = String,
): string {
  const noteOf: Additions['noteOf'] = ({ node }) => {
    const note = page.notes.size > 0 ? page.notes.get(node.entry.path) : undefined;
    // The single space before a note in running text says nothing of how its author would align it.
    const layout = note?.prose ? undefined : note?.layout;
    return note && { lines: commentLines(page, node, markup), layout };
  };
  let text = '';
  const escape = escaperFor(markup, page.mdx);
  drawTrees([page.walk], page, (piece) => (text += piece), { noteOf, escape, markName });
  return text;
}

/** The drawing as HTML. A blank line would end the HTML around it, so it has none. */
export function drawPre(page: Page, markName?: Additions['markName']): string {
  const lines = linesOf(drawPage(page, 'html', markName)).filter((line) => line !== '');
  if (!page.mdx || lines.length === 0) return textOf(['<pre>', ...lines, '</pre>']);
  // MDX would make a paragraph of the lines, unless they are all one element.
  const text = lines.map(protectLineStart).join('\n');
  return textOf(['<pre>', page.release ? text : `<span>${text}</span>`, '</pre>']);
}
