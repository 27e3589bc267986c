import type { Body } from '../../markdown/content.js';
import { shownPath } from '../../layout/changes.js';
import { claimedPath, type Drawn, isTree, writtenName } from '../../layout/layout.js';
import { type Line, ornamentsOf } from '../../layout/drawing/line.js';
import { isPlainName, likeliestPath } from '../../layout/names.js';
import { PROMPT } from '../../layout/drawing/reader.js';
import { toPlain } from '../../markdown/markup.js';
import { REPORT_LINE } from '../writing/totals.js';
import type { TreeNode } from '../../select/node.js';
import type { Selection } from '../../select/selection.js';
import { findEntry } from '../../repository/lookup.js';
import { isBlank } from '../../base/lines.js';
import { annotate, headEnd, notesOf } from './notes.js';
import { drawingOf, rootLabelOf } from './layout.js';
import { htmlAfter, unlinked } from '../links.js';
import type { Previous } from './old-tree.js';
import { thinned } from './changed-lines.js';
import type { Unreadable } from './transcript.js';

const OUR_METADATA = /^(?:\[(?:[-dl][-rwx]{9})? *(?:[\d.]+[kKMGTPE]?)?\] {2})?$/;

/** An icon that says more than "folder" or "file", or a bracket that holds no size or mode. */
function hasOwnMark({ branch: { line }, start, isLabel }: Drawn): boolean {
  if (!OUR_METADATA.test(line.margin)) return true;
  if (start === 0) return false;
  const { icon, metadata } = ornamentsOf(line.body);
  return !OUR_METADATA.test(metadata) || (!isLabel && /^(?!📁|📂|📄|📜|🔗)./u.test(icon));
}

/** What a block with a drawing held, in a fence or a `<pre>`. */
export function fromDrawing(
  body: Body,
  selection: Selection,
  tree: TreeNode,
  expected: string | undefined,
): Previous | Unreadable {
  const html = body.kind === 'pre' ? body.lines.map(unlinked) : undefined;
  const { lines, unchanged } = thinned(
    html?.map((line) => toPlain(line, 'html')) ?? body.lines,
    tree,
  );
  const drawing = drawingOf(lines, selection, expected);
  const { outline, all } = drawing;
  const isOursAndFlat =
    !selection.options.indent && (expected === '' || all.some(({ entry }) => entry));
  if (!isTree(drawing) && !isOursAndFlat && !body.lines.every(isBlank)) return { foreign: 0 };

  const isWords = ({ entry, branch: { line, children } }: Drawn): boolean =>
    outline.connected && !entry && line.connector === '' && children.length === 0;
  const entries = all.filter((drawn) => !isWords(drawn));
  const prompts = new Set(outline.asides.filter(({ text }) => PROMPT.test(text)));
  const isSkipped = (line: Line): boolean => REPORT_LINE.test(line.text) || prompts.has(line);
  const firstIndex = entries[0]?.branch.line.index ?? Infinity;
  const stray = [...outline.asides, ...all.filter(isWords).map(({ branch }) => branch.line)].find(
    (line) => !isSkipped(line) && (line.guide === '' || line.index < firstIndex),
  );
  if (stray) return { foreign: stray.index, inDrawing: true };

  const typed = (line: Line, offset: number): string =>
    html ? htmlAfter(html[line.index] ?? '', offset) : line.text.slice(offset);
  return {
    format: 'drawing',
    unchanged,
    drawing,
    entries,
    label: rootLabelOf(drawing, selection.options.icons),
    remnants: [
      ...[...prompts].map(({ text }) => ({ path: shownPath(selection.root), note: text.trim() })),
      ...entries.filter(hasOwnMark).map((drawn) => ({
        path: claimedPath(drawn),
        note: drawn.branch.line.margin + drawn.branch.line.body.slice(0, drawn.end),
      })),
    ],
    indexOf: ({ branch }) => branch.line.index,
    split(destinations) {
      const endOf = (drawn: Drawn): number => {
        const { entry, end } = destinations.get(drawn) ?? drawn;
        const written = writtenName(drawn);
        // Words that cannot be told from a name are all quoted, rather than none.
        const endsInName = (): boolean =>
          findEntry(
            selection.source,
            likeliestPath(written.split(/\s/).at(-1) ?? ''),
            drawn.folder,
          ) !== undefined;
        if (!entry && /\s/.test(written) && (!isPlainName(written, '') || endsInName()))
          return drawn.start;
        return headEnd(drawn, end, entry, selection);
      };
      const annotated = annotate(drawing, entries, endOf, isSkipped);
      const bare: (string | undefined)[] = [...body.lines];
      for (const { drawn, end, further } of annotated) {
        const { line } = drawn.branch;
        const whole = body.lines[line.index] ?? '';
        bare[line.index] = whole.slice(
          0,
          whole.length - typed(line, line.text.length - line.body.length + end).length,
        );
        for (const { index } of further) bare[index] = undefined;
      }
      return {
        notes: notesOf(annotated, html ? 'html' : 'plain', typed),
        bare: bare.filter((line) => line !== undefined),
      };
    },
  };
}
