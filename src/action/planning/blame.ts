import { hasErrors } from '../../base/problem.js';
import type { DeadMention } from '../../base/report.js';
import { originIn } from '../../evidence/moves.js';
import { askGit } from '../../repository/clone.js';
import { readCommits } from '../../repository/git-diffs.js';
import type { Commit } from '../../repository/history.js';
import { findEntry } from '../../repository/lookup.js';
import { lessBase } from '../../update/compare.js';
import { type Plan, type Stale, withBlocks } from '../../update/plan.js';
import { holdsHistoryOf, parentsOf } from '../job/checkout.js';
import type { Job } from '../job/job.js';
import { bestEffort } from '../report/log.js';
import { planCommit, type Planned } from './planning.js';

// Separates the faults that a push or pull request brought from those that were there before it.
// The base, which is the commit that the change starts from, is planned too, and the core compares.

/** A full id, of SHA-1 or SHA-256. */
const COMMIT_ID = /^(?:[\da-f]{40}|[\da-f]{64})$/;

/** The base of the change that leads from `start`, a commit or a branch, to `commit`. */
export async function baseOf(
  job: Job,
  commit: string,
  start: string | undefined,
): Promise<string | undefined> {
  const { event, local } = job;
  const { pull } = event;
  if (start === undefined || COMMIT_ID.test(start)) return start;
  if (pull?.mergeBase !== undefined) return pull.mergeBase;
  const isTrialMerge = pull && commit === event.commit && commit !== pull.commit;
  const known = isTrialMerge
    ? parentsOf(local.git, commit)[0]
    : holdsHistoryOf(local.git, commit)
      ? askGit(local.git, ['merge-base', `refs/remotes/origin/${start}`, commit])
      : undefined;
  if (known !== undefined) return known;
  const { api, github } = await job.connect();
  return isTrialMerge
    ? (await api.readCommit(github, commit)).parents[0]
    : (await api.compare(github, start, commit))?.mergeBase;
}

/** All that changed between `base` and `commit`, as if it were one commit. */
async function changeBetween(job: Job, base: string, commit: string): Promise<Commit | undefined> {
  const { git } = job.local;
  if (git && holdsHistoryOf(git, base) && holdsHistoryOf(git, commit))
    return readCommits(git, [{ id: commit, parent: base }])[0];
  const { api, github } = await job.connect();
  const comparison = await api.compare(github, base, commit);
  return comparison && { id: commit, ...comparison.changes };
}

function pagesWithFaults({ edits, deadMentions, problems }: Plan): string[] {
  const places = [...deadMentions, ...problems].flatMap(({ place }) => place?.file ?? []);
  return [...edits.map(({ path }) => path), ...places];
}

/** The plan of `planned` without the faults that the commit `base` has too, and the plan of `base`. */
export async function planAgainstBase(
  job: Job,
  planned: Planned,
  base: string,
): Promise<{ brought: Plan; before: Planned }> {
  const before = await planCommit(job, base, { beside: planned });
  const isGone = (page: string): boolean => !findEntry(planned.files, page);
  // A page that the change renamed keeps its old faults.
  const change = pagesWithFaults(before.plan).some(isGone)
    ? await changeBetween(job, base, planned.commit)
    : undefined;
  const formerPath = (path: string): string => originIn(change, path) ?? path;
  return { brought: lessBase(planned.plan, before.plan, formerPath), before };
}

/** What the change since `start` brought. Returns undefined for a run without a change, such as a scheduled one. */
async function broughtSince(
  job: Job,
  planned: Planned,
  start: string | undefined,
): Promise<Plan | undefined> {
  const isOwnBranch = start === job.event.branch && !job.event.pull && !job.event.command;
  const base = isOwnBranch ? undefined : await baseOf(job, planned.commit, start);
  return base === undefined || base === planned.commit
    ? undefined
    : (await planAgainstBase(job, planned, base)).brought;
}

/**
 * The plan without the dead mentions and warnings that are older than the change, which it only
 * counts. All its edits stay, and so do the mentions for which `alwaysCounts` is true.
 */
export async function withoutOldWarnings(
  job: Job,
  planned: Planned,
  alwaysCounts: (mention: DeadMention) => boolean = () => false,
): Promise<Plan> {
  const { plan } = planned;
  const warnings = {
    ...plan,
    edits: [],
    deadMentions: plan.deadMentions.filter((one) => !alwaysCounts(one)),
  };
  if (hasErrors(plan.problems) || pagesWithFaults(warnings).length === 0) return plan;
  const brought = await bestEffort(
    () => broughtSince(job, { ...planned, plan: warnings }, job.startOfChange),
    'log',
  );
  if (!brought) return plan;
  const isNew = new Set(brought.deadMentions);
  const deadMentions = plan.deadMentions.filter((one) => isNew.has(one) || alwaysCounts(one));
  return { ...brought, edits: plan.edits, deadMentions };
}

/** Whether this edit only makes guessed changes to mentions, which may stand in the notes of a tree. */
export function isGuessedMention({ cause, changes }: Stale): boolean {
  // Only a tree that is itself stale has a cause.
  return cause === '' && changes.every(({ evidence }) => evidence?.certainty === 'guess');
}

/**
 * The plan without the guessed edits of mentions that are older than the change. People have had
 * their chance to accept those, and one that they refused must not be proposed again.
 */
export async function withoutOldGuesses(job: Job, planned: Planned): Promise<Plan> {
  const { plan } = planned;
  const guesses = plan.edits.flatMap(({ blocks }) => blocks.filter(isGuessedMention));
  if (guesses.length === 0) return plan;
  const { api } = await job.connect();
  const brought = await broughtSince(job, planned, await job.startOfRenames()).catch(
    (error: unknown) => {
      // After a forced push, GitHub may no longer have the commit that came before.
      if (!api.failedWith(error, 404)) throw error;
    },
  );
  const isNew = new Set(brought?.edits.flatMap(({ blocks }) => blocks.map(({ splice }) => splice)));
  const old = new Set(guesses.filter((guess) => !isNew.has(guess.splice)));
  return {
    ...plan,
    edits: plan.edits.flatMap((edit) => withBlocks(edit, (stale) => !old.has(stale)) ?? []),
    inherited: (plan.inherited ?? 0) + old.size,
  };
}
