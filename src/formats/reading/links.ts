import { posix } from 'node:path';
import { decodeHref } from '../../markdown/markup.js';
import { findEntry } from '../../repository/lookup.js';
import type { Entry } from '../../repository/source.js';
import type { ReadContext, Unreadable } from './old-tree.js';

/** The start of what `markdownName` wrote. */
export const MARKDOWN_NAME =
  /^(?:\p{Extended_Pictographic} )?\[(`+)(?!`)(.*?[^`])\1\]\(((?:https?:)?\/[^\s#()]*|[^\s#:()]+)\)/su;

/** What we put after a name: a link's target, and why a folder is closed. */
const SUFFIX =
  /^(?: -(?:>|&gt;) \S+)?(?: +(?:\\?\[|&#91;)\d+ entries exceeds filelimit, not opening dir(?:\\?\]|&#93;))?/;

const WEB = /^https?:/;

/** The entry that a link leads to. After a base, which may have changed, that is the longest path that exists. */
function linkedEntry(href: string, { selection, folder }: ReadContext): Entry | undefined {
  const path = decodeHref(href).replace(/\/$/, '');
  const paths =
    WEB.test(href) || href.startsWith('/')
      ? [...path.matchAll(/\//g)].map(({ index }) => path.slice(index + 1))
      : [posix.join(folder, path)];
  return paths.map((one) => findEntry(selection.source, one)).find(Boolean);
}

/** Parts what follows a name into what is ours and a note. Only a symlink has a target. */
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
  /** The link, and all that we put around it. */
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

/** The first link to the web that `--link-base` did not write, now or with another base. It is a person's. */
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
