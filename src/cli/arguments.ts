import { append } from '../base/collections.js';
import { parseTags, type Tag } from '../options/tags.js';
import type { Problem } from '../base/problem.js';
import { quoted } from '../base/phrases.js';

interface Arguments {
  /** The command's own flags, with their values. */
  flags: Map<string, string>;
  tags: Tag[];
  operands: string[];
  problems: Problem[];
}

/**
 * Parses a command line. `own` lists the command's own flags, as opposed to tags; one that ends in
 * `=` takes a value.
 */
export function parseArguments(args: readonly string[], own: readonly string[]): Arguments {
  const flags = new Map<string, string>();
  const problems: Problem[] = [];
  const words: string[] = [];
  for (let at = 0; at < args.length; at++) {
    const arg = args[at] ?? '';
    const name = arg.split('=', 1)[0] ?? '';
    if (arg === '--') {
      append(words, args.slice(at));
      break;
    } else if (own.includes(`${name}=`)) {
      const value = arg === name ? args[++at] : arg.slice(name.length + 1);
      if (value) flags.set(name, value);
      else
        problems.push({
          severity: 'error',
          message: `${quoted(name)} needs a value: write ${quoted(`${name}=NAME`)}.`,
        });
    } else if (own.includes(arg)) flags.set(arg, '');
    else words.push(arg);
  }
  const { tags, operands } = parseTags(
    words.map((text) => ({ text })),
    problems,
    own.map((flag) => flag.replace('=', '')),
  );
  return { flags, tags, operands: operands.map(({ text }) => text), problems };
}
