import { hasErrors } from '../../base/problem.js';
import type { Job, Outcome } from '../job.js';
import { bestEffort } from '../log.js';
import { code } from '../message.js';
import { check } from './check.js';
import { commitTo } from './commit.js';
import { propose, retire } from './pr.js';
import { targetBranch } from './target.js';

const DELIVERING_EVENTS = ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch'];

export async function auto(job: Job): Promise<Outcome> {
  const { event } = job;
  if (event.branch === undefined || !DELIVERING_EVENTS.includes(event.name)) return check(job);
  const branch = targetBranch(job);
  const outcome = await commitTo(job, branch, async (planned) => {
    const proposed = await propose(job, branch, planned);
    return (
      proposed && {
        ...proposed,
        sentences: [
          `The branch ${code(branch)} is protected, so the change goes through a pull request.`,
          ...proposed.sentences,
        ],
      }
    );
  });
  if (outcome.pull || outcome.failure !== undefined || hasErrors(outcome.plan?.problems ?? []))
    return outcome;
  // An earlier run may have opened a pull request that is not needed now.
  return {
    ...outcome,
    sentences: [...outcome.sentences, ...((await bestEffort(() => retire(job, branch))) ?? [])],
  };
}
