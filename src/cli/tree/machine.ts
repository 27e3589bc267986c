import { spawnSync } from 'node:child_process';
import { userInfo } from 'node:os';
import { memoize } from '../../base/collections.js';
import type { Options } from '../../base/options.js';
import type { Machine } from '../../formats/writing/page.js';
import { unlessFailing } from '../../repository/disk.js';
import { findProgram } from '../../repository/programs.js';
import type { Comparison } from '../../select/selection.js';
import { DEFAULT_COLORS, paletteOf } from './palette.js';
import { strftime } from './strftime.js';

const HALF_A_YEAR = 6 * 31 * 24 * 60 * 60;

function localeFor(category: 'LC_CTYPE' | 'LC_COLLATE'): string {
  return [process.env.LC_ALL, process.env[category], process.env.LANG].find(Boolean) ?? 'C';
}

/** Compares names in the user's locale. Undefined in the C locales, which sort by bytes. */
export function localeCollation(): Comparison | undefined {
  const language = /^[a-z]{2,3}(?:_[A-Z]{2})?(?=[.@]|$)/.exec(localeFor('LC_COLLATE'))?.[0];
  if (language === undefined) return undefined;
  const collator = new Intl.Collator(language.replace('_', '-'), { ignorePunctuation: true });
  return (left, right) => collator.compare(left, right);
}

function accountName(database: 'passwd' | 'group', id: number): string {
  const getent = findProgram('getent');
  const record = getent && spawnSync(getent, [database, String(id)], { encoding: 'utf8' }).stdout;
  const own = database === 'passwd' ? unlessFailing(() => userInfo()) : undefined;
  return /^[^:]+/.exec(record ?? '')?.[0] ?? (own?.uid === id ? own.username : String(id));
}

/** Whether tree(1) would use colour, given the options and the environment variables. */
export function wantsColor({ color, noColor }: Options, isTerminal: boolean): boolean {
  const { NO_COLOR, CLICOLOR, CLICOLOR_FORCE, LS_COLORS, TREE_COLORS } = process.env;
  if (color || noColor || NO_COLOR) return color;
  return (
    CLICOLOR_FORCE !== undefined ||
    (isTerminal && (CLICOLOR !== undefined || Boolean(TREE_COLORS ?? LS_COLORS)))
  );
}

export function machineFor(options: Options): Machine {
  const { env } = process;
  const multibyte =
    /utf-?8/i.test(localeFor('LC_CTYPE')) ||
    (process.platform === 'win32' && localeFor('LC_CTYPE') === 'C');
  const now = Date.now() / 1000;
  const colors = env.TREE_COLORS ?? env.LS_COLORS ?? '';
  return {
    multibyte,
    charset: options.charset ?? env.TREE_CHARSET ?? (multibyte ? 'UTF-8' : undefined),
    userName: memoize((uid: number) => accountName('passwd', uid)),
    groupName: memoize((gid: number) => accountName('group', gid)),
    formatTime: memoize((seconds: number) => {
      const isRecent = seconds <= now && seconds + HALF_A_YEAR >= now;
      return strftime(
        options.timeFormat ?? (isRecent ? '%b %e %H:%M' : '%b %e  %Y'),
        new Date(seconds * 1000),
      );
    }),
    palette:
      options.color && env.TERM !== undefined ? paletteOf(colors || DEFAULT_COLORS) : undefined,
  };
}
