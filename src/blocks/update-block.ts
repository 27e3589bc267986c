import { fillCurated } from './curated.js';
import { fillGenerated } from './generated.js';
import type { Slot, Surroundings } from './block-text.js';
import type { DroppedNote } from '../layout/changes.js';
import type { Place } from '../base/problem.js';
import type { ChangeReport } from '../base/report.js';
import { isBlank, lineBreakAt, nextLineStart, textOf } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import { applySplices, type Splice } from '../base/splice.js';
import { placed, placedKeeping, versionsOf } from '../markdown/containers.js';
import type { Document } from '../markdown/document.js';
import type { Block } from '../markdown/find-blocks.js';
import { adoptable } from './lone-opener.js';
import { closerFor } from '../markdown/markers.js';

export interface StaleBlock {
  /** Where the opener stands. */
  place: Place;
  /** It holds an author's drawing. */
  curated: boolean;
  conflicted: boolean;
  splice: Splice;
  changes: ChangeReport[];
  dropped: DroppedNote[];
}

/** Works out what a block should hold; nothing if it already does. */
export function updateBlock(
  block: Block,
  document: Document,
  asciiOnly: boolean,
  surroundings: Surroundings,
  warn: (message: string) => void,
): StaleBlock | undefined {
  const { text } = document;
  const { opener, closer, prefix } = block;
  const { curated } = surroundings.selection.options;
  const place = document.placeAt(opener.offset);
  const adopted = closer ? undefined : adoptable(text, block, surroundings.selection);
  const present = closer
    ? text.slice(nextLineStart(text, opener.lineEnd), closer.lineStart)
    : textOf(adopted ? [...adopted.lines, ''] : []);
  const versions = versionsOf(present, prefix);
  // The lines of a conflict's side do not stand where they do in the file.
  const lineOf = (index: number): number => place.line + (versions.length > 1 ? 0 : index + 1);
  const slot: Slot = {
    versions,
    placeOf: (index) => ({ ...place, line: lineOf(index), column: prefix.length + 1 }),
    folder: parentOf(document.path),
    mdx: document.isMdx || opener.mdx,
    tight: !adopted && block.fragileLine >= (closer?.lineStart ?? opener.lineEnd),
    asciiOnly,
  };
  const {
    text: filling,
    changes,
    dropped,
    warnings,
  } = (curated ? fillCurated : fillGenerated)(slot, surroundings);
  warnings.forEach(warn);
  if (closer && versions.length === 1 && filling === versions[0]) return undefined;

  const start = opener.lineEnd;
  const end = closer
    ? closer.lineStart - (text.startsWith('\r\n', closer.lineStart - 2) ? 2 : 1)
    : (adopted?.end ?? start);
  const lineBreak = lineBreakAt(text, start);
  const body = curated
    ? placedKeeping(filling, text.slice(start, end), prefix, lineBreak)
    : placed(filling, prefix, lineBreak);
  const closerPrefix = slot.tight ? text.slice(opener.lineStart, opener.offset) : prefix;
  return {
    place,
    curated: curated && !versions.every(isBlank),
    conflicted: versions.length > 1,
    splice: {
      start,
      end,
      text: closer ? body : body + lineBreak + closerPrefix + closerFor(opener),
    },
    changes: changes.map(({ index, ...change }) =>
      index === undefined ? change : { ...change, line: lineOf(index) },
    ),
    dropped,
  };
}

export function withFreshBlocks(text: string, stale: readonly StaleBlock[]): string {
  return applySplices(
    text,
    stale.map(({ splice }) => splice),
  );
}
