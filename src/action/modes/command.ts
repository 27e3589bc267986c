import { quoted } from '../../base/phrases.js';
import { hasErrors, messageOf } from '../../base/problem.js';
import { isSuggestion } from '../../update/report.js';
import { cliCommand, howToFix, howToResolve } from '../report/advice.js';
import type { Command } from '../job/event.js';
import type { PullHead } from '../github/api.js';
import { type Job, type Outcome, startingAt } from '../job/job.js';
import { bestEffort, redacted } from '../report/log.js';
import { code, type Message, messageText, ROOM } from '../report/message.js';
import { commitToPull } from './commit.js';

const NOT_COMMITTED = 'Nothing was committed';

/** What to answer when no commit was made. */
function replyTo(
  job: Job,
  { plan, failure }: Outcome,
  pull: PullHead,
  conflicts: boolean,
): Message {
  const heading = NOT_COMMITTED;
  const { edits = [], problems = [], deadMentions = [], leftStale } = plan ?? {};
  if (hasErrors(problems)) return { heading, sentences: ['Fix these first:'], problems };
  if (edits.length === 0) {
    if (conflicts) return { heading, sentences: [howToResolve(job, pull)] };
    if (leftStale) return { heading, sentences: [], problems };
    if (!deadMentions.every(isSuggestion)) return { heading, sentences: [], deadMentions };
    const sentence = `This branch needs no update. If the check still fails, the merge with ${code(pull.base)} is stale: merge or rebase ${code(pull.base)} into the branch, then ask again.`;
    return { heading, sentences: [sentence], deadMentions };
  }
  if (!pull.isFork)
    return { heading, sentences: [], problems: [{ severity: 'error', message: failure ?? '' }] };
  return {
    heading,
    sentences: [
      'This pull request comes from a fork, which treekeeper cannot push to.',
      howToFix(job, edits),
    ],
    edits,
    deadMentions,
  };
}

async function answer(job: Job, { pull, comment }: Command, reply: Message): Promise<void> {
  const { api, github } = await job.connect();
  const marker = `<!-- reply to ${comment} by treekeeper -->`;
  const text = redacted(messageText(reply, ROOM.comment));
  await bestEffort(async () =>
    api.putComment(github, pull, marker, text, await api.findComment(github, pull, marker)),
  );
}

async function update(job: Job, command: Command): Promise<Outcome> {
  const { api, github } = await job.connect();
  const pull = await api.readPullHead(github, command.pull);
  if (!pull.isOpen) return { sentences: ['Ignored `/tree update`: the pull request is closed.'] };
  await bestEffort(() => api.react(github, command.comment), 'log');

  const conflicts = await api.hasConflicts(github, pull);
  const onPull = { ...job, ...startingAt(pull.base) };
  const outcome = await commitToPull(onPull, pull, conflicts ? [howToResolve(job, pull)] : []);
  if (outcome.delivered || !outcome.plan) return outcome;
  const reply = replyTo(job, outcome, pull, conflicts);
  await answer(job, command, reply);
  // The bot can never push to a fork, so replying with the patch counts as success.
  const isHandedOver = pull.isFork && !hasErrors(outcome.plan.problems);
  return {
    ...(isHandedOver ? { plan: outcome.plan, passes: true } : outcome),
    heading: conflicts ? reply.heading : undefined,
    sentences: [...reply.sentences],
  };
}

/** Answers `/tree update`. The pull request is read through the API, so none of its code is checked out. */
export async function obey(job: Job, command: Command): Promise<Outcome> {
  const decline = async (sentence: string): Promise<Outcome> => {
    const reply = { heading: NOT_COMMITTED, sentences: [sentence] };
    await answer(job, command, reply);
    return reply;
  };
  if (job.event.forge.noCommits !== undefined)
    return decline(
      `treekeeper cannot commit on this server. Run ${code(cliCommand(job, 'update'))} on the branch, and push the result.`,
    );
  if (!command.isUpdate)
    return decline(
      "treekeeper's only command is `/tree update`, which commits the fixes for stale trees and paths to this pull request.",
    );
  const { api, github } = await job.connect();
  if (!(await api.mayWrite(github, command.author))) {
    return {
      sentences: [
        `Ignored \`/tree update\` from ${quoted(command.author)}, who has no write permission.`,
      ],
    };
  }
  try {
    return await update(job, command);
  } catch (error) {
    const problems = [{ severity: 'error', message: messageOf(error) } as const];
    await answer(job, command, { heading: NOT_COMMITTED, sentences: [], problems });
    throw error;
  }
}
