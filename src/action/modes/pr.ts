import { lazy } from '../../base/collections.js';
import { abridged, quoted } from '../../base/phrases.js';
import { hasErrors, UserError } from '../../base/problem.js';
import { describeChange } from '../../update/describe.js';
import type { Edit } from '../../update/plan.js';
import { checksWait } from '../report/advice.js';
import { type Holding, holdingOf, patchName, trailersFor } from '../commits/bot-branch.js';
import type { NewCommit, Pull } from '../github/api.js';
import type { Job, Outcome } from '../job/job.js';
import { annotate, bestEffort } from '../report/log.js';
import { code, messageText, ROOM } from '../report/message.js';
import { newCommit } from '../commits/new-commit.js';
import type { CommitPlan } from '../planning/planning.js';
import { onTipOf, targetBranch } from './target.js';

const MOST_GUESSES_LISTED = 30;

interface BotBranch extends Partial<Holding> {
  name: string;
  /** Absent if the branch does not exist. */
  tip?: string;
}

/** The first step to need it gets `treekeeper/BASE`. One that scans other files gets a name of its own. */
async function findBranch(job: Job, base: string): Promise<BotBranch> {
  const { api, github } = await job.connect();
  const { inputs, scope } = job;
  const usual = inputs.branch ?? `treekeeper/${base}`;
  const spare = inputs.branch ?? `${usual}-${scope || 'all'}`;
  const tips = await api.readTips(github, usual);
  const name = tips.has(spare) ? spare : usual;
  const tip = tips.get(name);
  if (tip === undefined) return { name };
  const holding = holdingOf(await api.compare(github, base, tip), scope);
  return holding.isOtherStep && name !== spare ? { name: spare } : { name, tip, ...holding };
}

/** A shallow run sees the renames of its own push. Those that an open pull request follows must not drop out of it. */
export function sinceProposal(job: Job, base: string): Job {
  const startOfChange = async (): Promise<string | undefined> =>
    (await findBranch(job, base)).since ?? job.startOfChange();
  return { ...job, startOfChange: lazy(startOfChange) };
}

function foreignCommit(branch: string, tip: string): string {
  return `The branch ${quoted(branch)} holds a commit by someone else (${tip}), so it is left as it is. Merge or delete that branch, or set the \`branch\` input to another name.`;
}

/** By this line of its body, a closed pull request tells which edits were turned down. */
function patchMarker(edits: readonly Edit[]): string {
  return `<!-- treekeeper patch ${patchName(edits)} -->`;
}

/** Closes the bot's pull request and deletes its branch, once the trees on `base` are fresh. */
export async function retire(job: Job, base: string): Promise<string[]> {
  if (job.inputs.branch === base) return [];
  const { api, github } = await job.connect();
  const { name, tip, isOurs } = await findBranch(job, base);
  if (tip === undefined) return [];
  if (!isOurs) {
    annotate({ severity: 'warning', message: foreignCommit(name, tip) });
    return [];
  }
  const pulls = await api.findPulls(github, name, base);
  const pull = pulls.find(({ state }) => state === 'open');
  // A branch that the user named may be serving another base.
  if (!pull && job.inputs.branch !== undefined) return [];
  if (pull) {
    const body = pull.body.replace(/^<!-- treekeeper patch \w+ -->\s*/, '');
    await api.editPull(github, pull.number, { state: 'closed', body });
  }
  try {
    await api.deleteBranch(github, name);
  } catch (error) {
    if (!(error instanceof api.ProtectedBranch)) throw error;
    // Every later run meets the rule again. Only that in which the pull request ended warns.
    if (pull ?? pulls.some(({ merge }) => merge === job.event.commit))
      annotate({ severity: 'warning', message: error.message });
  }
  return pull ? [`Closed #${pull.number}, which is no longer needed.`] : [];
}

function whatToLookAt(edits: readonly Edit[]): string[] {
  const guesses = edits.flatMap(({ path, blocks }) =>
    blocks
      .flatMap(({ changes }) => changes)
      .filter(({ evidence }) => evidence?.certainty === 'guess')
      .map((change) => `${code(path)}: ${describeChange(change, code)}`),
  );
  if (guesses.length === 0) return [];
  return [
    '**Look at these before you merge.** History does not prove them. If a line is right as it is, close this and name it with `--keep` in the marker.',
    abridged(guesses, MOST_GUESSES_LISTED, String)
      .map((line) => `- ${line}`)
      .join('\n'),
    'All changes:',
  ];
}

