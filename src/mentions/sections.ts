import { only } from '../base/collections.js';
import { isAlike } from '../evidence/contents.js';
import type { Heading } from '../markdown/headings.js';
import type { PageIndex } from '../markdown/page-index.js';

// Which heading in a later version of a page stands for one in an earlier version.

/** The share of its lines that a section must keep to be the same section. */
const SAME_SHARE = 0.5;

/** The anchor that a link to a heading should have. */
export function anchorOf({ id, slug }: Heading): string {
  return id ?? slug;
}

export function headingAt({ headings }: PageIndex, anchor: string): Heading | undefined {
  const wanted = anchor.toLowerCase();
  return headings.find(({ id, slug }) => slug === wanted || id?.toLowerCase() === wanted);
}

/** The text under a heading. If it has none of its own, that of its subsections. */
function bodyOf({ text, headings }: PageIndex, heading: Heading): Buffer {
  const later = headings.slice(headings.indexOf(heading) + 1);
  const own = text.slice(heading.end, later[0]?.start);
  const end = later.find(({ depth }) => depth <= heading.depth)?.start;
  return Buffer.from(own.trim() === '' ? text.slice(heading.end, end) : own);
}

export function isSameSection(
  [before, old]: [PageIndex, Heading],
  [after, heading]: [PageIndex, Heading],
): boolean {
  return isAlike(bodyOf(before, old), bodyOf(after, heading), SAME_SHARE);
}

/** `5. Set-up` and `🚀 Setup` have the same title. A number in it, as in `Version 2`, counts. */
function titleOf({ text }: Heading): string {
  return text.toLowerCase().replace(/^\P{L}+|[^\p{L}\p{N}]/gu, '');
}

/** `same` is the heading that `old` became, if exactly one fits. `candidates` are those that it may have become. */
export function successorsOf(
  before: PageIndex,
  old: Heading,
  after: PageIndex,
): { same?: Heading; candidates: Heading[] } {
  // After a code fence that was left open, the heading is still there, but as code.
  const written = before.text.slice(old.start, old.end);
  const hasAsCode = ({ text, code }: PageIndex): boolean =>
    code.some(({ start, end }) => text.slice(start, end).includes(`\n${written}`));
  if (hasAsCode(after) && !hasAsCode(before)) return { candidates: [] };
  const otherTitles = new Set(before.headings.filter((one) => one !== old).map(titleOf));
  const isTitleUnique = titleOf(old) !== '' && !otherTitles.has(titleOf(old));
  const sameTitle = after.headings.filter((one) => titleOf(one) === titleOf(old));
  const fresh = after.headings.filter((one) => !otherTitles.has(titleOf(one)));
  const possible = [...new Set([...sameTitle, ...fresh])];
  const alike = possible.filter((one) => isSameSection([before, old], [after, one]));
  const neighbour = ({ headings }: PageIndex, heading: Heading, side: number): string | undefined =>
    headings[headings.indexOf(heading) + side]?.text;
  const inItsPlace = possible.filter((one) =>
    [-1, 1].every((side) => neighbour(before, old, side) === neighbour(after, one, side)),
  );
  // A body such as "To do." is too short to compare, unless it also stands where it stood.
  const untouched = inItsPlace.filter((one) => bodyOf(after, one).equals(bodyOf(before, old)));
  const same = (isTitleUnique ? only(sameTitle) : undefined) ?? only(alike) ?? only(untouched);
  return { same, candidates: alike.length > 0 ? alike : inItsPlace };
}
