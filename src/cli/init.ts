import { type Adoption, planAdoption } from '../adopt/init.js';
import { workflowToAdd } from '../adopt/workflow.js';
import { quoted } from '../base/phrases.js';
import { hasErrors } from '../base/problem.js';
import { visibleName } from '../base/visible.js';
import type { Git } from '../repository/git.js';
import { describePlace, missingEntries } from '../update/describe.js';
import { diffOf } from '../update/diff.js';
import { openInvocation } from '../update/invocation.js';
import { writeFiles } from '../update/write.js';
import { parseArguments } from './arguments.js';
import { complain, complainOf, EXIT, say, sayDiff } from './terminal.js';
import { untrackedWarnings } from './untracked.js';

function defaultBranch(git: Git | undefined): string {
  const nameOf = (ref: string): string | undefined =>
    git?.tryRun(['symbolic-ref', '--short', ref])?.toString().trim();
  const usual = (): string | undefined =>
    ['main', 'master'].find((name) => git?.tryRun(['rev-parse', '--verify', `refs/heads/${name}`]));
  return (
    nameOf('refs/remotes/origin/HEAD')?.replace(/^origin\//, '') ??
    usual() ??
    nameOf('HEAD') ??
    'main'
  );
}

function describeAdoption(
  { adopted, passedOver, stale, firstTree }: Adoption,
  dryRun: boolean,
  showPath: (path: string) => string,
): string[] {
  const missing = stale
    .flatMap(missingEntries)
    .map(({ place, message }) => `  ${describePlace(place, showPath)}: ${message}`);
  return [
    ...adopted.map(
      ({ place, opener }) =>
        `${describePlace(place, showPath)}: ${dryRun ? 'would adopt' : 'adopted'} as ${visibleName(opener)}`,
    ),
    ...passedOver.map(
      ({ place, reason }) =>
        `${describePlace(place, showPath)}: passed over a drawing: ${visibleName(reason)}`,
    ),
    ...(firstTree === undefined
      ? []
      : [
          `${visibleName(showPath(firstTree))}: ${dryRun ? 'would add' : 'added'} a two-level tree`,
        ]),
    ...(missing.length > 0
      ? [
          'Already stale; `treekeeper update` fixes these, and `--keep=PATTERN` in the marker spares one:',
          ...missing,
        ]
      : []),
  ];
}

export function runInit(args: readonly string[]): number {
  const { flags, tags, operands, problems } = parseArguments(args, ['--dry-run']);
  for (const { flag } of tags)
    problems.push({
      severity: 'error',
      message: `\`init\` takes no tags, found ${quoted(flag)}. Add it to the marker afterwards.`,
    });
  complainOf(problems);
  if (problems.length > 0) return EXIT.error;

  const dryRun = flags.has('--dry-run');
  const { workingCopy, choice, showPath } = openInvocation(process.cwd(), operands);
  const adoption = planAdoption(workingCopy, choice);
  complainOf(adoption.problems, showPath);
  if (hasErrors(adoption.problems)) {
    complain('Nothing was written.');
    return EXIT.error;
  }
  const workflow = workflowToAdd(workingCopy.documents, defaultBranch(workingCopy.git));
  const changes = workflow ? [...adoption.changes, workflow] : adoption.changes;
  if (!dryRun) writeFiles(workingCopy.root, changes);

  for (const line of describeAdoption(adoption, dryRun, showPath)) say(line);
  if (adoption.stale.length > 0)
    complainOf(
      untrackedWarnings(
        { selections: [], settingsFiles: [] },
        adoption.stale,
        workingCopy.untracked(),
      ),
    );
  if (workflow)
    say(
      `${showPath(workflow.path)}: ${dryRun ? 'would add' : 'added'} the workflow; replace OWNER in it with the account that hosts treekeeper`,
    );
  if (dryRun) for (const change of changes) sayDiff(diffOf(change));

  if (changes.length === 0) say('Nothing to do: this repository is set up.');
  return EXIT.fine;
}
