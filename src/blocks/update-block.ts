import { isBlank, lineBreakAt, nextLineStart, textOf } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import type { Place } from '../base/problem.js';
import type { ChangeReport } from '../base/report.js';
import { applySplices, type Splice } from '../base/splice.js';
import { formatOf } from '../formats/formats.js';
import { textFormat } from '../formats/text.js';
import type { DroppedNote } from '../layout/changes.js';
import { readDrawing } from '../layout/drawing/reader.js';
import { isTree } from '../layout/layout.js';
import { readLayout } from '../layout/read.js';
import {
  fenceBelow,
  placed,
  placedKeeping,
  prefixRemover,
  versionsOf,
} from '../markdown/containers.js';
import { readContent } from '../markdown/content.js';
import type { Document } from '../markdown/document.js';
import type { Block } from '../markdown/find-blocks.js';
import { closerFor } from '../markdown/markers.js';
import { selectTree } from '../select/select.js';
import type { Selection } from '../select/selection.js';
import type { BlockContext, BlockText } from './block-text.js';
import { fillCurated } from './curated.js';
import { fillGenerated } from './generated.js';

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

/** The fenced tree right below a lone opener, if there is one. */
function treeBelow(
  text: string,
  { opener, prefix }: Block,
  selection: Selection,
): ReturnType<typeof fenceBelow> {
  const below = fenceBelow(text, opener.lineEnd, prefix);
  const { body } = readContent(below?.lines.map(prefixRemover(prefix)) ?? []);
  if (!body) return undefined;
  const format = formatOf(body);
  const context = { selection, tree: () => selectTree(selection), folder: '', label: undefined };
  const isOurs =
    format === textFormat
      ? isTree(readLayout(readDrawing(body.lines), selection.source, selection.root))
      : !('foreign' in format.read(body, context));
  return isOurs ? below : undefined;
}

/** Works out what a block should hold; nothing if it already does. */
export function updateBlock(
  block: Block,
  document: Document,
  asciiOnly: boolean,
  context: BlockContext,
  warn: (message: string) => void,
): StaleBlock | undefined {
  const { text } = document;
  const { opener, closer, prefix } = block;
  const { curated } = context.selection.options;
  const place = document.placeAt(opener.offset);
  const adopted = closer ? undefined : treeBelow(text, block, context.selection);
  const present = closer
    ? text.slice(nextLineStart(text, opener.lineEnd), closer.lineStart)
    : textOf(adopted ? [...adopted.lines, ''] : []);
  const versions = versionsOf(present, prefix);
  // The lines of a conflict's side do not stand where they do in the file.
  const lineOf = (index: number): number => place.line + (versions.length > 1 ? 0 : index + 1);
  const inside: BlockText = {
    versions,
    placeOf: (index) => ({ ...place, line: lineOf(index), column: prefix.length + 1 }),
    folder: parentOf(document.path),
    mdx: document.isMdx || opener.mdx,
    tight: !adopted && block.fragileLine >= (closer?.lineStart ?? opener.lineEnd),
    asciiOnly,
  };
  const {
    text: newText,
    changes,
    dropped,
    warnings,
  } = (curated ? fillCurated : fillGenerated)(inside, context);
  warnings.forEach(warn);
  if (closer && versions.length === 1 && newText === versions[0]) return undefined;

  const start = opener.lineEnd;
  const end = closer
    ? closer.lineStart - (text.startsWith('\r\n', closer.lineStart - 2) ? 2 : 1)
    : (adopted?.end ?? start);
  const lineBreak = lineBreakAt(text, start);
  const body = curated
    ? placedKeeping(newText, text.slice(start, end), prefix, lineBreak)
    : placed(newText, prefix, lineBreak);
  const closerPrefix = inside.tight ? text.slice(opener.lineStart, opener.offset) : prefix;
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
