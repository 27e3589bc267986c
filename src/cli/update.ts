import { lazy } from '../base/collections.js';
import { shellCommand } from '../base/phrases.js';
import { attempt, hasErrors, type Problem, problemOf } from '../base/problem.js';
import { visibleName } from '../base/visible.js';
import { forUpdate } from '../options/table.js';
import type { Tag } from '../options/tags.js';
import { carryOut } from '../update/deliver.js';
import { type Invocation, openInvocation } from '../update/invocation.js';
import type { Plan } from '../update/plan.js';
import type { Result } from '../update/report.js';
import { parseArguments } from './arguments.js';
import { deletedWarnings } from './deleted.js';
import { sayJson, sayOutcome } from './outcome.js';
import { complain, EXIT, say } from './terminal.js';
import { untrackedWarnings } from './untracked.js';

const FLAGS = {
  update: ['--json', '--verbose', '--dry-run'],
  check: ['--json', '--verbose', '--staged'],
};

/** Plans while git makes its listings on another core, and warns where the disk and the index differ. */
async function planBesideGit(
  { workingCopy, choice }: Invocation,
  tags: readonly Tag[],
  isStaged: boolean,
): Promise<Plan> {
  const index = workingCopy.preload('index');
  const untracked = workingCopy.preload('untracked');
  const { planEdits } = await import('../update/plan.js');
  const { scanFiles } = await import('../update/scan.js');
  // Named and staged files need no search to be found, so it goes on while they are planned.
  await Promise.all(isStaged || choice.patterns.length > 0 ? [index] : [index, untracked]);
  const deleted = workingCopy.preload('deleted');
  const repository = isStaged ? workingCopy.staged() : workingCopy;
  const plan = planEdits(repository, choice, tags);
  await Promise.all([untracked, deleted]);
  const stale = plan.edits.flatMap(({ blocks }) => blocks);
  const files = lazy(() => scanFiles(repository, choice, []));
  const isWritten = (name: string): boolean => files().some(({ text }) => text.includes(name));
  return {
    ...plan,
    problems: [
      ...plan.problems,
      ...untrackedWarnings(plan, stale, workingCopy.untracked()),
      ...deletedWarnings(plan.selections, workingCopy, isWritten),
    ],
  };
}

/** A fix on the disk alone does not satisfy `check --staged`. */
function sayWhatToStage({ edits, problems }: Result, { showPath }: Invocation): void {
  const paths = edits.map(({ path }) => visibleName(showPath(path)));
  if (paths.length > 0)
    say(`Then stage the result: ${shellCommand(['git', 'add', '--', ...paths])}`);
  else if (hasErrors(problems))
    complain('With `--staged`, a file counts as `git add` last saw it.');
}

/** `update` and `check`, which differ only in what they do with the plan. */
export async function runUpdate(
  command: 'update' | 'check',
  args: readonly string[],
): Promise<number> {
  const { flags, tags, operands, problems } = parseArguments(args, FLAGS[command]);
  const isStaged = flags.has('--staged');
  const mode = flags.has('--dry-run') ? 'dry-run' : command;
  const invocation =
    problems.length === 0
      ? attempt(problems, undefined, () => openInvocation(process.cwd(), operands))
      : undefined;
  const refused = (reasons: Problem[]): Result => ({ edits: [], blocks: 0, problems: reasons });
  const outcome = invocation
    ? await planBesideGit(invocation, mode === 'check' ? tags : forUpdate(tags), isStaged)
        .then((plan) => carryOut(plan, mode, invocation.workingCopy))
        .catch((error: unknown) => refused([problemOf(error)]))
    : refused(problems);

  if (flags.has('--json')) sayJson(outcome, mode);
  else {
    // The advice repeats these for `update`, which has no `--staged`.
    const shared = args.filter((arg) => arg !== '--staged');
    sayOutcome(outcome, mode, shared, invocation?.showPath);
    if (isStaged && invocation?.workingCopy.git) sayWhatToStage(outcome, invocation);
  }
  if (hasErrors(outcome.problems)) return EXIT.error;
  return mode === 'check' && outcome.edits.length > 0 ? EXIT.stale : EXIT.fine;
}
