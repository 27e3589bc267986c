import { memoize } from '../base/collections.js';
import { foldersUpFrom, isInside, pathBelow } from '../base/paths.js';
import type { Evidence } from '../base/report.js';
import type { OldTree } from '../formats/reading/old-tree.js';
import { type Note, plainLines } from '../formats/writing/page.js';
import { type Change, type DroppedNote, shownPath } from '../layout/changes.js';
import { followMissing, formerPath } from '../layout/following/follow.js';
import { claimedPath, type Item } from '../layout/layout.js';
import type { History } from '../repository/history.js';
import type { Entry, Source } from '../repository/source.js';
import type { TreeNode } from '../select/selection.js';
import type { Walk } from '../select/walk.js';

/** The notes that are carried from the old tree to the new one, and how the two trees differ. */
export interface Carried {
  /** With the path of the entry that each belongs to now. */
  notes: { path: string; note: Note }[];
  /** Whether the old tree had a line for the entry that is now at `path`. */
  hasLine: (path: string) => boolean;
  changes: Change[];
  dropped: DroppedNote[];
  /** The old body without its notes. */
  bare: string[];
}

const HIDDEN: Evidence = { certainty: 'proven', reason: 'hidden' };

export function droppedNote(path: string, note: Note): DroppedNote {
  return { path, note: plainLines(note).join('\n').trim() };
}

/** Joins several notes for one entry, keeping each distinct line. */
export function joinedNote(first: Note, others: readonly Note[]): Note {
  if (others.length === 0) return first;
  const alike = others.every(({ markup }) => markup === first.markup);
  const linesOf = (note: Note): readonly string[] => (alike ? note.lines : plainLines(note));
  const known = new Set(['', ...linesOf(first)]);
  const added = new Set(others.flatMap(linesOf).filter((line) => !known.has(line)));
  return { ...first, lines: [...linesOf(first), ...added], markup: alike ? first.markup : 'plain' };
}

/**
 * Makes a function that finds the row that shows a path. In a condensed tree, `a` and `a/b` share
 * the row `a/b/`.
 */
function rowFinder(walk: Walk): (path: string) => TreeNode | undefined {
  const byFirstName = memoize(
    (children: readonly TreeNode[]) =>
      new Map(children.map((child) => [child.name.split('/', 1)[0], child])),
  );
  return (path) => {
    let row: TreeNode | undefined = walk.root;
    for (let depth = 0; row && isInside(row.entry.path, path); depth++)
      row = byFirstName(walk.childrenOf(row, depth)).get(
        pathBelow(row.entry.path, path).split('/', 1)[0],
      );
    return row && (row.entry.path === path || isInside(path, row.entry.path)) ? row : undefined;
  };
}

/** The entries of the rows, without those at the paths in `skipped` and all below them. */
function entriesOf(walk: Walk, skipped: ReadonlySet<string> = new Set()): Entry[] {
  const entries: Entry[] = [];
  const visit = (node: TreeNode, depth: number): void => {
    for (const child of walk.childrenOf(node, depth)) {
      if (skipped.has(child.entry.path)) continue;
      entries.push(child.entry);
      visit(child, depth + 1);
    }
  };
  visit(walk.root, 0);
  return entries;
}

/**
 * Gives each old note to its entry in `walk`, wherever that went, and lists what changed.
 * `previous` was read without the `unchanged` rows.
 */
export function carryNotes(
  previous: OldTree,
  unchanged: ReadonlySet<string>,
  walk: Walk,
  past: { source: Source; history: History; page: string },
): Carried {
  const rowAt = rowFinder(walk);
  const isUnchanged = (path: string): boolean =>
    foldersUpFrom(path).some((at) => unchanged.has(at));
  const missing = previous.entries.filter(({ entry }) => !entry);
  // All of history is searched only for a line that has a note, or has one somewhere below it.
  const noted = new Set<Item | undefined>();
  for (const owner of missing.length > 0 ? previous.split(new Map()).notes.keys() : [])
    for (let item: Item | undefined = owner; item && !noted.has(item); item = item.parent)
      noted.add(item);
  const { destinations, evidence } = followMissing(previous.layout, missing, {
    ...past,
    candidates: () => entriesOf(walk),
    // A missing name is first looked for among the changed lines only, which avoids listing every
    // entry. For one deleted file in a tree of all of Linux, that saves 0.5 s and 60 MB.
    likelyFree: () => entriesOf(walk, unchanged),
    hasLine: ({ path }) => isUnchanged(rowAt(path)?.entry.path ?? ''),
    effortFor: (item) => (noted.has(item) ? 'full' : 'quick'),
    isPartial: false,
  });
  const { notes, bare } = previous.split(destinations);
  const drawn = new Set<string>();
  const hasLine = (path: string): boolean => drawn.has(path) || isUnchanged(path);
  const carried: Carried = { notes: [], hasLine, changes: [], dropped: [], bare };

  for (const item of previous.entries) {
    const destination = destinations.get(item);
    const entry = destination?.entry ?? item.entry;
    const row = entry && rowAt(entry.path);
    const note = notes.get(item);
    if (row) drawn.add(row.entry.path);
    if (note && row) carried.notes.push({ path: row.entry.path, note });
    else if (note) carried.dropped.push(droppedNote(claimedPath(item), note));
    if (row && (!destination || destination.isCarried)) continue;
    const path = destination ? formerPath(item, destination) : claimedPath(item);
    const why = entry && !row ? HIDDEN : evidence.get(item);
    const change = {
      path,
      index: previous.indexOf(item),
      ...(noted.has(item) || note ? { evidence: why } : {}),
    };
    carried.changes.push(
      row ? { kind: 'moved', ...change, to: shownPath(row.entry) } : { kind: 'removed', ...change },
    );
  }
  for (const entry of entriesOf(walk, unchanged))
    if (!drawn.has(entry.path)) carried.changes.push({ kind: 'added', path: shownPath(entry) });
  return carried;
}
