import type { Options } from '../../base/options.js';
import { type Markup, toPlain } from '../../markdown/markup.js';
import type { Metadata } from '../../repository/source.js';
import type { TreeNode } from '../../select/selection.js';
import type { Walk } from '../../select/walk.js';

/**
 * The locale, accounts and colours of this machine. Blocks never get these, so that they are the
 * same on every machine.
 */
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
  /**
   * When the name's length changes, the note keeps its column rather than its distance from the
   * name.
   */
  aligned: boolean;
  /** How far each further line starts from `column`. */
  offsets: readonly number[];
}

/**
 * How a format shows notes as prose. Each such format has its own instance, so comparing instances
 * tells which format a note came from.
 */
export interface Prose {
  markup: Markup;
  /** A dash separates the note from the name. */
  hasDash: boolean;
}

/** What the author wrote beside an entry, including its delimiter, such as `# `. */
export interface Note {
  lines: readonly string[];
  markup: Markup;
  layout?: NoteLayout;
  /** The prose format that the note was written in. Absent if it is a comment. */
  prose?: Prose;
}

export type Release = 'first' | 'second';

/** A tree, with everything that a format needs to write it into a document. */
export interface PageTree extends Style {
  /** The tree. It can be walked only once. */
  walk: Walk;
  /** The notes, by the path of their entry. */
  notes: ReadonlyMap<string, Note>;
  /** The folder of the document, which links start from. */
  folder: string;
  mdx: boolean;
  /** The lines of the tree that this one replaces, if that had the same format. */
  previous?: readonly string[];
  /** If set, reproduce that earlier release's output, to check whether a block still matches it. */
  release?: Release;
}

export function plainLines({ lines, markup, prose }: Note): string[] {
  const withBackticks = (line: string): string =>
    prose?.markup === 'html' ? line.replace(/<code>([^<]*)<\/code>/g, '`$1`') : line;
  return lines.map((line) => toPlain(withBackticks(line), markup));
}
