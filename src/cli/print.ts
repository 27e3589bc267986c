import { quoted } from '../base/phrases.js';
import { hasErrors } from '../base/problem.js';
import { printTrees } from '../update/print.js';
import { parseArguments } from './arguments.js';
import { deletedWarnings } from './deleted.js';
import { complainOf, EXIT, STDOUT, writeAll } from './terminal.js';
import { machineFor } from './tree/machine.js';
import { untrackedWarnings } from './untracked.js';

export function runPrint(args: readonly string[]): number {
  const { flags, tags, operands, problems } = parseArguments(args, ['--profile=']);
  const [directory = '.', extra] = operands;
  if (extra !== undefined) {
    problems.push({
      severity: 'error',
      message: `Found a second folder, ${quoted(extra)}; \`print\` takes one. For several, use \`treekeeper tree\`.`,
    });
  }
  complainOf(problems);
  if (problems.length > 0) return EXIT.error;

  const name = flags.get('--profile');
  const printed = printTrees({
    cwd: process.cwd(),
    directory,
    profiles: name === undefined ? 'all' : { name },
    tags,
    machineFor,
  });
  const { trees, workingCopy } = printed;
  complainOf(printed.problems);
  if (hasErrors(printed.problems)) return EXIT.error;
  const headed = trees.map(({ profile = 'general', text }) =>
    name === undefined ? `[${profile}]\n${text}` : text,
  );
  writeAll(STDOUT, headed.join('\n'));
  complainOf(untrackedWarnings(printed, [], workingCopy.untracked()));
  complainOf(deletedWarnings(printed.selections, workingCopy));
  return EXIT.fine;
}
