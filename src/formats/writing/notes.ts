import { codeSpan, escaperFor, type Markup, toPlain } from '../../markdown/markup.js';
import type { TreeNode } from '../../select/selection.js';
import { punctuationFor } from './connectors.js';
import { type Note, type Page, plainLines, type Prose } from './page.js';

// A drawing shows a note as a comment. In the other formats it is running text.

/** These patterns hold each mark as every markup spells it. */
export const COMMENT_MARK = /^(?:\\?#+|\/\/+|(?:<|&lt;)-+|←)(?:\s+|$)/;
const DASH = /^(?:[—–:→]|--?(?:>|&gt;)?)\s+/;

function linesIn(markup: Markup, note: Note, { mdx }: Page): readonly string[] {
  return note.markup === markup ? note.lines : plainLines(note).map(escaperFor(markup, mdx));
}

/** The `lines` of a note without what sets it off from its name. */
function withoutDelimiter({ prose }: Note, lines: readonly string[]): string[] {
  const written = lines.filter((line) => line !== '');
  if (prose && !prose.hasDash) return written;
  const [first = '', ...further] = written;
  const words = COMMENT_MARK.test(first)
    ? written.map((line) => line.replace(COMMENT_MARK, ''))
    : [first.replace(DASH, ''), ...further];
  return words.filter((line) => line !== '');
}

/** What a note says, whatever its format. */
export function wordsOf(note: Note): string {
  return withoutDelimiter(note, plainLines(note)).join(' ').replace(/\s+/g, ' ').trim();
}

/** An entry's note as a comment in `markup`: as typed if it was typed in that, else as text. */
export function commentLines(page: Page, node: TreeNode, markup: Markup): readonly string[] {
  const note = page.notes.get(node.entry.path);
  if (!note) return [];
  const lines = linesIn(markup, note, page);
  return note.prose ? withoutDelimiter(note, lines).map((line) => `# ${line}`) : lines;
}

/** Finds the words between single backticks, given a pattern for how one is spelled. */
export function backticked(tick: string): RegExp {
  return new RegExp(`(?<!${tick})${tick}(?! )((?:(?!${tick}).)+)(?<! )${tick}(?!${tick})`, 'g');
}

const IN_HTML = backticked('(?:`|&#96;)');
const IN_MARKDOWN = backticked('\\\\`');

const WITH_CODE: Record<Markup, (line: string) => string> = {
  plain: (line) => line,
  html: (line) => line.replace(IN_HTML, '<code>$1</code>'),
  markdown: (line) =>
    line.replace(IN_MARKDOWN, (_, code: string) => codeSpan(toPlain(code, 'markdown'))),
};

/** An entry's note as running text: as typed if it was typed there. */
export function proseLines(page: Page, node: TreeNode, prose: Prose): readonly string[] {
  const note = page.notes.get(node.entry.path);
  if (!note || note.prose === prose) return note?.lines ?? [];
  const dash = prose.hasDash ? `${punctuationFor(page.options).dash} ` : '';
  return withoutDelimiter(note, linesIn(prose.markup, note, page)).map(
    (line, at) => (at === 0 ? dash : '') + WITH_CODE[prose.markup](line),
  );
}
