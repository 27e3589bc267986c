import { groupBy } from '../base/collections.js';
import { applySplices, type Splice } from '../base/splice.js';
import type { Stretch } from '../base/stretch.js';
import { displayWidth } from '../base/width.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { realigned } from '../layout/markup/cells.js';

/** A stale block, or a stale mention outside the blocks, whose one change is its rename. */
export interface Stale extends StaleBlock {
  /** That mention, as the page has it. */
  mention?: string;
  /** The table that the mention stands in. All mentions of one table share the object. */
  table?: Stretch;
}

/** A row of a table, without the `>` or indentation before it. */
const ROW = /[^\s>][^\r\n]*/g;

/** The replacement of a table with `splices` made. If all its rows were equally wide, it is padded to stay so. */
function editedTable(text: string, table: Stretch, splices: readonly Splice[]): Splice {
  const { start } = table;
  const old = text.slice(start, table.end);
  const fresh = applySplices(
    old,
    splices.map((one) => ({ ...one, start: one.start - start, end: one.end - start })),
  );
  const before = old.match(ROW) ?? [];
  const isAligned = new Set(before.map((row) => displayWidth(row.trimEnd()))).size === 1;
  const rows = isAligned ? realigned(before, fresh.match(ROW) ?? []) : [];
  return { start, end: table.end, text: fresh.replace(ROW, (row) => rows.shift() ?? row) };
}

/** `text` with these stale parts, which are in its order, made true. */
export function withFreshParts(text: string, parts: readonly Stale[]): string {
  const splices = [...groupBy(parts, ({ table }) => table)].flatMap(([table, group]) => {
    const own = group.map(({ splice }) => splice);
    return table ? editedTable(text, table, own) : own;
  });
  return applySplices(
    text,
    splices.sort((a, b) => a.start - b.start),
  );
}
