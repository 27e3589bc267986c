import { hasErrors } from '../../base/problem.js';
import type { StaleBlock } from '../../blocks/update-block.js';
import { countStale, hasGuesses } from '../../update/describe.js';
import { type Edit, withBlocks } from '../../update/plan.js';
import type { Job, Outcome } from '../job/job.js';
import { updateCommand } from '../report/advice.js';
import { bestEffort } from '../report/log.js';
import { code } from '../report/message.js';
import { isByJobToken, newCommit } from '../commits/new-commit.js';
import { withoutOldGuesses } from '../planning/blame.js';
import type { CommitPlan } from '../planning/planning.js';
import { check } from './check.js';
import { land } from './commit.js';
import { propose, retire, sinceProposal } from './pr.js';
import { onTipOf, targetBranch } from './target.js';

const DELIVERING_EVENTS = ['push', 'schedule', 'workflow_dispatch', 'repository_dispatch'];

function withSentences(
  outcome: Outcome | undefined,
  first: readonly string[],
): Outcome | undefined {
  return outcome && { ...outcome, sentences: [...first, ...outcome.sentences] };
}

/** Commits `edits` if the rules of the branch allow it. A token's right to bypass them is never used. */
async function commitUnlessProtected(
  job: Job,
  branch: string,
  planned: CommitPlan,
  edits: readonly Edit[],
): Promise<Outcome | 'protected' | undefined> {
  const { api, github } = await job.connect();
  const protection = await api.readProtection(github, branch);
  if (protection === 'forbidden') return 'protected';
  const tree = await planned.treeWith(edits);
  const created = await newCommit(job, { parent: planned.commit, tree, edits });
  // The job's token can bypass no rule, so it may try and let GitHub decide. Another token might.
  if (protection === 'uncertain' && !isByJobToken(created, job)) return 'protected';
  try {
    return await land(job, branch, planned, created, edits);
  } catch (error) {
    if (error instanceof api.ProtectedBranch) return 'protected';
    throw error;
  }
}

/** Commits the proven edits. Nobody reviews that commit, so a block or mention with a guess goes into a pull request. */
async function deliver(job: Job, branch: string, found: CommitPlan): Promise<Outcome | undefined> {
  if (hasErrors(found.plan.problems)) return { plan: found.plan, sentences: [] };
  const plan = await withoutOldGuesses(job, found);
  const planned = { ...found, plan };
  const editsOf = (keep: (block: StaleBlock) => boolean): Edit[] =>
    plan.edits.flatMap((edit) => withBlocks(edit, keep) ?? []);
  const guessed = editsOf(hasGuesses);
  const proven = guessed.length > 0 ? editsOf((block) => !hasGuesses(block)) : plan.edits;

  const committed =
    proven.length > 0
      ? await commitUnlessProtected(job, branch, planned, proven)
      : { plan, sentences: [] };
  if (committed === undefined) return undefined;
  if (committed === 'protected')
    return withSentences(await propose(job, branch, planned), [
      `The branch ${code(branch)} is protected, so the change goes through a pull request.`,
    ]);
  // An earlier run may have opened a pull request that is not needed now.
  if (guessed.length === 0)
    return withSentences(committed, (await bestEffort(() => retire(job, branch))) ?? []);

  const parent = committed.commit ?? planned.commit;
  const tryToPropose = (): Promise<Outcome | undefined> =>
    propose(job, branch, planned, guessed, parent);
  // Another step may create the bot's branch first. The second try sees that, and picks another name.
  const proposed = await bestEffort(async () => (await tryToPropose()) ?? tryToPropose());
  const why = `History does not prove the edits to ${countStale(guessed)}, so they are not committed.`;
  const left = {
    plan,
    passes: true,
    sentences: [`Run ${code(updateCommand(job, guessed))}, and check what it marks as a guess.`],
  };
  const outcome: Outcome = proposed ?? left;
  return {
    ...outcome,
    reported: outcome.delivered ? undefined : guessed,
    commit: committed.commit ?? outcome.commit,
    sentences: [...new Set([...committed.sentences, why, ...outcome.sentences])],
  };
}

export async function auto(job: Job): Promise<Outcome> {
  const { event } = job;
  if (event.branch === undefined || !DELIVERING_EVENTS.includes(event.name)) return check(job);
  const { noCommits } = event.forge;
  if (noCommits !== undefined) {
    const checked = await check(job);
    return checked.reported?.length
      ? { ...checked, sentences: [noCommits, ...checked.sentences] }
      : checked;
  }
  const branch = targetBranch(job);
  const widened = sinceProposal(job, branch);
  return onTipOf(widened, branch, (planned) => deliver(widened, branch, planned));
}
