import { lazy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { baseName } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { type Problem, ignoringUserError } from '../base/problem.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { isAlike } from '../evidence/contents.js';
import { entriesBelow, findEntry } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import { movesOf } from '../evidence/moves.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import { type Plan, withBlocks } from './plan.js';

/** Comparing a deleted file with more untracked ones than this would be slow. */
const MOST_COMPARED = 200;

/**
 * If the deletion of `path` is staged, finds an untracked file with similar content. That happens
 * when a user runs `mv`, and stages only the old name.
 */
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
    ignoringUserError(() => disk.read(entry, limits.configBytes)),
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

/** Makes a function that says to which untracked file a path seems to have moved, if to any. */
function moveDescriber(workingCopy: WorkingCopy): (path: string) => string | undefined {
  const untracked = lazy(() =>
    entriesBelow(workingCopy.untracked(), '').filter(({ kind }) => kind === 'file'),
  );
  return memoize((path) => {
    const twin =
      untracked().length > 0 && untrackedTwin(path.replace(/\/$/, ''), workingCopy, untracked());
    return twin
      ? `${quoted(path)} seems to have moved to ${quoted(twin.path)}, which is untracked. Run \`git add\` on it, then update again.`
      : undefined;
  });
}

/** A warning for each mention that seems broken only because the new name of its file is not staged yet. */
export function halfStagedWarnings({ deadMentions }: Plan, workingCopy: WorkingCopy): Problem[] {
  const describeMove = moveDescriber(workingCopy);
  return deadMentions.flatMap(({ verdict, commit, target, place }): Problem[] => {
    const isStaged = verdict === 'broken' && commit === undefined && !target.includes('#');
    const message = isStaged ? describeMove(target) : undefined;
    return message === undefined ? [] : [{ severity: 'warning', message, place }];
  });
}

/**
 * Returns a function that gives a warning for a block that would lose a line only because the new
 * name of a renamed file is not staged yet.
 */
export function halfStagedFinder(
  workingCopy: WorkingCopy,
): (block: StaleBlock) => Problem | undefined {
  const describeMove = moveDescriber(workingCopy);
  return ({ place, changes }) => {
    for (const { path, evidence } of changes) {
      const isStaged = evidence?.reason === 'deleted' && evidence.commit === undefined;
      const move = isStaged ? describeMove(path) : undefined;
      if (move) return { severity: 'warning', message: `Left this tree as it is: ${move}`, place };
    }
    return undefined;
  };
}

/** Removes from a plan each block that is affected by a half-staged rename, and warns about it. */
export function withoutHalfStaged(plan: Plan, workingCopy: WorkingCopy): Plan {
  const warningFor = halfStagedFinder(workingCopy);
  const problems = [...plan.problems];
  function isSettled(block: StaleBlock): boolean {
    const warning = warningFor(block);
    if (warning) problems.push(warning);
    return !warning;
  }
  const edits = plan.edits.flatMap((edit) => withBlocks(edit, isSettled) ?? []);
  return { ...plan, edits, problems, leftStale: problems.length > plan.problems.length };
}
