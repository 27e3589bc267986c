import { lazy } from '../base/collections.js';
import { DEFAULTS } from '../base/options.js';
import { applyTags, type Tag } from '../options/tags.js';
import type { Repository } from '../repository/source.js';
import { halfStagedWarnings } from '../update/half-staged.js';
import type { Invocation } from '../update/invocation.js';
import { beginPlan } from '../update/plan.js';
import { scanFiles } from '../update/scan.js';
import type { Plan } from '../update/types.js';
import { deletedWarnings, isShallow } from './deleted.js';
import { untrackedWarnings } from './untracked.js';

interface Request {
  tags: readonly Tag[];
  isStaged: boolean;
  /** The REF of `--base`. */
  base?: string;
  isVerbose: boolean;
}

/** Plans while git makes its listings on another core, and warns where the disk and the index differ. */
export async function planBesideGit(
  { workingCopy, choice }: Invocation,
  { tags, isStaged, base, isVerbose }: Request,
): Promise<Plan> {
  let deleted: Promise<void> | undefined;
  let history: Promise<void> | undefined;
  // Reading all of history takes git longest, so it starts as soon as it is known to be needed.
  if (base === undefined && applyTags(DEFAULTS, tags).mentions !== 'off')
    history = workingCopy.history.preload?.();
  await Promise.all([workingCopy.preload('index'), workingCopy.preload('untracked')]);
  const repository: Repository = {
    ...(isStaged ? workingCopy.staged() : workingCopy),
    expectTree(options) {
      if (!isShallow(options)) deleted ??= workingCopy.preload('deleted');
    },
    expectMentions() {
      history ??= workingCopy.history.preload?.();
    },
  };
  const comparison =
    base === undefined
      ? undefined
      : (await import('../update/since-base.js')).compareWithBase(
          workingCopy,
          repository,
          base,
          isStaged,
        );
  const finish = beginPlan(repository, choice, tags, {
    focus: comparison?.focus,
    listsUnresolved: isVerbose,
  });
  await history;
  const whole = finish();
  await deleted;
  const plan = comparison?.lessBase(whole, choice, tags) ?? whole;
  const stale = plan.edits.flatMap(({ blocks }) => blocks);
  const files = lazy(() => scanFiles(repository, choice, []));
  const isWritten = (name: string): boolean => files().some(({ text }) => text.includes(name));
  return {
    ...plan,
    problems: [
      ...plan.problems,
      ...untrackedWarnings(plan, stale, workingCopy.untracked()),
      ...halfStagedWarnings(plan, workingCopy),
      ...deletedWarnings(plan.selections, workingCopy, isWritten),
    ],
  };
}
