import { codeSpan, escapeMarkdown, hrefTo } from '../markdown/markup.js';
import { noteLines, type Page } from './writing/page.js';
import { labelOf, rowsOf } from './writing/rows.js';

/** The start of a line that `listLines` wrote, with any bullet. */
export const LIST_ITEM =
  /^(\s*)[-*+]\s+((?:\p{Extended_Pictographic} )?)\[(`+)(?!`)(.*?[^`])\3\]\(([^\s#:()]+)\)/su;

/** A nested Markdown list. Names stand in code spans, where no character means anything. */
export function listLines(page: Page): string[] {
  const rows = rowsOf(page.tree, page);
  const top = rows[0]?.depth ?? 0;
  return rows.flatMap((row) => {
    const { node } = row;
    const { icon, metadata, name, remark } = labelOf(row, page);
    const indent = '  '.repeat(row.depth - top);
    const text = codeSpan(metadata.replace(/\s+/g, ' ') + name);
    const link = `[${text}](${hrefTo(page.folder, node.entry.path, node.isFolder)})`;
    const [first = '', ...further] = noteLines(page, node, 'markdown');
    const typedHere = page.notes.get(node.entry.path)?.markup === 'markdown';
    const gap =
      first === '' ? '' : typedHere ? (page.notes.get(node.entry.path)?.layout?.gap ?? ' ') : ' ';
    return [
      `${indent}- ${icon}${link}${escapeMarkdown(remark)}${gap}${first}`,
      ...further.map(
        (line) => `${indent}  ${typedHere ? line : line.replace(/^[-+#>=]|(?<=^\d+)[.)]/, '\\$&')}`,
      ),
    ];
  });
}
