import type { Options } from '../base/options.js';
import type { History } from './history.js';
import type { Source } from './source.js';

/** Where a tree's entries come from. */
export interface TreeSource {
  source: Source;
  origin: 'git' | 'disk';
}

/** All that the core knows of the outside world: one state of one repository. */
export interface Repository {
  /** Where Markdown and settings files are read. In a working copy, the disk comes first. */
  documents: Source;
  /** The paths to look for Markdown among: all that is tracked or not ignored. One may repeat. */
  paths(): readonly string[];
  treeSource(options: Pick<Options, 'source' | 'untracked'>): TreeSource;
  history(): History;
  /** The size that git would store for the file at `path` if it had this content. */
  storedSize(path: string, content: Buffer): number;
}
