import { unescapedUrl } from '../markdown/links.js';
import { escapeMarkdown, escaperFor, percentEncode, protectLineStart } from '../markdown/markup.js';
import type { Setting } from './position.js';

const URL_SETTINGS: readonly Setting[] = ['markdown', 'bracketed', 'attribute'];
/** Control characters, runs of spaces and `-->` cannot be shown as they are. */
const UNSHOWABLE = /[\p{Cc}\p{Cs}]|\s\s|^\s|\s$|-->/u;
/** These would end a code span, its quotes or its table cell. */
const ENDS_VERBATIM = /[`|"']/;
const SPECIAL_IN_SHELL = /[\s&;<>$*?#!\\(){}]/;

/** An underscore inside a word starts no emphasis, so it is escaped only if the author did so. */
function inProse(name: string, written: string): string {
  // In a heading, a `#` at the end would be taken for the heading's closing sign.
  const escaped = escapeMarkdown(name)
    .replace(/ (?=#+$)/, ' \\')
    .replace(/^[-+>#=].*|^\d+[.)](?: .*|$)/, protectLineStart);
  return written.includes('\\_') ? escaped : escaped.replace(/(?<=[a-z\d])\\_(?=[a-z\d])/gi, '_');
}

/** Letters outside ASCII are encoded only if the author encoded them. A space may stay between `<` and `>`. */
function inUrl(name: string, written: string, setting: Setting): string {
  const unsafe = /%[89a-f]/i.test(written) ? /[^\w.@+-]/gu : /[^\w.@+\p{L}\p{M}-]/gu;
  const encoded = percentEncode(name, unsafe);
  return setting === 'bracketed' && !written.includes('%20')
    ? encoded.replaceAll('%20', ' ')
    : encoded;
}

/**
 * `path` as it must be written in place of `written`; nothing if it cannot be written there.
 * Each name that does not change keeps its spelling.
 */
export function spelled(
  path: string,
  written: string,
  setting: Setting,
  isMdx: boolean,
): string | undefined {
  const isUrl = URL_SETTINGS.includes(setting);
  const slash = !isUrl && /^[^/]*\\[^/_][^/]*$/.test(written) ? '\\' : '/';
  const spellings = new Map(
    written.split(slash).map((name) => [isUrl ? unescapedUrl(name) : name, name]),
  );
  const escaped = (name: string): string => {
    if (isUrl) return inUrl(name, written, setting);
    if (setting === 'prose') return inProse(name, written);
    return setting === 'html' ? escaperFor('html', isMdx)(name) : name;
  };
  const names = path.split('/');
  const text = names.map((name) => spellings.get(name) ?? escaped(name)).join(slash);
  if (isUrl) return text;
  const fresh = names.filter((name) => !spellings.has(name)).join('/');
  if (UNSHOWABLE.test(fresh)) return undefined;
  if (setting === 'prose' || setting === 'html') return text;
  if (ENDS_VERBATIM.test(fresh)) return undefined;
  return setting === 'command' && SPECIAL_IN_SHELL.test(fresh) ? `'${text}'` : text;
}
