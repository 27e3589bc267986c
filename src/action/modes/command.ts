import { quoted } from '../../base/phrases.js';
import { hasErrors } from '../../base/problem.js';
import { howToFix, howToResolve } from '../report/advice.js';
import type { Command } from '../job/event.js';
import type { PullHead } from '../github/api.js';
import type { Job, Outcome } from '../job/job.js';
import { bestEffort } from '../report/log.js';
import { code, type Message, messageText, ROOM } from '../report/message.js';
import { commitToPull } from './commit.js';

/** What to answer when no commit was made. */
function replyTo({ plan, failure }: Outcome, pull: PullHead, conflicts: boolean): Message {
  const heading = 'Nothing was committed';
  const { edits = [], problems = [] } = plan ?? {};
  if (hasErrors(problems)) return { heading, sentences: ['Fix these first:'], problems };
  if (edits.length === 0) {
    if (conflicts) return { heading, sentences: [howToResolve(pull)] };
    const suffix = `The trees on this branch are up to date. If the check still fails, the merge with ${code(pull.base)} is stale: merge or rebase ${code(pull.base)} into the branch, then ask again.`;
    return { heading, sentences: [suffix] };
  }
  if (!pull.isFork)
    return { heading, sentences: [], problems: [{ severity: 'error', message: failure ?? '' }] };
  return {
    heading,
    sentences: [
      'This pull request comes from a fork, which treekeeper cannot push to.',
      `${howToFix(edits, pull)} Or apply this patch with \`git apply\`.`,
    ],
    edits,
  };
}

/** Answers `/tree update`. The pull request is read through the API, so none of its code is checked out. */
export async function obey(job: Job, command: Command): Promise<Outcome> {
  const { api, github } = await job.connect();
  if (!(await api.mayWrite(github, command.author))) {
    return {
      sentences: [
        `Ignored \`/tree update\` from ${quoted(command.author)}, who has no write permission.`,
      ],
    };
  }
  const pull = await api.readPullHead(github, command.pull);
  if (!pull.isOpen) return { sentences: ['Ignored `/tree update`: the pull request is closed.'] };
  await bestEffort(() => api.react(github, command.comment), 'log');

  const conflicts = await api.hasConflicts(github, pull);
  const outcome = await commitToPull(job, pull, conflicts ? [howToResolve(pull)] : []);
  if (outcome.delivered || !outcome.plan) return outcome;
  const reply = replyTo(outcome, pull, conflicts);
  const marker = `<!-- reply to ${command.comment} by treekeeper -->`;
  await bestEffort(async () =>
    api.putComment(
      github,
      pull.number,
      marker,
      messageText(reply, ROOM.comment),
      await api.findComment(github, pull.number, marker),
    ),
  );
  // On a fork, the patch is all that was asked for.
  const isHandedOver = pull.isFork && !hasErrors(outcome.plan.problems);
  return {
    ...(isHandedOver ? { plan: outcome.plan, passes: true } : outcome),
    heading: conflicts ? reply.heading : undefined,
    sentences: [...reply.sentences],
  };
}
