import type { Options } from '../../base/options.js';
import { type Markup, toPlain } from '../../markdown/markup.js';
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

/** How a format shows notes as running text. Each such format has one of its own. */
export interface Prose {
  markup: Markup;
  /** A dash parts the note from the name. */
  hasDash: boolean;
}

/** What a person wrote beside an entry, delimiter and all. */
export interface Note {
  lines: readonly string[];
  markup: Markup;
  layout?: NoteLayout;
  /** Where it was typed, unless it is a comment. */
  prose?: Prose;
}

export type Release = 'first' | 'second';

/** A tree, with all that a format needs to put it in a document. */
export interface Page extends Style {
  /** It can be walked once. */
  walk: Walk;
  /** By the path of their entry. */
  notes: ReadonlyMap<string, Note>;
  /** The folder of the document, which links start from. */
  folder: string;
  mdx: boolean;
  /** The lines of the tree that this one replaces, if that had the same format. */
  previous?: readonly string[];
  /** Write what that release wrote, to compare a block with it. */
  release?: Release;
}

export function plainLines({ lines, markup, prose }: Note): string[] {
  const withBackticks = (line: string): string =>
    prose?.markup === 'html' ? line.replace(/<code>([^<]*)<\/code>/g, '`$1`') : line;
  return lines.map((line) => toPlain(withBackticks(line), markup));
}
