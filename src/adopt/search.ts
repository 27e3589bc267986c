import type { Nodes } from 'mdast';
import { append, groupBy } from '../base/collections.js';
import { quoted } from '../base/phrases.js';
import { type Place, type Problem, startOf } from '../base/problem.js';
import type { Splice } from '../base/splice.js';
import { endsRegion, isOtherTools } from '../blocks/not-ours.js';
import { blocksIn } from '../blocks/plugin.js';
import type { Settings } from '../config/settings.js';
import { spansOf } from '../markdown/contexts.js';
import type { Document } from '../markdown/document.js';
import { type Excerpt, findExcerpts } from '../markdown/excerpts.js';
import type { Block } from '../markdown/find-blocks.js';
import { type Candidate, closerFor } from '../markdown/markers.js';
import { parseSparingly } from '../markdown/parse.js';
import type { Repository } from '../repository/source.js';
import type { Case } from './doubts.js';
import { enclose, tightListTest } from './enclose.js';
import type { Examiner, Finding } from './examine.js';
import { markerText, type Opener } from './opener.js';
import { type Region, regionFinder, scriptsBehind } from './other-tools.js';
import { hasLeadingNames } from './shape.js';

/** The edits that adopt one layout, and remarks on them for the report. */
export interface Marking extends Opener {
  splices: Splice[];
  remarks: string[];
  error?: string;
}

/** A layout in its document. Without a `reason`, `init` adopts it unasked. */
export interface Found extends Omit<Finding, 'marker'> {
  place: Place;
  offset: number;
  heading: string;
  /** With `drawsLacking`, the marker also asks for the entries that the layout lacks. */
  mark: (drawsLacking?: boolean) => Marking;
}

/** What one document holds. */
export interface Search {
  found: Found[];
  /** The layouts that cannot be adopted, such as those on a generated page, and why. */
  left: { place: Place; reason: string }[];
}

/**
 * A comment such as `<!-- tree -L 1 -->`, with no closer and none of our own tags. Its author may
 * have typed it to remember the tree(1) command that made the drawing.
 */
function isReminder({ opener, closer }: Block): boolean {
  return (
    !closer &&
    opener.profile === undefined &&
    !/--(?:curated|complete|format|level|root|keep|collapse|describe)/.test(opener.words)
  );
}

/** Whether a block holds the excerpt already. An opener without a closer holds what stands right below it. */
function isInBlock({ start, end }: Excerpt, block: Block, text: string): boolean {
  const { opener, closer } = block;
  if (opener.offset >= start) return opener.offset < end;
  return closer
    ? start < closer.offset
    : !isReminder(block) && !/[^\s>]/.test(text.slice(opener.lineEnd, start));
}

/** The innermost excerpt at each of the lines that the user named. */
function excerptsAt(
  lines: readonly number[],
  all: readonly Excerpt[],
  { path, placeAt }: Document,
  problems: Problem[],
): Excerpt[] {
  return lines.flatMap((line) => {
    const excerpt = all.findLast(
      ({ start, end }) => placeAt(start).line <= line && line <= placeAt(end).line,
    );
    const message =
      'Found no code block, list or table at this line that is not in a block already. Name a line of the layout.';
    if (!excerpt) problems.push({ severity: 'error', message, place: { ...startOf(path), line } });
    return excerpt ?? [];
  });
}

/** The headings of a page as remark parsed them, by their offsets, in the order of the text. */
type Headings = ReadonlyMap<number, Nodes>;

/** Whether no heading and no other excerpt stands between a marker and the excerpt `all[at]`. */
function isBeside(
  { offset }: Candidate,
  all: readonly Excerpt[],
  at: number,
  headings: Headings,
): boolean {
  const { section = 0, end = 0 } = all[at] ?? {};
  const nextHeading = [...headings.keys()].find((start) => start >= end);
  const from = Math.max(section, all[at - 1]?.end ?? 0);
  const to = Math.min(nextHeading ?? Infinity, all[at + 1]?.start ?? Infinity);
  return from <= offset && offset < to;
}

/** The first line of the heading above an excerpt, without its `#` signs or its underline. */
function headingAbove({ section }: Excerpt, headings: Headings, text: string): string {
  const heading = headings.get(section);
  const words = heading?.type === 'heading' ? heading.children : [];
  const [start, end] = [words[0]?.position?.start.offset, words.at(-1)?.position?.end.offset];
  return text
    .slice(start ?? 0, end ?? 0)
    .split(/[\r\n]/, 1)
    .join()
    .trim();
}

