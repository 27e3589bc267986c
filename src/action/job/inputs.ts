import { getInput } from '@actions/core';
import { nearMiss, quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import { type Tag, tagsFromStrings } from '../../options/tags.js';
import type { Event } from './event.js';

const MODES = ['auto', 'check', 'write', 'commit', 'pr'] as const;
const FAIL_ON = ['introduced', 'stale', 'never'] as const;

export interface Inputs {
  mode: (typeof MODES)[number];
  files: string[];
  /** Those of the command line that the other inputs stand for. */
  tags: Tag[];
  token: string;
  workingDirectory: string;
  failOn: (typeof FAIL_ON)[number];
  /** A check tells only of what the event's changes bring in. */
  blamesChange: boolean;
  comment: boolean;
  commitMessage: string;
  signoff: boolean;
  base: string | undefined;
  branch: string | undefined;
  title: string;
  labels: string[];
  assignees: string[];
  reviewers: string[];
  draft: boolean;
}

/** Items stand one to a line or between commas; a comma inside `{a,b}` belongs to its glob. */
function listInput(name: string): string[] {
  const items = getInput(name).match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}

function loginsInput(name: string): string[] {
  return listInput(name).map((login) => login.replace(/^@/, ''));
}

/** Defaults live here, not in action.yml, so that an empty value means the default too. */
export function readInputs(event: Event): Inputs {
  const mistakes: string[] = [];
  function oneOf<T extends string>(name: string, values: readonly T[], usual: T): T {
    const given = getInput(name).toLowerCase() || usual;
    const value = values.find((known) => known === given);
    if (!value)
      mistakes.push(
        `The input ${quoted(name)} is ${quoted(given)}, expected one of ${values.join(', ')}.${nearMiss(given, values, 2)}`,
      );
    return value ?? usual;
  }
  const flag = (name: string, usual: boolean): boolean =>
    oneOf(name, ['true', 'false'], String(usual)) === 'true';
  function branchName(name: string, example: string): string | undefined {
    const given = getInput(name).replace(/^refs\/heads\//, '');
    if (/[\s~^:?*[\\]|\.\.|\/\/|^[/-]|[/.]$/.test(given))
      mistakes.push(
        `The input ${quoted(name)} is ${quoted(given)}, which git does not allow. Use a name such as ${quoted(example)}.`,
      );
    return given || undefined;
  }

  const mode = oneOf('mode', MODES, 'auto');
  const isProposal = event.pull !== undefined || event.name === 'merge_group';
  const usualFailOn = mode === 'auto' && isProposal ? 'introduced' : 'stale';
  const failOn = oneOf('fail-on', FAIL_ON, usualFailOn);
  const commitMessage = getInput('commit-message') || 'docs: update directory trees';
  const mentions = getInput('mentions')
    ? [flag('mentions', false) ? '--mentions' : '--no-mentions']
    : [];
  const inputs = {
    mode,
    files: listInput('files'),
    tags: tagsFromStrings(mentions, []),
    token: getInput('token'),
    workingDirectory: getInput('working-directory') || '.',
    failOn,
    blamesChange: (failOn === 'never' ? usualFailOn : failOn) === 'introduced',
    comment: flag('comment', true),
    commitMessage,
    signoff: flag('signoff', false),
    base: branchName('base', 'main'),
    branch: branchName('branch', 'treekeeper/main'),
    title: getInput('title') || (commitMessage.split(/\r?\n/, 1)[0] ?? ''),
    labels: listInput('labels'),
    assignees: loginsInput('assignees'),
    reviewers: loginsInput('reviewers'),
    draft: flag('draft', false),
  };
  if (mistakes.length > 0) throw new UserError(mistakes.join(' '));
  return inputs;
}
