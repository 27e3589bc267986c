import type { TreeNode } from '../../select/selection.js';

/** An old drawing with the lines blanked that need no reading. */
interface ChangedLines {
  lines: string[];
  /** The nodes that those lines name. */
  unchanged: Set<TreeNode>;
}

const BRANCH = /(?:│ {3}| {4})*[├└]── /y;
const STEP = 4;

/** A line of the drawing, as the folder of the lines that may follow below it. */
interface OpenFolder {
  /** Absent for a line that names nothing in the tree. */
  node: TreeNode | undefined;
  /** The child that the next line most likely names. */
  next: number;
  parent?: OpenFolder;
  /** Some line directly in it is not simply the name of a child. */
  isDisturbed?: boolean;
  /** So is some line at any depth in it. */
  holdsChange?: boolean;
}

function childNamed(folder: OpenFolder, line: string, start: number): TreeNode | undefined {
  const children = folder.node?.children ?? [];
  const length = line.length - start;
  // A few entries may have been added before this one; past that, the full reader takes over.
  for (let at = folder.next; at < children.length && at < folder.next + 32; at++) {
    const child = children[at] as TreeNode;
    const isFolder = child.entry.kind === 'folder';
    if (
      length !== child.name.length + Number(isFolder) ||
      !line.startsWith(child.name, start) ||
      line.endsWith('/') !== isFolder
    )
      continue;
    folder.next = at + 1;
    return child;
  }
  return undefined;
}

/**
 * In a large tree nearly every line is as we drew it, and reading those in full would take most of
 * the run. This keeps the top level, each folder with a line that differs, and the way down to it.
 */
export function changedLines(lines: readonly string[], tree: TreeNode): ChangedLines {
  const open: OpenFolder[] = [{ node: tree, next: 0, isDisturbed: true }];
  const disturb = (folder: OpenFolder | undefined): void => {
    if (folder) folder.isDisturbed = true;
    for (let above = folder; above && !above.holdsChange; above = above.parent)
      above.holdsChange = true;
  };
  const read = lines.map((line) => {
    BRANCH.lastIndex = 0;
    const start = BRANCH.test(line) ? BRANCH.lastIndex : 0;
    const parent = start === 0 ? undefined : open[start / STEP - 1];
    if (!parent) {
      // Not an entry, so it may continue the note of the line above.
      disturb(open.at(-1)?.parent);
      return undefined;
    }
    const folder: OpenFolder = { node: childNamed(parent, line, start), next: 0, parent };
    if (!folder.node) disturb(parent);
    open.length = start / STEP;
    open.push(folder);
    return folder;
  });

  const unchanged = new Set<TreeNode>();
  const kept = lines.map((line, at) => {
    const { node, parent, holdsChange } = read[at] ?? {};
    if (!node || parent?.isDisturbed || holdsChange) return line;
    unchanged.add(node);
    return '';
  });
  return { lines: kept, unchanged };
}
