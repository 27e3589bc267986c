import { firstIndexWhere } from '../base/collections.js';
import { lineEnd } from '../base/lines.js';
import { frontMatterEnd, spansOf } from '../markdown/contexts.js';
import type { Document } from '../markdown/document.js';
import { parseSparingly } from '../markdown/parse.js';
import type { Mention } from './find.js';
import type { Setting } from './spell.js';

// Where in its page a mention stands.

export interface Stretch {
  start: number;
  end: number;
}

/** The one of `stretches`, which are in order and apart, that holds `offset`. */
export function stretchAt<T extends Stretch>(
  stretches: readonly T[],
  offset: number,
): T | undefined {
  const found =
    stretches[firstIndexWhere(0, stretches.length, (at) => (stretches[at]?.end ?? 0) > offset)];
  return found && found.start <= offset ? found : undefined;
}

const FENCE =
  /^[-*+>\d. \t]{0,99}(?<fence>`{3,}(?=[^`\r\n]*$)|~{3,})[^]*?(?:^[> \t]*\k<fence>|$(?![^]))/;
const SPAN = /(?<!`)(?<ticks>`+)(?!`).{1,999}?(?<!`)\k<ticks>(?!`)/;
const COMMENT = /<!--[^]*?(?:-->|$(?![^]))|\{\/\*.{0,99}?\*\/\}/;
const UNRENDERED = new RegExp([FENCE, SPAN, COMMENT].map(({ source }) => source).join('|'), 'gm');
const SWITCH = /^(?:<!--|\{\/\*)\s*mentions[\s:-]+(on|off)\b/i;

/**
 * `spared` is front matter and what comments switch off; `quoted` is code and comments.
 * Most pages need no edit, so this must do without a parser, and it misses code that is only indented.
 */
export function passagesOf(text: string): { spared: Stretch[]; quoted: Stretch[] } {
  const spared = [{ start: 0, end: frontMatterEnd(text) }];
  const quoted = [...text.matchAll(UNRENDERED)].map(({ 0: found, index: start }) => {
    const state = SWITCH.exec(found)?.[1]?.toLowerCase();
    const open = spared.at(-1)?.end === Infinity ? spared.at(-1) : undefined;
    if (state === 'off' && !open) spared.push({ start, end: Infinity });
    if (state === 'on' && open) open.end = start;
    return { start, end: start + found.length };
  });
  return { spared, quoted };
}

/** The line at `offset`, before it and from it on. One that is very long is cut, so that its many mentions stay cheap. */
export function lineAround(text: string, offset: number): [string, string] {
  const [before, after] = [
    text.slice(Math.max(0, offset - 2000), offset),
    text.slice(offset, offset + 2000),
  ];
  const start = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  return [before.slice(start), after.slice(0, lineEnd(after, 0))];
}

const COMMANDS = /^(?:|\w*sh|shell.*|console|te?xt|plain.*|bat\w*|cmd|powershell|ps1?)$/i;

export interface Position {
  setting: Setting;
  /** It is shown as code, even if it has the form of a link. */
  isCode: boolean;
  /** It is in a block of source code or settings, not of commands. */
  isSource: boolean;
  /** If nothing but bullets and signs come before it on its line, what that line is. */
  leads?: 'the first line of code' | 'a nested line' | 'a line';
}

/** Parses a page, and makes a function that says where a mention stands in it. */
export function positionFinder(document: Document): (mention: Mention) => Position {
  const { text } = document;
  const spans = spansOf(parseSparingly(document, 'whole'), ({ type }) =>
    ['code', 'inlineCode', 'html'].includes(type),
  );
  return ({ kind, start, end }) => {
    const span = stretchAt(spans, start);
    const type = span?.node.type;
    const isCode = type === 'code' || type === 'inlineCode';
    const isSource = span?.node.type === 'code' && !COMMANDS.test(span.node.lang ?? '');
    const before = lineAround(text, start)[0];
    const isSetApart = /^(["'`])\1$/.test(
      text.charAt(start - 1) + text.charAt(end).replace(/[:#*]/, '`'),
    );
    const code =
      isCode && !isSetApart ? 'command' : isCode || before.endsWith('`') ? 'span' : undefined;
    const setting = kind === 'word' ? (code ?? (type === 'html' ? 'html' : 'prose')) : 'link';
    if (kind !== 'word' || /[\p{L}$]/u.test(before)) return { setting, isCode, isSource };
    if (type !== 'code')
      return {
        setting,
        isCode,
        isSource,
        leads: /^[> ]?\s/.test(before) ? 'a nested line' : 'a line',
      };
    const isFirst = !/\n.*\n/.test(
      text.slice(Math.max(span?.start ?? 0, start - 400), start).replaceAll('\r', ''),
    );
    return {
      setting,
      isCode,
      isSource,
      leads: isFirst ? 'the first line of code' : 'a nested line',
    };
  };
}
