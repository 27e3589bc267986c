import type { Note } from '../formats/writing/page.js';
import { infoNotes, renderText } from '../formats/formats.js';
import { streamText } from '../formats/text.js';
import { preLines } from '../formats/writing/drawing.js';
import { lazy, memoize } from '../base/memoize.js';
import type { Options } from '../base/options.js';
import { type TreeNode, visitNodes } from '../select/node.js';
import { selectTree, selectWalk } from '../select/select.js';
import type { Selection } from '../select/selection.js';
import { textOf } from '../base/lines.js';
import { UserError } from '../base/user-error.js';
import { refuseUnwritable, type Slot } from './block-text.js';

/** Draws the tree of one block, without the fence or fold that goes around it. */
export interface Canvas {
  /** Those of the selection, as far as the slot can hold them. */
  options: Options;
  tree: () => TreeNode;
  infoNotes: ReadonlyMap<string, Note>;
  draw(label: string, notes?: ReadonlyMap<string, Note>): string;
}

function optionsIn(slot: Slot, options: Options, tree: () => TreeNode): Options {
  if (slot.tight && !['text', 'links', 'details'].includes(options.format)) {
    throw new UserError(
      `The ${options.format} format cannot render inside this HTML. Put a blank line before the opener, and remove any indentation from the markers and the line after them.`,
    );
  }
  if (!slot.asciiOnly) return options;
  if (options.icons) refuseUnwritable(slot, '📁');
  visitNodes(tree(), ({ entry, info = [] }) => {
    refuseUnwritable(slot, [entry.name, ...info].join(' '));
  });
  return { ...options, charset: 'ascii' };
}

function streamed(selection: Selection, name: string, options: Options): string {
  const walk = selectWalk(selection);
  let text = '';
  streamText([{ ...walk, root: { ...walk.root, name } }], { options }, (piece) => (text += piece));
  return text;
}

export function canvasFor(slot: Slot, selection: Selection): Canvas {
  const { folder, mdx, tight } = slot;
  const tree = lazy(() => selectTree(selection));
  const options = optionsIn(slot, selection.options, tree);
  const drawWhole = (name: string, notes: ReadonlyMap<string, Note>): string => {
    const page = { tree: { ...tree(), name }, options, notes, folder, mdx };
    return tight && options.format === 'text' ? textOf(preLines(page, false)) : renderText(page);
  };
  // With no notes to align, a drawing needs no tree in memory, which spares the garbage collector.
  const canStream = options.format === 'text' && !tight && !selection.info;
  const drawBare = memoize((name: string) =>
    canStream ? streamed(selection, name, options) : drawWhole(name, new Map()),
  );
  return {
    options,
    tree,
    infoNotes: selection.info ? infoNotes({ tree: tree(), options }) : new Map(),
    draw: (label, notes) => (notes?.size ? drawWhole(label, notes) : drawBare(label)),
  };
}
