import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import type { Renames } from '../repository/renames.js';
import type { Destination } from './follow.js';
import type { Verdicts } from './judge.js';
import { claimedPath, type Item, type Layout } from './layout.js';

// A drawing that is read against the wrong folder must not be mended into nothing.

interface Evidence extends Verdicts {
  destinations: ReadonlyMap<Item, Destination>;
  /** History shows that the entry was once where it is drawn. */
  wasHere: (item: Item) => boolean;
}

function isOverHalf(part: readonly Item[], whole: readonly Item[]): boolean {
  return part.length * 2 > whole.length;
}

/** Most entries are nowhere. A folder that was deleted counts once, however much was drawn in it. */
function isMostlyGone({ found, missing, destinations, wasHere }: Evidence): boolean {
  const inDeletedFolder = new Set(missing.filter(wasHere).flatMap(({ children }) => children));
  const counted = missing.filter((item) => destinations.has(item) || !inDeletedFolder.has(item));
  const gone = counted.filter((item) => !destinations.has(item));
  return isOverHalf(gone, [...found, ...counted]);
}

/** Most entries are somewhere else, going by their base names alone, as under any wrong PATH. */
function isMostlyElsewhere(
  { found, missing, destinations, wasHere }: Evidence,
  root: string,
): boolean {
  const all = [...found, ...missing];
  const unproven = missing.filter(
    (item) => (destinations.get(item)?.evidence ?? 'name') === 'name',
  );
  const isAtTop = ({ folder }: Item): boolean => folder === root;
  return (
    isOverHalf(missing, all) &&
    isOverHalf(unproven.filter(isAtTop), all.filter(isAtTop)) &&
    !unproven.every(wasHere)
  );
}

export function refuseWrongRoot(
  { root }: Layout,
  { found, missing }: Verdicts,
  destinations: ReadonlyMap<Item, Destination>,
  renames: () => Renames,
): void {
  const wasHere = ({ path }: Item): boolean => renames().departures.has(path);
  const evidence = { found, missing, destinations, wasHere };
  if (!isMostlyGone(evidence) && !isMostlyElsewhere(evidence, root.path)) return;
  const examples = missing.slice(0, 3).map((item) => quoted(claimedPath(item)));
  throw new UserError(
    `${missing.length} of the ${found.length + missing.length} entries in this drawing are missing from ${quoted(root.path || '.')}, such as ${examples.join(', ')}. The marker's PATH is probably wrong: name the folder that the drawing shows. If they are really gone, delete their lines.`,
  );
}
