import { carryOut } from '../update/deliver.js';
import type { Result } from '../update/report.js';
import type { Problem } from '../base/problem.js';
import { attempt, hasErrors, problemOf } from '../base/user-error.js';
import { openWorkplace } from '../update/invocation.js';
import { parseArguments } from './arguments.js';
import { sayJson, sayOutcome } from './outcome.js';
import { planBesideGit } from './plan-beside-git.js';
import { EXIT } from './terminal.js';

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
  const refused = (reasons: Problem[]): Result => ({ edits: [], blocks: 0, problems: reasons });
  const outcome = workplace
    ? await planBesideGit(workplace, tags)
        .then((plan) => carryOut(plan, mode, workplace.workingCopy))
        .catch((error: unknown) => refused([problemOf(error)]))
    : refused(problems);

  if (flags.has('--json')) sayJson(outcome, mode);
  else sayOutcome(outcome, mode, args, workplace?.showPath);
  if (hasErrors(outcome.problems)) return EXIT.error;
  return mode === 'check' && outcome.edits.length > 0 ? EXIT.stale : EXIT.fine;
}
