import { append, memoize } from '../base/collections.js';
import { decodeFile, encodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { showsSize } from '../base/options.js';
import { baseName, parentOf } from '../base/paths.js';
import { asWarning, inFileOrder, type Problem, startOf } from '../base/problem.js';
import { inspectDocument, type Project, projectOf } from '../blocks/plugin.js';
import { withFreshBlocks } from '../blocks/update-block.js';
import { Settings } from '../config/settings.js';
import { isWorthParsing } from '../markdown/document.js';
import type { Focus } from '../mentions/survey.js';
import type { Tag } from '../options/tags.js';
import type { Repository } from '../repository/source.js';
import { type Stale, withFreshParts } from './apply.js';
import { deadLinksOfBlocks } from './block-links.js';
import type { FileChoice } from './files.js';
import { withMentions } from './mentions.js';
import { surveyPages } from './page-parts.js';
import { type MarkdownFile, type ParsedFile, parseFiles, readMarkdown } from './scan.js';
import type { Edit, Plan } from './types.js';

export type { Stale } from './apply.js';
export type { Edit, FileChange, Plan } from './types.js';

interface MentionChoice {
  /** Judge only these mentions. Default: all. */
  focus?: Focus;
  /** Also list the links that never led anywhere, as not checked. That takes parsing their pages. */
  listsUnresolved?: boolean;
}

/** Sizes settle in two or three rounds, or else they alternate for ever. */
const MOST_ROUNDS = 8;

function warningsOnSize(path: string, { length }: Buffer): Problem[] {
  if (length <= limits.renderedBytes || !/^readme\b/i.test(baseName(path))) return [];
  const message = `This README has ${Math.ceil(length / 1024)} KiB, and GitHub shows only the first ${limits.renderedBytes / 1024} KiB. Make its trees smaller with \`--level\`.`;
  return [{ severity: 'warning', message, place: startOf(path) }];
}

/** `linked` gains the files in which a curated block holds a link. */
function planBlocks(files: readonly ParsedFile[], project: Project, linked: MarkdownFile[]): Plan {
  const plan: Plan = {
    edits: [],
    blocks: 0,
    deadMentions: [],
    problems: [],
    unchecked: [],
    selections: [],
    settingsFiles: project.settings.filesRead,
  };
  for (const file of files) {
    const { path, text, bytes, encoding, document, root } = file;
    const { blocks, problems, selections, stale, unchecked, hasLinks } = inspectDocument(
      document,
      project,
      root,
    );
    const after = stale.length > 0 ? encodeFile(withFreshBlocks(text, stale), encoding) : bytes;
    if (stale.length > 0) plan.edits.push({ path, before: bytes, after, blocks: stale });
    if (hasLinks) linked.push(file);
    plan.blocks += blocks;
    append(plan.unchecked, unchecked);
    append(plan.selections, selections);
    append(plan.problems, problems);
    if (blocks > 0) append(plan.problems, warningsOnSize(path, after));
  }
  return { ...plan, problems: plan.problems.concat(project.settings.problems) };
}

/** The repository as it will be once these files have these sizes. */
function withSizes(repository: Repository, sizes: ReadonlyMap<string, number>): Repository {
  return {
    ...repository,
    treeSource(options) {
      const { source, origin } = repository.treeSource(options);
      const stat: typeof source.stat = (entry) => {
        const metadata = source.stat(entry);
        return metadata && { ...metadata, size: sizes.get(entry.path) ?? metadata.size };
      };
      return { source: { ...source, stat }, origin };
    },
  };
}

/** A document that lists its own size changes that size, so the plan is made again until it holds. */
function settleSizes(
  repository: Repository,
  files: readonly MarkdownFile[],
  planOnce: (repository: Repository) => Plan,
): Plan {
  let contents = new Map(files.map(({ path, bytes }) => [path, bytes]));
  for (let round = 1; ; round++) {
    const sizes = new Map(
      [...contents].map(([path, bytes]) => [path, repository.storedSize(path, bytes)]),
    );
    const plan = planOnce(withSizes(repository, sizes));
    const holds = plan.edits.every(
      ({ path, after }) => after.length === contents.get(path)?.length,
    );
    if (holds || round === MOST_ROUNDS) return plan;
    contents = new Map([
      ...files.map(({ path, bytes }) => [path, bytes] as const),
      ...plan.edits.map(({ path, after }) => [path, after] as const),
    ]);
  }
}

/**
 * Does the part of `planEdits` that needs no history for the mentions, and returns a function that does
 * the rest. Between the two, the caller can await a `git log` that it started in the background.
 */
export function beginPlan(
  repository: Repository,
  choice: FileChoice,
  tags: readonly Tag[],
  { focus, listsUnresolved = false }: MentionChoice = {},
): () => Plan {
  const problems: Problem[] = [];
  // These settings are apart, since a mistake in a `.treeignore` that nothing uses is none of the run's.
  const settings = new Settings(repository);
  const followsIn = memoize((folder: string) => settings.mentionMode(folder, tags) !== 'off');
  const isWanted = (text: string, path: string): boolean => {
    const follows = followsIn(parentOf(path));
    if (follows && !focus) repository.expectMentions?.();
    return follows || isWorthParsing(text);
  };
  const files = readMarkdown(repository, choice, isWanted, problems);
  const pages = files.filter(({ path }) => followsIn(parentOf(path)));
  if (pages.length > 0) append(problems, settings.problems);
  const parsed = parseFiles(
    files.filter(({ text }) => pages.length === 0 || isWorthParsing(text)),
    problems,
  );
  function begin(state: Repository): () => Plan {
    const project = projectOf(state, tags);
    const linked: MarkdownFile[] = [];
    const plan = planBlocks(parsed, project, linked);
    const unfollowed = linked.filter(({ path }) => !followsIn(parentOf(path)));
    for (const page of surveyPages(plan.edits, unfollowed, state))
      append(plan.problems, deadLinksOfBlocks(page, state.documents));
    const surveyed = surveyPages(plan.edits, pages, state, focus);
    return () =>
      withMentions(plan, surveyed, project, { isNarrow: focus !== undefined, listsUnresolved });
  }
  const finish = begin(repository);
  return () => {
    const first = finish();
    const usesSizes = first.selections.some(
      ({ options }) => showsSize(options) || options.sort === 'size',
    );
    const plan = usesSizes ? settleSizes(repository, files, (state) => begin(state)()) : first;
    // If nothing was checked, a mistake in a `.treeignore` may be why, such as a mistyped `--mentions`.
    const hints = plan.blocks + pages.length === 0 ? settings.problems.map(asWarning) : [];
    return { ...plan, problems: inFileOrder([...problems, ...hints, ...plan.problems]) };
  };
}

/** Works out every edit that would make the chosen files true. It writes nothing. */
export function planEdits(
  repository: Repository,
  choice: FileChoice,
  tags: readonly Tag[] = [],
  mentions?: MentionChoice,
): Plan {
  return beginPlan(repository, choice, tags, mentions)();
}

/** The edit of only those blocks that pass `keep`; nothing if none does. */
export function withBlocks(edit: Edit, keep: (block: Stale) => boolean): Edit | undefined {
  const blocks = edit.blocks.filter(keep);
  if (blocks.length === edit.blocks.length) return edit;
  const { text, encoding } = decodeFile(edit.before);
  return blocks.length > 0
    ? { ...edit, blocks, after: encodeFile(withFreshParts(text, blocks), encoding) }
    : undefined;
}
