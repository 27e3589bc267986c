import { joinInside, unescapedUrl } from '../../markdown/links.js';
import { findEntry } from '../../repository/lookup.js';
import type { Entry } from '../../repository/source.js';
import type { ReadContext, Unreadable } from './old-tree.js';

/**
 * A name as `markdownName` writes it, such as 📄 [`a.ts`](src/a.ts). The groups are the backticks,
 * the name and the link's destination.
 */
export const MARKDOWN_NAME =
  /^(?:\p{Extended_Pictographic} )?\[(`+)(?!`)(.*?[^`])\1\]\(((?:https?:)?\/[^\s#()]*|[^\s#:()]+)\)/su;

/** What we generate after a name: a symlink's ` -> target`, and the message of --filelimit. */
const SUFFIX =
  /^(?: -(?:>|&gt;) \S+)?(?: +(?:\\?\[|&#91;)\d+ entries exceeds filelimit, not opening dir(?:\\?\]|&#93;))?/;

const WEB = /^https?:/;

/**
 * The entry that a link points to. An absolute link may have an old --link-base, so the longest
 * ending of its path that exists in the repository is used.
 */
function linkedEntry(href: string, { selection, folder }: ReadContext): Entry | undefined {
  const path = unescapedUrl(href).replace(/\/$/, '');
  const paths =
    WEB.test(href) || href.startsWith('/')
      ? [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1))
      : [joinInside(folder, path) ?? path];
  return paths.map((one) => findEntry(selection.source, one)).find(Boolean);
}

/**
 * Splits the text after a name into the generated suffix and the author's note. ` -> x` counts as
 * generated only if the entry is a symlink.
 */
export function splitSuffix(
  rest: string,
  href: string | undefined,
  context: ReadContext,
): [suffix: string, note: string] {
  const mayBeOurs =
    !rest.startsWith(' -') || (href !== undefined && linkedEntry(href, context)?.kind === 'link');
  const suffix = mayBeOurs ? (SUFFIX.exec(rest)?.[0] ?? '') : '';
  return [suffix, rest.slice(suffix.length).trimEnd()];
}

interface MarkdownName {
  label: string;
  href: string;
  /** The generated part of the text: the icon, the link and the suffix. */
  head: string;
  rest: string;
}

export function readMarkdownName(text: string, context: ReadContext): MarkdownName | undefined {
  const [link, , span = '', href = ''] = MARKDOWN_NAME.exec(text) ?? [];
  if (link === undefined) return undefined;
  const [suffix, rest] = splitSuffix(text.slice(link.length), href, context);
  const shown = /^ .* $/.test(span) ? span.slice(1, -1) : span;
  const label = shown.replace(/^(\[[^\]]*\d[^\]]*\]|\[[-dl][-rwx]{9}\]) /, '');
  return { label, href, head: link + suffix, rest };
}

/**
 * Finds the first http(s) link that starts with neither the current `--link-base` nor what seems to
 * be an earlier one. The author wrote such a link, so the block must not be overwritten.
 */
export function strayLink(
  links: readonly { index: number; href: string }[],
  context: ReadContext,
): Unreadable | undefined {
  const { linkBase } = context.selection.options;
  const others = links.filter(
    ({ href }) => WEB.test(href) && !(linkBase !== undefined && href.startsWith(linkBase)),
  );
  const { href = '' } = others.find((link) => linkedEntry(link.href, context)) ?? {};
  const depth = linkedEntry(href, context)?.path.split('/').length ?? 0;
  const formerBase = `${href.replace(/\/$/, '').split('/').slice(0, -depth).join('/')}/`;
  const stray = others.find((link) => !link.href.startsWith(formerBase));
  return stray && { foreign: stray.index };
}
