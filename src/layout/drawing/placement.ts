import { compareCodeUnits, firstIndexWhere } from '../../base/collections.js';
import { compareNames } from '../../select/sort.js';
import { isEllipsis, splitName } from '../names.js';
import { prefixesOf } from '../prefixes.js';
import type { EditableLine } from './editable-lines.js';

type Order = (a: EditableLine, b: EditableLine) => number;

function nameOf({ head }: EditableLine): string {
  return splitName(head.slice(prefixesOf(head).icon.length)).path;
}

const byLowerCase: Order = (a, b) => compareNames(nameOf(a), nameOf(b));
const byBytes: Order = (a, b) => compareCodeUnits(nameOf(a), nameOf(b));
const foldersFirst: Order = (a, b) => Number(b.isFolder) - Number(a.isFolder);
const filesFirst: Order = (a, b) => foldersFirst(b, a);

/** The orders that authors keep, the most telling first. */
const ORDERS: Order[] = [
  ...[byLowerCase, byBytes].flatMap((byName): Order[] => [
    (a, b) => foldersFirst(a, b) || byName(a, b),
    byName,
    (a, b) => filesFirst(a, b) || byName(a, b),
  ]),
  foldersFirst,
];

/**
 * Says before which of a folder's entries a new one goes: in the author's order if there is one,
 * else at the end, though never after a closing `...`.
 */
export function placementIn(
  parent: EditableLine,
): (line: EditableLine) => EditableLine | undefined {
  const live = parent.children.filter(({ erased }) => !erased);
  const named = live.filter(({ head }) => !isEllipsis(head));
  const order = ORDERS.find((compare) =>
    named.every((line, at) => at === 0 || compare(named[at - 1] as EditableLine, line) <= 0),
  );
  const ellipsis = live.at(-1) === named.at(-1) ? undefined : live.at(-1);
  const entries = named.filter(({ item }) => !item?.isLabel);
  if (!order) return () => ellipsis;
  return (line) =>
    entries[
      firstIndexWhere(0, entries.length, (at) => order(line, entries[at] as EditableLine) < 0)
    ] ?? ellipsis;
}
