import { cachingLast, lazy, memoize } from '../base/collections.js';
import { isVendored, pathBelow } from '../base/paths.js';
import type { History } from '../repository/history.js';
import { entriesBelow } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import type { Selection } from '../select/selection.js';
import { type Excuses, judgeLayout, type Verdicts } from './judging/judge.js';
import { keepTest } from './judging/keep.js';
import type { Layout } from './layout.js';
import { readLayout } from './reading/read.js';
import type { Syntax } from './syntax.js';

/** What the caller knows about a curated block. */
export interface CurationInput {
  selection: Selection;
  isGitignored: (entry: Entry) => boolean;
  history: History;
  /** The path of the document that holds the block. */
  page: string;
  syntax: Syntax;
  /** The path that the root had, if the marker's PATH has just been mended. */
  formerRoot?: string;
}

/** The input, with the cached look-ups that all steps of curating one block share. */
export interface Curation extends CurationInput {
  read: (lines: readonly string[]) => Layout;
  /** `keep` holds the patterns of `--keep`, which change when their folder is renamed. */
  judge: (layout: Layout, keep: readonly string[]) => Verdicts;
  excuses: (keep: readonly string[]) => Excuses;
  /** Every entry below the root that could have replaced a missing one. */
  candidates: () => readonly Entry[];
}

export function curationOf(input: CurationInput): Curation {
  const { selection, syntax, isGitignored } = input;
  const { source, root } = selection;
  const excuses = memoize((keep: readonly string[]) => ({
    isGitignored,
    isKept: keepTest(root, keep),
  }));
  const judgeUnder = memoize((keep: readonly string[]) =>
    cachingLast((layout: Layout) => judgeLayout(layout, source, excuses(keep))),
  );
  const isForeign = (entry: Entry): boolean =>
    isGitignored(entry) || isVendored(`${pathBelow(root.path, entry.path)}/`);
  return {
    ...input,
    read: cachingLast((lines) => readLayout(syntax.read(lines), source, root)),
    judge: (layout, keep) => judgeUnder(keep)(layout),
    excuses,
    candidates: lazy(() => entriesBelow(source, root.path, isForeign)),
  };
}
