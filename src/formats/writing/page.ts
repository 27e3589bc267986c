import type { TreeNode } from '../../select/node.js';
import {
  escapeHtml,
  escapeJsx,
  escapeMarkdown,
  type Markup,
  toPlain,
} from '../../markdown/markup.js';
import type { Style } from './style.js';

/** Where a note stood in a drawing, in display columns. */
export interface NoteLayout {
  column: number;
  /** The space between the name and the note. */
  gap: string;
  /** The note keeps its column, not its distance from the name. */
  aligned: boolean;
  /** How far each further line starts from `column`. */
  offsets: readonly number[];
}

/** What a person wrote beside an entry, delimiter and all. */
export interface Note {
  lines: readonly string[];
  markup: Markup;
  layout?: NoteLayout;
}

/** A tree, with all that a format needs to put it in a document. */
export interface Page extends Style {
  tree: TreeNode;
  /** By the path of their entry. */
  notes: ReadonlyMap<string, Note>;
  /** The folder of the document, which links start from. */
  folder: string;
  mdx: boolean;
}

export function plainLines({ lines, markup }: Note): string[] {
  return lines.map((line) => toPlain(line, markup));
}

export function escaperFor(markup: Markup, mdx: boolean): (text: string) => string {
  return {
    plain: (text: string) => text,
    html: mdx ? escapeJsx : escapeHtml,
    markdown: escapeMarkdown,
  }[markup];
}

/** An entry's note in `markup`: as typed if it was typed in that, else as text. */
export function noteLines(page: Page, node: TreeNode, markup: Markup): readonly string[] {
  const note = page.notes.get(node.entry.path);
  if (!note) return [];
  return note.markup === markup ? note.lines : plainLines(note).map(escaperFor(markup, page.mdx));
}
