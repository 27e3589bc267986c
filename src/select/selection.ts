import type { Options } from '../base/options.js';
import type { Verdict } from '../repository/rules.js';
import type { Entry, Metadata, Source } from '../repository/source.js';
import type { InfoLookup } from './info.js';

export type Comparison = (left: string, right: string) => number;

/** Everything that decides which entries a tree shows, and in which order. */
export interface Selection {
  source: Source;
  root: Entry;
  options: Options;
  /**
   * Whether the `.treeignore` and `.gitignore` patterns hide an entry, show it, or do not match it.
   */
  judge: (entry: Entry) => Verdict;
  info?: InfoLookup;
  collate?: Comparison;
  /** The folders already listed, by device and inode, so that a link is not followed twice. */
  visited?: Set<string>;
}

/** An entry that a tree shows. */
export interface TreeNode {
  entry: Entry;
  /** The name to display: the entry's name, a condensed chain of folders, or the root's label. */
  name: string;
  /** A folder, or a link known to lead to one. */
  isFolder: boolean;
  /** Filled in by `wholeTree`. Empty for a file, and for a folder that is empty or closed. */
  children: readonly TreeNode[];
  /** Present when an option needs it. */
  metadata?: Metadata;
  link?: { target: string; leadsTo?: Metadata };
  /** Why a folder was not opened. */
  closed?: { reason: 'unreadable' | 'crowded' | 'recursive'; message: string };
  /** How many of a folder's entries --max-entries leaves out. */
  omitted?: number;
  /** The comment from a `.info` file. */
  info?: readonly string[];
}

export const NO_CHILDREN: readonly TreeNode[] = [];

/** Calls `visit` on each node below `node`, in the order of the lines. */
export function visitNodes(node: TreeNode, visit: (node: TreeNode) => void): void {
  node.children.forEach((child) => {
    visit(child);
    if (child.children.length > 0) visitNodes(child, visit);
  });
}
