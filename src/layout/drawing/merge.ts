import { append, groupBy } from '../../base/collections.js';
import type { DroppedNote, Revision } from '../changes.js';
import { claimedPath, type Drawing, labelLineOf } from '../layout.js';
import { joinNotes, news, union, wordsIn } from './join.js';
import { isEllipsis, looksLikePath, namesMore } from '../names.js';
import { Sketch } from './editor.js';
import type { Stroke } from './editable-line.js';

/** As in `a.c, a.h` or `01.md .. 09.md`, and unlike `a.c, the parser`. */
function namesOtherFiles(head: string, tail: string): boolean {
  return (
    namesMore(head, tail) &&
    tail
      .split(/\s\s/, 1)
      .join()
      .split(/[\s,]+/)
      .some(looksLikePath)
  );
}

/** What tells a line from its siblings, however its note reads. */
function keyOf({ drawn, head, tail }: Stroke): string {
  if (namesOtherFiles(head, tail)) return `\0${head}${tail}`;
  return drawn?.entry ? drawn.path : `\0${head}`;
}

class Merger {
  readonly dropped: DroppedNote[] = [];

  constructor(private readonly sketch: Sketch) {}

  private mergeLine(ours: Stroke, theirs: Stroke): void {
    if (theirs.head.includes(ours.head)) ours.head = theirs.head;
    else if (ours.drawn && !ours.head.includes(theirs.head))
      this.dropped.push({ path: claimedPath(ours.drawn), note: theirs.head });
    joinNotes(ours, theirs);
  }

  /** A comment that both sides have stays single, above the first entry of its group. */
  private add(
    stroke: Stroke,
    parent: Stroke,
    next: Stroke | undefined,
    known: ReadonlySet<string>,
  ): void {
    const isShared = news(stroke.above, known).length < wordsIn(stroke.above).size;
    const opensGroup = next && isShared && news(stroke.above, wordsIn(next.above)).length === 0;
    if (opensGroup) [stroke.above, next.above] = [next.above, []];
    else if (isShared) stroke.above = news(stroke.above, known);
    this.sketch.insert(stroke, parent, next);
  }

  mergeChildren(ours: Stroke, theirs: Stroke): void {
    const comments = wordsIn(ours.children.flatMap(({ above }) => above));
    const unmatched = groupBy(ours.children.toReversed(), keyOf);
    const onlyTheirs: Stroke[] = [];
    for (const child of theirs.children) {
      const match = unmatched.get(keyOf(child))?.pop();
      if (!match) {
        onlyTheirs.push(child);
        continue;
      }
      for (const stroke of onlyTheirs.splice(0)) this.add(stroke, ours, match, comments);
      append(match.above, news(child.above, comments));
      this.mergeLine(match, child);
      this.mergeChildren(match, child);
    }
    const last = ours.children.at(-1);
    const ellipsis = last && isEllipsis(last.head) ? last : undefined;
    for (const stroke of onlyTheirs) this.add(stroke, ours, ellipsis, comments);
  }
}

/** Both sides of a conflict as one drawing: every entry of either, and every note. */
export function mergeDrawings(ours: Drawing, theirs: Drawing): Revision {
  const [ourLabel, theirLabel] = [ours, theirs].map(labelLineOf);
  if (theirLabel && !ourLabel) return mergeDrawings(theirs, ours);
  const [sketch, other] = [new Sketch(ours), new Sketch(theirs)];
  const merger = new Merger(sketch);
  merger.mergeChildren(ourLabel && !theirLabel ? sketch.strokeOf(ourLabel) : sketch.top, other.top);
  sketch.below = union(sketch.below, other.below);
  return { lines: sketch.finish(), changes: [], dropped: merger.dropped };
}
