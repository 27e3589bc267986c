import { posix } from 'node:path';
import { append } from '../base/collections.js';
import { encodeFile } from '../base/encoding.js';
import { isVendored } from '../base/paths.js';
import {
  attempt,
  hasErrors,
  inFileOrder,
  type Place,
  type Problem,
  startOf,
} from '../base/problem.js';
import { applySplices } from '../base/splice.js';
import { inspectDocument, type Project, projectOf } from '../blocks/plugin.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { documentOf } from '../markdown/document.js';
import { hasCandidates } from '../markdown/markers.js';
import type { Repository } from '../repository/source.js';
import type { FileChoice } from '../update/files.js';
import type { FileChange } from '../update/plan.js';
import { type MarkdownFile, readMarkdown } from '../update/scan.js';
import { examiner, withoutAdvice } from './examine.js';
import { addFirstTree, isOtherMarkup } from './first-tree.js';
import { markDocument, type Marking } from './marking.js';

/** What `init` would do to the documents of a repository, as plain data. */
export interface Adoption {
  changes: FileChange[];
  adopted: Marking['adopted'];
  passedOver: Marking['passedOver'];
  /** The blocks that an update would change right away, at their places in the new text. */
  stale: StaleBlock[];
  /** How many blocks the documents have afterwards. */
  blocks: number;
  /** The file that got a new tree, because there was no layout anywhere. */
  firstTree?: string;
  problems: Problem[];
}

/** The lines that the user named, by file. A file that is not in it is searched. */
export type NamedLines = ReadonlyMap<string, readonly number[]>;

/** Adds one file to the adoption, with what an update would then make of it. */
function record(adoption: Adoption, file: MarkdownFile, marking: Marking, project: Project): void {
  const { path, text, bytes, encoding } = file;
  const updated = applySplices(text, marking.splices);
  append(adoption.adopted, marking.adopted);
  append(adoption.passedOver, marking.passedOver);
  append(adoption.problems, marking.problems);
  if (!hasCandidates(updated)) return;
  const { stale, problems, blocks } = inspectDocument(documentOf(path, updated), project);
  adoption.blocks += blocks;
  append(adoption.problems, problems);
  if (updated === text) return;
  adoption.changes.push({ path, before: bytes, after: encodeFile(updated, encoding) });
  append(adoption.stale, stale);
}

/** Works out which layouts to put markers around. It writes nothing. */
export function planAdoption(
  repository: Repository,
  choice: FileChoice,
  named: NamedLines,
): Adoption {
  const project = projectOf(repository);
  const examine = examiner(project, (path) =>
    choice.patterns.some((pattern) => posix.resolve('/', choice.from, pattern) === `/${path}`),
  );
  const adoption: Adoption = {
    changes: [],
    adopted: [],
    passedOver: [],
    stale: [],
    blocks: 0,
    problems: [],
  };
  const documented = new Set<string>();
  let prose: Place | undefined;
  const { problems } = adoption;
  const isAsked = (path: string): boolean =>
    choice.patterns.some((pattern) => isVendored(`${choice.from}/${pattern}/`)) ||
    !isVendored(path);
  const files = readMarkdown(repository, choice, () => true, problems).filter(({ path }) =>
    isAsked(path),
  );
  for (const { path } of files.filter((file) => isOtherMarkup(file.path)))
    problems.push({
      severity: 'error',
      message: 'This file is not Markdown, so it cannot hold markers. Name a Markdown file.',
      place: startOf(path),
    });
  for (const file of hasErrors(problems) ? [] : files) {
    const refusals: Problem[] = [];
    attempt(refusals, startOf(file.path), () => {
      const marking = markDocument(
        documentOf(file.path, file.text),
        named.get(file.path),
        project.settings,
        examine,
      );
      if (marking.isOfHere) documented.add(file.path);
      prose ??= marking.prose;
      record(adoption, file, marking, project);
    });
    if (refusals.length > 0 && hasCandidates(file.text)) adoption.blocks++;
    // A long changelog is no reason to leave the repository as it is.
    for (const { place = startOf(file.path), message } of refusals)
      problems.push({
        severity: 'warning',
        place,
        message: `Not searched for drawings: ${withoutAdvice(message)}.`,
      });
  }

  const lacksLayout = adoption.blocks === 0 && documented.size === 0 && !hasErrors(problems);
  if (lacksLayout && prose && choice.patterns.length === 0) {
    const message =
      'This section gives the layout in sentences, which cannot be checked, so no tree was added. To add one all the same, run `treekeeper init FILE`.';
    problems.push({ severity: 'warning', message, place: prose });
  } else if (lacksLayout) {
    attempt(problems, undefined, () => {
      const change = addFirstTree(project, choice.patterns.length > 0 ? files : [], problems);
      if (change) Object.assign(adoption, { changes: [change], firstTree: change.path, blocks: 1 });
    });
  }
  return { ...adoption, problems: inFileOrder([...problems, ...project.settings.problems]) };
}
