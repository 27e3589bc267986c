import { nearMiss, quoted } from '../base/phrases.js';
import { codeOf, messageOf, problemOf, UserError } from '../base/problem.js';
import { VERSION } from '../base/version.js';
import { COMMAND_HELP, OVERVIEW } from './help.js';
import { complain, complainOf, EXIT, say } from './terminal.js';
import { runUpdate } from './update.js';

type Command = (args: readonly string[]) => number | Promise<number>;

// What needs remark is loaded only when it runs, so that `tree` and `print` never pay for it.
const COMMANDS = new Map<string, Command>([
  ['update', (args) => runUpdate('update', args)],
  ['check', (args) => runUpdate('check', args)],
  ['print', async (args) => (await import('./print.js')).runPrint(args)],
  ['init', async (args) => (await import('./init.js')).runInit(args)],
  ['tree', async (args) => (await import('./tree/command.js')).runTree(args)],
]);

async function dispatch([name, ...args]: readonly string[]): Promise<number> {
  if (name === undefined) {
    complain(OVERVIEW);
    return EXIT.error;
  }
  const command = COMMANDS.get(name);
  const flags = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
  if (command && name === 'tree') return command(args);
  if (['--help', '-h', 'help'].includes(name)) say(OVERVIEW);
  else if (name === '--version' || (command && flags.includes('--version'))) say(VERSION);
  else if (command && flags.includes('--help'))
    say(COMMAND_HELP[name as keyof typeof COMMAND_HELP].join('\n\n'));
  else if (command) return command(args);
  else {
    const names = [...COMMANDS.keys()];
    throw new UserError(
      `Unknown command ${quoted(name)}, expected one of ${names.join(', ')}.${nearMiss(name, names, 2)}`,
    );
  }
  return EXIT.fine;
}

/** Runs a command line, and gives the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof UserError) complainOf([problemOf(error)]);
    else if (codeOf(error) !== undefined)
      complainOf([{ severity: 'error', message: messageOf(error) }]);
    else
      complain(
        `treekeeper has a bug; please report it with this:\n${error instanceof Error ? (error.stack ?? '') : String(error)}`,
      );
    return EXIT.error;
  }
}
