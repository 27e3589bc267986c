import { lazy } from '../base/collections.js';
import type { Tag } from '../options/tags.js';
import type { Repository } from '../repository/source.js';
import type { Invocation } from '../update/invocation.js';
import { beginPlan, type Plan } from '../update/plan.js';
import { scanFiles } from '../update/scan.js';
import { deletedWarnings, isShallow } from './deleted.js';
import { untrackedWarnings } from './untracked.js';

/** Plans while git makes its listings on another core, and warns where the disk and the index differ. */
export async function planBesideGit(
  { workingCopy, choice }: Invocation,
  tags: readonly Tag[],
  isStaged: boolean,
): Promise<Plan> {
  await workingCopy.preload('index');
  const isAsked = tags.some(({ flag }) => flag === '--mentions');
  let deleted: Promise<void> | undefined;
  const repository: Repository = {
    ...(isStaged ? workingCopy.staged() : workingCopy),
    expectTree(options) {
      if (!isShallow(options)) deleted ??= workingCopy.preload('deleted');
    },
  };
  await workingCopy.preload('untracked');
  const finish = beginPlan(repository, choice, tags);
  if (isAsked) await workingCopy.history.preload?.();
  const plan = finish();
  await deleted;
  const stale = plan.edits.flatMap(({ blocks }) => blocks);
  const files = lazy(() => scanFiles(repository, choice, []));
  const isWritten = (name: string): boolean => files().some(({ text }) => text.includes(name));
  return {
    ...plan,
    problems: [
      ...plan.problems,
      ...untrackedWarnings(plan, stale, workingCopy.untracked()),
      ...deletedWarnings(plan.selections, workingCopy, isWritten),
    ],
  };
}
