import { append } from '../base/collections.js';
import { lineEnd, splitLines } from '../base/lines.js';
import type { TreeNode } from '../select/selection.js';
import type { Walk } from '../select/walk.js';

// In a large tree nearly every line is as we would draw it, and reading those would take most of the run.

/** The text of a block, in which each stretch that needs no reading counts as one line. */
export interface Abridged {
  lines: string[];
  /** The paths of the rows in those stretches. Each stands for all that is below it too. */
  unchanged: ReadonlySet<string>;
  /** The folders whose lines stand above those stretches. */
  holders: ReadonlySet<string>;
}

const STEP = 4;

/** A line of a drawing at `depth`, and then each line right below it with all that it holds. */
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
    // A line is read beside its siblings, and what is no entry may be a note on the line above.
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

  // What follows the last entry must be read, and the first may have no line of a root above it.
  const entries = drawing.slice(0, lineEnd(drawing, drawing.lastIndexOf('── ')));
  const rooted = /^[├└]── /.test(entries) ? `\n${entries}` : entries;
  if (version !== '') compare(version.slice(0, -1), rooted, walk.root, 0);
  return { lines, unchanged, holders };
}
