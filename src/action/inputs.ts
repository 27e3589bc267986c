import { getInput } from '@actions/core';
import { nearMiss, quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';

const MODES = ['auto', 'check', 'write', 'commit', 'pr'] as const;

export interface Inputs {
  mode: (typeof MODES)[number];
  files: string[];
  token: string;
  workingDirectory: string;
  comment: boolean;
  commitMessage: string;
  branch: string | undefined;
  title: string;
  labels: string[];
  reviewers: string[];
  draft: boolean;
}

/** Items stand one to a line or between commas; a comma inside `{a,b}` belongs to its glob. */
function listInput(name: string): string[] {
  const items = getInput(name).match(/(?:\{[^{}\r\n]*\}|[^,\r\n])+/g) ?? [];
  return items.map((item) => item.trim()).filter(Boolean);
}

/** Defaults live here, not in action.yml, so that an empty value means the default too. */
export function readInputs(): Inputs {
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

  const commitMessage = getInput('commit-message') || 'docs: update directory trees';
  const inputs = {
    mode: oneOf('mode', MODES, 'auto'),
    files: listInput('files'),
    token: getInput('token'),
    workingDirectory: getInput('working-directory') || '.',
    comment: flag('comment', true),
    commitMessage,
    branch: getInput('branch').replace(/^refs\/heads\//, '') || undefined,
    title: getInput('title') || (commitMessage.split(/\r?\n/, 1)[0] ?? ''),
    labels: listInput('labels'),
    reviewers: listInput('reviewers'),
    draft: flag('draft', false),
  };
  if (/[\s~^:?*[\\]|\.\.|\/\/|^[/-]|[/.]$/.test(inputs.branch ?? '')) {
    mistakes.push(
      `The input \`branch\` is ${quoted(inputs.branch ?? '')}, which git does not allow. Use a name such as \`treekeeper/main\`.`,
    );
  }
  if (mistakes.length > 0) throw new UserError(mistakes.join(' '));
  return inputs;
}
