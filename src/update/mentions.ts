import { append, compareCodeUnits, groupBy, lazy, uniqueBy } from '../base/collections.js';
import { encodeFile } from '../base/encoding.js';
import { lineStart, locator } from '../base/lines.js';
import { quoted } from '../base/phrases.js';
import { type Place, type Problem, unlessRefused } from '../base/problem.js';
import type { ChangeReport, Evidence } from '../base/report.js';
import { applySplices, type Splice } from '../base/splice.js';
import { blocksIn, type Findings, inspectDocument, type Project } from '../blocks/plugin.js';
import { type StaleBlock, withFreshBlocks } from '../blocks/update-block.js';
import { documentOf, isWorthParsing } from '../markdown/document.js';
import { parseSparingly } from '../markdown/parse.js';
import { followMentions } from '../mentions/follow.js';
import type { Mended, Page } from '../mentions/mend.js';
import { type Stretch, stretchAt } from '../mentions/passages.js';
import { surveyor } from '../mentions/survey.js';
import type { Repository } from '../repository/source.js';
import type { Plan, Stale } from './plan.js';
import type { MarkdownFile } from './scan.js';

// Mentions are followed in the text that the blocks leave. One outside the blocks becomes a
// splice of its own, and one inside joins the splice of its block, so no two overlap.

const NO_HISTORY =
  'Cannot tell whether a dead path in the Markdown was renamed before the history at hand. Give it all: run `git fetch --unshallow`, clone without `--filter`, or give actions/checkout `fetch-depth: 0`.';

/** A page with the file that it is, and the blocks in it that are stale. */
interface PlannedPage extends Page {
  file: MarkdownFile;
  stale: readonly StaleBlock[];
}

function stretchesOfBlocks(path: string, text: string, repository: Repository): Stretch[] {
  if (!isWorthParsing(text)) return [];
  const document = documentOf(path, text);
  const blocks = unlessRefused(() => blocksIn(parseSparingly(document), document, repository, []));
  return (blocks ?? []).map(({ opener, closer }) => ({
    start: opener.wordsOffset,
    end: closer?.lineStart ?? opener.lineEnd,
  }));
}

/** Finds the dead paths in what `plan` leaves of `files`. It asks history about none of them. */
export function surveyPages(
  plan: Plan,
  files: readonly MarkdownFile[],
  repository: Repository,
): PlannedPage[] {
  const staleIn = new Map(plan.edits.map(({ path, blocks }) => [path, blocks]));
  const surveyOf = lazy(() => surveyor(repository));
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

/** The move behind a mention: that of what it names, or else that of its page. */
function changeOf(page: string, { rename: { from, entry, commit, before } }: Mended): ChangeReport {
  const end = entry.kind === 'folder' ? '/' : '';
  const [path, to] = from === entry.path ? [before.path, page] : [from + end, entry.path + end];
  const evidence: Evidence = {
    certainty: 'proven',
    reason: 'renamed',
    commit: commit.id || undefined,
  };
  return { kind: 'moved', path, to, evidence };
}

function partAt(place: Place, splice: Splice): Stale {
  return { place, splice, changes: [], dropped: [], curated: false, conflicted: false, cause: '' };
}

/** The stale parts of a page with `mended` among them, and the warnings of its blocks that this settles. */
function joined(
  page: PlannedPage,
  mended: readonly Mended[],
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
      mended.map(({ splice }) => splice),
    ),
  );
  const parts = new Map<number, Stale>(stale.map((block) => [block.splice.start, block]));

  function join({ start: from, end }: Stretch, inside: readonly Mended[]): void {
    const start = writtenOffset(stale, from);
    const own = { start, end: start + end - from, text: text.slice(from, end) };
    const part = parts.get(start) ?? partAt({ ...placeAt(start), column: 1 }, own);
    const shifted = inside.map(({ splice }) => ({
      ...splice,
      start: splice.start - from,
      end: splice.end - from,
    }));
    let content = applySplices(part.splice.text, shifted);
    // The block has the last word: it pads a table anew, and takes back a note that comes from a file.
    const redrawn = after.stale.find(({ place }) => place.line === freshPlaceAt(from).line)?.splice;
    if (redrawn) content = redrawn.text + content.slice(redrawn.end - redrawn.start);
    if (content === part.splice.text) return;
    const changes = uniqueBy(
      [...inside.map((one) => changeOf(path, one)), ...part.changes],
      (change) => change.kind + change.path,
    );
    parts.set(start, { ...part, splice: { ...part.splice, text: content }, changes });
  }

  for (const [block, group] of groupBy(mended, ({ splice }) =>
    stretchAt(page.blocks(), splice.start),
  )) {
    if (block) join(block, group);
    for (const one of block ? [] : group) {
      const start = writtenOffset(stale, one.splice.start);
      const splice = { ...one.splice, start, end: start + one.splice.end - one.splice.start };
      parts.set(start, {
        ...partAt(placeAt(start), splice),
        changes: [changeOf(path, one)],
        mention: written.slice(splice.start, splice.end),
      });
    }
  }
  const settled = new Set(inspect(text).problems.map(({ message }) => message));
  for (const { message } of after.problems) settled.delete(message);
  return { parts: [...parts.values()].sort((a, b) => a.splice.start - b.splice.start), settled };
}

