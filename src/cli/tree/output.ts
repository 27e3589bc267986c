import { readFileSync } from 'node:fs';
import { decodeBytes } from '../../base/bytes.js';
import type { Options } from '../../base/options.js';
import { formatJson } from '../../formats/json.js';
import { drawTrees } from '../../formats/writing/drawing.js';
import type { Style } from '../../formats/writing/page.js';
import { formatXml } from '../../formats/xml.js';
import { unlessFailing } from '../../repository/disk.js';
import type { TreeNode } from '../../select/selection.js';
import { type Walk, wholeTree } from '../../select/walk.js';
import { formatHtml, HTML_FOOTER, htmlHeader } from './html.js';

function fileOr(path: string | undefined, usual: string): string {
  return path === undefined ? usual : (unlessFailing(() => decodeBytes(readFileSync(path))) ?? '');
}

function formatWhole(trees: readonly TreeNode[], style: Style): string {
  const { format, htmlIntro, htmlOutro } = style.options;
  const commentOf = ({ info }: TreeNode): TreeNode['info'] => info;
  if (format === 'json') return formatJson(trees, style, commentOf);
  if (format === 'xml') return formatXml(trees, style, commentOf);
  return (
    fileOr(htmlIntro, htmlHeader(style)) + formatHtml(trees, style) + fileOr(htmlOutro, HTML_FOOTER)
  );
}

/** Formats the trees, and passes the output to `write`. */
export function writeListing(
  walks: readonly Walk[],
  style: Style,
  write: (text: string) => void,
): void {
  if (style.options.format === 'text') drawTrees(walks, style, write);
  else
    write(
      formatWhole(
        walks.map((walk) => wholeTree(walk)),
        style,
      ),
    );
}

/** Whether this node would make tree end with exit code 2. */
export function isListingError(
  { closed, metadata }: TreeNode,
  depth: number,
  options: Options,
): boolean {
  if (!closed) return false;
  if (depth === 0) return !metadata;
  // These options make tree(1) read all folders before it prints, and it then ignores errors below
  // the root.
  const { du, prune, dirsOnly, matchDirs, fromFile } = options;
  return closed.reason !== 'recursive' && !(du || (prune && !dirsOnly) || matchDirs || fromFile);
}
