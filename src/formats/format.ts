import type { Body } from '../markdown/content.js';
import type { Markup } from '../markdown/markup.js';
import type { OldTree, ReadContext, Unreadable } from './reading/old-tree.js';
import type { Page, Release } from './writing/page.js';

/** One way to write a tree into a document, and to read it back for its notes. */
export interface Format {
  name: string;
  /** The info string of its fence, if it stands in one. */
  fence?: string;
  /** The markup in which it copies a note as typed. Without one, every note is escaped. */
  noteMarkup?: Markup;
  /** It is data, which always has a root and whose notes need no delimiter. */
  isData?: boolean;
  /** Prettier would rewrite it. */
  isReformatted?: boolean;
  /** Right below a comment in MDX, Prettier would take it for more of a paragraph. */
  needsBlankLine?: boolean;
  /** The releases that wrote some trees otherwise. Those stay fresh. */
  formerLooks?: readonly Release[];
  write: (page: Page) => string;
  /** For a place in raw HTML that allows no blank line. Absent if it cannot stand there. */
  writeInHtml?: (page: Page) => string;
  warnings?(text: string): string[];
  /** Whether this line, outside any fence, is the first of such a tree. */
  startsWith?(line: string): boolean;
  /** Whether a fence or a `<pre>` holds such a tree. */
  isIn?(body: Body): boolean;
  read(body: Body, context: ReadContext): OldTree | Unreadable;
}
