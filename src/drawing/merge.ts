import { groupBy } from '../collections.js';
import type { DroppedNote, Revision } from './changes.js';
import { claimedPath, type Drawing } from './drawing.js';
import { readLine } from './line.js';
import { Sketch } from './sketch.js';
import type { Stroke } from './stroke.js';

/** What tells a line from its siblings, however its note reads. */
function keyOf({ drawn, head }: Stroke): string {
  return drawn?.entry ? drawn.path : `\0${head}`;
}

function wordsOf(text: string): string {
  return readLine(text, 0).body.trim();
}

/** Our lines, then those of theirs that say something else. */
function union(ours: readonly string[], theirs: readonly string[]): string[] {
  const known = new Set(['', ...ours.map(wordsOf)]);
  return [...ours, ...theirs.filter((text) => !known.has(wordsOf(text)))];
}

/** The text that holds the other, or else both. */
function both(ours: string, theirs: string): string {
  if (ours.includes(theirs.trim())) return ours;
  return theirs.includes(ours.trim()) ? theirs : `${ours.trimEnd()}  ${theirs.trim()}`;
}

function mergeInto(sketch: Sketch, ours: Stroke, theirs: Stroke, dropped: DroppedNote[]): void {
  if (theirs.head.includes(ours.head)) ours.head = theirs.head;
  else if (ours.drawn && !ours.head.includes(theirs.head))
    dropped.push({ path: claimedPath(ours.drawn), note: theirs.head });
  ours.tail = both(ours.tail, theirs.tail);
  ours.above = union(ours.above, theirs.above);
  ours.continuation = union(ours.continuation, theirs.continuation);

  const unmatched = groupBy(ours.children.toReversed(), keyOf);
  let onlyTheirs: Stroke[] = [];
  for (const child of theirs.children) {
    const match = unmatched.get(keyOf(child))?.pop();
    if (!match) {
      onlyTheirs.push(child);
      continue;
    }
    for (const stroke of onlyTheirs) sketch.insert(stroke, ours, match);
    onlyTheirs = [];
    mergeInto(sketch, match, child, dropped);
  }
  for (const stroke of onlyTheirs) sketch.insert(stroke, ours);
}

/** Both sides of a conflict as one drawing, in our style: every entry of either, and every note. */
export function mergeDrawings(ours: Drawing, theirs: Drawing): Revision {
  const [sketch, other] = [new Sketch(ours), new Sketch(theirs)];
  const dropped: DroppedNote[] = [];
  mergeInto(sketch, sketch.top, other.top, dropped);
  sketch.below = union(sketch.below, other.below);
  return { lines: sketch.finish(), changes: [], dropped };
}
