import { append, groupBy } from '../base/collections.js';
import { encodeFile } from '../base/encoding.js';
import {
  attempt,
  hasErrors,
  inFileOrder,
  type Place,
  type Problem,
  ignoringUserError,
} from '../base/problem.js';
import { applySplices, type Splice } from '../base/splice.js';
import { inspectDocument } from '../blocks/plugin.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { documentOf } from '../markdown/document.js';
import { hasCandidates } from '../markdown/markers.js';
import type { FileChange } from '../update/plan.js';
import type { MarkdownFile } from '../update/scan.js';
import { addFirstTree } from './first-tree.js';
import type { Found, Marking } from './search.js';
import type { Survey } from './survey.js';

/** What the user chose, or what `init` assumes when it cannot ask. */
export interface Answers {
  adopt: ReadonlySet<Found>;
  /** The adopted layouts that are to gain the entries that they lack. */
  drawLacking: ReadonlySet<Found>;
  /** Whether to add a tree if no page shows a layout. */
  addFirstTree: boolean;
}

/** `placeAfter` is where a layout, or its opener, stands once the changes are written. */
type Placed = Found & { placeAfter: Place };

/** What `init` would do to the documents of a repository, as plain data. */
export interface Adoption {
  changes: FileChange[];
  adopted: (Placed & Marking)[];
  offered: (Placed & { reason: string })[];
  left: Survey['left'];
  /** The blocks that an update would change right away, at their places in the new text. */
  stale: StaleBlock[];
  /** How many blocks the documents have afterwards. */
  blocks: number;
  /** The file that got a new tree, because there was no layout anywhere. */
  firstTree?: string;
  problems: Problem[];
}

/** Where an offset of the old text is in the text that `splices` make of it. */
function offsetAfter(splices: readonly Splice[], offset: number): number {
  return splices
    .filter(({ start }) => start < offset)
    .reduce((sum, { start, end, text }) => sum + text.length - (end - start), offset);
}

/** Adds one file's markers to the adoption, and what `update` would then find in that file. */
function addFile(
  adoption: Adoption,
  { path, text, bytes, encoding }: MarkdownFile,
  layouts: readonly (Found & { marking?: Marking })[],
  { project }: Survey,
): void {
  const splices = layouts
    .flatMap(({ marking }) => (marking?.error === undefined ? (marking?.splices ?? []) : []))
    .sort((a, b) => a.start - b.start);
  const updated = applySplices(text, splices);
  if (layouts.length === 0 && !hasCandidates(updated)) return;
  const document = documentOf(path, updated);
  for (const { marking, ...found } of layouts) {
    const start = (marking?.splices ?? []).reduce(
      (at, one) => Math.min(at, one.start),
      found.offset,
    );
    const placeAfter = document.placeAt(offsetAfter(splices, start));
    const reason = marking?.error ?? found.reason ?? 'you left it unticked';
    if (marking && marking.error === undefined)
      adoption.adopted.push({ ...found, ...marking, placeAfter });
    else adoption.offered.push({ ...found, reason, placeAfter });
  }
  if (!hasCandidates(updated)) return;
  // A file that is too long to parse has had its warning already. Its marker still counts as a block.
  const findings = ignoringUserError(() => inspectDocument(document, project));
  adoption.blocks += findings?.blocks ?? 1;
  append(adoption.problems, findings?.problems ?? []);
  if (updated === text) return;
  adoption.changes.push({ path, before: bytes, after: encodeFile(updated, encoding) });
  append(adoption.stale, findings?.stale ?? []);
}

/** Works out the edits to the pages. It writes nothing. */
export function planAdoption(survey: Survey, answers: Answers): Adoption {
  const { project, files, found, left, isNarrowed } = survey;
  const problems = [...survey.problems];
  const adoption: Adoption = {
    changes: [],
    adopted: [],
    offered: [],
    left,
    stale: [],
    blocks: 0,
    problems,
  };
  const byFile = groupBy(
    found.map((one) => ({
      ...one,
      marking: answers.adopt.has(one) ? one.mark(answers.drawLacking.has(one)) : undefined,
    })),
    ({ place }) => place.file,
  );
  for (const file of files) addFile(adoption, file, byFile.get(file.path) ?? [], survey);

  const lacksLayout = adoption.blocks + found.length + left.length === 0 && !hasErrors(problems);
  const wantsTree = lacksLayout && answers.addFirstTree;
  const prose = wantsTree && !isNarrowed && survey.findProse();
  if (prose) {
    const message =
      'This section gives the layout in sentences, which cannot be checked, so no tree was added. To add one all the same, run `treekeeper init FILE`.';
    problems.push({ severity: 'warning', message, place: prose });
  } else if (wantsTree) {
    attempt(problems, undefined, () => {
      const change = addFirstTree(project, isNarrowed ? files : [], problems);
      if (change) Object.assign(adoption, { changes: [change], firstTree: change.path, blocks: 1 });
    });
  }
  return { ...adoption, problems: inFileOrder([...problems, ...project.settings.problems]) };
}
