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
  /** The first line's name for the root. */
  label: string | undefined;
  /** The index in the body of an entry's line. */
  indexOf(item: Item): number;
  /** The notes, and the body as it would be without them, once it is known where names end. */
  split(destinations: ReadonlyMap<Item, Destination>): { notes: Map<Item, Note>; bare: string[] };
  /** What was typed that no generated tree keeps: a prompt, or a mark before a name. */
  remnants: DroppedNote[];
}

/** The index of a line that the format cannot hold. */
export interface Unreadable {
  foreign: number;
  /** What to do about it, where the format knows better than the general advice. */
  fix?: string;
}

export interface ReadContext {
  selection: Selection;
  /** The folder of the document. */
  folder: string;
  /** The root's label, where the options fix it. */
  label: string | undefined;
}
