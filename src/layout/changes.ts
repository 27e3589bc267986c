import { quoted } from '../base/phrases.js';
import type { Evidence } from '../base/report.js';
import type { Entry } from '../repository/source.js';

/** One difference between a tree as drawn and the repository. A folder's path ends in `/`. */
export interface Change {
  kind: 'added' | 'removed' | 'moved';
  path: string;
  /** Where a moved entry is now. */
  to?: string;
  /** The line that draws it, from the first line of the drawing, which is 0. */
  index?: number;
  evidence?: Evidence;
}

/** Words of a person's that an update takes out, and so must quote. */
export interface DroppedNote {
  path: string;
  note: string;
}

export interface Revision {
  lines: readonly string[];
  changes: Change[];
  dropped: DroppedNote[];
}

export function shownPath({ path, kind }: Pick<Entry, 'path' | 'kind'>): string {
  return kind === 'folder' ? `${path || '.'}/` : path;
}

/** The changes of a drawing that starts `lines` further down. */
export function shiftedChanges(changes: readonly Change[], lines: number): Change[] {
  return changes.map((change) =>
    change.index === undefined ? change : { ...change, index: change.index + lines },
  );
}

/** Which side of a conflict has the note to keep: the one that changed it. Nothing if both did. */
export function changedSide(
  ours: string,
  theirs: string,
  base: string | undefined,
): 0 | 1 | undefined {
  if (ours === theirs || theirs === base) return 0;
  return ours === base ? 1 : undefined;
}

export function joinWarning(path: string): string {
  return `Both sides of the conflict wrote the note on ${quoted(path)}, so it now has the words of both. Read it over.`;
}
