import type { Options } from '../base/options.js';
import type { History } from './history.js';

export type Kind = 'folder' | 'file' | 'link' | 'fifo' | 'socket' | 'char' | 'block';

export interface Entry {
  name: string;
  /** From the root of the source. */
  path: string;
  kind: Kind;
  /** A folder whose content belongs to another repository. */
  submodule?: boolean;
}

export interface Metadata {
  kind: Kind;
  /** The permission bits. */
  mode: number;
  size: number;
  uid: number;
  gid: number;
  mtime: number;
  ctime: number;
  inode: number;
  device: number;
}

/**
 * A read-only set of files: the disk, git's index or a commit. The paths passed to it must not go
 * through a symlink, except when -l follows one on purpose.
 */
export interface Source {
  /** A folder's entries, in no particular order; nothing if it cannot be read. */
  list: (folder: string) => readonly Entry[] | undefined;
  /** Nothing if the entry has vanished. */
  stat(entry: Entry): Metadata | undefined;
  /** The target of a symlink, as it is stored. */
  target(entry: Entry): string;
  /** A file's bytes. A file of more than `most` bytes is refused. */
  read(entry: Entry, most: number): Buffer | undefined;
  /**
   * The metadata of a symlink's target, or undefined if it dangles. Only the real disk has this
   * method.
   */
  follow?(entry: Entry): Metadata | undefined;
  /** A hint that these are about to be read, for sources that are faster in bulk. */
  prefetch?(entries: readonly Entry[]): void;
}

export const ROOT: Entry = { name: '', path: '', kind: 'folder' };

/** Metadata as git knows it, which is the same on every machine. */
export function portableMetadata(kind: Kind, executable: boolean, size: number): Metadata {
  const mode = kind === 'link' ? 0o777 : kind === 'folder' || executable ? 0o755 : 0o644;
  return {
    kind,
    mode,
    size: kind === 'folder' ? 0 : size,
    uid: 0,
    gid: 0,
    mtime: 0,
    ctime: 0,
    inode: 0,
    device: 0,
  };
}

/** Where a repository is on the web. */
export interface Origin {
  /** Such as `github.com/OWNER/NAME`. */
  address: string;
  /** Its default branch. */
  branch?: string;
  /** The project that this one is a fork of. */
  upstream?: Origin;
}

/** Where a tree's entries come from. */
export interface TreeSource {
  source: Source;
  origin: 'git' | 'disk';
}

/** One state of one repository. The core reads the outside world only through this interface. */
export interface Repository {
  /** Where Markdown and settings files are read. In a working copy, the disk comes first. */
  documents: Source;
  /**
   * All paths that are tracked or not ignored, possibly with duplicates. `ending` is a regular
   * expression for the end of the wanted paths, ignoring case. It is only an optimisation, so
   * callers must still filter.
   */
  paths(ending?: string): readonly string[];
  /** A hint that a tree with these options is about to be drawn. */
  expectTree?(options: Options): void;
  /** A hint that all of history is about to be searched for mentions. */
  expectMentions?(): void;
  treeSource(options: Pick<Options, 'source' | 'untracked'>): TreeSource;
  history: History;
  /**
   * Whether the history is complete. In a shallow clone it is not, so a path that `history` does
   * not know may still have been renamed.
   */
  hasWholeHistory?(): boolean;
  origin?(): Origin | undefined;
  /** For a file with a merge conflict, its content in the common ancestor. */
  mergeBase?(path: string): Buffer | undefined;
  /** The size that git would store for the file at `path` if it had this content. */
  storedSize(path: string, content: Buffer): number;
}
