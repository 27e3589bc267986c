import { changedSide, joinWarning, type Revision } from '../changes.js';
import { claimedPath, type Item, labelLineOf, type Layout, noteWords } from '../layout.js';
import type { Syntax } from '../syntax.js';

/** Identifies a line on both sides of a conflict: by its path, or else by its text and its parent. */
function keyOf(item: Item): string {
  return item.entry
    ? item.path
    : `${item.parent ? keyOf(item.parent) : ''}\0${item.raw.line.body.trim()}`;
}

function byKey({ all }: Layout): Map<string, Item> {
  return new Map(all.map((item) => [keyOf(item), item]));
}

/**
 * Both sides of a conflict as one layout. With their `base`, a note or a line that one side changed
 * takes that change. Otherwise the result has every entry of either, and every note.
 */
export function mergeLayouts(
  sides: readonly [Layout, Layout],
  base: Layout | undefined,
  syntax: Syntax,
  read: (lines: readonly string[]) => Layout,
): Revision & { warnings: string[] } {
  const [ours, theirs] = sides.map(byKey) as [Map<string, Item>, Map<string, Item>];
  const before = base && byKey(base);
  const warnings = new Set<string>();
  const agreed = sides.map((layout, side) => {
    const editor = syntax.edit(layout);
    const others = side === 0 ? theirs : ours;
    const isDeleted = (item: Item): boolean => {
      const old = !item.isLabel && !others.has(keyOf(item)) && before?.get(keyOf(item));
      return Boolean(old && noteWords(old) === noteWords(item) && item.children.every(isDeleted));
    };
    for (const [path, item] of side === 0 ? ours : theirs) {
      const [other, old] = [others.get(path), before?.get(path)];
      if (isDeleted(item)) editor.remove(item);
      if (!other) continue;
      const winner = changedSide(noteWords(item), noteWords(other), old && noteWords(old));
      const isContained = [item, other].some((one) => noteWords(one) === '');
      if (winner === 1) editor.setNote(item, other);
      else if (
        winner === undefined &&
        !(old && editor.mergeNote?.(item, other, old)) &&
        !isContained
      )
        warnings.add(joinWarning(claimedPath(item)));
    }
    return read(editor.finish());
  });
  // If only one side has a root line, the other is merged into that one.
  const [first, second] = (
    agreed.map(labelLineOf).findIndex(Boolean) === 1 ? agreed.reverse() : agreed
  ) as [Layout, Layout];
  const editor = syntax.edit(first);
  return {
    dropped: editor.merge(second),
    lines: editor.finish(),
    changes: [],
    warnings: [...warnings],
  };
}
