import { readLine } from '../layout/drawing/line.js';
import { prefixesOf } from '../layout/reading/prefixes.js';
import { toPlain } from '../markdown/markup.js';
import type { Format } from './format.js';
import { readDrawnTree } from './reading/drawing.js';
import { drawPre } from './writing/drawing.js';
import { hrefOf } from './writing/links.js';
import type { Page } from './writing/page.js';

/** A line of a `<pre>` without the link around its name. */
function unlinked(html: string, index: number): string {
  const [link, before = '', name = ''] = /^([^<]*)<a href="[^"]*">([^<]*)<\/a>/.exec(html) ?? [];
  const lead = readLine(`${toPlain(before, 'html')}x`, index);
  const { metadata, icon } = prefixesOf(lead.body);
  const isName =
    lead.body === `${metadata}${icon}x` && (lead.connector !== '' || lead.guide === '');
  return link !== undefined && isName ? before + name + html.slice(link.length) : html;
}

function write(page: Page): string {
  return drawPre(page, (name, { node, isRest }) =>
    isRest ? name : `<a href="${hrefOf(node, page)}">${name}</a>`,
  );
}

/** The drawing in a `<pre>`, where names can be links. */
export const linksFormat: Format = {
  name: 'links',
  noteMarkup: 'html',
  hasFormerLook: true,
  write,
  writeInHtml: write,
  isIn: ({ kind }) => kind === 'pre',
  read: (body, context) => readDrawnTree(body, context, body.lines.map(unlinked)),
};
