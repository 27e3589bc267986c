import { isBlank, textOf } from '../base/lines.js';
import type { Format } from './format.js';
import { MARKDOWN_NAME, readMarkdownName, strayLink } from './reading/links.js';
import type { ReadContext, Unreadable } from './reading/old-tree.js';
import { oldTreeOf, proseNote, type ReadRows } from './reading/rows.js';
import { markdownName } from './writing/links.js';
import { proseLines } from './writing/notes.js';
import type { PageTree, Prose } from './writing/page.js';
import { REST, rowsOf } from './writing/rows.js';

const PROSE: Prose = { markup: 'markdown', hasDash: true };
const ITEM = /^(\s*)([-*+]\s+)(.*)/s;

/**
 * Detects the bullet and indentation of the existing list, so that an update keeps them. MkDocs
 * needs four spaces, and formatters differ in what they write.
 */
function styleOf(lines: readonly string[] = []): { bullet: string; step: string } {
  const items = lines.map((line) => ITEM.exec(line) ?? []);
  const [, margin = '', first = ''] = items[0] ?? [];
  const bullet = /^. {1,3}$/.test(first) ? first : '- ';
  const [, indent = ''] =
    items.find(([, at = '', , text = '']) => at !== margin && MARKDOWN_NAME.test(text)) ?? [];
  const step = /^(?:\t| {2,4})$/.exec(indent.slice(margin.length))?.[0] ?? '';
  return { bullet, step: step === '\t' ? step : step.padEnd(bullet.length) };
}

function listLines(page: PageTree): string[] {
  const rows = rowsOf(page.walk, page);
  const top = rows[0]?.depth ?? 0;
  const { bullet, step } = styleOf(page.previous);
  return rows.flatMap((row) => {
    const indent = step.repeat(row.depth - top);
    const note = page.notes.get(row.node.entry.path);
    const [first = '', ...further] = proseLines(page, row.node, PROSE);
    const gap = first === '' ? '' : note?.prose === PROSE ? (note.layout?.gap ?? ' ') : ' ';
    // In a note's continuation lines, escape a leading `-`, `#` or `1.`, which would start a
    // Markdown block. Lines that the author typed in this list stay as they are.
    const typed = new Set(
      note?.markup === 'markdown' && note.prose?.hasDash !== false ? note.lines : [],
    );
    return [
      indent + bullet + markdownName(row, page) + gap + first,
      ...further.map(
        (line) =>
          indent +
          ' '.repeat(bullet.length) +
          (typed.has(line) ? line : line.replace(/^[-+#>=]|(?<=^\d+)[.)]/, '\\$&')),
      ),
    ];
  });
}

function readList(lines: readonly string[], context: ReadContext): ReadRows | Unreadable {
  const rows: (ReadRows['rows'][number] & { href: string; words: string[]; gap: string })[] = [];
  const bare: string[] = [];
  const indents: number[] = [];
  for (const [index, line] of lines.entries()) {
    const [, indent = '', , text = ''] = ITEM.exec(line) ?? [];
    const name = readMarkdownName(text, context);
    if (!name && !REST.test(text)) {
      if (isBlank(line)) continue;
      const last = rows.at(-1);
      // A line with a name link or `… 3 more` is a damaged entry, and must not be taken for a note.
      const isDamagedEntry = /^.{0,99}\[`|^(?:…|\.{3}) \d+ more/.test(text);
      const isIndented = /^\s/.test(line);
      if (!last || !isIndented || isDamagedEntry) return { foreign: index };
      last.words.push(line.trim());
      continue;
    }
    while ((indents.at(-1) ?? -1) >= indent.length) indents.pop();
    const depth = indents.push(indent.length) - 1;
    // Normalise the bullet and indentation, so that a formatter's changes do not make the tree
    // stale.
    bare.push(`${'  '.repeat(depth)}- ${name?.head ?? text.trimEnd()}`);
    if (!name) continue;
    const { label, href, rest } = name;
    const gap = rest === '' || rest.startsWith(' ') ? ' ' : '';
    rows.push({ index, depth, label, href, words: [rest.trim()], gap });
  }
  for (const row of rows) row.note = proseNote(row.words, PROSE, row.gap);
  return strayLink(rows, context) ?? { rows, bare };
}

export const listFormat: Format = {
  name: 'list',
  noteMarkup: PROSE.markup,
  formerLooks: ['first'],
  write: (page) => textOf(listLines(page)),
  startsWith: (line) => MARKDOWN_NAME.test(ITEM.exec(line)?.[3] ?? ''),
  read: ({ lines }, context) => oldTreeOf(readList(lines, context), context),
};
