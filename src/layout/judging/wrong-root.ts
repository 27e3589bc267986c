import { parentOf } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { Fates } from '../following/follow.js';
import type { Verdicts } from './judge.js';
import { claimedPath, type Item, type Layout } from '../layout.js';

// A layout that is read against the wrong folder must not be mended into nothing.

function isOverHalf(part: readonly Item[], whole: readonly Item[]): boolean {
  return part.length * 2 > whole.length;
}

/** What history shows to have been where it is drawn speaks for the root, however much of it is gone. */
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
  // Under any wrong PATH, the names at the top turn up in some other folder.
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
