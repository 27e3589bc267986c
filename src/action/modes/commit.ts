import { hasErrors, UserError } from '../../base/problem.js';
import { checksWait, howToFix, mergeIsStale } from '../advice.js';
import { FRESH_HEADING, keepComment } from '../comment.js';
import type { PullHead } from '../github/api.js';
import { checkedOutCommit, type Job, type Outcome } from '../job.js';
import { bestEffort } from '../log.js';
import { code } from '../message.js';
import { type CommitPlan, planCheckout, planCommit } from '../planning.js';
import { onTipOf, targetBranch } from './target.js';

type WhenProtected = (planned: CommitPlan, reason: string) => Promise<Outcome | undefined>;

const refuse: WhenProtected = (_planned, reason) => {
  throw new UserError(
    `${reason} Use \`mode: pr\` or \`mode: auto\` to open a pull request instead, or pass a \`token\` that may bypass the rule.`,
  );
};

/** Adds one commit with the fresh trees to `branch`, and never forces. */
export function commitTo(job: Job, branch: string, whenProtected = refuse): Promise<Outcome> {
  return onTipOf(job, branch, async (planned) => {
    const { plan } = planned;
    if (hasErrors(plan.problems) || plan.edits.length === 0) return { plan, sentences: [] };
    const { api, github } = await job.connect();
    const tree = await api.createTree(github, planned.tree, planned.files);
    const created = await api.createCommit(github, planned.commit, tree, job.inputs.commitMessage);
    try {
      if (!(await api.moveBranch(github, branch, planned.commit, created.id))) return undefined;
    } catch (error) {
      if (error instanceof api.ProtectedBranch) return whenProtected(planned, error.message);
      throw error;
    }
    const sentences = [
      `Committed the fresh trees to ${code(branch)} as ${created.id}.`,
      ...checksWait(created, job.inputs.token),
    ];
    return { plan, delivered: true, commit: created.id, sentences };
  });
}

/** Commits to the head of a pull request, and says so in its comment. */
export async function commitToPull(job: Job, pull: PullHead): Promise<Outcome> {
  if (pull.isFork) {
    const { plan } = await planCommit(job, pull.commit);
    if (plan.edits.length === 0) return { plan, sentences: [] };
    const failure =
      'This pull request comes from a fork, where the token is read-only and lacks `contents: write`, so nothing was committed.';
    return { plan, sentences: [howToFix(plan.edits, pull)], failure };
  }
  const outcome = await commitTo(job, pull.branch);
  if (outcome.delivered)
    await keepComment(job, pull.number, {
      heading: FRESH_HEADING,
      sentences: outcome.sentences,
      edits: outcome.plan?.edits,
    });
  return outcome;
}

export async function commit(job: Job): Promise<Outcome> {
  const { event, checkout } = job;
  const branch = targetBranch(job);
  if (!event.pull?.isOpen) return commitTo(job, branch);
  const outcome = await commitToPull(job, event.pull);
  if (outcome.plan?.edits.length !== 0 || hasErrors(outcome.plan.problems)) return outcome;

  const isMergeCheckedOut = event.name === 'pull_request' && checkedOutCommit(job) === event.commit;
  const merge =
    checkout && isMergeCheckedOut
      ? await bestEffort(() => planCheckout(job, checkout, 'warning', false), 'log')
      : undefined;
  const isHeadAsMerged = outcome.tip === event.pull.commit;
  if (merge?.edits.length && isHeadAsMerged)
    return { ...outcome, sentences: [mergeIsStale(event.pull)] };
  await keepComment(job, event.pull.number);
  return outcome;
}
