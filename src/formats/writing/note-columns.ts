import { commonest } from '../../base/collections.js';
import type { NoteLayout } from './page.js';
import type { Row } from './rows.js';

const NOTE_GAP = 2;

/** A row that has a note. `width` is the row's width in columns before the note. */
export interface Noted {
  row: Row;
  width: number;
  layout: NoteLayout | undefined;
}

/**
 * The column where each note starts. Notes keep their column until a name is long enough to reach
 * it; then all notes in that column move right together.
 */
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
