import { isatty } from 'node:tty';
import { nearMiss, quoted } from '../base/phrases.js';
import { codeOf, messageOf, problemOf, UserError } from '../base/problem.js';
import { VERSION } from '../base/version.js';
import { COMMAND_HELP, OVERVIEW, SHORT_HELP_NOTE } from './help.js';
import { complain, complainOf, EXIT, say, STDIN } from './terminal.js';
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

/** What other tools call a command, and the way to that here. */
const OTHER_NAMES: readonly [names: RegExp, meant: string][] = [
  [/^(?:-v|version)$/i, '--version'],
  [/^-{0,2}(?:fix|write|generate|sync|run|update)$/, 'update'],
  [/^-{0,2}(?:lint|verify|status|diff|check)$/, 'check'],
  [/^(?:show|list|ls)$/, 'print'],
  [/^(?:setup|install|adopt)$/, 'init'],
];

function unknownCommand(name: string): UserError {
  const names = [...COMMANDS.keys()];
  const meant = OTHER_NAMES.find(([others]) => others.test(name))?.[1];
  const hint = meant ? ` Did you mean ${quoted(meant)}?` : nearMiss(name, names, 2);
  return new UserError(
    `Unknown command ${quoted(name)}, expected one of ${names.join(', ')}.${hint}`,
  );
}

function helpFor(name: string): string {
  return COMMAND_HELP[name as keyof typeof COMMAND_HELP].join('\n\n');
}

/** A person who types a lone `-h` wants help, not sizes in every tree. To a script, it is the tag. */
function isShortHelp(name: string, args: readonly string[]): boolean {
  const { CI, npm_lifecycle_event: script = 'npx' } = process.env;
  const isTyped = isatty(STDIN) && !CI && script === 'npx';
  return name !== 'print' && args.length === 1 && args[0] === '-h' && isTyped;
}

async function dispatch([name, ...args]: readonly string[]): Promise<number> {
  if (name === undefined) {
    complain(OVERVIEW);
    return EXIT.error;
  }
  const [topic = ''] = args;
  if (name === 'help' && COMMANDS.has(topic)) return dispatch([topic, '--help']);
  const command = COMMANDS.get(name);
  const flags = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
  if (command && name === 'tree') return command(args);
  if (['--help', '-h', 'help'].includes(name)) say(OVERVIEW);
  else if (name === '--version' || (command && flags.includes('--version'))) say(VERSION);
  else if (!command) throw unknownCommand(name);
  else if (flags.includes('--help')) say(helpFor(name));
  else if (isShortHelp(name, args)) say(`${helpFor(name)}\n\n${SHORT_HELP_NOTE}`);
  else return command(args);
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
