import { displayWidth } from '../base/width.js';

// The structure of a layout as it is parsed, before any name is looked up in the repository.

/** One line, cut into `margin`, `guide`, `connector` and `body`. */
export interface Line {
  index: number;
  text: string;
  /** The metadata that --metafirst puts first. */
  margin: string;
  /** Bars and indentation. */
  guide: string;
  /** What marks the line as an entry, such as `├── ` or a bullet; empty if nothing does. */
  connector: string;
  body: string;
}

/** A line that may name an entry, with the lines nested under it. */
export interface RawItem {
  line: Line;
  /** The display column of its connector, or of its name if it has none. */
  column: number;
  /**
   * Set if markup such as backticks or a link delimits the name: its text, its end in the body, and
   * the path that it links to.
   */
  name?: { text: string; end: number; target?: string };
  /** The further lines of its note. */
  continuation: Line[];
  children: RawItem[];
}

export interface Outline {
  lines: Line[];
  top: RawItem[];
  /** Whether it has connectors, as opposed to bullets or indentation alone. */
  connected: boolean;
  /**
   * It is a Markdown list or table, where a line may as well start with an ordinary word as with a
   * name.
   */
  isMarkup?: boolean;
  /** It is a table or a list without nesting, so each path is written in full. */
  isFlat?: boolean;
  /** An alternative parse, for drawings that may show depth by the number of dashes. */
  other?: () => Outline;
  /** Lines that belong to no entry, such as `$ tree`, `3 directories` or a comment. */
  asides: Line[];
}

/** The display column of an offset into the line's body. */
export function columnAt({ text, body }: Line, offset: number): number {
  return displayWidth(text.slice(0, text.length - body.length + offset));
}