/** Warnings at their places in the written text. One in a stale block stands at its opener. */
function placed(
  { path, written, stale, blocks }: PlannedPage,
  warnings: readonly { offset: number; message: string }[],
): Problem[] {
  const placeAt = locator(path, written);
  return warnings.map(({ offset, message }) => {
    const start = writtenOffset(stale, stretchAt(blocks(), offset)?.start ?? offset);
    const block = stale.find(({ splice }) => splice.start === start);
    return {
      severity: 'warning',
      message,
      place: block?.place ?? placeAt(writtenOffset(stale, offset)),
    };
  });
}

/** Where mentions are not followed, a block still answers for its links, and for the definitions that they use. */
export function deadLinksOfBlocks(page: PlannedPage): Problem[] {
  const { text, blocks } = page;
  const inBlocks = lazy(() =>
    blocks()
      .map(({ start, end }) => text.slice(start, end).toLowerCase())
      .join(),
  );
  const warnings = [...page.warnings.keys()].flatMap(({ start: offset, path }) => {
    const label = /(\[[^\]]+\]):\s*<?\S*$/.exec(text.slice(lineStart(text, offset), offset))?.[1];
    const isOfBlock =
      stretchAt(blocks(), offset) ?? (label && inBlocks().includes(label.toLowerCase()));
    const message = `The link to ${quoted(path)} leads nowhere. Correct it, or run \`treekeeper update --mentions\` if its file was renamed.`;
    return isOfBlock ? { offset, message } : [];
  });
  return placed(page, warnings);
}

/** `plan`, with each renamed path in `pages` followed. */
export function withMentions(plan: Plan, pages: readonly PlannedPage[], project: Project): Plan {
  if (pages.length === 0) return plan;
  const { repository } = project.settings;
  const edits = new Map(plan.edits.map((edit) => [edit.path, edit]));
  const settledIn = new Map<string | undefined, Set<string>>();
  const problems: Problem[] = [];
  const results = followMentions(repository, pages);
  for (const { page, mended, warnings } of results) {
    const { path, file, written } = page;
    append(problems, placed(page, warnings));
    if (mended.length === 0) continue;
    const { parts, settled } = joined(page, mended, project);
    const after = encodeFile(withFreshBlocks(written, parts), file.encoding);
    if (parts.length > 0)
      edits.set(path, { path, before: file.bytes, after, blocks: parts, hasMentions: true });
    settledIn.set(path, settled);
  }
  if (results.some(({ isUnsure }) => isUnsure) && repository.hasWholeHistory?.() !== true)
    problems.push({ severity: 'warning', message: NO_HISTORY });
  const isOpen = ({ severity, message, place }: Problem): boolean =>
    severity === 'error' || !settledIn.get(place?.file)?.has(message);
  return {
    ...plan,
    edits: [...edits.values()].sort((a, b) => compareCodeUnits(a.path, b.path)),
    pages: pages.length,
    problems: [...plan.problems.filter(isOpen), ...problems],
  };
}
