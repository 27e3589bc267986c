import { compareCodeUnits, firstIndexWhere } from '../../base/collections.js';
import { compareNames } from '../../select/sort.js';
import { isEllipsis } from '../reading/names.js';

/** The properties of a line that decide its position among its siblings. */
export interface Sibling {
  name: string;
  isFolder: boolean;
  isLabel?: boolean;
}

type Order = (a: Sibling, b: Sibling) => number;

const byLowerCase: Order = (a, b) => compareNames(a.name, b.name);
const byBytes: Order = (a, b) => compareCodeUnits(a.name, b.name);
const foldersFirst: Order = (a, b) => Number(b.isFolder) - Number(a.isFolder);
const filesFirst: Order = (a, b) => foldersFirst(b, a);

/** The sort orders that authors use. The first one that fits the existing lines is applied. */
const ORDERS: Order[] = [
  ...[byLowerCase, byBytes].flatMap((byName): Order[] => [
    (a, b) => foldersFirst(a, b) || byName(a, b),
    byName,
    (a, b) => filesFirst(a, b) || byName(a, b),
  ]),
];

/**
 * Says before which of a folder's lines a new one goes: in the author's order if there is one,
 * else at the end, though never after a closing `...`.
 */
export function placementAmong<T>(
  lines: readonly T[],
  describe: (line: T) => Sibling,
): (line: T) => T | undefined {
  const all = lines.map((line) => ({ line, ...describe(line) }));
  const named = all.filter(({ name }) => !isEllipsis(name));
  const isMixed = new Set(named.map(({ isFolder }) => isFolder)).size > 1;
  const order = [...ORDERS, ...(isMixed ? [foldersFirst, filesFirst] : [])].find((compare) =>
    named.every((one, at) => at === 0 || compare(named[at - 1] as Sibling, one) <= 0),
  );
  const ellipsis = all.at(-1) === named.at(-1) ? undefined : lines.at(-1);
  const entries = named.filter(({ isLabel }) => !isLabel);
  if (!order) return () => ellipsis;
  return (line) => {
    const added = describe(line);
    return (
      entries[firstIndexWhere(0, entries.length, (at) => order(added, entries[at] as Sibling) < 0)]
        ?.line ?? ellipsis
    );
  };
}
