import { splitLines } from '../base/lines.js';
import type { Problem } from '../base/problem.js';
import { blocksIn } from '../blocks/plugin.js';
import { continuationPrefix, prefixRemover } from '../markdown/containers.js';
import { type Body, readContent } from '../markdown/content.js';
import { spansOf } from '../markdown/contexts.js';
import type { Document } from '../markdown/document.js';
import { parseSparingly } from '../markdown/parse.js';
import type { Source } from '../repository/source.js';

/** A piece of a document, outside any block, that may be a hand-drawn tree. */
export interface Excerpt {
  start: number;
  end: number;
  prefix: string;
  /** Absent for connectors that stand where markers cannot keep them, such as in a paragraph. */
  body?: Body;
}

/** The excerpts of a document, and how many blocks it has already. */
export function findExcerpts(
  document: Document,
  documents: Source,
  problems: Problem[],
): { excerpts: Excerpt[]; blocks: number } {
  const { text } = document;
  const root = parseSparingly(document, 'whole');
  const blocks = blocksIn(root, document, documents, problems);
  const isManaged = (start: number): boolean =>
    blocks.some(
      ({ opener, closer }) =>
        start > opener.offset &&
        (closer ? start < closer.offset : !/[^\s>]/.test(text.slice(opener.lineEnd, start))),
    );

  const excerpts = spansOf(
    root,
    ({ type }) => type === 'code' || type === 'html' || type === 'paragraph',
  ).flatMap(({ node, start, end }): Excerpt[] => {
    if (isManaged(start)) return [];
    const prefix = continuationPrefix(text, start);
    const source = text.slice(start, end);
    const [first = '', ...rest] = splitLines(source);
    const { body } =
      node.type === 'paragraph' ? {} : readContent([first, ...rest.map(prefixRemover(prefix))]);
    if (body && !(body.kind === 'pre' && source.includes('<a ')))
      return [{ start, end, prefix, body }];
    const isDrawn =
      rest.filter((line) => /^[\s│|┃>]*(?:[├└┣┗]|[|`]--\s*[\w.])/.test(line)).length >= 2;
    return isDrawn && !source.startsWith('<!--') ? [{ start, end, prefix }] : [];
  });
  return { excerpts, blocks: blocks.length };
}
