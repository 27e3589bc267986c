import { isSpacerText, readLine } from './line.js';
import type { Stroke } from './editable-line.js';

// Joins what two lines for one entry say, so that no word of either is lost.

/** What these lines say, without their bars. A spacer says nothing. */
export function wordsIn(lines: readonly string[]): Set<string> {
  return new Set(
    lines.filter((text) => !isSpacerText(text)).map((text) => readLine(text, 0).body.trim()),
  );
}

/** The lines that say something which is not `known`. */
export function news(lines: readonly string[], known: ReadonlySet<string>): string[] {
  return lines.filter((text) => !isSpacerText(text) && !known.has(readLine(text, 0).body.trim()));
}

export function union(ours: readonly string[], theirs: readonly string[]): string[] {
  return [...ours, ...news(theirs, wordsIn(ours))];
}

/** Whether a note is the start of another, up to the end of a word. */
function isStartOf(whole: string, note: string): boolean {
  return (
    note === '' ||
    (whole.startsWith(note) && /^(?:$|[\s,;]|\.(?:\s|$))/.test(whole.slice(note.length)))
  );
}

/** Gives `stroke` the note of `other` too. */
export function joinNotes(stroke: Stroke, other: Stroke): void {
  const [ours, theirs] = [stroke.tail.trim(), other.tail.trim()];
  const [model] = [...stroke.continuation, ...other.continuation].filter(
    (text) => !isSpacerText(text),
  );
  if (isStartOf(theirs, ours) && ours !== theirs) stroke.tail = other.tail;
  else if (!isStartOf(ours, theirs)) {
    // A note of several lines stays whole, so the other starts below it.
    if (model === undefined) stroke.tail = `${stroke.tail.trimEnd()}  ${theirs}`;
    else
      stroke.continuation = [
        ...stroke.continuation,
        model.slice(0, -readLine(model, 0).body.length) + theirs,
      ];
  }
  stroke.continuation = union(stroke.continuation, other.continuation);
}
