import { append, groupBy } from '../base/collections.js';
import { realIndexes } from '../base/lines.js';
import { baseName } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import { formatFor, formatOf, startsFormat } from '../formats/formats.js';
import type { OldTree } from '../formats/reading/old-tree.js';
import { wordsOf } from '../formats/writing/notes.js';
import { type Note, plainLines } from '../formats/writing/page.js';
import {
  type Change,
  changedSide,
  type DroppedNote,
  joinWarning,
  shownPath,
} from '../layout/changes.js';
import { likeliestPath } from '../layout/reading/names.js';
import type { Content } from '../markdown/content.js';
import { type History, NO_HISTORY } from '../repository/history.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { Walk } from '../select/walk.js';
import { type BlockContext, type BlockText, contentOf, foreignContentError } from './block-text.js';
import { type Carried, carryNotes, droppedNote, joinedNote } from './carry-notes.js';
import { type LineNotes, returningNotes } from './earlier.js';
import { type Abridged, abridge } from './unchanged.js';

/** One version of a block, with its unchanged stretches collapsed. */
export type Version = Content & Abridged & { text: string };

/** `drawing` is the new tree without notes. Without one, every line is read. */
export function readVersion(block: BlockText, text: string, drawing: string, walk: Walk): Version {
  const abridged = abridge(text, drawing, walk);
  return { ...contentOf(block, text, startsFormat, abridged.lines), ...abridged, text };
}

/** What a new tree takes over from the old content of its block. */
interface OldContent {
  label: string;
  notes: Map<string, Note>;
  changes: Change[];
  dropped: DroppedNote[];
  /** The lines of the old tree without notes. Absent if there was none. */
  bare?: string[];
}

/**
 * A note's text with normalised spaces, for comparing. It includes the delimiter, since changing
 * `#` to `//` is an edit too.
 */
function typedWords(note: Note | undefined): string {
  return (note ? plainLines(note) : []).join(' ').replace(/\s+/g, ' ').trim();
}

function addedPaths({ changes }: Carried): string[] {
  return changes.flatMap(({ kind, path }) => (kind === 'added' ? path.replace(/\/$/, '') : []));
}

/**
 * One note for each entry. In a merge conflict, the side that changed the note from `base` wins,
 * and if both did, the notes are joined.
 */
function mergedNotes(
  sides: readonly Carried[],
  base: LineNotes<Note> | undefined,
  warn: BlockText['warn'],
): Map<string, Note> {
  const [ours = new Map<string, Note>(), theirs] = sides.map(
    ({ notes }) =>
      new Map(
        [...groupBy(notes, ({ path }) => path)].map(([path, [first, ...others]]) => [
          path,
          joinedNote(
            first.note,
            others.map(({ note }) => note),
          ),
        ]),
      ),
  );
  if (!theirs) return ours;
  const lacksLine = new Set(sides.flatMap(addedPaths));
  const merged = new Map<string, Note>();
  for (const path of new Set([...ours.keys(), ...theirs.keys()])) {
    const both = [ours.get(path), theirs.get(path)];
    const before = base?.has(path) && !lacksLine.has(path) ? typedWords(base.get(path)) : undefined;
    const side = changedSide(typedWords(both[0]), typedWords(both[1]), before);
    const [first, second] = (side === undefined ? both : [both[side]]).filter(
      (note) => note !== undefined,
    );
    if (first) merged.set(path, joinedNote(first, second ? [second] : []));
    if (second) warn(joinWarning(path));
  }
  return merged;
}

/**
 * Gathers the notes of every version of a block. `label` is the text of the root line, if the
 * options determine it.
 */
export function readOldContent(
  block: BlockText,
  contents: readonly Version[],
  drawing: string,
  walk: Walk,
  label: string | undefined,
  { selection, history, page, formerRoot = '' }: BlockContext,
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

  /**
   * Reads one version, and carries its notes over. The indexes of the changes count from the
   * block's first line.
   */
  function carry(
    version: Version,
    past: History,
  ): { previous: OldTree; carried: Carried } | undefined {
    const { text, body, lines, unchanged, holders } = version;
    if (!body) return undefined;
    const previous = formatOf(body).read(body, { selection, folder: block.folder, label });
    const read = new Set(
      'foreign' in previous ? [] : previous.entries.map(({ entry }) => entry?.path),
    );
    // A stray line can change which folder the collapsed lines belong to. Then the block is read again
    // in full.
    if ([...holders].some((path) => !read.has(path)))
      return carry(readVersion(block, text, '', walk), past);
    const real = realIndexes(lines);
    if ('foreign' in previous)
      throw foreignContentError(block, text, real(body.first + previous.foreign), previous.fix);
    const carried = carryNotes(previous, unchanged, walk, {
      source: selection.source,
      history: past,
      page,
    });
    for (const change of carried.changes)
      if (change.index !== undefined) change.index = real(body.first + change.index);
    return { previous, carried };
  }

  function notesIn(text: string | undefined): LineNotes<Note> | undefined {
    const past = contents.length > 1 ? history : NO_HISTORY;
    const { carried } =
      ignoringUserError(() => carry(readVersion(block, text ?? '', drawing, walk), past)) ?? {};
    const byPath = new Map(carried?.notes.map(({ path, note }) => [path, note]));
    return carried && { has: carried.hasLine, get: (path) => byPath.get(path) };
  }

  const sides: Carried[] = [];
  contents.forEach((version, side) => {
    if (version.placeholder !== undefined) dropAtRoot(version.placeholder);
    const found = carry(version, history);
    if (!found) return;
    const { previous, carried } = found;
    append(dropped, previous.remnants);
    sides.push(carried);
    append(dropped, carried.dropped);
    if (side === 0) {
      old.label = label ?? previous.label ?? '.';
      old.changes = carried.changes;
      old.bare = carried.bare;
    }
    const isOwnLabel = ['', '.', root.name, root.path, formerRoot, baseName(formerRoot)].includes(
      likeliestPath(previous.label ?? ''),
    );
    // A label of the form `NAME/` was generated under an earlier name of the root, so it is not
    // reported as lost text.
    const wasFolder = root.path !== '' && /^[^/]+\/$/.test(previous.label ?? '');
    if (previous.label !== undefined && previous.label !== old.label && !isOwnLabel && !wasFolder)
      dropAtRoot(previous.label);
  });

  for (const [path, note] of mergedNotes(
    sides,
    sides.length > 1 ? notesIn(block.base()) : undefined,
    block.warn,
  ))
    notes.set(path, note);
  const added = sides[0]
    ? addedPaths(sides[0]).filter((path) => !notes.has(path) && !sides[1]?.hasLine(path))
    : [];
  for (const [path, note] of returningNotes(block, added, notesIn)) notes.set(path, note);

  // With an empty `--root` there is no line for the root's note, except in JSON and XML, which always
  // have a root.
  const rootNote =
    label === '' && !formatFor(selection.options).isData ? notes.get(root.path) : undefined;
  if (rootNote) dropped.push(droppedNote(shownPath(root), rootNote));
  return old;
}

/** Replaces typed notes with those from `.info` files, and returns whether any changed. */
export function overrideNotes(
  { notes, dropped }: OldContent,
  fromInfo: ReadonlyMap<string, Note>,
  source: Source,
): boolean {
  const changed = [...fromInfo].filter(([path, note]) => {
    const present = notes.get(path);
    // In a list or table, a note from `.info` is shown without its `#`, so delimiters are not
    // compared.
    const words = present?.prose ? wordsOf : typedWords;
    return !present || words(present) !== words(note);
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
