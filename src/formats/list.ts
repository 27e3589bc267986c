import { isBlank, textOf } from '../base/lines.js';
import { codeSpan, escapeMarkdown, hrefTo } from '../markdown/markup.js';
import type { Format } from './format.js';
import type { ReadContext, Unreadable } from './reading/old-tree.js';
import { isSymlink, noteOf, oldTreeOf, type ReadRows, splitSuffix } from './reading/rows.js';
import { noteLines, type Page } from './writing/page.js';
import { labelOf, rowsOf } from './writing/rows.js';

/** The start of a line that `listLines` wrote, with any bullet. */
const LIST_ITEM =
  /^(\s*)[-*+]\s+((?:\p{Extended_Pictographic} )?)\[(`+)(?!`)(.*?[^`])\3\]\(([^\s#:()]+)\)/su;

/** A nested Markdown list. Names stand in code spans, where no character means anything. */
function listLines(page: Page): string[] {
  const rows = rowsOf(page.walk, page);
  const top = rows[0]?.depth ?? 0;
  return rows.flatMap((row) => {
    const { node } = row;
    const { icon, metadata, name, suffix } = labelOf(row, page);
    const indent = '  '.repeat(row.depth - top);
    const text = codeSpan(metadata.replace(/\s+/g, ' ') + name);
    const link = `[${text}](${hrefTo(page.folder, node.entry.path, node.isFolder)})`;
    const [first = '', ...further] = noteLines(page, node, 'markdown');
    const typedHere = page.notes.get(node.entry.path)?.markup === 'markdown';
    const gap =
      first === '' ? '' : typedHere ? (page.notes.get(node.entry.path)?.layout?.gap ?? ' ') : ' ';
    return [
      `${indent}- ${icon}${link}${escapeMarkdown(suffix)}${gap}${first}`,
      ...further.map(
        (line) => `${indent}  ${typedHere ? line : line.replace(/^[-+#>=]|(?<=^\d+)[.)]/, '\\$&')}`,
      ),
    ];
  });
}

function readList(lines: readonly string[], context: ReadContext): ReadRows | Unreadable {
  const read: ReadRows = { rows: [], bare: [] };
  const indents: number[] = [];
  /** The lines of the last item's note, which grows as it is read. */
  let noteLines: string[] = [];
  for (const [index, line] of lines.entries()) {
    const [item, indent = '', icon = '', ticks = '', span = '', href = ''] =
      LIST_ITEM.exec(line) ?? [];
    const last = read.rows.at(-1);
    if (item === undefined) {
      if (isBlank(line)) continue;
      // An item with a link like ours is an entry that was edited out of shape, not a note.
      if (!last || !/^\s/.test(line) || /^\s*[-*+] .{0,99}\[`/.test(line))
        return { foreign: index };
      noteLines.push(line.trim());
      last.note ??= noteOf(noteLines, 'markdown');
      continue;
    }
    while ((indents.at(-1) ?? -1) >= indent.length) indents.pop();
    const depth = indents.push(indent.length) - 1;
    const [suffix, rest] = splitSuffix(line.slice(item.length), isSymlink(href, context));
    const label = /^ .* $/.test(span) ? span.slice(1, -1) : span;
    const gap = rest.startsWith(' ') ? ' ' : '';
    noteLines = [rest.trim()];
    read.rows.push({
      index,
      depth,
      label: label.replace(/^(\[[^\]]*\d[^\]]*\]|\[[-dl][-rwx]{9}\]) /, ''),
      note: noteOf(noteLines, 'markdown', gap),
    });
    // Formatters choose their own bullet and indentation, which makes no tree stale.
    read.bare.push(`${'  '.repeat(depth)}- ${icon}[${ticks}${span}${ticks}](${href})${suffix}`);
  }
  return read;
}

export const listFormat: Format = {
  name: 'list',
  noteMarkup: 'markdown',
  write: (page) => textOf(listLines(page)),
  startsWith: (line) => LIST_ITEM.test(line),
  read: ({ lines }, context) => oldTreeOf(readList(lines, context), context),
};
