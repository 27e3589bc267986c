import { type Drawn, textAfterName } from '../drawing/drawing.js';
import type { Note } from '../format/page.js';
import type { Selection } from '../select/selection.js';
import { headEnd } from './drawn.js';
import { drawingOf, rootLabelOf } from './generated-drawing.js';
import type { Previous } from './previous.js';
import { asDrawing, type Transcript } from './transcript.js';

/** What a block in a format that is no drawing held. */
export function fromTranscript(
  transcript: Transcript,
  selection: Selection,
  expected: string | undefined,
): Previous {
  const { format, items, bare } = transcript;
  const drawing = drawingOf(
    asDrawing(transcript),
    { ...selection, options: { ...selection.options, indent: true } },
    expected,
  );
  // Only a diagram lets a person type after the name; elsewhere the name has its own markup.
  if (format !== 'mermaid')
    for (const drawn of drawing.top) if (drawn.isLabel) drawn.end = drawn.branch.line.body.length;
  return {
    format,
    drawing,
    entries: drawing.all,
    label: rootLabelOf(drawing, selection.options.icons),
    remnants: [],
    unchanged: new Set(),
    indexOf: ({ branch }) => items[branch.line.index]?.index ?? 0,
    split(destinations) {
      const notes = new Map<Drawn, Note>();
      for (const drawn of drawing.all) {
        const { entry, end } = destinations.get(drawn) ?? drawn;
        const typed =
          format === 'mermaid'
            ? textAfterName({ ...drawn, end: headEnd(drawn, end, entry, selection) }).trim()
            : '';
        const { note } = items[drawn.branch.line.index] ?? {};
        if (typed !== '')
          notes.set(drawn, { lines: [typed, ...(note?.lines ?? [])], markup: 'plain' });
        else if (note) notes.set(drawn, note);
      }
      return { notes, bare };
    },
  };
}
