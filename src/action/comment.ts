import { createHash } from 'node:crypto';
import type { Job } from './job.js';
import { bestEffort } from './log.js';
import { ROOM, type Message, messageText } from './message.js';

export const STALE_HEADING = 'Directory trees are stale';
export const FRESH_HEADING = 'Directory trees are up to date';

/** Steps that scan different files each keep a comment of their own. */
function markerOf({ choice: { within, patterns } }: Job): string {
  if (within === '' && patterns.length === 0) return '<!-- treekeeper -->';
  return `<!-- treekeeper ${createHash('sha256')
    .update(JSON.stringify([within, patterns]))
    .digest('hex')
    .slice(0, 12)} -->`;
}

/** Makes the one comment on a pull request tell `message`. With none, a comment about stale trees is marked as settled. */
export async function keepComment(job: Job, pull: number, message?: Message): Promise<void> {
  if (!job.inputs.comment || job.inputs.token === '') return;
  await bestEffort(
    async () => {
      const { api, github } = await job.connect();
      const marker = markerOf(job);
      const present = await api.findComment(github, pull, marker);
      if (!message && !present?.body.includes(`### ${STALE_HEADING}`)) return;
      await api.putComment(
        github,
        pull,
        marker,
        messageText(message ?? { heading: FRESH_HEADING, sentences: [] }, ROOM.comment),
        present,
      );
    },
    message ? 'warn' : 'log',
  );
}
