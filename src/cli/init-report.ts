import type { Adoption } from '../adopt/init.js';
import { completeTag } from '../adopt/opener.js';
import type { Backlog, Setup } from '../adopt/setup.js';
import type { CiSetup } from '../adopt/workflow.js';
import { abridged, counted, shellCommand } from '../base/phrases.js';
import type { Place, Problem } from '../base/problem.js';
import { visibleName } from '../base/visible.js';
import type { Completeness } from '../layout/growing/infer.js';
import { describePlace, missingEntries } from '../update/describe.js';
import { complain, complainOf, say } from './terminal.js';

/** What `init` did, or would do. `changes` include those of the set-up. */
export interface InitOutcome extends Adoption, Setup {
  /** Absent unless this run turns mentions on, in a clone with its whole history. */
  backlog?: Backlog;
  /** The flags that declined a part of the set-up. A suggested `init` command repeats them. */
  declined: string[];
  dryRun: boolean;
}

type ShowPath = (path: string) => string;

const SCREEN_LINES = 38;
const MOST_FOLDERS_NAMED = 3;
const MOST_LACKING_NAMED = 5;

/** Markers move the lines below them, so a place is given in the file as it is when the run ends. */
function placeOf(layout: { place: Place; placeAfter: Place }, dryRun = false): Place {
  return dryRun ? layout.place : layout.placeAfter;
}

