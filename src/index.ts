import { attempt, hasErrors, type Problem } from './base/problem.js';
import type { Report } from './base/report.js';
import { forUpdate, refuseBadOptions, tagsFromStrings } from './options/tags.js';
import { carryOut, type Mode } from './update/deliver.js';
import { describeProblem } from './update/describe.js';
import { openInvocation } from './update/invocation.js';
import { planEdits } from './update/plan.js';
import { printTrees } from './update/print.js';
import { reportOf } from './update/report.js';
import { compareWithBase } from './update/since-base.js';

export type { Place, Problem } from './base/problem.js';
export type {
  BlockReport,
  ChangeReport,
  DeadMentionReport,
  FileReport,
  MentionReport,
  Report,
} from './base/report.js';

export interface RunOptions {
  /** A folder inside the repository. Default: the current one. */
  cwd?: string;
  /** Paths and globs from `cwd`; `!` excludes. Default: every Markdown file of the repository. */
  files?: readonly string[];
  /** Tags that win over those of markers, such as `--level=2` or `--mentions`. Default: none. */
  tags?: readonly string[];
}

export interface CheckOptions extends RunOptions {
  /** Report only the faults that came since the merge base with this commit or branch. Default: report all. */
  base?: string;
}

export interface TreeOptions {
  /** The folder to draw. Default: the current one. */
  directory?: string;
  /** A profile of the nearest `.treeignore`. Default: the general tree. */
  profile?: string;
  /** Tags such as `--level=2`. Default: none. */
  tags?: readonly string[];
}

function run(options: CheckOptions, mode: Mode): Report {
  refuseBadOptions(options, ['files', 'tags'], mode === 'check' ? ['cwd', 'base'] : ['cwd']);
  const { cwd = process.cwd(), files = [], tags = [], base } = options;
  const problems: Problem[] = [];
  const parsed = tagsFromStrings(tags, problems);
  const plan = attempt(problems, undefined, () => {
    if (problems.length > 0) return undefined;
    const { workingCopy, choice } = openInvocation(cwd, files);
    const given = mode === 'check' ? parsed : forUpdate(parsed);
    const comparison =
      base === undefined ? undefined : compareWithBase(workingCopy, workingCopy, base, false);
    const whole = planEdits(workingCopy, choice, given, { focus: comparison?.focus });
    return carryOut(comparison?.lessBase(whole, choice, given) ?? whole, mode, workingCopy);
  });
  return reportOf(plan ?? { edits: [], blocks: 0, problems }, mode === 'update');
}

/** Finds the stale trees and the stale or broken mentions, and writes nothing. Mistakes in the input are listed in `problems`. */
export function check(options: CheckOptions = {}): Promise<Report> {
  return Promise.resolve().then(() => run(options, 'check'));
}

/** Rewrites the stale trees. With an error among `problems`, no file is written. */
export function update(options: RunOptions = {}): Promise<Report> {
  return Promise.resolve().then(() => run(options, 'update'));
}

/** One tree, as `treekeeper print` draws it. Rejects on a mistake in the input. */
export function renderTree(options: TreeOptions = {}): Promise<string> {
  return Promise.resolve().then(() => {
    refuseBadOptions(options, ['tags'], ['directory', 'profile']);
    const { directory = '.', profile, tags = [] } = options;
    const problems: Problem[] = [];
    const printed = printTrees({
      cwd: process.cwd(),
      directory,
      profiles: { name: profile },
      tags: tagsFromStrings(tags, problems),
    });
    const all = [...problems, ...printed.problems];
    if (hasErrors(all)) throw new Error(all.map((problem) => describeProblem(problem)).join('\n'));
    return printed.trees.map(({ text }) => text).join('');
  });
}
