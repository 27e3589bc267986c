import { claimedPath, type Drawn, textAfterName, writtenName } from '../../layout/layout.js';
import { looksLikePath } from '../../layout/names.js';
import type { Note } from '../writing/page.js';
import type { Selection } from '../../select/selection.js';
import { headEnd } from './notes.js';
import { drawingOf, rootLabelOf } from './layout.js';
import type { Previous } from './old-tree.js';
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
  // In a diagram, what is typed after a name is a note. Elsewhere a name has its own markup, so that is only quoted.
  const takesNotes = format === 'mermaid';
  if (!takesNotes)
    for (const drawn of drawing.top) if (drawn.isLabel) drawn.end = drawn.branch.line.body.length;
  const typedAfter = (drawn: Drawn, { entry, end }: Pick<Drawn, 'entry' | 'end'>): string =>
    textAfterName({ ...drawn, end: headEnd(drawn, end, entry, selection) }).trim();
  const remnants = (takesNotes ? [] : drawing.all)
    // The `(1).png` of a file that is gone is no note.
    .filter((drawn) => drawn.entry ?? looksLikePath(writtenName(drawn)))
    .map((drawn) => ({ path: claimedPath(drawn), note: typedAfter(drawn, drawn) }))
    .filter(({ note }) => note !== '');
  return {
    format,
    drawing,
    entries: drawing.all,
    label: rootLabelOf(drawing, selection.options.icons),
    remnants,
    unchanged: new Set(),
    indexOf: ({ branch }) => items[branch.line.index]?.index ?? 0,
    split(destinations) {
      const notes = new Map<Drawn, Note>();
      for (const drawn of drawing.all) {
        const typed = takesNotes ? typedAfter(drawn, destinations.get(drawn) ?? drawn) : '';
        const { note } = items[drawn.branch.line.index] ?? {};
        if (typed !== '')
          notes.set(drawn, { lines: [typed, ...(note?.lines ?? [])], markup: 'plain' });
        else if (note) notes.set(drawn, note);
      }
      return { notes, bare };
    },
  };
}
