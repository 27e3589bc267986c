import { posix } from 'node:path';
import { append, lazy } from '../base/collections.js';
import { splitLines } from '../base/lines.js';
import { isVendored } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { attempt, hasErrors, type Problem, startOf } from '../base/problem.js';
import { type Project, projectOf } from '../blocks/plugin.js';
import { documentOf } from '../markdown/document.js';
import { hasCandidates } from '../markdown/markers.js';
import { type Page, pageReader } from '../pages/kind.js';
import type { Repository } from '../repository/source.js';
import { chooseFiles, type FileChoice } from '../update/files.js';
import { type MarkdownFile, readMarkdown } from '../update/scan.js';
import { examiner, withoutAdvice } from './examine.js';
import { type Search, searchDocument } from './search.js';
import { leadingNames } from './shape.js';
import { namesLayout } from './words.js';

/** The layouts of a repository, before anyone has chosen among them. */
export interface Survey extends Search {
  project: Project;
  files: MarkdownFile[];
  /** The user chose the files. */
  isNarrowed: boolean;
  problems: Problem[];
}

/** The lines that the user named, by file. A file that is not in it is searched. */
export type NamedLines = ReadonlyMap<string, readonly number[]>;

const OTHER_MARKUP =
  /\.(?:rst|rest|adoc|asciidoc|org|pod|rdoc|textile|tex|html?)$|(?:^|\/)readme(?:\.txt)?$/i;

export function whyGenerated({ source }: Page): string {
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
  // A file that a Markdown name leads to is Markdown.
  const markdown = lazy(() => chooseFiles(repository, { patterns: [], from: '', within: '' }, []));
  const message = 'This file is not Markdown, so it cannot hold markers. Name a Markdown file.';
  for (const { path } of files)
    if (OTHER_MARKUP.test(path) && !markdown().some((entry) => entry.path === path))
      problems.push({ severity: 'error', message, place: startOf(path) });
  return hasErrors(problems) ? [] : files;
}

/** Finds the layouts that may be this repository's. `progress` hears of each file before it is searched. */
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
  const survey: Survey = { project, files, isNarrowed, found: [], left: [], problems };
  const asked = new Set(choice.patterns.map((one) => posix.resolve('/', choice.from, one)));

  function search({ path, text }: MarkdownFile): void {
    const lines = named.get(path);
    const own = pageOf(path, text);
    // Nothing vendored is read unless it is asked for.
    const page = lines || asked.has(`/${path}`) || isVendored(path) ? 'named' : own.kind;
    const mayHoldLayout = (): boolean =>
      hasCandidates(text) ||
      text
        .split(/^(?=##+ )/m)
        .map(splitLines)
        .some(
          (section) => namesLayout(section[0] ?? '') || leadingNames(section, examine.has) >= 2,
        );
    if (page === 'record' || (page !== 'front' && page !== 'named' && !mayHoldLayout())) return;
    const document = documentOf(path, text);
    const { found, left, prose } = searchDocument(
      document,
      { page, lines },
      project.settings,
      examine,
      problems,
    );
    survey.prose ??= prose;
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
    // One long page is no reason to leave the repository as it is.
    for (const { place, message } of refusals)
      problems.push({
        severity: 'warning',
        place,
        message: `Not searched for drawings: ${withoutAdvice(message)}.`,
      });
  });
  return survey;
}
