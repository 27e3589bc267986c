import Slugger from 'github-slugger';
import type { Nodes } from 'mdast';
import { anyOf } from '../base/patterns.js';
import { type Stretch } from '../base/stretch.js';
import { frontMatterValue } from './front-matter.js';
import type { Html } from './html.js';

export interface Heading extends Stretch {
  depth: number;
  /** As a reader sees it, without markup. */
  text: string;
  /** What GitHub makes of the text. The second `## Use` of a page gets `use-1`. */
  slug: string;
  /** The anchor that its author gave it, as in `## Use {#usage}`. */
  id?: string;
}

// `{#usage}`, `{: #usage .wide}`, or in MDX `{/* #usage */}`.
const OWN_ID = /\{(?::|\/\*)? *#([^\s{}*]{1,200})[^{}]{0,200}\}/;
/** An HTML tag, such as `<kbd>` or `</kbd>`. */
const TAGS = /<\/?[a-z][^<>]{0,999}>/gi;

function textIn(node: Nodes): string {
  if (node.type === 'html') return '';
  if (node.type === 'text') return node.value.replace(TAGS, '');
  if ('value' in node) return node.value;
  return 'children' in node ? node.children.map(textIn).join('') : '';
}

export function headingsOf(nodes: readonly (Stretch & { node: Nodes })[], page: string): Heading[] {
  const slugger = new Slugger();
  return nodes.map(({ node, start, end }) => {
    const text = textIn(node);
    const depth = node.type === 'heading' ? node.depth : 0;
    const id = OWN_ID.exec(page.slice(start, end))?.[1];
    return { start, end, depth, text, slug: slugger.slug(text), id };
  });
}

/** The anchors of headings, of HTML, and of the title in front matter, which a site shows as a heading. */
export function anchorsOf(
  text: string,
  headings: readonly Heading[],
  html: Html,
  outsideCode: readonly Stretch[],
): Set<string> {
  const titles = [...html.titles, frontMatterValue(text, 'title') ?? ''];
  const ownIds = outsideCode.flatMap(({ start, end }) =>
    Array.from(text.slice(start, end).matchAll(new RegExp(OWN_ID, 'g')), ([, id = '']) => id),
  );
  const anchors = [
    ...headings.flatMap(({ slug, id }) => [slug, id ?? slug]),
    ...titles.map((title) => new Slugger().slug(title.replace(TAGS, '').trim())),
    ...html.names,
    ...ownIds,
  ];
  return new Set(anchors.map((anchor) => anchor.toLowerCase()));
}

/** A code block, which may open after a bullet, and ends at a line that holds only its fence. */
const FENCED =
  /^[-*+>\d. \t]{0,40}(?<fence>`{3,}(?=[^`\r\n]*$)|~{3,})[^]*?(?:^[> \t]*\k<fence>[`~]*[ \t]*$|$(?![^]))/;
const COMMENTED = /^<!--[^]*?(?:-->|$(?![^]))/;
const HASHED = /^ {0,3}#{1,6}[ \t]+(?<hashed>.*)/;
const UNDERLINED = /^(?<underlined>\S.*)\r?\n(?:=+|-+)[ \t]*$/;
/** ` id="use"`, ` name=use` or `{#use}`. */
const NAMED = /(?:=(?<=\s(?:id|name)=)["']?|\{:? *#)(?<name>[^\s"'<>{}]{1,200})/g;
const LIKELY_HEADING = anyOf([FENCED, COMMENTED, HASHED, UNDERLINED], 'gm');

/**
 * The texts of a page's headings as far as a pattern can tell. It is much faster than remark.
 * Use it only to choose which pages to parse.
 */
export function likelyHeadings(text: string): string[] {
  return Array.from(text.matchAll(LIKELY_HEADING)).flatMap(({ groups = {} }) => {
    const title = groups.hashed ?? groups.underlined;
    const withoutAddresses = title?.replace(/(?<=\])\([^()]{0,999}\)/g, '');
    return withoutAddresses?.trimEnd().replace(/ #+$/, '').replace(TAGS, '') ?? [];
  });
}

/** An anchor as `likelyAnchors` lists it. Only a parser knows which underscores are emphasis. */
export function roughAnchor(anchor: string): string {
  return anchor.toLowerCase().replaceAll('_', '');
}

/** The same estimate for the anchors of a page. */
export function likelyAnchors(text: string): Set<string> {
  const slugger = new Slugger();
  const slugs = likelyHeadings(text).map((title) => slugger.slug(title));
  const names = Array.from(text.matchAll(NAMED), ({ groups }) => groups?.name ?? '');
  return new Set([...slugs, ...names].map(roughAnchor));
}
