import type { Renames } from '../repository/renames.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/user-error.js';
import type { Audit } from './judge.js';
import { claimedPath, type Drawing, type Drawn } from './layout.js';
import type { Destination } from './follow.js';

// A drawing that is read against the wrong folder must not be mended into nothing.

interface Evidence extends Audit {
  destinations: ReadonlyMap<Drawn, Destination>;
  /** History shows that the entry was once where it is drawn. */
  wasHere: (drawn: Drawn) => boolean;
}

function isOverHalf(part: readonly Drawn[], whole: readonly Drawn[]): boolean {
  return part.length * 2 > whole.length;
}

/** Most entries are nowhere. A folder that was deleted counts once, however much was drawn in it. */
function isMostlyGone({ found, missing, destinations, wasHere }: Evidence): boolean {
  const inDeletedFolder = new Set(missing.filter(wasHere).flatMap(({ children }) => children));
  const counted = missing.filter((drawn) => destinations.has(drawn) || !inDeletedFolder.has(drawn));
  const gone = counted.filter((drawn) => !destinations.has(drawn));
  return isOverHalf(gone, [...found, ...counted]);
}

/** Most entries are somewhere else, going by their base names alone, as under any wrong PATH. */
function isMostlyElsewhere(
  { found, missing, destinations, wasHere }: Evidence,
  root: string,
): boolean {
  const all = [...found, ...missing];
  const unproven = missing.filter(
    (drawn) => (destinations.get(drawn)?.evidence ?? 'name') === 'name',
  );
  const isAtTop = ({ folder }: Drawn): boolean => folder === root;
  return (
    isOverHalf(missing, all) &&
    isOverHalf(unproven.filter(isAtTop), all.filter(isAtTop)) &&
    !unproven.every(wasHere)
  );
}

export function refuseWrongRoot(
  { root }: Drawing,
  { found, missing }: Audit,
  destinations: ReadonlyMap<Drawn, Destination>,
  renames: () => Renames,
): void {
  const wasHere = ({ path }: Drawn): boolean => renames().departures.has(path);
  const evidence = { found, missing, destinations, wasHere };
  if (!isMostlyGone(evidence) && !isMostlyElsewhere(evidence, root.path)) return;
  const examples = missing.slice(0, 3).map((drawn) => quoted(claimedPath(drawn)));
  throw new UserError(
    `${missing.length} of the ${found.length + missing.length} entries in this drawing are missing from ${quoted(root.path || '.')}, such as ${examples.join(', ')}. The marker's PATH is probably wrong: name the folder that the drawing shows. If they are really gone, delete their lines.`,
  );
}
