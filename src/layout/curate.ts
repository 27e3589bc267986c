import { lazy, uniqueBy } from '../base/collections.js';
import { unlessRefused } from '../base/problem.js';
import type { History } from '../repository/history.js';
import { entriesBelow } from '../repository/lookup.js';
import { refuseCostlyPattern } from '../repository/rules.js';
import type { Entry } from '../repository/source.js';
import { patternTest } from '../select/patterns.js';
import { selectTree } from '../select/select.js';
import type { Selection } from '../select/selection.js';
import type { Revision } from './changes.js';
import { completeLayout } from './complete.js';
import { followMissing } from './follow.js';
import { judgeLayout } from './judge.js';
import { labelLineOf, type Layout } from './layout.js';
import { mendLayout } from './mend.js';
import { readLayout } from './read.js';
import type { Syntax } from './syntax.js';
import { refuseWrongRoot } from './wrong-root.js';

interface Curation {
  selection: Selection;
  isGitignored: (entry: Entry) => boolean;
  history: History;
  syntax: Syntax;
}

/** A mended line can read differently from the old one, so mending repeats until it holds. */
const MOST_ROUNDS = 4;

/** A name that the drawing's style cannot spell would be added again by every run, so it is left out. */
function completeUntilStable(
  lines: string[],
  complete: (lines: string[], skipped: ReadonlySet<string>) => Revision,
): Revision {
  const untouched: Revision = { lines, changes: [], dropped: [] };
  const skipped = new Set<string>();
  let revision = untouched;
  for (let round = 0; round < 2 * MOST_ROUNDS; round++) {
    const step = complete(revision.lines, skipped);
    if (step.changes.length === 0) return revision;
    const added = new Set(revision.changes.map(({ path }) => path));
    const repeated = step.changes.filter(({ path }) => added.has(path));
    for (const { path } of repeated) skipped.add(path);
    revision =
      repeated.length > 0
        ? untouched
        : { ...step, changes: [...revision.changes, ...step.changes] };
  }
  return untouched;
}

/** The lines of the last revision, with what any of them changed or dropped, once. */
function combined(revisions: readonly Revision[]): Revision {
  const changes = revisions.flatMap((revision) => revision.changes);
  const dropped = revisions.flatMap((revision) => revision.dropped);
  return {
    lines: revisions.at(-1)?.lines ?? [],
    changes: uniqueBy(changes, ({ kind, path, to, index }) => [kind, path, to, index].join('\0')),
    dropped: uniqueBy(dropped, ({ path, note }) => `${path}\0${note}`),
  };
}

/** The lines of a conflict's side do not stand where they do in the file. */
function withoutIndexes(revision: Revision): Revision {
  return { ...revision, changes: revision.changes.map((change) => ({ ...change, index: 0 })) };
}

/** The smallest edit that makes an author's drawing true. `theirs` is the other side of a merge conflict. */
export function curate(
  ours: readonly string[],
  theirs: readonly string[] | undefined,
  { selection, isGitignored, history, syntax }: Curation,
): Revision {
  const { source, root, options } = selection;
  const kept = patternTest(root.path, options.keep.map(refuseCostlyPattern));
  const isExcused = (entry: Entry): boolean => isGitignored(entry) || kept(entry) === 'hide';
  const read = (lines: readonly string[]): Layout => readLayout(syntax.read(lines), source, root);
  const candidates = lazy(() => entriesBelow(source, root.path, isGitignored));

  function mend(lines: readonly string[], isRootProven = false): Revision {
    let revision: Revision = { lines: [...lines], changes: [], dropped: [] };
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const layout = read(revision.lines);
      const verdicts = judgeLayout(layout, { source, isExcused });
      if (verdicts.missing.length === 0) break;
      const fates = followMissing(layout, verdicts.missing, {
        source,
        history,
        candidates,
        isPartial: true,
      });
      if (round === 0 && !isRootProven) refuseWrongRoot(layout, verdicts, fates);
      revision = combined([revision, mendLayout(layout, verdicts, fates, syntax)]);
    }
    return revision;
  }

  /** Each side is mended first, so that a file which one of them renamed has one line, with both notes. */
  function merge(other: readonly string[]): Revision {
    // One side that fits the root proves it, however much the other has lost.
    const fitting = unlessRefused(() => mend(ours));
    const right = mend(other, fitting !== undefined);
    const left = fitting ?? mend(ours, true);
    const sides = [read(left.lines), read(right.lines)];
    // Only a side that has a root line can take in both.
    const [first, second] = (
      sides.map(labelLineOf).findIndex(Boolean) === 1 ? sides.reverse() : sides
    ) as [Layout, Layout];
    const editor = syntax.edit(first);
    const merged = { dropped: editor.merge(second), lines: editor.finish(), changes: [] };
    return combined([left, right, merged, mend(merged.lines, true)].map(withoutIndexes));
  }

  const mended = theirs ? merge(theirs) : mend(ours);
  if (!options.complete) return mended;
  const tree = selectTree({ ...selection, options: { ...options, condense: false } });
  const completed = completeUntilStable(mended.lines, (lines, skipped) =>
    completeLayout(read(lines), tree, syntax, skipped),
  );
  return combined([mended, completed]);
}
