import { shellCommand } from '../base/phrases.js';
import { attempt, hasErrors, type Problem, problemOf } from '../base/problem.js';
import { visibleName } from '../base/visible.js';
import { forUpdate } from '../options/table.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import { carryOut } from '../update/deliver.js';
import { type Invocation, openInvocation } from '../update/invocation.js';
import type { Result } from '../update/report.js';
import { parseArguments } from './arguments.js';
import { sayJson, sayOutcome } from './outcome.js';
import { planBesideGit } from './plan.js';
import { complain, EXIT, say } from './terminal.js';

const FLAGS = {
  update: ['--json', '--verbose', '--dry-run'],
  check: ['--json', '--verbose', '--staged'],
};

/** A fix on the disk alone does not satisfy `check --staged`. */
function sayWhatToStage({ edits, problems }: Result, { showPath }: Invocation): void {
  const paths = edits.map(({ path }) => visibleName(showPath(path)));
  if (paths.length > 0)
    say(`Then stage the result: ${shellCommand(['git', 'add', '--', ...paths])}`);
  else if (hasErrors(problems))
    complain('With `--staged`, a file counts as `git add` last saw it.');
}

/** `update` and `check`, which differ only in what they do with the plan. `workingCopy` is open already, if it could be. */
export async function runUpdate(
  command: 'update' | 'check',
  args: readonly string[],
  workingCopy: WorkingCopy | undefined,
): Promise<number> {
  const { flags, tags, operands, problems } = parseArguments(args, FLAGS[command]);
  const isStaged = flags.has('--staged');
  const mode = flags.has('--dry-run') ? 'dry-run' : command;
  const invocation =
    problems.length === 0
      ? attempt(problems, undefined, () => openInvocation(process.cwd(), operands, workingCopy))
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
