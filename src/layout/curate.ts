import { uniqueBy } from '../base/collections.js';
import { quoted } from '../base/phrases.js';
import { combined, type Revision } from './changes.js';
import { type Curation, type CurationInput, curationOf } from './curation.js';
import { damagedLines } from './editing/guard.js';
import { falseLabel } from './following/root-line.js';
import { completeLayout } from './growing/complete.js';
import { refusalOf } from './growing/wanted.js';
import { doubtfulAbbreviations } from './judging/abbreviations.js';
import type { Verdicts } from './judging/judge.js';
import { claimedPath, type Item, noteText } from './layout.js';
import { type Patterns, type Repair, repairConflict, repairLayout } from './repair.js';

/** Gives the note for a line that has none: plain text, or the line of another version to copy it from. */
export type NoteFinder = (item: Item, siblings: readonly Item[]) => Item | string | undefined;

/** Takes the paths that this run added. It returns nothing if there are no notes to give. */
type NoteSource = (added: readonly string[]) => NoteFinder | undefined;

/** A warning about one line of the layout, by its index. */
interface Remark {
  index: number;
  message: string;
}

interface Curated extends Revision {
  unchecked: Verdicts['unchecked'];
  warnings: string[];
  remarks: Remark[];
  /** The old and the new text of each `--keep` and `--complete` value whose folder was renamed. */
  patterns: [string, string][];
  /** The pattern that would keep out the first new entry. */
  refusal: string | undefined;
}

/** Adds the lines that `--complete` asks for. Its changes are only those additions. */
function addNewEntries(
  { lines, patterns: { completeFor } }: Repair,
  { selection, read, syntax }: Curation,
): Revision & { warnings: string[] } {
  const { root, options } = selection;
  const warnings: string[] = [];
  if (!options.complete && completeFor.length === 0)
    return { lines, changes: [], dropped: [], warnings };
  const followed = { ...selection, options: { ...options, completeFor } };
  const grown = completeLayout(lines, read, followed, syntax, (path) =>
    warnings.push(
      `${quoted(path)} cannot be written in this layout so that it reads back. Add its line by hand, or add ${quoted(`--complete=${refusalOf(root, path)}`)} to the marker.`,
    ),
  );
  return { ...grown, warnings };
}

/** Gives notes to the lines that lack one. If that would damage any line, none gets a note. */
function addNotes(
  { lines, changes }: Revision,
  notesFor: NoteSource,
  { read, syntax }: Curation,
): readonly string[] {
  const noteFor = notesFor(
    changes.flatMap(({ kind, path }) => (kind === 'added' ? path.replace(/\/$/, '') : [])),
  );
  if (!noteFor) return lines;
  const layout = read(lines);
  const editor = syntax.edit(layout);
  const noted = new Set<Item>();
  for (const item of layout.all) {
    const isBlank = item.entry && !item.isLabel && noteText(item).length === 0;
    const note = isBlank ? noteFor(item, item.parent?.children ?? layout.top) : undefined;
    if (note === undefined) continue;
    editor.setNote(item, note);
    noted.add(item);
  }
  const result = editor.finish();
  return damagedLines(layout, read(result), { noted }).length === 0 ? result : lines;
}

/** A warning for each line that could not be mended, at its place among the original `lines`. */
function remarksOnUnmendable(items: readonly Item[], lines: readonly string[]): Remark[] {
  return uniqueBy(items, ({ raw }) => raw.line.body).map((item) => {
    // Padding may have changed since, so only the text up to the first wide gap is searched for.
    const [start = ''] = item.raw.line.body.split('  ', 1);
    const index = lines.findIndex((line) => line.includes(start));
    return {
      index: Math.max(0, index),
      message: `${quoted(claimedPath(item))} does not exist, but mending this line would change more than its path. Correct it by hand.`,
    };
  });
}

function changedPatterns(before: Patterns, after: Patterns): [string, string][] {
  const old = [...before.keep, ...before.completeFor];
  return [...after.keep, ...after.completeFor]
    .map((now, at): [string, string] => [old[at] ?? '', now])
    .filter(([then, now]) => then !== now);
}

/**
 * The smallest edit that makes an author's layout true: it mends the stale lines, adds new entries,
 * and gives those their notes. In a merge conflict there are two versions, and perhaps their base.
 */
export function curate(
  [ours = [], theirs, base]: readonly (readonly string[] | undefined)[],
  input: CurationInput,
  notesFor: NoteSource,
): Curated {
  const curation = curationOf(input);
  const { selection, history, formerRoot, read, syntax } = curation;
  const { source, root, options } = selection;
  const original = read(ours);
  const verdicts = curation.judge(original, options.keep);
  const labelRemarks = formerRoot === undefined ? falseLabel(original, source, history) : [];

  const repair = theirs
    ? repairConflict(ours, theirs, base, curation)
    : repairLayout(ours, options, curation);
  const grown = addNewEntries(repair, curation);
  const revision = combined([repair, grown]);
  const noted = addNotes(revision, notesFor, curation);
  const settled = revision.changes.length > 0 ? syntax.settle?.(original, read(noted)) : undefined;

  return {
    ...revision,
    lines: settled ?? noted,
    unchecked: [...verdicts.unchecked, ...doubtfulAbbreviations(verdicts.found, source)].sort(
      (a, b) => a.item.raw.line.index - b.item.raw.line.index,
    ),
    warnings: [...repair.warnings, ...grown.warnings],
    remarks: [...labelRemarks, ...remarksOnUnmendable(repair.unmendable, ours)],
    patterns: changedPatterns(options, repair.patterns),
    refusal: grown.changes[0] && refusalOf(root, grown.changes[0].path),
  };
}
