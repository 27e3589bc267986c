import { limits } from '../../base/limits.js';
import { isBlank } from '../../base/lines.js';
import { claimedPath, type Item, textAfterName, writtenName } from '../../layout/layout.js';
import { looksLikePath } from '../../layout/reading/names.js';
import type { Markup } from '../../markdown/markup.js';
import { COMMENT_MARK } from '../writing/notes.js';
import type { Note, Prose } from '../writing/page.js';
import { generatedLayout, rootLabelOf } from './layout.js';
import { headEnd } from './notes.js';
import type { OldTree, ReadContext, Unreadable } from './old-tree.js';

// Formats other than drawings are parsed into rows. The rows are converted to a drawing, so that
// one reader serves all formats.

export interface ReadRows {
  rows: { index: number; depth: number; label: string; note?: Note }[];
  /** The lines as they would be without notes. */
  bare: string[];
}

export function noteOf(lines: readonly string[], markup: Markup): Note | undefined {
  return lines.every(isBlank) ? undefined : { lines, markup };
}

/**
 * A note from a format that shows notes as prose. The first release kept the `#` when it converted
 * a drawing to such a format, so a note that starts with a comment marker is read as a comment.
 */
export function proseNote(lines: readonly string[], prose: Prose, gap = ' '): Note | undefined {
  const note = noteOf(lines, prose.markup);
  if (!note || COMMENT_MARK.test(lines.find((line) => line !== '') ?? '')) return note;
  return { ...note, prose, layout: { column: 0, gap, aligned: false, offsets: [] } };
}

/** The rows as the lines of a drawing, one for each. */
function asDrawing(rows: ReadRows['rows']): string[] {
  const hasRoot = rows.filter(({ depth }) => depth === 0).length === 1;
  return rows.map(({ depth, label }) => {
    const level = Math.min(hasRoot ? depth : depth + 1, limits.depth);
    return level === 0 ? label : `${'│   '.repeat(level - 1)}├── ${label}`;
  });
}

/**
 * Builds the old tree from rows. With `takesNotes`, as in Mermaid, extra text in a row's label
 * becomes a note. Otherwise that text is inside the name's markup, and is reported as dropped.
 */
export function oldTreeOf(
  read: ReadRows | Unreadable,
  { selection, label: expected }: ReadContext,
  takesNotes = false,
): OldTree | Unreadable {
  if ('foreign' in read) return read;
  const { rows, bare } = read;
  const layout = generatedLayout(
    asDrawing(rows),
    { ...selection, options: { ...selection.options, indent: true } },
    expected,
  );
  if (!takesNotes)
    for (const item of layout.top) if (item.isLabel) item.end = item.raw.line.body.length;
  const typedAfter = (item: Item, { entry, end }: Pick<Item, 'entry' | 'end'>): string =>
    textAfterName({ ...item, end: headEnd(item, end, entry, selection) }).trim();
  const remnants = (takesNotes ? [] : layout.all)
    // Skip a missing entry whose first word is not a path: in `photo (1).png`, `(1).png` is not a
    // note.
    .filter((item) => item.entry ?? looksLikePath(writtenName(item)))
    .map((item) => ({ path: claimedPath(item), note: typedAfter(item, item) }))
    .filter(({ note }) => note !== '');
  return {
    layout,
    entries: layout.all,
    label: rootLabelOf(layout, selection.options.icons),
    remnants,
    indexOf: ({ raw }) => rows[raw.line.index]?.index ?? 0,
    split(destinations) {
      const notes = new Map<Item, Note>();
      for (const item of layout.all) {
        const typed = takesNotes ? typedAfter(item, destinations.get(item) ?? item) : '';
        const { note } = rows[item.raw.line.index] ?? {};
        if (typed !== '')
          notes.set(item, { lines: [typed, ...(note?.lines ?? [])], markup: 'plain' });
        else if (note) notes.set(item, note);
      }
      return { notes, bare };
    },
  };
}
