import type { Nodes, Root } from 'mdast';
import { lazy } from '../base/collections.js';
import { ignoringUserError } from '../base/problem.js';
import { type Stretch, stretchAt } from '../base/stretch.js';
import { frontMatterEnd } from './front-matter.js';
import { isMdxPath } from './document.js';
import { startsTable } from './fragment.js';
import { anchorsOf, type Heading, headingsOf } from './headings.js';
import { readHtml } from './html.js';
import { findIncludes } from './includes.js';
import type { Link, LinkContext } from './links.js';
import { parseWithLinks } from './parse.js';

/** A block of code, or a code span in a line. */
export interface Code extends Stretch {
  isBlock: boolean;
  language?: string;
}

/** What remark finds in a page. Each list is in the order of the text, with offsets into it. */
export interface PageIndex {
  text: string;
  isMdx: boolean;
  /** Every node of the syntax tree, parents first. Front matter is left out. */
  nodes: (Stretch & { node: Nodes })[];
  headings: Heading[];
  /** All that a link may name after its `#`, in lower case. */
  anchors: () => ReadonlySet<string>;
  /** Links, images, definitions, attributes, includes and imports. */
  links: Link[];
  /** The labels that tie references to their definitions, such as both `a` in `[a]` and `[a]: b`. */
  labels: (Stretch & { identifier: string; isDefinition: boolean })[];
  code: Code[];
  /** Raw HTML in Markdown; in MDX, the tags. */
  html: Stretch[];
  comments: Stretch[];
  tables: () => Stretch[];
}

const byStart = (a: Stretch, b: Stretch): number => a.start - b.start;

function stretchOf({ position }: Nodes): Stretch {
  return { start: position?.start.offset ?? 0, end: position?.end.offset ?? 0 };
}

function nodesOf(root: Root): PageIndex['nodes'] {
  const nodes: PageIndex['nodes'] = [];
  const pending: Nodes[] = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    nodes.push({ node, ...stretchOf(node) });
    if ('children' in node) for (const child of node.children.toReversed()) pending.push(child);
  }
  return nodes;
}

/** remark reads GitHub's footnotes, such as `[^1]: text`, as definitions and references. */
function isFootnote(node: Nodes): boolean {
  return 'identifier' in node && node.identifier.startsWith('^');
}

function linkOf(node: Nodes, destination: Stretch, text: string): Link {
  const isBracketed = text[destination.start] === '<';
  const [first, last] = node.type === 'link' ? [node.children[0], node.children.at(-1)] : [];
  return {
    start: destination.start + Number(isBracketed),
    end: destination.end - Number(isBracketed),
    syntax: isBracketed ? 'bracketed' : 'markdown',
    label: first && last && { start: stretchOf(first).start, end: stretchOf(last).end },
    identifier: node.type === 'definition' ? node.identifier : undefined,
  };
}

function labelOf(
  { node, start, end }: PageIndex['nodes'][number],
  text: string,
): PageIndex['labels'] {
  if (!('identifier' in node) || isFootnote(node)) return [];
  const { identifier } = node;
  if (node.type === 'definition')
    return [{ start, end: text.indexOf(']:', start), identifier, isDefinition: true }];
  const isFull = 'referenceType' in node && node.referenceType === 'full';
  const from = isFull ? text.lastIndexOf('][', end) : start;
  return [{ start: from, end, identifier, isDefinition: false }];
}

/** Finds the table that a paragraph ends with. remark's extension for tables takes quadratic time, so without it a table is parsed as a paragraph. */
function tableIn({ start, end }: Stretch, text: string): Stretch[] {
  const rows = [...text.slice(start, end).matchAll(/[^\s>][^\r\n]*/g)];
  const lines = rows.map(([row]) => row);
  const header = rows.find(([row], at) => row.includes('|') && startsTable(lines, at));
  return header ? [{ start: start + header.index, end }] : [];
}

/** Parses a page. One that exceeds a limit of docs/limits.md is refused with a `UserError`. */
export function indexPage(path: string, text: string): PageIndex {
  const isMdx = isMdxPath(path);
  const { root, destinations } = parseWithLinks(path, text);
  const nodes = nodesOf(root);
  const ofType = (type: Nodes['type']): typeof nodes =>
    nodes.filter(({ node }) => node.type === type);
  const code = nodes.flatMap(({ node, start, end }): Code[] => {
    if (node.type === 'inlineCode') return [{ start, end, isBlock: false }];
    return node.type === 'code' ? [{ start, end, isBlock: true, language: node.lang ?? '' }] : [];
  });
  const outsideCode = [{ end: frontMatterEnd(text) }, ...code].map(({ end }, at) => ({
    start: end,
    end: code[at]?.start ?? text.length,
  }));
  // Without the MDX extension, remark takes tags for text.
  const html = readHtml(text, isMdx ? outsideCode : ofType('html'), outsideCode);
  const isShown = ({ start }: Stretch): boolean => !stretchAt(html.comments, start);
  const markdownLinks = nodes.flatMap(({ node }) => {
    const destination = destinations.get(node);
    return destination && !isFootnote(node) ? linkOf(node, destination, text) : [];
  });
  const links = [...markdownLinks, ...html.links].filter(isShown).sort(byStart);
  const includes = findIncludes(text).filter(({ start, worksInCode }) => {
    const inCode = stretchAt(code, start);
    return !stretchAt(links, start) && (!inCode || (inCode.isBlock && worksInCode));
  });
  const headings = headingsOf(ofType('heading').filter(isShown), text);

  return {
    text,
    isMdx,
    nodes,
    headings,
    anchors: lazy(() => anchorsOf(text, headings, html, outsideCode)),
    links: [...links, ...includes].sort(byStart),
    labels: nodes.flatMap((one) => labelOf(one, text)).sort(byStart),
    code,
    html: isMdx ? html.tags : ofType('html'),
    comments: html.comments,
    tables: lazy(() => ofType('paragraph').flatMap((paragraph) => tableIn(paragraph, text))),
  };
}

/** Makes a test of whether a page defines a label. It parses the page only if its text suggests so. */
export function definitionTest(path: string, text: string): LinkContext['isDefined'] {
  const folded = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();
  const defined = lazy(() => {
    const index = text.includes(']:') ? ignoringUserError(() => indexPage(path, text)) : undefined;
    return new Set(index?.links.flatMap(({ identifier }) => identifier ?? []));
  });
  return (label) => defined().has(folded(label));
}

/** `](a)`, `](<a b>)` or `]: a`, wherever it stands. */
const LIKELY_DESTINATION =
  /\][(:]\s{0,99}(?:<([^<>\r\n]{1,999})>|((?:[^\s()\\]|\\.|\([^\s()]{0,99}\)){1,999}))/g;

/**
 * All that may be a link as far as patterns can tell, even in code. It is much faster than remark.
 * Use it only to choose which pages to parse, and to search old versions of a page.
 */
export function likelyLinks(text: string): Link[] {
  const markdown = Array.from(text.matchAll(LIKELY_DESTINATION), (match): Link => {
    const [whole, bracketed, bare = ''] = match;
    const end = match.index + whole.length - (bracketed ? 1 : 0);
    return { start: end - (bracketed ?? bare).length, end, syntax: 'markdown' };
  });
  const { links } = readHtml(text, [{ start: 0, end: text.length }], []);
  return [...markdown, ...links, ...findIncludes(text)];
}
