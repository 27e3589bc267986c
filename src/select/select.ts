import { Lister, sumSizes } from './lister.js';
import type { Selection, TreeNode } from './selection.js';
import { nodeSorter } from './sort.js';
import { type Walk, walkOver, walkSource, wholeTree } from './walk.js';

/**
 * For --condense: joins a folder whose only child is a folder with that child, as in `main/java`.
 */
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

/**
 * Builds the whole tree in memory, and applies the options that need a folder's contents before the
 * folder can be drawn: --prune, --du, --condense and --max-entries.
 */
export function selectTree(selection: Selection): TreeNode {
  const { options } = selection;
  const lister = new Lister(selection);
  const sorted = nodeSorter(options, selection.collate);
  // For --prune and --du, tree(1) counts only the entries that it lists. Blocks and `print` also
  // count those that --level or -d hides.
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

/**
 * The tree of `selectTree` as a walk. Folders are read lazily, unless an option needs the whole
 * tree.
 */
export function selectWalk(selection: Selection): Walk {
  const { prune, du, condense, maxEntries } = selection.options;
  return prune || du || condense || maxEntries < Infinity
    ? walkOver(selectTree(selection))
    : walkSource(selection, new Lister(selection));
}
