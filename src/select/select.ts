import { Lister, sumSizes } from './lister.js';
import type { Selection, TreeNode } from './selection.js';
import { nodeSorter } from './sort.js';
import { type Walk, walkOver, walkSource, wholeTree } from './walk.js';

function condensed(node: TreeNode): TreeNode {
  const [child] = node.children;
  const joins =
    child?.entry.kind === 'folder' &&
    node.children.length === 1 &&
    !node.omitted &&
    node.entry.kind === 'folder';
  return joins
    ? { ...child, name: `${node.name}/${child.name}`, info: child.info ?? node.info }
    : node;
}

/** The whole tree. It applies the options for which a folder's line depends on what lies below it. */
export function selectTree(selection: Selection): TreeNode {
  const { options } = selection;
  const lister = new Lister(selection);
  const sorted = nodeSorter(options, selection.collate);
  // tree judges a folder by what it lists of it; in docs, by what the folder really holds.
  const looksPastLimits = options.dialect === 'docs';
  const prunes = options.prune && (looksPastLimits || !options.dirsOnly);

  function isEmptyFolder(node: TreeNode): boolean {
    if (!node.isFolder || node.children.length > 0 || lister.matchesAsFolder(node.entry.path))
      return false;
    return !(looksPastLimits && lister.holdsFile(node.entry.path));
  }

  function addContentSize(node: TreeNode): void {
    if (!node.metadata || !node.isFolder) return;
    const content =
      looksPastLimits && !node.link ? lister.sizeBelow(node.entry.path) : sumSizes(node.children);
    node.metadata = { ...node.metadata, size: node.metadata.size + content };
  }

  return wholeTree(walkSource(selection, lister), (node) => {
    if (prunes) node.children = node.children.filter((child) => !isEmptyFolder(child));
    if (options.du && options.sort === 'size') node.children = sorted([...node.children]);
    if (node.children.length > options.maxEntries) {
      node.omitted = node.children.length - options.maxEntries;
      node.children = node.children.slice(0, options.maxEntries);
    }
    if (options.condense) node.children = node.children.map(condensed);
    if (options.du) addContentSize(node);
  });
}

/** The same tree as a walk, which holds only its open folders where the options allow that. */
export function selectWalk(selection: Selection): Walk {
  const { prune, du, condense, maxEntries } = selection.options;
  return prune || du || condense || maxEntries < Infinity
    ? walkOver(selectTree(selection))
    : walkSource(selection, new Lister(selection));
}
