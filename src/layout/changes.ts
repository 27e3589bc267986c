import { uniqueBy } from '../base/collections.js';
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

/**
 * Text that a person wrote and that an update removes. The output quotes it, so that it is not
 * lost.
 */
export interface DroppedNote {
  path: string;
  note: string;
}

/** The lines of a layout after an edit, and what that edit did. */
export interface Revision {
  lines: readonly string[];
  changes: Change[];
  dropped: DroppedNote[];
}

/** Several revisions in a row as one: the lines of the last, and each change and dropped note once. */
export function combined(revisions: readonly Revision[]): Revision {
  const changes = revisions.flatMap((revision) => revision.changes);
  const dropped = revisions.flatMap((revision) => revision.dropped);
  return {
    lines: revisions.at(-1)?.lines ?? [],
    changes: uniqueBy(changes, ({ kind, path, to, index }) => [kind, path, to, index].join('\0')),
    dropped: uniqueBy(dropped, ({ path, note }) => `${path}\0${note}`),
  };
}

export function shownPath({ path, kind }: Pick<Entry, 'path' | 'kind'>): string {
  return kind === 'folder' ? `${path || '.'}/` : path;
}

/** The same changes, with `lines` added to each line index. */
export function shiftedChanges(changes: readonly Change[], lines: number): Change[] {
  return changes.map((change) =>
    change.index === undefined ? change : { ...change, index: change.index + lines },
  );
}

/** Which side of a merge conflict changed a note: 0 for ours, 1 for theirs, and nothing if both did. */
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
