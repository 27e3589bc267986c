import { abridged } from '../../base/phrases.js';
import type { Problem } from '../../base/problem.js';
import type { DeadMention } from '../../base/report.js';
import { visibleName } from '../../base/visible.js';
import { fenceFor } from '../../markdown/fences.js';
import { codeSpan, escapeMarkdown } from '../../markdown/markup.js';
import { describeChange, describeProblem, describeRefusal, tally } from '../../update/describe.js';
import { diffOf } from '../../update/diff.js';
import type { Edit } from '../../update/plan.js';
import { isSuggestion } from '../../update/report.js';

/**
 * The most characters that we write. GitHub allows 65,536 in a comment, and 1 MiB in a summary,
 * where a character takes up to three bytes.
 */
export const ROOM = { comment: 60_000, summary: 300_000 } as const;

const MOST_CHANGES_LISTED = 30;
export const NOTES_LEAVE = 'These notes are removed together with their entries:';
const SHORTENED = '_Shortened to fit. The log of the run has all of it._';

/** A name as a code span, in which GitHub neither renders Markdown nor notifies an `@user`. */
export function code(text: string): string {
  return codeSpan(visibleName(text));
}

/** The first lines, as many as fit in `room` characters. */
export function fitting(lines: readonly string[], room: number): readonly string[] {
  let used = 0;
  const cut = lines.findIndex((line) => (used += line.length + 1) > room);
  return cut < 0 ? lines : lines.slice(0, cut);
}

/**
 * A fenced code block of at most `room` characters. Lines that do not fit are dropped, with a
 * remark below it.
 */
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

function listThatFits(lines: readonly string[], room: number): string {
  const kept = fitting(lines, room - SHORTENED.length - 2);
  return [...kept, ...(kept.length < lines.length ? ['', SHORTENED] : [])].join('\n');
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
  return listThatFits(lines, room);
}

export function droppedNotes(edits: readonly Edit[]): string {
  const dropped = edits.flatMap(({ blocks }) => blocks).flatMap((block) => block.dropped);
  return dropped
    .map(({ path, note }) => `${visibleName(path)}\n${note.replace(/^/gm, '    ')}\n`)
    .join('');
}

/** A sentence of the core as Markdown. It has names in backticks, and a name may itself hold a backtick. */
function sentenceAsMarkdown(sentence: string): string {
  // Part of such a name ends up outside the code span. There, only a zero-width space keeps `@name`
  // from notifying someone.
  const asText = (text: string): string => escapeMarkdown(text).replace(/[@#](?=\w)/g, '$&\u200b');
  return visibleName(sentence)
    .split(/`([^`]+)`(?!`)/)
    .map((part, at) => (at % 2 === 1 ? codeSpan(part) : asText(part)))
    .join('');
}

function mentionSection(title: string, mentions: readonly DeadMention[], room: number): string[] {
  const lines = mentions.map(
    ({ place, message }) =>
      `- ${code(place.file)}, line ${place.line}: ${sentenceAsMarkdown(message)}`,
  );
  return lines.length > 0 ? [`#### ${title}`, listThatFits(lines, room)] : [];
}

export interface Message {
  heading: string;
  /** Paragraphs of Markdown, which come before the edits. */
  sentences: readonly string[];
  edits?: readonly Edit[];
  /** The edits are made already. */
  delivered?: boolean;
  deadMentions?: readonly DeadMention[];
  problems?: readonly Problem[];
  /** Paragraphs of Markdown for the very end. */
  footnotes?: readonly string[];
}

/** A comment, summary or pull request body of at most `room` characters. The diff is the first thing to be shortened. */
export function messageText(message: Message, room: number): string {
  const {
    heading,
    sentences,
    edits = [],
    deadMentions = [],
    problems = [],
    footnotes = [],
  } = message;
  const broken = deadMentions.filter((mention) => !isSuggestion(mention));
  const suggestions = deadMentions.filter(isSuggestion);
  const editsTitle = message.delivered ? 'Updated' : 'Stale: treekeeper can fix these';
  const parts = [
    `### ${heading}`,
    ...mentionSection('Broken: fix these by hand', broken, room / 5),
    ...(edits.length > 0 && deadMentions.length > 0 ? [`#### ${editsTitle}`] : []),
    ...sentences,
  ];
  const end = [
    ...mentionSection('Suggestions: not certain, so they fail no check', suggestions, room / 10),
    ...footnotes,
  ];
  const left = (): number => room - [...parts, ...end].join('\n\n').length - 200;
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
  return `${[...parts, ...end].join('\n\n')}\n`.toWellFormed();
}
