import { lazy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { baseName } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { unlessRefused } from '../base/problem.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { isAlike } from '../evidence/contents.js';
import { entriesBelow, findEntry } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import { movesOf } from '../evidence/moves.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import { type Plan, withBlocks } from './plan.js';

/** Comparing a deleted file with more untracked ones than this would be slow. */
const MOST_COMPARED = 200;

/** The untracked file that a staged deletion of `path` has most likely become. */
function untrackedTwin(
  path: string,
  { history, disk }: WorkingCopy,
  untracked: readonly Entry[],
): Entry | undefined {
  const commit = history.departure(path, 'quick');
  if (commit?.id !== '' || commit.parent === undefined || findEntry(disk, path)?.kind === 'file')
    return undefined;
  const { parent } = commit;
  const contentOf = memoize((entry: Entry) =>
    unlessRefused(() => disk.read(entry, limits.configBytes)),
  );
  for (const [from] of movesOf(commit, path).slice(0, 10)) {
    const old = history.read(parent, from);
    const named = untracked.filter(({ name }) => name === baseName(from));
    const twin = [...named, ...untracked]
      .slice(0, MOST_COMPARED)
      .find((entry) => entry.path !== from && isAlike(old, contentOf(entry), 0.5));
    if (twin) return twin;
  }
  return undefined;
}

/** Leaves each block in which a person's line would go only because the new name of its file is not staged yet. */
export function withoutHalfStaged(plan: Plan, workingCopy: WorkingCopy): Plan {
  const untracked = lazy(() =>
    entriesBelow(workingCopy.untracked(), '').filter(({ kind }) => kind === 'file'),
  );
  const problems = [...plan.problems];
  function isSettled({ place, changes }: StaleBlock): boolean {
    for (const { path, evidence } of changes) {
      const isStaged = evidence?.reason === 'deleted' && evidence.commit === undefined;
      const twin =
        isStaged &&
        untracked().length > 0 &&
        untrackedTwin(path.replace(/\/$/, ''), workingCopy, untracked());
      if (!twin) continue;
      const message = `Left this tree as it is: ${quoted(path)} seems to have moved to ${quoted(twin.path)}, which is untracked. Run \`git add\` on it, then update again.`;
      problems.push({ severity: 'warning', message, place });
      return false;
    }
    return true;
  }
  const edits = plan.edits.flatMap((edit) => withBlocks(edit, isSettled) ?? []);
  return { ...plan, edits, problems, leftStale: problems.length > plan.problems.length };
}
