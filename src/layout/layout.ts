import { hasExtension } from '../base/paths.js';
import type { Entry } from '../repository/source.js';
import { shownPath } from './changes.js';
import type { Outline, RawItem } from './outline.js';

/** One line of a layout, matched against the repository. */
export interface Item {
  raw: RawItem;
  /** Where the name starts and ends in the body of the line. */
  start: number;
  end: number;
  /** The folder that the name is relative to. */
  folder: string;
  /** The entry's path, or the path that the line seems to claim. */
  path: string;
  /** Absent if the repository has no such thing. */
  entry?: Entry;
  /** It is the root line, such as `.` or `my-project/`, which may give the root any name. */
  isLabel?: boolean;
  /**
   * The line is a caption such as `Backend`, not a folder. Its children are in the same folder as
   * the caption.
   */
  isHeading?: boolean;
  parent?: Item;
  children: Item[];
}

export interface Layout {
  outline: Outline;
  root: Entry;
  top: Item[];
  /** Every item, in the order of the lines. */
  all: Item[];
}

/** The line that stands for the root, if the drawing has one. */
export function labelLineOf({ top }: Layout): Item | undefined {
  return top.find(({ isLabel }) => isLabel);
}

export function writtenName({ raw, start, end }: Item): string {
  return raw.name?.text ?? raw.line.body.slice(start, end);
}

export function textAfterName({ raw, end }: Item): string {
  return raw.line.body.slice(end);
}

export function endsInSlash(item: Item): boolean {
  return /[/\\]$/.test(writtenName(item));
}

/** The path as messages give it, with a closing `/` if it is or was a folder. */
export function claimedPath(item: Item): string {
  const seemsFolder = (item.children.length > 0 && !hasExtension(item.path)) || endsInSlash(item);
  return shownPath(item.entry ?? { path: item.path, kind: seemsFolder ? 'folder' : 'file' });
}

/** What a person wrote after the name and on the lines that continue it. */
export function noteText(item: Item): string[] {
  const further = item.raw.continuation.map(({ connector, body }) => connector + body);
  return [textAfterName(item), ...further].map((text) => text.trim()).filter((text) => text !== '');
}

/** Whether enough of a drawing without connectors names real files to call it a tree. */
export function isTree({ outline, all }: Layout): boolean {
  const found = all.filter(({ entry, isLabel }) => entry && !isLabel).length;
  const [first] = all;
  const isRootAlone = all.length === 1 && first?.isLabel === true && outline.asides.length === 0;
  return (
    outline.connected ||
    isRootAlone ||
    (found > 0 && found * 2 >= all.length + outline.asides.length - 1)
  );
}

/**
 * Whether the note follows the name after a single space and no delimiter, as in
 * `main.ts starts the app`.
 */
export function hasBareNote(item: Item): boolean {
  return /^ [\p{L}\p{N}]/u.test(textAfterName(item));
}

/** The text of a note with its spaces and line breaks normalised, for comparing two notes. */
export function noteWords(item: Item): string {
  return noteText(item).join(' ').replace(/\s+/g, ' ');
}
