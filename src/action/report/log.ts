import { randomUUID } from 'node:crypto';
import * as core from '@actions/core';
import { messageOf, type Problem } from '../../base/problem.js';
import { visibleName } from '../../base/visible.js';

/**
 * A server's error may quote the request, so the token is removed from everything that we print or
 * post.
 */
export function redacted(text: string): string {
  const token = core.getInput('token');
  return token.length < 8 ? text : text.replaceAll(token, '***');
}

/**
 * Logs text that may hold file names and notes. Workflow commands are turned off meanwhile, so that
 * a file named `::error::x` is only printed.
 */
export function logText(text: string): void {
  const resume = randomUUID();
  core.info(`::stop-commands::${resume}\n${redacted(text)}\n::${resume}::`);
}

/** How many more annotations of each level the runner will keep for this step. */
const room = { error: 10, warning: 10, notice: 10 };
const LEVELS = ['error', 'warning', 'notice'] as const;

export interface Annotation extends Omit<Problem, 'severity'> {
  severity: (typeof LEVELS)[number];
}

export function hasRoomFor(severity: Annotation['severity']): boolean {
  return room[severity] > 0;
}

/**
 * Adds an annotation. If the runner would drop it because its level is full, it is added at the
 * next lower level.
 */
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

/**
 * Runs `work`, and returns undefined if it fails. The failure is a warning or a log line, and never
 * fails the step.
 */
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
