import { textOf } from '../../base/lines.js';
import { displayWidth } from '../../base/width.js';

/** The pipe that ends a cell. `\|` is a literal pipe, even inside a code span. */
const PIPE = /(?<!\\)\|/;

/** A row, cut at its pipes. `opening` and `closing` are its outer ones, if it has them. */
export function cellsOf(row: string): { opening: string; cells: string[]; closing: string } {
  const opening = /^\s*\|/.exec(row)?.[0] ?? '';
  const trimmed = row.trimEnd();
  const isClosed =
    trimmed.length > opening.length && trimmed.endsWith('|') && !trimmed.endsWith('\\|');
  const end = isClosed ? trimmed.length - 1 : row.length;
  return { opening, cells: row.slice(opening.length, end).split(PIPE), closing: row.slice(end) };
}

export function rowOf({ opening, cells, closing }: ReturnType<typeof cellsOf>): string {
  return opening + cells.join('|') + closing;
}

/** Prettier makes no column narrower than this. */
const LEAST_WIDTH = 3;

/** The width that the text of each column needs. The second row is the delimiter. */
function neededWidths(rows: readonly string[]): number[] {
  const widths: number[] = [];
  for (const row of rows.toSpliced(1, 1))
    cellsOf(row).cells.forEach((cell, at) => {
      widths[at] = Math.max(widths[at] ?? LEAST_WIDTH, displayWidth(cell.trim()));
    });
  return widths;
}

/**
 * Pads `rows` so that the columns which were aligned in `before` are aligned again. A column that
 * was wider than needed keeps its width.
 */
export function realigned(before: readonly string[], rows: readonly string[]): string[] {
  const widthsOf = (row: string): number[] =>
    cellsOf(row).cells.map((cell) => displayWidth(cell) - 2);
  const [header = '', delimiter = ''] = before;
  const old = widthsOf(header);
  const { opening, closing } = cellsOf(header);
  // Each column is judged by itself, since many authors leave the last column or the delimiter row
  // unaligned.
  const body = before.slice(2).map(widthsOf);
  const isAligned = (at: number): boolean => body.every((widths) => widths[at] === old[at]);
  const aligned = old.map(
    (_, at) =>
      isAligned(at) && (at > 0 || opening !== '') && (at < old.length - 1 || closing !== ''),
  );
  if (!aligned.some(Boolean) || textOf(rows) === textOf(before)) return [...rows];
  const [wasNeeded, needed] = [neededWidths(before), neededWidths(rows)];
  const rules = cellsOf(delimiter).cells;

  function padded(cell: string, at: number, isDelimiter: boolean): string {
    const rule = rules[at] ?? '';
    if (!aligned[at] || (isDelimiter && rule.length - 2 !== old[at])) return cell;
    const width = Math.max(needed[at] ?? 0, old[at] === wasNeeded[at] ? 0 : (old[at] ?? 0));
    if (isDelimiter)
      return rule.replace(/-+/, (dashes) =>
        '-'.repeat(Math.max(1, dashes.length + width + 2 - rule.length)),
      );
    const room = width - displayWidth(cell.trim());
    const left = /:\s*$/.test(rule) ? (/^\s*:/.test(rule) ? Math.floor(room / 2) : room) : 0;
    return ` ${' '.repeat(left)}${cell.trim()}${' '.repeat(room - left)} `;
  }

  return rows.map((text, index) => {
    const row = cellsOf(text);
    return rowOf({ ...row, cells: row.cells.map((cell, at) => padded(cell, at, index === 1)) });
  });
}
