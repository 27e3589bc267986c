import type { Root } from 'mdast';
import { VFile } from 'vfile';
import { STRAY_BYTE } from '../base/bytes.js';
import { append, groupBy } from '../base/collections.js';
import { childPath, parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { attempt, type Problem, UserError } from '../base/problem.js';
import type { UncheckedLine } from '../base/report.js';
import { Settings, type TreeRequest } from '../config/settings.js';
import type { Document } from '../markdown/document.js';
import { type Block, findBlocks } from '../markdown/find-blocks.js';
import type { Candidate } from '../markdown/markers.js';
import { definitionTest } from '../markdown/page-index.js';
import { parseSparingly, processorFor } from '../markdown/parse.js';
import { parseTags, type Tag } from '../options/tags.js';
import { splitWords } from '../options/words.js';
import { entriesIn, findChild } from '../repository/lookup.js';
import { webHomesOf } from '../repository/origin.js';
import type { Repository } from '../repository/source.js';
import { trace } from '../evidence/trace.js';
import type { Selection } from '../select/selection.js';
import { refuseUnclosedLayout } from './curated.js';
import { formerRoots, type MovedRoot, renamedRoot } from './moved-root.js';
import { endsRegion, isOtherTools, isShellCommand, REMINDER_ADVICE } from './not-ours.js';
import { type StaleBlock, updateBlock } from './update-block.js';

/** What every document of one run shares. */
export interface Project {
  settings: Settings;
  /** Tags from the command line, which win over those of markers. */
  tags: readonly Tag[];
}

export function projectOf(repository: Repository, tags: readonly Tag[] = []): Project {
  return { settings: new Settings(repository), tags };
}

/** What the plugin found in one document. */
export interface Findings {
  /** One for each block without an error. */
  selections: Selection[];
  blocks: number;
  stale: StaleBlock[];
  unchecked: UncheckedLine[];
  problems: Problem[];
  /** A curated block holds a link. */
  hasLinks?: boolean;
}

declare module 'vfile' {
  interface DataMap {
    treekeeper: Findings;
  }
}

function requestOf(
  opener: Candidate,
  { path, placeAt }: Document,
  extraTags: readonly Tag[],
  problems: Problem[],
): TreeRequest {
  const { tags, operands } = parseTags(
    splitWords(opener.words, placeAt(opener.wordsOffset)),
    problems,
  );
  const [first, second] = operands;
  if (opener.profile === '')
    throw new UserError('Found no profile after `tree:`. Name one, or remove the colon.');
  if (second) {
    throw new UserError(
      `Found ${quoted(second.text)} after the path, expected a tag such as \`--level=2\`. Put a path that holds spaces in quotes.`,
      second.place,
    );
  }
  return {
    use: 'block',
    from: parentOf(path),
    path: first?.text.replace(/^(\.\.?)\\/, '$1/'),
    profile: opener.profile,
    tags: [...tags, ...extraTags],
  };
}

/**
 * The warning for a file that is not UTF-8, whose trees are drawn in ASCII. A file with UTF-8
 * connectors is taken to be UTF-8 with a stray byte.
 */
function legacyWarning({ text, placeAt }: Document): Problem | undefined {
  const at = text.isWellFormed() ? -1 : text.search(STRAY_BYTE);
  if (at < 0 || /[├└]─/.test(text)) return undefined;
  const message =
    'This file is not UTF-8, so its trees are drawn in ASCII and its other bytes are kept. Save it as UTF-8 for line-drawing characters.';
  return { severity: 'warning', message, place: placeAt(at) };
}

/** reStructuredText and AsciiDoc, which would show a marker and a fence as text. */
const OTHER_MARKUP = /\.(?:rst|rest|adoc|asciidoc)$/i;
const NOT_MARKDOWN =
  'This file is not Markdown, so it cannot hold markers. Move the block to a Markdown file, or paste in the output of `treekeeper print`.';

const KEEP_DOES_NOTHING =
  '`--keep` spares lines only in a curated block. Add `--curated`, or remove it.';

export function blocksIn(
  root: Root,
  document: Document,
  { documents, history }: Repository,
  problems: Problem[],
): Block[] {
  const { path, candidates } = document;
  // `<!-- tree src -->` stays a marker after `src` is renamed. As a plain comment, it would leave its
  // closer unmatched.
  const hasMoved = (name: string): boolean =>
    candidates.some(({ words }, at) => words.trim() === name && candidates[at + 1]?.closes) &&
    trace(history, documents, childPath(parentOf(path), name))?.entry?.kind === 'folder';
  const isFolder = (name: string): boolean =>
    findChild(documents, parentOf(path), name)?.kind === 'folder' || hasMoved(name);
  return findBlocks(root, document, isFolder, problems);
}

/** The findings of one block. Without a selection, it has an error. */
interface Inspection extends Pick<Findings, 'problems' | 'unchecked'> {
  selection?: Selection;
  stale?: StaleBlock | undefined;
}

/** How badly a block fits a folder: the number of changes that it needs. */
function misfitOf({ selection, stale }: Inspection): number {
  return selection ? (stale?.changes.length ?? 0) : Infinity;
}

/**
 * Whether a block may be read against the wrong folder: it has an error, or at least as many
 * top-level lines change as remain.
 */
function fitsBadly({ selection, stale }: Inspection): boolean {
  if (!selection || !stale) return !selection;
  const { source, root } = selection;
  const atTop = stale.changes.filter(({ path }) => parentOf(path.replace(/\/$/, '')) === root.path);
  if (!atTop.some(({ kind, evidence }) => kind !== 'added' && !evidence?.commit)) return false;
  // The count stops early, since searching a large text for every name would take quadratic time.
  let named = 0;
  return !entriesIn(source, root.path).some(
    ({ name }) => stale.splice.text.includes(name) && ++named > atTop.length,
  );
}

export function findingsIn(root: Root, document: Document, { settings, tags }: Project): Findings {
  const findings: Findings = { selections: [], blocks: 0, stale: [], unchecked: [], problems: [] };
  const { problems } = findings;
  const { repository } = settings;
  const { history } = repository;
  const marked =
    attempt(problems, undefined, () => blocksIn(root, document, repository, problems)) ?? [];
  const byOwner = groupBy(marked, (block) => isOtherTools(block, document, settings));
  const blocks = byOwner.get(false) ?? [];
  for (const { opener } of byOwner.get(true) ?? []) {
    if (endsRegion(opener)) continue;
    const message =
      'This looks like the marker of another tool, so its tree is not checked. `treekeeper init` takes the region over.';
    problems.push({ severity: 'warning', message, place: document.placeAt(opener.offset) });
  }
  const [first] = blocks;
  if (first && OTHER_MARKUP.test(document.path)) {
    const place = document.placeAt(first.opener.offset);
    problems.push({ severity: 'error', message: NOT_MARKDOWN, place });
    return { ...findings, blocks: blocks.length };
  }
  const legacy = blocks.length > 0 ? legacyWarning(document) : undefined;
  if (legacy) problems.push(legacy);
  const links = {
    homes: () => webHomesOf(repository.origin?.()),
    isDefined: definitionTest(document.path, document.text),
  };

  /**
   * Checks one block against the folder `moved`, or without that against the folder that its PATH
   * names.
   */
  function inspect(block: Block, request: TreeRequest, moved: MovedRoot | undefined): Inspection {
    const place = document.placeAt(block.opener.offset);
    const found: Inspection = { problems: [], unchecked: [] };
    const warn = (message: string, at = place): void => {
      found.problems.push({ severity: 'warning', message, place: at });
    };
    attempt(found.problems, place, () => {
      const selection = settings.select(moved ? { ...request, path: `/${moved.folder}` } : request);
      refuseUnclosedLayout(block, document, selection);
      const keep = request.tags.find((tag) => tag.flag === '--keep' && tag.place);
      if (keep && !selection.options.curated) warn(KEEP_DOES_NOTHING, keep.place);
      found.stale = updateBlock(block, document, {
        selection,
        history,
        page: document.path,
        isGitignored: settings.isGitignored,
        asciiOnly: legacy !== undefined,
        links,
        formerRoot: moved?.former,
        newPath: moved?.newPath,
        mergeBase: () => repository.mergeBase?.(document.path),
        warn,
        leaveUnchecked: (line) => found.unchecked.push(line),
      });
      if (moved?.guess) found.stale?.changes.unshift(moved.guess);
      found.selection = selection;
    });
    return found;
  }

  for (const block of blocks) {
    const known = problems.length;
    attempt(problems, document.placeAt(block.opener.offset), () => {
      const request = requestOf(block.opener, document, tags, problems);
      let best = inspect(block, request, renamedRoot(request, document.path, settings));
      // History is asked whether the page has moved only if the block fits its folder badly.
      for (const root of fitsBadly(best) ? formerRoots(request, document.path, settings) : []) {
        const other = inspect(block, request, root);
        if (misfitOf(other) < misfitOf(best)) best = other;
      }
      append(problems, best.problems);
      append(findings.unchecked, best.unchecked);
      if (best.selection) findings.selections.push(best.selection);
      const inside = document.text.slice(block.opener.lineEnd, block.closer?.lineStart ?? 0);
      findings.hasLinks ||= best.selection?.options.curated && /\][([]|href=/.test(inside);
      if (best.stale) findings.stale.push(best.stale);
    });
    const error = problems.slice(known).find(({ severity }) => severity === 'error');
    if (error && isShellCommand(block)) error.message += ` ${REMINDER_ADVICE}`;
  }
  return { ...findings, blocks: blocks.length };
}

/**
 * The remark plugin of the CLI, the Action and the library. It leaves the replacements of the blocks
 * of `document`, as offsets into its text, in `file.data.treekeeper`.
 */
function remarkBlocks(
  project: Project,
  document: Document,
): (root: Root, file: VFile) => undefined {
  return (root, file) => {
    file.data.treekeeper = findingsIn(root, document, project);
  };
}

/** Runs the plugin on one document, in a pipeline of its own. */
export function inspectDocument(
  document: Document,
  project: Project,
  root: Root = parseSparingly(document),
): Findings {
  const file = new VFile(document.text);
  processorFor(document.isMdx)().use(remarkBlocks, project, document).runSync(root, file);
  return file.data.treekeeper as Findings;
}
