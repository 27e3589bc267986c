import { existsSync } from 'node:fs';
import { type Adoption, type NamedLines, planAdoption } from '../adopt/init.js';
import { WORKFLOW_ADVICE, workflowToAdd } from '../adopt/workflow.js';
import { counted, quoted, shellCommand } from '../base/phrases.js';
import { hasErrors } from '../base/problem.js';
import { visibleName } from '../base/visible.js';
import type { Git } from '../repository/git.js';
import { findEntry } from '../repository/lookup.js';
import { describePlace, missingEntries } from '../update/describe.js';
import { diffOf } from '../update/diff.js';
import { chooseFiles } from '../update/files.js';
import { type Invocation, openInvocation } from '../update/invocation.js';
import { writeFiles } from '../update/write.js';
import { parseArguments } from './arguments.js';
import { complain, complainOf, EXIT, say, sayDiff } from './terminal.js';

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
  { adopted, passedOver, stale, firstTree, changes }: Adoption,
  dryRun: boolean,
  showPath: (path: string) => string,
): string[] {
  const missing = stale
    .flatMap(missingEntries)
    .map(({ place, message }) => `  ${describePlace(place, showPath)}: ${message}`);
  const [first] = passedOver;
  const isCreated = changes.some(({ before }) => before === undefined);
  return [
    ...adopted.flatMap(({ place, opener, remarks, kept, lacking }) => [
      `${describePlace(place, showPath)}: ${dryRun ? 'would adopt' : 'adopted'} as ${visibleName(opener)}`,
      ...[
        ...remarks,
        ...(kept.length > 0
          ? [
              `history does not show what became of ${kept.join(', ')}, so --keep spares ${kept.length === 1 ? 'that line' : 'those lines'}`,
            ]
          : []),
        ...(lacking > 0
          ? [
              `its open folders lack ${counted(lacking, 'entry', 'entries')}; --complete in the marker adds ${lacking === 1 ? 'it' : 'them'}`,
            ]
          : []),
      ].map((line) => `  ${visibleName(line)}`),
    ]),
    ...passedOver.map(
      ({ place, reason }) =>
        `${describePlace(place, showPath)}: passed over a layout: ${visibleName(reason)}`,
    ),
    ...(first
      ? [
          `To adopt one all the same, name its line: ${shellCommand(['treekeeper', 'init', `${visibleName(showPath(first.place.file))}:${first.place.line}`])}`,
        ]
      : []),
    ...(firstTree === undefined
      ? []
      : [
          `${visibleName(showPath(firstTree))}: ${dryRun ? 'would add' : 'added'} a two-level tree`,
          ...(isCreated
            ? ['  the file is new and lists itself, so `git add` it before an update']
            : []),
        ]),
    ...(missing.length > 0
      ? [
          'Already stale; `treekeeper update` fixes these, and `--keep=PATTERN` in the marker spares one:',
          ...missing,
        ]
      : []),
  ];
}

/** The operands without their `:LINE`, and those lines by file. A file may have such a name itself. */
function splitLineNumbers(operands: readonly string[]): {
  invocation: Invocation;
  named: NamedLines;
} {
  const parts = operands.map((operand) =>
    existsSync(operand) ? null : /^(.+?):(\d+)(?::\d+)?:?$/.exec(operand),
  );
  const invocation = openInvocation(
    process.cwd(),
    operands.map((operand, at) => parts[at]?.[1] ?? operand),
  );
  const { workingCopy, choice } = invocation;
  const named = new Map<string, number[]>();
  parts.forEach((part, at) => {
    const files = part
      ? chooseFiles(workingCopy, { ...choice, patterns: choice.patterns.slice(at, at + 1) }, [])
      : [];
    for (const { path } of files) named.set(path, [...(named.get(path) ?? []), Number(part?.[2])]);
  });
  return { invocation, named };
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
  const { invocation, named } = splitLineNumbers(operands);
  const { workingCopy, choice, showPath } = invocation;
  const adoption = planAdoption(workingCopy, choice, named);
  complainOf(adoption.problems, showPath);
  if (hasErrors(adoption.problems)) {
    complain('Nothing was written.');
    return EXIT.error;
  }
  // With no block to check, the workflow would only fail.
  const workflow =
    adoption.blocks > 0
      ? workflowToAdd(workingCopy.documents, defaultBranch(workingCopy.git))
      : undefined;
  const changes = workflow ? [...adoption.changes, workflow] : adoption.changes;
  if (!dryRun) writeFiles(workingCopy.root, changes);

  for (const line of describeAdoption(adoption, dryRun, showPath)) say(line);
  const untracked = adoption.adopted
    .flatMap(({ kept }) => kept)
    .filter((path) => findEntry(workingCopy.untracked(), path));
  if (untracked.length > 0) {
    const message = `These are only untracked: ${untracked.map(quoted).join(', ')}. Run \`git add\` on them, and take their \`--keep\` out.`;
    complainOf([{ severity: 'warning', message }]);
  }
  if (workflow)
    say(
      `${showPath(workflow.path)}: ${dryRun ? 'would add' : 'added'} the workflow; replace OWNER in it with the account that hosts treekeeper\n  ${WORKFLOW_ADVICE}`,
    );
  if (dryRun) for (const change of changes) sayDiff(diffOf(change));

  if (changes.length === 0)
    say(adoption.blocks > 0 ? 'Nothing to do: this repository is set up.' : 'Nothing was written.');
  return EXIT.fine;
}
