import * as core from '@actions/core';
import { abridged, counted } from '../../base/phrases.js';
import { hasErrors, type Problem } from '../../base/problem.js';
import {
  countStale,
  describeChange,
  describePlace,
  describeProblem,
  missingEntries,
  tally,
} from '../../update/describe.js';
import { diffOf } from '../../update/diff.js';
import type { Edit } from '../../update/plan.js';
import { localCommand } from './advice.js';
import { FRESH_HEADING, staleHeading } from './comment.js';
import type { Outcome } from '../job/job.js';
import { annotate, bestEffort, hasRoomFor, logText, redacted } from './log.js';
import { droppedNotes, messageText, NOTES_LEAVE, ROOM } from './message.js';

const MOST_CHANGES_ANNOTATED = 10;

/** Each block comes before any single line, since the runner keeps only so many annotations. */
function annotateStale(edits: readonly Edit[], severity: Problem['severity']): void {
  for (const edit of edits)
    for (const { place, changes } of edit.blocks.filter(({ mention }) => !mention)) {
      const listed = abridged(changes, MOST_CHANGES_ANNOTATED, (change) => describeChange(change));
      const message = `This tree is stale${listed.length > 0 ? `: ${listed.join(', ')}` : ''}. Run: ${localCommand([edit])}`;
      annotate({ severity, message, place }, 'Stale tree');
    }
  for (const edit of edits)
    for (const part of edit.blocks.filter(({ mention }) => mention)) {
      const message = `${tally(part)}. Run: ${localCommand([edit])}`;
      if (hasRoomFor(severity)) annotate({ severity, message, place: part.place }, 'Stale path');
    }
  const curated = edits.flatMap(({ blocks }) => blocks).filter((block) => block.curated);
  for (const entry of curated.flatMap(missingEntries))
    if (hasRoomFor(severity)) annotate({ ...entry, severity }, 'Stale entry');
}

function headingOf({ plan, delivered }: Outcome, edits: readonly Edit[]): string {
  if (edits.length > 0) return delivered ? `Updated ${countStale(edits)}` : staleHeading(edits);
  return plan && !plan.leftStale ? FRESH_HEADING : 'Nothing to do';
}

function uncheckedLines({ plan }: Outcome): string[] {
  const count = plan?.unchecked.length ?? 0;
  return count > 0
    ? [`${counted(count, 'line')} of curated trees could not be checked. The log names each.`]
    : [];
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

/** Tells the runner what happened: outputs, log, annotations, summary and the verdict. */
export async function publish(
  outcome: Outcome,
  earlyProblems: readonly Problem[] = [],
): Promise<void> {
  const { plan, delivered, passes, failure, commit, pull } = outcome;
  const { edits: all = [], problems: found = [], unchecked = [] } = plan ?? {};
  core.setOutput('changed', all.length > 0);
  core.setOutput('files', JSON.stringify(all.map(({ path }) => path)));
  core.setOutput('commit', commit ?? '');
  core.setOutput('pull-request-number', pull?.number ?? '');
  core.setOutput('pull-request-url', pull?.url ?? '');

  const edits = outcome.told ?? all;
  const isStale = edits.length > 0 && !delivered;
  const problems: Problem[] = [
    ...earlyProblems,
    ...found.map((problem) => (passes ? ({ ...problem, severity: 'warning' } as const) : problem)),
    ...(failure === undefined ? [] : [{ severity: 'error', message: failure } as const]),
  ];
  for (const problem of problems) annotate(problem);
  if (isStale) annotateStale(edits, passes ? 'warning' : 'error');
  if (all.length > 0) logEdits(all);

  const heading = hasErrors([...problems, ...found])
    ? 'treekeeper failed'
    : (outcome.heading ?? headingOf(outcome, edits));
  const sentences = [...outcome.sentences, ...uncheckedLines(outcome)];
  logText(
    [
      ...problems.filter(({ place }) => place).map((problem) => describeProblem(problem)),
      ...unchecked.map(({ place, reason }) => `${describePlace(place)}: not checked: ${reason}`),
      `${heading}.`,
      ...sentences,
    ].join('\n'),
  );

  if (process.env.GITHUB_STEP_SUMMARY && (plan ?? problems.length > 0)) {
    await bestEffort(() =>
      core.summary
        .addRaw(redacted(messageText({ heading, sentences, edits, problems }, ROOM.summary)))
        .write(),
    );
  }
  if ((isStale && !passes) || hasErrors(problems)) process.exitCode = core.ExitCode.Failure;
}
