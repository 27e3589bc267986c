import { lineBreakAt, lineStart, textOf } from '../base/lines.js';
import { foldersUpFrom, isInside, parentOf, pathBelow } from '../base/paths.js';
import type { Splice } from '../base/splice.js';
import type { Project } from '../blocks/plugin.js';
import { markerPath } from '../config/settings.js';
import { mendLayout } from '../layout/editing/mend.js';
import type { Fates } from '../layout/following/follow.js';
import { type Completeness, completenessOf } from '../layout/growing/infer.js';
import { readLayout } from '../layout/reading/read.js';
import { keepPattern, pathAfter } from '../layout/judging/keep.js';
import type { Item } from '../layout/layout.js';
import type { Syntax } from '../layout/syntax.js';
import { withPrefix } from '../markdown/containers.js';
import { type Document, isMdxPath } from '../markdown/document.js';
import { fenceFor } from '../markdown/fences.js';
import { closerFor } from '../markdown/markers.js';
import { quoteWord } from '../options/words.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { Excerpt } from '../markdown/excerpts.js';
import type { Region } from './other-tools.js';
import type { Rooted } from './root.js';

export function markerText(words: readonly string[], mdx: boolean): string {
  return [mdx ? '{/* tree' : '<!-- tree', ...words, mdx ? '*/}' : '-->'].join(' ');
}

type Case = Rooted & { document: string; fates: Fates };

export interface Opener {
  opener: string;
  /** The paths that it spares with --keep. */
  kept: string[];
  /** The folders in which it asks for new entries. */
  complete?: Completeness;
}

/** The paths that only a guess would remove, or that are true from a folder above, as in a layout of two roots. */
function pathsToKeep(
  { layout: { root }, verdicts, fates, former }: Case,
  source: Source,
): string[] {
  const above = root.path === '' ? [] : foldersUpFrom(parentOf(root.path));
  const wasHere = new Set(former);
  const kept = new Map<Item | undefined, string | undefined>();
  for (const item of verdicts.missing) {
    const isFromAbove =
      !wasHere.has(item) &&
      item.folder === root.path &&
      above.some((folder) => findEntry(source, pathBelow(root.path, item.path), folder));
    const isGuess =
      !fates.destinations.has(item) && fates.evidence.get(item)?.certainty !== 'proven';
    if (kept.has(item.parent) && item.parent) kept.set(item, undefined);
    else if (isFromAbove || isGuess) kept.set(item, pathAfter(item, fates));
  }
  return [...new Set(kept.values())].filter(
    (path): path is string => path !== undefined && isInside(root.path, path),
  );
}

export function openerFor(found: Case, syntax: Syntax, { settings }: Project): Opener {
  const { layout, document, formerRoot, fates } = found;
  const from = parentOf(document);
  const { root } = layout;
  // The marker names a root that has moved by its old path, so that `update` mends the root line too.
  const path =
    formerRoot === undefined && root.path === settings.defaultRoot(from)
      ? []
      : [quoteWord(markerPath(from, formerRoot ?? root.path))];
  const selection = settings.select({
    use: 'block',
    from,
    path: `/${root.path}`,
    profile: undefined,
    tags: [],
  });
  const kept = pathsToKeep(found, selection.source);
  const isMended = (item: Item): boolean =>
    !foldersUpFrom(pathAfter(item, fates)).some((at) => kept.includes(at));
  const { lines } = mendLayout(
    layout,
    { ...found.verdicts, missing: found.verdicts.missing.filter(isMended) },
    { ...fates, destinations: new Map([...fates.destinations].filter(([item]) => isMended(item))) },
    syntax,
  );
  const mended = readLayout(syntax.read(lines), selection.source, root);
  const complete = completenessOf(mended, selection, isMdxPath(document));
  const words = [
    ...path,
    '--curated',
    ...(complete ? [`--complete=${quoteWord(complete.patterns)}`] : []),
    ...kept.map((one) => `--keep=${quoteWord(keepPattern(root, one))}`),
  ];
  return { opener: markerText(words, isMdxPath(document)), kept, complete };
}

/** Markers around an excerpt, whose own bytes stay as they are. They take the place of those of a `region`. */
export function wrap(
  excerpt: Excerpt,
  opener: string,
  { path, text }: Document,
  region?: Region,
): Splice[] {
  const { start, end, prefix, kind, lines, fence } = excerpt;
  const lineBreak = lineBreakAt(text, start);
  const newLine = lineBreak + prefix;
  const blankLine = lineBreak + withPrefix(prefix, '') + newLine;
  const closer = closerFor({ mdx: isMdxPath(path) });
  const marks = fence?.marks ?? fenceFor(textOf(lines));
  const opening = kind === 'unfenced' ? `${marks}text${newLine}` : '';
  const closing = kind === 'unfenced' || kind === 'unclosed' ? newLine + marks : '';
  // A marker that touches a paragraph makes formatters add a line.
  const isSpaced = (side: string, pattern: RegExp): boolean =>
    kind === 'code' || pattern.test(side);
  const before =
    isSpaced(text.slice(Math.max(0, start - 200), start), /(?:^|[\r\n][ \t>]*[\r\n])[ \t>]*$/) ||
    /[^\s>]/.test(text.slice(lineStart(text, start), start))
      ? ''
      : newLine;
  const after = isSpaced(text.slice(end, end + 200), /^[ \t]*(?:(?:\r\n?|\n)[ \t>]*)?(?:[\r\n]|$)/)
    ? ''
    : lineBreak + withPrefix(prefix, '');
  const head = { start, end: start, text: before + opener + blankLine + opening };
  const foot = { start: end, end, text: closing + blankLine + closer + after };
  if (!region) return [head, foot];
  const isBlankBetween = (from: number, to: number): boolean =>
    !/[^\s>]/.test(text.slice(from, to));
  const removed = ({ start: from, end: to }: Region['opener']): Splice => ({
    start: from,
    end: to,
    text: '',
  });
  return [
    ...(isBlankBetween(region.opener.end, start)
      ? [{ ...head, start: region.opener.start }]
      : [removed(region.opener), head]),
    ...(isBlankBetween(end, region.closer.start)
      ? [{ ...foot, end: region.closer.end }]
      : [foot, removed(region.closer)]),
  ];
}
