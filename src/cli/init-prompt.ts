import { isCancel, MultiSelectPrompt } from '@clack/core';
import { displayWidth } from '../base/width.js';
import { painter, STDOUT } from './terminal.js';

// A list of lines to tick, which fits the terminal however small that is.

type Cells = [place: string, heading: string, folder: string, state: string];

export interface TickRow {
  /** A sentence, or the cells of a layout, which are aligned with those of the other layouts. */
  label: string | Cells;
  /** Whether it is ticked at the start. */
  isTicked: boolean;
  /** It counts as ticked only while this other row is. */
  needs?: TickRow;
  /** Up to three lines that are shown below the list while the cursor is on the row. */
  details: string[];
}

const DETAIL_LINES = 3;
/** The screen lines that hold no row, and the columns of a row that hold no cell. */
const FRAME = { lines: 6 + DETAIL_LINES, columns: 13 };
/** A narrower cell would be cut until it said nothing. */
const NARROWEST_CELL = 8;

/** Cuts `text` to `width` columns. Keep the end of a path, and the start of a sentence. */
function cut(text: string, width: number, keeps: 'start' | 'end' = 'start'): string {
  let shown = text;
  for (const letters = Array.from(text); displayWidth(shown) > Math.max(1, width);) {
    letters.splice(keeps === 'end' ? 0 : -1, 1);
    shown = keeps === 'end' ? `…${letters.join('')}` : `${letters.join('')}…`;
  }
  return shown;
}

/**
 * Makes a function that aligns the cells of a row. When room is short, the place gets up to half
 * of it, and a very narrow terminal shows only the place and the state.
 */
function cellAligner(rows: readonly Cells[], columns: number): (row: Cells) => string {
  const widest = (at: number): number =>
    rows.reduce((most, row) => Math.max(most, displayWidth(row[at] ?? '')), 0);
  const room = columns - FRAME.columns - widest(3);
  const place = Math.min(widest(0), Math.max(room >> 1, room - widest(1) - widest(2)));
  const folder = Math.min(widest(2), Math.max((room - place) >> 1, room - place - widest(1)));
  const heading = Math.min(widest(1), room - place - folder);
  const widths =
    room < 4 * NARROWEST_CELL ? [Math.min(widest(0), room + 4), 0, 0] : [place, heading, folder];
  return (row) =>
    widths
      .flatMap((width, at) => {
        const cell = cut(row[at] ?? '', width, at === 1 ? 'start' : 'end');
        return width > 0 ? `${cell}${' '.repeat(width - displayWidth(cell))}  ` : [];
      })
      .join('') + row[3];
}

function inEffect(ticked: readonly TickRow[]): Set<TickRow> {
  return new Set(ticked.filter(({ needs }) => !needs || ticked.includes(needs)));
}

function screenOf(
  question: string,
  rows: readonly TickRow[],
  cursor: number,
  ticked: ReadonlySet<TickRow>,
): string {
  const [columns, lines] = [process.stdout.columns || 80, process.stdout.rows || 24];
  const fit = (line: string): string => cut(line, columns - 1);
  const align = cellAligner(
    rows.map(({ label }) => label).filter((label) => typeof label !== 'string'),
    columns,
  );
  const height = Math.max(1, lines - FRAME.lines);
  const first = Math.max(0, Math.min(cursor - (height >> 1), rows.length - height));
  const visible = rows.slice(first, first + height).map((row, at) => {
    const label = typeof row.label === 'string' ? row.label : align(row.label);
    const line = `[${ticked.has(row) ? 'x' : ' '}] ${label}`;
    return first + at === cursor ? painter(STDOUT)('cyan', fit(`> ${line}`)) : fit(`  ${line}`);
  });
  const position = rows.length > height ? ` (line ${cursor + 1} of ${rows.length})` : '';
  return [
    fit(question + position),
    '',
    ...visible,
    '',
    ...Array.from({ length: DETAIL_LINES }, (_, at) => fit(rows[cursor]?.details[at] ?? '')),
    fit('Space ticks, Enter accepts, Ctrl-C quits'),
  ].join('\n');
}

/** The rows that are ticked when the user presses Enter. Undefined after Ctrl-C. */
export async function askToTick(
  question: string,
  rows: readonly TickRow[],
): Promise<Set<TickRow> | undefined> {
  const ticked = await new MultiSelectPrompt({
    options: rows.map((value) => ({ value })),
    initialValues: rows.filter(({ isTicked }) => isTicked),
    render() {
      const isOver = this.state === 'submit' || this.state === 'cancel';
      return isOver ? '' : screenOf(question, rows, this.cursor, inEffect(this.value ?? []));
    },
  }).prompt();
  return isCancel(ticked) ? undefined : inEffect(ticked ?? []);
}
