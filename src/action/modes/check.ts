import { hasErrors, messageOf, UserError } from '../../base/problem.js';
import { UNFETCHED } from '../../repository/git-objects.js';
import { NO_HISTORY } from '../../repository/history.js';
import { howToFix, mergeIsStale } from '../report/advice.js';
import { type Blame, blame } from '../planning/blame.js';
import { checkedOutCommit, parentsOf } from '../job/checkout.js';
import { keepComment, staleHeading } from '../report/comment.js';
import type { PullHead } from '../github/api.js';
import type { Job, Outcome } from '../job/job.js';
import { annotate, bestEffort } from '../report/log.js';
import { planCheckout, planCommit, type Planned } from '../planning/planning.js';

async function planChecked(job: Job): Promise<Planned> {
  const { checkout, event } = job;
  const checkedOut = checkedOutCommit(checkout?.git);
  // This event checks out the default branch, which says nothing of the pull request.
  const head = event.name === 'pull_request_target' ? event.pull?.commit : undefined;
  const commit = head ?? checkedOut ?? event.commit;
  // A head may be older than the first block.
  const how = {
    noBlocks: commit === event.pull?.commit ? 'warning' : 'error',
    isCheck: true,
  } as const;
  if (!checkout || commit !== (checkedOut ?? commit)) return planCommit(job, commit, how);
  const planned = await planCheckout(job, checkout, how);
  // Without persisted credentials git cannot fetch what a sparse checkout left out, but the API can.
  const isPartial =
    planned.plan.problems.some(({ message }) => message === UNFETCHED) && job.inputs.token !== '';
  return isPartial ? planCommit(job, commit, how) : planned;
}

/** The commit that `commit` adds the event's changes to; nothing if the event brings none. */
async function baseOf(job: Job, commit: string): Promise<string | undefined> {
  const { pull, before, commit: merge } = job.event;
  if (!pull) return before;
  if (pull.mergeBase !== undefined) return pull.mergeBase;
  const { api, github } = await job.connect();
  if (commit === pull.commit || commit !== merge)
    return (await api.compare(github, pull.base, pull.commit))?.mergeBase;
  return parentsOf(job.local.git, commit)[0] ?? (await api.readCommit(github, commit)).parents[0];
}

/** What the event's changes bring in; nothing if all counts. */
async function introduced(job: Job, planned: Planned): Promise<Blame | undefined> {
  const { plan, commit } = planned;
  const isClean = plan.edits.length === 0 && !hasErrors(plan.problems);
  if (isClean || !job.inputs.blamesChange) return undefined;
  try {
    const base = await baseOf(job, commit);
    return base === undefined
      ? undefined
      : blame(plan, (await planCommit(job, base, { beside: planned })).plan);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `The base could not be read, so every stale tree counts. ${messageOf(error)}`;
    annotate({ severity: 'warning', message });
    return undefined;
  }
}

async function isHeadFresh(job: Job, pull: PullHead, merge: Planned): Promise<boolean> {
  // A tree's verdict needs no history, and a mention's does.
  const history = { ...NO_HISTORY, nearby: merge.history.nearby ?? merge.history };
  const head =
    job.inputs.token === ''
      ? undefined
      : await bestEffort(
          () => planCommit(job, pull.commit, { beside: { ...merge, history } }),
          'log',
        );
  return head?.plan.edits.length === 0 && !hasErrors(head.plan.problems);
}

export async function check(job: Job): Promise<Outcome> {
  const { pull } = job.event;
  const planned = await planChecked(job);
  const blamed = await introduced(job, planned);
  const { edits, problems } = blamed ?? planned.plan;
  const outcome = {
    plan: { ...planned.plan, problems },
    told: edits,
    passes: job.inputs.failOn === 'never',
  };
  if (hasErrors(problems)) return { ...outcome, sentences: [] };

  const onlyInMerge =
    pull &&
    edits.length > 0 &&
    planned.commit !== pull.commit &&
    (await isHeadFresh(job, pull, planned));
  const sentences =
    edits.length === 0 ? [] : [onlyInMerge ? mergeIsStale(pull) : howToFix(job, edits)];
  const inherits = blamed?.inherits;
  if (inherits) {
    const message =
      'The base already has stale or broken trees. They do not count against this change, though an update here mends the stale ones too.';
    annotate({ severity: 'notice', message });
    sentences.push(message);
  }
  const comment = edits.length > 0 ? { heading: staleHeading(edits), sentences, edits } : undefined;
  if (pull?.isOpen) await keepComment(job, pull, comment, pull.commit);
  return {
    ...outcome,
    sentences,
    heading: inherits && edits.length === 0 ? 'This change makes no tree stale' : undefined,
  };
}
