import { groupBy } from '../../base/collections.js';
import { baseName, foldersUpFrom, isInside, parentOf } from '../../base/paths.js';
import type { Entry } from '../../repository/source.js';
import { type Revision, shownPath } from '../changes.js';
import { type Fates, formerPath } from '../following/follow.js';
import type { Verdicts } from '../judging/judge.js';
import {
  claimedPath,
  type Item,
  type Layout,
  noteText,
  textAfterName,
  writtenName,
} from '../layout.js';
import type { Editor, Parent, Syntax } from '../syntax.js';
import type { Intent } from './guard.js';

/**
 * The text to quote when a line is removed: the comments above it, and its note. Unless it
 * `isKnown` to be a path, its name is quoted too.
 */
function wordsOf(item: Item, comments: readonly string[], isKnown: boolean): string {
  const isWord = !isKnown && /[\p{L}\p{N}]/u.test(writtenName(item));
  const notes = noteText(item);
  const own = isWord ? [(writtenName(item) + textAfterName(item)).trim()] : [];
  const further = isWord && textAfterName(item).trim() !== '' ? notes.slice(1) : notes;
  return [...comments, ...own, ...further].join('\n').trim();
}

/** A drawing under edit, and what is known of its missing entries. */
interface Mending {
  layout: Layout;
  editor: Editor;
  missing: ReadonlySet<Item>;
  destinations: Fates['destinations'];
  evidence: Fates['evidence'];
  revision: Omit<Revision, 'lines'>;
  removed: Set<Item>;
}

function entryOf(item: Item, { destinations }: Mending): Entry | undefined {
  return destinations.get(item)?.entry ?? item.entry;
}

/**
 * The line of each drawn folder, by its present path. If a folder is drawn twice, the line with
 * children is preferred.
 */
function homesOf(mending: Mending): Map<string, Parent> {
  const homes = new Map<string, Parent>([[mending.layout.root.path, undefined]]);
  for (const item of mending.layout.all) {
    const entry = entryOf(item, mending);
    if (entry?.kind === 'folder' && (item.children.length > 0 || !homes.has(entry.path)))
      homes.set(entry.path, item);
  }
  return homes;
}

/** Adds a line for each undrawn folder that two or more entries moved into. */
function drawNewHomes(
  { layout, editor, destinations, revision }: Mending,
  homes: Map<string, Parent>,
): void {
  const arrivals = [...destinations].flatMap(([item, { entry, isCarried }]) =>
    isCarried || item.folder !== parentOf(item.path) ? [] : parentOf(entry.path),
  );
  const crowded = [...groupBy(arrivals, String)].flatMap(([path, { length }]) =>
    length > 1 && !homes.has(path) && isInside(layout.root.path, path) ? path : [],
  );
  for (const path of crowded.sort()) {
    const from = foldersUpFrom(path).find((above) => homes.has(above)) ?? '';
    const folder: Entry = { name: baseName(path), path, kind: 'folder' };
    editor.add(folder, homes.get(from), from);
    homes.set(path, folder);
    revision.changes.push({ kind: 'added', path: shownPath(folder) });
  }
}

/** The present path of the folder that a line is drawn under; nothing if that folder is gone. */
function folderAround({ parent }: Item, mending: Mending): string | undefined {
  if (!parent) return mending.layout.root.path;
  return parent.isHeading ? parent.folder : entryOf(parent, mending)?.path;
}

/** Gives each followed entry its new name, and returns those that must also change places. */
function renameEntries(mending: Mending): { item: Item; home: Parent }[] {
  const { layout, editor, destinations, evidence, revision } = mending;
  const homes = homesOf(mending);
  if (!layout.outline.isFlat) drawNewHomes(mending, homes);
  const linesByPath = new Map(
    layout.all.flatMap((item) => (destinations.has(item) ? [] : [[item.entry?.path, item]])),
  );
  return layout.all.flatMap((item) => {
    const destination = destinations.get(item);
    if (!destination || destination.isCarried) return [];
    const { entry } = destination;

    if (entry.path !== item.path)
      revision.changes.push({
        kind: 'moved',
        path: formerPath(item, destination),
        to: shownPath(entry),
        index: item.raw.line.index,
        evidence: evidence.get(item),
      });
    const twin = linesByPath.get(entry.path);
    if (twin && twin !== item && item.children.length === 0) {
      editor.joinNotes(twin, item);
      editor.remove(item);
      mending.removed.add(item);
      return [];
    }
    const around = folderAround(item, mending);
    // A line such as `src/a.ts` stays where it is for as long as its file stays in `src`.
    const stays = around === item.folder && parentOf(entry.path) === parentOf(item.path);
    const nearestDrawn = foldersUpFrom(parentOf(entry.path)).find((path) => homes.has(path));
    const folder =
      stays || layout.outline.isFlat ? item.folder : (nearestDrawn ?? layout.root.path);
    editor.rename(item, destination, folder);
    return around === folder ? [] : { item, home: homes.get(folder) };
  });
}

/** Removes each missing entry that has no destination, and records the text that is removed with it. */
function removeEntries({
  layout,
  editor,
  missing,
  destinations,
  evidence,
  revision,
  removed,
}: Mending): void {
  /** `around` is the path of the removed item that this one stands under. */
  const drop = (item: Item, around?: string): void => {
    const isNested = around !== undefined;
    removed.add(item);
    const path = (!missing.has(item) && around) || claimedPath(item);
    const note = wordsOf(item, isNested ? editor.commentsAbove(item) : [], missing.has(item));
    if (note !== '') revision.dropped.push({ path, note });
    if (missing.has(item))
      revision.changes.push({
        kind: 'removed',
        path,
        index: item.raw.line.index,
        evidence: evidence.get(item),
      });
    for (const child of item.children) if (!destinations.has(child)) drop(child, path);
  };
  for (const item of layout.all) {
    if (!missing.has(item) || destinations.has(item) || removed.has(item)) continue;
    drop(item);
    editor.remove(item);
  }
}

/** Renames, moves or removes each missing entry, and touches nothing else. */
export function mendLayout(
  layout: Layout,
  verdicts: Verdicts,
  { destinations, evidence }: Fates,
  syntax: Syntax,
): Revision & Intent {
  const editor = syntax.edit(layout, destinations);
  const revision: Mending['revision'] = { changes: [], dropped: [] };
  const mending = {
    layout,
    editor,
    missing: new Set(verdicts.missing),
    destinations,
    evidence,
    revision,
    removed: new Set<Item>(),
  };

  const moves = renameEntries(mending);
  // Lines that move are taken out first, so that they are not removed along with their old folder.
  for (const { item } of moves) editor.remove(item);
  removeEntries(mending);
  for (const { item, home } of moves) editor.insert(item, home);

  revision.changes.sort((a, b) => (a.index ?? 0) - (b.index ?? 0));
  return { ...revision, lines: editor.finish(), destinations, removed: mending.removed };
}
