import type { Plan } from '../update/plan.js';
import type { Tag } from '../options/tags.js';
import type { Workplace } from '../update/invocation.js';
import { showsNothingUntracked, untrackedWarnings } from './untracked.js';

/** Plans while git makes its two listings on another core, and warns of untracked files. */
export async function planBesideGit(
  { workingCopy, choice }: Workplace,
  tags: readonly Tag[],
): Promise<Plan> {
  const search = new AbortController();
  const index = workingCopy.preload('index');
  const untracked = workingCopy.preload('untracked', search.signal);
  const { planEdits } = await import('../update/plan.js');
  // Named files need no search to be found, so it goes on while they are planned.
  const isNamed = choice.patterns.length > 0;
  await Promise.all(isNamed ? [index] : [index, untracked]);
  const plan = planEdits(workingCopy, choice, tags);
  if (isNamed && showsNothingUntracked(plan, workingCopy)) {
    search.abort();
    return plan;
  }

  await untracked;
  const stale = plan.edits.flatMap(({ blocks }) => blocks);
  const warnings = untrackedWarnings(plan, stale, workingCopy.untracked());
  return { ...plan, problems: [...plan.problems, ...warnings] };
}
