import { textOf } from '../base/lines.js';
import type { Options } from '../base/options.js';
import { pathBelow } from '../base/paths.js';
import { octalBytes, visibleName } from '../base/visible.js';
import { displayWidth } from '../base/width.js';
import { codeSpan, replaceOutsideCode } from '../markdown/markup.js';
import type { Entry } from '../repository/source.js';
import type { Format } from './format.js';
import { readMarkdownName, strayLink } from './reading/links.js';
import type { ReadContext, Unreadable } from './reading/old-tree.js';
import { noteOf, oldTreeOf, type ReadRows } from './reading/rows.js';
import { markdownName } from './writing/links.js';
import { proseLines } from './writing/notes.js';
import type { PageTree, Prose } from './writing/page.js';
import { REST, type Row, rowsOf } from './writing/rows.js';

type Cells = [path: string, note: string];

const PROSE: Prose = { markup: 'markdown', hasDash: false };
const HEADER: Cells = ['Path', 'Description'];
/** A row of exactly two cells, such as `| a | b \| c |`. */
const CELLS = /^\s*\|((?:\\.|[^\\|])*)\|((?:\\.|[^\\|])*)\|\s*$/s;
/** A row with text after its second cell, such as `| a | b | c |`. */
const THIRD_CELL = /^\s*(?:\|(?:\\.|[^\\|])*){2}\|\s*\S/s;
const ESCAPE_THE_PIPE =
  'A `|` ends a cell, even in code, so in a note write it as `\\|`. For more columns, add `--curated`';

/** The table's lines, aligned as Prettier would. Pipes are escaped, even inside code spans. */
function tableLines(body: readonly Cells[]): string[] {
  const rows = [HEADER, ...body].map((cells) =>
    cells.map((cell) => cell.replace(/\\.|\|/g, (found) => (found === '|' ? '\\|' : found))),
  );
  const widths = HEADER.map((_, at) =>
    rows.reduce((most, cells) => Math.max(most, displayWidth(cells[at] ?? '')), 0),
  );
  const padded = (cell: string, at: number): string =>
    cell + ' '.repeat((widths[at] ?? 0) - displayWidth(cell));
  const rule = widths.map((width) => '-'.repeat(width));
  return rows.toSpliced(1, 0, rule).map((cells) => `| ${cells.map(padded).join(' | ')} |`);
}

function cellsOf(line: string): Cells | undefined {
  const [row, path = '', note = ''] = CELLS.exec(line) ?? [];
  const text = (cell: string): string =>
    cell.trim().replace(/\\./g, (found) => (found === '\\|' ? '|' : found));
  return row === undefined ? undefined : [text(path), text(note)];
}

/**
 * Whether the root has its default label. If so, the table gives it a row only if it has a note.
 */
function isDefaultLabel(label: string, root: Entry, options: Options): boolean {
  return options.root === undefined && (root.path !== '' || label === '.');
}

/**
 * A table cannot nest, so each row shows its path from the tree's root. The root's own row is bold.
 */
function pathCell(row: Row, page: PageTree): string {
  const below = pathBelow(page.walk.root.entry.path, row.node.entry.path);
  const path = (row.isRest || (row.depth > 0 && !page.options.fullPath) ? below : row.name)
    // Parsers disagree on a pipe after a backslash, so it is shown as an octal escape.
    .replace(/(?<=\\)\|/g, octalBytes);
  if (row.isRest) return row.name + (row.depth > 1 ? ` in ${codeSpan(visibleName(path))}` : '');
  const link = markdownName({ ...row, name: path }, page);
  return row.depth === 0 ? `**${link}**` : link;
}

function write(page: PageTree): string {
  const cells = rowsOf(page.walk, page).flatMap((row): Cells[] => {
    const { depth, name, node } = row;
    const note = proseLines(page, node, PROSE).join('<br />');
    const isNeedless =
      depth === 0 && note === '' && !node.closed && isDefaultLabel(name, node.entry, page.options);
    return isNeedless ? [] : [[pathCell(row, page), note]];
  });
  return textOf(tableLines(cells));
}

/**
 * Restores the nesting from the paths: after a row `api/`, the row `api/a.ts` becomes its child
 * `a.ts`.
 */
function nested(rows: ReadRows['rows']): ReadRows['rows'] {
  const open: string[] = [];
  return rows.map((row) => {
    while (!row.label.startsWith(open.at(-1) ?? '') || row.label === open.at(-1)) open.pop();
    const label = visibleName(row.label.slice(open.at(-1)?.length));
    const depth = 1 + open.length;
    if (row.label.endsWith('/')) open.push(row.label);
    return { ...row, label, depth };
  });
}

function readTable(lines: readonly string[], context: ReadContext): ReadRows | Unreadable {
  const { root, options } = context.selection;
  if (!cellsOf(lines[1] ?? '')?.every((cell) => /^:?-+:?$/.test(cell))) return { foreign: 0 };
  const rows: (ReadRows['rows'][number] & { href: string })[] = [];
  const bare: Cells[] = [];
  for (const [index, line] of [...lines.entries()].slice(2)) {
    if (THIRD_CELL.test(line)) return { foreign: index, fix: ESCAPE_THE_PIPE };
    const [path = '', words = ''] = cellsOf(line) ?? [];
    const bold = index === 2 ? /^\*\*(.*)\*\*$/s.exec(path)?.[1] : undefined;
    const name = readMarkdownName(bold ?? path, context);
    // The row for --max-entries, such as "… 3 more in `api/`".
    const isRest = REST.test(path.replace(/ in (`+)(?!`)(?:(?!(?<!`)\1(?!`)).)+\1$/s, ''));
    if (name ? name.rest !== '' : !isRest || words !== '') return { foreign: index };
    const isRootRowForNote =
      name && bold?.endsWith(')') && isDefaultLabel(name.label, root, options);
    if (!isRootRowForNote) bare.push([path, '']);
    const note = noteOf(
      replaceOutsideCode(words, /<br ?\/?>/, () => '\n').split('\n'),
      PROSE.markup,
    );
    if (name)
      rows.push({ ...name, index, depth: bold ? 0 : 1, note: note && { ...note, prose: PROSE } });
  }
  const stray = strayLink(rows, context);
  const own = rows[0]?.depth === 0 ? rows.shift() : undefined;
  const { label = '' } = context;
  const top = own ?? { index: 0, depth: 0, label: label === '' ? '.' : label };
  return stray ?? { rows: [top, ...nested(rows)], bare: tableLines(bare) };
}

export const tableFormat: Format = {
  name: 'table',
  noteMarkup: PROSE.markup,
  needsBlankLine: true,
  write,
  startsWith: (line) => cellsOf(line)?.join() === HEADER.join(),
  read: ({ lines }, context) => oldTreeOf(readTable(lines, context), context),
};
