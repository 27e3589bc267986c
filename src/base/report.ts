import type { Problem } from './problem.js';

/** One difference between a tree as it was drawn and the repository. */
export interface ChangeReport {
  kind: 'added' | 'removed' | 'moved';
  /** From the repository root. A folder's ends in `/`. */
  path: string;
  /** Where a moved entry is now. */
  to?: string;
  /** The line that drew a removed or moved entry. */
  line?: number;
}

export interface BlockReport {
  /** The line of the opener, before the update. */
  line: number;
  changes: ChangeReport[];
  /** What people wrote that the update takes out. */
  droppedNotes: { path: string; note: string }[];
}

export interface FileReport {
  /** From the repository root. */
  path: string;
  /** Its stale blocks. */
  blocks: BlockReport[];
}

export interface Report {
  /** Whether any tree was stale. */
  changed: boolean;
  /** Whether files were written. After an error, none is. */
  written: boolean;
  /** How many blocks were found, fresh or stale. */
  blocks: number;
  /** The files with a stale block. */
  files: FileReport[];
  problems: Problem[];
}
