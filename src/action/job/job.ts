import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type * as Api from '../github/api.js';
import { lazy } from '../../base/collections.js';
import { leadsOut } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import type { LocalStore } from '../../repository/commit.js';
import { diskSource } from '../../repository/disk.js';
import { pathFromRoot, typedPattern } from '../../repository/locate.js';
import type { WorkingCopy } from '../../repository/working-copy.js';
import type { FileChoice } from '../../update/files.js';
import type { Edit, Plan } from '../../update/plan.js';
import { openCheckout } from './checkout.js';
import { digestOf } from './digest.js';
import type { Event } from './event.js';
import type { Pull } from '../github/pulls.js';
import type { Inputs } from './inputs.js';
import { logText } from '../report/log.js';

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
  /** Tells this step from one that scans other files; empty if it scans them all. */
  scope: string;
  /** The commit or branch that the push or pull request at hand adds to. */
  startOfChange: () => Promise<string | undefined>;
  connect: () => Promise<Connection>;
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
  const patterns = inputs.files.map((file) => typedPattern(root, file));
  return {
    inputs,
    event,
    root,
    checkout,
    local: { git: checkout?.git, disk: checkout?.disk ?? diskSource(root) },
    choice: { patterns, from, within: from },
    scope: from === '' && patterns.length === 0 ? '' : digestOf([from, patterns]),
    startOfChange: () => Promise.resolve(event.pull?.base ?? event.before ?? event.origin.branch),
    connect: lazy(async () => {
      if (inputs.token === '') {
        const need = checkout
          ? 'This mode calls the API'
          : 'The workspace has no git checkout (no checkout step, or no git), so the files must come from the API';
        throw new UserError(
          `${need}, and the \`token\` input is empty. Pass a token, or leave the input out.`,
        );
      }
      const api = await import('../github/api.js');
      const github = api.connect(inputs.token, event.repository, logText);
      event.forge.translate?.(github.octokit);
      return { api, github };
    }),
  };
}

/** What a mode did, as plain data. */
export interface Outcome {
  /** Absent when the event called for nothing. */
  plan?: Plan;
  /** The edits that the reader is told of, if not all of the plan's. */
  told?: Edit[];
  /** Those edits were written, committed or proposed. */
  delivered?: boolean;
  /** Stale trees and the plan's errors are warnings, and do not fail the step. */
  passes?: boolean;
  /** For when neither "stale" nor "up to date" would be true. */
  heading?: string;
  /** Sentences of Markdown for the reader: what happened, and what to do. */
  sentences: string[];
  /** Why the delivery failed. */
  failure?: string;
  /** The commit that the plan was made on. */
  tip?: string;
  commit?: string;
  pull?: Pull;
}
