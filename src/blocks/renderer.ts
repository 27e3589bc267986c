import { lazy, memoize } from '../base/collections.js';
import { UserError } from '../base/problem.js';
import type { Format } from '../formats/format.js';
import { formatFor, infoNotes } from '../formats/formats.js';
import type { Note, PageTree } from '../formats/writing/page.js';
import { selectWalk } from '../select/select.js';
import { type Selection, type TreeNode, visitNodes } from '../select/selection.js';
import { remembered, type Walk, walkOver, wholeTree, withRootName } from '../select/walk.js';
import { type BlockText, refuseUnwritable } from './block-text.js';

/** Draws the tree of one block, without the fence or fold that goes around it. */
export interface Renderer {
  format: Format;
  /** The tree as a lazy walk, which lists a folder only when it is asked for. */
  walk: () => Walk;
  tree: () => TreeNode;
  infoNotes: ReadonlyMap<string, Note>;
  /** `previous` is the tree that this one replaces, if it has the same format. */
  draw(label: string, notes?: ReadonlyMap<string, Note>, previous?: readonly string[]): string;
  /** Whether `text` is the tree without notes, as this version or an earlier release draws it. */
  isDrawn(text: string, label: string): boolean;
}

export function rendererFor(block: BlockText, selection: Selection): Renderer {
  const { folder, mdx, tight, asciiOnly } = block;
  // A stale block lists only the folders around a change again. For one missing line in a tree of
  // all of Linux, that saves 80 ms and 15 MB.
  const walk = lazy(() => remembered(selectWalk(selection)));
  const tree = lazy(() => wholeTree(walk()));
  const options = asciiOnly ? { ...selection.options, charset: 'ascii' } : selection.options;
  const format = formatFor(options);
  const write = tight ? format.writeInHtml : format.write;
  if (!write) {
    throw new UserError(
      `The ${format.name} format cannot render inside this HTML. Put a blank line before the opener, and remove any indentation from the markers and the line after them.`,
    );
  }
  if (options.icons) refuseUnwritable(block, '📁');
  if (asciiOnly)
    visitNodes(tree(), ({ entry, info = [] }) => {
      refuseUnwritable(block, [entry.name, ...info].join(' '));
    });
  const drawWalk = (over: Walk, name: string, more?: Partial<PageTree>): string =>
    write({ walk: withRootName(over, name), options, notes: new Map(), folder, mdx, ...more });
  // This draws straight from a walk, so checking a fresh block never holds the whole tree in memory.
  // For a tree of all of Linux, that saves 80 ms and 25 MB.
  const drawBare = memoize((name: string) => drawWalk(selectWalk(selection), name));
  const draw: Renderer['draw'] = (label, notes = new Map(), previous) =>
    notes.size > 0 || previous
      ? drawWalk(walkOver(tree()), label, { notes, previous })
      : drawBare(label);
  return {
    format,
    walk,
    tree,
    infoNotes: selection.info ? infoNotes(tree(), options) : new Map(),
    draw,
    isDrawn: (text, label) =>
      text === drawBare(label) ||
      (format.formerLooks ?? []).some(
        (release) => text === drawWalk(walkOver(tree()), label, { release }),
      ),
  };
}