export function sayJson(outcome: Partial<InitOutcome> & { problems: Problem[] }): void {
  const { adopted = [], offered = [], left = [], changes = [], dryRun, problems } = outcome;
  const entryOf = (layout: InitOutcome['adopted' | 'offered'][number]): object => {
    const { heading, folder, names, stale } = layout;
    return { place: placeOf(layout, dryRun), heading, folder, names, stale };
  };
  const result = {
    written: changes.length > 0 && !dryRun,
    adopted: adopted.map((layout) => ({
      ...entryOf(layout),
      opener: layout.opener,
      lacks: layout.lacking?.paths,
    })),
    offered: offered.map((layout) => ({ ...entryOf(layout), reason: layout.reason })),
    left,
    files: changes.map(({ path }) => path),
    mentions: outcome.backlog?.renamed,
    broken: outcome.backlog?.broken,
    forge: outcome.ci?.forge,
    job: outcome.ci?.job,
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

/** The lines of the report below an adopted layout. */
function remarksOn({ remarks, kept, complete, lacking }: InitOutcome['adopted'][number]): string[] {
  const lines = [...remarks];
  if (kept.length > 0)
    lines.push(
      `history does not show what became of ${kept.join(', ')}, so --keep spares ${kept.length === 1 ? 'that line' : 'those lines'}`,
    );
  if (complete) lines.push(describeCompleteness(complete));
  if (lacking) {
    const paths = abridged(lacking.paths, MOST_LACKING_NAMED, String).join(', ');
    const tag = completeTag(lacking.complete);
    const fix = complete ? `change its --complete to ${tag}` : `add ${tag} to its marker`;
    lines.push(`it lacks ${paths}; to have \`treekeeper update\` draw what it lacks, ${fix}`);
  }
  return lines;
}

function describeBacklog({ backlog, dryRun }: InitOutcome): string | undefined {
  const check = `\`treekeeper check${dryRun ? ' --mentions=strict' : ''}\``;
  if (!backlog) return `the whole history is not here, so broken paths were not counted`;
  const { renamed, broken } = backlog;
  const parts = [
    renamed > 0 && `\`treekeeper update\` will mend ${counted(renamed, 'renamed path')}`,
    broken > 0 && `${counted(broken, 'path is', 'paths are')} broken already`,
  ].filter(Boolean);
  return parts.length > 0
    ? `${parts.join(', and ')}; ${check} lists ${renamed + broken > 1 ? 'them' : 'it'}`
    : undefined;
}

/** What `init` added besides markers. */
function additions(outcome: InitOutcome, showPath: ShowPath): string[] {
  const { firstTree, mentions, ci, changes, dryRun } = outcome;
  const added = (path: string): string =>
    `${visibleName(showPath(path))}: ${dryRun ? 'would add' : 'added'}`;
  const isNew = changes.some(({ path, before }) => path === firstTree && !before);
  const backlog = mentions && describeBacklog(outcome);
  return [
    firstTree !== undefined && `${added(firstTree)} a tree`,
    isNew && '  the file is new and lists itself, so `git add` it before an update',
    mentions && `${added(mentions.path)} --mentions=strict, which checks links and paths too`,
    backlog !== undefined && `  ${backlog}`,
    ci?.workflow && `${added(ci.workflow.path)} the workflow`,
  ].filter((line) => typeof line === 'string');
}

/** What the user still has to do to get treekeeper running in CI. */
function ciSteps({ forge, job }: CiSetup): string[] {
  const replaceOwner = 'replace OWNER with the account that hosts treekeeper';
  if (job !== undefined)
    return [
      `Add this job to .gitlab-ci.yml, and ${replaceOwner}:`,
      // Not indented like the steps, so that it can be pasted as it is.
      `\n${job}\n`,
    ];
  if (forge === 'other')
    return [
      'In your CI, fetch the whole history, and run `treekeeper check --base TARGET_BRANCH` on each pull request.',
    ];
  return [
    `In the workflow, ${replaceOwner}.`,
    forge === 'github'
      ? 'On a protected branch, and for an edit that is a guess, the workflow opens a pull request. For that, turn on "Allow GitHub Actions to create and approve pull requests" under Settings > Actions > General.'
      : 'Set its `runs-on` to a label of your runner. It checks and comments, but does not commit.',
  ];
}

function nextSteps(outcome: InitOutcome, showPath: ShowPath): string[] {
  const { offered, stale, ci, changes, blocks, declined, dryRun } = outcome;
  const offer = offered[0] && placeOf(offered[0], dryRun);
  const command = offer && [
    'treekeeper',
    'init',
    `${visibleName(showPath(offer.file))}:${offer.line}`,
    ...declined,
  ];
  const isWritten = changes.length > 0 && !dryRun;
  const hasNewFiles = changes.some(({ before }) => !before);
  const steps = [
    command && `To adopt an offer, name its line: ${shellCommand(command)}`,
    isWritten &&
      stale.length > 0 &&
      'Run `treekeeper update` to mend what is stale; `--keep=PATTERN` in a marker protects a line.',
    ...(ci && (isWritten || !ci.workflow) ? ciSteps(ci) : []),
    isWritten && `Read \`git diff\`, ${hasNewFiles ? '`git add` the new files, ' : ''}and commit.`,
    changes.length > 0 && dryRun && 'To write this, run it again without --dry-run.',
  ].filter((step) => typeof step === 'string');
  // An offer that was not taken does not keep a repository from counting as set up. Any other step does.
  const isSetUp = blocks > 0 && steps.length === Number(offer !== undefined);
  const idle = isSetUp ? 'Nothing to do: this repository is set up.' : 'Nothing was written.';
  const indented = steps.map((step) => (step.startsWith('\n') ? step : `  ${step}`));
  return [
    ...(changes.length === 0 ? [idle] : []),
    ...(steps.length > 0 ? ['', 'Next:', ...indented.flatMap((step) => step.split('\n'))] : []),
  ];
}

/** The most lines that a section may keep so that all sections fit in `room`. A cut section needs one more, to say so. */
function linesPerSection(lengths: readonly number[], room: number): number {
  const total = (most: number): number =>
    lengths.reduce((sum, length) => sum + Math.min(length, most + 1), 0);
  let most = room;
  while (most > 1 && total(most) > room) most--;
  return most;
}

/** Prints what was found and done. Unless `verbose`, long sections are cut to fit one screen. */
export function sayReport(outcome: InitOutcome, showPath: ShowPath, verbose: boolean): void {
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
  const most = verbose ? Infinity : linesPerSection(lengths, SCREEN_LINES - ending.length);
  const shown = <T>(all: readonly T[]): readonly T[] =>
    all.length > most + 1 ? all.slice(0, most) : all;
  const rest = (all: readonly unknown[], noun: string): string[] =>
    shown(all) === all ? [] : [`… and ${all.length - most} more ${noun}; --verbose lists all`];

  complainOf(shown(problems), showPath);
  rest(problems, 'warnings').forEach(complain);
  // When room is short, drop the remarks first, so that more of the adopted layouts are listed.
  const isBrief = shown(detailed) !== detailed;
  const sections: typeof others = [[isBrief ? heads : detailed, 'adopted'], ...others];
  for (const [lines, noun] of sections) [...shown(lines), ...rest(lines, noun)].forEach(say);
  ending.forEach(say);
}
