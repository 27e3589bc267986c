import { type TreeNode, visitNodes } from '../select/node.js';
import { textOf } from '../base/lines.js';
import { detailsLines } from './details.js';
import { formatJson } from './json.js';
import { listLines } from './list.js';
import { mermaidLines } from './mermaid.js';
import { type Note, noteLines, type Page } from './writing/page.js';
import { preLines, textLines } from './writing/drawing.js';
import { formatXml } from './xml.js';

/** The comments that `.info` files give the tree, as notes. */
export function infoNotes({ tree, options }: Pick<Page, 'tree' | 'options'>): Map<string, Note> {
  const delimiter = options.format === 'json' || options.format === 'xml' ? '' : '# ';
  const notes = new Map<string, Note>();
  visitNodes(tree, ({ entry, info }) => {
    if (info)
      notes.set(entry.path, { lines: info.map((line) => delimiter + line), markup: 'plain' });
  });
  return notes;
}

/** A tree in its format, without the fence that a document may need around it. */
export function renderText(page: Page): string {
  const commentOf = (node: TreeNode): readonly string[] => noteLines(page, node, 'plain');
  // Data has no first line to drop.
  const asData = [{ ...page.tree, name: page.tree.name || '.' }];
  switch (page.options.format) {
    case 'links':
      return textOf(preLines(page, true));
    case 'list':
      return textOf(listLines(page));
    case 'details':
      return textOf(detailsLines(page));
    case 'mermaid':
      return textOf(mermaidLines(page));
    case 'json':
      return formatJson(asData, page, commentOf);
    case 'xml':
      return formatXml(asData, page, commentOf);
    default:
      return textOf(textLines(page));
  }
}
