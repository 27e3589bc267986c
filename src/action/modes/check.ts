import { hasErrors, messageOf, UserError } from '../../base/problem.js';
import { UNFETCHED } from '../../repository/git-objects.js';
import { NO_HISTORY } from '../../repository/history.js';
import type { Edit, Plan } from '../../update/plan.js';
import { failsCheck } from '../../update/report.js';
import type { PullHead } from '../github/api.js';
import { checkedOutCommit } from '../job/checkout.js';
import type { Job, Outcome } from '../job/job.js';
import { baseOf, planAgainstBase, withoutOldWarnings } from '../planning/blame.js';
import { planCheckout, planCommit, type Planned } from '../planning/planning.js';
import { answersComments } from '../planning/workflows.js';
import { howToFix, mergeIsStale } from '../report/advice.js';
import { keepComment } from '../report/comment.js';
import { statusHeading } from '../report/headings.js';
import { annotate, bestEffort } from '../report/log.js';

async function planChecked(job: Job): Promise<Planned> {
  const { checkout, event } = job;
  const checkedOut = checkedOutCommit(checkout?.git);
  // On `pull_request_target`, the workspace holds the default branch, so the pull request's head is
  // read instead.
  const head = event.name === 'pull_request_target' ? event.pull?.commit : undefined;
  const commit = head ?? checkedOut ?? event.commit;
  // The pull request's own branch may be older than the repository's first tree, so finding none
  // there is no error.
  const how = {
    noBlocks: commit === event.pull?.commit ? 'warning' : 'error',
    isCheck: true,
  } as const;
  if (!checkout || commit !== (checkedOut ?? commit)) return planCommit(job, commit, how);
  const planned = await planCheckout(job, checkout, how);
  // A sparse checkout lacks the contents of some files. With `persist-credentials: false` git
  // cannot fetch them, but the API can.
  const isPartial =
    planned.plan.problems.some(({ message }) => message === UNFETCHED) && job.inputs.token !== '';
  return isPartial ? planCommit(job, commit, how) : planned;
}

/** The faults that count against this run, and the plan of the base if one was compared with. */
async function judge(job: Job, planned: Planned): Promise<{ brought: Plan; before?: Planned }> {
  const { plan, commit } = planned;
  const { pull, before } = job.event;
  if (!job.inputs.blamesChange)
    return { brought: await withoutOldWarnings(job, planned, failsCheck) };
  if (plan.edits.length + plan.deadMentions.length + plan.problems.length === 0)
    return { brought: plan };
  try {
    const base = await baseOf(job, commit, pull?.base ?? before);
    if (base !== undefined) return await planAgainstBase(job, planned, base);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `The base could not be read, so old faults count against this change too. ${messageOf(error)}`;
    annotate({ severity: 'warning', message });
  }
  return { brought: plan };
}

/** Whether the pull request's own branch needs no edit, although its trial merge does. */
async function isHeadFresh(job: Job, pull: PullHead, merge: Planned): Promise<boolean> {
  if (merge.commit === pull.commit || job.inputs.token === '') return false;
  // History is needed only to find stale mentions. Whether a tree is stale does not depend on it.
  const history = { ...NO_HISTORY, nearby: merge.history.nearby ?? merge.history };
  const head = await bestEffort(
    () => planCommit(job, pull.commit, { beside: merge, history }),
    'log',
  );
  return head?.plan.edits.length === 0 && !hasErrors(head.plan.problems);
}

async function adviceOn(
  job: Job,
  edits: readonly Edit[],
  planned: Planned,
  base = planned,
): Promise<string> {
  const { pull, forge } = job.event;
  if (pull && (await isHeadFresh(job, pull, planned))) return mergeIsStale(pull);
  const canCommit = pull && !pull.isFork && forge.noCommits === undefined;
  // A comment runs the workflows of the default branch, not those that the pull request adds.
  const listens = canCommit && (await bestEffort(() => answersComments(job, base), 'log'));
  return howToFix(job, edits, listens);
}

export async function check(job: Job): Promise<Outcome> {
  const { inputs, event } = job;
  const { pull } = event;
  const planned = await planChecked(job);
  const { brought, before } = await judge(job, planned);
  const { edits, deadMentions } = brought;
  const passes = inputs.failOn === 'never';
  // `auto` also checks a tag, and a push on Gitea. There it is too late to stop the change.
  const failsOnBroken = !passes && (inputs.mode === 'check' || event.isBeforeMerge);
  const outcome = {
    plan: { ...brought, edits: planned.plan.edits },
    reported: edits,
    passes,
    failsOnBroken,
  };
  if (hasErrors(brought.problems)) return { ...outcome, sentences: [] };

  const sentences = edits.length > 0 ? [await adviceOn(job, edits, planned, before)] : [];
  const heading = statusHeading(brought, edits);
  if (pull?.isOpen)
    await keepComment(job, pull, { heading, sentences, edits, deadMentions }, pull.commit);
  return { ...outcome, sentences };
}
