import type { RootContent } from 'mdast';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import { lazy } from '../base/collections.js';
import { textOf } from '../base/lines.js';
import { messageOf, startOf, UserError } from '../base/problem.js';
import { refuseCostlyMarkdown, withoutOpenComments } from './cost.js';
import { processorFor } from './parse.js';

const processor = lazy(() => {
  const plain = processorFor(false)();
  return plain
    .data('micromarkExtensions', [...(plain.data('micromarkExtensions') ?? []), gfmTable()])
    .data('fromMarkdownExtensions', [gfmTableFromMarkdown()]);
});

/** Parses lines of Markdown into block nodes, with support for GitHub's tables. */
export function parseLines(lines: readonly string[]): RootContent[] {
  const text = textOf(lines);
  try {
    refuseCostlyMarkdown(text, () => startOf(''));
  } catch (error) {
    // Rethrow without a place, so that the caller adds the right one.
    throw new UserError(messageOf(error));
  }
  return processor().parse(withoutOpenComments(text)).children;
}

/** The indexes of the first line of a node, and of the line after its last. */
export function lineRange({ position }: RootContent): [number, number] {
  return [(position?.start.line ?? 1) - 1, position?.end.line ?? 0];
}

/**
 * Whether a table starts at this line. Only two lines are parsed, because remark takes quadratic
 * time in the number of rows.
 */
export function startsTable(lines: readonly string[], at: number): boolean {
  const head = lines.slice(at, at + 2);
  return /^[\s|:-]+$/.test(head[1] ?? '') && parseLines(head)[0]?.type === 'table';
}
