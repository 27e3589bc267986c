import type { Nodes, Root, RootContent } from 'mdast';
import type { Splice } from '../base/splice.js';

interface Range {
  start: number;
  end: number;
}

function rangeOf({ position }: Nodes): Range | undefined {
  const [start, end] = [position?.start.offset, position?.end.offset];
  return start === undefined || end === undefined ? undefined : { start, end };
}

function touching(nodes: readonly RootContent[], { start, end }: Range): RootContent[] {
  return nodes.filter((node) => {
    const range = rangeOf(node);
    return range !== undefined && range.start < end && range.end >= start;
  });
}

function covering(range: Range, nodes: readonly RootContent[]): Range {
  return nodes
    .flatMap((node) => rangeOf(node) ?? [])
    .reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }), {
      start: range.start,
      end: range.end,
    });
}

/** Removes the positions from new nodes, since those do not refer to the file that was read. */
function forgetPositions(node: Nodes): void {
  delete node.position;
  if ('children' in node) node.children.forEach(forgetPositions);
}

/**
 * Applies `splices` to the syntax tree `root`, by copying nodes from `updated`, the parse of the
 * edited text. Only the top-level nodes that a splice touches are replaced, so other plugins'
 * changes elsewhere are kept.
 */
export function replaceNodes(root: Root, updated: Root, splices: readonly Splice[]): void {
  const growth = ({ start, end, text }: Splice): number => text.length - (end - start);
  const shift = (offset: number, isEnd: boolean): number =>
    splices.reduce(
      (sum, splice) =>
        sum + (splice.start < offset || (isEnd && splice.start === offset) ? growth(splice) : 0),
      offset,
    );

  // Two splices can touch one node, such as a list; they are then replaced together.
  const regions: Range[] = [];
  for (const splice of splices) {
    const region = covering(splice, touching(root.children, splice));
    const previous = regions.at(-1);
    if (previous && region.start <= previous.end) previous.end = region.end;
    else regions.push(region);
  }
  for (const region of regions) {
    const old = touching(root.children, region);
    const [first, last] = [old[0], old.at(-1)];
    if (!first || !last) continue;
    const fresh = touching(updated.children, {
      start: shift(region.start, false),
      end: shift(region.end, true),
    }).map((node) => structuredClone(node));
    fresh.forEach(forgetPositions);
    const at = root.children.indexOf(first);
    const after = root.children.slice(root.children.indexOf(last) + 1);
    root.children = root.children.slice(0, at).concat(fresh, after);
  }
}
