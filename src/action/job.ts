import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type * as Api from './github/api.js';
import { lazy } from '../base/collections.js';
import { leadsOut } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import type { LocalStore } from '../repository/commit.js';
import { diskSource } from '../repository/disk.js';
import { GitMissing } from '../repository/git.js';
import { enclosingGitFolder, pathFromRoot, typedPattern } from '../repository/locate.js';
import { openWorkingCopy, type WorkingCopy } from '../repository/working-copy.js';
import type { FileChoice } from '../update/files.js';
import type { Plan } from '../update/plan.js';
import type { Event } from './event.js';
import type { Pull } from './github/pulls.js';
import type { Inputs } from './inputs.js';
import { logText } from './log.js';

export interface Connection {
  api: typeof Api;
  github: Api.GitHub;
}

/** One run of the Action, and what it can reach. */
export interface Job {
  inputs: Inputs;
  event: Event;
  /** The top of the checkout, or the workspace if git has none. */
  root: string;
  /** Absent with no checkout step, and where checkout had no git and unpacked an archive. */
  checkout?: WorkingCopy;
  local: LocalStore;
  choice: FileChoice;
  connect: () => Promise<Connection>;
}

function openCheckout(workspace: string, folder: string): WorkingCopy | undefined {
  const top = enclosingGitFolder(folder);
  if (top === undefined || leadsOut(pathFromRoot(workspace, top))) return undefined;
  try {
    // In a container, the checkout often belongs to another user than the one that runs this step.
    const checkout = openWorkingCopy(top, top, [
      `safe.directory=${realpathSync.native(top).replaceAll('\\', '/')}`,
    ]);
    checkout.git?.run(['rev-parse', '--git-dir']);
    return checkout;
  } catch (error) {
    if (error instanceof GitMissing) return undefined;
    throw error;
  }
}

export function openJob(inputs: Inputs, event: Event): Job {
  const given = resolve(process.env.GITHUB_WORKSPACE ?? '.');
  const workspace = existsSync(given) ? realpathSync.native(given) : given;
  const folder = resolve(workspace, inputs.workingDirectory);
  if (leadsOut(pathFromRoot(workspace, folder))) {
    throw new UserError(
      `The input \`working-directory\` is ${quoted(inputs.workingDirectory)}, which is outside the workspace. Name a folder in it.`,
    );
  }
  const checkout = openCheckout(workspace, folder);
  const root = checkout?.root ?? workspace;
  const from = pathFromRoot(root, folder);
  return {
    inputs,
    event,
    root,
    checkout,
    local: { git: checkout?.git, disk: checkout?.disk ?? diskSource(root) },
    choice: { patterns: inputs.files.map((file) => typedPattern(root, file)), from, within: from },
    connect: lazy(async () => {
      if (inputs.token === '') {
        const need = checkout
          ? 'This mode calls the API'
          : 'The workspace has no git checkout (no checkout step, or no git), so the files must come from the API';
        throw new UserError(
          `${need}, and the \`token\` input is empty. Pass a token, or leave the input out.`,
        );
      }
      const api = await import('./github/api.js');
      return { api, github: api.connect(inputs.token, event.repository, logText) };
    }),
  };
}

export function checkedOutCommit({ checkout }: Job): string | undefined {
  return checkout?.git?.tryRun(['rev-parse', 'HEAD'])?.toString().trim();
}

/** What a mode did, as plain data. */
export interface Outcome {
  /** Absent when the event called for nothing. */
  plan?: Plan;
  /** The plan's edits were written, committed or proposed. Otherwise, any edit fails the step. */
  delivered?: boolean;
  /** The edits went to their author as a patch, which is all that was asked for. */
  handedOver?: boolean;
  /** Sentences of Markdown for the reader: what happened, and what to do. */
  sentences: string[];
  /** Why the delivery failed. */
  failure?: string;
  /** The commit that the plan was made on. */
  tip?: string;
  commit?: string;
  pull?: Pull;
}
