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
import { reportOf, type Result } from '../update/report.js';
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

export function sayOutcome(
  { edits, blocks, pages, problems, leftStale, unchecked = [] }: Result,
  mode: Mode,
  args: readonly string[],
  showPath: (path: string) => string = String,
): void {
  complainOf(problems, showPath);
  if (hasErrors(problems) && (mode !== 'check' || edits.length === 0)) {
    if (mode === 'update' && edits.length > 0) complain('Nothing was written.');
    return;
  }
  for (const edit of edits) {
    say(describeEdit(edit, mode, showPath).join('\n'));
    if (mode !== 'update') sayDiff(diffOf(edit));
  }
  if (edits.length === 0 && blocks > 0 && !leftStale)
    say(`${counted(blocks, 'tree is', 'trees are')} up to date.`);
  if (edits.length === 0 && pages && !leftStale)
    say(`Found no renamed path in ${counted(pages, 'page')}.`);
  sayUnchecked(unchecked, args.includes('--verbose'), showPath);
  if (edits.some((edit) => edit.blocks.some((block) => block.curated && hasGuesses(block))))
    say(
      'A guess is an edit that history could not confirm. If a note went to an unrelated file, rewrite it. To spare a line, add `--keep=PATTERN` to its marker.',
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
