import { hasErrors } from '../../base/problem.js';
import type { StaleBlock } from '../../blocks/update-block.js';
import { countStale, hasGuesses } from '../../update/describe.js';
import { type Edit, withBlocks } from '../../update/plan.js';
import type { Job, Outcome } from '../job/job.js';
import { bestEffort } from '../report/log.js';
import { code } from '../report/message.js';
import { isByJobToken, newCommit } from '../commits/new-commit.js';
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

/** Commits to a branch that takes commits. A token that may bypass its rules is not let to. */
async function commitUnlessProtected(
  job: Job,
  branch: string,
  planned: CommitPlan,
  edits: readonly Edit[],
): Promise<Outcome | 'protected' | undefined> {
  const { api, github } = await job.connect();
  const protection = await api.readProtection(github, branch);
  if (protection === 'ruleset') return 'protected';
  const tree = await planned.treeWith(edits);
  const created = await newCommit(job, { parent: planned.commit, tree, edits });
  // A classic rule may forbid no more than forcing. The job's token bypasses none, so it may try.
  if (protection === 'classic' && !isByJobToken(created, job)) return 'protected';
  try {
    return await land(job, branch, planned, created);
  } catch (error) {
    if (error instanceof api.ProtectedBranch) return 'protected';
    throw error;
  }
}

/** Nobody is watching, so only proven edits are committed. A block with a guess is proposed. */
async function deliver(
  job: Job,
  branch: string,
  planned: CommitPlan,
): Promise<Outcome | undefined> {
  const { plan } = planned;
  if (hasErrors(plan.problems)) return { plan, sentences: [] };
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
  // Another step may take the branch's name first, which a second try sees.
  const proposed = await bestEffort(async () => (await tryToPropose()) ?? tryToPropose());
  const why = `History does not prove the edits to ${countStale(guessed)}, so they are not committed.`;
  const left = {
    plan,
    passes: true,
    sentences: ['Run `treekeeper update`, and check what it marks as a guess.'],
  };
  const outcome: Outcome = proposed ?? left;
  return {
    ...outcome,
    told: outcome.delivered ? undefined : guessed,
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
    return checked.told?.length
      ? { ...checked, sentences: [noCommits, ...checked.sentences] }
      : checked;
  }
  const branch = targetBranch(job);
  const widened = sinceProposal(job, branch);
  return onTipOf(widened, branch, (planned) => deliver(widened, branch, planned));
}
