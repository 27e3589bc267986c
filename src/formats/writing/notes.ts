import { codeSpan, escaperFor, type Markup, toPlain } from '../../markdown/markup.js';
import type { TreeNode } from '../../select/selection.js';
import { punctuationFor } from './connectors.js';
import { type Note, type PageTree, plainLines, type Prose } from './page.js';

// A drawing shows a note as a comment (`# text`). The other formats show it as prose (`— text`).

/** The marker that starts a comment: `#`, `//`, `<-` or `←`, also with Markdown or HTML escapes. */
export const COMMENT_MARK = /^(?:\\?#+|\/\/+|(?:<|&lt;)-+|←)(?:\s+|$)/;
/** The separator that starts a note in prose, such as `—`, `:` or `->`. */
const DASH = /^(?:[—–:→]|--?(?:>|&gt;)?)\s+/;

function linesIn(markup: Markup, note: Note, { mdx }: PageTree): readonly string[] {
  return note.markup === markup ? note.lines : plainLines(note).map(escaperFor(markup, mdx));
}

/** The `lines` of a note without their comment marker or leading dash. */
function withoutDelimiter({ prose }: Note, lines: readonly string[]): string[] {
  const written = lines.filter((line) => line !== '');
  if (prose && !prose.hasDash) return written;
  const [first = '', ...further] = written;
  const words = COMMENT_MARK.test(first)
    ? written.map((line) => line.replace(COMMENT_MARK, ''))
    : [first.replace(DASH, ''), ...further];
  return words.filter((line) => line !== '');
}

/**
 * The text of a note on one line, without escapes or delimiter, so that it is the same in any
 * format.
 */
export function wordsOf(note: Note): string {
  return withoutDelimiter(note, plainLines(note)).join(' ').replace(/\s+/g, ' ').trim();
}

/**
 * An entry's note as a comment in `markup`. It is copied verbatim if it was written in that markup,
 * and escaped otherwise.
 */
export function commentLines(page: PageTree, node: TreeNode, markup: Markup): readonly string[] {
  const note = page.notes.get(node.entry.path);
  if (!note) return [];
  const lines = linesIn(markup, note, page);
  return note.prose ? withoutDelimiter(note, lines).map((line) => `# ${line}`) : lines;
}

/**
 * A pattern for text between single backticks. `tick` matches one backtick, which may be escaped.
 */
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

/**
 * An entry's note as prose. It is copied verbatim if it was written in this format, and converted
 * otherwise.
 */
export function proseLines(page: PageTree, node: TreeNode, prose: Prose): readonly string[] {
  const note = page.notes.get(node.entry.path);
  if (!note || note.prose === prose) return note?.lines ?? [];
  const dash = prose.hasDash ? `${punctuationFor(page.options).dash} ` : '';
  return withoutDelimiter(note, linesIn(prose.markup, note, page)).map(
    (line, at) => (at === 0 ? dash : '') + WITH_CODE[prose.markup](line),
  );
}
