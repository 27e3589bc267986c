import * as core from '@actions/core';
import { abridged } from '../base/phrases.js';
import { hasErrors, type Problem } from '../base/problem.js';
import {
  countStale,
  describeChange,
  describePlace,
  describeProblem,
  missingEntries,
  tally,
} from '../update/describe.js';
import { diffOf } from '../update/diff.js';
import type { Edit } from '../update/plan.js';
import { localCommand } from './advice.js';
import { FRESH_HEADING, STALE_HEADING } from './comment.js';
import type { Outcome } from './job.js';
import { annotate, bestEffort, logText, redacted } from './log.js';
import { droppedNotes, messageText, ROOM } from './message.js';

const MOST_CHANGES_ANNOTATED = 10;

function annotateStale(edit: Edit): void {
  for (const block of edit.blocks) {
    const { place, curated, changes } = block;
    const listed = abridged(changes, MOST_CHANGES_ANNOTATED, (change) => describeChange(change));
    const message = `This tree is stale${listed.length > 0 ? `: ${listed.join(', ')}` : ''}. Run: ${localCommand([edit])}`;
    annotate({ severity: 'error', message, place }, 'Stale tree');
    if (curated) for (const entry of missingEntries(block)) annotate(entry, 'Stale entry');
  }
}

function logEdits(edits: readonly Edit[]): void {
  const blocks = edits
    .flatMap((edit) => edit.blocks)
    .map((block) => `${describePlace(block.place)}: ${tally(block)}`);
  const notes = droppedNotes(edits);
  logText(
    [
      ...blocks,
      ...(notes === '' ? [] : ['These notes leave the tree with their entries:', notes]),
      ...edits.map(diffOf),
    ].join('\n'),
  );
}

/** Tells the runner what happened: outputs, log, annotations, summary and the verdict. */
export async function publish(
  { plan, delivered, handedOver, sentences, failure, commit, pull }: Outcome,
  earlyProblems: readonly Problem[] = [],
): Promise<void> {
  const { edits = [] } = plan ?? {};
  const problems: Problem[] = [
    ...earlyProblems,
    ...(plan?.problems ?? []),
    ...(failure === undefined ? [] : [{ severity: 'error', message: failure } as const]),
  ];
  const isStale = edits.length > 0 && !delivered;
  core.setOutput('changed', edits.length > 0);
  core.setOutput('files', JSON.stringify(edits.map(({ path }) => path)));
  core.setOutput('commit', commit ?? '');
  core.setOutput('pull-request-number', pull?.number ?? '');
  core.setOutput('pull-request-url', pull?.url ?? '');

  for (const problem of problems) annotate(problem);
  if (isStale && !handedOver) edits.forEach(annotateStale);
  if (edits.length > 0) logEdits(edits);
  const heading = hasErrors(problems)
    ? 'treekeeper failed'
    : isStale
      ? STALE_HEADING
      : edits.length > 0
        ? `Updated ${countStale(edits)}`
        : plan && !plan.leftStale
          ? FRESH_HEADING
          : 'Nothing to do';
  logText(
    [
      ...problems.filter(({ place }) => place).map((problem) => describeProblem(problem)),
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
  if ((isStale && !handedOver) || hasErrors(problems)) process.exitCode = core.ExitCode.Failure;
}
