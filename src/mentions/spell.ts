import { leadsOut, relativePath } from '../base/paths.js';
import {
  decodeHref,
  escapeMarkdown,
  escaperFor,
  percentEncode,
  protectLineStart,
} from '../markdown/markup.js';
import type { Mention } from './find.js';
import type { Rename } from './rename.js';

/** What a mention stands in. `command` is code with more in it than the path, which no quotes set apart. */
export type Setting = 'link' | 'prose' | 'html' | 'span' | 'command';

/** The path that a mention should be, with its own way to start and end. */
export function newPathOf({ kind, path }: Mention, { base, entry }: Rename): string {
  const relative = relativePath(base, entry.path);
  const isFromRoot = kind === 'word' && leadsOut(relative) && !path.startsWith('../');
  const bare = (isFromRoot ? entry.path : relative) || '.';
  const lead = /^\.\.?(?:\/|$)/.test(bare) ? '' : (/^\.?\//.exec(path)?.[0] ?? '');
  return lead + bare + (path.endsWith('/') ? '/' : '');
}

/** What the text of a link should be once its target is `target`; nothing if it is still true. */
export function newLabelOf(
  label: Mention,
  link: Mention,
  target: string,
  { from, entry }: Rename,
): string | undefined {
  const bare = (path: string): string => path.replace(/^\.\/|\/$/g, '');
  const shown = bare(label.path);
  const end = label.path.endsWith('/') ? '/' : '';
  const names = shown.split('/').length;
  if (names > 1 && shown === from) return label.path.replace(shown, () => entry.path);
  if (names > 1 && shown === bare(link.path)) return label.path.replace(shown, () => bare(target));
  return `/${entry.path}`.endsWith(`/${shown}`)
    ? undefined
    : entry.path.split('/').slice(-names).join('/') + end;
}

/** An underscore inside a word starts no emphasis, so it is escaped only where the author did so. */
function inProse(name: string, written: string): string {
  const escaped = escapeMarkdown(name).replace(/^[-+>#=].*|^\d+[.)](?: .*|$)/, protectLineStart);
  return written.includes('\\_') ? escaped : escaped.replace(/(?<=[a-z\d])\\_(?=[a-z\d])/gi, '_');
}

/**
 * `path` as it must be written in place of `written`; nothing if that place cannot hold it.
 * A name that stays keeps its spelling.
 */
export function spelled(
  path: string,
  written: string,
  setting: Setting,
  isMdx: boolean,
): string | undefined {
  const isAscii = /%[89a-f]/i.test(written);
  const slash = setting !== 'link' && /^[^/]*\\[^/_][^/]*$/.test(written) ? '\\' : '/';
  const plain = (name: string): string =>
    setting === 'link' ? decodeHref(Buffer.from(name).toString('latin1')) : name;
  const spellings = new Map(written.split(slash).map((name) => [plain(name), name]));
  const fresh = path
    .split('/')
    .filter((name) => !spellings.has(name))
    .join('/');
  const escape = {
    link: (name: string) => percentEncode(name, isAscii ? /[^\w.@+-]/gu : /[^\w.@+\p{L}\p{M}-]/gu),
    prose: (name: string) => inProse(name, written),
    html: escaperFor('html', isMdx),
    span: String,
    command: String,
  }[setting];
  const text = path
    .split('/')
    .map((name) => spellings.get(name) ?? escape(name))
    .join(slash);
  if (setting !== 'link' && /[\p{Cc}\p{Cs}]|\s\s|^\s|\s$|-->/u.test(fresh)) return undefined;
  if (setting !== 'span' && setting !== 'command') return text;
  // Code has no escapes, and these may end it, its quotes or its cell.
  if (/[`|"']/.test(fresh)) return undefined;
  return setting === 'command' && /[\s&;<>$*?#!\\]/.test(fresh) ? `'${text}'` : text;
}
