import type { Body } from '../markdown/content.js';
import type { Markup } from '../markdown/markup.js';
import type { OldTree, ReadContext, Unreadable } from './reading/old-tree.js';
import type { PageTree, Release } from './writing/page.js';

/** One way to write a tree into a document, and to read it back for its notes. */
export interface Format {
  name: string;
  /** The info string of the code fence around the tree. Absent if the format is not fenced. */
  fence?: string;
  /** A note written in this markup is copied verbatim. If this is absent, every note is escaped. */
  noteMarkup?: Markup;
  /**
   * The format is JSON or XML: the root is always present, and a note has no `#` or dash before it.
   */
  isData?: boolean;
  /** Prettier would reformat the output, so it needs a `prettier-ignore` comment. */
  isReformatted?: boolean;
  /** In MDX the output needs a blank line above it, or Prettier joins it to the comment there. */
  needsBlankLine?: boolean;
  /**
   * Earlier releases whose output in this format differs from today's. Their output is not stale.
   */
  formerLooks?: readonly Release[];
  write: (page: PageTree) => string;
  /**
   * Writes the tree for a block inside raw HTML, where a blank line is not allowed. Absent if the
   * format cannot be used there.
   */
  writeInHtml?: (page: PageTree) => string;
  warnings?(text: string): string[];
  /** Whether this line, outside any fence, is the first line of a tree in this format. */
  startsWith?(line: string): boolean;
  /** Whether the body of a fence or `<pre>` is a tree in this format. */
  isIn?(body: Body): boolean;
  read(body: Body, context: ReadContext): OldTree | Unreadable;
}
