import { groupBy } from '../base/collections.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import { focusOnChange, focusOnTexts } from '../mentions/focus.js';
import type { Focus } from '../mentions/survey.js';
import type { Tag } from '../options/tags.js';
import { type Change, readChange } from '../repository/change.js';
import { commitRepository, readLocalCommit } from '../repository/commit.js';
import { readBlobs, UNFETCHED } from '../repository/git-objects.js';
import type { Git } from '../repository/git.js';
import type { Repository } from '../repository/source.js';
import type { WorkingCopy } from '../repository/working-copy.js';
import { lessBase, withoutUntrackedTrees } from './compare.js';
import type { FileChoice } from './files.js';
import { type Plan, planEdits } from './plan.js';

/** How to check a working copy for the faults that it gained since a base. */
interface Comparison {
  /** Narrows the plan of the working copy to the mentions that the change may have broken. */
  focus?: Focus;
  /** That plan, without the faults that the base has too. */
  lessBase: (plan: Plan, choice: FileChoice, tags: readonly Tag[]) => Plan;
}

/** In the base, only the mentions that are at fault now need a verdict. */
function focusOnFaults({ edits, deadMentions, problems }: Plan, { formerPath }: Change): Focus {
  const faults = [
    ...deadMentions,
    ...edits.flatMap(({ blocks }) =>
      blocks.map(({ place, mention }) => ({ place, text: mention })),
    ),
    ...problems.flatMap(({ place }) => (place ? { place, text: undefined } : [])),
  ];
  const byPage = groupBy(faults, ({ place }) => formerPath(place.file));
  const byText = focusOnTexts(
    new Map(
      Array.from(byPage, ([page, own]) => [page, new Set(own.flatMap(({ text }) => text ?? []))]),
    ),
  );
  // A fault without a text is a block's, which may hold any mention.
  return (page, text, mentionsIn) =>
    byPage.get(page)?.some((fault) => fault.text === undefined)
      ? () => true
      : byText(page, text, mentionsIn);
}

function planOfCommit(
  workingCopy: WorkingCopy,
  git: Git,
  id: string,
  plan: (repository: Repository) => Plan,
): Plan {
  const files = readLocalCommit(git, id)?.files;
  if (!files)
    throw new UserError(`This clone lacks the files of the base ${quoted(id)}. Use a full clone.`);
  const commit = commitRepository(id, files, workingCopy);
  for (;;) {
    const result = plan(withoutUntrackedTrees({ ...commit, origin: () => workingCopy.origin?.() }));
    // A partial clone lacks old contents until git is told to fetch them.
    const lacking = [...commit.lacking.blobs];
    if (lacking.length === 0) return result;
    const blobs = readBlobs(git, lacking);
    if (blobs.size < lacking.length) throw new UserError(UNFETCHED);
    commit.supply({ blobs });
  }
}

/** Prepares `check --base REF`. `repository` is the state to check: the working copy, or what is staged. */
export function compareWithBase(
  workingCopy: WorkingCopy,
  repository: Repository,
  ref: string,
  isStaged: boolean,
): Comparison {
  const { git } = workingCopy;
  if (!git?.isInstalled)
    throw new UserError(
      '`--base` needs git and a repository. Remove it to check all that is on the disk.',
    );
  const change = readChange(git, ref, isStaged);
  if (!change) return { lessBase: (plan) => plan };
  return {
    focus: focusOnChange(change, repository),
    lessBase(plan, choice, tags) {
      const faults = plan.edits.length + plan.deadMentions.length;
      if (faults === 0 && !plan.problems.some(({ place }) => place))
        return { ...plan, base: change.base };
      const focus = focusOnFaults(plan, change);
      const base = planOfCommit(workingCopy, git, change.base, (commit) =>
        planEdits(commit, choice, tags, { focus }),
      );
      return { ...lessBase(plan, base, change.formerPath), base: change.base };
    },
  };
}
