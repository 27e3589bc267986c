import { writePlan } from '../deliver/update.js';
import type { Plan } from '../edits/plan.js';
import { withBlocksRequired } from '../edits/report.js';
import type { Tag } from '../options/tags.js';
import type { Problem } from '../problem.js';
import { attempt, hasErrors, problemOf } from '../user-error.js';
import { openWorkplace, type Workplace } from '../workplace.js';
import { parseArguments } from './arguments.js';
import { type Mode, type Outcome, sayJson, sayOutcome } from './outcome.js';
import { planBesideGit } from './overlap.js';
import { EXIT } from './terminal.js';

async function sync(workplace: Workplace, tags: readonly Tag[], mode: Mode): Promise<Plan> {
  const plan = withBlocksRequired(
    await planBesideGit(workplace, tags),
    mode === 'check' ? 'error' : 'warning',
  );
  return mode === 'update' ? writePlan(workplace.workingCopy, plan) : plan;
}

/** `update` and `check`, which differ only in what they do with the plan. */
export async function runSync(
  command: 'update' | 'check',
  args: readonly string[],
): Promise<number> {
  const { flags, tags, operands, problems } = parseArguments(
    args,
    command === 'update' ? ['--json', '--dry-run'] : ['--json'],
  );
  const mode = flags.has('--dry-run') ? 'dry-run' : command;
  const workplace =
    problems.length === 0
      ? attempt(problems, undefined, () => openWorkplace(process.cwd(), operands))
      : undefined;
  const refused = (reasons: Problem[]): Outcome => ({ edits: [], blocks: 0, problems: reasons });
  const outcome = workplace
    ? await sync(workplace, tags, mode).catch((error: unknown) => refused([problemOf(error)]))
    : refused(problems);

  if (flags.has('--json')) sayJson(outcome, mode);
  else sayOutcome(outcome, mode, args, workplace?.showPath);
  if (hasErrors(outcome.problems)) return EXIT.error;
  return mode === 'check' && outcome.edits.length > 0 ? EXIT.stale : EXIT.fine;
}
