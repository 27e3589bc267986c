import { lazy } from '../../base/collections.js';
import { abridged, quoted } from '../../base/phrases.js';
import { hasErrors, UserError } from '../../base/problem.js';
import { countStale, describeChange } from '../../update/describe.js';
import type { Edit } from '../../update/plan.js';
import { checksWait } from '../report/advice.js';
import {
  type BranchContents,
  contentsOf,
  patchDigest,
  trailersFor,
} from '../commits/bot-branch.js';
import type { NewCommit, Pull } from '../github/api.js';
import type { Job, Outcome } from '../job/job.js';
import { annotate, bestEffort } from '../report/log.js';
import { code, messageText, ROOM } from '../report/message.js';
import { subjectOfEdits } from '../report/headings.js';
import { subjectFor } from '../commits/commit-message.js';
import { isGuessedMention } from '../planning/blame.js';
import { newCommit } from '../commits/new-commit.js';
import type { CommitPlan } from '../planning/planning.js';
import { onTipOf, targetBranch } from './target.js';

const MOST_GUESSES_LISTED = 30;

interface BotBranch extends Partial<BranchContents> {
  name: string;
  /** Absent if the branch does not exist. */
  tip?: string;
}

/**
 * Finds the branch of this step's pull request. That is `treekeeper/BASE`, unless a step that scans
 * other files already uses it. Then it is `treekeeper/BASE-SCOPE`.
 */
async function findBranch(job: Job, base: string): Promise<BotBranch> {
  const { api, github } = await job.connect();
  const { inputs, scope } = job;
  const usual = inputs.branch ?? `treekeeper/${base}`;
  const spare = inputs.branch ?? `${usual}-${scope || 'all'}`;
  const tips = await api.readTips(github, usual);
  const name = tips.has(spare) ? spare : usual;
  const tip = tips.get(name);
  if (tip === undefined) return { name };
  const contents = contentsOf(await api.compare(github, base, tip), scope);
  return contents.isOtherStep && name !== spare ? { name: spare } : { name, tip, ...contents };
}

/**
 * A run proposes the guesses of its own push only, and a shallow one sees no other renames at all.
 * So that the bot's open pull request keeps its edits, this starts the search where that one started.
 */
export function sinceProposal(job: Job, base: string): Job {
  async function startOfRenames(): Promise<string | undefined> {
    const { name, since } = await findBranch(job, base);
    if (since === undefined) return job.startOfChange;
    const { api, github } = await job.connect();
    const pulls = await api.findPulls(github, name, base);
    const isSettled = pulls.length > 0 && pulls.every(({ state }) => state !== 'open');
    return isSettled ? job.startOfChange : since;
  }
  return { ...job, startOfRenames: lazy(startOfRenames) };
}

function foreignCommit(branch: string, tip: string): string {
  return `The branch ${quoted(branch)} holds a commit by someone else (${tip}), so it is left as it is. Merge or delete that branch, or set the \`branch\` input to another name.`;
}

/**
 * The hidden first line of the pull request's body. Once someone closes the pull request, this line
 * tells later runs which edits were declined.
 */
function patchMarker(edits: readonly Edit[]): string {
  return `<!-- treekeeper patch ${patchDigest(edits)} -->`;
}

/**
 * Closes the bot's pull request and deletes its branch, now that `base` needs no edit. Returns what
 * to tell the reader.
 */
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
  // A branch that the user chose may hold a pull request to another base, so it is not deleted.
  if (!pull && job.inputs.branch !== undefined) return [];
  if (pull) {
    // Without its marker, this pull request will not be mistaken for one that a person declined.
    const body = pull.body.replace(/^<!-- treekeeper patch \w+ -->\s*/, '');
    await api.editPull(github, pull.number, { state: 'closed', body });
  }
  try {
    await api.deleteBranch(github, name);
  } catch (error) {
    if (!(error instanceof api.ProtectedBranch)) throw error;
    // Every later run is refused too. To avoid a warning on each push, only the run that closed the
    // pull request, or was started by its merge, warns.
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
    '**Look at these before you merge.** History does not prove them. If a line is right as it is, close this pull request, and name the path with `--keep`: in the marker for a line of a tree, and among the tags of `.treeignore` for any other.',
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
  const { labels, assignees, reviewers, draft } = job.inputs;
  const title = job.inputs.title ?? subjectFor(job.inputs, edits).split(/\r?\n/, 1)[0] ?? '';
  const subject = subjectOfEdits(edits).toLowerCase();
  const why = `The files on ${code(base)} changed, so the ${subject} no longer match them. treekeeper keeps this pull request current, and closes it when it is no longer needed.`;
  const sentences = [why, ...whatToLookAt(edits)];
  const body = `${patchMarker(edits)}\n${messageText({ heading: `Update the ${subject}`, sentences, edits }, ROOM.comment)}`;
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
 * Opens or updates the bot's pull request against `base`. If some of the plan's edits were just
 * committed to `base`, `parent` is that commit and `edits` are the remaining ones. Returns undefined
 * if someone else moved the bot's branch in the meantime.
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
  // Pushing to the branch dismisses approvals and restarts checks, so a branch that has these edits
  // is left alone, even if the base has moved on. The exception is a branch whose pull request has
  // ended: if that was merged, the edits have been reverted since, and a new commit is needed.
  const hasEnded = !present && pulls.length > 0;
  if (patch !== patchDigest(edits) || hasEnded) {
    const tree = await planned.treeWith(plan.edits);
    const dependsOnStart = edits.some(({ hasMentions, blocks }) =>
      planned.history.nearby ? hasMentions : blocks.some(isGuessedMention),
    );
    const since = dependsOnStart ? await job.startOfRenames() : undefined;
    const trailers = trailersFor(tree, edits, job.scope, since);
    created = await newCommit(job, { parent, tree, edits, trailers });
    try {
      // The branch goes straight to the new commit. Resetting it to the base first would make
      // GitHub close the pull request.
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
    `Proposed the update of ${countStale(edits)} in ${pull.url}.`,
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
