import { lineBreakAt } from '../base/lines.js';
import { foldersUpFrom, parentOf, pathBelow } from '../base/paths.js';
import type { Splice } from '../base/splice.js';
import type { Project } from '../blocks/plugin.js';
import { markerPath } from '../config/settings.js';
import { completeLayout } from '../layout/complete.js';
import { drawingSyntax } from '../layout/drawing/syntax.js';
import { withPrefix } from '../markdown/containers.js';
import { isMdxPath } from '../markdown/document.js';
import { closerFor } from '../markdown/markers.js';
import { quoteWord } from '../options/words.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { selectTree } from '../select/select.js';
import type { MarkdownFile } from '../update/scan.js';
import type { Excerpt } from './excerpts.js';
import type { Rooted } from './root.js';

export function markerText(words: readonly string[], mdx: boolean): string {
  return [mdx ? '{/* tree' : '<!-- tree', ...words, mdx ? '*/}' : '-->'].join(' ');
}

/** Some drawings mix two roots. A line that is true from a folder above must not be removed. */
function linesFromAbove({ layout, verdicts }: Rooted, source: Source): string[] {
  const root = layout.root.path;
  const above = root === '' ? [] : foldersUpFrom(parentOf(root));
  const paths = verdicts.missing
    .filter(({ folder }) => folder === root)
    .map(({ path }) => pathBelow(root, path));
  return paths.filter((path) => above.some((folder) => findEntry(source, path, folder)));
}

export function openerFor(rooted: Rooted, file: string, { settings }: Project): string {
  const { layout } = rooted;
  const from = parentOf(file);
  const root = layout.root.path;
  const path = root === settings.defaultRoot(from) ? [] : [markerPath(from, root)];
  const selection = settings.select({
    use: 'block',
    from,
    path: `/${root}`,
    profile: undefined,
    tags: [],
  });
  const isComplete =
    completeLayout(layout, selectTree(selection), drawingSyntax(String)).changes.length === 0;
  const kept = linesFromAbove(rooted, selection.source).map(
    (line) => `--keep=${quoteWord(`/${line}`)}`,
  );
  return markerText(
    [...path, '--curated', ...(isComplete ? ['--complete'] : []), ...kept],
    isMdxPath(file),
  );
}

/** Markers around an excerpt, whose own bytes stay as they are. */
export function wrap(
  { start, end, prefix }: Excerpt,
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
