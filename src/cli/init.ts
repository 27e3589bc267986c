import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import * as util from 'node:util';
import { type Adoption, type Answers, planAdoption } from '../adopt/init.js';
import {
  countBacklog,
  hasPages,
  proposeSetup,
  type Setup,
  warningsOnMentions,
} from '../adopt/setup.js';
import { type NamedLines, type Survey, surveyRepository } from '../adopt/survey.js';
import { quoted } from '../base/phrases.js';
import { attempt, hasErrors, type Problem } from '../base/problem.js';
import type { Git } from '../repository/git.js';
import { findEntry } from '../repository/lookup.js';
import { diffOf } from '../update/diff.js';
import { chooseFiles } from '../update/files.js';
import { type Invocation, openInvocation } from '../update/invocation.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import { writeFiles } from '../update/write.js';
import { parseArguments } from './arguments.js';
import { type InitOutcome, sayJson, sayReport } from './init-report.js';
import { complain, complainOf, EXIT, progressLine, sayDiff, STDIN, STDOUT } from './terminal.js';

/** The usual exit code of a command that Ctrl-C stopped. */
const INTERRUPTED = 130;

const FLAGS = [
  '--dry-run',
  '--json',
  '--verbose',
  '--yes',
  '--no-tree',
  '--no-workflow',
  '--no-mentions',
];

type Flags = ReadonlyMap<string, string>;

/** The repository and the files to search, and the lines that the user named in them. */
interface InitRequest {
  invocation: Invocation;
  named: NamedLines;
}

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

/** Reads `README.md:12` and `README.md:12:1:` as a file and a line, unless a file has that very name. */
function readOperands(operands: readonly string[]): InitRequest {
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

/** Plans what `init` does unasked, and lets a person at a terminal change that. Undefined after Ctrl-C. */
async function decide(
  survey: Survey,
  { invocation: { workingCopy, showPath }, named }: InitRequest,
  flags: Flags,
): Promise<{ adoption: Adoption; setup: Setup } | undefined> {
  const { found } = survey;
  const defaults: Answers = {
    adopt: new Set(found.filter(({ reason }) => reason === undefined)),
    drawLacking: new Set(),
    addFirstTree: !flags.has('--no-tree'),
  };
  const adoption = planAdoption(survey, defaults);
  const { firstTree, problems } = adoption;
  // Without a Markdown page, there is nothing for mentions or a workflow to check.
  if (hasErrors(problems) || (firstTree === undefined && !hasPages(workingCopy)))
    return { adoption, setup: {} };

  const warnings: Problem[] = [];
  const wanted = { mentions: !flags.has('--no-mentions'), workflow: !flags.has('--no-workflow') };
  const setup = proposeSetup(survey, wanted, () => defaultBranch(workingCopy.git), warnings);
  const withWarnings = (planned: Adoption): Adoption => ({
    ...planned,
    problems: [...planned.problems, ...warnings],
  });
  // A layout that was named by its line needs no confirmation.
  const hasQuestions =
    (found.length > 0 && named.size === 0) ||
    [firstTree, setup.mentions, setup.ci?.workflow].some((part) => part !== undefined);
  if (!hasQuestions || flags.has('--yes') || flags.has('--json') || !canAsk())
    return { adoption: withWarnings(adoption), setup };

  const { askAbout } = await import('./init-questions.js');
  const answers = await askAbout({ ...setup, layouts: found, firstTree }, showPath);
  if (!answers) return undefined;
  // If no tree was proposed, planning again repeats the warning that says why.
  const addFirstTree = firstTree === undefined ? defaults.addFirstTree : answers.addFirstTree;
  return {
    adoption: withWarnings(planAdoption(survey, { ...answers, addFirstTree })),
    setup: answers,
  };
}

/** A file that was never added looks like one that never existed, so `init` gave it a `--keep`. */
function warningsOnUntracked({ adopted }: Adoption, workingCopy: WorkingCopy): Problem[] {
  const untracked = adopted
    .flatMap(({ kept }) => kept)
    .filter((path) => findEntry(workingCopy.untracked(), path));
  const message = `These files are untracked: ${untracked.map(quoted).join(', ')}. Run \`git add\` on them, and remove their \`--keep\` from the marker.`;
  return untracked.length > 0 ? [{ severity: 'warning', message }] : [];
}

/** Searches, asks and writes. Undefined after Ctrl-C. */
async function initialise(request: InitRequest, flags: Flags): Promise<InitOutcome | undefined> {
  const { workingCopy, choice } = request.invocation;
  const progress = progressLine();
  const survey = surveyRepository(workingCopy, choice, request.named, (done, all) => {
    progress.show(`Searching page ${done + 1} of ${all}`);
  });
  progress.clear();
  const decision = await decide(survey, request, flags);
  if (!decision) return undefined;

  const { adoption, setup } = decision;
  const { mentions } = setup;
  const problems = [
    ...adoption.problems,
    ...warningsOnUntracked(adoption, workingCopy),
    ...(mentions ? warningsOnMentions(mentions, survey) : []),
  ];
  // With no block and no mentions to check, a workflow would only fail.
  const hasWork =
    adoption.blocks > 0 ||
    mentions !== undefined ||
    survey.project.settings.mentionMode('', []) !== 'off';
  const ci = hasWork ? setup.ci : undefined;
  const changes = [...adoption.changes, mentions, ci?.workflow].filter((one) => one !== undefined);
  const backlog = mentions && countBacklog(workingCopy);
  const dryRun = flags.has('--dry-run');
  if (!dryRun && !hasErrors(problems))
    attempt(problems, undefined, () => {
      writeFiles(workingCopy.root, changes);
    });
  const declined = ['--no-mentions', '--no-workflow'].filter((flag) => flags.has(flag));
  return { ...adoption, changes, problems, mentions, ci, backlog, declined, dryRun };
}

export async function runInit(args: readonly string[]): Promise<number> {
  const { flags, tags, operands, problems } = parseArguments(args, FLAGS);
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
    problems.length === 0 && attempt(problems, undefined, () => readOperands(operands));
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
