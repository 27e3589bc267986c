import { displayWidth } from '../base/width.js';

// A layout as its syntax gives it, before any name is looked up.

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

/** A line that may name an entry, with what hangs from it. */
export interface RawItem {
  line: Line;
  /** The display column of its connector, or of its name if it has none. */
  column: number;
  /** The name, where markup shows what it is: its text, its end in the body, and the path that it links to. */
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
  /** It is Markdown, where a line may just as well start with a word as with a name. */
  isMarkup?: boolean;
  /** It has one level by design, so a path is written whole. */
  isFlat?: boolean;
  /** The same lines under another reading of their depth, if there is one. */
  other?: () => Outline;
  /** Prompts, reports and comments: lines with words that belong to no entry. */
  asides: Line[];
}

/** The display column of an offset into the line's body. */
export function columnAt({ text, body }: Line, offset: number): number {
  return displayWidth(text.slice(0, text.length - body.length + offset));
}
