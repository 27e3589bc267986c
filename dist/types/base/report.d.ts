import type { Place, Problem } from './problem.js';
/** Why a hand-written line or a note was moved or removed. */
export interface Evidence {
    /** `guess` means that git's history could not confirm it. */
    certainty: 'proven' | 'guess';
    /**
     * - `renamed`: git shows the path's new name.
     * - `successor`: git shows no rename, but another entry is evidently the same thing.
     * - `deleted`: git shows that the path was deleted.
     * - `unknown`: git never tracked the path, as far as this clone knows.
     * - `hidden`: the path exists, but the tree's options leave it out.
     */
    reason: 'renamed' | 'successor' | 'deleted' | 'unknown' | 'hidden';
    /** The commit that renamed or deleted the path. Absent if that change is only staged. */
    commit?: string;
    /** Why it is only a guess, such as `git paired two empty files in d868e4a`, where `reason` does not say so. */
    doubt?: string;
    /** The entries that may have replaced the path. None was certain enough to be used. */
    candidates?: string[];
}
/** One difference between a tree as it was drawn and the repository. */
export interface ChangeReport {
    kind: 'added' | 'removed' | 'moved';
    /** Relative to the repository root. A folder's path ends in `/`. */
    path: string;
    /** Where a moved entry is now. */
    to?: string;
    /** For a removed or moved entry, the line of the file that showed it. */
    line?: number;
    /** Present for each change to a curated line, or to an entry with a note. */
    evidence?: Evidence;
}
/** A line of a curated block that could not be checked against the repository. */
export interface UncheckedLine {
    place: Place;
    text: string;
    reason: string;
}
export interface BlockReport {
    /** The line of the opening marker, before the update. */
    line: number;
    changes: ChangeReport[];
    /** The hand-written notes that the update removes. */
    droppedNotes: {
        path: string;
        note: string;
    }[];
}
/**
 * A mention that `update` rewrites. The fields of `ChangeReport` describe the move that made it stale:
 * that of its target, or that of its own page.
 */
export interface MentionReport extends ChangeReport {
    place: Place;
    text: string;
    newText: string;
}
/** A path or anchor in a page whose target does not exist, and that `update` does not rewrite. */
export interface DeadMentionReport {
    place: Place;
    /** The path or anchor as it is written in the page. */
    text: string;
    /** The commit that broke it. Absent if that is not committed yet. */
    commit?: string;
    /** The suggested replacement for `text`. */
    newText?: string;
    /** The paths or anchors that may have replaced it, from the repository root. */
    candidates?: string[];
}
export interface DeadMention extends DeadMentionReport {
    /**
     * - `broken`: history proves that its target existed, and that a commit removed the target.
     * - `suggestion`: it seems broken, but that is a guess.
     * - `untrue`: a link on a front page, such as a README, whose target never existed.
     */
    verdict: 'broken' | 'suggestion' | 'untrue';
    /** What it led to, or was meant to, from the repository root. A folder ends in `/`, and an anchor follows a `#`. */
    target: string;
    /** Its page is under `--mentions=strict`, where a broken mention fails a check. */
    isStrict: boolean;
    /** What happened, how to fix it, and how to turn the report off. Names are in backticks. */
    message: string;
}
export interface FileReport {
    /** From the repository root. */
    path: string;
    /** Its stale blocks. */
    blocks: BlockReport[];
    /** The paths outside its blocks that `--mentions` rewrites, if there are any. */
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
    /** The mentions that a commit is proven to have broken, and that have no proven new name. */
    broken: DeadMentionReport[];
    /** The mentions that seem broken. They fail no check. */
    suggestions: DeadMentionReport[];
    unchecked: UncheckedLine[];
    problems: Problem[];
}
