import { lazy, memoize } from '../../base/collections.js';
import { showsUntracked } from '../../base/options.js';
import { quoted } from '../../base/phrases.js';
import { type Problem, UserError } from '../../base/problem.js';
import { askGit } from '../../repository/clone.js';
import { commitRepository, readLocalCommit } from '../../repository/commit.js';
import type { History } from '../../repository/history.js';
import { GIT_MODES } from '../../repository/listing.js';
import { findEntry } from '../../repository/lookup.js';
import type { Repository, Source } from '../../repository/source.js';
import { withoutUntrackedTrees } from '../../update/compare.js';
import { withBlocksRequired } from '../../update/deliver.js';
import { type Edit, type Plan, planEdits } from '../../update/plan.js';
import {
  checkedOutCommit,
  holdsHistoryOf,
  isFullClone,
  isOtherRepository,
} from '../job/checkout.js';
import type { SizedFile } from '../github/api.js';
import type { Job } from '../job/job.js';
import { NotYetKnown } from './answers.js';
import { remoteHistory } from './remote-history.js';

export interface Planned {
  plan: Plan;
  /** The commit that the plan is about. */
  commit: string;
  files: Source;
  /** The history that was used, with its cached answers, which a second plan can reuse. */
  history: History;
  /** The plan was made on the workspace, which may hold untracked files, and not on a commit. */
  isOfWorkspace: boolean;
  /** A missing path could not be traced, because neither the clone nor the API has the history. */
  lacksHistory: boolean;
}

export interface CommitPlan extends Planned {
  /** Creates a git tree on GitHub that is the commit's with these edits, and returns its id. */
  treeWith: (edits: readonly Edit[]) => Promise<string>;
}

interface Planning {
  /** The severity of finding no block at all. Default: a warning. */
  noBlocks?: Problem['severity'];
  /** The run only checks, so a failed request for the history of a tree's line is just a warning. */
  isCheck?: boolean;
  /** The history to use instead of the commit's own. */
  history?: History;
  /** The run's main plan, if this one is made only for comparison with it. */
  beside?: Planned;
}

function missingHistoryWarning({ inputs, event }: Job): string {
  const tokenHelps = inputs.token === '' && event.forge.knowsRenames;
  return `History is missing from this checkout, so a renamed entry looks like a deleted one. Give actions/checkout \`fetch-depth: 0\`${tokenHelps ? ', or pass a `token`' : ''}.`;
}

function isOfOtherRepository({ checkout, local, event }: Job, repository: Repository): boolean {
  return repository === checkout && isOtherRepository(local.git, event.repository);
}

/**
 * The clone's history if it is complete; else the clone's with the API's help; else what the clone
 * has. In the last case, a path that cannot be traced adds a warning to `problems`.
 */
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
  if (inputs.token !== '' && event.forge.knowsRenames && !isOfOtherRepository(job, repository))
    return remoteHistory(job, commit, repository, isCheck);
  return {
    ...history,
    departure(path, effort) {
      const found = history.departure(path, effort);
      if (!found && effort === 'full' && problems.length === 0)
        problems.push({ severity: 'warning', message: missingHistoryWarning(job) });
      return found;
    },
  };
}

function planOrQuestion(repository: Repository, { choice, inputs }: Job): Plan | NotYetKnown {
  try {
    return planEdits(repository, choice, inputs.tags);
  } catch (error) {
    if (error instanceof NotYetKnown) return error;
    throw error;
  }
}

/**
 * Plans, fetches what the plan was missing, and plans again until nothing is missing. `supply`
 * fetches the contents of files that were not at hand, and returns whether there were any.
 */
async function planInRounds(
  job: Job,
  commit: string,
  repository: Repository,
  { noBlocks = 'warning', isCheck = false, beside, history: given }: Planning,
  supply?: () => Promise<boolean>,
): Promise<Planned> {
  if (!beside && findEntry(repository.documents, job.choice.within)?.kind !== 'folder') {
    throw new UserError(
      `The input \`working-directory\` is ${quoted(job.inputs.workingDirectory)}, which is not a folder of the repository. Correct it.`,
    );
  }
  const seen = beside?.isOfWorkspace ? withoutUntrackedTrees(repository) : repository;
  const problems: Problem[] = [];
  const { git } = job.local;
  // Reusing the main plan's history saves requests. A full clone makes none, so there each commit
  // uses its own.
  const shared = beside && !holdsHistoryOf(git, commit) ? beside.history : undefined;
  const history = given ?? shared ?? historyOf(job, commit, repository, isCheck, problems);
  // If a full clone lacks the commit, as it does a fork's, the API supplies the commits in between.
  const hasWholeHistory = lazy(() =>
    history.nearby ? isFullClone(git) : holdsHistoryOf(git, commit),
  );
  const origin = lazy(() =>
    isOfOtherRepository(job, repository) ? repository.origin?.() : job.event.origin,
  );
  for (;;) {
    const result = planOrQuestion({ ...seen, history, hasWholeHistory, origin }, job);
    // Files come first. One that was missing read as empty, so the question to history may be
    // needless.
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
  // If an earlier step committed on top of the event's commit, GitHub does not know that new
  // commit. So history is asked about the event's.
  const isOnEvent = askGit(local.git, ['merge-base', '--is-ancestor', event.commit, 'HEAD']) === '';
  const commit = (isOnEvent ? undefined : checkedOutCommit(local.git)) ?? event.commit;
  return planInRounds(job, commit, checkout, how);
}

/** Plans on one commit, whatever the workspace holds. Only what the checkout lacks is requested. */
export async function planCommit(
  job: Job,
  commit: string,
  how: Planning = {},
): Promise<CommitPlan> {
  const listFiles = async (): Promise<SizedFile[]> => {
    const { api, github } = await job.connect();
    return api.readFiles(github, commit);
  };
  const local = readLocalCommit(job.local.git, commit);
  const remote = local ? undefined : await listFiles();
  const sizesOf = (files: readonly SizedFile[]): Map<string, number> =>
    new Map(files.map(({ id, size }) => [id, size]));
  const repository = commitRepository(commit, local?.files ?? remote ?? [], job.local);
  if (remote) repository.supply({ sizes: sizesOf(remote) });

  const planned = await planInRounds(job, commit, repository, how, async () => {
    const { blobs, sizes } = repository.lacking;
    if (blobs.size === 0 && !sizes) return false;
    const { api, github } = await job.connect();
    repository.supply({
      blobs: await api.readBlobs(github, [...blobs]),
      sizes: sizes ? sizesOf(await listFiles()) : undefined,
    });
    return true;
  });
  const { selections, problems } = planned.plan;
  if (selections.some(({ options }) => showsUntracked(options))) {
    const message =
      'A commit holds no untracked files, so `--untracked` and `--source=disk` show only its own here. To list what a build leaves, use `mode: write`.';
    problems.push({ severity: 'warning', message });
  }
  const treeWith = memoize(async (edits: readonly Edit[]) => {
    const { api, github } = await job.connect();
    return api.createTree(
      github,
      local?.tree ?? (await api.readCommit(github, commit)).tree,
      edits.map(({ path, after }) => ({
        path,
        content: after,
        executable: repository.source.listed(path)?.mode === GIT_MODES.executable,
      })),
    );
  });
  return { ...planned, treeWith };
}
