import { append, cachingLast, lazy, uniqueBy } from '../base/collections.js';
import { isInside, isVendored, pathBelow } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { unlessRefused } from '../base/problem.js';
import type { History } from '../repository/history.js';
import { entriesBelow } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import type { Selection } from '../select/selection.js';
import type { Revision } from './changes.js';
import { damagedLines } from './editing/guard.js';
import { falseLabel, isRenamedFolder, relabelled } from './following/root-line.js';
import { type Fates, followMissing } from './following/follow.js';
import { pastFinder } from './following/past.js';
import { completeLayout } from './growing/complete.js';
import { completePatterns, refusalOf } from './growing/wanted.js';
import { type Excuses, judgeLayout, SHORT_NAME, type Verdicts } from './judging/judge.js';
import { keepTest, patternFollower, sparing } from './judging/keep.js';
import { claimedPath, type Item, type Layout, noteText } from './layout.js';
import { mendLayout } from './editing/mend.js';
import { mergeLayouts } from './editing/merge.js';
import { readLayout } from './reading/read.js';
import type { Syntax } from './syntax.js';
import { refuseWrongRoot } from './judging/wrong-root.js';

interface Curation {
  selection: Selection;
  isGitignored: (entry: Entry) => boolean;
  history: History;
  page: string;
  syntax: Syntax;
  /** The path that the root had, if the marker's PATH has just been mended. */
  formerRoot?: string;
  /** Given the paths that this run added, the note for a line that has none; nothing if there are none to give. */
  notesFor: (added: readonly string[]) => NoteFinder | undefined;
}

export type NoteFinder = (item: Item, siblings: readonly Item[]) => Item | string | undefined;

interface Curated extends Revision {
  unchecked: Verdicts['unchecked'];
  warnings: string[];
  /** Warnings about one line, by its index. */
  remarks: { index: number; message: string }[];
  /** Each value of --keep and --complete whose folder has moved, and what it is now. */
  patterns: [string, string][];
  /** The pattern that would keep out the first new entry. */
  refusal: string | undefined;
}

/** A mended line can read differently from the old one, so mending repeats until it holds. */
const MOST_ROUNDS = 4;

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

