import { hasErrors, UserError } from '../../base/problem.js';
import { NO_HISTORY } from '../../repository/history.js';
import { checksWait, howToFix, mergeIsStale } from '../report/advice.js';
import { checkedOutCommit } from '../job/checkout.js';
import { FRESH_HEADING, keepComment } from '../report/comment.js';
import type { NewCommit, PullHead } from '../github/api.js';
import type { Job, Outcome } from '../job/job.js';
import { bestEffort } from '../report/log.js';
import { code } from '../report/message.js';
import { newCommit } from '../commits/new-commit.js';
import { type CommitPlan, planCheckout, planCommit } from '../planning/planning.js';
import { onTipOf, targetBranch } from './target.js';

/** Moves `branch` on to a commit that was made on its tip, and never forces. Gives nothing if it lost a race. */
export async function land(
  job: Job,
  branch: string,
  { plan, commit: parent }: CommitPlan,
  created: NewCommit,
): Promise<Outcome | undefined> {
  const { api, github } = await job.connect();
  if (!(await api.moveBranch(github, branch, parent, created.id))) return undefined;
  const sentences = [
    `Committed the fresh trees to ${code(branch)} as ${created.id}.`,
    ...checksWait(created, job),
  ];
  return { plan, delivered: true, commit: created.id, sentences };
}

function commitTo(job: Job, branch: string, tip?: string): Promise<Outcome> {
  const deliver = async (planned: CommitPlan): Promise<Outcome | undefined> => {
    const { plan } = planned;
    const { edits } = plan;
    if (hasErrors(plan.problems) || edits.length === 0) return { plan, sentences: [] };
    const tree = await planned.treeWith(edits);
    const created = await newCommit(job, { parent: planned.commit, tree, edits });
    try {
      return await land(job, branch, planned, created);
    } catch (error) {
      if (!(error instanceof (await job.connect()).api.ProtectedBranch)) throw error;
      throw new UserError(
        `${error.message} Use \`mode: pr\` or \`mode: auto\` to open a pull request instead, or pass a \`token\` that may bypass the rule.`,
      );
    }
  };
  return onTipOf(job, branch, deliver, tip);
}

/** Commits to the head of a pull request, and says so in its comment, with any `advice`. */
export async function commitToPull(
  job: Job,
  pull: PullHead,
  advice: readonly string[] = [],
): Promise<Outcome> {
  if (pull.isFork) {
    const { plan } = await planCommit(job, pull.commit);
    if (plan.edits.length === 0) return { plan, sentences: [] };
    const failure =
      'This pull request comes from a fork, where the token is read-only and lacks `contents: write`, so nothing was committed.';
    return { plan, sentences: [howToFix(job, plan.edits, pull)], failure };
  }
  // The head of an event may be old; that of a command was read a moment ago.
  const outcome = await commitTo(
    job,
    pull.branch,
    pull === job.event.pull ? undefined : pull.commit,
  );
  if (!outcome.delivered) return outcome;
  const sentences = [...outcome.sentences, ...advice];
  const heading = advice.length > 0 ? 'Directory trees are updated' : FRESH_HEADING;
  await keepComment(job, pull, { heading, sentences, edits: outcome.plan?.edits });
  return { ...outcome, sentences };
}

export async function commit(job: Job): Promise<Outcome> {
  const { event, checkout } = job;
  const branch = targetBranch(job);
  if (!event.pull?.isOpen) return commitTo(job, branch);
  const outcome = await commitToPull(job, event.pull);
  if (outcome.plan?.edits.length !== 0 || hasErrors(outcome.plan.problems)) return outcome;

  const isMergeCheckedOut =
    event.name === 'pull_request' && checkedOutCommit(checkout?.git) === event.commit;
  const merge =
    checkout && isMergeCheckedOut
      ? await bestEffort(() => planCheckout(job, checkout, { history: NO_HISTORY }), 'log')
      : undefined;
  const isHeadAsMerged = outcome.tip === event.pull.commit;
  if (merge?.plan.edits.length && isHeadAsMerged)
    return { ...outcome, sentences: [mergeIsStale(event.pull)] };
  await keepComment(job, event.pull);
  return outcome;
}
