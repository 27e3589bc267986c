import type { Options } from '../../base/options.js';
import { escaperFor, type Markup, toPlain } from '../../markdown/markup.js';
import type { Metadata } from '../../repository/source.js';
import type { TreeNode } from '../../select/selection.js';
import type { Walk } from '../../select/walk.js';

/** What a format may know of the machine that it runs on. Blocks get none of it. */
export interface Machine {
  /** Whether the locale reads names as UTF-8. */
  multibyte: boolean;
  /** The character set that the user or the locale names. */
  charset: string | undefined;
  userName(uid: number): string;
  groupName(gid: number): string;
  formatTime(seconds: number): string;
  /** Present when colour is on. */
  palette?: Palette;
}

export interface Palette {
  entry(text: string, name: string, metadata: Metadata, link: TreeNode['link']): string;
  target(text: string, name: string, leadsTo: Metadata | undefined): string;
}

export interface Style {
  options: Options;
  machine?: Machine;
}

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
  /** It can be walked once. */
  walk: Walk;
  /** By the path of their entry. */
  notes: ReadonlyMap<string, Note>;
  /** The folder of the document, which links start from. */
  folder: string;
  mdx: boolean;
}

export function plainLines({ lines, markup }: Note): string[] {
  return lines.map((line) => toPlain(line, markup));
}

/** An entry's note in `markup`: as typed if it was typed in that, else as text. */
export function noteLines(page: Page, node: TreeNode, markup: Markup): readonly string[] {
  const note = page.notes.get(node.entry.path);
  if (!note) return [];
  return note.markup === markup ? note.lines : plainLines(note).map(escaperFor(markup, page.mdx));
}
