import { parentOf } from '../base/paths.js';
import { shownPath } from '../layout/changes.js';
import { type Gap, gapsOf } from '../layout/growing/gaps.js';
import { type Completeness, completenessOf } from '../layout/growing/infer.js';
import { leftOutTest } from '../layout/growing/wanted.js';
import type { Layout } from '../layout/layout.js';
import type { Entry } from '../repository/source.js';
import type { Selection } from '../select/selection.js';

/** The few entries that a nearly complete layout does not show. Its author probably forgot them. */
export interface Lacking {
  /** From the repository root. A folder's path ends in `/`. */
  paths: string[];
  /** The `--complete` under which `update` draws them. */
  complete: Completeness;
}

/** A folder is nearly complete if it shows this many entries for each one that it lacks: 7 of 9, but not 5 of 7. */
const SHOWN_PER_LACKING = 3;

/** What a folder lacks, if it shows nearly all of its entries, or else nearly all of its subfolders. */
function fewLacking({ lacking, lines }: Gap, isMinor: (entry: Entry) => boolean): Entry[] {
  const shown = lines.flatMap(({ entry }) => entry ?? []);
  const isFolder = ({ kind }: Entry): boolean => kind === 'folder';
  const entries = lacking.filter((entry) => !isMinor(entry));
  if (entries.length * SHOWN_PER_LACKING <= shown.length) return entries;
  const folders = lacking.filter(isFolder);
  return folders.length * SHOWN_PER_LACKING <= shown.filter(isFolder).length ? folders : [];
}

export function findLacking(
  layout: Layout,
  selection: Selection,
  isMdx: boolean,
): Lacking | undefined {
  const isMinor = leftOutTest(layout);
  const few = gapsOf(layout, selection).gaps.flatMap((gap) => fewLacking(gap, isMinor));
  if (few.length === 0) return undefined;
  // With those entries hidden, the layout is complete, and gets the patterns that would cover them.
  const hidden = new Set(few.map(({ path }) => path));
  const judge: Selection['judge'] = (entry) =>
    hidden.has(entry.path) ? 'hide' : selection.judge(entry);
  const complete = completenessOf(layout, { ...selection, judge }, isMdx);
  if (!complete) return undefined;
  const covered = few.filter(
    ({ path, kind }) =>
      complete.whole.includes(parentOf(path)) ||
      (kind === 'folder' && complete.withSubfolders.includes(parentOf(path))),
  );
  return covered.length > 0 ? { paths: covered.map(shownPath), complete } : undefined;
}
