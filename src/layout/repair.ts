import { append } from '../base/collections.js';
import type { Options } from '../base/options.js';
import { isInside } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import { combined, type Revision } from './changes.js';
import type { Curation } from './curation.js';
import { damagedLines } from './editing/guard.js';
import { mendLayout } from './editing/mend.js';
import { mergeLayouts } from './editing/merge.js';
import { type Fates, followMissing } from './following/follow.js';
import { pastFinder } from './following/past.js';
import { isRenamedFolder, relabelled } from './following/root-line.js';
import { completePattern, completePatterns } from './growing/wanted.js';
import { SHORT_NAME, type Verdicts } from './judging/judge.js';
import { keepPattern, patternFollower, sparing } from './judging/keep.js';
import { refuseWrongRoot } from './judging/wrong-root.js';
import type { Item, Layout } from './layout.js';
import { readLayout } from './reading/read.js';

// Renames, moves or removes the lines of a curated block whose entries are missing.

/** The values of `--keep` and `--complete`. */
export type Patterns = Pick<Options, 'keep' | 'completeFor'>;

export interface Repair extends Revision {
  /** With the new names of the folders that were renamed. */
  patterns: Patterns;
  /** The stale lines that were left as they are, because an edit would have damaged them. */
  unmendable: Item[];
  warnings: string[];
}

/** A mended line can be read differently from the old one, so the result is checked and mended again. */
const MOST_ROUNDS = 4;
/** How often an edit is tried again, each time without the lines that the last attempt damaged. */
const MOST_ATTEMPTS = 4;

/** What is wrong with a layout, and what became of its missing entries. */
interface Diagnosis {
  layout: Layout;
  verdicts: Verdicts;
  fates: Fates;
}

/**
 * A file name without its folder never makes a block stale. But when the block is edited anyway, and
 * history proves that the file moved, its line gets the new path too.
 */
function withMovedShortNames(verdicts: Verdicts, curation: Curation): Verdicts {
  const { source, root } = curation.selection;
  const findPast = pastFinder(curation.history, source, curation.page);
  const moved = verdicts.unchecked.flatMap(({ item, reason }) => {
    const past = reason === SHORT_NAME ? findPast(item, item.folder, 'full') : undefined;
    return past?.isProven && past.entry && isInside(root.path, past.entry.path) ? item : [];
  });
  const missing = [...verdicts.missing, ...moved];
  return { ...verdicts, missing: missing.sort((a, b) => a.raw.line.index - b.raw.line.index) };
}

/** Nothing if no entry is missing. */
function diagnose(
  lines: readonly string[],
  { keep }: Patterns,
  curation: Curation,
): Diagnosis | undefined {
  const { selection, history, page, candidates, judge } = curation;
  const { source, root } = selection;
  const asRead = curation.read(lines);
  if (judge(asRead, keep).missing.length === 0) return undefined;
  const layout = isRenamedFolder(asRead, source, history)
    ? readLayout(asRead.outline, source, root, { rootless: true })
    : asRead;
  const verdicts = withMovedShortNames(judge(layout, keep), curation);
  const context = { source, history, page, candidates, isPartial: true };
  const fates = followMissing(layout, verdicts.missing, context);
  return { layout, fates, verdicts: sparing(layout, verdicts, fates, curation.excuses(keep)) };
}

/**
 * Edits the missing lines, except for those in `skipped` and those that the edit turns out to damage.
 * There is no revision if that leaves nothing to edit.
 */
function editSafely(
  { layout, verdicts, fates }: Diagnosis,
  skipped: readonly Item[],
  { read, syntax }: Curation,
): { revision?: Revision; unmendable: Item[] } {
  const unmendable = [...skipped];
  for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
    // Each round reads the lines anew, so an item of an earlier round is recognised by its text.
    const texts = new Set(unmendable.map(({ raw }) => raw.line.body));
    const stays = (item: Item | undefined): boolean =>
      !!item && (texts.has(item.raw.line.body) || stays(item.parent));
    const missing = verdicts.missing.filter((item) => !stays(item));
    if (missing.length === 0) break;
    const destinations = new Map([...fates.destinations].filter(([item]) => !stays(item)));
    const revision = mendLayout(
      layout,
      { ...verdicts, missing },
      { ...fates, destinations },
      syntax,
    );
    const damaged = damagedLines(layout, read(revision.lines), revision);
    if (damaged.length === 0) return { revision, unmendable };
    // A line is damaged if the edit changed more than its path, such as its note. If only lines
    // that were not edited are damaged, any edit may be the cause, so all edits are given up.
    const edited = damaged.filter((item) => missing.includes(item));
    append(unmendable, edited.length > 0 ? edited : missing);
  }
  return { unmendable };
}

function followPatterns(
  { keep, completeFor }: Patterns,
  fates: Fates,
  { selection: { root, source } }: Curation,
): Patterns {
  const followComplete = patternFollower(root, source, fates, completePattern);
  return {
    keep: keep.map(patternFollower(root, source, fates, keepPattern)),
    completeFor: completeFor.map((value) =>
      completePatterns([value]).map(followComplete).join(','),
    ),
  };
}

/** Mends one version of a layout. Unless `isRootProven`, it is an error if the layout does not fit its root at all. */
export function repairLayout(
  lines: readonly string[],
  patterns: Patterns,
  curation: Curation,
  isRootProven = curation.formerRoot !== undefined,
): Repair {
  const { formerRoot, read } = curation;
  let repair: Repair = {
    lines: formerRoot === undefined ? lines : relabelled(read(lines), formerRoot),
    changes: [],
    dropped: [],
    patterns,
    unmendable: [],
    warnings: [],
  };
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const found = diagnose(repair.lines, repair.patterns, curation);
    if (!found) break;
    if (round === 0 && !isRootProven) refuseWrongRoot(found.layout, found.verdicts, found.fates);
    const { revision, unmendable } = editSafely(found, repair.unmendable, curation);
    if (!revision) return { ...repair, unmendable };
    repair = {
      ...repair,
      ...combined([repair, revision]),
      patterns: followPatterns(repair.patterns, found.fates, curation),
      unmendable,
    };
  }
  return repair;
}

/**
 * Resolves a merge conflict. Each side is mended before they are merged, so that a file which one
 * side renamed ends up with one line that has both notes.
 */
export function repairConflict(
  ours: readonly string[],
  theirs: readonly string[],
  base: readonly string[] | undefined,
  curation: Curation,
): Repair {
  const { read, syntax, selection } = curation;
  // If one side fits the root, the root is right, however many entries the other side has lost.
  const fitting = ignoringUserError(() => repairLayout(ours, selection.options, curation));
  const patterns = fitting?.patterns ?? selection.options;
  const right = repairLayout(theirs, patterns, curation, fitting !== undefined);
  const left = fitting ?? repairLayout(ours, right.patterns, curation, true);
  const latest = (fitting ? right : left).patterns;
  const before = base && repairLayout(base, latest, curation, true);
  const sides = [read(left.lines), read(right.lines)] as const;
  const merged = mergeLayouts(sides, before && read(before.lines), syntax, read);
  const result = repairLayout(merged.lines, before?.patterns ?? latest, curation, true);
  // An index into one side of the conflict is not a line of the file.
  const revisions = [left, right, merged, result].map((revision) => ({
    ...revision,
    changes: revision.changes.map((change) => ({ ...change, index: 0 })),
  }));
  return { ...result, ...combined(revisions), warnings: merged.warnings };
}
