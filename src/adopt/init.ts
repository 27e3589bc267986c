import { append } from '../base/collections.js';
import { encodeFile } from '../base/encoding.js';
import { isVendored } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import {
  attempt,
  hasErrors,
  inFileOrder,
  type Place,
  type Problem,
  startOf,
} from '../base/problem.js';
import { applySplices, type Splice } from '../base/splice.js';
import { isOtherTools } from '../blocks/not-ours.js';
import { blocksIn, inspectDocument, type Project, projectOf } from '../blocks/plugin.js';
import type { StaleBlock } from '../blocks/update-block.js';
import { type Document, documentOf } from '../markdown/document.js';
import type { Block } from '../markdown/find-blocks.js';
import { closerFor, hasCandidates } from '../markdown/markers.js';
import { parseSparingly } from '../markdown/parse.js';
import type { Repository } from '../repository/source.js';
import type { FileChoice } from '../update/files.js';
import type { FileChange } from '../update/plan.js';
import { type MarkdownFile, readMarkdown } from '../update/scan.js';
import { examiner, withoutAdvice } from './examine.js';
import { type Excerpt, findExcerpts } from './excerpts.js';
import { addFirstTree, isOtherMarkup } from './first-tree.js';
import { markerText, type Opener, wrap } from './opener.js';
import { mentionsOf, type Region, regionAround } from './other-tools.js';

/** What `init` would do to the documents of a repository, as plain data. */
export interface Adoption {
  changes: FileChange[];
  adopted: (Opener & { place: Place; remarks: string[] })[];
  passedOver: { place: Place; reason: string }[];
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

/** A lone opener in the words of tree(1), which may have been typed to remember the command. */
function isReminder({ opener, closer }: Block): boolean {
  return (
    !closer &&
    opener.profile === undefined &&
    !/--(?:curated|complete|format|level|root|keep|collapse|describe)/.test(opener.words)
  );
}

class Adopter {
  readonly adoption: Adoption = {
    changes: [],
    adopted: [],
    passedOver: [],
    stale: [],
    blocks: 0,
    problems: [],
  };
  /** Some document describes the layout, whether or not it was adopted. */
  isDocumented = false;
  private readonly examine;

  constructor(private readonly project: Project) {
    this.examine = examiner(project);
  }

  private remarksOn({ kind }: Excerpt, region: Region | undefined): string[] {
    const mentions = region ? mentionsOf(region, this.project.settings.repository) : [];
    return [
      ...(kind === 'unfenced'
        ? ['put it in a fence']
        : kind === 'unclosed'
          ? ['closed its fence']
          : []),
      ...(region ? [`replaced the markers of another tool, ${quoted(region.opener.words)}`] : []),
      ...mentions.map((path) => `${path} still mentions that tool; remove it there`),
    ];
  }

