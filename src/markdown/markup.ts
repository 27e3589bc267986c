import { decodeBytes, encodeBytes } from '../base/bytes.js';
import { relativePath } from '../base/paths.js';

/** The language that a piece of text is written in. */
export type Markup = 'plain' | 'html' | 'markdown';

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', nbsp: '\u00a0' }));
const ENTITY_NAMES = new Map([...ENTITIES].map(([name, character]) => [character, name]));

function entity(character: string): string {
  return `&${ENTITY_NAMES.get(character) ?? `#${character.codePointAt(0) ?? 0}`};`;
}

/** For the text and attributes of HTML and XML. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, entity);
}

/**
 * Escapes text for an HTML element in MDX, which still parses Markdown and `{expressions}` there.
 */
function escapeJsx(text: string): string {
  return text.replace(/[&<>"{}*_[\]`\\~$]|:(?=\/\/)|(?<=www)\./gi, entity);
}

/**
 * Writes a line's first character as an entity, so that Markdown neither trims leading space nor
 * reads the line as the start of a list, heading or other block.
 */
export function protectLineStart(line: string): string {
  return line.replace(/^[^<&\\\x80-\uffff]/, entity);
}

export function escapeMarkdown(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]{}~$|]|&(?=#?\w+;)|<|:(?=\/\/)|(?<=www)\./gi, (found) =>
      found === '<' || found === '&' ? entity(found) : `\\${found}`,
    );
}

function decodeEntity(whole: string, name: string): string {
  const code = Number(name.replace(/^#/, '0'));
  return (
    ENTITIES.get(name) ?? (code >= 32 && code <= 0x10ffff ? String.fromCodePoint(code) : whole)
  );
}

/** Replaces what `pattern` finds in Markdown, but not in its code spans. The pattern may have no groups. */
export function replaceOutsideCode(
  markdown: string,
  pattern: RegExp,
  replace: (found: string) => string,
): string {
  // Escapes and code spans are matched too, so that the search skips over them.
  const anywhere = new RegExp(
    `(${pattern.source})|\\\\.|(?<!\`)(\`+)(?!\`).*?(?<!\`)\\2(?!\`)`,
    'g',
  );
  return markdown.replace(anywhere, (whole, found?: string) => (found ? replace(found) : whole));
}

/** Decodes entities and backslash escapes. HTML tags and emphasis are kept as literal text. */
export function toPlain(text: string, markup: Markup): string {
  if (markup === 'plain') return text;
  if (markup === 'html') return text.replace(/&(#?\w+);/g, decodeEntity);
  return replaceOutsideCode(text, /\\[!-/:-@[-`{-~]|&#?\w+;/, (found) =>
    found.startsWith('&') ? toPlain(found, 'html') : found.slice(1),
  );
}

/** A Markdown code span, which shows any text as it is. */
export function codeSpan(text: string): string {
  const used = new Set(text.match(/`+/g));
  let ticks = '`';
  while (used.has(ticks)) ticks += '`';
  const pad = text.startsWith('`') || text.endsWith('`') ? ' ' : '';
  return ticks + pad + text + pad + ticks;
}

export function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (found) =>
    encodeBytes(found).toString('hex').toUpperCase().replace(/../g, '%$&'),
  );
}

/** A link from a document in `folder` to `path`, safe in Markdown and HTML alike. */
export function hrefTo(folder: string, path: string, isFolder: boolean): string {
  return percentEncode(relativePath(folder, path) || '.', /[^\w./-]/gu) + (isFolder ? '/' : '');
}

export function decodeHref(href: string): string {
  return decodeBytes(
    Buffer.from(
      href.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
      'latin1',
    ),
  );
}

export function escaperFor(markup: Markup, mdx: boolean): (text: string) => string {
  return {
    plain: (text: string) => text,
    html: mdx ? escapeJsx : escapeHtml,
    markdown: escapeMarkdown,
  }[markup];
}
