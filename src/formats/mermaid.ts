import { limits } from '../base/limits.js';
import { isBlank, linesOf, textOf } from '../base/lines.js';
import type { Format } from './format.js';
import type { Unreadable } from './reading/old-tree.js';
import { oldTreeOf, proseNote, type ReadRows } from './reading/rows.js';
import { backticked, proseLines } from './writing/notes.js';
import type { PageTree, Prose } from './writing/page.js';
import { labelOf, REST, rowsOf } from './writing/rows.js';

const MERMAID_HEADER = 'flowchart LR';
const PROSE: Prose = { markup: 'plain', hasDash: false };

/**
 * Replaces special characters with entity codes, such as `#42;` for `*`. Mermaid would otherwise
 * interpret Markdown, HTML, URLs and its keyword `direction` inside a label.
 */
function escapeLabel(text: string): string {
  const special = /[^a-z\d ./\x80-\u{10ffff}-]|^[ -]|(?<=^\d+|www)\.|(?<=direction| ) /giu;
  return text.replace(special, (found) => `#${found.charCodeAt(0)};`);
}

const CODE = backticked('#96;');

function escapeNote(line: string): string {
  return escapeLabel(line).replace(CODE, '<code>$1</code>');
}

function unescapeLabel(text: string): string {
  return text
    .replace(/<\/?code>/g, '`')
    .replace(/#(\d{2,3});/g, (_, code: string) => String.fromCharCode(Number(code)));
}

/**
 * A node id from the FNV-1a hash of the path. With a counter, adding a file would change other
 * lines.
 */
function idOf(path: string, taken: Set<string>): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < path.length; at++) hash = Math.imul(hash ^ path.charCodeAt(at), 0x01000193);
  let id = `n${(hash >>> 8).toString(36)}`;
  while (taken.has(id)) id += '_';
  taken.add(id);
  return id;
}

function mermaidLines(page: PageTree): string[] {
  const taken = new Set<string>();
  const idAtDepth: string[] = [];
  const nodes = rowsOf(page.walk, page).map((row) => {
    const { icon, metadata, name, suffix } = labelOf(row, page);
    const note = proseLines(page, row.node, PROSE).filter((line) => line !== '');
    const label = [
      escapeLabel(row.isRest ? name : metadata + icon + name + suffix),
      ...note.map(escapeNote),
    ].join('<br>');
    const id = (idAtDepth[row.depth] = idOf(row.node.entry.path, taken));
    const parent = idAtDepth[row.depth - 1];
    return `  ${parent ? `${parent} --- ` : ''}${id}${row.node.isFolder ? `["${label}"]` : `("${label}")`}`;
  });
  return [MERMAID_HEADER, ...nodes];
}

function mermaidWarnings(text: string): string[] {
  const isTooLarge =
    linesOf(text).length - 2 > limits.mermaidEdges ||
    text.trimEnd().length > limits.mermaidCharacters;
  return isTooLarge
    ? [
        `Mermaid draws at most ${limits.mermaidEdges} edges and ${limits.mermaidCharacters} characters, and this diagram has more. Set \`--level\`.`,
      ]
    : [];
}

/** A node with an optional edge from its parent, such as `n78jj5 --- n5mf63("main.ts")`. */
const MERMAID_NODE = /^(\s*(?:(n\w+) --- )?(n\w+)[[(]")(.*)("[\])])\s*$/s;

function readMermaid(lines: readonly string[]): ReadRows | Unreadable {
  const read: ReadRows = { rows: [], bare: [MERMAID_HEADER] };
  const depths = new Map<string | undefined, number>();
  for (const [index, line] of lines.entries()) {
    if (index === 0 || isBlank(line)) continue;
    const [node, start = '', parent, id, text = '', end = ''] = MERMAID_NODE.exec(line) ?? [];
    if (node === undefined) return { foreign: index };
    const [label = '', ...note] = text.split(/<br ?\/?>/);
    const depth = (depths.get(parent) ?? -1) + 1;
    depths.set(id, depth);
    read.bare.push(start + label + end);
    if (REST.test(unescapeLabel(text))) continue;
    read.rows.push({
      index,
      depth,
      label: unescapeLabel(label),
      note: proseNote(note.map(unescapeLabel), PROSE),
    });
  }
  return read;
}

export const mermaidFormat: Format = {
  name: 'mermaid',
  fence: 'mermaid',
  write: (page) => textOf(mermaidLines(page)),
  warnings: mermaidWarnings,
  isIn: ({ lines: [first, second = ''] }) => first === MERMAID_HEADER && MERMAID_NODE.test(second),
  read: ({ lines }, context) => oldTreeOf(readMermaid(lines), context, true),
};
