import { lazy, memoize } from '../../base/collections.js';
import type { Options } from '../../base/options.js';
import { quoted } from '../../base/phrases.js';
import { type Problem, UserError } from '../../base/problem.js';
import { commitRepository, readLocalCommit } from '../../repository/commit.js';
import type { History } from '../../repository/history.js';
import { GIT_MODES } from '../../repository/listing.js';
import { findEntry } from '../../repository/lookup.js';
import type { Repository, Source } from '../../repository/source.js';
import { withBlocksRequired } from '../../update/deliver.js';
import { type Edit, type Plan, planEdits } from '../../update/plan.js';
import { askGit, checkedOutCommit, holdsHistoryOf, isOtherRepository } from '../job/checkout.js';
import type { SizedFile } from '../github/api.js';
import type { Job } from '../job/job.js';
import { NotYetKnown } from './answers.js';
import { remoteHistory } from './remote-history.js';

export interface Planned {
  plan: Plan;
  /** The commit that the plan is about. */
  commit: string;
  files: Source;
  /** With all that was asked of it, for a second plan to use. */
  history: History;
  /** It saw the workspace, with whatever a build left there. */
  isOfWorkspace: boolean;
  /** A question to history went unanswered, because there is none to ask. */
  lacksHistory: boolean;
}

export interface CommitPlan extends Planned {
  /** Writes the commit's tree with these edits to GitHub, and gives its id. */
  treeWith: (edits: readonly Edit[]) => Promise<string>;
}

interface Planning {
  /** What finding no block is. Default: a warning. */
  noBlocks?: Problem['severity'];
  /** Nothing will be delivered, so a request for history may fail. */
  isCheck?: boolean;
  /** Default: that of the commit. */
  history?: History;
  /** The plan that this one is only made to be compared with. */
  beside?: Planned;
}

function noPast({ inputs, event }: Job): string {
  const tokenHelps = inputs.token === '' && event.forge.knowsRenames;
  return `History is missing from this checkout, so a renamed entry looks like a deleted one. Give actions/checkout \`fetch-depth: 0\`${tokenHelps ? ', or pass a `token`' : ''}.`;
}

function isForeign({ checkout, local, event }: Job, repository: Repository): boolean {
  return repository === checkout && isOtherRepository(local.git, event.repository);
}

/** The best history to be had. If that is less than all, a question that it leaves open is filed under `problems`. */
function historyOf(
  job: Job,
  commit: string,
  repository: Repository,
  isCheck: boolean,
  problems: Problem[],
): History {
  const { history } = repository;
  const { inputs, event, local } = job;
  if (holdsHistoryOf(local.git, commit)) return history;
  if (inputs.token !== '' && event.forge.knowsRenames && !isForeign(job, repository))
    return remoteHistory(job, commit, repository, isCheck);
  return {
    ...history,
    departure(path, effort) {
      const found = history.departure(path, effort);
      if (!found && effort === 'full' && problems.length === 0)
        problems.push({ severity: 'warning', message: noPast(job) });
      return found;
    },
  };
}

/** A commit lacks what a build leaves, so a block that lists that cannot be compared with the workspace's. */
function withoutBuiltTrees(repository: Repository): Repository {
  const list = (): never => {
    throw new UserError('This block cannot be judged on a commit.');
  };
  return {
    ...repository,
    treeSource(options) {
      const { source, origin } = repository.treeSource(options);
      return { source: showsUntracked(options) ? { ...source, list } : source, origin };
    },
  };
}

function showsUntracked({ untracked, source }: Pick<Options, 'source' | 'untracked'>): boolean {
  return untracked || source === 'disk';
}

function planOrQuestion(repository: Repository, { choice, inputs }: Job): Plan | NotYetKnown {
  try {
    return planEdits(repository, choice, inputs.tags);
  } catch (error) {
    if (error instanceof NotYetKnown) return error;
    throw error;
  }
}

