import { groupBy, lazy, memoize, uniqueBy } from '../base/collections.js';
import { locator } from '../base/lines.js';
import { type Place, ignoringUserError } from '../base/problem.js';
import type { ChangeReport } from '../base/report.js';
import { applySplices, type Splice } from '../base/splice.js';
import { type Stretch, stretchAt } from '../base/stretch.js';
import { blocksIn, type Findings, inspectDocument, type Project } from '../blocks/plugin.js';
import { type StaleBlock, withFreshBlocks } from '../blocks/update-block.js';
import { documentOf, isWorthParsing } from '../markdown/document.js';
import { parseSparingly } from '../markdown/parse.js';
import type { SurveyedPage } from '../mentions/judge.js';
import { type Focus, surveyor } from '../mentions/survey.js';
import type { Repository } from '../repository/source.js';
import type { Stale } from './apply.js';
import type { MarkdownFile } from './scan.js';

// Mentions are followed in the text as it will be once its blocks are fresh. An edit outside the
// blocks is a splice of its own, and one inside joins the splice of its block, so no two overlap.

/** A page with the file that it is, and the blocks in it that are stale. */
export interface PlannedPage extends SurveyedPage {
  file: MarkdownFile;
  stale: readonly StaleBlock[];
}

/** The edit of a mention, by offsets into the fresh text. */
export interface MentionEdit {
  splice: Splice;
  change: ChangeReport;
}

function stretchesOfBlocks(path: string, text: string, repository: Repository): Stretch[] {
  if (!isWorthParsing(text)) return [];
  const document = documentOf(path, text);
  const blocks = ignoringUserError(() =>
    blocksIn(parseSparingly(document), document, repository, []),
  );
  return (blocks ?? []).map(({ opener, closer }) => ({
    start: opener.wordsOffset,
    end: closer?.lineStart ?? opener.lineEnd,
  }));
}

/** Finds the paths that may be dead in `files`, once their stale blocks are fresh. It asks history about none. */
export function surveyPages(
  edits: readonly { path: string; blocks: readonly StaleBlock[] }[],
  files: readonly MarkdownFile[],
  repository: Repository,
  focus?: Focus,
): PlannedPage[] {
  const staleIn = new Map(edits.map(({ path, blocks }) => [path, blocks]));
  const surveyOf = lazy(() => surveyor(repository, focus));
  return files.map((file) => {
    const { path, text: written } = file;
    const stale = staleIn.get(path) ?? [];
    const text = withFreshBlocks(written, stale);
    const blocks = lazy(() => stretchesOfBlocks(path, text, repository));
    return { ...surveyOf()(path, text), path, text, written, blocks, file, stale };
  });
}

/** Turns an offset outside the blocks of the fresh text into one of the written text. */
function writtenOffset(stale: readonly StaleBlock[], offset: number): number {
  return stale.reduce(
    (at, { splice: { start, end, text } }) => (start < at ? at - text.length + end - start : at),
    offset,
  );
}

/** Makes a function that gives the place in the written text of an offset in the fresh one. In a stale block, that is its opener. */
export function placeFinder({
  path,
  written,
  stale,
  blocks,
}: PlannedPage): (offset: number) => Place {
  const placeAt = locator(path, written);
  return (offset) => {
    const start = writtenOffset(stale, stretchAt(blocks(), offset)?.start ?? offset);
    const block = stale.find(({ splice }) => splice.start === start);
    return block?.place ?? placeAt(writtenOffset(stale, offset));
  };
}

function partAt(place: Place, splice: Splice): Stale {
  return { place, splice, changes: [], dropped: [], curated: false, conflicted: false, cause: '' };
}

/** The stale parts of a page with `edits` among them, and the warnings of its blocks that those edits settle. */
export function joinParts(
  page: PlannedPage,
  edits: readonly MentionEdit[],
  project: Project,
): { parts: Stale[]; settled: Set<string> } {
  const { path, text, written, stale } = page;
  const [placeAt, freshPlaceAt] = [locator(path, written), locator(path, text)];
  const inspect = (version: string): Pick<Findings, 'stale' | 'problems'> =>
    page.blocks().length > 0
      ? inspectDocument(documentOf(path, version), project)
      : { stale: [], problems: [] };
  const after = inspect(
    applySplices(
      text,
      edits.map(({ splice }) => splice),
    ),
  );
  const parts = new Map<number, Stale>(stale.map((block) => [block.splice.start, block]));
  const asWritten = <T extends Stretch>(stretch: T): T => {
    const start = writtenOffset(stale, stretch.start);
    return { ...stretch, start, end: start + stretch.end - stretch.start };
  };
  const writtenTable = memoize(asWritten<Stretch>);

  function joinToBlock(block: Stretch, inside: readonly MentionEdit[]): void {
    const own = asWritten({ ...block, text: text.slice(block.start, block.end) });
    const part = parts.get(own.start) ?? partAt({ ...placeAt(own.start), column: 1 }, own);
    const shifted = inside.map(({ splice }) => ({
      ...splice,
      start: splice.start - block.start,
      end: splice.end - block.start,
    }));
    let content = applySplices(part.splice.text, shifted);
    // The block is drawn again after the edit, to pad its table or to restore a note that comes from a file.
    const { line } = freshPlaceAt(block.start);
    const redrawn = after.stale.find(({ place }) => place.line === line)?.splice;
    if (redrawn) content = redrawn.text + content.slice(redrawn.end - redrawn.start);
    if (content === part.splice.text) return;
    const changes = uniqueBy(
      [...inside.map(({ change }) => change), ...part.changes],
      (change) => change.kind + change.path,
    );
    parts.set(own.start, { ...part, splice: { ...part.splice, text: content }, changes });
  }

  function addAlone({ splice: inFresh, change }: MentionEdit): void {
    const splice = asWritten(inFresh);
    const table = stretchAt(page.parse()?.index.tables() ?? [], inFresh.start);
    // In MDX, a marker right below a table is part of its paragraph.
    const isApart =
      table && !page.blocks().some(({ start }) => start > table.start && start < table.end);
    parts.set(splice.start, {
      ...partAt(placeAt(splice.start), splice),
      changes: [change],
      mention: written.slice(splice.start, splice.end),
      table: isApart ? writtenTable(table) : undefined,
    });
  }

  for (const [block, group] of groupBy(edits, ({ splice }) =>
    stretchAt(page.blocks(), splice.start),
  )) {
    if (block) joinToBlock(block, group);
    else group.forEach(addAlone);
  }
  const settled = new Set(inspect(text).problems.map(({ message }) => message));
  for (const { message } of after.problems) settled.delete(message);
  return { parts: [...parts.values()].sort((a, b) => a.splice.start - b.splice.start), settled };
}
