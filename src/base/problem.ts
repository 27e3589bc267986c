import { compareCodeUnits, uniqueBy } from './collections.js';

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
export class UserError extends Error {
  readonly place: Place | undefined;

  constructor(message: string, place?: Place, options?: ErrorOptions) {
    super(message, options);
    this.place = place;
  }
}

/** A user's mistake as a problem, at `place` unless it knows a better one. Any other error is thrown on. */
export function problemOf(error: unknown, place?: Place): Problem {
  if (!(error instanceof UserError)) throw error;
  return { severity: 'error', message: error.message, place: error.place ?? place };
}

/** Runs `work`, and files a user's mistake under `problems` so that the run can find the rest. */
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

/** The result of `work`; nothing if it meets a user's mistake that is not worth a word here. */
export function unlessRefused<T>(work: () => T): T | undefined {
  return attempt([], undefined, work);
}

/** Runs `work`, and gives `place` to a user's mistake that has none. */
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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `ENOENT` of a failed system call. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Each problem once, by file and line. */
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
