import { append } from '../base/collections.js';
import { encodeFile } from '../base/encoding.js';
import { DEFAULTS } from '../base/options.js';
import { baseName, parentOf } from '../base/paths.js';
import { attempt, inFileOrder, type Place, type Problem, startOf } from '../base/problem.js';
import { applySplices } from '../base/splice.js';
import { inspectDocument, type Project, projectOf } from '../blocks/plugin.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { readDrawing } from '../layout/drawing/reader.js';
import { documentOf, isMdxPath } from '../markdown/document.js';
import { closerFor, hasCandidates } from '../markdown/markers.js';
import type { Repository } from '../repository/source.js';
import type { FileChoice } from '../update/files.js';
import type { FileChange } from '../update/plan.js';
import { type MarkdownFile, readMarkdown } from '../update/scan.js';
import { type Excerpt, findExcerpts } from './excerpts.js';
import { addFirstTree } from './first-tree.js';
import { openerFor, wrap } from './opener.js';
import { type PassedOver, type Rooted, rootFinder } from './root.js';

/** What `init` would do to the documents of a repository, as plain data. */
export interface Adoption {
  changes: FileChange[];
  adopted: { place: Place; opener: string }[];
  passedOver: { place: Place; reason: string }[];
  /** The blocks that an update would change right away, at their places in the new text. */
  stale: StaleBlock[];
  /** The file that got a new tree, because there was none anywhere. */
  firstTree?: string;
  problems: Problem[];
}

const OTHER_LANGUAGES = /^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv)\b/i;
const HISTORICAL = /^(?:change(?:log|s)|history|news|releases?)\b/i;

/** The first sentence of an error says what was found; the fix after it is for `update`. */
function withoutAdvice(message: string): string {
  return message.split('. ', 1).join();
}

class Adopter {
  readonly adoption: Adoption = {
    changes: [],
    adopted: [],
    passedOver: [],
    stale: [],
    problems: [],
  };
  blocks = 0;
  private readonly findRoot;

  constructor(private readonly project: Project) {
    const { repository, isGitignored } = project.settings;
    this.findRoot = rootFinder({
      source: repository.treeSource(DEFAULTS).source,
      isExcused: isGitignored,
    });
  }

  private examine({ body }: Excerpt, path: string): Rooted | PassedOver {
    if (!body)
      return {
        reason:
          'it is not in a code block of its own; put it in a fence and run `treekeeper init` again',
      };
    if (
      OTHER_LANGUAGES.test(body.fence?.info ?? '') &&
      !body.lines.some((line) => /[├└]─/.test(line))
    )
      return {};
    const result = this.findRoot(readDrawing(body.lines), parentOf(path));
    return 'layout' in result && HISTORICAL.test(baseName(path))
      ? { reason: 'a changelog shows the past' }
      : result;
  }

  /** The opener for an excerpt, once a trial shows that `update` accepts the pair. */
  private tryOn(excerpt: Excerpt, file: MarkdownFile): string | PassedOver {
    const result = this.examine(excerpt, file.path);
    if (!('layout' in result)) return result;
    const opener = openerFor(result, file.path, this.project);
    const lines = excerpt.body?.lines ?? [];
    const trial = [
      opener,
      '~'.repeat(20),
      ...lines,
      '~'.repeat(20),
      closerFor({ mdx: isMdxPath(file.path) }),
    ].join('\n');
    const [problem] = inspectDocument(documentOf(file.path, trial), this.project).problems.filter(
      ({ severity }) => severity === 'error',
    );
    return problem ? { reason: withoutAdvice(problem.message) } : opener;
  }

  adoptIn(file: MarkdownFile): void {
    const { path, text, bytes, encoding } = file;
    const { adoption, project } = this;
    const document = documentOf(path, text);
    const { excerpts, blocks } = findExcerpts(
      document,
      project.settings.repository.documents,
      adoption.problems,
    );
    this.blocks += blocks;
    const splices = excerpts.flatMap((excerpt) => {
      const place = document.placeAt(excerpt.start);
      const outcome = this.tryOn(excerpt, file);
      if (typeof outcome === 'string') adoption.adopted.push({ place, opener: outcome });
      else if (outcome.reason !== undefined)
        adoption.passedOver.push({ place, reason: outcome.reason });
      return typeof outcome === 'string' ? wrap(excerpt, outcome, file) : [];
    });
    if (splices.length === 0) return;
    const updated = applySplices(text, splices);
    const { stale, problems } = inspectDocument(documentOf(path, updated), project);
    adoption.changes.push({ path, before: bytes, after: encodeFile(updated, encoding) });
    append(adoption.stale, stale);
    append(adoption.problems, problems);
  }
}

/** Works out which drawings to put markers around. It writes nothing. */
export function planAdoption(repository: Repository, choice: FileChoice): Adoption {
  const project = projectOf(repository);
  const adopter = new Adopter(project);
  const { adoption } = adopter;
  const { problems } = adoption;
  const files = readMarkdown(repository, choice, () => true, problems);
  for (const file of files.filter(
    ({ text }) => hasCandidates(text) || /```|~~~|<pre|[├└┣]|^(?: {4}|\t)/im.test(text),
  )) {
    const refusals: Problem[] = [];
    attempt(refusals, startOf(file.path), () => {
      adopter.adoptIn(file);
    });
    if (refusals.length > 0 && hasCandidates(file.text)) adopter.blocks++;
    // A long changelog is no reason to leave the repository as it is.
    for (const { place = startOf(file.path), message } of refusals)
      problems.push({
        severity: 'warning',
        place,
        message: `Not searched for drawings: ${withoutAdvice(message)}.`,
      });
  }

  if (adopter.blocks === 0 && adoption.adopted.length === 0) {
    attempt(problems, undefined, () => {
      const named = choice.patterns.length > 0 ? files : [];
      const change = addFirstTree(project, named, problems);
      adoption.changes.push(change);
      adoption.firstTree = change.path;
    });
  }
  return { ...adoption, problems: inFileOrder([...problems, ...project.settings.problems]) };
}
