import { quoted } from '../base/phrases.js';
import { type Problem, UserError } from '../base/problem.js';
import { commitRepository, readLocalCommit } from '../repository/commit.js';
import { GIT_MODES } from '../repository/listing.js';
import { findEntry } from '../repository/lookup.js';
import type { Repository } from '../repository/source.js';
import { withBlocksRequired } from '../update/deliver.js';
import { type Plan, planEdits } from '../update/plan.js';
import type { NewFile, SizedFile } from './github/api.js';
import type { Job } from './job.js';

export interface CommitPlan {
  plan: Plan;
  commit: string;
  tree: string;
  files: NewFile[];
}

function planIn(repository: Repository, { choice, inputs }: Job): Plan {
  if (findEntry(repository.documents, choice.within)?.kind !== 'folder') {
    throw new UserError(
      `The input \`working-directory\` is ${quoted(inputs.workingDirectory)}, which is not a folder of the repository. Correct it.`,
    );
  }
  return planEdits(repository, choice);
}

function planFollowingRenames(
  _job: Job,
  _head: string,
  repository: Repository,
  plan: (from: Repository) => Promise<Plan>,
): Promise<Plan> {
  return plan(repository);
}

/** Plans on the files in the workspace, as the CLI would. */
export async function planCheckout(
  job: Job,
  checkout: Repository,
  noBlocks: Problem['severity'],
  usesApi: boolean,
): Promise<Plan> {
  const plan = (from: Repository): Promise<Plan> => Promise.resolve(planIn(from, job));
  const head = job.event.pull?.commit ?? job.event.commit;
  return withBlocksRequired(
    await (usesApi ? planFollowingRenames(job, head, checkout, plan) : plan(checkout)),
    noBlocks,
  );
}

/** Plans on one commit, whatever the workspace holds. Only what the checkout lacks is requested. */
export async function planCommit(
  job: Job,
  commit: string,
  noBlocks: Problem['severity'] = 'warning',
): Promise<CommitPlan> {
  const { api, github } = await job.connect();
  const local = readLocalCommit(job.local.git, commit);
  const tree = local?.tree ?? (await api.readCommit(github, commit)).tree;
  const remote = local ? undefined : await api.readFiles(github, tree);
  const sizesOf = (files: readonly SizedFile[]): Map<string, number> =>
    new Map(files.map(({ id, size }) => [id, size]));
  const repository = commitRepository(commit, local?.files ?? remote ?? [], job.local);
  if (remote) repository.supply({ sizes: sizesOf(remote) });

  const whole = await planFollowingRenames(job, commit, repository, async (from) => {
    for (;;) {
      const plan = planIn(from, job);
      const { blobs, sizes } = repository.lacking;
      if (blobs.size === 0 && !sizes) return plan;
      repository.supply({
        blobs: await api.readBlobs(github, [...blobs]),
        sizes: sizes ? sizesOf(await api.readFiles(github, tree)) : undefined,
      });
    }
  });
  const plan = withBlocksRequired(whole, noBlocks);
  if (plan.selections.some(({ options }) => options.untracked || options.source === 'disk')) {
    const message =
      'A commit holds no untracked files, so `--untracked` and `--source=disk` show only its own here. To list what a build leaves, use `mode: write`.';
    plan.problems.push({ severity: 'warning', message });
  }
  const files = plan.edits.map(({ path, after }) => ({
    path,
    content: after,
    executable: repository.source.listed(path)?.mode === GIT_MODES.executable,
  }));
  return { plan, commit, tree, files };
}
