import { append, groupBy } from '../base/collections.js';
import { quoted } from '../base/phrases.js';
import { DEFAULTS } from '../base/options.js';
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
import type { examiner } from './examine.js';
import { type Excerpt, findExcerpts } from './excerpts.js';
import { markerText, type Opener, wrap } from './opener.js';
import { mentionsOf, type Region, regionAround } from './other-tools.js';
import { findLayoutInProse } from './prose.js';

/** What `init` would do to one document. */
export interface Marking {
  splices: Splice[];
  adopted: (Opener & { place: Place; remarks: string[] })[];
  passedOver: { place: Place; reason: string }[];
  /** One of those that are passed over seems to describe this repository. */
  isOfHere: boolean;
  /** A section that gives the layout in sentences. */
  prose?: Place;
  problems: Problem[];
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
function takeEmptyRegions(
  marking: Marking,
  markers: readonly Block[],
  { text, placeAt, isMdx }: Document,
): void {
  markers.forEach(({ opener: start }, at) => {
    const end = markers[at + 1]?.opener;
    if (!end || !endsRegion(end) || /[^\s>]/.test(text.slice(start.lineEnd, end.offset))) return;
    const opener = markerText(['--level=2'], isMdx);
    marking.adopted.push({
      opener,
      kept: [],
      lacking: 0,
      place: placeAt(start.offset),
      remarks: ['replaced the markers of another tool'],
    });
    marking.splices.push(
      { start: start.offset, end: start.lineEnd, text: opener },
      { start: end.offset, end: end.lineEnd, text: closerFor(end) },
    );
  });
}

/** Puts markers around the layouts of a document: those at `lines`, or else those that surely are this repository's. */
export function markDocument(
  document: Document,
  lines: readonly number[] | undefined,
  settings: Settings,
  examine: ReturnType<typeof examiner>,
): Marking {
  const { path, text, placeAt } = document;
  const marking: Marking = {
    splices: [],
    adopted: [],
    passedOver: [],
    isOfHere: false,
    problems: [],
  };
  const root = parseSparingly(document, 'whole');
  const marked = groupBy(blocksIn(root, document, settings.repository, []), (block) =>
    isOtherTools(block, document, settings),
  );
  const blocks = marked.get(false) ?? [];
  const reminders = new Set(blocks.filter(isReminder).map(({ opener }) => opener));
  const all = findExcerpts(root, document).filter(
    (excerpt) => !blocks.some((block) => isInBlock(excerpt, block, text)),
  );
  const named = lines && excerptsAt(lines, all, document, marking.problems);

  let reached = 0;
  all.forEach((excerpt, at) => {
    if (excerpt.start < reached || (named && !named.includes(excerpt))) return;
    const place = placeAt(excerpt.start);
    const region = regionAround(text, excerpt);
    const {
      adopted,
      doubt,
      isOfHere = false,
    } = examine(excerpt, path, named ? 'user' : region && 'tool');
    marking.isOfHere ||= isOfHere;
    if (doubt !== undefined && named)
      marking.problems.push({
        severity: 'error',
        message: `This cannot be adopted: ${doubt}.`,
        place,
      });
    else if (doubt !== undefined) marking.passedOver.push({ place, reason: doubt });
    if (!adopted) return;
    reached = excerpt.end;
    const remarks = remarksOn(excerpt, region, settings.repository);
    for (const reminder of reminders) {
      if (!isBeside(reminder, all, at, text)) continue;
      const word = reminder.offset + text.slice(reminder.offset).search(/tree/i);
      reminders.delete(reminder);
      marking.splices.push({ start: word, end: word, text: '$ ' });
      remarks.push(
        `made the comment on line ${placeAt(word).line} plain text; as a marker, it would draw a tree of its own`,
      );
    }
    marking.adopted.push({ ...adopted, place, remarks });
    append(marking.splices, wrap(excerpt, adopted.opener, document, region));
  });
  if (!named) takeEmptyRegions(marking, marked.get(true) ?? [], document);
  marking.prose = findLayoutInProse(
    root,
    document,
    () => settings.repository.treeSource(DEFAULTS).source,
  );
  marking.splices.sort((a, b) => a.start - b.start);
  return marking;
}
