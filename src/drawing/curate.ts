import { lazy } from '../memoize.js';
import { patternTest } from '../select/patterns.js';
import { refuseCostlyPattern } from '../select/rules.js';
import { selectTree } from '../select/select.js';
import type { Selection } from '../select/selection.js';
import { entriesBelow } from '../source/lookup.js';
import type { Entry } from '../source/source.js';
import { auditDrawing } from './audit.js';
import type { Revision } from './changes.js';
import { completeDrawing } from './complete.js';
import type { Drawing } from './drawing.js';
import { followMissing } from './follow.js';
import { mendDrawing } from './mend.js';
import { readOutline } from './outline.js';
import { readDrawing } from './read.js';
import type { Renames } from './renames.js';
import { refuseWrongRoot } from './wrong-root.js';

export interface Curation {
  selection: Selection;
  isGitignored: (entry: Entry) => boolean;
  renames: () => Renames;
  /** Makes a new name safe where the drawing stands. */
  escape: (text: string) => string;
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

/** The smallest edit that makes an author's drawing true. */
export function curate(
  original: readonly string[],
  { selection, isGitignored, renames, escape }: Curation,
): Revision {
  const { source, root, options } = selection;
  const kept = patternTest(root.path, options.keep.map(refuseCostlyPattern));
  const isExcused = (entry: Entry): boolean => isGitignored(entry) || kept(entry) === 'hide';
  const read = (lines: readonly string[]): Drawing => readDrawing(readOutline(lines), source, root);
  const candidates = lazy(() => entriesBelow(source, root.path, isGitignored));
  const revision: Revision = { lines: [...original], changes: [], dropped: [] };
  const apply = ({ lines, changes, dropped }: Revision): void => {
    Object.assign(revision, {
      lines,
      changes: [...revision.changes, ...changes],
      dropped: [...revision.dropped, ...dropped],
    });
  };

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const drawing = read(revision.lines);
    const audit = auditDrawing(drawing, { source, isExcused });
    if (audit.missing.length === 0) break;
    const destinations = followMissing(drawing, audit.missing, {
      source,
      renames,
      candidates,
      partial: true,
    });
    if (round === 0) refuseWrongRoot(drawing, audit, destinations, renames);
    apply(mendDrawing(drawing, audit, destinations, escape));
  }

  if (options.complete) {
    const tree = selectTree({ ...selection, options: { ...options, condense: false } });
    apply(
      completeUntilStable(revision.lines, (lines, skipped) =>
        completeDrawing(read(lines), tree, escape, skipped),
      ),
    );
  }
  return revision;
}
