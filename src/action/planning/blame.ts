import { decodeFile } from '../../base/encoding.js';
import { foldersUpFrom } from '../../base/paths.js';
import type { Problem } from '../../base/problem.js';
import type { ChangeReport } from '../../base/report.js';
import type { StaleBlock } from '../../blocks/update-block.js';
import { type Edit, type Plan, type Stale, withBlocks } from '../../update/plan.js';

/** A plan, with what its base already had taken out. */
export interface Blame {
  /** A block that was stale before lists only its new changes, and stays out of the diff. */
  edits: Edit[];
  /** An error that the base has too is a warning here. */
  problems: Problem[];
  /** Whether anything was taken out. */
  inherits: boolean;
}

/** Lines move, so a block is known by its file and its opener, and a mention by its text. */
function blockNamer({ path, before }: Edit): (block: Stale) => string {
  const { text } = decodeFile(before);
  return ({ splice: { start }, mention }) =>
    `${path}\0${mention ?? text.slice(text.lastIndexOf('\n', start - 1) + 1, start).trim()}`;
}

/** A move is one path gone and another come, which two plans may pair in different ways. */
function factsOf({ kind, path, to }: ChangeReport): string[] {
  const facts = kind === 'added' ? [`+/${path}`] : [`-/${path}`, ...(to ? [`+/${to}`] : [])];
  return facts.map((fact) => fact.replace(/\/$/, ''));
}

/** Makes a test of whether a change is among `due`, or within a folder that moved there. */
function testAmong(due: readonly ChangeReport[]): (change: ChangeReport) => boolean {
  const facts = new Set(due.flatMap(factsOf));
  const moved = new Set(due.filter(({ kind }) => kind === 'moved').flatMap(factsOf));
  return (change) =>
    factsOf(change).every(
      (fact) => facts.has(fact) || foldersUpFrom(fact).some((at) => moved.has(at)),
    );
}

export function blame(plan: Plan, base: Plan): Blame {
  const due = new Map<string, ChangeReport[]>();
  for (const edit of base.edits) {
    const nameOf = blockNamer(edit);
    for (const block of edit.blocks)
      due.set(nameOf(block), [...(due.get(nameOf(block)) ?? []), ...block.changes]);
  }

  const shared = new Set<StaleBlock>();
  const edits = plan.edits.flatMap((edit): Edit[] => {
    const nameOf = blockNamer(edit);
    const blocks = edit.blocks.flatMap((block): StaleBlock[] => {
      const earlier = due.get(nameOf(block));
      if (!earlier) return [block];
      const isDue = testAmong(earlier);
      const changes = block.changes.filter((change) => !isDue(change));
      if (changes.length > 0 && changes.length === block.changes.length) return [block];
      shared.add(block);
      const paths = new Set(changes.map(({ path }) => path));
      const dropped = block.dropped.filter(({ path }) => paths.has(path));
      return changes.length > 0 ? [{ ...block, changes, dropped }] : [];
    });
    const after = withBlocks(edit, (block) => !shared.has(block))?.after ?? edit.before;
    return blocks.length > 0 ? [{ ...edit, blocks, after }] : [];
  });

  // An error without a place is one of the workflow's, which no merge would mend.
  const keyOf = ({ place, message }: Problem): string => `${place?.file ?? ''}\0${message}`;
  const known = new Set(base.problems.filter(({ place }) => place).map(keyOf));
  const isInherited = (problem: Problem): boolean =>
    problem.severity === 'error' && known.has(keyOf(problem));
  return {
    edits,
    problems: plan.problems.map((problem) =>
      isInherited(problem) ? { ...problem, severity: 'warning' } : problem,
    ),
    inherits: shared.size > 0 || plan.problems.some(isInherited),
  };
}
