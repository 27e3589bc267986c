import { isBlank } from '../../base/lines.js';
import { shownPath } from '../../layout/changes.js';
import { readLine, REPORT_LINE } from '../../layout/drawing/line.js';
import { PROMPT } from '../../layout/drawing/reader.js';
import { claimedPath, isTree, type Item, writtenName } from '../../layout/layout.js';
import { isPlainName, likeliestPath } from '../../layout/reading/names.js';
import type { Line } from '../../layout/outline.js';
import { prefixesOf } from '../../layout/reading/prefixes.js';
import type { Body } from '../../markdown/content.js';
import { toPlain } from '../../markdown/markup.js';
import { findEntry } from '../../repository/lookup.js';
import { REST } from '../writing/rows.js';
import { generatedLayout, rootLabelOf } from './layout.js';
import { annotate, headEnd, notesOf } from './notes.js';
import type { OldTree, ReadContext, Unreadable } from './old-tree.js';

/** The prefix that -p and -s write, such as `[-rw-r--r-- 1.2K]  `, or an empty string. */
const OUR_METADATA = /^(?:\[(?:[-dl][-rwx]{9})? *(?:[\d.]+[kKMGTPE]?)?\] {2})?$/;

/**
 * Whether the author put something before the name that we would not generate: an icon other than
 * the usual folder, file and link icons, or brackets that contain no size or mode.
 */
function hasOwnMark({ raw: { line }, start, isLabel }: Item): boolean {
  if (!OUR_METADATA.test(line.margin)) return true;
  if (start === 0) return false;
  const { icon, metadata } = prefixesOf(line.body);
  return !OUR_METADATA.test(metadata) || (!isLabel && /^(?!📁|📂|📄|📜|🔗)./u.test(icon));
}

/**
 * Whether this is the `… 3 more` line of --max-entries, and not a note that happens to say that.
 */
function isRestLine(text: string, index: number): boolean {
  if (!text.includes(' more')) return false;
  const { guide, connector, body } = readLine(text, index);
  return (connector !== '' || guide === '') && REST.test(body);
}

/**
 * Reads the existing drawing in a generated block. For a `<pre>`, `html` is its lines without the
 * links around names.
 */
export function readDrawnTree(
  body: Body,
  { selection, label: expected }: ReadContext,
  html?: readonly string[],
): OldTree | Unreadable {
  // An element with line breaks stands for a run of lines that are already known to be up to date,
  // so it is skipped.
  const lines = (html ?? body.lines).map((line) =>
    line.includes('\n') ? '' : html ? toPlain(line, 'html') : line,
  );
  const named = lines.map((text, index) => (isRestLine(text, index) ? '' : text));
  const layout = generatedLayout(named, selection, expected);
  const { outline, all } = layout;
  const isOursAndFlat =
    !selection.options.indent && (expected === '' || all.some(({ entry }) => entry));
  if (!isTree(layout) && !isOursAndFlat && !body.lines.every(isBlank)) return { foreign: 0 };

  const isWords = ({ entry, raw: { line, children } }: Item): boolean =>
    outline.connected && !entry && line.connector === '' && children.length === 0;
  const entries = all.filter((item) => !isWords(item));
  const prompts = new Set(outline.asides.filter(({ text }) => PROMPT.test(text)));
  const isSkipped = (line: Line): boolean => REPORT_LINE.test(line.text) || prompts.has(line);
  const firstIndex = entries[0]?.raw.line.index ?? Infinity;
  const stray = [...outline.asides, ...all.filter(isWords).map(({ raw }) => raw.line)].find(
    (line) => !isSkipped(line) && (line.guide === '' || line.index < firstIndex),
  );
  const fix = 'Move it outside the markers, or add `--curated` to keep the drawing as it is';
  if (stray) return { foreign: stray.index, fix };

  const typed = (line: Line, offset: number): string =>
    html ? htmlAfter(html[line.index] ?? '', offset) : line.text.slice(offset);
  return {
    layout,
    entries,
    label: rootLabelOf(layout, selection.options.icons),
    remnants: [
      ...[...prompts].map(({ text }) => ({ path: shownPath(selection.root), note: text.trim() })),
      ...entries.filter(hasOwnMark).map((item) => ({
        path: claimedPath(item),
        note: item.raw.line.margin + item.raw.line.body.slice(0, item.end),
      })),
    ],
    indexOf: ({ raw }) => raw.line.index,
    split(destinations) {
      const endOf = (item: Item): number => {
        const { entry, end } = destinations.get(item) ?? item;
        const written = writtenName(item);
        // For a missing entry with spaces in it, it may be unclear where the name ends. Then treat
        // all of it as the note, so that the report of dropped notes loses no word.
        const endsInName = (): boolean =>
          findEntry(
            selection.source,
            likeliestPath(written.split(/\s/).at(-1) ?? ''),
            item.folder,
          ) !== undefined;
        if (!entry && /\s/.test(written) && (!isPlainName(written, '') || endsInName()))
          return item.start;
        return headEnd(item, end, entry, selection);
      };
      const annotated = annotate(layout, entries, endOf, isSkipped);
      const bare: (string | undefined)[] = [...body.lines];
      for (const { item, end, further } of annotated) {
        const { line } = item.raw;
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

/**
 * The rest of `html` after `length` characters of decoded text. `&amp;` counts as one character.
 */
function htmlAfter(html: string, length: number): string {
  let spelled = 0;
  for (const { 0: piece, index } of html.matchAll(/&#?\w+;|[^]/g)) {
    if (spelled >= length) return html.slice(index);
    spelled += toPlain(piece, 'html').length;
  }
  return '';
}
