import { isatty } from 'node:tty';
import { nearMiss, quoted } from '../base/phrases.js';
import { codeOf, messageOf, problemOf, UserError } from '../base/problem.js';
import { VERSION } from '../base/version.js';
import { complain, complainOf, EXIT, say, STDIN } from './terminal.js';

type Command = (args: readonly string[]) => number | Promise<number>;

// Commands are imported on demand, so that `tree` and `print` do not spend time loading remark.
const COMMANDS = new Map<string, Command>([
  ['update', async (args) => (await import('./update.js')).runUpdate('update', args)],
  ['check', async (args) => (await import('./update.js')).runUpdate('check', args)],
  ['print', async (args) => (await import('./print.js')).runPrint(args)],
  ['init', async (args) => (await import('./init.js')).runInit(args)],
  ['tree', async (args) => (await import('./tree/command.js')).runTree(args)],
]);

/** Command names from other tools, each with the equivalent to suggest here. */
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

/**
 * Whether a lone `-h` asks for help. It does if it was typed at a terminal. In CI or an npm script,
 * it is the tag for human-readable sizes.
 */
function isShortHelp(name: string | undefined, args: readonly string[]): boolean {
  const { CI, npm_lifecycle_event: script = 'npx' } = process.env;
  const isTyped = isatty(STDIN) && !CI && script === 'npx';
  return name !== 'print' && args.length === 1 && args[0] === '-h' && isTyped;
}

/**
 * Handles a command line that runs no command: prints the help or the version, or reports an
 * unknown command.
 */
async function explain(name: string | undefined, flags: readonly string[]): Promise<number> {
  const { COMMAND_HELP, OVERVIEW, SHORT_HELP_NOTE } = await import('./help.js');
  if (name === undefined) {
    complain(OVERVIEW);
    return EXIT.error;
  }
  const isCommand = COMMANDS.has(name);
  if (['--help', '-h', 'help'].includes(name)) say(OVERVIEW);
  else if (name === '--version' || (isCommand && flags.includes('--version'))) say(VERSION);
  else if (!isCommand) throw unknownCommand(name);
  else {
    const help = COMMAND_HELP[name as keyof typeof COMMAND_HELP];
    say([...help, ...(flags.includes('--help') ? [] : [SHORT_HELP_NOTE])].join('\n\n'));
  }
  return EXIT.fine;
}

async function dispatch([name, ...args]: readonly string[]): Promise<number> {
  const [topic = ''] = args;
  if (name === 'help' && COMMANDS.has(topic)) return dispatch([topic, '--help']);
  const command = COMMANDS.get(name ?? '');
  const flags = args.slice(0, args.includes('--') ? args.indexOf('--') : undefined);
  const isQuestion =
    name !== 'tree' &&
    (flags.includes('--help') || flags.includes('--version') || isShortHelp(name, args));
  return command && !isQuestion ? command(args) : explain(name, flags);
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