/** Plans until nothing is lacking. `supply` fetches the files that a round lacked, and says whether there were any. */
async function planInRounds(
  job: Job,
  commit: string,
  repository: Repository,
  { noBlocks = 'warning', isCheck = false, beside, history: given = beside?.history }: Planning,
  supply?: () => Promise<boolean>,
): Promise<Planned> {
  if (!beside && findEntry(repository.documents, job.choice.within)?.kind !== 'folder') {
    throw new UserError(
      `The input \`working-directory\` is ${quoted(job.inputs.workingDirectory)}, which is not a folder of the repository. Correct it.`,
    );
  }
  const seen = beside?.isOfWorkspace ? withoutBuiltTrees(repository) : repository;
  const problems: Problem[] = [];
  const history = given ?? historyOf(job, commit, repository, isCheck, problems);
  const hasWholeHistory = lazy(() => holdsHistoryOf(job.local.git, commit));
  const origin = lazy(() =>
    isForeign(job, repository) ? repository.origin?.() : job.event.origin,
  );
  for (;;) {
    const result = planOrQuestion({ ...seen, history, hasWholeHistory, origin }, job);
    // A file that read as empty may have raised a needless question.
    if (await supply?.()) continue;
    if (result instanceof NotYetKnown) {
      await result.fetch();
    } else {
      const plan = { ...result, problems: [...result.problems, ...problems] };
      return {
        plan: withBlocksRequired(plan, noBlocks),
        commit,
        files: repository.documents,
        history,
        isOfWorkspace: repository === job.checkout,
        lacksHistory: problems.length > 0,
      };
    }
  }
}

/** Plans on the files in the workspace, as the CLI would. */
export function planCheckout(job: Job, checkout: Repository, how: Planning = {}): Promise<Planned> {
  const { local, event } = job;
  // GitHub does not know a commit that an earlier step made.
  const isOnEvent = askGit(local.git, 'merge-base', '--is-ancestor', event.commit, 'HEAD') === '';
  const commit = (isOnEvent ? undefined : checkedOutCommit(local.git)) ?? event.commit;
  return planInRounds(job, commit, checkout, how);
}

/** Plans on one commit, whatever the workspace holds. Only what the checkout lacks is requested. */
export async function planCommit(
  job: Job,
  commit: string,
  how: Planning = {},
): Promise<CommitPlan> {
  const { api, github } = await job.connect();
  const local = readLocalCommit(job.local.git, commit);
  const remote = local ? undefined : await api.readFiles(github, commit);
  const sizesOf = (files: readonly SizedFile[]): Map<string, number> =>
    new Map(files.map(({ id, size }) => [id, size]));
  const repository = commitRepository(commit, local?.files ?? remote ?? [], job.local);
  if (remote) repository.supply({ sizes: sizesOf(remote) });

  const planned = await planInRounds(job, commit, repository, how, async () => {
    const { blobs, sizes } = repository.lacking;
    if (blobs.size === 0 && !sizes) return false;
    repository.supply({
      blobs: await api.readBlobs(github, [...blobs]),
      sizes: sizes ? sizesOf(await api.readFiles(github, commit)) : undefined,
    });
    return true;
  });
  const { selections, problems } = planned.plan;
  if (selections.some(({ options }) => showsUntracked(options))) {
    const message =
      'A commit holds no untracked files, so `--untracked` and `--source=disk` show only its own here. To list what a build leaves, use `mode: write`.';
    problems.push({ severity: 'warning', message });
  }
  const treeWith = memoize(async (edits: readonly Edit[]) =>
    api.createTree(
      github,
      local?.tree ?? (await api.readCommit(github, commit)).tree,
      edits.map(({ path, after }) => ({
        path,
        content: after,
        executable: repository.source.listed(path)?.mode === GIT_MODES.executable,
      })),
    ),
  );
  return { ...planned, treeWith };
}
