import { append } from '../base/collections.js';
import { textOf } from '../base/lines.js';
import { escaperFor, toPlain } from '../markdown/markup.js';
import type { Format } from './format.js';
import { splitSuffix, strayLink } from './reading/links.js';
import type { ReadContext, Unreadable } from './reading/old-tree.js';
import { oldTreeOf, proseNote, type ReadRows } from './reading/rows.js';
import { hrefOf } from './writing/links.js';
import { proseLines } from './writing/notes.js';
import type { Page, Prose } from './writing/page.js';
import { labelOf, REST, type Row, rowsOf } from './writing/rows.js';

const PROSE: Prose = { markup: 'html', hasDash: true };

/**
 * GitHub strips styles, so the look comes from its own. A quote draws a rail beside what a folder
 * holds, and the em space is as wide as a folder's triangle. A `<details>` cannot lose its margin.
 */
const LOOK = { open: '<blockquote>', close: '</blockquote>', row: ['<div>&emsp;', '</div>'] };
const FORMER = {
  first: { open: '<dl><dd>', close: '</dd></dl>', row: ['<div>', '</div>'] },
  second: { ...LOOK, row: ['<p>&emsp;', '</p>'] },
};
/** Outside code, a name could become an emoji, a mention, a reference or a formula, or lose spaces. */
const NEEDS_CODE = /[:@#$]|^\s|\s\s|\s$|^$/;

function describe(row: Row, page: Page, linked: boolean): string {
  const escape = escaperFor('html', page.mdx);
  const { icon, metadata, name, suffix } = labelOf(row, page);
  if (row.isRest) return name;
  let html = escape(metadata + name);
  if (page.release || NEEDS_CODE.test(metadata + name)) html = `<code>${html}</code>`;
  if (!page.release && row.node.isFolder) html = `<b>${html}</b>`;
  if (linked) html = `<a href="${hrefOf(row.node, page)}">${html}</a>`;
  const note = proseLines(page, row.node, PROSE).join('<br />');
  return `${icon}${html}${escape(suffix)}${note && ` ${note}`}`;
}

/** Folders that fold. Such a folder is no link, because a click on its name should open it. */
function write(page: Page): string {
  const look = page.release ? FORMER[page.release] : LOOK;
  const rows = rowsOf(page.walk, page);
  const top = rows[0]?.depth ?? 0;
  const lines: string[] = [];
  const closers: string[][] = [];
  const closeDownTo = (level: number): void => {
    while (closers.length > level) append(lines, closers.pop() ?? []);
  };
  for (const row of rows) {
    closeDownTo(row.depth - top);
    const indent = '  '.repeat(row.depth - top);
    const folds = row.isOpen && row.depth > 0;
    if (folds) {
      lines.push(`${indent}<details${row.depth <= page.options.open ? ' open' : ''}>`);
      lines.push(`${indent}<summary>${describe(row, page, false)}</summary>`);
    } else {
      const tags = row.depth === 0 ? ['<div>', '</div>'] : look.row;
      lines.push(indent + tags.join(describe(row, page, true)));
    }
    if (row.isOpen) {
      lines.push(indent + look.open);
      closers.push([indent + look.close, ...(folds ? [`${indent}</details>`] : [])]);
    }
  }
  closeDownTo(0);
  // Without a root, a first folder would pass for the fold of --collapse.
  return textOf(top > 0 && page.release !== 'first' ? [look.open, ...lines, look.close] : lines);
}

const DETAILS_ROW =
  /^(\s*<(div|p|summary)>(?:&emsp;)?(?:\S{1,2} )?(?=<)(?:<a href="([^"]*)">)?(?:<b>)?(?:<code>)?([^<]*)(?=<\/(?:a|b|code)>)(?:<\/code>)?(?:<\/b>)?(?:<\/a>)?)(.*)(<\/\2>)\s*$/s;

function readDetails(lines: readonly string[], context: ReadContext): ReadRows | Unreadable {
  const read: ReadRows = { rows: [], bare: [] };
  const links: { index: number; href: string }[] = [];
  const isRootless = lines[0]?.trim() === LOOK.open;
  let depth = 0;
  for (const [index, line] of lines.entries()) {
    const [row, head = '', , href, name = '', after = '', end = ''] = DETAILS_ROW.exec(line) ?? [];
    const [suffix, note] = splitSuffix(after, href, context);
    const tags = line.trim();
    read.bare.push(row === undefined ? line : head + suffix + end);
    if (row !== undefined) {
      if (href !== undefined) links.push({ index, href });
      read.rows.push({
        index,
        depth: Math.max(0, depth - Number(isRootless)),
        label: toPlain(name, 'html'),
        note: proseNote(note.trim().split(/<br ?\/?>/), PROSE),
      });
    } else if ([LOOK.open, FORMER.first.open].includes(tags)) depth++;
    else if ([LOOK.close, FORMER.first.close].includes(tags) && depth > 0) depth--;
    else if (
      !/^(?:<details(?: open)?>|<\/details>)?$/.test(tags) &&
      !REST.test(tags.replace(/^<(?:div|p)>&emsp;(.*)<\/\w+>$/, '$1'))
    )
      return { foreign: index };
  }
  return read.rows.length > 0 ? (strayLink(links, context) ?? read) : { foreign: 0 };
}

export const detailsFormat: Format = {
  name: 'details',
  noteMarkup: PROSE.markup,
  formerLooks: ['first', 'second'],
  write,
  writeInHtml: write,
  startsWith: (line) =>
    /^\s*(?:<(?:details(?: open)?|blockquote)>\s*$|<div>.*(?:<code>|"><b>))/.test(line),
  read: ({ lines }, context) => oldTreeOf(readDetails(lines, context), context),
};
