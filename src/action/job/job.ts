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

/** One run of the Action: its inputs, its event, and its access to the checkout and to GitHub. */
export interface Job {
  inputs: Inputs;
  event: Event;
  /** The root of the git checkout, or the workspace if there is none. */
  root: string;
  /** Absent if the job has no checkout step, or if that step found no git and unpacked an archive. */
  checkout?: WorkingCopy;
  local: LocalStore;
  choice: FileChoice;
  /**
   * A digest of `files` and `working-directory`, empty if neither is set. It gives each step that
   * scans other files its own comment and branch.
   */
  scope: string;
  /** The commit or branch that this push or pull request adds its commits to. */
  startOfChange: string | undefined;
  /**
   * Where the search for new renames starts. That is `startOfChange`, or an earlier commit while
   * the bot's pull request holds edits for an earlier push.
   */
  startOfRenames: () => Promise<string | undefined>;
  connect: () => Promise<Connection>;
}

export function startingAt(
  start: string | undefined,
): Pick<Job, 'startOfChange' | 'startOfRenames'> {
  return { startOfChange: start, startOfRenames: () => Promise.resolve(start) };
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
    ...startingAt(event.pull?.base ?? event.before ?? event.origin.branch),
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
  /** Absent if there was nothing to do for this event. */
  plan?: Plan;
  /** The edits to report, if those are fewer than the plan's. The outputs still list all. */
  reported?: Edit[];
  /** The edits were written, committed or proposed. */
  delivered?: boolean;
  /** Stale trees and the plan's errors are warnings, and do not fail the step. */
  passes?: boolean;
  /** A mention that `failsCheck` fails the step. Otherwise it is a warning. */
  failsOnBroken?: boolean;
  /** Replaces the heading that the summary would get from the plan. */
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
