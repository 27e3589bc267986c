import type { Entry } from '../repository/source.js';
import type { DroppedNote } from './changes.js';
import type { Destination } from './following/follow.js';
import type { Item, Layout } from './layout.js';
import type { Outline } from './outline.js';

/** A way to write a layout down. Judging, following and mending know no more of it than this. */
export interface Syntax {
  read(lines: readonly string[]): Outline;
  /** Makes what the layout says of itself true again after an edit, such as a count. */
  settle?(before: Layout, after: Layout): string[];
  /** `destinations` say where the names of the items that moved end. */
  edit(layout: Layout, destinations?: ReadonlyMap<Item, Destination>): Editor;
}

/** What a line stands under: an item, a folder that `add` has just drawn, or else the top. */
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
  /** Gives `item` the note of an item in another version of the layout, or plain text as one. */
  setNote(item: Item, note: Item | string): void;
  /** Gives `item` the note of `other` too. */
  joinNotes(item: Item, other: Item): void;
  /** For a note of several parts: takes those that only `other` changed. False if both changed one. */
  mergeNote?(item: Item, other: Item, base: Item): boolean;
  commentsAbove(item: Item): string[];
  /** Takes in every item and note of the other side of a conflict, and quotes what it cannot. */
  merge(theirs: Layout): DroppedNote[];
  /** Lines that no edit touched keep every byte. */
  finish(): string[];
}
