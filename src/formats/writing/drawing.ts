import { commonest } from '../../base/collections.js';
import { displayWidth } from '../../base/width.js';
import { connectorsFor } from './connectors.js';
import { hrefTo, type Markup, protectLineStart } from '../../markdown/markup.js';
import { escaperFor, type NoteLayout, noteLines, type Page } from './page.js';
import { labelOf, leadOf, type Row, rowsOf } from './rows.js';
import { reportLine, totalsOf } from './totals.js';

const NOTE_GAP = 2;

interface Noted {
  row: Row;
  width: number;
  layout: NoteLayout | undefined;
}

/** Where each note starts. A column moves right, as a whole, only when a name reaches it. */
function noteColumns(noted: readonly Noted[]): Map<Row, number> {
  const usual =
    commonest(noted.flatMap(({ layout }) => (layout?.aligned ? layout.column : []))) ?? 0;
  const wanted = ({ layout }: Noted): number => layout?.column ?? usual;
  const moved = new Map<number, number>();
  for (const note of noted) {
    const column = wanted(note);
    if (note.layout?.aligned === false || note.width < column) continue;
    moved.set(column, Math.max(moved.get(column) ?? 0, note.width + NOTE_GAP));
  }
  return new Map(
    noted.map((note) => {
      const { row, width, layout } = note;
      return [
        row,
        layout?.aligned === false
          ? width + layout.gap.length
          : (moved.get(wanted(note)) ?? wanted(note)),
      ];
    }),
  );
}

/** The drawing with connectors, as plain text or as the inside of a `<pre>`. */
function draw(page: Page, markup: Markup, markName: (name: string, row: Row) => string): string[] {
  const { options, notes } = page;
  const connectors = connectorsFor(options);
  const escape = escaperFor(markup, page.mdx);
  const noted = new Map<number, Noted>();
  const heads = rowsOf(page.tree, page, connectors).map((row, index) => {
    const label = labelOf(row, page);
    const lead = leadOf(row.branch, label, page);
    const note = notes.get(row.node.entry.path);
    // The single space before a note in a list says nothing of how its author would align it.
    const layout = note?.markup === 'markdown' ? undefined : note?.layout;
    if (note)
      noted.set(index, { row, width: displayWidth(lead + label.name + label.remark), layout });
    return escape(lead) + markName(escape(label.name), row) + escape(label.remark);
  });
  if (noted.size === 0) return heads;

  const columns = noteColumns([...noted.values()]);
  return heads.flatMap((head, index) => {
    const note = noted.get(index);
    if (!note) return head;
    const { row } = note;
    const column = columns.get(row) ?? 0;
    const [first = '', ...further] = noteLines(page, row.node, markup);
    const gap = note.layout?.aligned === false ? note.layout.gap : ' '.repeat(column - note.width);
    const bars = options.indent
      ? row.rail + (row.node.children.length > 0 ? connectors.bar : '')
      : '';
    const margin = options.metaFirst ? ' '.repeat(labelOf(row, page).metadata.length) : '';
    const rail = `${(margin + bars).trimEnd()} `;
    return [
      first === '' ? head : head + gap + first,
      ...further.map((line, at) => rail.padEnd(column + (note.layout?.offsets[at] ?? 0)) + line),
    ];
  });
}

function withReport(lines: string[], { options, tree }: Page): string[] {
  return options.report ? [...lines, '', reportLine(totalsOf([tree]), options)] : lines;
}

export function textLines(page: Page): string[] {
  return withReport(
    draw(page, 'plain', (name) => name),
    page,
  );
}

/** The drawing as HTML, in which names are links if `linked`. */
export function preLines(page: Page, linked: boolean): string[] {
  const link = (name: string, { node }: Row): string =>
    linked ? `<a href="${hrefTo(page.folder, node.entry.path, node.isFolder)}">${name}</a>` : name;
  // A blank line would end the HTML around it, so the report follows at once.
  const lines = withReport(draw(page, 'html', link), page).filter((line) => line !== '');
  return ['<pre>', ...(page.mdx ? lines.map(protectLineStart) : lines), '</pre>'];
}
