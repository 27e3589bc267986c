import { NON_ASCII } from '../base/bytes.js';
import { CONFLICT_EDGE, linesOf, realIndexes } from '../base/lines.js';
import { quoted } from '../base/phrases.js';
import { type Place, UserError } from '../base/problem.js';
import { startsFormat } from '../formats/formats.js';
import type { Change, DroppedNote } from '../layout/changes.js';
import { readLine } from '../layout/drawing/line.js';
import { type Content, readContent } from '../markdown/content.js';
import type { LinkContext } from '../markdown/links.js';
import type { History } from '../repository/history.js';
import type { Entry } from '../repository/source.js';
import type { Selection } from '../select/selection.js';

/** The content between two markers, and what is needed to rewrite it. */
export interface BlockText {
  /**
   * The lines that are there now, each ending in `\n`, without the `>` or indentation of their
   * container: one version, or two in a merge conflict.
   */
  versions: readonly string[];
  /** In a merge conflict, what both sides started from, if that is known. */
  base: () => string | undefined;
  /**
   * What the block held in earlier commits, newest first. Versions that cannot have a note on one
   * of `entries` may be skipped.
   */
  earlier: (entries: readonly string[]) => Iterable<string>;
  warn: (message: string, place?: Place) => void;
  /** The place in the file of the block's line at `index`. */
  placeOf: (index: number) => Place;
  /** The folder of the document. */
  folder: string;
  links: LinkContext;
  mdx: boolean;
  /** The block is in indented raw HTML, where a blank line would turn the rest into a code block. */
  tight: boolean;
  /** The document is in a legacy code page, so only ASCII can be added to it. */
  asciiOnly: boolean;
}

export interface BlockContext {
  selection: Selection;
  isGitignored: (entry: Entry) => boolean;
  history: History;
  /** The path of the document. */
  page: string;
  /** The root's old path, if it has moved and the marker still names the old one. */
  formerRoot?: string;
}

/** What a block should hold. */
export interface NewText {
  /** In the form of `BlockText.versions`. */
  text: string;
  /** Their indexes count from the block's first line. */
  changes: Change[];
  dropped: DroppedNote[];
  warnings: string[];
  unchecked?: { index: number; text: string; reason: string }[];
  /** The old and the new text of each tag value whose folder was renamed. */
  patterns?: readonly [string, string][];
  /** The tag that would keep out the first entry that a curated block gains. */
  refusal?: string | undefined;
}

export function foreignContentError(
  block: BlockText,
  version: string,
  index: number,
  fix = 'Move it outside the markers. If it is a drawing, put it in a fence; if a note, write it as the manual shows for its format',
): UserError {
  const line = linesOf(version)[index]?.trim() ?? '';
  return new UserError(
    `Found ${quoted(line)} between the markers, expected a tree, nothing, or a one-line placeholder. ${fix}. If the opener above has lost its closer, add one after its tree.`,
    block.placeOf(index),
  );
}

/** A byte that is not UTF-8, or how `├`, `└` and `│` start when their UTF-8 is read as Windows-1252. */
const GARBLED_CONNECTOR = /^ {0,8}(?:[\udc80-\udcff]|â”)/u;

function hasGarbledConnectors(lines: readonly string[]): boolean {
  const garbled = lines.filter((line) => GARBLED_CONNECTOR.test(line)).length;
  return (
    garbled > 0 && garbled * 2 >= lines.length && !lines.some((line) => readLine(line, 0).connector)
  );
}

/**
 * Splits one version of a block into its fold, fence and tree. It throws on any other content,
 * which an update would destroy.
 */
export function contentOf(
  block: BlockText,
  version: string,
  startsTree = startsFormat,
  all: readonly string[] = linesOf(version),
): Content {
  const real = realIndexes(all);
  const stray = all.findIndex((line) => CONFLICT_EDGE.test(line));
  if (stray >= 0) {
    throw new UserError(
      `Found ${quoted(all[stray] ?? '')} of a merge conflict that is not whole between the markers. Resolve it by hand, so that one opener and one closer remain.`,
      block.placeOf(real(stray)),
    );
  }
  const content = readContent(all, startsTree);
  if (content.foreign !== undefined)
    throw foreignContentError(block, version, real(content.foreign));
  const { lines = [], first = 0 } = content.body ?? {};
  if (hasGarbledConnectors(lines)) {
    throw new UserError(
      'The connectors of this tree are in a legacy code page, or were garbled by one. Save the file as UTF-8, or restore it.',
      block.placeOf(first + lines.findIndex((line) => GARBLED_CONNECTOR.test(line))),
    );
  }
  return content;
}

export function refuseUnwritable({ asciiOnly }: BlockText, text: string): void {
  if (!asciiOnly || !NON_ASCII.test(text)) return;
  throw new UserError(
    `${quoted(text)} cannot be written in this file's legacy code page. Save the file as UTF-8.`,
  );
}
