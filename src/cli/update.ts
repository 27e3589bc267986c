import { attempt, hasErrors, type Problem, problemOf } from '../base/problem.js';
import type { Tag } from '../options/tags.js';
import { carryOut } from '../update/deliver.js';
import { type Invocation, openInvocation } from '../update/invocation.js';
import type { Plan } from '../update/plan.js';
import type { Result } from '../update/report.js';
import { parseArguments } from './arguments.js';
import { sayJson, sayOutcome } from './outcome.js';
import { EXIT } from './terminal.js';
import { untrackedWarnings } from './untracked.js';

/** Plans while git makes its two listings on another core, and warns of untracked files. */
async function planBesideGit(
  { workingCopy, choice }: Invocation,
  tags: readonly Tag[],
): Promise<Plan> {
  const index = workingCopy.preload('index');
  const untracked = workingCopy.preload('untracked');
  const { planEdits } = await import('../update/plan.js');
  // Named files need no search to be found, so it goes on while they are planned.
  await Promise.all(choice.patterns.length > 0 ? [index] : [index, untracked]);
  const plan = planEdits(workingCopy, choice, tags);
  await untracked;
  const stale = plan.edits.flatMap(({ blocks }) => blocks);
  const warnings = untrackedWarnings(plan, stale, workingCopy.untracked());
  return { ...plan, problems: [...plan.problems, ...warnings] };
}

/** `update` and `check`, which differ only in what they do with the plan. */
export async function runUpdate(
  command: 'update' | 'check',
  args: readonly string[],
): Promise<number> {
  const { flags, tags, operands, problems } = parseArguments(
    args,
    command === 'update' ? ['--json', '--dry-run'] : ['--json'],
  );
  const mode = flags.has('--dry-run') ? 'dry-run' : command;
  const invocation =
    problems.length === 0
      ? attempt(problems, undefined, () => openInvocation(process.cwd(), operands))
      : undefined;
  const refused = (reasons: Problem[]): Result => ({ edits: [], blocks: 0, problems: reasons });
  const outcome = invocation
    ? await planBesideGit(invocation, tags)
        .then((plan) => carryOut(plan, mode, invocation.workingCopy))
        .catch((error: unknown) => refused([problemOf(error)]))
    : refused(problems);

  if (flags.has('--json')) sayJson(outcome, mode);
  else sayOutcome(outcome, mode, args, invocation?.showPath);
  if (hasErrors(outcome.problems)) return EXIT.error;
  return mode === 'check' && outcome.edits.length > 0 ? EXIT.stale : EXIT.fine;
}
