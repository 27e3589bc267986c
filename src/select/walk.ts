import { limits } from '../base/limits.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import type { Metadata } from '../repository/source.js';
import type { Lister } from './lister.js';
import { NO_CHILDREN, type Selection, type TreeNode } from './selection.js';
import { nodeSorter } from './sort.js';

/** A tree that is read lazily from the top down, so that it need not be in memory all at once. */
export interface Walk {
  root: TreeNode;
  /**
   * Call this once for each node, in display order. If a folder cannot be opened, it sets
   * `node.closed`.
   */
  childrenOf(node: TreeNode, depth: number): readonly TreeNode[];
}

export function walkOver(tree: TreeNode): Walk {
  return { root: tree, childrenOf: ({ children }) => children };
}

/**
 * Wraps a walk to cache each folder's children, so that `childrenOf` may be called repeatedly and
 * in any top-down order.
 */
export function remembered(walk: Walk): Walk {
  const opened = new Set<TreeNode>();
  return {
    root: walk.root,
    childrenOf(node, depth) {
      if (node.isFolder && !opened.has(node)) {
        opened.add(node);
        node.children = walk.childrenOf(node, depth);
      }
      return node.children;
    },
  };
}

export function withRootName(walk: Walk, name: string): Walk {
  return { ...walk, root: { ...walk.root, name } };
}

/** Wraps a walk to call `watch` for each node that is visited. */
export function watched(
  walk: Walk,
  watch: (node: TreeNode, depth: number, isOpen: boolean) => void,
): Walk {
  return {
    root: walk.root,
    childrenOf(node, depth) {
      const children = walk.childrenOf(node, depth);
      watch(node, depth, children.length > 0);
      return children;
    },
  };
}

/** Reads the whole walk into a tree. `finish` is called for each node after its descendants. */
export function wholeTree(walk: Walk, finish?: (node: TreeNode) => void): TreeNode {
  const fill = (node: TreeNode, depth: number): void => {
    node.children = walk.childrenOf(node, depth);
    node.children.forEach((child) => {
      fill(child, depth + 1);
    });
    finish?.(node);
  };
  fill(walk.root, 0);
  return walk.root;
}

/** A walk that lists each folder on demand, as deep as the options allow. */
export function walkSource(selection: Selection, lister: Lister): Walk {
  const { source, options, root, info, visited = new Set() } = selection;
  const sorted = nodeSorter(options, selection.collate);
  const { followLinks, oneFileSystem } = options;
  const rootMetadata = oneFileSystem || followLinks ? source.follow?.(root) : undefined;
  const metadataOf = (node: TreeNode): Metadata | undefined => node.link?.leadsTo ?? node.metadata;

  function mayEnter(node: TreeNode): boolean {
    if (!node.isFolder || (node.link && !followLinks)) return false;
    return !(oneFileSystem && rootMetadata) || metadataOf(node)?.device === rootMetadata.device;
  }

  /** Marks a folder as visited, and returns whether it had been visited before. */
  function visit(folder: Metadata | undefined): boolean {
    const identity = `${folder?.device ?? 0}:${folder?.inode ?? 0}`;
    const isRepeat = visited.has(identity);
    visited.add(identity);
    return isRepeat;
  }

  function open(node: TreeNode, depth: number): readonly TreeNode[] {
    if (depth >= limits.depth && options.dialect === 'docs') {
      throw new UserError(
        `${quoted(node.entry.path)} is nested more than ${limits.depth} folders deep, which is the limit. Set \`--level\`.`,
      );
    }
    const listed = lister.list(node.entry.path, options.dirsOnly);
    if (!listed) {
      node.closed = { reason: 'unreadable', message: 'error opening dir' };
      return NO_CHILDREN;
    }
    if (options.fileLimit > 0 && listed.length > options.fileLimit) {
      const message = `${listed.length} entries exceeds filelimit, not opening dir`;
      node.closed = { reason: 'crowded', message };
      return NO_CHILDREN;
    }
    if (info) {
      for (const child of listed)
        child.info = info(child.isFolder ? { ...child.entry, kind: 'folder' } : child.entry);
    }
    return sorted(listed);
  }

  return {
    root: lister.nodeOf(root) ?? { entry: root, name: root.name, isFolder: true, children: [] },
    childrenOf(node, depth) {
      if (depth > 0 && !mayEnter(node)) return NO_CHILDREN;
      // Like tree(1), mark a folder as visited even if --level keeps it from being opened.
      const isRepeat = followLinks && visit(depth === 0 ? rootMetadata : metadataOf(node));
      if (isRepeat && node.link && depth > 0)
        node.closed = { reason: 'recursive', message: 'recursive, not followed' };
      return !node.closed && depth < options.level ? open(node, depth) : NO_CHILDREN;
    },
  };
}
