import { visibleName } from '../../base/visible.js';
import { displayWidth } from '../../base/width.js';
import { keptColumns } from '../../layout/drawing/conventions.js';
import { isSpacer } from '../../layout/drawing/line.js';
import { type Item, type Layout, textAfterName, writtenName } from '../../layout/layout.js';
import { columnAt, type Line } from '../../layout/outline.js';
import type { Entry } from '../../repository/source.js';
import type { Selection } from '../../select/selection.js';
import type { Note } from '../writing/page.js';

/**
 * The offset where the generated part of an entry's line ends and the author's note may start:
 * after the name, a symlink's target and the message of --filelimit.
 */
export function headEnd(
  item: Item,
  end: number,
  entry: Entry | undefined,
  { source, options }: Selection,
): number {
  const stars = /\*{1,3}$/.exec(writtenName({ ...item, end }))?.[0] ?? '';
  // A `*` after a name is the author's footnote mark, unless -F wrote it for an executable.
  if (
    stars &&
    entry &&
    !entry.name.endsWith('*') &&
    !options.classify &&
    !writtenName(item).startsWith('*')
  ) {
    const isExecutable = entry.kind === 'file' && source.stat(entry)?.mode === 0o755;
    if (!isExecutable) return end - stars.length;
  }
  const rest = textAfterName({ ...item, end });
  if (rest === '') return end;
  const target = entry?.kind === 'link' ? ` -> ${visibleName(source.target(entry))}` : undefined;
  const isWhole =
    target !== undefined && rest.startsWith(target) && !/\S/.test(rest.charAt(target.length));
  const ours =
    target === undefined
      ? /^ {2}\[\d+ entries exceeds filelimit, not opening dir\]/
      : /^ -> (?:"[^"]*"|\S+)/;
  return end + (isWhole ? target.length : (ours.exec(rest)?.[0].length ?? 0));
}

/**
 * An entry that has a note. `end` is where its generated part ends, and `further` has the note's
 * continuation lines.
 */
interface Annotated {
  item: Item;
  end: number;
  further: Line[];
}

/**
 * The offset of the text on a continuation line of a note, after the tree's vertical bars. A `|` to
 * the right of where the entry's name starts is part of the note.
 */
function wordsStart(line: Line, { raw: { line: owner } }: Item): number {
  const barsEnd = Math.min(line.guide.length, owner.text.length - owner.body.length + 1);
  return barsEnd + line.text.slice(barsEnd).search(/\S/);
}

/**
 * Finds the entries that have notes. A line that is not an entry continues the note of the entry
 * above it.
 */
export function annotate(
  { outline }: Layout,
  entries: readonly Item[],
  endOf: (item: Item) => number,
  isSkipped: (line: Line) => boolean,
): Annotated[] {
  return entries.flatMap((item, at) => {
    const [from, to] = [
      item.raw.line.index + 1,
      entries[at + 1]?.raw.line.index ?? outline.lines.length,
    ];
    const end = endOf(item);
    if (from === to && end === item.raw.line.body.length) return [];
    const further = outline.lines
      .slice(from, to)
      .filter((line) => !(line.connector === '' && isSpacer(line)) && !isSkipped(line));
    return further.length > 0 || /\S/.test(textAfterName({ ...item, end }))
      ? { item, end, further }
      : [];
  });
}

/**
 * Builds each entry's note, with its position in the drawing. `typed` returns the source text of a
 * line from an offset on, with its original markup.
 */
export function notesOf(
  annotated: readonly Annotated[],
  markup: Note['markup'],
  typed: (line: Line, offset: number) => string,
): Map<Item, Note> {
  const kept = keptColumns(annotated);
  return new Map(
    annotated.map(({ item, end, further }) => {
      const { line } = item.raw;
      const rest = textAfterName({ ...item, end });
      const gap = rest.slice(0, rest.length - rest.trimStart().length);
      const starts = further.map((next) => wordsStart(next, item));
      const columns = further.map((next, at) => displayWidth(next.text.slice(0, starts[at])));
      const startsBelow = gap === rest;
      const column = startsBelow ? (columns[0] ?? 0) : columnAt(line, end + gap.length);
      const first = typed(line, line.text.length - rest.length + gap.length);
      const lines = [first, ...further.map((next, at) => typed(next, starts[at] ?? 0))].map(
        (text) => text.trimEnd(),
      );
      const layout = startsBelow
        ? {
            column,
            gap: '',
            aligned: false,
            offsets: columns.map((at) => at - columnAt(line, end)),
          }
        : {
            column,
            gap,
            aligned: kept.get(item) === column,
            offsets: columns.map((at) => at - column),
          };
      return [item, { lines, markup, layout }];
    }),
  );
}
