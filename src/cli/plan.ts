import { lazy } from '../base/collections.js';
import type { Problem } from '../base/problem.js';
import { isWorthParsing } from '../markdown/document.js';
import type { Tag } from '../options/tags.js';
import { entriesBelow } from '../repository/lookup.js';
import type { Repository } from '../repository/source.js';
import type { Invocation } from '../update/invocation.js';
import { beginPlan, type Plan, planEdits } from '../update/plan.js';
import { readMarkdown, scanFiles } from '../update/scan.js';
import { deletedWarnings, isShallow } from './deleted.js';
import { untrackedWarnings } from './untracked.js';

/** Plans while git makes its listings on another core, and warns where the disk and the index differ. */
export async function planBesideGit(
  { workingCopy, choice }: Invocation,
  tags: readonly Tag[],
  isStaged: boolean,
): Promise<Plan> {
  await workingCopy.preload('index');
  const isAsked = tags.some(({ flag }) => flag === '--mentions');
  let deleted: Promise<void> | undefined;
  const repository: Repository = {
    ...(isStaged ? workingCopy.staged() : workingCopy),
    expectTree(options) {
      if (!isShallow(options)) deleted ??= workingCopy.preload('deleted');
    },
  };
  const addsUntracked = ({ pages }: Plan): boolean => {
    const problems: Problem[] = [];
    const paths = (): string[] => entriesBelow(workingCopy.untracked(), '').map(({ path }) => path);
    const isWanted = (text: string): boolean =>
      isAsked || pages !== undefined || isWorthParsing(text);
    return (
      readMarkdown({ ...repository, paths }, choice, isWanted, problems).length + problems.length >
      0
    );
  };
  // An untracked file seldom holds a block, so the others are planned while git searches.
  const isEarly = !isStaged && choice.patterns.length === 0;
  const first = isEarly ? { ...repository, paths: workingCopy.trackedPaths } : repository;
  const finish = beginPlan(first, choice, tags);
  if (isAsked) await workingCopy.history.preload?.();
  let plan = finish();
  await workingCopy.preload('untracked');
  if (isEarly && addsUntracked(plan)) plan = planEdits(repository, choice, tags);
  await deleted;
  const stale = plan.edits.flatMap(({ blocks }) => blocks);
  const files = lazy(() => scanFiles(repository, choice, []));
  const isWritten = (name: string): boolean => files().some(({ text }) => text.includes(name));
  return {
    ...plan,
    problems: [
      ...plan.problems,
      ...untrackedWarnings(plan, stale, workingCopy.untracked()),
      ...deletedWarnings(plan.selections, workingCopy, isWritten),
    ],
  };
}
