import { compareCodeUnits, firstIndexWhere } from '../../base/collections.js';
import { compareNames } from '../../select/sort.js';
import { ornamentsOf } from './line.js';
import { isEllipsis, undress } from '../names.js';
import type { Stroke } from './editable-line.js';

type Order = (a: Stroke, b: Stroke) => number;

function nameOf({ head }: Stroke): string {
  return undress(head.slice(ornamentsOf(head).icon.length)).path;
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
export function placementIn(parent: Stroke): (stroke: Stroke) => Stroke | undefined {
  const live = parent.children.filter(({ erased }) => !erased);
  const named = live.filter(({ head }) => !isEllipsis(head));
  const order = ORDERS.find((compare) =>
    named.every((stroke, at) => at === 0 || compare(named[at - 1] as Stroke, stroke) <= 0),
  );
  const ellipsis = live.at(-1) === named.at(-1) ? undefined : live.at(-1);
  const entries = named.filter(({ drawn }) => !drawn?.isLabel);
  if (!order) return () => ellipsis;
  return (stroke) =>
    entries[firstIndexWhere(0, entries.length, (at) => order(stroke, entries[at] as Stroke) < 0)] ??
    ellipsis;
}