/** The smallest edit that makes an author's layout true. In a merge conflict, there are two versions and maybe their base. */
export function curate(
  [ours = [], theirs, base]: readonly (readonly string[] | undefined)[],
  { selection, isGitignored, history, page, syntax, formerRoot, notesFor }: Curation,
): Curated {
  const { source, root, options } = selection;
  let { keep, completeFor } = options;
  const read = cachingLast((lines: readonly string[]) =>
    readLayout(syntax.read(lines), source, root),
  );
  const excuses = (): Excuses => ({ isGitignored, isKept: keepTest(root, keep) });
  const judge = cachingLast((layout: Layout) => judgeLayout(layout, source, excuses()));
  const candidates = lazy(() =>
    entriesBelow(
      source,
      root.path,
      (entry) => isGitignored(entry) || isVendored(`${pathBelow(root.path, entry.path)}/`),
    ),
  );
  const warnings: string[] = [];

  const remarks: Curated['remarks'] = [];
  /** The lines that an edit would have damaged, by their text, since each round reads them anew. */
  const left = new Set<string>();
  const isLeft = ({ raw }: Item): boolean => left.has(raw.line.body);

  function leave(item: Item): void {
    const { body } = item.raw.line;
    const index = Math.max(
      0,
      ours.findIndex((line) => line.includes(body.split('  ', 1).join())),
    );
    const message = `${quoted(claimedPath(item))} does not exist, but mending this line would change more than its path. Correct it by hand.`;
    if (!isLeft(item)) remarks.push({ index, message });
    left.add(body);
  }

  function mendSafely(layout: Layout, verdicts: Verdicts, fates: Fates): Revision | undefined {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const stays = (item: Item | undefined): boolean =>
        !!item && (isLeft(item) || stays(item.parent));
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
      if (damaged.length === 0) return revision;
      // Where only a bystander was hit, any of the edits may have done it.
      const edited = damaged.filter((item) => missing.includes(item));
      (edited.length > 0 ? edited : missing).forEach(leave);
    }
    return undefined;
  }

  /** A short name makes no block stale. One that is mended anyway gives it the path that it moved to. */
  function withMovedNames(verdicts: Verdicts): Verdicts {
    const moved = verdicts.unchecked.flatMap(({ item, reason }) =>
      reason === SHORT_NAME && hasMoved(item) ? item : [],
    );
    const missing = [...verdicts.missing, ...moved];
    return { ...verdicts, missing: missing.sort((a, b) => a.raw.line.index - b.raw.line.index) };
  }

  function hasMoved(item: Item): boolean {
    const past = pastFinder(history, source, page)(item, item.folder, 'full');
    return (
      past?.isProven === true && past.entry !== undefined && isInside(root.path, past.entry.path)
    );
  }

  function mend(lines: readonly string[], isRootProven = formerRoot !== undefined): Revision {
    let revision: Revision = {
      lines: formerRoot === undefined ? lines : relabelled(read(lines), formerRoot),
      changes: [],
      dropped: [],
    };
    for (let round = 0; round < MOST_ROUNDS; round++) {
      let layout = read(revision.lines);
      if (judge(layout).missing.length === 0) break;
      if (isRenamedFolder(layout, source, history))
        layout = readLayout(layout.outline, source, root, { rootless: true });
      const verdicts = withMovedNames(judge(layout));
      const fates = followMissing(layout, verdicts.missing, {
        source,
        history,
        page,
        candidates,
        isPartial: true,
      });
      const spared = sparing(layout, verdicts, fates, excuses());
      if (round === 0 && !isRootProven) refuseWrongRoot(layout, spared, fates);
      const mended = mendSafely(layout, spared, fates);
      if (!mended) break;
      const follow = patternFollower(root, source, fates);
      keep = keep.map(follow);
      completeFor = completeFor.map((value) => completePatterns([value]).map(follow).join(','));
      revision = combined([revision, mended]);
    }
    return revision;
  }

  /** Each side is mended first, so that a file which one of them renamed has one line, with both notes. */
  function merge(other: readonly string[]): Revision {
    // One side that fits the root proves it, however much the other has lost.
    const fitting = unlessRefused(() => mend(ours));
    const right = mend(other, fitting !== undefined);
    const left = fitting ?? mend(ours, true);
    const merged = mergeLayouts(
      [read(left.lines), read(right.lines)],
      base && read(mend(base, true).lines),
      syntax,
      read,
    );
    append(warnings, merged.warnings);
    return combined([left, right, merged, mend(merged.lines, true)].map(withoutIndexes));
  }

  function complete({ lines }: Revision): Revision {
    const followed = { ...selection, options: { ...options, completeFor } };
    return completeLayout(lines, read, followed, syntax, (path) =>
      warnings.push(
        `${quoted(path)} cannot be written in this layout so that it reads back. Add its line by hand, or add ${quoted(`--complete=${refusalOf(root, path)}`)} to the marker.`,
      ),
    );
  }

  function annotated({ lines, changes }: Revision): readonly string[] {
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
      if (note !== undefined) editor.setNote(item, note);
      if (note !== undefined) noted.add(item);
    }
    const result = editor.finish();
    return damagedLines(layout, read(result), { noted }).length === 0 ? result : lines;
  }

  const { unchecked } = judge(read(ours));
  if (formerRoot === undefined) append(remarks, falseLabel(read(ours), source, history));
  const mended = theirs ? merge(theirs) : mend(ours);
  const grown = options.complete || completeFor.length > 0 ? complete(mended) : undefined;
  const revision = grown ? combined([mended, grown]) : mended;
  const refusal = grown?.changes[0] && refusalOf(root, grown.changes[0].path);
  const lines = annotated(revision);
  const settled =
    revision.changes.length > 0 ? syntax.settle?.(read(ours), read(lines)) : undefined;
  const given = [...options.keep, ...options.completeFor];
  const patterns = [...keep, ...completeFor]
    .map((now, at): [string, string] => [given[at] ?? '', now])
    .filter(([old, now]) => old !== now);
  return { ...revision, lines: settled ?? lines, unchecked, warnings, remarks, patterns, refusal };
}
