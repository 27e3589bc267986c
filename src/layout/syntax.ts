import type { Entry } from '../repository/source.js';
import type { DroppedNote } from './changes.js';
import type { Destination } from './following/follow.js';
import type { Item, Layout } from './layout.js';
import type { Outline } from './outline.js';

/**
 * A way to write a layout: a drawing, a list or a table. The rest of `layout/` works through this
 * interface.
 */
export interface Syntax {
  read(lines: readonly string[]): Outline;
  /** Updates a summary such as `2 directories, 5 files` after an edit, and returns all the lines. */
  settle?(before: Layout, after: Layout): string[];
  /** `destinations` is needed to know where the old name ends on each line that moves. */
  edit(layout: Layout, destinations?: ReadonlyMap<Item, Destination>): Editor;
}

/**
 * The parent of a line: an item, a folder that `add` has just drawn, or `undefined` for the top
 * level.
 */
export type Parent = Item | Entry | undefined;

/** Edits a layout in its author's style. */
export interface Editor {
  /** Writes the new name, as seen from `folder`. */
  rename(item: Item, destination: Destination, folder: string): void;
  /** Takes an item out, with all below it. */
  remove(item: Item): void;
  /** Puts an item that was taken out in its new place. */
  insert(item: Item, parent: Parent): void;
  /** Gives `entry` a line, with its path as seen from `folder`. */
  add(entry: Entry, parent: Parent, folder: string): void;
  /**
   * Sets the note of `item`, either to plain text or to the note of an item in another version of
   * the layout.
   */
  setNote(item: Item, note: Item | string): void;
  /** Appends the note of `other` to that of `item`. */
  joinNotes(item: Item, other: Item): void;
  /**
   * Merges a table row cell by cell, taking the cells that only `other` changed. False if both
   * sides changed the same cell.
   */
  mergeNote?(item: Item, other: Item, base: Item): boolean;
  commentsAbove(item: Item): string[];
  /**
   * Adds every item and note from the other side of a conflict. Returns the text that it could not
   * keep.
   */
  merge(theirs: Layout): DroppedNote[];
  /** Lines that no edit touched keep every byte. */
  finish(): string[];
}
