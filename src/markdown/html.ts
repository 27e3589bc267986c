import { append } from '../base/collections.js';
import { anyOf } from '../base/patterns.js';
import type { Stretch } from '../base/stretch.js';
import type { Link } from './links.js';

// remark says where a page holds HTML, but does not look inside it.

/** What the HTML of a page holds, by offsets into the page. */
export interface Html {
  tags: Stretch[];
  comments: Stretch[];
  links: Link[];
  /** The values of `id` and `name` attributes. */
  names: string[];
  /** The text of each `<h1>` to `<h6>`. */
  titles: string[];
}

const COMMENT = /<!--[^]*?(?:-->|$)/;
/** `<a href="b">`, where a quoted value may hold a `>`. */
const TAG = /<(?<name>[a-z][\w.:-]*)(?:\s(?:"[^"]{0,2000}"|'[^']{0,2000}'|[^<>"']){0,999})?>/;
const COMMENT_OR_TAG = anyOf([COMMENT, TAG], 'gi');
const MDX_COMMENT = /\{\/\*[^]{0,9999}?\*\/\}/g;
/** ` a="b"`, ` a='b'`, ` a={"b"}` or ` a=b`. */
const ATTRIBUTE = /\s([\w:-]+)\s*=\s*\{?(?:"([^"]*)"|'([^']*)'|([^\s"'<>{}`]+))/dg;
/** `to` is the address in a component such as `<Link to="/guide">`. */
const LINK_ATTRIBUTES = ['href', 'src', 'srcset', 'poster', 'to'];

/** The addresses in `a.png 1x, b.png 2x`. */
function partsOfSet(value: string, start: number): Stretch[] {
  return Array.from(value.matchAll(/(?<=^\s*|,\s*)[^\s,]+/g), ({ 0: part, index }) => ({
    start: start + index,
    end: start + index + part.length,
  }));
}

function readAttributes(tag: string, offset: number, html: Html): void {
  for (const match of tag.matchAll(ATTRIBUTE)) {
    const name = match[1]?.toLowerCase() ?? '';
    const [from = 0, to = 0] = match.indices?.slice(2).find(Boolean) ?? [];
    const value = tag.slice(from, to);
    if (name === 'id' || name === 'name') html.names.push(value);
    if (!LINK_ATTRIBUTES.includes(name)) continue;
    const whole = { start: offset + from, end: offset + to };
    for (const part of name === 'srcset' ? partsOfSet(value, whole.start) : [whole])
      html.links.push({ ...part, syntax: 'attribute' });
  }
}

/** Reads the tags and comments within `stretches`. MDX's comments count anywhere `outsideCode`. */
export function readHtml(
  text: string,
  stretches: readonly Stretch[],
  outsideCode: readonly Stretch[],
): Html {
  const html: Html = { tags: [], comments: [], links: [], names: [], titles: [] };
  const find = (pattern: RegExp, { start, end }: Stretch): (Stretch & { name?: string })[] =>
    Array.from(text.slice(start, end).matchAll(pattern), ({ 0: found, index, groups }) => ({
      start: start + index,
      end: start + index + found.length,
      name: groups?.name,
    }));
  for (const { start, end, name } of stretches.flatMap((one) => find(COMMENT_OR_TAG, one))) {
    (name === undefined ? html.comments : html.tags).push({ start, end });
    if (name === undefined) continue;
    readAttributes(text.slice(start, end), start, html);
    if (/^h[1-6]$/i.test(name))
      html.titles.push(text.slice(end, end + 999).split(/<\/h[1-6]/i, 1)[0] ?? '');
  }
  for (const stretch of outsideCode) append(html.comments, find(MDX_COMMENT, stretch));
  html.comments.sort((a, b) => a.start - b.start);
  return html;
}
