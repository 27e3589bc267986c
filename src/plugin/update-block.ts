import { closesFence, openingFence, readContent } from '../blocks/content.js';
import { fillCurated } from '../blocks/curated.js';
import { fillGenerated } from '../blocks/generated.js';
import { isTree } from '../blocks/previous.js';
import type { Slot, Surroundings } from '../blocks/slot.js';
import { transcribe } from '../blocks/transcript.js';
import { groupBy } from '../collections.js';
import type { DroppedNote } from '../drawing/changes.js';
import { readOutline } from '../drawing/outline.js';
import { readDrawing } from '../drawing/read.js';
import type { Place } from '../problem.js';
import type { ChangeReport } from '../report.js';
import type { Selection } from '../select/selection.js';
import { isBlank, lineBreakAt, lineEnd, linesOf, nextLineStart, textOf } from '../text/lines.js';
import { parentOf } from '../text/paths.js';
import { applySplices, type Splice } from '../text/splice.js';
import { prefixRemover, versionsOf, withPrefix } from './container.js';
import type { Document } from './document.js';
import type { Block } from './find-blocks.js';
import { closerFor } from './markers.js';

export interface StaleBlock {
  /** Where the opener stands. */
  place: Place;
  curated: boolean;
  splice: Splice;
  changes: ChangeReport[];
  dropped: DroppedNote[];
}

/** The lines from a lone opener to the end of the fenced tree right below it, if there is one. */
function adoptable(
  text: string,
  { opener, prefix }: Block,
  { source, root }: Selection,
): { lines: string[]; end: number } | undefined {
  const unprefixed = prefixRemover(prefix);
  const lines: string[] = [];
  let fence;
  for (let end = opener.lineEnd; end < text.length;) {
    const start = nextLineStart(text, end);
    end = lineEnd(text, start);
    const line = text.slice(start, end);
    lines.push(line);
    if (isBlank(unprefixed(line))) continue;
    if (!line.startsWith(prefix)) return undefined;
    if (fence && closesFence(unprefixed(line), fence)) {
      const { body } = readContent(lines.map(unprefixed));
      const transcript = body && transcribe(body, () => false);
      const isOurs = transcript
        ? !('foreign' in transcript)
        : body && isTree(readDrawing(readOutline(body.lines), source, root));
      return isOurs ? { lines, end } : undefined;
    }
    fence ??= openingFence(unprefixed(line));
    if (!fence) return undefined;
  }
  return undefined;
}

function isTight(text: string, { opener, closer, prefix, insideHtml }: Block): boolean {
  const isIndented = (start: number): boolean =>
    /^(?: {4}| {0,3}\t)\s*\S/.test(prefixRemover(prefix)(text.slice(start, lineEnd(text, start))));
  return (
    insideHtml &&
    (isIndented(nextLineStart(text, (closer ?? opener).lineEnd)) ||
      (closer !== undefined && isIndented(closer.lineStart)))
  );
}

/** A filling as the file holds it, with a line break and the container's prefix before each line. */
function placed(filling: string, prefix: string, lineBreak: string): string {
  if (prefix === '' && lineBreak === '\n') return `\n${filling.slice(0, -1)}`;
  return linesOf(filling)
    .map((line) => lineBreak + withPrefix(prefix, line))
    .join('');
}

/** Like `placed`, but a line that was there before keeps its own prefix and line break. */
function placedKeeping(filling: string, old: string, prefix: string, lineBreak: string): string {
  const unprefixed = prefixRemover(prefix);
  const kept = groupBy([...old.matchAll(/(?:\r\n|\n|\r)([^\r\n]*)/g)].reverse(), ([, line = '']) =>
    unprefixed(line),
  );
  return linesOf(filling)
    .map((line) => kept.get(line)?.pop()?.[0] ?? lineBreak + withPrefix(prefix, line))
    .join('');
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
    tight: !adopted && isTight(text, block),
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
    curated,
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