async function keepPull(
  job: Job,
  branch: string,
  base: string,
  edits: readonly Edit[],
  present: Pull | undefined,
): Promise<Pull> {
  const { api, github } = await job.connect();
  const { title, labels, assignees, reviewers, draft } = job.inputs;
  const why = `The files on ${code(base)} changed, so its directory trees no longer match them. treekeeper keeps this pull request current, and closes it when it is no longer needed.`;
  const sentences = [why, ...whatToLookAt(edits)];
  const body = `${patchMarker(edits)}\n${messageText({ heading: 'Update the directory trees', sentences, edits }, ROOM.comment)}`;
  if (present) {
    if (present.title !== title || present.body.trim() !== body.trim())
      await api.editPull(github, present.number, { title, body });
    return present;
  }
  const pull = await api.openPull(github, branch, base, { title, body }, draft);
  for (const [add, names] of [
    [api.addLabels, labels],
    [api.addAssignees, assignees],
    [api.requestReviewers, reviewers.filter((name) => !name.includes('/'))],
    [api.requestTeams, reviewers.flatMap((name) => name.split('/').slice(1))],
  ] as const)
    if (names.length > 0) await bestEffort(() => add(github, pull.number, names));
  return pull;
}

/**
 * Keeps one pull request that takes `parent`, the tip of `base`, to the planned trees. `edits` are
 * those that it still lacks. Gives nothing if it lost a race.
 */
export async function propose(
  job: Job,
  base: string,
  planned: CommitPlan,
  edits = planned.plan.edits,
  parent = planned.commit,
): Promise<Outcome | undefined> {
  const { api, github } = await job.connect();
  const { plan } = planned;
  if (job.inputs.branch === base)
    throw new UserError(
      `The input \`branch\` is ${quoted(base)}, the branch that this run is on. Name another, or use \`mode: commit\`.`,
    );
  const { name, tip, isOurs, patch } = await findBranch(job, base);
  if (tip !== undefined && !isOurs) throw new UserError(foreignCommit(name, tip));

  const pulls = await api.findPulls(github, name, base);
  const present = pulls.find(({ state }) => state === 'open');
  const marker = patchMarker(edits);
  const declined = pulls.find(({ state, body }) => state === 'closed' && body.startsWith(marker));
  if (declined && !present) {
    const sentence = `#${declined.number} proposed these edits and was closed, so no other is opened until the edits differ.`;
    return { plan, passes: true, sentences: [sentence] };
  }

  let created: NewCommit | undefined;
  // A move would dismiss approvals and start checks again, so the same edits stay on an older base.
  // A merged branch has to move, though: its edits were undone since.
  if (patch !== patchName(edits) || (!present && pulls.length > 0)) {
    const tree = await planned.treeWith(plan.edits);
    const isFromRange = planned.history.nearby && edits.some(({ hasMentions }) => hasMentions);
    const since = isFromRange ? await job.startOfChange() : undefined;
    const trailers = trailersFor(tree, edits, job.scope, since);
    created = await newCommit(job, { parent, tree, edits, trailers });
    try {
      // One move, to the finished commit: a branch that touches its base closes its pull request.
      if (!(await api.moveBranch(github, name, tip, created.id, true))) return undefined;
    } catch (error) {
      if (!(error instanceof api.ProtectedBranch)) throw error;
      if (!present || !/merge queue|queued/i.test(error.message))
        throw new UserError(
          `${error.message} Exempt it from the rule, or set the \`branch\` input to a name that no rule covers.`,
        );
      const sentence = `${present.url} is in the merge queue, and cannot change. The run after its merge proposes the rest.`;
      return { plan, passes: true, pull: present, sentences: [sentence] };
    }
  }

  const pull = await keepPull(job, name, base, edits, present);
  const sentences = [
    `The fresh trees are in ${pull.url}.`,
    ...(created ? checksWait(created, job) : []),
  ];
  return { plan, delivered: true, commit: created?.id, pull, sentences };
}

export function pr(given: Job): Promise<Outcome> {
  const base = targetBranch(given);
  const job = sinceProposal(given, base);
  if (job.event.pull?.isOpen && job.event.pull.isFork) {
    throw new UserError(
      'This pull request comes from a fork, where the token is read-only and lacks `contents: write`. Use `mode: check` or `mode: auto` here.',
    );
  }
  return onTipOf(job, base, async (planned) => {
    const { plan } = planned;
    if (hasErrors(plan.problems)) return { plan, sentences: [] };
    return plan.edits.length > 0
      ? propose(job, base, planned)
      : { plan, sentences: await retire(job, base) };
  });
}
