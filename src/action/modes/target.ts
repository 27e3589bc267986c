import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import { OTHER_FORGE } from '../github/errors.js';
import type { Job, Outcome } from '../job.js';
import { type CommitPlan, planCommit } from '../planning.js';

const MOST_TRIES = 5;

/** The branch that `commit` writes to, and that `pr` proposes to. */
export function targetBranch({ event, inputs }: Job): string {
  if (event.isOtherForge) throw new UserError(OTHER_FORGE);
  const branch = event.pull?.isOpen ? event.pull.branch : (event.pull?.base ?? event.branch);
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

/** Plans on the tip of `branch` and delivers. `deliver` gives nothing if it lost a race, which starts it all again. */
export async function onTipOf(
  job: Job,
  branch: string,
  deliver: (planned: CommitPlan) => Promise<Outcome | undefined>,
): Promise<Outcome> {
  const { api, github } = await job.connect();
  for (let tries = 1; ; tries++) {
    const tip = await api.readTip(github, branch);
    if (tip === undefined) {
      throw new UserError(
        `The branch ${quoted(branch)} does not exist any more, or the token lacks \`contents: write\`. If this is not GitHub: ${OTHER_FORGE}`,
      );
    }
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
