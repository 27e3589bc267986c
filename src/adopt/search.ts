import { append, groupBy } from '../base/collections.js';
import { DEFAULTS } from '../base/options.js';
import { quoted } from '../base/phrases.js';
import { type Place, type Problem, startOf } from '../base/problem.js';
import type { Splice } from '../base/splice.js';
import { endsRegion, isOtherTools } from '../blocks/not-ours.js';
import { blocksIn } from '../blocks/plugin.js';
import type { Settings } from '../config/settings.js';
import type { Document } from '../markdown/document.js';
import type { Block } from '../markdown/find-blocks.js';
import { type Candidate, closerFor } from '../markdown/markers.js';
import { parseSparingly } from '../markdown/parse.js';
import type { Repository } from '../repository/source.js';
import type { Case } from './doubts.js';
import type { Examiner, Finding } from './examine.js';
import { type Excerpt, findExcerpts } from '../markdown/excerpts.js';
import { markerText, type Opener, wrap } from './opener.js';
import { mentionsOf, type Region, regionFinder } from './other-tools.js';
import { findLayoutInProse } from './prose.js';
import { leadingNames } from './shape.js';

/** The edit that adopts one layout, and what there is to say of it. */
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
  mark: () => Marking;
}

/** What one document holds. */
export interface Search {
  found: Found[];
  /** Layouts that no block can keep true, and why. */
  left: { place: Place; reason: string }[];
  /** A section that gives the layout in sentences. */
  prose?: Place;
}

/** A lone opener in the words of tree(1), which may have been typed to remember the command. */
function isReminder({ opener, closer }: Block): boolean {
  return (
    !closer &&
    opener.profile === undefined &&
    !/--(?:curated|complete|format|level|root|keep|collapse|describe)/.test(opener.words)
  );
}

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

/** Whether no heading and no other excerpt stands between a marker and the excerpt at `at`. */
function isBeside(
  { offset }: Candidate,
  all: readonly Excerpt[],
  at: number,
  text: string,
): boolean {
  const { section = 0, end = 0 } = all[at] ?? {};
  const isBetweenOthers =
    offset >= Math.max(section, all[at - 1]?.end ?? 0) && offset < (all[at + 1]?.start ?? Infinity);
  return isBetweenOthers && !/^#{1,6} /m.test(text.slice(end, Math.max(end, offset)));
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
    ...(region ? mentionsOf(region, repository) : []).map(
      (path) => `${path} still mentions that tool; remove it there`,
    ),
  ];
}

/** Another tool's `tree:start` and `tree:end` with nothing between them ask for a generated tree. */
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
  { page, lines }: { page: Case['page']; lines?: readonly number[] },
  settings: Settings,
  { examine, has }: Examiner,
  problems: Problem[],
): Search {
  const { path, text, placeAt } = document;
  const { repository } = settings;
  const isIdle = (section: string[]): boolean => leadingNames(section, has) < 2;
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
  const regionAround = regionFinder(text, all);
  const search: Search = { found: [], left: [] };

  let reached = 0;
  all.forEach((excerpt, at) => {
    if (excerpt.start < reached || (named && !named.includes(excerpt))) return;
    const around = regionAround(excerpt);
    const region = around?.isTree ? around : undefined;
    const voucher = named ? 'user' : region && 'tool';
    const finding = examine(excerpt, { document: path, page, voucher });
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
    const beside = [...reminders].filter((reminder) => isBeside(reminder, all, at, text));
    for (const reminder of beside) reminders.delete(reminder);
    const words = beside.map(({ offset }) => offset + text.slice(offset).search(/tree/i));
    const mark = (): Marking => ({
      ...finding.marker(),
      splices: [
        ...words.map((start) => ({ start, end: start, text: '$ ' })),
        ...wrap(excerpt, finding.marker().opener, document, region),
      ],
      remarks: [
        ...remarksOn(excerpt, region, repository),
        ...words.map(
          (word) =>
            `made the comment on line ${placeAt(word).line} plain text; as a marker, it would draw a tree of its own`,
        ),
      ],
    });
    const heading = excerpt.heading.replace(/^#+\s*|\s*\n[^]*/g, '');
    search.found.push({ ...finding, place, offset: excerpt.start, heading, mark });
  });
  if (!named) append(search.found, emptyRegions(marked.get(true) ?? [], document));
  if (page !== 'sample' && page !== 'foreign')
    search.prose = findLayoutInProse(root, document, () => repository.treeSource(DEFAULTS).source);
  return search;
}
