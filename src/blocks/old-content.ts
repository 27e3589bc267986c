import { append, groupBy } from '../base/collections.js';
import { formatFor, formatOf } from '../formats/formats.js';
import { type Note, plainLines } from '../formats/writing/page.js';
import { type Change, type DroppedNote, shiftedChanges, shownPath } from '../layout/changes.js';
import { likeliestPath } from '../layout/names.js';
import type { Content } from '../markdown/content.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { TreeNode } from '../select/selection.js';
import { type BlockContext, type BlockText, foreignContentError } from './block-text.js';
import { type Carried, carryNotes, droppedNote, joinedNote } from './carry-notes.js';

/** What a new tree takes over from the old content of its block. */
interface OldContent {
  label: string;
  notes: Map<string, Note>;
  changes: Change[];
  dropped: DroppedNote[];
  /** The lines of the old tree without notes. Absent if there was none. */
  bare?: string[];
}

/** Gathers the notes of every version of a block. `label` is the root's, where the options fix it. */
export function readOldContent(
  block: BlockText,
  contents: readonly Content[],
  tree: TreeNode,
  label: string | undefined,
  { selection, history }: BlockContext,
): OldContent {
  const old: OldContent = {
    label: label ?? '.',
    notes: new Map(),
    changes: [],
    dropped: [],
  };
  const { notes, dropped } = old;
  const { root } = selection;
  const dropAtRoot = (note: string): number => dropped.push({ path: shownPath(root), note });

  const carriedNotes: Carried['notes'] = [];
  contents.forEach(({ body, placeholder }, side) => {
    if (placeholder !== undefined) dropAtRoot(placeholder);
    if (!body) return;
    const previous = formatOf(body).read(body, {
      selection,
      tree: () => tree,
      folder: block.folder,
      label,
    });
    if ('foreign' in previous) {
      throw foreignContentError(
        block,
        block.versions[side] ?? '',
        body.first + previous.foreign,
        previous.inDrawing,
      );
    }
    const carried = carryNotes(previous, tree, selection.source, history);
    append(dropped, previous.remnants);
    append(carriedNotes, carried.notes);
    append(dropped, carried.dropped);
    if (side === 0) {
      old.label = label ?? previous.label ?? '.';
      old.changes = shiftedChanges(carried.changes, body.first);
      old.bare = carried.bare;
    }
    const isOwnLabel = ['', '.', root.name, root.path].includes(
      likeliestPath(previous.label ?? ''),
    );
    if (previous.label !== undefined && previous.label !== old.label && !isOwnLabel)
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

  // Data has a root, and so a place for its note, whatever --root says.
  const rootNote =
    label === '' && !formatFor(selection.options).isData ? notes.get(root.path) : undefined;
  if (rootNote) dropped.push(droppedNote(shownPath(root), rootNote));
  return old;
}

/** Lets the notes of `.info` files win, and says whether that changed any. */
export function overrideNotes(
  { notes, dropped }: OldContent,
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
