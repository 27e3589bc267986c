import type { Options } from '../base/options.js';
import type { Body } from '../markdown/content.js';
import { type TreeNode, visitNodes } from '../select/selection.js';
import { detailsFormat } from './details.js';
import type { Format } from './format.js';
import { jsonFormat } from './json.js';
import { linksFormat } from './links.js';
import { listFormat } from './list.js';
import { mermaidFormat } from './mermaid.js';
import { tableFormat } from './table.js';
import { textFormat } from './text.js';
import type { Note } from './writing/page.js';
import { xmlFormat } from './xml.js';

/** Every format. `text` is the default, and also reads any body that no other format recognises. */
const FORMATS = [
  textFormat,
  linksFormat,
  listFormat,
  tableFormat,
  detailsFormat,
  mermaidFormat,
  jsonFormat,
  xmlFormat,
];

export const FORMAT_NAMES = FORMATS.map(({ name }) => name);

export function formatFor({ format }: Options): Format {
  return FORMATS.find(({ name }) => name === format) ?? textFormat;
}

/** The format that a block's body is written in. */
export function formatOf(body: Body): Format {
  const holds = (format: Format): boolean | undefined =>
    body.kind === 'bare' ? format.startsWith?.(body.lines[0] ?? '') : format.isIn?.(body);
  return FORMATS.filter(holds).at(-1) ?? textFormat;
}

export function startsFormat(line: string): boolean {
  return FORMATS.some((format) => format.startsWith?.(line));
}

/** Makes a note from plain text. Each line starts with `# `, except in JSON and XML. */
export function newNote(lines: readonly string[], options: Options): Note {
  const delimiter = formatFor(options).isData ? '' : '# ';
  return { lines: lines.map((line) => delimiter + line), markup: 'plain' };
}

/** The comments that `.info` files give the tree, as notes. */
export function infoNotes(tree: TreeNode, options: Options): Map<string, Note> {
  const notes = new Map<string, Note>();
  visitNodes(tree, ({ entry, info }) => {
    if (info) notes.set(entry.path, newNote(info, options));
  });
  return notes;
}
