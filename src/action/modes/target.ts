import { isInside } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { type Problem, startOf, UserError } from '../../base/problem.js';
import type { Plan } from '../../update/plan.js';
import { checkedOutBranch } from '../job/checkout.js';
import { NO_COMMITS } from '../job/forge.js';
import type { Job, Outcome } from '../job/job.js';
import { bestEffort } from '../report/log.js';
import { code } from '../report/message.js';
import { withoutOldWarnings } from '../planning/blame.js';
import { type CommitPlan, planCommit } from '../planning/planning.js';
import { WORKFLOWS_FOLDER } from '../planning/workflows.js';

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

/** Commits or proposes a plan. Returns undefined if the branch moved in the meantime. */
type Delivery = (planned: CommitPlan) => Promise<Outcome | undefined>;

/** The plan with a warning in place of each edit under `.github/workflows/`; undefined if it has no such edit. */
function withoutWorkflowPages(plan: Plan): Plan | undefined {
  const refused = plan.edits.filter(({ path }) => isInside(WORKFLOWS_FOLDER, path));
  if (refused.length === 0) return undefined;
  const message =
    'This page is stale, but is left as it is. Writing any file under `.github/workflows/` needs the `workflows` permission, which `GITHUB_TOKEN` never has. Update the page in a clone, or pass a `token` that has it.';
  const warnings = refused.map(({ path, blocks }): Problem => ({
    severity: 'warning',
    message,
    place: blocks[0]?.place ?? startOf(path),
  }));
  return {
    ...plan,
    edits: plan.edits.filter((edit) => !refused.includes(edit)),
    problems: [...plan.problems, ...warnings],
    leftStale: true,
  };
}

/** Delivers what the token may write. If that fails, the outcome still says what was stale. */
async function tryToDeliver(
  job: Job,
  planned: CommitPlan,
  deliver: Delivery,
): Promise<Outcome | undefined> {
  try {
    return await deliver(planned);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    // GitHub refuses a whole commit for one file that the token may not write, and names no file.
    const { api } = await job.connect();
    const rest = api.failedWith(error, 403, 404, 422) && withoutWorkflowPages(planned.plan);
    if (rest) return tryToDeliver(job, { ...planned, plan: rest }, deliver);
    return { plan: planned.plan, sentences: [], failure: error.message };
  }
}

/**
 * GitHub answered 404 for the branch. Either it was deleted, which is fine, or the token may not
 * read the repository. Reading the run's own commit tells the two apart.
 */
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

/**
 * Plans on the tip of `branch` and delivers, and starts again if the branch moves in the meantime.
 * `justRead` is the tip, if the caller has just read it.
 */
export async function onTipOf(
  job: Job,
  branch: string,
  deliver: Delivery,
  justRead?: string,
): Promise<Outcome> {
  const { api, github } = await job.connect();
  for (let tries = 1; ; tries++) {
    const tip = (tries === 1 ? justRead : undefined) ?? (await api.readTip(github, branch));
    if (tip === undefined) return withoutBranch(job, branch);
    const planned = await planCommit(job, tip);
    const plan = await withoutOldWarnings(job, planned);
    const outcome = await tryToDeliver(job, { ...planned, plan }, deliver);
    if (outcome) return { ...outcome, tip };
    if (tries === MOST_TRIES) {
      return {
        plan,
        sentences: [],
        failure: `The branch ${quoted(branch)} moved during each of ${MOST_TRIES} tries, so nothing was committed. Run the job again.`,
      };
    }
  }
}
