/** Where something stands. `file` is from the repository root; lines and columns count from 1. */
export interface Place {
    file: string;
    line: number;
    column: number;
}
export interface Problem {
    severity: 'error' | 'warning';
    message: string;
    place?: Place;
}
/** A mistake that the user can fix. It is reported as a message, never as a stack trace. */
export declare class UserError extends Error {
    readonly place: Place | undefined;
    constructor(message: string, place?: Place, options?: ErrorOptions);
}
/** A user's mistake as a problem, at `place` unless it knows a better one. Any other error is thrown on. */
export declare function problemOf(error: unknown, place?: Place): Problem;
/** Runs `work`, and files a user's mistake under `problems` so that the run can find the rest. */
export declare function attempt<T>(problems: Problem[], place: Place | undefined, work: () => T): T | undefined;
/** The result of `work`; nothing if it meets a user's mistake that is not worth a word here. */
export declare function unlessRefused<T>(work: () => T): T | undefined;
/** Runs `work`, and gives `place` to a user's mistake that has none. */
export declare function placing<T>(place: Place | undefined, work: () => T): T;
export declare function startOf(file: string): Place;
export declare function hasErrors(problems: readonly Problem[]): boolean;
export declare function messageOf(error: unknown): string;
/** The `ENOENT` of a failed system call. */
export declare function codeOf(error: unknown): string | undefined;
/** Each problem once, by file and line. */
export declare function inFileOrder(problems: readonly Problem[]): Problem[];
