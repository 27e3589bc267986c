import { lazy, memoize } from '../base/collections.js';
import { UserError } from '../base/problem.js';
import type { Format } from '../formats/format.js';
import { formatFor, infoNotes } from '../formats/formats.js';
import type { Note } from '../formats/writing/page.js';
import { selectTree, selectWalk } from '../select/select.js';
import { type Selection, type TreeNode, visitNodes } from '../select/selection.js';
import { type Walk, walkOver, withRootName } from '../select/walk.js';
import { type BlockText, refuseUnwritable } from './block-text.js';

/** Draws the tree of one block, without the fence or fold that goes around it. */
export interface Renderer {
  format: Format;
  tree: () => TreeNode;
  infoNotes: ReadonlyMap<string, Note>;
  draw(label: string, notes?: ReadonlyMap<string, Note>): string;
}

export function rendererFor(block: BlockText, selection: Selection): Renderer {
  const { folder, mdx, tight, asciiOnly } = block;
  const tree = lazy(() => selectTree(selection));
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
  const draw = (walk: Walk, name: string, notes: ReadonlyMap<string, Note>): string =>
    write({ walk: withRootName(walk, name), options, notes, folder, mdx });
  // Most blocks are fresh, which this shows with no tree in memory.
  const drawBare = memoize((name: string) => draw(selectWalk(selection), name, new Map()));
  return {
    format,
    tree,
    infoNotes: selection.info ? infoNotes(tree(), options) : new Map(),
    draw: (label, notes) => (notes?.size ? draw(walkOver(tree()), label, notes) : drawBare(label)),
  };
}
