/**
 * A position in a file. `file` is relative to the repository root; lines and columns count from 1.
 */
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
/**
 * Converts a `UserError` to a problem, at the error's own place or else at `place`. Any other error
 * is rethrown.
 */
export declare function problemOf(error: unknown, place?: Place): Problem;
/**
 * Runs `work`. If it throws a `UserError`, adds that to `problems` and returns undefined, so that
 * the run can go on and report all problems at once.
 */
export declare function attempt<T>(problems: Problem[], place: Place | undefined, work: () => T): T | undefined;
/** Runs `work`. If it throws a `UserError`, swallows that and returns undefined. */
export declare function ignoringUserError<T>(work: () => T): T | undefined;
/** Runs `work`. A `UserError` without a place is rethrown with `place`. */
export declare function placing<T>(place: Place | undefined, work: () => T): T;
export declare function startOf(file: string): Place;
export declare function hasErrors(problems: readonly Problem[]): boolean;
export declare function asWarning(problem: Problem): Problem;
export declare function messageOf(error: unknown): string;
/** The error code of a failed system call, such as `ENOENT`. Undefined for other errors. */
export declare function codeOf(error: unknown): string | undefined;
/** The problems without duplicates, sorted by file, line and column. */
export declare function inFileOrder(problems: readonly Problem[]): Problem[];
