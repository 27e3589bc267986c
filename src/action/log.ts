import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import { messageOf, type Problem } from '../base/problem.js';
import { visibleName } from '../base/visible.js';

/** A server may quote a request in its error, so the token is taken out of all that we say. */
export function redacted(text: string): string {
  const token = core.getInput('token');
  return token.length < 8 ? text : text.replaceAll(token, '***');
}

/** Logs text that may hold file names and notes, with the runner's commands switched off. */
export function logText(text: string): void {
  const resume = randomUUID();
  core.info(`::stop-commands::${resume}\n${redacted(text)}\n::${resume}::`);
}

export function annotate({ severity, message, place }: Problem, title = 'treekeeper'): void {
  core[severity](redacted(visibleName(message)), {
    title,
    file: place?.file,
    startLine: place?.line,
    startColumn: place?.column,
  });
}

/** Runs a step whose failure must not change the verdict. */
export async function bestEffort<T>(
  work: () => Promise<T>,
  onFailure: 'warn' | 'log' = 'warn',
): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (onFailure === 'warn') annotate({ severity: 'warning', message: messageOf(error) });
    else logText(messageOf(error));
    return undefined;
  }
}
