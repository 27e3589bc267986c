/** A file that was added (no `from`), deleted (no `to`) or renamed. */
export interface FileEvent {
  from?: string;
  to?: string;
  /** The id of its contents; for a rename, of the new ones. */
  blob?: string;
  /** A rename left the contents as they were. */
  isExact?: boolean;
}

export interface Commit {
  /** Empty for what is staged. */
  id: string;
  parent?: string;
  events: readonly FileEvent[];
  /** The files that it changed in place, with the ids of their new contents. */
  edits?: readonly { path: string; blob: string }[];
  /** Some of its deletions may be renames that could not be seen. */
  isIncomplete?: boolean;
  /** `events` holds only the first of its changes, so nothing drawn from them is proven. */
  isCutShort?: boolean;
}

/** A commit whose list of changes has not been read yet, since reading it is costly. */
export interface CommitRef extends Pick<Commit, 'id' | 'parent'> {
  load: () => Commit | undefined;
}

/** Which commits to list for a path. A removal from a folder is that of any file in it. */
export type ChangeKind = 'earlier removals' | 'later removals' | 'later edits';

/** One commit's change to the text of a page. */
export interface PageEdit extends Pick<Commit, 'id' | 'parent'> {
  before: () => Buffer | undefined;
  after: () => Buffer | undefined;
}

/** `quick` answers only from what is at hand, for lines that hold no words of a person's. */
export type Effort = 'full' | 'quick';

/** What can be asked about the past of one state of a repository. */
export interface History {
  /** Runs each question until it has its answers, and fetches for all at once. So one may run many times. */
  inBulk: (questions: readonly (() => unknown)[]) => void;
  /** A hint that so many paths will be asked about that one look at all commits is cheapest. */
  expectMany?(): void;
  /** Has git take that look on another core, once. */
  preload?(): Promise<void>;
  /** The part of this history that can be asked about any number of paths, if not all of it can. */
  nearby?: History;
  /** The commit that took away a file, or the last file of a folder. */
  departure(path: string, effort: Effort): Commit | undefined;
  /** The first commit after `commit` that took a file away. Only a clone can tell. */
  nextDeparture?(path: string, commit: Commit): Commit | undefined;
  /** The commits that changed a path before or after `commit`, the nearest first. It may list other changes too. */
  changesTo?(path: string, kind: ChangeKind, commit: Commit): CommitRef[];
  /** The commit whose past this is. Empty for what is staged. */
  head?: string;
  /** The commit that added a file. */
  arrival(path: string): Commit | undefined;
  /** Whether a commit has this file or folder. */
  held(commit: string, path: string): boolean;
  /** The id of the contents that a commit has at a path. */
  blobAt?(commit: string, path: string): string | undefined;
  read(commit: string, path: string): Buffer | undefined;
  /** A document before and after each edit of it that came after `commit`. Only a clone can tell. */
  editsSince?(document: string, commit: Commit): (Buffer | undefined)[][];
  /** The commits that added a Markdown page or edited it in place, newest first. One that added it has no `before`. */
  pageEdits?(page: string, effort: Effort): readonly PageEdit[];
  /** The commit that the working copy was checked out from. Absent in the history of a commit. */
  checkedOut?(): string | undefined;
  /** Earlier texts of a document, newest first, in which `entries` may have had notes. */
  versions(document: string, entries: readonly string[]): Buffer[];
}

export const NO_HISTORY: History = {
  inBulk(questions) {
    for (const question of questions) question();
  },
  departure: () => undefined,
  arrival: () => undefined,
  held: () => false,
  read: () => undefined,
  versions: () => [],
};
