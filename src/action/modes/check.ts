import { hasErrors } from '../../base/problem.js';
import { UNFETCHED } from '../../repository/git-objects.js';
import type { Plan } from '../../update/plan.js';
import { howToFix, mergeIsStale } from '../advice.js';
import { keepComment, STALE_HEADING } from '../comment.js';
import type { PullHead } from '../github/api.js';
import { checkedOutCommit, type Job, type Outcome } from '../job.js';
import { bestEffort } from '../log.js';
import { planCheckout, planCommit } from '../planning.js';

/** The plan, and the commit that it is about. */
async function planChecked(job: Job): Promise<{ plan: Plan; commit: string | undefined }> {
  const { checkout, event } = job;
  const checkedOut = checkedOutCommit(job);
  // This event checks out the default branch, which says nothing of the pull request.
  const head =
    event.name === 'pull_request_target' && event.pull?.commit !== checkedOut
      ? event.pull?.commit
      : undefined;
  if (!checkout || head !== undefined) return planCommit(job, head ?? event.commit, 'error');
  const plan = await planCheckout(job, checkout, 'error', true);
  // Without persisted credentials git cannot fetch what a sparse checkout left out, but the API can.
  const isPartial =
    plan.problems.some(({ message }) => message === UNFETCHED) && job.inputs.token !== '';
  return isPartial
    ? planCommit(job, checkedOut ?? event.commit, 'error')
    : { plan, commit: checkedOut };
}

async function isHeadFresh(job: Job, pull: PullHead): Promise<boolean> {
  const head =
    job.inputs.token === ''
      ? undefined
      : await bestEffort(() => planCommit(job, pull.commit, 'error'), 'log');
  return head?.plan.edits.length === 0 && !hasErrors(head.plan.problems);
}

export async function check(job: Job): Promise<Outcome> {
  const { pull } = job.event;
  const { plan, commit } = await planChecked(job);
  const { edits } = plan;
  if (hasErrors(plan.problems)) return { plan, sentences: [] };
  const onlyInMerge =
    pull && edits.length > 0 && commit !== pull.commit && (await isHeadFresh(job, pull));
  const sentences =
    edits.length === 0 ? [] : [onlyInMerge ? mergeIsStale(pull) : howToFix(edits, pull)];
  if (pull?.isOpen)
    await keepComment(
      job,
      pull.number,
      edits.length > 0 ? { heading: STALE_HEADING, sentences, edits } : undefined,
    );
  return { plan, sentences };
}
