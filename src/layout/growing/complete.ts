import { groupBy } from '../../base/collections.js';
import { parentOf } from '../../base/paths.js';
import type { Entry } from '../../repository/source.js';
import type { Selection } from '../../select/selection.js';
import { type Change, type Revision, shownPath } from '../changes.js';
import { damagedLines } from '../editing/guard.js';
import type { Item, Layout } from '../layout.js';
import type { Parent, Syntax } from '../syntax.js';
import { gapsOf } from './gaps.js';
import { wantedTest } from './wanted.js';

/** A new line can change how the others are read, so lines are added until none is lacking. */
const MOST_ROUNDS = 8;

/** Adds the wanted entries that the open folders of a layout lack, but for the paths in `skipped`. */
function addEntries(
  layout: Layout,
  selection: Selection,
  syntax: Syntax,
  skipped: ReadonlySet<string>,
): Revision {
  const editor = syntax.edit(layout);
  const changes: Change[] = [];
  const { gaps, entriesOf } = gapsOf(layout, selection);
  const isWanted = wantedTest(selection, layout);

  /**
   * The entries to draw inside a new folder. It stays closed unless all sibling folders are drawn
   * open, and it may not show more lines than they do together. `models` are the lines inside those
   * siblings.
   */
  function shownIn(folder: Entry, siblings: readonly Item[]): { entries: Entry[]; models: Item[] } {
    const folders = siblings.filter(({ entry }) => entry?.kind === 'folder');
    const models = folders.flatMap(({ children }) => children);
    const isOpen = folders.length > 1 && folders.every(({ children }) => children.length > 0);
    if (selection.options.complete || !isOpen) return { entries: [], models };
    const byName = groupBy(models, ({ entry }) => entry?.name);
    const entries = entriesOf(folder.path).filter(
      (entry) => isWanted(entry) || byName.get(entry.name)?.length === folders.length,
    );
    return { entries: entries.length <= models.length ? entries : [], models };
  }

  function add(entry: Entry, parent: Parent, from: string, siblings: readonly Item[]): void {
    if (skipped.has(shownPath(entry))) return;
    editor.add(entry, parent, from);
    changes.push({ kind: 'added', path: shownPath(entry) });
    if (entry.kind !== 'folder') return;
    const { entries, models } = shownIn(entry, siblings);
    for (const inner of entries) add(inner, entry, parentOf(inner.path), models);
  }

  for (const { lacking, parent, from, lines } of gaps)
    for (const entry of lacking.filter(isWanted)) add(entry, parent, from, lines);
  return { lines: editor.finish(), changes, dropped: [] };
}

/**
 * Adds the lines that `--complete` asks for. A name that would not be read back correctly is
 * skipped, and passed to `refuse`.
 */
export function completeLayout(
  lines: readonly string[],
  read: (lines: readonly string[]) => Layout,
  selection: Selection,
  syntax: Syntax,
  refuse: (path: string) => void,
): Revision {
  const untouched: Revision = { lines, changes: [], dropped: [] };
  const skipped = new Set<string>();
  let revision = untouched;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const layout = read(revision.lines);
    const step = addEntries(layout, selection, syntax, skipped);
    if (step.changes.length === 0) return revision;
    const result = read(step.lines);
    const drawn = new Set(result.all.map(({ entry }) => entry && shownPath(entry)));
    const unread = step.changes.filter(({ path }) => !drawn.has(path));
    const isHarmful = unread.length === 0 && damagedLines(layout, result, {}).length > 0;
    const failed = isHarmful ? step.changes : unread;
    for (const { path } of failed) {
      skipped.add(path);
      refuse(path);
    }
    if (failed.length === 0)
      revision = { ...step, changes: [...revision.changes, ...step.changes] };
  }
  return revision;
}