  private splicesFor(
    file: MarkdownFile,
    document: Document,
    lines: readonly number[] | undefined,
  ): Splice[] {
    const {
      adoption,
      project: { settings },
    } = this;
    const { text, placeAt } = document;
    const root = parseSparingly(document, 'whole');
    const marked = blocksIn(root, document, settings.repository, []);
    const blocks = marked.filter((block) => !isOtherTools(block, document, settings));
    const reminders = new Set(blocks.filter(isReminder));
    const isManaged = ({ start, end }: Excerpt): boolean =>
      blocks.some((block) => {
        const { opener, closer } = block;
        if (opener.offset >= end) return false;
        return (
          opener.offset >= start ||
          (closer
            ? start < closer.offset
            : !reminders.has(block) && !/[^\s>]/.test(text.slice(opener.lineEnd, start)))
        );
      });
    const holds = ({ start, end }: Excerpt, line: number): boolean =>
      placeAt(start).line <= line && line <= placeAt(end).line;
    const all = findExcerpts(root, document).filter((excerpt) => !isManaged(excerpt));
    // The innermost excerpt at a line is the one that is meant.
    const named = lines?.flatMap((line) => {
      const message =
        'Found no code block, list or table at this line that is not in a block already. Name a line of the layout.';
      const excerpt = all.findLast((one) => holds(one, line));
      if (!excerpt)
        adoption.problems.push({
          severity: 'error',
          message,
          place: { ...startOf(file.path), line },
        });
      return excerpt ?? [];
    });

    const splices: Splice[] = [];
    let reached = 0;
    all.forEach((excerpt, at) => {
      if (excerpt.start < reached || (named && !named.includes(excerpt))) return;
      const place = placeAt(excerpt.start);
      const region = regionAround(text, excerpt);
      const {
        adopted,
        doubt,
        isOfHere = false,
      } = this.examine(excerpt, file.path, named ? 'user' : region && 'tool');
      this.isDocumented ||= isOfHere;
      if (doubt !== undefined && named)
        adoption.problems.push({
          severity: 'error',
          message: `This cannot be adopted: ${doubt}.`,
          place,
        });
      else if (doubt !== undefined) adoption.passedOver.push({ place, reason: doubt });
      if (!adopted) return;
      reached = excerpt.end;
      const remarks = this.remarksOn(excerpt, region);
      const from = Math.max(excerpt.section, all[at - 1]?.end ?? 0);
      for (const reminder of [...reminders].filter(
        ({ opener }) =>
          opener.offset >= from &&
          !/^#{1,6} /m.test(text.slice(excerpt.end, Math.max(excerpt.end, opener.offset))) &&
          opener.offset < (all[at + 1]?.start ?? Infinity),
      )) {
        const { offset } = reminder.opener;
        const word = offset + text.slice(offset).search(/tree/i);
        reminders.delete(reminder);
        splices.push({ start: word, end: word, text: '$ ' });
        remarks.push(
          `made the comment on line ${placeAt(offset).line} plain text; as a marker, it would draw a tree of its own`,
        );
      }
      adoption.adopted.push({ ...adopted, place, remarks });
      append(splices, wrap(excerpt, adopted.opener, file, region));
    });
    const empty = named
      ? []
      : this.emptyRegions(
          marked.filter((block) => !blocks.includes(block)),
          document,
        );
    return [...splices, ...empty].sort((a, b) => a.start - b.start);
  }

  /** Another tool's `tree:start` and `tree:end` with nothing between them ask for a generated tree. */
  private emptyRegions(markers: readonly Block[], { text, placeAt, isMdx }: Document): Splice[] {
    return markers.flatMap(({ opener: start }, at) => {
      const end = markers[at + 1]?.opener;
      if (
        !end ||
        !/^(?:end|stop)$/i.test(end.profile ?? '') ||
        /[^\s>]/.test(text.slice(start.lineEnd, end.offset))
      )
        return [];
      const opener = markerText(['--level=2'], isMdx);
      this.adoption.adopted.push({
        opener,
        kept: [],
        lacking: 0,
        place: placeAt(start.offset),
        remarks: ['replaced the markers of another tool'],
      });
      return [
        { start: start.offset, end: start.lineEnd, text: opener },
        { start: end.offset, end: end.lineEnd, text: closerFor(end) },
      ];
    });
  }

  adoptIn(file: MarkdownFile, lines: readonly number[] | undefined): void {
    const { path, text, bytes, encoding } = file;
    const { adoption, project } = this;
    const splices = this.splicesFor(file, documentOf(path, text), lines);
    const updated = applySplices(text, splices);
    if (!hasCandidates(updated)) return;
    const { stale, problems, blocks } = inspectDocument(documentOf(path, updated), project);
    adoption.blocks += blocks;
    append(adoption.problems, problems);
    if (splices.length === 0) return;
    adoption.changes.push({ path, before: bytes, after: encodeFile(updated, encoding) });
    append(adoption.stale, stale);
  }
}

/** Works out which layouts to put markers around. It writes nothing. */
export function planAdoption(
  repository: Repository,
  choice: FileChoice,
  named: NamedLines,
): Adoption {
  const project = projectOf(repository);
  const adopter = new Adopter(project);
  const { adoption } = adopter;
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
      adopter.adoptIn(file, named.get(file.path));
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

  if (adoption.blocks === 0 && !adopter.isDocumented && !hasErrors(problems)) {
    attempt(problems, undefined, () => {
      const change = addFirstTree(project, choice.patterns.length > 0 ? files : [], problems);
      if (change) Object.assign(adoption, { changes: [change], firstTree: change.path, blocks: 1 });
    });
  }
  return { ...adoption, problems: inFileOrder([...problems, ...project.settings.problems]) };
}
