import { parentOf } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { Fates } from '../following/follow.js';
import type { Verdicts } from './judge.js';
import { claimedPath, type Item, type Layout } from '../layout.js';

// If a marker's PATH is wrong, nearly every line looks stale. Removing them all would destroy the
// layout.

function isOverHalf(part: readonly Item[], whole: readonly Item[]): boolean {
  return part.length * 2 > whole.length;
}

/**
 * Throws if most entries are missing and unknown to history. Entries that history once had at the
 * drawn path confirm the root, however many were deleted.
 */
export function refuseWrongRoot(
  { root }: Layout,
  { found, missing }: Verdicts,
  { destinations, evidence }: Fates,
): void {
  const all = [...found, ...missing];
  const wasHere = (item: Item | undefined): boolean => {
    const why = item && evidence.get(item);
    return (
      why !== undefined &&
      (why.certainty === 'proven' ||
        ['renamed', 'deleted'].includes(why.reason) ||
        why.commit !== undefined ||
        wasHere(item?.parent))
    );
  };
  const unknown = missing.filter((item) => !wasHere(item));
  const gone = unknown.filter((item) => !destinations.has(item));
  // If the marker names the wrong folder, the top-level names are often found in another one. That
  // must not be taken for a move.
  const notBeside = unknown.filter(
    (item) => parentOf(destinations.get(item)?.entry.path ?? '\0/') !== parentOf(item.path),
  );
  const isAtTop = ({ folder }: Item): boolean => folder === root.path;
  const isMostlyElsewhere =
    isOverHalf(missing, all) && isOverHalf(notBeside.filter(isAtTop), all.filter(isAtTop));
  if (!isOverHalf(gone, all) && !isMostlyElsewhere) return;
  const examples = missing.slice(0, 3).map((item) => quoted(claimedPath(item)));
  throw new UserError(
    `${missing.length} of the ${all.length} entries in this drawing are missing from ${quoted(root.path || '.')}, such as ${examples.join(', ')}. The marker's PATH is probably wrong: name the folder that the drawing shows. If they are really gone, delete their lines.`,
  );
}
