import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import { checkedOutBranch } from '../job/checkout.js';
import { NO_COMMITS } from '../job/forge.js';
import type { Job, Outcome } from '../job/job.js';
import { bestEffort } from '../report/log.js';
import { code } from '../report/message.js';
import { type CommitPlan, planCommit } from '../planning/planning.js';

const MOST_TRIES = 5;

/** The branch that `commit` writes to, and that `pr` proposes to. */
export function targetBranch({ event, inputs, local }: Job): string {
  if (event.forge.noCommits !== undefined) throw new UserError(event.forge.noCommits);
  const { pull, branch } = event;
  if (inputs.base !== undefined) return inputs.base;
  if (pull) return pull.isOpen ? pull.branch : pull.base;
  const checkedOut = checkedOutBranch(local.git) ?? branch;
  if (branch !== undefined && checkedOut !== branch)
    throw new UserError(
      `This run is on ${quoted(branch)}, but ${quoted(checkedOut ?? '')} is checked out. Name the branch to update in the \`base\` input.`,
    );
  if (branch !== undefined) return branch;
  throw new UserError(
    `\`mode: ${inputs.mode}\` needs a branch, and this run has no branch: it is on a tag or in a merge queue. Use \`mode: check\` or \`mode: auto\` here.`,
  );
}

/** A failed delivery still tells what was stale. */
async function reportingFailure(
  planned: CommitPlan,
  deliver: () => Promise<Outcome | undefined>,
): Promise<Outcome | undefined> {
  try {
    return await deliver();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { plan: planned.plan, sentences: [], failure: error.message };
  }
}

/** A deleted branch needs no update. A token without rights gets the same 404, but for the run's commit too. */
async function withoutBranch(job: Job, branch: string): Promise<Outcome> {
  if (branch === job.inputs.base)
    throw new UserError(
      `The input \`base\` is ${quoted(branch)}, and there is no such branch. Correct it.`,
    );
  const { api, github } = await job.connect();
  if (await bestEffort(() => api.readCommit(github, job.event.commit), 'log'))
    return { sentences: [`The branch ${code(branch)} was deleted.`] };
  throw new UserError(
    `The branch ${quoted(branch)} does not exist any more, or the token lacks \`contents: write\`. If this is not GitHub: ${NO_COMMITS}`,
  );
}

/** Plans on the tip of `branch` and delivers. `deliver` gives nothing if it lost a race, which starts it all again. */
export async function onTipOf(
  job: Job,
  branch: string,
  deliver: (planned: CommitPlan) => Promise<Outcome | undefined>,
  justRead?: string,
): Promise<Outcome> {
  const { api, github } = await job.connect();
  for (let tries = 1; ; tries++) {
    const tip = (tries === 1 ? justRead : undefined) ?? (await api.readTip(github, branch));
    if (tip === undefined) return withoutBranch(job, branch);
    const planned = await planCommit(job, tip);
    const outcome = await reportingFailure(planned, () => deliver(planned));
    if (outcome) return { ...outcome, tip };
    if (tries === MOST_TRIES) {
      return {
        plan: planned.plan,
        sentences: [],
        failure: `The branch ${quoted(branch)} moved during each of ${MOST_TRIES} tries, so nothing was committed. Run the job again.`,
      };
    }
  }
}
