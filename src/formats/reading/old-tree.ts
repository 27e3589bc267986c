import type { DroppedNote } from '../../layout/changes.js';
import type { Destination } from '../../layout/following/follow.js';
import type { Item, Layout } from '../../layout/layout.js';
import type { Selection } from '../../select/selection.js';
import type { Note } from '../writing/page.js';

/** What a generated block held before this run. */
export interface OldTree {
  layout: Layout;
  /** The lines of the drawing that name something. */
  entries: Item[];
  /** The root's label, as the first line has it. */
  label: string | undefined;
  /** The index of an entry's line in the block's body. */
  indexOf(item: Item): number;
  /**
   * Separates the notes from the generated lines (`bare`). `destinations` says where each name
   * ends.
   */
  split(destinations: ReadonlyMap<Item, Destination>): { notes: Map<Item, Note>; bare: string[] };
  /**
   * Hand-written text that regenerating the tree drops: a shell prompt, or a mark before a name.
   */
  remnants: DroppedNote[];
}

/**
 * The result for a block that cannot be read. `foreign` is the index of the line that does not fit
 * the format.
 */
export interface Unreadable {
  foreign: number;
  /** Advice specific to this format, which replaces the general advice in the error message. */
  fix?: string;
}

export interface ReadContext {
  selection: Selection;
  /** The folder of the document. */
  folder: string;
  /** The root's label, if the options determine it. */
  label: string | undefined;
}
