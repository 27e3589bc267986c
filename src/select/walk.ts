import { limits } from '../limits.js';
import { quoted } from '../text/phrases.js';
import { UserError } from '../user-error.js';
import type { Lister } from './lister.js';
import { NO_CHILDREN, type TreeNode } from './node.js';
import type { Selection } from './selection.js';
import { nodeSorter } from './sort.js';

/** A tree that is read from the top down, so that nobody has to hold all of it. */
export interface Walk {
  root: TreeNode;
  /** Ask once for each node, in the order of the lines. It sets `closed` where that applies. */
  childrenOf(node: TreeNode, depth: number): readonly TreeNode[];
}

export function walkOver(tree: TreeNode): Walk {
  return { root: tree, childrenOf: ({ children }) => children };
}

/** The same walk, which also shows each node to `watch`. */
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

/** Walks to the end and keeps every node. `finish` gets each one after all that lies below it. */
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

/** Reads each folder when it is asked for, as deep as the options allow. */
export function walkSource(selection: Selection, lister: Lister): Walk {
  const { source, options, root, info, visited = new Set() } = selection;
  const sorted = nodeSorter(options, selection.collate);
  const start = options.oneFileSystem || options.followLinks ? source.follow?.(root) : undefined;

  function mayEnter(node: TreeNode): boolean {
    if (!node.isFolder || (node.link && !options.followLinks)) return false;
    const folder = node.link?.leadsTo ?? node.metadata;
    if (options.oneFileSystem && start && folder?.device !== start.device) return false;
    if (!options.followLinks) return true;
    const identity = `${folder?.device ?? 0}:${folder?.inode ?? 0}`;
    const isRepeat = node.link !== undefined && visited.has(identity);
    visited.add(identity);
    if (isRepeat) node.closed = { reason: 'recursive', message: 'recursive, not followed' };
    return !isRepeat;
  }

  function open(node: TreeNode, depth: number): readonly TreeNode[] {
    if (depth === 0 && start) visited.add(`${start.device}:${start.inode}`);
    if (depth >= limits.depth && options.dialect === 'docs') {
      throw new UserError(
        `${quoted(node.entry.path)} is nested more than ${limits.depth} folders deep, which is the limit. Set \`--level\`.`,
      );
    }
    const listed = lister.list(node.entry, options.dirsOnly);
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
    childrenOf: (node, depth) =>
      depth === 0 || (mayEnter(node) && depth < options.level) ? open(node, depth) : NO_CHILDREN,
  };
}
