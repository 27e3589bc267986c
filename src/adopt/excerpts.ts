import { type Body, readContent } from '../markdown/content.js';
import { continuationPrefix, prefixRemover } from '../markdown/containers.js';
import type { Document } from '../markdown/document.js';
import { findBlocks } from '../markdown/find-blocks.js';
import { parseSparingly } from '../markdown/parse.js';
import { spansOf } from '../markdown/contexts.js';
import type { Problem } from '../base/problem.js';
import type { Source } from '../repository/source.js';
import { splitLines } from '../base/lines.js';

/** A piece of a document, outside any block, that may be a hand-drawn tree. */
export interface Specimen {
  start: number;
  end: number;
  prefix: string;
  /** Absent for connectors that stand where markers cannot keep them, such as in a paragraph. */
  body?: Body;
}

/** The specimens of a document, and how many blocks it has already. */
export function findSpecimens(
  document: Document,
  documents: Source,
  problems: Problem[],
): { specimens: Specimen[]; blocks: number } {
  const { text } = document;
  const root = parseSparingly(document, 'whole');
  const blocks = findBlocks(root, document, documents, problems);
  const isManaged = (start: number): boolean =>
    blocks.some(
      ({ opener, closer }) =>
        start > opener.offset &&
        (closer ? start < closer.offset : !/[^\s>]/.test(text.slice(opener.lineEnd, start))),
    );

  const specimens = spansOf(
    root,
    ({ type }) => type === 'code' || type === 'html' || type === 'paragraph',
  ).flatMap(({ node, start, end }): Specimen[] => {
    if (isManaged(start)) return [];
    const prefix = continuationPrefix(text, start);
    const source = text.slice(start, end);
    const [first = '', ...rest] = splitLines(source);
    const { body } =
      node.type === 'paragraph' ? {} : readContent([first, ...rest.map(prefixRemover(prefix))]);
    if (body && body.kind !== 'details' && !(body.kind === 'pre' && source.includes('<a ')))
      return [{ start, end, prefix, body }];
    const isDrawn =
      rest.filter((line) => /^[\s│|┃>]*(?:[├└┣┗]|[|`]--\s*[\w.])/.test(line)).length >= 2;
    return isDrawn && !source.startsWith('<!--') ? [{ start, end, prefix }] : [];
  });
  return { specimens, blocks: blocks.length };
}
