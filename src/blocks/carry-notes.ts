import { memoize } from '../base/collections.js';
import { isInside, pathBelow } from '../base/paths.js';
import type { Evidence } from '../base/report.js';
import type { OldTree } from '../formats/reading/old-tree.js';
import { type Note, plainLines } from '../formats/writing/page.js';
import { type Change, type DroppedNote, shownPath } from '../layout/changes.js';
import { followMissing, formerPath } from '../layout/follow.js';
import { claimedPath, type Item } from '../layout/layout.js';
import type { History } from '../repository/history.js';
import type { Entry, Source } from '../repository/source.js';
import { type TreeNode, visitNodes } from '../select/selection.js';

/** What passes from the old tree to the new one. */
export interface Carried {
  /** With the path of the entry that each belongs to now. */
  notes: { path: string; note: Note }[];
  /** The entries whose lines were read. */
  drawn: Set<string>;
  changes: Change[];
  dropped: DroppedNote[];
  /** The old body without its notes. */
  bare: string[];
}

const HIDDEN: Evidence = { certainty: 'proven', reason: 'hidden' };

export function droppedNote(path: string, note: Note): DroppedNote {
  return { path, note: plainLines(note).join('\n').trim() };
}

/** Several notes for one entry become one, with every line of each. */
export function joinedNote(first: Note, others: readonly Note[]): Note {
  if (others.length === 0) return first;
  const alike = others.every(({ markup }) => markup === first.markup);
  const linesOf = (note: Note): readonly string[] => (alike ? note.lines : plainLines(note));
  const known = new Set(['', ...linesOf(first)]);
  const added = new Set(others.flatMap(linesOf).filter((line) => !known.has(line)));
  return { ...first, lines: [...linesOf(first), ...added], markup: alike ? first.markup : 'plain' };
}

/** The row that shows a path. The folders of a condensed chain share one. */
function rowFinder(tree: TreeNode): (path: string) => TreeNode | undefined {
  const byFirstName = memoize(
    ({ children }: TreeNode) =>
      new Map(children.map((child) => [child.name.split('/', 1)[0], child])),
  );
  return (path) => {
    let row: TreeNode | undefined = tree;
    while (row && isInside(row.entry.path, path))
      row = byFirstName(row).get(pathBelow(row.entry.path, path).split('/', 1)[0]);
    return row && (row.entry.path === path || isInside(path, row.entry.path)) ? row : undefined;
  };
}

function entriesOf(tree: TreeNode): Entry[] {
  const entries: Entry[] = [];
  visitNodes(tree, ({ entry }) => entries.push(entry));
  return entries;
}

/** Gives each old note to its entry in `tree`, wherever that went, and lists what changed. */
export function carryNotes(
  previous: OldTree,
  tree: TreeNode,
  source: Source,
  history: History,
): Carried {
  const rowAt = rowFinder(tree);
  const missing = previous.entries.filter(({ entry }) => !entry);
  // Only a note is worth a search of all history, be it on the line or below it.
  const noted = new Set<Item | undefined>();
  for (const owner of missing.length > 0 ? previous.split(new Map()).notes.keys() : [])
    for (let item: Item | undefined = owner; item && !noted.has(item); item = item.parent)
      noted.add(item);
  const { destinations, evidence } = followMissing(previous.layout, missing, {
    source,
    history,
    candidates: () => entriesOf(tree),
    hasLine: ({ path }) => previous.unchanged.has(rowAt(path) ?? tree),
    effortFor: (item) => (noted.has(item) ? 'full' : 'quick'),
    isPartial: false,
  });
  const { notes, bare } = previous.split(destinations);
  const carried: Carried = { notes: [], drawn: new Set(), changes: [], dropped: [], bare };
  const accounted = new Set([tree]);

  for (const item of previous.entries) {
    const destination = destinations.get(item);
    const entry = destination?.entry ?? item.entry;
    const row = entry && rowAt(entry.path);
    const note = notes.get(item);
    if (row) {
      accounted.add(row);
      carried.drawn.add(row.entry.path);
    }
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
  visitNodes(tree, (node) => {
    if (!accounted.has(node) && !previous.unchanged.has(node))
      carried.changes.push({ kind: 'added', path: shownPath(node.entry) });
  });
  return carried;
}