function remarksOn(
  { kind }: Excerpt,
  region: Region | undefined,
  repository: Repository,
): string[] {
  return [
    ...(kind === 'unfenced'
      ? ['put it in a fence']
      : kind === 'unclosed'
        ? ['closed its fence']
        : []),
    ...(region ? [`replaced the markers of another tool, ${quoted(region.opener.words)}`] : []),
    ...(region ? scriptsBehind(region, repository) : []).map(
      (path) => `${path} still mentions that tool; remove it there`,
    ),
  ];
}

/** Another tool's `tree:start` and `tree:end`, with nothing between them, become a generated block. */
function emptyRegions(markers: readonly Block[], { text, placeAt, isMdx }: Document): Found[] {
  return markers.flatMap(({ opener: { offset, lineEnd } }, at) => {
    const end = markers[at + 1]?.opener;
    if (!end || !endsRegion(end) || /[^\s>]/.test(text.slice(lineEnd, end.offset))) return [];
    const opener = markerText(['--level=2'], isMdx);
    const splices = [
      { start: offset, end: lineEnd, text: opener },
      { start: end.offset, end: end.lineEnd, text: closerFor(end) },
    ];
    const remarks = ['replaced the markers of another tool'];
    const mark = (): Marking => ({ opener, kept: [], splices, remarks });
    return { place: placeAt(offset), offset, heading: '', folder: '', names: 0, stale: 0, mark };
  });
}

/** Finds the layouts of a document: those at `lines`, or else all that may be this repository's. */
export function searchDocument(
  document: Document,
  { page, isGuide, lines }: { page: Case['page']; isGuide: boolean; lines?: readonly number[] },
  settings: Settings,
  { examine, has }: Examiner,
  problems: Problem[],
): Search {
  const { path, text, placeAt } = document;
  const { repository } = settings;
  // Outside front pages, a section is parsed only if two of its lines start with known names.
  const isIdle = (section: string[]): boolean => !hasLeadingNames(section, 2, has);
  const isFront = page === 'front' || page === 'named';
  const root = parseSparingly(document, 'whole', isFront ? undefined : isIdle);
  const marked = groupBy(blocksIn(root, document, repository, []), (block) =>
    isOtherTools(block, document, settings),
  );
  const blocks = marked.get(false) ?? [];
  const reminders = new Set(blocks.filter(isReminder).map(({ opener }) => opener));
  const all = findExcerpts(root, document).filter(
    (excerpt) => !blocks.some((block) => isInBlock(excerpt, block, text)),
  );
  const named = lines && excerptsAt(lines, all, document, problems);
  const regionAround = regionFinder(text, root);
  const isInTightList = tightListTest(root);
  const headings = new Map(
    spansOf(root, ({ type }) => type === 'heading').map(({ start, node }) => [start, node]),
  );
  const search: Search = { found: [], left: [] };

  // A code block inside a list that was found already is skipped, since blocks cannot nest.
  let reached = 0;
  all.forEach((excerpt, at) => {
    if (excerpt.start < reached || (named && !named.includes(excerpt))) return;
    const around = regionAround(excerpt);
    const region = around?.isTree ? around : undefined;
    const voucher = named ? 'user' : region && 'tool';
    const finding = examine(excerpt, { document: path, page, isGuide, voucher });
    if (!finding) return;
    const place = placeAt(excerpt.start);
    if (around && !region && page !== 'named') {
      search.left.push({
        place,
        reason: `another tool writes this part, from ${quoted(around.opener.words)} on`,
      });
      return;
    }
    reached = excerpt.end;
    const beside = [...reminders].filter((reminder) => isBeside(reminder, all, at, headings));
    for (const reminder of beside) reminders.delete(reminder);
    // `<!-- $ tree -L 1 -->` is no marker, so a `$ ` goes before each of these words.
    const words = beside.map(({ offset }) => offset + text.slice(offset).search(/tree/i));
    const mark = (drawsLacking = false): Marking => ({
      ...finding.marker(drawsLacking),
      splices: [
        ...words.map((start) => ({ start, end: start, text: '$ ' })),
        ...enclose(excerpt, finding.marker(drawsLacking).opener, document, {
          region,
          isTight: isInTightList(excerpt),
        }),
      ],
      remarks: [
        ...remarksOn(excerpt, region, repository),
        ...words.map(
          (word) =>
            `made the comment on line ${placeAt(word).line} plain text; as a marker, it would draw a tree of its own`,
        ),
      ],
    });
    const heading = headingAbove(excerpt, headings, text);
    search.found.push({ ...finding, place, offset: excerpt.start, heading, mark });
  });
  if (!named) append(search.found, emptyRegions(marked.get(true) ?? [], document));
  return search;
}
