/** A file that was added (no `from`), deleted (no `to`) or renamed. */
export interface FileEvent {
  from?: string;
  to?: string;
}

export interface Commit {
  /** Empty for what is staged. */
  id: string;
  parent?: string;
  events: readonly FileEvent[];
  /** Some of its deletions may be renames that could not be seen. */
  isIncomplete?: boolean;
}

/** `quick` answers only from what is at hand, for lines that hold no words of a person's. */
export type Effort = 'full' | 'quick';

/** What can be asked about the past of one state of a repository. */
export interface History {
  /** A hint that `departure` is about to be asked of these. */
  expect(paths: readonly string[]): void;
  /** The commit that took away a file, or the last file of a folder. */
  departure(path: string, effort: Effort): Commit | undefined;
  /** The commit that added a file. */
  arrival(path: string): Commit | undefined;
  /** Whether a commit has this file or folder. */
  held(commit: string, path: string): boolean;
  read(commit: string, path: string): Buffer | undefined;
  /** Earlier texts of a document, newest first, in which `entries` may have had notes. */
  versions(document: string, entries: readonly string[]): Buffer[];
}

export const NO_HISTORY: History = {
  expect: () => undefined,
  departure: () => undefined,
  arrival: () => undefined,
  held: () => false,
  read: () => undefined,
  versions: () => [],
};
