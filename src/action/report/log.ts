import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import { messageOf, type Problem } from '../../base/problem.js';
import { visibleName } from '../../base/visible.js';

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

/** How many more annotations of each level the runner will keep for this step. */
const room = { error: 10, warning: 10, notice: 10 };
const LEVELS = ['error', 'warning', 'notice'] as const;

interface Annotation extends Omit<Problem, 'severity'> {
  severity: (typeof LEVELS)[number];
}

export function hasRoomFor(severity: Annotation['severity']): boolean {
  return room[severity] > 0;
}

/** An annotation that its own level has no room for is shown at a lower one, rather than not at all. */
export function annotate({ severity, message, place }: Annotation, title = 'treekeeper'): void {
  const level = LEVELS.slice(LEVELS.indexOf(severity)).find(hasRoomFor) ?? severity;
  room[level]--;
  core[level](redacted(visibleName(message)), {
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
