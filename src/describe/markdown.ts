import type { Nodes, RootContent } from 'mdast';
import remarkParse from 'remark-parse';
import { unified } from 'unified';
import { lazy } from '../base/collections.js';
import { frontMatterEnd } from '../markdown/front-matter.js';
import { toPlain } from '../markdown/markup.js';

// remark is slow, so only the start of a document is parsed. An introduction gets more room,
// because many badges may come before it.
const TITLE_CHARACTERS = 1500;
const INTRODUCTION_CHARACTERS = 6000;
/**
 * Fifty nested quotes, lists, brackets or emphases. Such text is skipped, because remark could
 * overflow the stack on it.
 */
const DEEP_NESTING = /[>*_[]{50}|(?:[>*+-] ){50}/;

const parser = lazy(() => unified().use(remarkParse).freeze());

function firstBlocks(text: string, characters: number): RootContent[] {
  const start = frontMatterEnd(text);
  const head = text.slice(start, start + characters);
  if (DEEP_NESTING.test(head)) return [];
  // Link definitions are usually beyond the parsed part, so turn `[text][ref]` into `[text]()`.
  const { children } = parser().parse(head.replace(/\]\[[^[\]\n]*\]/g, ']()'));
  return start + characters < text.length ? children.slice(0, -1) : children;
}

function textIn(node: Nodes, withLinks = true): string {
  if (node.type === 'html') {
    const html = withLinks ? node.value : node.value.replace(/<a\b[^]*?<\/a>/gi, '');
    return toPlain(html.replace(/<!--[^]*?(?:-->|$)|<[^<>]*>/g, ''), 'html');
  }
  if (node.type === 'break') return ' ';
  if (node.type === 'link' && !withLinks) return '';
  if ('children' in node) return node.children.map((child) => textIn(child, withLinks)).join('');
  return 'value' in node ? node.value : '';
}

function headingIn(node: RootContent): string | undefined {
  if (node.type === 'heading') return textIn(node);
  const value = node.type === 'html' ? /<h[1-6]\b[^]*?<\/h\d>/i.exec(node.value)?.[0] : undefined;
  return value && textIn({ type: 'html', value });
}

/** The title from the front matter, or else the first heading, unless that is `##` or deeper. */
export function title(text: string): string | undefined {
  const [, , field] =
    /^title ?[:=] *(["']?)(.+?)\1 *$/m.exec(text.slice(0, frontMatterEnd(text))) ?? [];
  if (field !== undefined) return field;
  const blocks = firstBlocks(text, TITLE_CHARACTERS);
  const first = blocks.find((node) => headingIn(node) !== undefined);
  const isSection = first?.type === 'heading' && first.depth > 1;
  return first && !isSection ? headingIn(first) : undefined;
}

/** The heading of a section that describes the project, such as "Overview" or "What is it?". */
const INTRODUCES = /^\W*(?:about|description|introduction|overview|purpose|summary|what)\b/i;
/**
 * The start of a paragraph that is not prose: a table (`|`), a directive (`.. `, `:::`, `!!!`,
 * `{`), an MDX import, or an alert (`[!NOTE]`, `Warning`).
 */
const NO_PROSE = /^\s*(?:\||\.\. |:::|!!!|\{|import |\[!|(?:note|warning|important)\b)/i;

function proseIn(node: RootContent): string | undefined {
  const block =
    node.type === 'html' ? { ...node, value: node.value.replace(/^[^]*<\/h\d>/i, '') } : node;
  if (!['paragraph', 'blockquote', 'html'].includes(block.type)) return undefined;
  const text = textIn(block);
  // Skip a row of badges or links, which has almost no letters outside its links.
  const ownLetters = textIn(block, false).match(/\p{L}/gu)?.length ?? 0;
  return ownLetters >= 4 && !NO_PROSE.test(text) ? text : undefined;
}

/**
 * The first paragraph of prose. Undefined if a section on another topic, such as "Install", starts
 * before it.
 */
export function introduction(text: string): string | undefined {
  let headings = 0;
  for (const node of firstBlocks(text, INTRODUCTION_CHARACTERS)) {
    const heading = headingIn(node);
    if (heading !== undefined && ++headings > 1 && !INTRODUCES.test(heading)) break;
    const prose = proseIn(node);
    if (prose !== undefined) return prose;
  }
  return undefined;
}
