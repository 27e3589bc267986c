import { frontMatterEnd } from './front-matter.js';
import type { Link } from './links.js';

// Includes and imports are not Markdown, so remark takes them for text. Each has a fixed shape.

/** A file's path, in quotes or bare, without any `:3:9` or `#part` after it. */
const PATH = String.raw`["']?(?<path>[\w.@~/-][^\s"'{}#:!*%]{0,300}\.[a-z]\w*)(?![\w/(-])`;

const SHAPES: readonly { lead: string; worksInCode: boolean }[] = [
  // {% include "a.md" %} and {{#include a.md}}
  { lead: String.raw`\{(?:%-? {0,9}|\{#)[\w-]{1,40} {1,9}`, worksInCode: true },
  // {!a.md!} and {* a.py *}
  { lead: String.raw`\{[!*]>? {0,9}`, worksInCode: true },
  // --8<-- "a.md", <<< a.js and <!--@include: a.md-->
  { lead: String.raw`(?:-8<-{1,9}|<<<|<!-- ?@\w{1,20}:) {0,9}`, worksInCode: true },
  // import Tip from "./a.mdx"
  { lead: String.raw`^import [^\r\n"']{0,200}`, worksInCode: false },
  // @docs/a.md, with which a page for a coding agent takes in another
  { lead: String.raw`(?<![^\s*_])@`, worksInCode: false },
];

const PATTERNS = SHAPES.map(({ lead, worksInCode }) => ({
  pattern: new RegExp(lead + PATH, 'gm'),
  worksInCode,
}));

/** All that has the shape of an include or import. Site generators expand some in code blocks too. */
export function findIncludes(text: string): (Link & { worksInCode: boolean })[] {
  const bodyStart = frontMatterEnd(text);
  const found = PATTERNS.flatMap(({ pattern, worksInCode }) =>
    Array.from(text.matchAll(pattern), ({ 0: whole, index, groups }) => {
      const end = index + whole.length;
      const start = end - (groups?.path?.length ?? 0);
      return { start, end, syntax: 'include' as const, worksInCode };
    }),
  ).sort((a, b) => a.start - b.start);
  return found.filter(({ start }, at) => start >= (found[at - 1]?.end ?? bodyStart));
}
