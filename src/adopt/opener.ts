import { markerPath } from '../config/settings.js';
import { completeDrawing } from '../layout/complete.js';
import type { MarkdownFile } from '../update/scan.js';
import { quoteWord } from '../options/words.js';
import { withPrefix } from '../markdown/containers.js';
import { isMdxPath } from '../markdown/document.js';
import { closerFor } from '../markdown/markers.js';
import type { Project } from '../blocks/project.js';
import { selectTree } from '../select/select.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { lineBreakAt } from '../base/lines.js';
import { foldersUpFrom, parentOf, pathBelow } from '../base/paths.js';
import type { Splice } from '../base/splice.js';
import type { Rooted } from './root.js';
import type { Specimen } from './excerpts.js';

export function markerText(words: readonly string[], mdx: boolean): string {
  return [mdx ? '{/* tree' : '<!-- tree', ...words, mdx ? '*/}' : '-->'].join(' ');
}

/** Some drawings mix two roots. A line that is true from a folder above must not be removed. */
function linesFromAbove({ drawing, audit }: Rooted, source: Source): string[] {
  const root = drawing.root.path;
  const above = root === '' ? [] : foldersUpFrom(parentOf(root));
  const paths = audit.missing
    .filter(({ folder }) => folder === root)
    .map(({ path }) => pathBelow(root, path));
  return paths.filter((path) => above.some((folder) => findEntry(source, path, folder)));
}

export function openerFor(rooted: Rooted, file: string, { settings }: Project): string {
  const { drawing } = rooted;
  const from = parentOf(file);
  const root = drawing.root.path;
  const path = root === settings.defaultRoot(from) ? [] : [markerPath(from, root)];
  const selection = settings.select({
    use: 'block',
    from,
    path: `/${root}`,
    profile: undefined,
    tags: [],
  });
  const isComplete = completeDrawing(drawing, selectTree(selection), String).changes.length === 0;
  const kept = linesFromAbove(rooted, selection.source).map(
    (line) => `--keep=${quoteWord(`/${line}`)}`,
  );
  return markerText(
    [...path, '--curated', ...(isComplete ? ['--complete'] : []), ...kept],
    isMdxPath(file),
  );
}

/** Markers around a specimen, whose own bytes stay as they are. */
export function wrap(
  { start, end, prefix }: Specimen,
  opener: string,
  { path, text }: MarkdownFile,
): Splice[] {
  const lineBreak = lineBreakAt(text, start);
  const blankLine = lineBreak + withPrefix(prefix, '') + lineBreak + prefix;
  return [
    { start, end: start, text: opener + blankLine },
    { start: end, end, text: blankLine + closerFor({ mdx: isMdxPath(path) }) },
  ];
}
