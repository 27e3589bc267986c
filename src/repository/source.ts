import type { Options } from '../base/options.js';
import type { History } from './history.js';
import type { Origin } from './origin.js';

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

/** A set of files, wherever it lives. Paths given to it pass through no symlink, unless followed on purpose. */
export interface Source {
  /** A folder's entries, in no particular order; nothing if it cannot be read. */
  list: (folder: string) => readonly Entry[] | undefined;
  /** Nothing if the entry has vanished. */
  stat(entry: Entry): Metadata | undefined;
  /** The text of a symlink. */
  target(entry: Entry): string;
  /** A file's bytes. A file of more than `most` bytes is refused. */
  read(entry: Entry, most: number): Buffer | undefined;
  /** What a symlink leads to, for sources that can look; nothing if it dangles. */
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

/** Where a tree's entries come from. */
export interface TreeSource {
  source: Source;
  origin: 'git' | 'disk';
}

/** All that the core knows of the outside world: one state of one repository. */
export interface Repository {
  /** Where Markdown and settings files are read. In a working copy, the disk comes first. */
  documents: Source;
  /**
   * The paths to look for Markdown among: all that is tracked or not ignored. One may repeat.
   * `ending` is a hint: a regular expression for how the wanted ones end, in any letter case.
   */
  paths(ending?: string): readonly string[];
  /** A hint that a tree with these options is about to be drawn. */
  expectTree?(options: Options): void;
  treeSource(options: Pick<Options, 'source' | 'untracked'>): TreeSource;
  history: History;
  /** Whether `history` is all there is to know. If not, a path that it does not know may have been renamed. */
  hasWholeHistory?(): boolean;
  origin?(): Origin | undefined;
  /** The text of a file in a merge conflict before both sides changed it. */
  mergeBase?(path: string): Buffer | undefined;
  /** The size that git would store for the file at `path` if it had this content. */
  storedSize(path: string, content: Buffer): number;
}
