import { ornamentsOf, readLine } from '../layout/drawing/line.js';
import { toPlain } from '../markdown/markup.js';
import { decodeBytes } from '../base/bytes.js';

/** A line of a `<pre>` without the link around its name. */
export function unlinked(html: string, index: number): string {
  const [link, before = '', name = ''] = /^([^<]*)<a href="[^"]*">([^<]*)<\/a>/.exec(html) ?? [];
  const lead = readLine(`${toPlain(before, 'html')}x`, index);
  const { metadata, icon } = ornamentsOf(lead.body);
  const isName =
    lead.body === `${metadata}${icon}x` && (lead.connector !== '' || lead.guide === '');
  return link !== undefined && isName ? before + name + html.slice(link.length) : html;
}

/** The HTML that is left after `length` characters of the text that it spells. */
export function htmlAfter(html: string, length: number): string {
  let spelled = 0;
  for (const { 0: piece, index } of html.matchAll(/&#?\w+;|[^]/g)) {
    if (spelled >= length) return html.slice(index);
    spelled += toPlain(piece, 'html').length;
  }
  return '';
}

export function decodeHref(href: string): string {
  return decodeBytes(
    Buffer.from(
      href.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16))),
      'latin1',
    ),
  );
}
