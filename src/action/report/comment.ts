import type { PullHead } from '../github/api.js';
import type { Job } from '../job/job.js';
import { reportsFault } from './headings.js';
import { bestEffort, logText } from './log.js';
import { type Message, messageText, ROOM } from './message.js';

/**
 * Posts `message` as the one comment on a pull request, or edits that comment. A message that lists
 * nothing only replaces a comment that reports a fault. `checkedHead` is the commit that the message
 * is about: if the pull request has moved on from it, the comment is left alone.
 */
export async function keepComment(
  job: Job,
  pull: PullHead,
  message: Message,
  checkedHead?: string,
): Promise<void> {
  if (!job.inputs.comment || job.inputs.token === '') return;
  // Steps that scan different files each keep a comment of their own.
  const marker = job.scope === '' ? '<!-- treekeeper -->' : `<!-- treekeeper ${job.scope} -->`;
  const text = messageText(message, ROOM.comment);
  const { edits = [], deadMentions = [] } = message;
  const isAllClear = edits.length + deadMentions.length === 0;
  await bestEffort(
    async () => {
      const { api, github } = await job.connect();
      const present = await api.findComment(github, pull.number, marker);
      if (isAllClear && !reportsFault(present?.body ?? '')) return;
      if (
        checkedHead !== undefined &&
        (await api.readPullHead(github, pull.number)).commit !== checkedHead
      ) {
        logText('The pull request has newer commits than this run, so its comment stays.');
        return;
      }
      try {
        await api.putComment(github, pull.number, marker, text, present);
      } catch (error) {
        // A fork's run always has a read-only token, so advice about permissions would not help.
        if (!pull.isFork || job.event.name !== 'pull_request') throw error;
        logText('Could not comment, as is usual in the run of a fork. The summary tells the same.');
      }
    },
    isAllClear ? 'log' : 'warn',
  );
}
