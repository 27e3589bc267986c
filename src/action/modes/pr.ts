import { quoted } from '../../base/phrases.js';
import { hasErrors, UserError } from '../../base/problem.js';
import { checksWait } from '../advice.js';
import type { CommitInfo, Pull, PullText } from '../github/api.js';
import type { Job, Outcome } from '../job.js';
import { annotate, bestEffort } from '../log.js';
import { code, messageText, ROOM } from '../message.js';
import type { CommitPlan } from '../planning.js';
import { onTipOf, targetBranch } from './target.js';

function botBranch({ inputs }: Job, base: string): string {
  return inputs.branch ?? `treekeeper/${base}`;
}

/** The trailer names the commit's own tree, so a commit that someone amended no longer passes for ours. */
function trailerFor(tree: string): string {
  return `Treekeeper-Tree: ${tree}`;
}

function isOurs({ message, tree, parents }: CommitInfo): boolean {
  return parents.length === 1 && message.includes(trailerFor(tree));
}

function foreignCommit(branch: string, tip: string): string {
  return `The branch ${quoted(branch)} holds a commit by someone else (${tip}), so it is left as it is. Merge or delete that branch, or set the \`branch\` input to another name.`;
}

/** Closes the bot's pull request and deletes its branch, once the trees on `base` are fresh. */
export async function retire(job: Job, base: string): Promise<string[]> {
  const { api, github } = await job.connect();
  const branch = botBranch(job, base);
  const tip = branch === base ? undefined : await api.readTip(github, branch);
  if (tip === undefined) return [];
  if (!isOurs(await api.readCommit(github, tip))) {
    annotate({ severity: 'warning', message: foreignCommit(branch, tip) });
    return [];
  }
  const pull = await api.findOpenPull(github, branch, base);
  // A branch that the user named may be serving another base.
  if (!pull && job.inputs.branch !== undefined) return [];
  if (pull) await api.editPull(github, pull.number, { state: 'closed' });
  await api.deleteBranch(github, branch);
  return pull
    ? [`Closed #${pull.number}, which is no longer needed, and deleted ${code(branch)}.`]
    : [];
}

async function keepPull(job: Job, branch: string, base: string, text: PullText): Promise<Pull> {
  const { api, github } = await job.connect();
  const { labels, reviewers, draft } = job.inputs;
  const present = await api.findOpenPull(github, branch, base);
  if (present) {
    if (present.title !== text.title || present.body.trim() !== text.body.trim())
      await api.editPull(github, present.number, text);
    return present;
  }
  const pull = await api.openPull(github, branch, base, text, draft);
  if (labels.length > 0) await bestEffort(() => api.addLabels(github, pull.number, labels));
  if (reviewers.length > 0)
    await bestEffort(() => api.requestReviewers(github, pull.number, reviewers));
  return pull;
}

/** Keeps one pull request that holds the plan's edits. Gives nothing if it lost a race. */
export async function propose(
  job: Job,
  base: string,
  planned: CommitPlan,
): Promise<Outcome | undefined> {
  const { api, github } = await job.connect();
  const { plan } = planned;
  const branch = botBranch(job, base);
  if (branch === base)
    throw new UserError(
      `The input \`branch\` is ${quoted(branch)}, the branch that this run is on. Name another, or use \`mode: commit\`.`,
    );
  const tip = await api.readTip(github, branch);
  const present = tip === undefined ? undefined : await api.readCommit(github, tip);
  if (tip !== undefined && present && !isOurs(present) && tip !== planned.commit)
    throw new UserError(foreignCommit(branch, tip));

  const tree = await api.createTree(github, planned.tree, planned.files);
  const isCurrent = present?.tree === tree && present.parents[0] === planned.commit;
  const created = isCurrent
    ? undefined
    : await api.createCommit(
        github,
        planned.commit,
        tree,
        `${job.inputs.commitMessage}\n\n${trailerFor(tree)}`,
      );
  try {
    // One move, to the finished commit: a branch that touches its base closes its pull request.
    if (created && !(await api.moveBranch(github, branch, tip, created.id, true))) return undefined;
  } catch (error) {
    if (!(error instanceof api.ProtectedBranch)) throw error;
    throw new UserError(
      `${error.message} Exempt it from the rule, or set the \`branch\` input to a name that no rule covers.`,
    );
  }

  const why = `The files on ${code(base)} changed, so its directory trees no longer match them. treekeeper keeps this pull request current, and closes it when it is no longer needed.`;
  const body = messageText(
    { heading: 'Update the directory trees', sentences: [why], edits: plan.edits },
    ROOM.comment,
  );
  const pull = await keepPull(job, branch, base, { title: job.inputs.title, body });
  const sentences = [
    `The fresh trees are in ${pull.url}.`,
    ...(created ? checksWait(created, job.inputs.token) : []),
  ];
  return { plan, delivered: true, commit: created?.id, pull, sentences };
}

export function pr(job: Job): Promise<Outcome> {
  const base = targetBranch(job);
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
