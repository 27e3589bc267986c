import { lineEnd } from '../base/lines.js';
import { stretchAt } from '../base/stretch.js';
import { frontMatterEnd } from '../markdown/front-matter.js';
import type { Link } from '../markdown/links.js';
import type { Code, PageIndex } from '../markdown/page-index.js';
import type { Mention } from './find.js';

/**
 * What a mention is written in, which decides how a new name is escaped. `verbatim` is text that
 * has no escapes, such as a code span. `command` is an unquoted argument of a shell command.
 */
export type Setting =
  Exclude<Link['syntax'], 'include'> | 'prose' | 'html' | 'verbatim' | 'command';

interface Position {
  setting: Setting;
  /** It is in a block of source code or settings, not of commands. */
  isSource: boolean;
  /** If only bullets and signs come before it on its line, what that line is. */
  leads?: 'the first line of code' | 'a nested line' | 'a line';
}

/** The languages of code blocks that hold shell commands. A block without a language counts too. */
const COMMANDS = /^(?:|\w*sh|shell.*|console|te?xt|plain.*|bat\w*|cmd|powershell|ps1?)$/i;
const LONGEST_LINE = 2000;

/** The line at `offset`, before it and from it on. A very long line is cut, so that its many mentions stay cheap. */
export function lineAround(text: string, offset: number): [string, string] {
  const before = text.slice(Math.max(0, offset - LONGEST_LINE), offset);
  const after = text.slice(offset, offset + LONGEST_LINE);
  const start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  return [before.slice(start), after.slice(0, lineEnd(after, 0))];
}

function settingOfWord(index: PageIndex, { start, end }: Mention, isSource: boolean): Setting {
  const { text } = index;
  const [before, after] = [text.charAt(start - 1), text.charAt(end)];
  // A line number, an anchor or a wildcard may follow within the same quotes.
  const isQuoted = /["'`]/.test(before) && (after === before || /[:#*]/.test(after));
  if (stretchAt(index.code, start)) return isQuoted || isSource ? 'verbatim' : 'command';
  if (start < frontMatterEnd(text) || before === '`') return 'verbatim';
  if (!stretchAt(index.html, start)) return 'prose';
  return isQuoted ? 'verbatim' : 'html';
}

function leadsOf(text: string, start: number, code: Code | undefined): Position['leads'] {
  const [before] = lineAround(text, start);
  if (/[\p{L}$]/u.test(before)) return undefined;
  if (!code?.isBlock) return /^[> ]?\s/.test(before) ? 'a nested line' : 'a line';
  const isFirst = !/\n.*\n/.test(
    text.slice(Math.max(code.start, start - 400), start).replaceAll('\r', ''),
  );
  return isFirst ? 'the first line of code' : 'a nested line';
}

export function positionOf(index: PageIndex, mention: Mention): Position {
  const { kind, syntax = 'markdown', start } = mention;
  if (kind !== 'word')
    return { setting: syntax === 'include' ? 'verbatim' : syntax, isSource: false };
  const code = stretchAt(index.code, start);
  const isSource = code?.isBlock === true && !COMMANDS.test(code.language ?? '');
  return {
    setting: settingOfWord(index, mention, isSource),
    isSource,
    leads: leadsOf(index.text, start, code),
  };
}
