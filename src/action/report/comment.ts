import type { Edit } from '../../update/plan.js';
import type { PullHead } from '../github/pulls.js';
import type { Job } from '../job/job.js';
import { bestEffort, logText } from './log.js';
import { type Message, messageText, ROOM } from './message.js';

export const FRESH_HEADING = 'Directory trees are up to date';

export function staleHeading(edits: readonly Edit[]): string {
  const hasTrees = edits.some(({ blocks }) => blocks.some(({ mention }) => !mention));
  return `${hasTrees ? 'Directory trees' : 'Paths in the docs'} are stale`;
}

/**
 * Makes the one comment on a pull request tell `message`. With none, a comment about stale trees
 * is marked as settled. What was found on the head `about` is not told once that has moved on.
 */
export async function keepComment(
  job: Job,
  pull: PullHead,
  message?: Message,
  about?: string,
): Promise<void> {
  if (!job.inputs.comment || job.inputs.token === '') return;
  // Steps that scan different files each keep a comment of their own.
  const marker = job.scope === '' ? '<!-- treekeeper -->' : `<!-- treekeeper ${job.scope} -->`;
  const text = messageText(message ?? { heading: FRESH_HEADING, sentences: [] }, ROOM.comment);
  await bestEffort(
    async () => {
      const { api, github } = await job.connect();
      const present = await api.findComment(github, pull.number, marker);
      if (!message && !/^### .* are stale$/m.test(present?.body ?? '')) return;
      if (about !== undefined && (await api.readPullHead(github, pull.number)).commit !== about) {
        logText('The pull request has newer commits than this run, so its comment stays.');
        return;
      }
      try {
        await api.putComment(github, pull.number, marker, text, present);
      } catch (error) {
        // No setting of the workflow gives the run of a fork more rights.
        if (!pull.isFork || job.event.name !== 'pull_request') throw error;
        logText('Could not comment, as is usual in the run of a fork. The summary tells the same.');
      }
    },
    message ? 'warn' : 'log',
  );
}
