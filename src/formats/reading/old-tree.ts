import { posix } from 'node:path';
import type { Body } from '../../markdown/content.js';
import type { DroppedNote } from '../../layout/changes.js';
import type { Drawing, Drawn } from '../../layout/layout.js';
import type { Destination } from '../../layout/follow.js';
import type { Note } from '../writing/page.js';
import type { TreeNode } from '../../select/node.js';
import type { Selection } from '../../select/selection.js';
import { findEntry } from '../../repository/lookup.js';
import { fromDrawing } from './drawing.js';
import { fromTranscript } from './rows.js';
import { decodeHref } from '../links.js';
import { transcribe, type Transcript, type Unreadable } from './transcript.js';

/** What a generated block held before this run. */
export interface Previous {
  format: Transcript['format'] | 'drawing';
  drawing: Drawing;
  /** The lines of the drawing that name something. */
  entries: Drawn[];
  /** The nodes whose lines were as we drew them, and so are not among `entries`. */
  unchanged: ReadonlySet<TreeNode>;
  /** The first line's name for the root. */
  label: string | undefined;
  /** The index in the body of an entry's line. */
  indexOf(drawn: Drawn): number;
  /** The notes, and the body as it would be without them, once it is known where names end. */
  split(destinations: ReadonlyMap<Drawn, Destination>): { notes: Map<Drawn, Note>; bare: string[] };
  /** What was typed that no generated tree keeps: a prompt, or a mark before a name. */
  remnants: DroppedNote[];
}

/** Reads a body in any of our formats. `expected` is the root's label, where the options fix it. */
export function readPrevious(
  body: Body,
  selection: Selection,
  tree: TreeNode,
  folder: string,
  expected: string | undefined,
): Previous | Unreadable {
  const transcript = transcribe(
    body,
    (href) => findEntry(selection.source, posix.join(folder, decodeHref(href)))?.kind === 'link',
  );
  if (!transcript) return fromDrawing(body, selection, tree, expected);
  return 'foreign' in transcript ? transcript : fromTranscript(transcript, selection, expected);
}
