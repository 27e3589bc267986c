import { shiftedChanges } from '../layout/changes.js';
import { curate } from '../layout/curate.js';
import { escaperFor } from '../formats/writing/page.js';
import { transcribe } from '../formats/reading/transcript.js';
import { isBlank, linesOf, textOf } from '../base/lines.js';
import { UserError } from '../base/user-error.js';
import type { Body, Content } from '../markdown/content.js';
import { fillGenerated } from './generated.js';
import {
  contentOf,
  type Filling,
  refuseUnwritable,
  type Slot,
  type Surroundings,
} from './block-text.js';
import { fenced, fitted, summaryFor, wrapped } from './wrap.js';

function drawingIn({ body }: Content): Body | undefined {
  if (
    body &&
    (transcribe(body, () => false) ||
      (body.kind === 'pre' && body.lines.some((line) => line.includes('<a '))))
  ) {
    throw new UserError(
      '`--curated` needs a plain drawing, and this block holds another format. Update it once with `--format=text`, then add `--curated`.',
    );
  }
  return body?.lines.every(isBlank) ? undefined : body;
}

/** The text of a slot with `drawing` in the place of `body`. The fence grows only if a new name needs that. */
function withDrawing(version: string, body: Body, drawing: readonly string[]): string {
  const lines = linesOf(version);
  const { fence, first } = body;
  const end = first + body.lines.length;
  if (fence) {
    const [before, after] = [fitted(fence, textOf(body.lines)), fitted(fence, textOf(drawing))];
    if (after.marks.length > Math.max(fence.marks.length, before.marks.length)) {
      const grown = fenced(textOf(drawing), after);
      return textOf(lines.slice(0, first - 1)) + grown + textOf(lines.slice(end + 1));
    }
  }
  const untouched = new Map(body.lines.map((line, at) => [line, lines[first + at]]));
  const indented = drawing.map((line) => untouched.get(line) ?? (fence?.indent ?? '') + line);
  return textOf([...lines.slice(0, first), ...indented, ...lines.slice(end)]);
}

function withoutBlankEdges(text: string): string {
  const lines = linesOf(text);
  const hasText = (line: string): boolean => !isBlank(line);
  return textOf(lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1));
}

/** Keeps the author's drawing, and changes only the lines that are no longer true. */
export function fillCurated(slot: Slot, surroundings: Surroundings): Filling {
  const { selection } = surroundings;
  const contents = slot.versions.map((version) => contentOf(slot, version));
  const [body, theirs] = contents.map(drawingIn);
  // With nothing drawn yet, the author gets a full tree to cut down.
  if (!body)
    return fillGenerated(slot, {
      ...surroundings,
      selection: { ...selection, options: { ...selection.options, format: 'text' } },
    });

  const inMarkup = escaperFor(body.kind === 'pre' ? 'html' : 'plain', slot.mdx);
  const escape = (name: string): string => {
    refuseUnwritable(slot, name);
    return inMarkup(name);
  };
  const { lines, changes, dropped } = curate(body.lines, theirs?.lines, {
    ...surroundings,
    escape,
  });
  const text = withDrawing(slot.versions[0] ?? '', body, lines);
  const isFolded = contents[0]?.summary !== undefined;
  const summary = isFolded ? undefined : summaryFor(selection.options, undefined, slot);
  return {
    text: summary === undefined ? text : wrapped(withoutBlankEdges(text), summary, slot),
    changes: shiftedChanges(changes, body.first),
    dropped,
    warnings: [],
  };
}
