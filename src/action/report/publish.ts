import * as core from '@actions/core';
import { counted } from '../../base/phrases.js';
import { asWarning, hasErrors, type Problem } from '../../base/problem.js';
import { visibleName } from '../../base/visible.js';
import { describePlace, describeProblem, tally } from '../../update/describe.js';
import { diffOf } from '../../update/diff.js';
import type { Edit, Plan } from '../../update/plan.js';
import { failsCheck } from '../../update/report.js';
import type { Outcome } from '../job/job.js';
import { cliCommand, type StepSetup } from './advice.js';
import { annotateFindings } from './annotations.js';
import { deliveredHeading, statusHeading } from './headings.js';
import { annotate, bestEffort, logText, redacted } from './log.js';
import { code, droppedNotes, type Message, messageText, NOTES_LEAVE, ROOM } from './message.js';

const FAILED = 'treekeeper failed';

function setOutputs({ plan, commit, pull }: Partial<Outcome>): void {
  const files = plan?.edits.map(({ path }) => path) ?? [];
  core.setOutput('changed', files.length > 0);
  core.setOutput('files', JSON.stringify(files));
  core.setOutput('commit', commit ?? '');
  core.setOutput('pull-request-number', pull?.number ?? '');
  core.setOutput('pull-request-url', pull?.url ?? '');
}

function headingOf({ plan, delivered, heading }: Outcome, edits: readonly Edit[]): string {
  if (heading !== undefined || !plan) return heading ?? 'Nothing to do';
  return delivered && edits.length > 0 ? deliveredHeading(plan, edits) : statusHeading(plan, edits);
}

/** Counts what the summary does not list. */
function footnotesOf(step: StepSetup, { unchecked, inherited = 0 }: Plan): string[] {
  const uncheckedLines = new Set(unchecked.map(({ place }) => `${place.line}:${place.file}`));
  const lines = `${counted(uncheckedLines.size, 'line')} of the docs could not be checked. The log names each.`;
  const old = `${counted(inherited, 'fault in the docs is', 'faults in the docs are')} older than this change, and not held against it. To list all faults, run ${code(cliCommand(step, 'check'))}.`;
  return [...(unchecked.length > 0 ? [lines] : []), ...(inherited > 0 ? [old] : [])];
}

function logEdits(edits: readonly Edit[]): void {
  const blocks = edits
    .flatMap((edit) => edit.blocks)
    .map((block) => `${describePlace(block.place)}: ${tally(block)}`);
  const notes = droppedNotes(edits);
  logText(
    [...blocks, ...(notes === '' ? [] : [NOTES_LEAVE, notes]), ...edits.map(diffOf)].join('\n'),
  );
}

/** The log has no limit on its size, so it lists all that the annotations and the summary may cut short. */
function logMessage(message: Message, unchecked: Plan['unchecked'] = []): void {
  const { heading, sentences, problems = [], deadMentions = [], footnotes = [] } = message;
  logText(
    [
      ...problems.filter(({ place }) => place).map((problem) => describeProblem(problem)),
      ...deadMentions.map((one) => `${describePlace(one.place)}: ${visibleName(one.message)}`),
      ...unchecked.map(({ place, reason }) => `${describePlace(place)}: not checked: ${reason}`),
      `${heading}.`,
      ...sentences,
      ...footnotes,
    ].join('\n'),
  );
}

async function writeSummary(message: Message): Promise<void> {
  if (!process.env.GITHUB_STEP_SUMMARY) return;
  await bestEffort(() => core.summary.addRaw(redacted(messageText(message, ROOM.summary))).write());
}

/** Reports an error that ended the run before it had an outcome. */
export async function publishError(problem: Problem): Promise<void> {
  const message = { heading: FAILED, sentences: [], problems: [problem] };
  setOutputs({});
  annotate(problem);
  logMessage(message);
  await writeSummary(message);
  process.exitCode = core.ExitCode.Failure;
}

/** Tells the runner what happened: outputs, annotations, log, summary and exit code. */
export async function publish(step: StepSetup, outcome: Outcome): Promise<void> {
  const { plan, sentences, delivered, passes, failure, failsOnBroken = false } = outcome;
  const { edits: all = [], problems: found = [], deadMentions = [] } = plan ?? {};
  const edits = outcome.reported ?? all;
  const due = delivered ? [] : edits;
  const problems: Problem[] = [
    ...(passes ? found.map(asWarning) : found),
    ...(failure === undefined ? [] : [{ severity: 'error', message: failure } as const]),
  ];
  const heading = hasErrors([...problems, ...found]) ? FAILED : headingOf(outcome, edits);
  const footnotes = plan && footnotesOf(step, plan);
  const message = { heading, sentences, edits, delivered, deadMentions, problems, footnotes };

  setOutputs(outcome);
  for (const problem of problems) annotate(problem);
  annotateFindings(step, due, passes ? 'warning' : 'error', deadMentions, failsOnBroken);
  if (all.length > 0) logEdits(all);
  logMessage(message, plan?.unchecked);
  if (plan ?? problems.length > 0) await writeSummary(message);

  const failsAsStale = due.length > 0 && !passes;
  const failsAsBroken = failsOnBroken && deadMentions.some(failsCheck);
  if (failsAsStale || failsAsBroken || hasErrors(problems))
    process.exitCode = core.ExitCode.Failure;
}
