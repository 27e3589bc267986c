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
import type { StepSetup } from './report/advice.js';
import { publish, publishError } from './report/publish.js';

async function act({ event, inputs }: StepSetup): Promise<Outcome> {
  if (event.deletesBranch) return { sentences: ['This push deleted a branch.'] };
  // GitHub runs a comment's workflow on the default branch, but its commit belongs on the pull request.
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
  const event = readEvent(process.env);
  const step = { event, inputs: readInputs(event) };
  await publish(step, await act(step));
} catch (error) {
  const isKnown = error instanceof UserError;
  if (!isKnown && error instanceof Error) logText(error.stack ?? '');
  const place = isKnown ? error.place : undefined;
  await publishError({ severity: 'error', message: messageOf(error), place });
}
