import { only } from '../base/collections.js';
import { movesOf, splitInto } from '../evidence/moves.js';
import type { Commit, History } from '../repository/history.js';

// No part of a split page is that page. But a link with an anchor means one section of it.

/** Whether a page has the heading that GitHub gives this anchor. */
function hasHeading(page: Buffer | undefined, anchor: string): boolean {
  const headings = page?.toString().match(/(?<=^#{1,6} ).*/gm) ?? [];
  const anchorOf = (heading: string): string =>
    heading
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
  return headings.some((heading) => anchorOf(heading) === anchor);
}

/** The one part of a page that has the section at `anchor`, if `commit` split that page. */
export function partWithSection(
  history: History,
  commit: Commit,
  page: string,
  anchor: string,
): string | undefined {
  const [[from, to] = []] = movesOf(commit, page);
  if (from !== page || !hasHeading(history.read(commit.parent ?? '', page), anchor))
    return undefined;
  const parts = splitInto(history, commit, page, to);
  return only(parts.filter((part) => hasHeading(history.read(commit.id, part), anchor)));
}
