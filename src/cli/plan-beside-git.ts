import { namesFilesIn } from '../edits/files.js';
import type { Plan } from '../edits/plan.js';
import type { Tag } from '../options/tags.js';
import type { Workplace } from '../workplace.js';
import { showsNothingUntracked, untrackedWarnings } from './untracked.js';

/** Plans while git makes its two listings on another core, and warns of untracked files. */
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

  async function withWarnings(plan: Plan): Promise<Plan> {
    await untracked;
    const stale = plan.edits.flatMap(({ blocks }) => blocks);
    return {
      ...plan,
      problems: [...plan.problems, ...untrackedWarnings(plan, stale, workingCopy.untracked())],
    };
  }

  if (!namesFilesIn(workingCopy.disk, choice)) {
    await Promise.all([index, untracked]);
    return withWarnings(planEdits(workingCopy, scanFiles(workingCopy, choice), tags));
  }

  // Files that are named outright need no listing to be found, so they are parsed meanwhile.
  const scan = scanFiles({ documents: workingCopy.disk, paths: () => [] }, choice);
  await index;
  const plan = planEdits(workingCopy, scan, tags);
  if (!showsNothingUntracked(plan, workingCopy)) return withWarnings(plan);
  search.abort();
  return plan;
}
