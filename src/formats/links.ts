import { readLine } from '../layout/drawing/line.js';
import { prefixesOf } from '../layout/reading/prefixes.js';
import { toPlain } from '../markdown/markup.js';
import type { Format } from './format.js';
import { readDrawnTree } from './reading/drawing.js';
import { drawPre } from './writing/drawing.js';
import { hrefOf } from './writing/links.js';
import type { PageTree } from './writing/page.js';

/** A line of a `<pre>` without the link around its name. */
function unlinked(html: string, index: number): string {
  const [link, before = '', name = ''] = /^([^<]*)<a href="[^"]*">([^<]*)<\/a>/.exec(html) ?? [];
  const lead = readLine(`${toPlain(before, 'html')}x`, index);
  const { metadata, icon } = prefixesOf(lead.body);
  const isName =
    lead.body === `${metadata}${icon}x` && (lead.connector !== '' || lead.guide === '');
  return link !== undefined && isName ? before + name + html.slice(link.length) : html;
}

/**
 * Removes the `<span>` that wraps the lines in MDX. Its closing tag is looked for anywhere, because
 * a note may have been typed after it.
 */
function unwrapped(lines: string[]): string[] {
  if (!lines[0]?.startsWith('<span>')) return lines;
  return lines
    .with(0, lines[0].slice('<span>'.length))
    .map((line) => line.replace(/(<span\b[^<>]*>[^<]*<\/span>)|<\/span>/g, '$1'));
}

function write(page: PageTree): string {
  return drawPre(page, (name, { node, isRest }) =>
    isRest ? name : `<a href="${hrefOf(node, page)}">${name}</a>`,
  );
}

/** The drawing in a `<pre>`, where names can be links. */
export const linksFormat: Format = {
  name: 'links',
  noteMarkup: 'html',
  formerLooks: ['first', 'second'],
  write,
  writeInHtml: write,
  isIn: ({ kind }) => kind === 'pre',
  read(body, context) {
    const lines = unwrapped(body.lines);
    return readDrawnTree({ ...body, lines }, context, lines.map(unlinked));
  },
};
