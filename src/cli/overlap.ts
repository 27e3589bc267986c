import { namesFilesIn } from '../edits/files.js';
import type { Plan } from '../edits/plan.js';
import type { Tag } from '../options/tags.js';
import type { Workplace } from '../workplace.js';
import { showsNothingUntracked, untrackedWarnings } from './untracked.js';

/**
 * Plans as the library does, and adds the warnings about untracked files. Git makes its two
 * listings on another core meanwhile, and each is awaited only when the next step needs it.
 */
export async function planBesideGit(
  { workingCopy, choice }: Workplace,
  tags: readonly Tag[],
): Promise<Plan> {
  const search = new AbortController();
  const index = workingCopy.preload('index');
  const untracked = workingCopy.preload('untracked', search.signal);
  const [{ scanFiles }, { planEdits }] = await Promise.all([
    import('../edits/scan.js'),
    import('../edits/plan.js'),
  ]);

  const isOnDisk = namesFilesIn(workingCopy.disk, choice);
  if (!isOnDisk) await Promise.all([index, untracked]);
  const scan = scanFiles(
    isOnDisk ? { documents: workingCopy.disk, paths: () => [] } : workingCopy,
    choice,
  );
  await index;
  const plan = planEdits(workingCopy, scan, tags);

  if (isOnDisk && showsNothingUntracked(plan, workingCopy)) {
    search.abort();
    return plan;
  }
  await untracked;
  return {
    ...plan,
    problems: [...plan.problems, ...untrackedWarnings(plan, workingCopy.untracked())],
  };
}
