import { append, groupBy } from '../../base/collections.js';
import type { DroppedNote } from '../changes.js';
import { claimedPath, labelLineOf, type Layout } from '../layout.js';
import { isEllipsis, looksLikePath, namesMore } from '../reading/names.js';
import { isStartOf } from '../editing/spelling.js';
import { type EditableLine, EditableLines } from './editable-lines.js';
import { isSpacerText, readLine } from './line.js';

// Merges two versions of a drawing, or two lines for one entry, without losing text from either.

/** The texts of these lines without their bars. Blank lines are ignored. */
function textsOf(lines: readonly string[]): Set<string> {
  return new Set(
    lines.filter((text) => !isSpacerText(text)).map((text) => readLine(text, 0).body.trim()),
  );
}

/** The lines whose text is not in `known`. */
function unknownLines(lines: readonly string[], known: ReadonlySet<string>): string[] {
  return lines.filter((text) => !isSpacerText(text) && !known.has(readLine(text, 0).body.trim()));
}

function union(ours: readonly string[], theirs: readonly string[]): string[] {
  return [...ours, ...unknownLines(theirs, textsOf(ours))];
}

/** Appends the note of `other` to that of `line`, unless one already starts with the other. */
export function joinNotes(line: EditableLine, other: EditableLine): void {
  const [ours, theirs] = [line.tail.trim(), other.tail.trim()];
  const [model] = [...line.continuation, ...other.continuation].filter(
    (text) => !isSpacerText(text),
  );
  if (isStartOf(theirs, ours) && ours !== theirs) line.tail = other.tail;
  else if (!isStartOf(ours, theirs)) {
    // If a note has several lines, the other note goes on a new line below it.
    if (model === undefined) line.tail = `${line.tail.trimEnd()}  ${theirs}`;
    else
      line.continuation = [
        ...line.continuation,
        model.slice(0, -readLine(model, 0).body.length) + theirs,
      ];
  }
  line.continuation = union(line.continuation, other.continuation);
}

/**
 * Whether a line names further files, as `a.c, a.h` and `01.md .. 09.md` do, and `a.c, the parser`
 * does not.
 */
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

/** Identifies a line among its siblings, regardless of its note. */
function keyOf({ item, head, tail }: EditableLine): string {
  if (namesOtherFiles(head, tail)) return `\0${head}${tail}`;
  return item?.entry ? item.path : `\0${head}`;
}

class Merger {
  readonly dropped: DroppedNote[] = [];

  constructor(private readonly lines: EditableLines) {}

  private mergeLine(ours: EditableLine, theirs: EditableLine): void {
    if (theirs.head.includes(ours.head)) ours.head = theirs.head;
    else if (ours.item && !ours.head.includes(theirs.head))
      this.dropped.push({ path: claimedPath(ours.item), note: theirs.head });
    joinNotes(ours, theirs);
  }

  /**
   * Inserts a line that only their side has. A comment above it that our side has too is kept once,
   * above the first entry of its group.
   */
  private add(
    target: EditableLine,
    parent: EditableLine,
    next: EditableLine | undefined,
    known: ReadonlySet<string>,
  ): void {
    const isShared = unknownLines(target.above, known).length < textsOf(target.above).size;
    const opensGroup =
      next && isShared && unknownLines(target.above, textsOf(next.above)).length === 0;
    if (opensGroup) [target.above, next.above] = [next.above, []];
    else if (isShared) target.above = unknownLines(target.above, known);
    this.lines.insert(target, parent, next);
  }

  mergeChildren(ours: EditableLine, theirs: EditableLine): void {
    const comments = textsOf(ours.children.flatMap(({ above }) => above));
    const unmatched = groupBy(ours.children.toReversed(), keyOf);
    const onlyTheirs: EditableLine[] = [];
    for (const child of theirs.children) {
      const match = unmatched.get(keyOf(child))?.pop();
      if (!match) {
        onlyTheirs.push(child);
        continue;
      }
      for (const target of onlyTheirs.splice(0)) this.add(target, ours, match, comments);
      append(match.above, unknownLines(child.above, comments));
      this.mergeLine(match, child);
      this.mergeChildren(match, child);
    }
    const last = ours.children.at(-1);
    const ellipsis = last && isEllipsis(last.head) ? last : undefined;
    for (const target of onlyTheirs) this.add(target, ours, ellipsis, comments);
  }
}

/** Adds every entry and note of `theirs` to `lines`, which were made from `ours`. */
export function mergeInto(lines: EditableLines, ours: Layout, theirs: Layout): DroppedNote[] {
  const other = new EditableLines(theirs);
  const merger = new Merger(lines);
  merger.mergeChildren(
    lines.lineOf(labelLineOf(theirs) ? undefined : labelLineOf(ours)),
    other.lineOf(undefined),
  );
  lines.below = union(lines.below, other.below);
  return merger.dropped;
}
