import type { Adoption } from '../adopt/init.js';
import { WORKFLOW_ADVICE } from '../adopt/workflow.js';
import { counted, shellCommand } from '../base/phrases.js';
import type { Place, Problem } from '../base/problem.js';
import { visibleName } from '../base/visible.js';
import type { Completeness } from '../layout/growing/infer.js';
import { describePlace, missingEntries } from '../update/describe.js';
import { complain, complainOf, say } from './terminal.js';

/** What `init` did, or would do. `changes` include the workflow. */
export interface Outcome extends Adoption {
  workflow?: string;
  /** How many paths the workflow's first run will mend, if that is known. */
  mentions?: number;
  dryRun: boolean;
}

type ShowPath = (path: string) => string;

const SCREEN_LINES = 38;
const MOST_FOLDERS_NAMED = 3;

/** Markers move the lines below them, so a place is given in the file as it is when the run ends. */
function placeOf(layout: { place: Place; placeAfter: Place }, dryRun = false): Place {
  return dryRun ? layout.place : layout.placeAfter;
}

export function sayJson(outcome: Partial<Outcome> & { problems: Problem[] }): void {
  const { adopted = [], offered = [], left = [], changes = [], dryRun, problems } = outcome;
  const entryOf = (layout: Outcome['adopted' | 'offered'][number]): object => {
    const { heading, folder, names, stale } = layout;
    return { place: placeOf(layout, dryRun), heading, folder, names, stale };
  };
  const result = {
    written: changes.length > 0 && !dryRun,
    adopted: adopted.map((layout) => ({ ...entryOf(layout), opener: layout.opener })),
    offered: offered.map((layout) => ({ ...entryOf(layout), reason: layout.reason })),
    left,
    files: changes.map(({ path }) => path),
    mentions: outcome.mentions,
    problems,
  };
  say(JSON.stringify(result, undefined, 2));
}

function describeCompleteness({ whole, withSubfolders }: Completeness): string {
  const named = (folders: readonly string[]): string =>
    folders.length > MOST_FOLDERS_NAMED
      ? `${folders.length} folders`
      : folders.map((folder) => `${folder || '.'}/`).join(', ');
  const parts = [
    whole.length > 0 && `all of ${named(whole)}`,
    withSubfolders.length > 0 && `every subfolder of ${named(withSubfolders)}`,
  ];
  return `it shows ${parts.filter(Boolean).join(', and ')}, so --complete draws new ones`;
}

/** What there is to say of one adopted layout, a line each. */
function remarksOn({ remarks, kept, complete }: Outcome['adopted'][number]): string[] {
  const lines = [...remarks];
  if (kept.length > 0)
    lines.push(
      `history does not show what became of ${kept.join(', ')}, so --keep spares ${kept.length === 1 ? 'that line' : 'those lines'}`,
    );
  if (complete) lines.push(describeCompleteness(complete));
  return lines;
}

function describeFirstRun(paths: number | undefined): string {
  if (paths === undefined) return '; without the whole history, there is no telling how many';
  const preview = paths > 0 ? ', which `treekeeper check --mentions` shows' : '';
  return `; its first run will mend ${counted(paths, 'path')}${preview}`;
}

/** The files that `init` adds to, beside the adopted ones. */
function additions(
  { firstTree, workflow, mentions, changes, dryRun }: Outcome,
  showPath: ShowPath,
): string[] {
  const added = (path: string): string =>
    `${visibleName(showPath(path))}: ${dryRun ? 'would add' : 'added'}`;
  const isNew = changes.some(({ path, before }) => path === firstTree && !before);
  return [
    firstTree !== undefined && `${added(firstTree)} a tree`,
    isNew && '  the file is new and lists itself, so `git add` it before an update',
    workflow !== undefined && `${added(workflow)} the workflow`,
    workflow !== undefined &&
      `  it follows renames into links and sentences${describeFirstRun(mentions)}`,
  ].filter((line) => line !== false);
}

function nextSteps(outcome: Outcome, showPath: ShowPath): string[] {
  const { offered, stale, workflow, changes, blocks, dryRun } = outcome;
  const offer = offered[0] && placeOf(offered[0], dryRun);
  const command = offer && [
    'treekeeper',
    'init',
    `${visibleName(showPath(offer.file))}:${offer.line}`,
  ];
  const isWritten = changes.length > 0 && !dryRun;
  const steps = [
    command && `To adopt an offer, name its line: ${shellCommand(command)}`,
    isWritten &&
      stale.length > 0 &&
      'Run `treekeeper update` to mend what is stale; `--keep=PATTERN` in a marker spares a line.',
    isWritten &&
      workflow &&
      'In the workflow, replace OWNER with the account that hosts treekeeper.',
    isWritten && workflow && WORKFLOW_ADVICE,
    isWritten && 'Read `git diff`, and commit.',
    changes.length > 0 && dryRun && 'To write this, run it again without --dry-run.',
  ].filter((step) => typeof step === 'string');
  const idle = blocks > 0 ? 'Nothing to do: this repository is set up.' : 'Nothing was written.';
  return [
    ...(changes.length === 0 ? [idle] : []),
    ...(steps.length > 0 ? ['', 'Next:', ...steps.map((step) => `  ${step}`)] : []),
  ];
}

/** How many lines each section may have, so that all fit in `room`. One that is cut takes a line to say so. */
function shareOf(lengths: readonly number[], room: number): number {
  const total = (most: number): number =>
    lengths.reduce((sum, length) => sum + Math.min(length, most + 1), 0);
  let most = room;
  while (most > 1 && total(most) > room) most--;
  return most;
}

/** Says what was found and done, in one screen unless `verbose`. */
export function sayReport(outcome: Outcome, showPath: ShowPath, verbose: boolean): void {
  const { adopted, offered, left, stale, problems, dryRun } = outcome;
  const at = (place: Place, text: string): string =>
    `${describePlace(place, showPath)}: ${visibleName(text)}`;
  const heads = adopted.map((one) =>
    at(placeOf(one, dryRun), `${dryRun ? 'would adopt' : 'adopted'} as ${one.opener}`),
  );
  const detailed = adopted.flatMap((one, index) => [
    heads[index] ?? '',
    ...remarksOn(one).map((line) => `  ${visibleName(line)}`),
  ]);
  const others: [lines: string[], noun: string][] = [
    [offered.map((one) => at(placeOf(one, dryRun), `offered: ${one.reason}`)), 'offered'],
    [left.map(({ place, reason }) => at(place, `left: ${reason}`)), 'left'],
    [stale.flatMap(missingEntries).map(({ place, message }) => at(place, message)), 'stale'],
  ];
  const ending = [...additions(outcome, showPath), ...nextSteps(outcome, showPath)];
  const lengths = [detailed, problems, ...others.map(([lines]) => lines)].map((one) => one.length);
  const most = verbose ? Infinity : shareOf(lengths, SCREEN_LINES - ending.length);
  const shown = <T>(all: readonly T[]): readonly T[] =>
    all.length > most + 1 ? all.slice(0, most) : all;
  const rest = (all: readonly unknown[], noun: string): string[] =>
    shown(all) === all ? [] : [`… and ${all.length - most} more ${noun}; --verbose lists all`];

  complainOf(shown(problems), showPath);
  rest(problems, 'warnings').forEach(complain);
  // A place matters more than the remarks on another.
  const isBrief = shown(detailed) !== detailed;
  const sections: typeof others = [[isBrief ? heads : detailed, 'adopted'], ...others];
  for (const [lines, noun] of sections) [...shown(lines), ...rest(lines, noun)].forEach(say);
  ending.forEach(say);
}
