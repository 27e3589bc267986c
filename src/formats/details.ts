import { append } from '../base/collections.js';
import { textOf } from '../base/lines.js';
import { escaperFor, hrefTo, toPlain } from '../markdown/markup.js';
import type { Format } from './format.js';
import type { ReadContext, Unreadable } from './reading/old-tree.js';
import { isSymlink, noteOf, oldTreeOf, type ReadRows, splitSuffix } from './reading/rows.js';
import { noteLines, type Page } from './writing/page.js';
import { labelOf, type Row, rowsOf } from './writing/rows.js';

function describe(row: Row, page: Page, linked: boolean): string {
  const escape = escaperFor('html', page.mdx);
  const { icon, metadata, name, suffix } = labelOf(row, page);
  const code = `<code>${escape(metadata + name)}</code>`;
  const href = hrefTo(page.folder, row.node.entry.path, row.node.isFolder);
  const note = noteLines(page, row.node, 'html').join('<br />');
  return `${icon}${linked ? `<a href="${href}">${code}</a>` : code}${escape(suffix)}${note && ` ${note}`}`;
}

/**
 * Folders that fold. GitHub strips styles, so `<dd>` does the indenting. A folder that folds
 * is no link, because a click on its name should open it.
 */
function write(page: Page): string {
  const rows = rowsOf(page.walk, page);
  const lines: string[] = [];
  const closers: string[][] = [];
  const top = rows[0]?.depth ?? 0;
  const closeDownTo = (level: number): void => {
    while (closers.length > level) append(lines, closers.pop() ?? []);
  };
  for (const row of rows) {
    closeDownTo(row.depth - top);
    const indent = '  '.repeat(row.depth - top);
    const opens = row.isOpen;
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
  return textOf(lines);
}

const DETAILS_ROW =
  /^(\s*<(div|summary)>(?:\S{1,2} )?(?:<a href="([^"]*)">)?<code>([^<]*)<\/code>(?:<\/a>)?)(.*)(<\/\2>)\s*$/s;

function readDetails(lines: readonly string[], context: ReadContext): ReadRows | Unreadable {
  const read: ReadRows = { rows: [], bare: [] };
  let depth = 0;
  for (const [index, line] of lines.entries()) {
    const [row, head = '', , href, name = '', after = '', end = ''] = DETAILS_ROW.exec(line) ?? [];
    const [suffix, note] = splitSuffix(after, href !== undefined && isSymlink(href, context));
    read.bare.push(row === undefined ? line : head + suffix + end);
    if (row !== undefined) {
      read.rows.push({
        index,
        depth,
        label: toPlain(name, 'html'),
        note: noteOf(note.trim().split(/<br ?\/?>/), 'html'),
      });
    } else if (line.trim() === '<dl><dd>') depth++;
    else if (line.trim() === '</dd></dl>' && depth > 0) depth--;
    else if (!/^\s*(?:<details(?: open)?>|<\/details>)?\s*$/.test(line)) return { foreign: index };
  }
  return read.rows.length > 0 ? read : { foreign: 0 };
}

export const detailsFormat: Format = {
  name: 'details',
  noteMarkup: 'html',
  write,
  writeInHtml: write,
  startsWith: (line) => /^\s*(?:<details(?: open)?>\s*$|<div>.*<code>)/.test(line),
  read: ({ lines }, context) => oldTreeOf(readDetails(lines, context), context),
};
