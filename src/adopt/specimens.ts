import { type Body, readContent } from '../blocks/content.js';
import { continuationPrefix, prefixRemover } from '../plugin/container.js';
import type { Document } from '../plugin/document.js';
import { findBlocks } from '../plugin/find-blocks.js';
import { parseSparingly } from '../plugin/parse.js';
import { spansOf } from '../plugin/survey.js';
import type { Problem } from '../problem.js';
import type { Source } from '../source/source.js';
import { splitLines } from '../text/lines.js';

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
