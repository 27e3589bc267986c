import { only } from '../base/collections.js';
import { abridged, counted, shellCommand } from '../base/phrases.js';
import { hasErrors } from '../base/problem.js';
import type { UncheckedLine } from '../base/report.js';
import { visibleName } from '../base/visible.js';
import type { Mode } from '../update/deliver.js';
import {
  countStale,
  describeChange,
  describePlace,
  describeRefusal,
  hasGuesses,
  missingEntries,
  tally,
} from '../update/describe.js';
import { diffOf } from '../update/diff.js';
import type { Edit } from '../update/plan.js';
import { failsCheck, isSuggestion, problemsOf, reportOf, type Result } from '../update/report.js';
import { complain, complainOf, say, sayDiff, STDOUT, writeAll } from './terminal.js';

const MOST_CHANGES_LISTED = 40;

function describeEdit({ blocks }: Edit, mode: Mode, showPath: (path: string) => string): string[] {
  const verb = { update: 'updated', 'dry-run': 'would update', check: 'stale' }[mode];
  return blocks.flatMap((block) => {
    const { place, curated, changes, dropped } = block;
    if (block.mention) return `${describePlace(place, showPath)}: ${verb}: ${tally(block)}`;
    const missing = curated && mode === 'check' ? missingEntries(block) : [];
    const others = missing.length > 0 ? changes.filter(({ line }) => line === undefined) : changes;
    return [
      `${describePlace(place, showPath)}: ${verb} (${tally(block)})`,
      ...abridged(others, MOST_CHANGES_LISTED, (change) => describeChange(change)).map(
        (line) => `  ${line}`,
      ),
      ...describeRefusal(block).map((line) => `  ${line}`),
      ...missing.map((entry) => `${describePlace(entry.place, showPath)}: ${entry.message}`),
      ...dropped.flatMap(({ path: entry, note }) => [
        `  ${mode === 'update' ? 'dropped' : 'would drop'} the note on ${visibleName(entry)}:`,
        ...note.split('\n').map((line) => `    ${visibleName(line)}`),
      ]),
    ];
  });
}

function sayUnchecked(
  lines: readonly UncheckedLine[],
  isVerbose: boolean,
  showPath: (path: string) => string,
): void {
  for (const { place, text, reason } of isVerbose ? lines : [])
    say(`${describePlace(place, showPath)}: not checked, because ${reason}: ${visibleName(text)}`);
  if (lines.length > 0 && !isVerbose)
    say(
      `${counted(lines.length, 'line was', 'lines were')} not checked; --verbose says which and why.`,
    );
}

/** Lists the mentions that fail a check, and those that are only suggestions. The others are warnings. */
function sayDeadMentions({ deadMentions = [] }: Result, showPath: (path: string) => string): void {
  const broken = deadMentions.filter(failsCheck);
  const suggestions = deadMentions.filter(isSuggestion);
  for (const { place, verdict, message } of [...broken, ...suggestions])
    say(`${describePlace(place, showPath)}: ${verdict}: ${visibleName(message)}`);
  if (suggestions.length > 0) {
    const count = counted(suggestions.length, 'suggestion fails', 'suggestions fail');
    const pages = new Set(suggestions.flatMap(({ newText, place }) => (newText ? place.file : [])));
    const page = only([...pages].map(showPath)) ?? 'FILE';
    const command = shellCommand(['treekeeper', 'update', '--mentions', visibleName(page)]);
    const how = pages.size > 0 ? ` To take the new names in a file, run: ${command}` : '';
    say(`${count} no check.${how}`);
  }
  if (broken.length > 0)
    say(
      `Broken: ${counted(broken.length, 'mention')}, with no proven new name. Correct ${broken.length > 1 ? 'them' : 'it'} by hand.`,
    );
}

export function sayOutcome(
  result: Result,
  mode: Mode,
  args: readonly string[],
  showPath: (path: string) => string = String,
): void {
  const {
    edits,
    blocks,
    pages,
    problems,
    leftStale,
    inherited,
    unchecked = [],
    deadMentions = [],
  } = result;
  complainOf(problemsOf(result), showPath);
  if (hasErrors(problems) && (mode !== 'check' || edits.length + deadMentions.length === 0)) {
    if (mode === 'update' && edits.length > 0) complain('Nothing was written.');
    return;
  }
  for (const edit of edits) {
    say(describeEdit(edit, mode, showPath).join('\n'));
    if (mode !== 'update') sayDiff(diffOf(edit));
  }
  const isFresh = edits.length === 0 && !leftStale && !inherited;
  if (isFresh && blocks > 0) say(`${counted(blocks, 'tree is', 'trees are')} up to date.`);
  if (isFresh && pages && deadMentions.length === 0)
    say(`Found no ${result.base ? 'newly ' : ''}broken mention in ${counted(pages, 'page')}.`);
  if (inherited)
    say(
      `Left out ${counted(inherited, 'fault')} that the base has too. Without --base, all are listed.`,
    );
  sayDeadMentions(result, showPath);
  sayUnchecked(unchecked, args.includes('--verbose'), showPath);
  if (edits.some((edit) => edit.blocks.some((block) => block.curated && hasGuesses(block))))
    say(
      'A guess is an edit that history could not confirm. If a note went to an unrelated file, rewrite it. To spare a line, add `--keep=PATTERN` to its marker.',
    );
  if (edits.some((edit) => edit.blocks.some((block) => block.mention && hasGuesses(block))))
    say(
      'Some of these paths are not certain. To spare one, add `"--keep=PATH"` to the `tags` in .treeignore. With --mentions=strict, they are only suggested.',
    );
  // With an error, the update would fail too.
  if (edits.length > 0 && mode === 'check' && !hasErrors(problems))
    say(
      `Stale: ${countStale(edits)}. To fix, run: ${shellCommand(['treekeeper', 'update', ...args])}`,
    );
}

export function sayJson(result: Result, mode: Mode): void {
  const json = JSON.stringify(reportOf(result, mode === 'update'), undefined, 2);
  // The escape keeps a name from reading as a command in a workflow's log.
  writeAll(STDOUT, `${json.replaceAll('##[', '##\\u005b')}\n`);
}
