import { writeFileSync } from 'node:fs';
import { shellCommand } from '../base/phrases.js';
import { attempt, hasErrors, type Problem, problemOf } from '../base/problem.js';
import { visibleName } from '../base/visible.js';
import { forUpdate } from '../options/tags.js';
import { carryOut } from '../update/deliver.js';
import { type Invocation, openInvocation } from '../update/invocation.js';
import { failsCheck, type Result } from '../update/report.js';
import { parseArguments } from './arguments.js';
import { sayJson, sayOutcome } from './outcome.js';
import { planBesideGit } from './plan.js';
import { complain, EXIT, say } from './terminal.js';

const FLAGS = {
  update: ['--json', '--verbose', '--dry-run'],
  check: ['--json', '--verbose', '--staged', '--base=', '--code-quality='],
};

/** The arguments without those that only `check` knows, for advice that repeats them after `update`. */
function withoutCheckFlags(args: readonly string[]): string[] {
  const takesValue = (arg = ''): boolean => arg === '--base' || arg === '--code-quality';
  return args.filter(
    (arg, at) =>
      arg !== '--staged' && !takesValue(arg.split('=', 1)[0]) && !takesValue(args[at - 1]),
  );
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
    ? await planBesideGit(invocation, {
        tags: mode === 'check' ? tags : forUpdate(tags),
        isStaged,
        base: flags.get('--base'),
        isVerbose: flags.has('--verbose'),
      })
        .then((plan) => carryOut(plan, mode, invocation.workingCopy))
        .catch((error: unknown) => refused([problemOf(error)]))
    : refused(problems);

  if (flags.has('--json')) sayJson(outcome, mode);
  else {
    sayOutcome(outcome, mode, withoutCheckFlags(args), invocation?.showPath);
    if (isStaged && invocation?.workingCopy.git) sayWhatToStage(outcome, invocation);
  }
  const reportFile = flags.get('--code-quality');
  if (reportFile !== undefined) {
    const { codeQualityReport } = await import('../update/code-quality.js');
    writeFileSync(reportFile, `${JSON.stringify(codeQualityReport(outcome), undefined, 2)}\n`);
  }
  if (hasErrors(outcome.problems)) return EXIT.error;
  const isStale = outcome.edits.length > 0 || outcome.deadMentions?.some(failsCheck) === true;
  return mode === 'check' && isStale ? EXIT.stale : EXIT.fine;
}
