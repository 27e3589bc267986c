import { groupBy, memoize } from '../base/collections.js';
import { decodeFile } from '../base/encoding.js';
import { lineEnd, lineStart } from '../base/lines.js';
import { showsUntracked } from '../base/options.js';
import { foldersUpFrom } from '../base/paths.js';
import { asWarning, type Problem, UserError } from '../base/problem.js';
import type { ChangeReport, DeadMention } from '../base/report.js';
import type { Repository } from '../repository/source.js';
import { type Edit, type Plan, type Stale, withBlocks } from './plan.js';

// A pull request or commit is blamed only for the faults that its base did not have. Line numbers
// shift between the two, so faults are matched by file and text.

/** Gives the path that a page had in the base. */
type FormerPath = (path: string) => string;

/** Pairs each of `items` with one of `earlier` that has the same key, using each at most once. */
function pairs<T>(
  items: readonly T[],
  earlier: readonly T[],
  keyOf: (item: T, isEarlier: boolean) => string,
): Map<T, T> {
  const unused = groupBy(earlier.toReversed(), (item) => keyOf(item, true));
  return new Map(
    items.flatMap((item): [T, T][] => {
      const match = unused.get(keyOf(item, false))?.pop();
      return match === undefined ? [] : [[item, match]];
    }),
  );
}

/** For each stale block or mention, the same one in the base, if it was stale there too. */
function staleInBase(plan: Plan, base: Plan, formerPath: FormerPath): Map<Stale, Stale> {
  const textOf = memoize((edit: Edit) => decodeFile(edit.before).text);
  const editOf = new Map(
    [...plan.edits, ...base.edits].flatMap((edit) => edit.blocks.map((one) => [one, edit])),
  );
  const key = (stale: Stale, isEarlier: boolean, withContent: boolean): string => {
    const { place, mention, splice } = stale;
    const edit = editOf.get(stale);
    const text = edit ? textOf(edit) : '';
    const end = withContent ? splice.end : lineEnd(text, splice.start);
    const file = isEarlier ? place.file : formerPath(place.file);
    return `${file}\0${mention ?? text.slice(lineStart(text, splice.start), end).trim()}`;
  };
  const [now, before] = [plan, base].map(({ edits }) => edits.flatMap(({ blocks }) => blocks));
  // Two blocks may have the same opening marker. So first pair the blocks whose whole text is
  // unchanged, and then pair the rest by their opening marker.
  const untouched = pairs(now ?? [], before ?? [], (one, isEarlier) => key(one, isEarlier, true));
  const taken = new Set(untouched.values());
  const edited = pairs(
    now?.filter((one) => !untouched.has(one)) ?? [],
    before?.filter((one) => !taken.has(one)) ?? [],
    (one, isEarlier) => key(one, isEarlier, false),
  );
  return new Map([...untouched, ...edited]);
}

/**
 * Splits a change into removed (`-/path`) and added (`+/path`) paths. These are compared instead of
 * moves, because one plan may see a move where the other sees a removal and an addition.
 */
function factsOf({ kind, path, to }: ChangeReport): string[] {
  const facts = kind === 'added' ? [`+/${path}`] : [`-/${path}`, ...(to ? [`+/${to}`] : [])];
  return facts.map((fact) => fact.replace(/\/$/, ''));
}

/**
 * The changes that a block needs now but did not need in the base. A path inside a folder that had
 * already moved in the base is not new.
 */
function newChanges(block: Stale, earlier: Stale): ChangeReport[] {
  if (block.mention !== undefined) return [];
  const facts = new Set(earlier.changes.flatMap(factsOf));
  const moved = new Set(earlier.changes.filter(({ kind }) => kind === 'moved').flatMap(factsOf));
  const wasDue = (fact: string): boolean =>
    facts.has(fact) || foldersUpFrom(fact).some((at) => moved.has(at));
  return block.changes.filter((change) => !factsOf(change).every(wasDue));
}

/**
 * The plan's edits, reduced to what is new since the base. A block that was already stale there
 * lists only its new changes, and is left out of the diff.
 */
function newEdits(plan: Plan, earlierOf: Map<Stale, Stale>): { edits: Edit[]; old: Set<Stale> } {
  const old = new Set<Stale>();
  const edits = plan.edits.flatMap((edit): Edit[] => {
    const blocks = edit.blocks.flatMap((block): Stale[] => {
      const earlier = earlierOf.get(block);
      if (!earlier) return [block];
      const changes = newChanges(block, earlier);
      if (changes.length > 0 && changes.length === block.changes.length) return [block];
      old.add(block);
      const paths = new Set(changes.map(({ path }) => path));
      const dropped = block.dropped.filter(({ path }) => paths.has(path));
      return changes.length > 0 ? [{ ...block, changes, dropped }] : [];
    });
    const after = withBlocks(edit, (block) => !old.has(block))?.after ?? edit.before;
    return blocks.length > 0 ? [{ ...edit, blocks, after }] : [];
  });
  return { edits, old };
}

/** The mentions that are dead now and were neither dead nor stale in the base. */
function newDeadMentions(plan: Plan, base: Plan, formerPath: FormerPath): DeadMention[] {
  type Named = Pick<DeadMention, 'place' | 'text'>;
  const stale = base.edits.flatMap(({ blocks }) =>
    blocks.flatMap(({ place, mention: text }): Named[] => (text ? [{ place, text }] : [])),
  );
  const old = pairs<Named>(
    plan.deadMentions,
    [...base.deadMentions, ...stale],
    ({ place: { file }, text }, isEarlier) => `${isEarlier ? file : formerPath(file)}\0${text}`,
  );
  return plan.deadMentions.filter((mention) => !old.has(mention));
}

/**
 * Removes from `plan` the faults that `base` has too, and counts them in `inherited`. An error that
 * both have becomes a warning, because the file with that error is still not being checked.
 */
export function lessBase(plan: Plan, base: Plan, formerPath: FormerPath = String): Plan {
  const { edits, old } = newEdits(plan, staleInBase(plan, base, formerPath));
  const deadMentions = newDeadMentions(plan, base, formerPath);
  // A problem without a place comes from the command line or the workflow, so it is always
  // reported.
  const oldProblems = pairs(
    plan.problems.filter(({ place }) => place),
    base.problems,
    ({ place, message }, isEarlier) =>
      `${isEarlier ? (place?.file ?? '') : formerPath(place?.file ?? '')}\0${message}`,
  );
  const problems = plan.problems.flatMap((problem): Problem[] => {
    if (!oldProblems.has(problem)) return [problem];
    return problem.severity === 'error' ? [asWarning(problem)] : [];
  });
  const inherited = old.size + plan.deadMentions.length - deadMentions.length + oldProblems.size;
  return { ...plan, edits, deadMentions, problems, inherited };
}

/**
 * Makes every tree with `--untracked` or `--source=disk` an error. A commit has no untracked files,
 * so such a tree would look stale in the base, and that would excuse its real faults in the
 * workspace.
 */
export function withoutUntrackedTrees(repository: Repository): Repository {
  const list = (): never => {
    throw new UserError('This block cannot be checked against a commit.');
  };
  return {
    ...repository,
    treeSource(options) {
      const { source, origin } = repository.treeSource(options);
      return { source: showsUntracked(options) ? { ...source, list } : source, origin };
    },
  };
}
