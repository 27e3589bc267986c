import type { Entry } from '../repository/source.js';
import { shownPath } from './changes.js';
import type { Branch, Outline } from './drawing/reader.js';

/** A branch of a drawing, read against a repository. */
export interface Drawn {
  branch: Branch;
  /** Where the name starts and ends in the body of the line. */
  start: number;
  end: number;
  /** The folder that the name is relative to. */
  folder: string;
  /** The entry's path, or the path that the line seems to claim. */
  path: string;
  /** Absent if the repository has no such thing. */
  entry?: Entry;
  /** The line stands for the tree's root, whatever it calls it. */
  isLabel?: boolean;
  /** The line only groups its children, which lie in its own folder. */
  isHeading?: boolean;
  children: Drawn[];
}

export interface Drawing {
  outline: Outline;
  root: Entry;
  top: Drawn[];
  /** Every branch, in the order of the lines. */
  all: Drawn[];
}

/** The line that stands for the root, if the drawing has one. */
export function labelLineOf({ top }: Drawing): Drawn | undefined {
  return top.find(({ isLabel }) => isLabel);
}

export function writtenName({ branch, start, end }: Drawn): string {
  return branch.line.body.slice(start, end);
}

export function textAfterName({ branch, end }: Drawn): string {
  return branch.line.body.slice(end);
}

export function endsInSlash(drawn: Drawn): boolean {
  return /[/\\]$/.test(writtenName(drawn));
}

/** The path as messages give it, with a closing `/` if it is or was a folder. */
export function claimedPath(drawn: Drawn): string {
  const seemsFolder = drawn.children.length > 0 || endsInSlash(drawn);
  return shownPath(drawn.entry ?? { path: drawn.path, kind: seemsFolder ? 'folder' : 'file' });
}

/** What a person wrote after the name and on the lines that continue it. */
export function noteText(drawn: Drawn): string[] {
  const further = drawn.branch.continuation.map(({ connector, body }) => connector + body);
  return [textAfterName(drawn), ...further]
    .map((text) => text.trim())
    .filter((text) => text !== '');
}

/** Whether enough of a drawing without connectors names real files to call it a tree. */
export function isTree({ outline, all }: Drawing): boolean {
  const found = all.filter(({ entry, isLabel }) => entry && !isLabel).length;
  const [first] = all;
  const isRootAlone = all.length === 1 && first?.isLabel === true && outline.asides.length === 0;
  return (
    outline.connected ||
    isRootAlone ||
    (found > 0 && found * 2 >= all.length + outline.asides.length - 1)
  );
}
