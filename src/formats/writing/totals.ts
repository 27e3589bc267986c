import type { Options } from '../../base/options.js';
import { counted } from '../../base/phrases.js';
import type { TreeNode } from '../../select/selection.js';
import { paddedSize } from './metadata.js';

interface Totals {
  folders: number;
  files: number;
  size: number;
}

export function addTo(totals: Totals, node: TreeNode, depth: number, isOpen: boolean): void {
  if (depth > 0) {
    totals[node.isFolder ? 'folders' : 'files']++;
    return;
  }
  // tree(1) counts a root folder only if it is not empty, and counts a root that it cannot open as
  // a file.
  if (isOpen || node.closed?.reason === 'crowded') totals.folders++;
  else if (node.closed && node.metadata) totals.files++;
  totals.size += node.metadata?.size ?? 0;
}

export function totalsOf(trees: readonly TreeNode[]): Totals {
  const totals = { folders: 0, files: 0, size: 0 };
  const add = (node: TreeNode, depth: number): void => {
    addTo(totals, node, depth, node.children.length > 0);
    for (const child of node.children) add(child, depth + 1);
  };
  for (const tree of trees) add(tree, 0);
  return totals;
}

export function reportLine({ folders, files, size }: Totals, options: Options): string {
  const used = options.du
    ? ` ${paddedSize(size, options)}${options.human || options.si ? '' : ' bytes'} used in `
    : '';
  const counts =
    counted(folders, 'directory', 'directories') +
    (options.dirsOnly ? '' : `, ${counted(files, 'file')}`);
  return used + counts;
}
