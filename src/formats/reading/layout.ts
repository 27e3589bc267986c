import { visibleName } from '../../base/visible.js';
import { literalLine, REPORT_LINE } from '../../layout/drawing/line.js';
import { readDrawing } from '../../layout/drawing/reader.js';
import { labelLineOf, type Layout } from '../../layout/layout.js';
import type { Outline } from '../../layout/outline.js';
import { labelOffset, prefixesOf } from '../../layout/reading/prefixes.js';
import { readLayout } from '../../layout/reading/read.js';
import type { Selection } from '../../select/selection.js';

// Parses the drawing in a generated block, using the block's options to resolve ambiguous lines.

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

export function generatedLayout(
  texts: readonly string[],
  { source, root, options }: Selection,
  expected: string | undefined,
): Layout {
  const label =
    expected !== undefined && labelOffset(texts[0] ?? '', visibleName(expected)) >= 0
      ? visibleName(expected)
      : undefined;
  const outline = readDrawing(texts, Boolean(label));
  // With -i there are no connectors, but a file name may start like one. One entry without a
  // connector shows that the drawing is flat.
  const flat =
    !options.indent &&
    (!outline.connected ||
      outline.lines.some(
        ({ index, text, guide, connector }) =>
          index > 0 && text !== '' && guide + connector === '' && !REPORT_LINE.test(text),
      ));
  return readLayout(flat ? flatOutline(texts) : outline, source, root, {
    label: expected === '' ? '' : label,
    flat,
  });
}

/** The root's label from the first line, without the metadata and folder icon that we generate. */
export function rootLabelOf(layout: Layout, hasIcons: boolean): string | undefined {
  const label = labelLineOf(layout);
  if (!label) return undefined;
  const { body } = label.raw.line;
  const { metadata, icon } = prefixesOf(body);
  const isOurs =
    icon === '📁 ' &&
    (hasIcons || label.children.some(({ raw }) => prefixesOf(raw.line.body).icon));
  return body.slice(isOurs ? label.start : Math.min(metadata.length, label.start), label.end);
}
