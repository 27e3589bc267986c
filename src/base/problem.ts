import { compareCodeUnits, uniqueBy } from './collections.js';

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
export class UserError extends Error {
  readonly place: Place | undefined;

  constructor(message: string, place?: Place, options?: ErrorOptions) {
    super(message, options);
    this.place = place;
  }
}

/**
 * Converts a `UserError` to a problem, at the error's own place or else at `place`. Any other error
 * is rethrown.
 */
export function problemOf(error: unknown, place?: Place): Problem {
  if (!(error instanceof UserError)) throw error;
  return { severity: 'error', message: error.message, place: error.place ?? place };
}

/**
 * Runs `work`. If it throws a `UserError`, adds that to `problems` and returns undefined, so that
 * the run can go on and report all problems at once.
 */
export function attempt<T>(
  problems: Problem[],
  place: Place | undefined,
  work: () => T,
): T | undefined {
  try {
    return work();
  } catch (error) {
    problems.push(problemOf(error, place));
    return undefined;
  }
}

/** Runs `work`. If it throws a `UserError`, swallows that and returns undefined. */
export function ignoringUserError<T>(work: () => T): T | undefined {
  return attempt([], undefined, work);
}

/** Runs `work`. A `UserError` without a place is rethrown with `place`. */
export function placing<T>(place: Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof UserError && !error.place ? new UserError(error.message, place) : error;
  }
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1 };
}

export function hasErrors(problems: readonly Problem[]): boolean {
  return problems.some((problem) => problem.severity === 'error');
}

export function asWarning(problem: Problem): Problem {
  return { ...problem, severity: 'warning' };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The error code of a failed system call, such as `ENOENT`. Undefined for other errors. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** The problems without duplicates, sorted by file, line and column. */
export function inFileOrder(problems: readonly Problem[]): Problem[] {
  const key = ({ place }: Problem): string =>
    place
      ? [place.file, ...[place.line, place.column].map((count) => String(count).padStart(9))].join(
          '\0',
        )
      : '';
  return uniqueBy(problems, (problem) => `${key(problem)}\0${problem.message}`).sort((a, b) =>
    compareCodeUnits(key(a), key(b)),
  );
}
