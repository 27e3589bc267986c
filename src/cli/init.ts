import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import * as util from 'node:util';
import { planAdoption } from '../adopt/init.js';
import type { Found } from '../adopt/search.js';
import { type NamedLines, surveyRepository } from '../adopt/survey.js';
import { pathsToMend, workflowToAdd } from '../adopt/workflow.js';
import { quoted } from '../base/phrases.js';
import { attempt, hasErrors, type Problem } from '../base/problem.js';
import type { Git } from '../repository/git.js';
import { findEntry } from '../repository/lookup.js';
import { diffOf } from '../update/diff.js';
import { chooseFiles } from '../update/files.js';
import { type Invocation, openInvocation } from '../update/invocation.js';
import { writeFiles } from '../update/write.js';
import { parseArguments } from './arguments.js';
import { type Outcome, sayJson, sayReport } from './init-report.js';
import { complain, complainOf, EXIT, progressLine, sayDiff, STDIN, STDOUT } from './terminal.js';

/** What a shell gives a command that Ctrl-C stopped. */
const INTERRUPTED = 130;

function defaultBranch(git: Git | undefined): string {
  const nameOf = (ref: string): string | undefined =>
    git?.tryRun(['symbolic-ref', '--short', ref])?.toString().trim();
  const usual = (): string | undefined =>
    ['main', 'master'].find((name) => git?.tryRun(['rev-parse', '--verify', `refs/heads/${name}`]));
  return (
    nameOf('refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    usual() ??
    nameOf('HEAD') ??
    'main'
  );
}

/** The operands without their `:LINE`, and those lines by file. A file may have such a name itself. */
function splitLineNumbers(operands: readonly string[]): {
  invocation: Invocation;
  named: NamedLines;
} {
  const parts = operands.map((operand) =>
    existsSync(operand) ? null : /^(.+?):(\d+)(?::\d+)?:?$/.exec(operand),
  );
  const invocation = openInvocation(
    process.cwd(),
    operands.map((operand, at) => parts[at]?.[1] ?? operand),
  );
  const { workingCopy, choice } = invocation;
  const named = new Map<string, number[]>();
  parts.forEach((part, at) => {
    const files = part
      ? chooseFiles(workingCopy, { ...choice, patterns: choice.patterns.slice(at, at + 1) }, [])
      : [];
    for (const { path } of files) named.set(path, [...(named.get(path) ?? []), Number(part?.[2])]);
  });
  return { invocation, named };
}

/** Whether a person is there to answer. The prompt needs a `styleText`, which came with Node 20.12. */
function canAsk(): boolean {
  const { CI, TERM } = process.env;
  return isatty(STDIN) && isatty(STDOUT) && !CI && TERM !== 'dumb' && 'styleText' in util;
}

/** Searches, asks and writes. Nothing if the user breaks off. */
async function initialise(
  { invocation, named }: ReturnType<typeof splitLineNumbers>,
  flags: ReadonlyMap<string, string>,
): Promise<Outcome | undefined> {
  const { workingCopy, choice, showPath } = invocation;
  const progress = progressLine();
  const survey = surveyRepository(workingCopy, choice, named, (done, all) => {
    progress.show(`Searching page ${done + 1} of ${all}`);
  });
  progress.clear();
  const { found } = survey;
  const isAnswered = flags.has('--yes') || flags.has('--json') || named.size > 0;
  const sure = found.filter(({ reason }) => reason === undefined);
  const chosen: readonly Found[] | undefined =
    isAnswered || !canAsk() || found.length === 0 || hasErrors(survey.problems)
      ? sure
      : await (await import('./init-prompt.js')).chooseLayouts(found, showPath);
  if (!chosen) return undefined;

  const adoption = planAdoption(survey, new Set(chosen));
  const { problems } = adoption;
  const untracked = adoption.adopted
    .flatMap(({ kept }) => kept)
    .filter((path) => findEntry(workingCopy.untracked(), path));
  if (untracked.length > 0) {
    const message = `These are only untracked: ${untracked.map(quoted).join(', ')}. Run \`git add\` on them, and take their \`--keep\` out.`;
    problems.push({ severity: 'warning', message });
  }
  // With no block to check, the workflow would only fail.
  const workflow =
    adoption.blocks > 0
      ? workflowToAdd(workingCopy.documents, defaultBranch(workingCopy.git))
      : undefined;
  const changes = workflow ? [...adoption.changes, workflow] : adoption.changes;
  const mentions = workflow && pathsToMend(workingCopy);
  const dryRun = flags.has('--dry-run');
  if (!dryRun && !hasErrors(problems))
    attempt(problems, undefined, () => {
      writeFiles(workingCopy.root, changes);
    });
  return { ...adoption, changes, workflow: workflow?.path, mentions, dryRun };
}

export async function runInit(args: readonly string[]): Promise<number> {
  const { flags, tags, operands, problems } = parseArguments(args, [
    '--dry-run',
    '--json',
    '--verbose',
    '--yes',
  ]);
  const refuse = (errors: Problem[]): number => {
    if (flags.has('--json')) sayJson({ problems: errors });
    else complainOf(errors);
    return EXIT.error;
  };
  for (const { flag } of tags)
    problems.push({
      severity: 'error',
      message: `\`init\` takes no tags, found ${quoted(flag)}. Add it to the marker afterwards.`,
    });
  const request =
    problems.length === 0 && attempt(problems, undefined, () => splitLineNumbers(operands));
  if (!request) return refuse(problems);

  const { showPath } = request.invocation;
  const outcome = await initialise(request, flags);
  const isFailed = !outcome || hasErrors(outcome.problems);
  if (outcome && flags.has('--json')) sayJson(isFailed ? { problems: outcome.problems } : outcome);
  else if (isFailed) {
    complainOf(outcome?.problems ?? [], showPath);
    complain('Nothing was written.');
  } else {
    if (outcome.dryRun) for (const change of outcome.changes) sayDiff(diffOf(change));
    sayReport(outcome, showPath, flags.has('--verbose'));
  }
  return !outcome ? INTERRUPTED : isFailed ? EXIT.error : EXIT.fine;
}
