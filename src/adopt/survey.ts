import { posix } from 'node:path';
import { append, lazy } from '../base/collections.js';
import { splitLines } from '../base/lines.js';
import { DEFAULTS } from '../base/options.js';
import { baseName, isVendored } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { attempt, hasErrors, type Place, type Problem, startOf } from '../base/problem.js';
import { type Project, projectOf } from '../blocks/plugin.js';
import { documentOf, isMdxPath } from '../markdown/document.js';
import { frontMatterEnd } from '../markdown/front-matter.js';
import { likelyHeadings } from '../markdown/headings.js';
import { hasCandidates } from '../markdown/markers.js';
import { type PageInfo, pageReader } from '../pages/kind.js';
import type { Repository } from '../repository/source.js';
import { chooseFiles, EVERY_PAGE, type FileChoice } from '../update/files.js';
import { type MarkdownFile, readMarkdown } from '../update/scan.js';
import { examiner, withoutAdvice } from './examine.js';
import { findLayoutInProse } from './prose.js';
import { type Search, searchDocument } from './search.js';
import { hasConnectors, hasLeadingNames } from './shape.js';
import { namesLayout } from './words.js';

/** The layouts of a repository, before anyone has chosen among them. */
export interface Survey extends Search {
  project: Project;
  files: MarkdownFile[];
  /** Finds a section that describes the layout in sentences. It parses pages, so ask only if need be. */
  findProse: () => Place | undefined;
  /** The user named the files to search. */
  isNarrowed: boolean;
  problems: Problem[];
}

/** The lines that the user named, by file. A file that has none is searched whole. */
export type NamedLines = ReadonlyMap<string, readonly number[]>;

/** Documents that a user might name, but that are not Markdown: `guide.rst`, or a bare `README`. */
const OTHER_MARKUP =
  /\.(?:rst|rest|adoc|asciidoc|org|pod|rdoc|textile|tex|html?)$|(?:^|\/)readme(?:\.txt)?$/i;

export function whyGenerated({ source }: PageInfo): string {
  return `its page is generated${source === undefined ? '' : ` from ${quoted(source)}`}`;
}

function filesToSearch(
  repository: Repository,
  choice: FileChoice,
  problems: Problem[],
): MarkdownFile[] {
  const wantsVendored = choice.patterns.some((one) => isVendored(`${choice.from}/${one}/`));
  const files = readMarkdown(repository, choice, () => true, problems).filter(
    ({ path }) => wantsVendored || !isVendored(path),
  );
  // `README` counts as Markdown if `README.md` is a symlink to it.
  const markdown = lazy(() => chooseFiles(repository, EVERY_PAGE, []));
  const message = 'This file is not Markdown, so it cannot hold markers. Name a Markdown file.';
  for (const { path } of files)
    if (OTHER_MARKUP.test(path) && !markdown().some((entry) => entry.path === path))
      problems.push({ severity: 'error', message, place: startOf(path) });
  return hasErrors(problems) ? [] : files;
}

/** An ordinary page in MDX or with front matter, whose file name has no word such as "structure". */
function isSiteGuide({ path, text }: MarkdownFile, kind: PageInfo['kind']): boolean {
  const isOfSite = isMdxPath(path) || frontMatterEnd(text) > 0;
  return kind === 'other' && isOfSite && !namesLayout(baseName(path));
}

/** A quick test of whether a page other than a front page is worth parsing. */
function mayHoldLayout(text: string, isGuide: boolean, has: (name: string) => boolean): boolean {
  if (hasCandidates(text)) return true;
  const hasLayoutHeading = (): boolean =>
    namesLayout(text) && likelyHeadings(text).some(namesLayout);
  if (isGuide && !hasConnectors(text) && !hasLayoutHeading()) return false;
  // This split into sections only has to be about right.
  return text.split(/^(?=##+ )/m).some((part) => hasLeadingNames(splitLines(part), 2, has));
}

/** Finds the layouts that may be this repository's. `progress` is called before each file is searched. */
export function surveyRepository(
  repository: Repository,
  choice: FileChoice,
  named: NamedLines,
  progress: (done: number, all: number) => void,
): Survey {
  const project = projectOf(repository);
  repository.history.expectMany?.();
  const [examine, pageOf] = [examiner(project), pageReader(repository.documents)];
  const problems: Problem[] = [];
  const files = filesToSearch(repository, choice, problems);
  const isNarrowed = choice.patterns.length > 0;
  const findProse = lazy(() => {
    const { source } = repository.treeSource(DEFAULTS);
    for (const file of files) {
      const isOfThisProject = !['record', 'sample', 'foreign'].includes(
        pageOf(file.path, file.text).kind,
      );
      const place = isOfThisProject ? findLayoutInProse(file, source) : undefined;
      if (place) return place;
    }
    return undefined;
  });
  const survey: Survey = { project, files, isNarrowed, findProse, found: [], left: [], problems };
  const asked = new Set(choice.patterns.map((one) => posix.resolve('/', choice.from, one)));

  function search(file: MarkdownFile): void {
    const { path, text } = file;
    const lines = named.get(path);
    const own = pageOf(path, text);
    // A vendored page is among the files only if the user asked for it.
    const page = lines || asked.has(`/${path}`) || isVendored(path) ? 'named' : own.kind;
    const isFront = page === 'front' || page === 'named';
    const isGuide = !isFront && isSiteGuide(file, own.kind);
    if (page === 'record' || (!isFront && !mayHoldLayout(text, isGuide, examine.has))) return;
    const document = documentOf(path, text);
    const { found, left } = searchDocument(
      document,
      { page, isGuide, lines },
      project.settings,
      examine,
      problems,
    );
    append(survey.left, left);
    for (const one of found) {
      const error = one.reason === undefined && page !== 'generated' ? one.mark().error : undefined;
      const { place } = one;
      if (page === 'generated') survey.left.push({ place, reason: whyGenerated(own) });
      else if (error === undefined) survey.found.push(one);
      else if (!lines) survey.left.push({ place, reason: error });
      else
        problems.push({ severity: 'error', message: `This cannot be adopted: ${error}.`, place });
    }
  }

  files.forEach((file, at) => {
    progress(at, files.length);
    const refusals: Problem[] = [];
    attempt(refusals, startOf(file.path), () => {
      search(file);
    });
    // A page that passes a limit is skipped with a warning, so that the others can still be set up.
    for (const { place, message } of refusals)
      problems.push({
        severity: 'warning',
        place,
        message: `Not searched for drawings: ${withoutAdvice(message)}.`,
      });
  });
  return survey;
}
