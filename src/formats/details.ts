import { append } from '../base/collections.js';
import { textOf } from '../base/lines.js';
import { escaperFor, toPlain } from '../markdown/markup.js';
import type { Format } from './format.js';
import { splitSuffix, strayLink } from './reading/links.js';
import type { ReadContext, Unreadable } from './reading/old-tree.js';
import { oldTreeOf, proseNote, type ReadRows } from './reading/rows.js';
import { hrefOf } from './writing/links.js';
import { proseLines } from './writing/notes.js';
import type { PageTree, Prose } from './writing/page.js';
import { labelOf, REST, type Row, rowsOf } from './writing/rows.js';

const PROSE: Prose = { markup: 'html', hasDash: true };

/**
 * GitHub strips CSS, so the layout uses elements that it styles itself. A `<blockquote>` draws a
 * vertical line beside a folder's contents, and an em space lines a file up with the folders, which
 * have a disclosure triangle.
 */
const LOOK = { open: '<blockquote>', close: '</blockquote>', row: ['<div>&emsp;', '</div>'] };
/** The markup that earlier releases wrote. A block that still has it is not stale. */
const FORMER = {
  first: { open: '<dl><dd>', close: '</dd></dl>', row: ['<div>', '</div>'] },
  second: { ...LOOK, row: ['<p>&emsp;', '</p>'] },
};
/**
 * Names that must be wrapped in `<code>`. GitHub would turn `:a:` into an emoji, `@a` into a
 * mention, `#1` into a reference and `$a$` into a formula, and HTML collapses spaces.
 */
const NEEDS_CODE = /[:@#$]|^\s|\s\s|\s$|^$/;

function describe(row: Row, page: PageTree, linked: boolean): string {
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

/**
 * Writes each folder with contents as a `<details>`. Its name is not a link, because a click on it
 * should expand it.
 */
function write(page: PageTree): string {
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
  // Wrap a tree that has no root line. Otherwise its first folder would be read back as the
  // `<details>` that --collapse adds.
  return textOf(top > 0 && page.release !== 'first' ? [look.open, ...lines, look.close] : lines);
}

const ROW_START = String.raw`\s*<(div|p|summary)>(?:&emsp;)?`;
const ICON = String.raw`(?:\S{1,2} )?`;
const BEFORE_NAME = '(?=<)(?:<a href="([^"]*)">)?(?:<b>)?(?:<code>)?';
const AFTER_NAME = '(?=</(?:a|b|code)>)(?:</code>)?(?:</b>)?(?:</a>)?';
/**
 * A row such as `<div>&emsp;<a href="a.ts">a.ts</a> — note</div>`. The groups are everything up to
 * the note, the element's name, the link, the entry's name, the note and the closing tag.
 */
const DETAILS_ROW = new RegExp(
  String.raw`^(${ROW_START}${ICON}${BEFORE_NAME}([^<]*)${AFTER_NAME})(.*)(</\2>)\s*$`,
  's',
);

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
