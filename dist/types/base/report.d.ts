import type { Place, Problem } from './problem.js';
/** Why a line of a person's, or a note, was moved or removed. */
export interface Evidence {
    /** A guess is what history could not confirm. */
    certainty: 'proven' | 'guess';
    /**
     * `renamed`: git shows where it went. `successor`: another entry is plainly the same thing.
     * `deleted`: git shows that it went. `unknown`: git never held it, as far as this clone knows.
     * `hidden`: it exists, but the tree's options leave it out.
     */
    reason: 'renamed' | 'successor' | 'deleted' | 'unknown' | 'hidden';
    /** The commit in which it went. Absent if that is only staged. */
    commit?: string;
    /** The entries that may have succeeded it, none of which was followed. */
    candidates?: string[];
}
/** One difference between a tree as it was drawn and the repository. */
export interface ChangeReport {
    kind: 'added' | 'removed' | 'moved';
    /** From the repository root. A folder's ends in `/`. */
    path: string;
    /** Where a moved entry is now. */
    to?: string;
    /** The line that drew a removed or moved entry. */
    line?: number;
    /** On each change to a curated line, or to an entry with a note. */
    evidence?: Evidence;
}
/** A line of a curated block that may be true or not. */
export interface UncheckedLine {
    place: Place;
    text: string;
    reason: string;
}
export interface BlockReport {
    /** The line of the opener, before the update. */
    line: number;
    changes: ChangeReport[];
    /** What people wrote that the update takes out. */
    droppedNotes: {
        path: string;
        note: string;
    }[];
}
/** A path in a page, and the move that broke it: that of what it names, or else that of the page. */
export interface MentionReport extends ChangeReport {
    place: Place;
    text: string;
    newText: string;
}
export interface FileReport {
    /** From the repository root. */
    path: string;
    /** Its stale blocks. */
    blocks: BlockReport[];
    /** The paths outside its blocks that `--mentions` follows, if there are any. */
    mentions?: MentionReport[];
}
export interface Report {
    /** Whether any tree or mention was stale. */
    changed: boolean;
    /** Whether files were written. After an error, none is. */
    written: boolean;
    /** How many blocks were found, fresh or stale. */
    blocks: number;
    /** The files with a stale block or mention. */
    files: FileReport[];
    unchecked: UncheckedLine[];
    problems: Problem[];
}
