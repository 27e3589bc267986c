import { isBlank, linesOf, textOf } from '../base/lines.js';
import { UserError } from '../base/problem.js';
import { formatOf } from '../formats/formats.js';
import { textFormat } from '../formats/text.js';
import { shiftedChanges } from '../layout/changes.js';
import { curate } from '../layout/curate.js';
import { drawingSyntax } from '../layout/drawing/syntax.js';
import type { Body, Content } from '../markdown/content.js';
import { fenced, fitted } from '../markdown/fences.js';
import { escaperFor } from '../markdown/markup.js';
import {
  type BlockContext,
  type BlockText,
  contentOf,
  type NewText,
  refuseUnwritable,
} from './block-text.js';
import { fillGenerated } from './generated.js';
import { summaryFor, wrapped } from './wrap.js';

function drawingIn({ body }: Content): Body | undefined {
  const isPlain = (lines: string[]): boolean => !lines.some((line) => line.includes('<a '));
  if (body && formatOf(body) !== textFormat && !(body.kind === 'pre' && isPlain(body.lines))) {
    throw new UserError(
      '`--curated` needs a plain drawing, and this block holds another format. Update it once with `--format=text`, then add `--curated`.',
    );
  }
  return body?.lines.every(isBlank) ? undefined : body;
}

/** The text of a block with `layout` in the place of `body`. The fence grows only if a new name needs that. */
function withDrawing(version: string, body: Body, layout: readonly string[]): string {
  const lines = linesOf(version);
  const { fence, first } = body;
  const end = first + body.lines.length;
  if (fence) {
    const [before, after] = [fitted(fence, textOf(body.lines)), fitted(fence, textOf(layout))];
    if (after.marks.length > Math.max(fence.marks.length, before.marks.length)) {
      const grown = fenced(textOf(layout), after);
      return textOf(lines.slice(0, first - 1)) + grown + textOf(lines.slice(end + 1));
    }
  }
  const untouched = new Map(body.lines.map((line, at) => [line, lines[first + at]]));
  const indented = layout.map((line) => untouched.get(line) ?? (fence?.indent ?? '') + line);
  return textOf([...lines.slice(0, first), ...indented, ...lines.slice(end)]);
}

function withoutBlankEdges(text: string): string {
  const lines = linesOf(text);
  const hasText = (line: string): boolean => !isBlank(line);
  return textOf(lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1));
}

/** Keeps the author's drawing, and changes only the lines that are no longer true. */
export function fillCurated(block: BlockText, context: BlockContext): NewText {
  const { selection } = context;
  const contents = block.versions.map((version) => contentOf(block, version));
  const [body, theirs] = contents.map(drawingIn);
  // With nothing drawn yet, the author gets a full tree to cut down.
  if (!body)
    return fillGenerated(block, {
      ...context,
      selection: { ...selection, options: { ...selection.options, format: textFormat.name } },
    });

  const inMarkup = escaperFor(body.kind === 'pre' ? 'html' : 'plain', block.mdx);
  const escape = (name: string): string => {
    refuseUnwritable(block, name);
    return inMarkup(name);
  };
  const { lines, changes, dropped } = curate(body.lines, theirs?.lines, {
    ...context,
    syntax: drawingSyntax(escape),
  });
  const text = withDrawing(block.versions[0] ?? '', body, lines);
  const isFolded = contents[0]?.summary !== undefined;
  const summary = isFolded ? undefined : summaryFor(selection.options, undefined, block);
  return {
    text: summary === undefined ? text : wrapped(withoutBlankEdges(text), summary, block),
    changes: shiftedChanges(changes, body.first),
    dropped,
    warnings: [],
  };
}
