import { hasErrors, UserError } from '../../base/problem.js';
import { writePlan } from '../../update/deliver.js';
import type { Job, Outcome } from '../job/job.js';
import { planCheckout, planCommit } from '../planning/planning.js';

export async function write(job: Job): Promise<Outcome> {
  const { checkout, local, root, event } = job;
  if (!checkout && !local.disk.list('')?.length) {
    throw new UserError(
      'The workspace is empty, so there is no file to write. Run actions/checkout before this step.',
    );
  }
  // An archive lacks submodules and `export-ignore` paths, so without git the tree comes from the API.
  const planned = await (checkout ? planCheckout(job, checkout) : planCommit(job, event.commit));
  const plan = writePlan({ root, disk: local.disk }, planned.plan);
  const delivered = !hasErrors(plan.problems);
  return {
    plan,
    delivered,
    sentences:
      delivered && plan.edits.length > 0
        ? ['The files are updated in the workspace; nothing is committed.']
        : [],
  };
}
