import type { Report } from './base/report.js';
export type { Place, Problem } from './base/problem.js';
export type { BlockReport, ChangeReport, DeadMentionReport, FileReport, MentionReport, Report, } from './base/report.js';
export interface RunOptions {
    /** A folder inside the repository. Default: the current one. */
    cwd?: string;
    /** Paths and globs from `cwd`; `!` excludes. Default: every Markdown file of the repository. */
    files?: readonly string[];
    /** Tags that win over those of markers, such as `--level=2` or `--mentions`. Default: none. */
    tags?: readonly string[];
}
export interface CheckOptions extends RunOptions {
    /** Report only the faults that came since the merge base with this commit or branch. Default: report all. */
    base?: string;
}
export interface TreeOptions {
    /** The folder to draw. Default: the current one. */
    directory?: string;
    /** A profile of the nearest `.treeignore`. Default: the general tree. */
    profile?: string;
    /** Tags such as `--level=2`. Default: none. */
    tags?: readonly string[];
}
/** Finds the stale trees and the stale or broken mentions, and writes nothing. Mistakes in the input are listed in `problems`. */
export declare function check(options?: CheckOptions): Promise<Report>;
/** Rewrites the stale trees. With an error among `problems`, no file is written. */
export declare function update(options?: RunOptions): Promise<Report>;
/** One tree, as `treekeeper print` draws it. Rejects on a mistake in the input. */
export declare function renderTree(options?: TreeOptions): Promise<string>;
