import { append } from '../base/collections.js';
import { lineEnd, splitLines } from '../base/lines.js';
import type { TreeNode } from '../select/selection.js';
import type { Walk } from '../select/walk.js';

// In a large stale tree, nearly every line is still correct. Parsing those would take most of the run,
// so they are skipped. For one missing line in a tree of all of Linux, that saves 1 s and 190 MB.

/** The lines of a block, in which each unchanged stretch is collapsed into one element. */
export interface Abridged {
  lines: string[];
  /** The paths of the rows in those stretches. Each stands for all that is below it too. */
  unchanged: ReadonlySet<string>;
  /** The folders that directly contain those stretches. */
  holders: ReadonlySet<string>;
}

const STEP = 4;

/**
 * Splits the text of a folder at `depth` into its own line, and then one piece for each child with
 * all its descendants.
 */
function branchesOf(text: string, depth: number): string[] {
  return text.split(new RegExp(`\n(?=(?:│   |    ){${depth}}[├└]── )`));
}

/** The first line of a text, and the rest. */
function headOf(text: string): [head: string, below?: string] {
  const end = text.indexOf('\n');
  return end < 0 ? [text] : [text.slice(0, end), text.slice(end + 1)];
}

/**
 * Compares a version of a block with `drawing`, which shows `walk` without notes. What is left to
 * read is the top level, each folder with a line that differs, and the way down to that.
 */
export function abridge(version: string, drawing: string, walk: Walk): Abridged {
  const lines: string[] = [];
  const [unchanged, holders] = [new Set<string>(), new Set<string>()];
  const skip = (rows: readonly TreeNode[], holder: TreeNode): void => {
    for (const { entry } of rows) unchanged.add(entry.path);
    holders.add(holder.entry.path);
  };

  function compare(old: string, fresh: string, node: TreeNode, depth: number): void {
    const [lead = '', ...branches] = branchesOf(old, depth);
    append(lines, splitLines(lead));
    if (branches.length === 0) return;
    const nodes = walk.childrenOf(node, depth);
    const drawn = branchesOf(fresh, depth).slice(1);
    const nameIn = (branch: string): string => headOf(branch)[0].slice((depth + 1) * STEP);
    const isLineForEach = drawn.length === nodes.length + (node.omitted ? 1 : 0);
    const unmatched = new Map(isLineForEach ? drawn.map((text, at) => [nameIn(text), at]) : []);
    const pairs = branches.map((branch) => {
      const at = unmatched.get(nameIn(branch)) ?? -1;
      unmatched.delete(nameIn(branch));
      return { branch, child: nodes[at], now: drawn[at] ?? '' };
    });
    // All siblings are read if one is unknown or has a note of several lines, because they affect how
    // each other is read.
    const isPlain = (branch: string): boolean => !branchesOf(branch, depth + 1)[0]?.includes('\n');
    const readsAll =
      depth === 0 ||
      pairs.some(({ branch, child, now }) => !child || (branch !== now && !isPlain(branch)));

    const skipped: string[] = [];
    const flush = (): void => {
      if (skipped.length > 0) lines.push(skipped.splice(0).join('\n'));
    };
    for (const { branch, child, now } of pairs) {
      const [head, below] = headOf(branch);
      const isSame = child && below === headOf(now)[1];
      if (isSame && !readsAll) {
        skipped.push(branch);
        skip([child], node);
        continue;
      }
      flush();
      if (!child || below === undefined) append(lines, splitLines(branch));
      else if (!isSame) compare(branch, now, child, depth + 1);
      else {
        lines.push(head, below);
        skip(walk.childrenOf(child, depth + 1), child);
      }
    }
    flush();
  }

  // The count after the last entry is cut off, so that it is always read. A drawing without a root
  // line gets an empty one.
  const entries = drawing.slice(0, lineEnd(drawing, drawing.lastIndexOf('── ')));
  const rooted = /^[├└]── /.test(entries) ? `\n${entries}` : entries;
  if (version !== '') compare(version.slice(0, -1), rooted, walk.root, 0);
  return { lines, unchanged, holders };
}
