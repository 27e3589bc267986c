import type { Options } from '../base/options.js';
import type { Entry, Source } from '../repository/source.js';
import type { InfoLookup } from './info.js';
import type { Verdict } from '../repository/rules.js';
import type { Comparison } from './sort.js';

/** All that decides which entries a tree shows, and in which order. */
export interface Selection {
  source: Source;
  root: Entry;
  options: Options;
  /** What `.treeignore` and `.gitignore` patterns say of an entry. */
  judge: (entry: Entry) => Verdict;
  info?: InfoLookup;
  collate?: Comparison;
  /** The folders already listed, by device and inode, so that a link is not followed twice. */
  visited?: Set<string>;
}
