import { hasErrors, UserError } from '../../base/problem.js';
import { NO_HISTORY } from '../../repository/history.js';
import { countStale } from '../../update/describe.js';
import type { Edit } from '../../update/plan.js';
import { checksWait, howToFix, mergeIsStale } from '../report/advice.js';
import { checkedOutCommit } from '../job/checkout.js';
import { keepComment } from '../report/comment.js';
import { deliveredHeading, statusHeading } from '../report/headings.js';
import type { NewCommit, PullHead } from '../github/api.js';
import type { Job, Outcome } from '../job/job.js';
import { bestEffort } from '../report/log.js';
import { code } from '../report/message.js';
import { newCommit } from '../commits/new-commit.js';
import { withoutOldWarnings } from '../planning/blame.js';
import { type CommitPlan, planCheckout, planCommit } from '../planning/planning.js';
import { onTipOf, targetBranch } from './target.js';

/** Whether a pull request is open from `branch`. The default branch is not worth the request. */
async function isBranchOfPull(job: Job, branch: string): Promise<boolean> {
  const { pull, command, origin } = job.event;
  if (command ?? (pull?.isOpen && pull.branch === branch)) return true;
  if (branch === origin.branch) return false;
  const { api, github } = await job.connect();
  const pulls = await bestEffort(() => api.findPulls(github, branch), 'log');
  return pulls?.some(({ state }) => state === 'open') ?? false;
}

/** Fast-forwards `branch` to the commit `created`, which makes `edits`. Returns undefined if the branch has moved. */
export async function land(
  job: Job,
  branch: string,
  { plan, commit: parent }: CommitPlan,
  created: NewCommit,
  edits: readonly Edit[],
): Promise<Outcome | undefined> {
  const { api, github } = await job.connect();
  if (!(await api.moveBranch(github, branch, parent, created.id))) return undefined;
  const sentences = [
    `Committed the update of ${countStale(edits)} to ${code(branch)} as ${created.id}.`,
    ...((await isBranchOfPull(job, branch)) ? checksWait(created, job) : []),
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
      return await land(job, branch, planned, created, edits);
    } catch (error) {
      if (!(error instanceof (await job.connect()).api.ProtectedBranch)) throw error;
      throw new UserError(
        `${error.message} Use \`mode: pr\` or \`mode: auto\` to open a pull request instead, or pass a \`token\` that may bypass the rule.`,
      );
    }
  };
  return onTipOf(job, branch, deliver, tip);
}

/** Commits to the branch of a pull request, and reports that in its comment, followed by `advice`. */
export async function commitToPull(
  job: Job,
  pull: PullHead,
  advice: readonly string[] = [],
): Promise<Outcome> {
  if (pull.isFork) {
    const plan = await withoutOldWarnings(job, await planCommit(job, pull.commit));
    if (plan.edits.length === 0) return { plan, sentences: [] };
    const failure =
      'This pull request comes from a fork, where the token is read-only and lacks `contents: write`, so nothing was committed.';
    return { plan, sentences: [howToFix(job, plan.edits)], failure };
  }
  // The head in an event's payload may be out of date, so the branch is read again. For `/tree
  // update`, the caller has just read it.
  const outcome = await commitTo(
    job,
    pull.branch,
    pull === job.event.pull ? undefined : pull.commit,
  );
  const { plan, delivered } = outcome;
  if (!plan || !delivered) return outcome;
  const sentences = [...outcome.sentences, ...advice];
  const { edits, deadMentions } = plan;
  // No run may follow this commit, so the comment already says how things stand after it.
  const heading = advice.length > 0 ? deliveredHeading(plan, edits) : statusHeading(plan, []);
  await keepComment(job, pull, { heading, sentences, edits, delivered, deadMentions });
  return { ...outcome, sentences };
}

export async function commit(job: Job): Promise<Outcome> {
  const { event, checkout } = job;
  const branch = targetBranch(job);
  if (!event.pull?.isOpen) return commitTo(job, branch);
  const outcome = await commitToPull(job, event.pull);
  const { plan } = outcome;
  if (plan?.edits.length !== 0 || hasErrors(plan.problems)) return outcome;

  const isMergeCheckedOut =
    event.name === 'pull_request' && checkedOutCommit(checkout?.git) === event.commit;
  const merge =
    checkout && isMergeCheckedOut
      ? await bestEffort(() => planCheckout(job, checkout, { history: NO_HISTORY }), 'log')
      : undefined;
  const isHeadAsMerged = outcome.tip === event.pull.commit;
  if (merge?.plan.edits.length && isHeadAsMerged)
    return { ...outcome, sentences: [mergeIsStale(event.pull)] };
  const { deadMentions } = plan;
  await keepComment(job, event.pull, {
    heading: statusHeading(plan, []),
    sentences: [],
    deadMentions,
  });
  return outcome;
}
