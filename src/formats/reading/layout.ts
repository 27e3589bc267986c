import { type Drawing, labelLineOf } from '../../layout/layout.js';
import { labelOffset, literalLine, ornamentsOf } from '../../layout/drawing/line.js';
import { type Outline, readOutline } from '../../layout/drawing/reader.js';
import { readDrawing } from '../../layout/read.js';
import { REPORT_LINE } from '../writing/totals.js';
import type { Selection } from '../../select/selection.js';
import { visibleName } from '../../base/visible.js';

// Reads a drawing that we may have generated, and so know the options of.

function flatOutline(texts: readonly string[]): Outline {
  const lines = texts.map(literalLine);
  const named = lines.filter(({ text }) => /^\S/.test(text) && !REPORT_LINE.test(text));
  return {
    lines,
    top: named.map((line) => ({ line, column: 0, continuation: [], children: [] })),
    connected: false,
    asides: [],
  };
}

export function drawingOf(
  texts: readonly string[],
  { source, root, options }: Selection,
  expected: string | undefined,
): Drawing {
  const label =
    expected !== undefined && labelOffset(texts[0] ?? '', visibleName(expected)) >= 0
      ? visibleName(expected)
      : undefined;
  const outline = readOutline(texts, Boolean(label));
  // In a flat list a name may start like a connector, so one line that has none settles it.
  const flat =
    !options.indent &&
    (!outline.connected ||
      outline.lines.some(
        ({ index, text, guide, connector }) =>
          index > 0 && guide + connector === '' && !REPORT_LINE.test(text),
      ));
  return readDrawing(flat ? flatOutline(texts) : outline, source, root, {
    label: expected === '' ? '' : label,
    flat,
  });
}

/** What the first line calls the root, without the ornaments that we put there. */
export function rootLabelOf(drawing: Drawing, hasIcons: boolean): string | undefined {
  const label = labelLineOf(drawing);
  if (!label) return undefined;
  const { body } = label.branch.line;
  const { metadata, icon } = ornamentsOf(body);
  const isOurs =
    icon === '📁 ' &&
    (hasIcons || label.children.some(({ branch }) => ornamentsOf(branch.line.body).icon));
  return body.slice(isOurs ? label.start : Math.min(metadata.length, label.start), label.end);
}
