import { append } from '../base/collections.js';
import { hrefTo } from '../markdown/markup.js';
import { escaperFor, noteLines, type Page } from './writing/page.js';
import { labelOf, type Row, rowsOf } from './writing/rows.js';

function describe(row: Row, page: Page, linked: boolean): string {
  const escape = escaperFor('html', page.mdx);
  const { icon, metadata, name, remark } = labelOf(row, page);
  const code = `<code>${escape(metadata + name)}</code>`;
  const href = hrefTo(page.folder, row.node.entry.path, row.node.isFolder);
  const note = noteLines(page, row.node, 'html').join('<br />');
  return `${icon}${linked ? `<a href="${href}">${code}</a>` : code}${escape(remark)}${note && ` ${note}`}`;
}

/**
 * Folders that fold. GitHub strips styles, so `<dd>` does the indenting. A folder that folds
 * is no link, because a click on its name should open it.
 */
export function detailsLines(page: Page): string[] {
  const rows = rowsOf(page.tree, page);
  const lines: string[] = [];
  const closers: string[][] = [];
  const top = rows[0]?.depth ?? 0;
  const closeDownTo = (level: number): void => {
    while (closers.length > level) append(lines, closers.pop() ?? []);
  };
  for (const row of rows) {
    closeDownTo(row.depth - top);
    const indent = '  '.repeat(row.depth - top);
    const opens = row.node.children.length > 0;
    const folds = opens && row.depth > 0;
    if (folds) {
      lines.push(`${indent}<details${row.depth <= page.options.open ? ' open' : ''}>`);
      lines.push(`${indent}<summary>${describe(row, page, false)}</summary>`);
    } else {
      lines.push(`${indent}<div>${describe(row, page, true)}</div>`);
    }
    if (opens) {
      lines.push(`${indent}<dl><dd>`);
      closers.push([`${indent}</dd></dl>`, ...(folds ? [`${indent}</details>`] : [])]);
    }
  }
  closeDownTo(0);
  return lines;
}
