import { abridged } from '../../base/phrases.js';
import type { Problem } from '../../base/problem.js';
import { visibleName } from '../../base/visible.js';
import { fenceFor } from '../../markdown/fences.js';
import { codeSpan } from '../../markdown/markup.js';
import { describeChange, describeProblem, describeRefusal, tally } from '../../update/describe.js';
import { diffOf } from '../../update/diff.js';
import type { Edit } from '../../update/plan.js';

/** GitHub's limits, in characters, with room to spare. A summary's is 1 MiB, and a character takes up to three bytes. */
export const ROOM = { comment: 60_000, summary: 300_000 } as const;

const MOST_CHANGES_LISTED = 30;
export const NOTES_LEAVE = 'These notes leave the tree with their entries:';
const SHORTENED = '_Shortened to fit. The log of the run has all of it._';

/** In a code span, a name is no markup and mentions nobody. */
export function code(text: string): string {
  return codeSpan(visibleName(text));
}

export function fitting(lines: readonly string[], room: number): readonly string[] {
  let used = 0;
  const cut = lines.findIndex((line) => (used += line.length + 1) > room);
  return cut < 0 ? lines : lines.slice(0, cut);
}

/** As many of the lines as fit in `room`, in a fence that is always closed. */
function codeBlock(text: string, info: string, room: number): string {
  const lines = text.replace(/\n$/, '').split('\n');
  const kept = fitting(
    lines,
    room - 2 * fenceFor(text.slice(0, Math.max(0, room))).length - SHORTENED.length - 20,
  );
  const fence = fenceFor(kept.join('\n'));
  return [
    fence + info,
    ...kept,
    fence,
    ...(kept.length < lines.length ? ['', SHORTENED] : []),
  ].join('\n');
}

function changeList(edits: readonly Edit[], room: number): string {
  const lines = edits.flatMap(({ path, blocks }) =>
    blocks.flatMap((block) => [
      `- ${code(path)}, line ${block.place.line}: ${tally(block, code)}`,
      ...[
        ...abridged(block.mention ? [] : block.changes, MOST_CHANGES_LISTED, (change) =>
          describeChange(change, code),
        ),
        ...describeRefusal(block, code),
      ].map((line) => `  - ${line}`),
    ]),
  );
  const kept = fitting(lines, room - SHORTENED.length - 2);
  return [...kept, ...(kept.length < lines.length ? ['', SHORTENED] : [])].join('\n');
}

export function droppedNotes(edits: readonly Edit[]): string {
  const dropped = edits.flatMap(({ blocks }) => blocks).flatMap((block) => block.dropped);
  return dropped
    .map(({ path, note }) => `${visibleName(path)}\n${note.replace(/^/gm, '    ')}\n`)
    .join('');
}

export interface Message {
  heading: string;
  sentences: readonly string[];
  edits?: readonly Edit[];
  problems?: readonly Problem[];
}

/** A comment, summary or pull request body of at most `room` characters. People's notes come before the diff. */
export function messageText(
  { heading, sentences, edits = [], problems = [] }: Message,
  room: number,
): string {
  const parts = [`### ${heading}`, ...sentences];
  const left = (): number => room - parts.join('\n\n').length - 200;
  if (problems.length > 0)
    parts.push(
      codeBlock(problems.map((problem) => describeProblem(problem)).join('\n'), 'text', left() / 4),
    );
  if (edits.length > 0) {
    parts.push(changeList(edits, left() / 4));
    const notes = droppedNotes(edits);
    if (notes !== '') parts.push(NOTES_LEAVE, codeBlock(notes, 'text', left() * 0.8));
    const diff = edits.filter(({ before, after }) => !before.equals(after)).map(diffOf);
    if (diff.length > 0) parts.push(codeBlock(diff.join(''), 'diff', left()));
  }
  return `${parts.join('\n\n')}\n`.toWellFormed();
}
