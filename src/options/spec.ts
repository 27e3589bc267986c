import { DEFAULTS, type Options, TREE_DEFAULTS } from '../base/options.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import { percentEncode } from '../markdown/markup.js';

/**
 * Where an option works:
 * - `all`: everywhere.
 * - `docs`: in blocks and `treekeeper print`.
 * - `disk`: in `treekeeper tree` and `print --source=disk`, since its output differs between
 *   machines.
 * - `tree`: only in `treekeeper tree`.
 */
export type Scope = 'all' | 'docs' | 'disk' | 'tree';

export interface Effect {
  /** The name of the value in help, if the option takes one. */
  value?: string;
  /**
   * The value is optional. It must then be attached with `=`, and the next word is never taken for
   * it.
   */
  optional?: boolean;
  on: (value: string, options: Options) => Partial<Options>;
  /** What `--no-NAME` does. */
  off?: (options: Options) => Partial<Options>;
}

export interface OptionSpec extends Effect {
  /** Every spelling, such as `-L` and `--level`. */
  flags: string[];
  scope: Scope;
  help: string;
}

type KeysOf<T> = { [K in keyof Options]: Options[K] extends T ? K : never }[keyof Options];

function defaultsOf({ dialect }: Options): Options {
  return dialect === 'tree' ? TREE_DEFAULTS : DEFAULTS;
}

function reset(key: keyof Options): Effect['off'] {
  return (options) => ({ [key]: defaultsOf(options)[key] });
}

export function toggle(key: KeysOf<boolean>, value = true): Effect {
  return { on: () => ({ [key]: value }), off: () => ({ [key]: !value }) };
}

/**
 * A flag that sets `key` to one value, as `-J` sets the format. Its `--no-` form resets the setting
 * only if it still has that value.
 */
export function pick<K extends keyof Options>(
  key: K,
  value: Options[K],
  otherwise?: Options[K],
): Effect {
  return {
    on: () => ({ [key]: value }),
    off: (options) =>
      options[key] === value ? { [key]: otherwise ?? defaultsOf(options)[key] } : {},
  };
}

export function text(key: KeysOf<string | undefined>, value: string): Effect {
  return { value, on: (given) => ({ [key]: given }), off: reset(key) };
}

/**
 * An option whose value is the URL of a folder. It is percent-encoded for use in Markdown and HTML
 * links.
 */
export function address(key: KeysOf<string | undefined>): Effect {
  return {
    value: 'URL',
    on(given) {
      if (/^(?:https?:\/\/[^/?#]|\/)[^?#]*$/.test(given))
        return { [key]: percentEncode(given, /[^\w./:@%~+-]/gu).replace(/\/?$/, '/') };
      throw new UserError(
        `found ${quoted(given)}, expected a URL without \`?\` or \`#\`, such as \`https://github.com/OWNER/REPO/blob/main\``,
      );
    },
    off: reset(key),
  };
}

export function list(key: KeysOf<readonly string[]>, value: string): Effect {
  return { value, on: (given, options) => ({ [key]: [...options[key], given] }), off: reset(key) };
}

export function count(key: KeysOf<number>, least: number): Effect {
  return {
    value: 'N',
    on(given) {
      if (/^\d+$/.test(given) && Number(given) >= least) return { [key]: Number(given) };
      throw new UserError(`found ${quoted(given)}, expected a whole number from ${least} up`);
    },
    off: reset(key),
  };
}

export function choice<K extends KeysOf<string>>(key: K, values: readonly Options[K][]): Effect {
  return {
    value: key.toUpperCase(),
    on(given) {
      if (values.some((value) => value === given)) return { [key]: given };
      throw new UserError(`found ${quoted(given)}, expected one of ${values.join(', ')}`);
    },
    off: reset(key),
  };
}
