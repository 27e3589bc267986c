import { locator } from '../base/lines.js';
import { foldersUpFrom, parentOf } from '../base/paths.js';
import { type Place, ignoringUserError } from '../base/problem.js';
import { likeliestPath, looksLikePath } from '../layout/reading/names.js';
import { indexPage } from '../markdown/page-index.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { MarkdownFile } from '../update/scan.js';
import { namesLayout } from './words.js';

const FEWEST_PATHS = 3;

/**
 * Finds a section that describes the layout in sentences, so that `init` adds no tree beside it.
 * Its heading has a word such as "Structure", and most of the paths in its code spans exist.
 */
export function findLayoutInProse({ path, text }: MarkdownFile, source: Source): Place | undefined {
  if (!namesLayout(text) || !text.includes('`')) return undefined;
  const { headings = [], code = [] } = ignoringUserError(() => indexPage(path, text)) ?? {};
  const folders = foldersUpFrom(parentOf(path));
  const exists = (name: string): boolean =>
    folders.some((folder) => findEntry(source, likeliestPath(name), folder));
  const heading = headings.find((own, at) => {
    if (!namesLayout(own.text)) return false;
    const end = headings.slice(at + 1).find(({ depth }) => depth <= own.depth)?.start ?? Infinity;
    const spans = code
      .filter(({ start, isBlock }) => !isBlock && own.end <= start && start < end)
      .map((span) => text.slice(span.start, span.end).replaceAll('`', ''));
    const names = [...new Set(spans)].filter((span) => !/\s/.test(span) && looksLikePath(span));
    const existing = names.filter(exists).length;
    return existing >= FEWEST_PATHS && existing * 2 > names.length;
  });
  return heading && locator(path, text)(heading.start);
}
