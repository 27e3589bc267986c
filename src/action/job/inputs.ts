import { getInput } from '@actions/core';
import { nearMiss, quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import { type Tag, tagsFromStrings } from '../../options/tags.js';
import type { Event } from './event.js';

const MODES = ['auto', 'check', 'write', 'commit', 'pr'] as const;
const FAIL_ON = ['introduced', 'stale', 'never'] as const;
const MENTION_TAGS = { strict: '--mentions=strict', true: '--mentions', false: '--no-mentions' };

export interface Inputs {
  mode: (typeof MODES)[number];
  files: string[];
  /** The input `mentions` as a flag of the CLI, such as `--mentions=strict`. Empty if it is not set. */
  flags: string[];
  /** `flags`, parsed. */
  tags: Tag[];
  token: string;
  workingDirectory: string;
  failOn: (typeof FAIL_ON)[number];
  /** A check counts only the faults that the push or pull request brought. */
  blamesChange: boolean;
  comment: boolean;
  commitMessage: string | undefined;
  signoff: boolean;
  base: string | undefined;
  branch: string | undefined;
  title: string | undefined;
  labels: string[];
  assignees: string[];
  reviewers: string[];
  draft: boolean;
}

/**
 * Splits an input at line breaks and commas, but not at a comma inside braces. So `a.md, {b,c}.md`
 * is two items.
 */
function listInput(name: string): string[] {
  const items = getInput(name).match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}

/** The main rules of `git check-ref-format`. They refuse `my branch`, `a..b`, `-x` and `docs/`. */
function isBranchName(name: string): boolean {
  const hasForbiddenText = /[\s~^:?*[\\]|\.\.|\/\//.test(name);
  const hasForbiddenEnd = /^[/-]|[/.]$/.test(name);
  return !hasForbiddenText && !hasForbiddenEnd;
}

function loginsInput(name: string): string[] {
  return listInput(name).map((login) => login.replace(/^@/, ''));
}

/**
 * Reads and validates the inputs. The defaults are here and not in action.yml, so that an input
 * that is set to an empty string gets its default too.
 */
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
    if (!isBranchName(given))
      mistakes.push(
        `The input ${quoted(name)} is ${quoted(given)}, which git does not allow. Use a name such as ${quoted(example)}.`,
      );
    return given || undefined;
  }

  const mode = oneOf('mode', MODES, 'auto');
  const usualFailOn = mode === 'auto' && event.isBeforeMerge ? 'introduced' : 'stale';
  const failOn = oneOf('fail-on', FAIL_ON, usualFailOn);
  const flags = getInput('mentions')
    ? [MENTION_TAGS[oneOf('mentions', ['strict', 'true', 'false'] as const, 'false')]]
    : [];
  const inputs = {
    mode,
    files: listInput('files'),
    flags,
    tags: tagsFromStrings(flags, []),
    token: getInput('token'),
    workingDirectory: getInput('working-directory') || '.',
    failOn,
    blamesChange: (failOn === 'never' ? usualFailOn : failOn) === 'introduced',
    comment: flag('comment', true),
    commitMessage: getInput('commit-message') || undefined,
    signoff: flag('signoff', false),
    base: branchName('base', 'main'),
    branch: branchName('branch', 'treekeeper/main'),
    title: getInput('title') || undefined,
    labels: listInput('labels'),
    assignees: loginsInput('assignees'),
    reviewers: loginsInput('reviewers'),
    draft: flag('draft', false),
  };
  if (mistakes.length > 0) throw new UserError(mistakes.join(' '));
  return inputs;
}
