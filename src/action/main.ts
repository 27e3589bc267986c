import { messageOf, UserError } from '../base/problem.js';
import { readEvent } from './job/event.js';
import { readInputs } from './job/inputs.js';
import { openJob, type Outcome } from './job/job.js';
import { logText } from './report/log.js';
import { auto } from './modes/auto.js';
import { check } from './modes/check.js';
import { obey } from './modes/command.js';
import { commit } from './modes/commit.js';
import { pr } from './modes/pr.js';
import { write } from './modes/write.js';
import { publish } from './report/publish.js';

async function act(): Promise<Outcome> {
  const event = readEvent(process.env);
  const inputs = readInputs(event);
  if (event.deletesBranch) return { sentences: ['This push deleted a branch.'] };
  // A comment runs on the default branch, which a commit for it must never go to.
  if (event.name === 'issue_comment' && (inputs.mode === 'auto' || inputs.mode === 'commit')) {
    if (!event.command)
      return {
        sentences: ['The comment is not a `/tree update` by a person on an open pull request.'],
      };
    return obey(openJob(inputs, event), event.command);
  }
  return { auto, check, write, commit, pr }[inputs.mode](openJob(inputs, event));
}

try {
  await publish(await act());
} catch (error) {
  const isKnown = error instanceof UserError;
  if (!isKnown && error instanceof Error) logText(error.stack ?? '');
  await publish({ sentences: [] }, [
    { severity: 'error', message: messageOf(error), place: isKnown ? error.place : undefined },
  ]);
}
