import { append, groupBy } from '../base/collections.js';
import { type Change, type DroppedNote, shiftedChanges, shownPath } from '../layout/changes.js';
import { likeliestPath } from '../layout/names.js';
import { type Note, plainLines } from '../formats/writing/page.js';
import { type Carried, carryNotes, droppedNote, joinedNote } from './carry-notes.js';
import { type Previous, readPrevious } from '../formats/reading/old-tree.js';
import type { TreeNode } from '../select/node.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { Content } from '../markdown/content.js';
import { foreignContentError, type Slot, type Surroundings } from './block-text.js';

/** What a new tree takes over from the old content of its block. */
export interface Inheritance {
  label: string;
  notes: Map<string, Note>;
  changes: Change[];
  dropped: DroppedNote[];
  /** The old tree's format, and its lines without notes. Absent if there was none. */
  former?: { format: Previous['format']; bare: string[] };
}

/** Gathers the notes of every version of a block. `label` is the root's, where the options fix it. */
export function inherit(
  slot: Slot,
  contents: readonly Content[],
  tree: TreeNode,
  label: string | undefined,
  { selection, renames }: Surroundings,
): Inheritance {
  const inheritance: Inheritance = {
    label: label ?? '.',
    notes: new Map(),
    changes: [],
    dropped: [],
  };
  const { notes, dropped } = inheritance;
  const { root } = selection;
  const dropAtRoot = (note: string): number => dropped.push({ path: shownPath(root), note });

  const carriedNotes: Carried['notes'] = [];
  contents.forEach(({ body, placeholder }, side) => {
    if (placeholder !== undefined) dropAtRoot(placeholder);
    if (!body) return;
    const previous = readPrevious(body, selection, tree, slot.folder, label);
    if ('foreign' in previous) {
      throw foreignContentError(
        slot,
        slot.versions[side] ?? '',
        body.first + previous.foreign,
        previous.inDrawing,
      );
    }
    const carried = carryNotes(previous, tree, selection.source, renames);
    append(dropped, previous.remnants);
    append(carriedNotes, carried.notes);
    append(dropped, carried.dropped);
    if (side === 0) {
      inheritance.label = label ?? previous.label ?? '.';
      inheritance.changes = shiftedChanges(carried.changes, body.first);
      inheritance.former = { format: previous.format, bare: carried.bare };
    }
    const isOwnLabel = ['', '.', root.name, root.path].includes(
      likeliestPath(previous.label ?? ''),
    );
    if (previous.label !== undefined && previous.label !== inheritance.label && !isOwnLabel)
      dropAtRoot(previous.label);
  });

  for (const [path, [first, ...others]] of groupBy(carriedNotes, (one) => one.path))
    notes.set(
      path,
      joinedNote(
        first.note,
        others.map(({ note }) => note),
      ),
    );

  // JSON and XML have a root, and so a place for its note, whatever --root says.
  const rootNote =
    label === '' && !['json', 'xml'].includes(selection.options.format)
      ? notes.get(root.path)
      : undefined;
  if (rootNote) dropped.push(droppedNote(shownPath(root), rootNote));
  return inheritance;
}

/** Lets the notes of `.info` files win, and says whether that changed any. */
export function overrideNotes(
  { notes, dropped }: Inheritance,
  fromInfo: ReadonlyMap<string, Note>,
  source: Source,
): boolean {
  const wordsOf = (note: Note): string => plainLines(note).join(' ').replace(/\s+/g, ' ').trim();
  const changed = [...fromInfo].filter(([path, note]) => {
    const present = notes.get(path);
    return !present || wordsOf(present) !== wordsOf(note);
  });
  for (const [path, note] of changed) {
    const present = notes.get(path);
    if (present)
      dropped.push(
        droppedNote(shownPath(findEntry(source, path) ?? { path, kind: 'file' }), present),
      );
    notes.set(path, {
      ...note,
      layout: present?.layout && { ...present.layout, gap: present.layout.gap || ' ', offsets: [] },
    });
  }
  return changed.length > 0;
}
