import { commonest } from '../../base/collections.js';
import type { NoteLayout } from './page.js';
import type { Row } from './rows.js';

const NOTE_GAP = 2;

/** A row with a note, and the columns that it takes before that. */
export interface Noted {
  row: Row;
  width: number;
  layout: NoteLayout | undefined;
}

/** Where each note starts. A column moves right, as a whole, only when a name reaches it. */
export function noteColumns(noted: readonly Noted[]): Map<Row, number> {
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
