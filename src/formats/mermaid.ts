import { limits } from '../base/limits.js';
import { linesOf } from '../base/lines.js';
import { noteLines, type Page } from './writing/page.js';
import { labelOf, rowsOf } from './writing/rows.js';

export const MERMAID_HEADER = 'flowchart LR';

/** Mermaid reads Markdown, HTML and its own keywords inside a label, but never in an entity. */
function escapeLabel(text: string): string {
  const special = /[^a-z\d ./\x80-\u{10ffff}-]|^[ -]|(?<=^\d+|www)\.|(?<=direction| ) /giu;
  return text.replace(special, (found) => `#${found.charCodeAt(0)};`);
}

export function unescapeLabel(text: string): string {
  return text.replace(/#(\d{2,3});/g, (_, code: string) => String.fromCharCode(Number(code)));
}

/** An id made from the path, so that a new file changes no other line. */
function idOf(path: string, taken: Set<string>): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < path.length; at++) hash = Math.imul(hash ^ path.charCodeAt(at), 0x01000193);
  let id = `n${(hash >>> 8).toString(36)}`;
  while (taken.has(id)) id += '_';
  taken.add(id);
  return id;
}

export function mermaidLines(page: Page): string[] {
  const taken = new Set<string>();
  const idAtDepth: string[] = [];
  const nodes = rowsOf(page.tree, page).map((row) => {
    const { icon, metadata, name, remark } = labelOf(row, page);
    const note = noteLines(page, row.node, 'plain').filter((line) => line !== '');
    const label = [metadata + icon + name + remark, ...note].map(escapeLabel).join('<br>');
    const id = (idAtDepth[row.depth] = idOf(row.node.entry.path, taken));
    const parent = idAtDepth[row.depth - 1];
    return `  ${parent ? `${parent} --- ` : ''}${id}${row.node.isFolder ? `["${label}"]` : `("${label}")`}`;
  });
  return [MERMAID_HEADER, ...nodes];
}

export function mermaidWarnings(text: string): string[] {
  const isTooLarge =
    linesOf(text).length - 2 > limits.mermaidEdges ||
    text.trimEnd().length > limits.mermaidCharacters;
  return isTooLarge
    ? [
        `Mermaid draws at most ${limits.mermaidEdges} edges and ${limits.mermaidCharacters} characters, and this diagram has more. Set \`--level\`.`,
      ]
    : [];
}
