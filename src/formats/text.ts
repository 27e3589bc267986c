import type { TreeNode } from '../select/node.js';
import { type Walk, watched } from '../select/walk.js';
import { textOf } from '../base/lines.js';
import { connectorsFor } from './writing/connectors.js';
import { labelOf, leadOf, type Row, visitRows } from './writing/rows.js';
import type { Style } from './writing/style.js';
import { addTo, reportLine, totalsOf } from './writing/totals.js';

/** Lines that are joined soon die young, which spares the garbage collector most of its work. */
const LINES_IN_PIECE = 500;

/**
 * Draws trees as they are walked, and hands `write` the text in pieces. It can align no notes;
 * a `.info` comment goes in a brace below its entry, as tree(1) prints it.
 */
export function streamText(
  walks: readonly Walk[],
  style: Style,
  write: (piece: string) => void,
): void {
  const { options } = style;
  const connectors = connectorsFor(options);
  const graphics = (text: string): string =>
    options.ansiLines && text !== '' ? `\x1b(0${text}\x1b(B` : text;
  const totals = totalsOf([]);
  const count = (node: TreeNode, depth: number, isOpen: boolean): void => {
    addTo(totals, node, depth, isOpen);
  };
  const lines: string[] = [];

  function draw(row: Row): void {
    const label = labelOf(row, style);
    lines.push(leadOf(graphics(row.branch), label, style) + label.name + label.remark);
    row.node.info?.forEach((text, at, { length }) => {
      const margin = ' '.repeat(options.metaFirst ? label.metadata.length : 0);
      const brace = connectors.braces[length === 1 ? 0 : at === 0 ? 1 : at < length - 1 ? 2 : 3];
      lines.push(margin + graphics(row.rail) + brace + text);
    });
    if (lines.length >= LINES_IN_PIECE) write(textOf(lines.splice(0)));
  }

  for (const walk of walks) visitRows(watched(walk, count), style, connectors, draw);
  if (options.report) lines.push('', reportLine(totals, options));
  write(textOf(lines));
}
