import { linesOf, textOf } from '../../base/lines.js';
import { displayWidth } from '../../base/width.js';
import { escaperFor, type Markup, protectLineStart } from '../../markdown/markup.js';
import { type Walk, watched } from '../../select/walk.js';
import { connectorsFor } from './connectors.js';
import { noteColumns, type Noted } from './note-columns.js';
import { commentLines } from './notes.js';
import type { Note, PageTree, Style } from './page.js';
import { labelOf, leadOf, type Row, visitRows } from './rows.js';
import { addTo, reportLine, totalsOf } from './totals.js';

/**
 * Lines are joined in batches of this size. Short-lived strings are much cheaper to
 * garbage-collect.
 */
const LINES_IN_PIECE = 500;

/** What a drawing in a document adds to the output of tree(1): notes, escaping and links. */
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

/** Draws trees while they are walked, and passes the text to `write` in chunks. */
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
  // A note's column depends on later rows, so all output from the first note on is buffered.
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
  page: PageTree,
  markup: Markup,
  markName: Additions['markName'] = String,
): string {
  const noteOf: Additions['noteOf'] = ({ node }) => {
    const note = page.notes.size > 0 ? page.notes.get(node.entry.path) : undefined;
    // A note that comes from a list or table has no meaningful column, so it gets the default
    // alignment.
    const layout = note?.prose ? undefined : note?.layout;
    return note && { lines: commentLines(page, node, markup), layout };
  };
  let text = '';
  const escape = escaperFor(markup, page.mdx);
  drawTrees([page.walk], page, (piece) => (text += piece), { noteOf, escape, markName });
  return text;
}

/**
 * The drawing in a `<pre>`. Blank lines are dropped, because one would end the HTML block around
 * it.
 */
export function drawPre(page: PageTree, markName?: Additions['markName']): string {
  const lines = linesOf(drawPage(page, 'html', markName)).filter((line) => line !== '');
  if (!page.mdx || lines.length === 0) return textOf(['<pre>', ...lines, '</pre>']);
  // MDX would wrap the lines in a paragraph, unless they are all inside one element.
  const text = lines.map(protectLineStart).join('\n');
  return textOf(['<pre>', page.release ? text : `<span>${text}</span>`, '</pre>']);
}
