import { hasErrors, type Problem, UserError } from '../../base/problem.js';
import type { StaleBlock } from '../../blocks/update-block.js';
import { entriesBelow, findEntry } from '../../repository/lookup.js';
import type { Entry } from '../../repository/source.js';
import { writePlan } from '../../update/deliver.js';
import { type Plan, withBlocks } from '../../update/plan.js';
import type { Job, Outcome } from '../job/job.js';
import { withoutOldWarnings } from '../planning/blame.js';
import { planCheckout, planCommit } from '../planning/planning.js';

/**
 * Skips each tree from which a line would be removed on a guess. Full history might show that the
 * file was only renamed, and then the line and its note should have stayed.
 */
function withoutGuessedRemovals(plan: Plan): Plan {
  const isInDoubt = ({ changes }: StaleBlock): boolean =>
    changes.some(({ kind, evidence }) => kind === 'removed' && evidence?.certainty === 'guess');
  const message =
    'This tree is stale, but is left as it is: without history, a line or note might be lost.';
  const warnings = plan.edits
    .flatMap(({ blocks }) => blocks.filter(isInDoubt))
    .map(({ place }): Problem => ({ severity: 'warning', message, place }));
  return {
    ...plan,
    edits: plan.edits.flatMap((edit) => withBlocks(edit, (block) => !isInDoubt(block)) ?? []),
    problems: [...plan.problems, ...warnings],
    leftStale: warnings.length > 0,
  };
}

export async function write(job: Job): Promise<Outcome> {
  const { checkout, local, root, event } = job;
  if (!checkout && !local.disk.list('')?.length) {
    throw new UserError(
      'The workspace is empty, so there is no file to write. Run actions/checkout before this step.',
    );
  }
  // Without git, actions/checkout unpacks an archive, which lacks submodules and `export-ignore`
  // paths. So the list of files then comes from the API.
  const planned = await (checkout ? planCheckout(job, checkout) : planCommit(job, event.commit));
  const isInWorkspace = ({ path }: Entry): boolean => findEntry(local.disk, path)?.kind === 'file';
  if (
    !checkout &&
    planned.plan.edits.length > 0 &&
    !entriesBelow(planned.files, '').some(isInWorkspace)
  ) {
    throw new UserError(
      "The repository's files are not at the top of the workspace. If actions/checkout has a `path`, give the same as `working-directory`. That needs git in the job.",
    );
  }

  const current = await withoutOldWarnings(job, planned);
  const safe = planned.lacksHistory ? withoutGuessedRemovals(current) : current;
  const plan = writePlan({ root, disk: local.disk }, safe);
  const delivered = !hasErrors(plan.problems);
  return {
    plan,
    delivered,
    sentences:
      delivered && plan.edits.length > 0
        ? ['The files are updated in the workspace; nothing is committed.']
        : [],
  };
}
