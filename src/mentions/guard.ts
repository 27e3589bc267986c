import { firstIndexWhere } from '../base/collections.js';
import { ignoringUserError } from '../base/problem.js';
import { applySplices, type Splice } from '../base/splice.js';
import { type Stretch, stretchAt } from '../base/stretch.js';
import { indexPage, type PageIndex } from '../markdown/page-index.js';

// After its edits, a page must render as before but for the paths, and each of its links must still work.

/** How often a page is read back in search of the edits that spoil it. Those that are untried by then are left out. */
const MOST_READS = 30;

/** Makes a function that gives an offset as if each of `edited` were one character long. */
function masker(edited: readonly Stretch[]): (offset: number) => number {
  const shrunk = [0];
  for (const { start, end } of edited) shrunk.push((shrunk.at(-1) ?? 0) + end - start - 1);
  return (offset) => {
    const passed = firstIndexWhere(0, edited.length, (at) => (edited[at]?.end ?? 0) > offset);
    return Math.min(offset, edited[passed]?.start ?? offset) - (shrunk[passed] ?? 0);
  };
}

/** The nodes, links and comments of a page with their places, whatever the lengths of its `edited` stretches. */
function shapeOf(
  { nodes, links, labels, comments }: PageIndex,
  edited: readonly Stretch[],
): string {
  const masked = masker(edited);
  // A site expands an include before it reads Markdown, so `__init__.py` in one is not bold.
  const counts = ({ node, start }: PageIndex['nodes'][number]): boolean =>
    node.type !== 'text' && stretchAt(links, start)?.syntax !== 'include';
  // A label is known by the first one that reads the same, so each reference must keep its definition.
  const firstLabels = new Map(
    labels.toReversed().map(({ identifier, start }) => [identifier, `label at ${masked(start)}`]),
  );
  const parts = [
    ...nodes.filter(counts).map(({ node, start, end }) => ({ what: node.type, start, end })),
    ...links.map(({ syntax, start, end }) => ({ what: syntax, start, end })),
    ...labels.map(({ identifier, start, end }) => ({
      what: firstLabels.get(identifier),
      start,
      end,
    })),
    ...comments.map(({ start, end }) => ({ what: 'comment', start, end })),
  ];
  return parts
    .map(({ what, start, end }) => `${what ?? ''} ${masked(start)} ${masked(end)}`)
    .join();
}

function stretchesAfter(splices: readonly Splice[]): Stretch[] {
  let shift = 0;
  return splices.map(({ start, end, text }) => {
    const stretch = { start: start + shift, end: start + shift + text.length };
    shift += text.length - (end - start);
    return stretch;
  });
}

/** Those of `edits` that do the page no harm. `isLinked` knows which of its anchors links use. */
export function harmlessEdits<E extends { splices: readonly Splice[] }>(
  page: string,
  before: PageIndex,
  edits: readonly E[],
  isLinked: (anchor: string) => boolean,
): Set<E> {
  const accepted = new Set<E>();
  let reads = 0;

  function isHarmless(tried: readonly E[]): boolean {
    const splices = [...accepted, ...tried]
      .flatMap((edit) => edit.splices)
      .sort((a, b) => a.start - b.start);
    const after = ignoringUserError(() => indexPage(page, applySplices(before.text, splices)));
    return (
      after !== undefined &&
      shapeOf(after, stretchesAfter(splices)) === shapeOf(before, splices) &&
      [...before.anchors()].every((anchor) => after.anchors().has(anchor) || !isLinked(anchor))
    );
  }

  function tryOut(group: readonly E[]): void {
    if (group.length === 0 || ++reads > MOST_READS) return;
    if (isHarmless(group)) for (const edit of group) accepted.add(edit);
    else if (group.length > 1) {
      tryOut(group.slice(0, group.length >> 1));
      tryOut(group.slice(group.length >> 1));
    }
  }

  tryOut(edits);
  return accepted;
}
