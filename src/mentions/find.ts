import { append } from '../base/collections.js';
import { decodeHref, toPlain } from '../markdown/markup.js';
import type { Origin } from '../repository/origin.js';

/** A stretch of a page that may be a path. It leaves out any anchor, title or line number. */
export interface Mention {
  /** A `link` is the target of one, an `address` leads into this repository, and a `word` is any other. */
  kind: 'link' | 'address' | 'word';
  start: number;
  end: number;
  /** Without its escapes. */
  path: string;
  /** What follows the `#` of a link. */
  anchor?: string;
  /** The word in the text of a link that repeats its path or the end of it. */
  label?: Mention;
}

const TARGET = String.raw`<[^<>\r\n]{1,999}>|(?:[^\s()\\<]|\\.|\([^\s()]{0,99}\)){1,999}`;
const LINK = [
  String.raw`(?<lead>\]\(\s{0,99})(?<target>${TARGET})(?=\s{0,99}(?:\)|\s["'(]))`,
  String.raw`(?<colon>\]:(?<=^[-*+> \t]{0,99}\[[^\]^\r\n]{1,999}\]:)\s{0,99})(?<defined>${TARGET})(?=[ \t]{0,99}(?:$|\s["'(]))`,
  String.raw`(?<name>\s(?:href|src|srcset|poster) ?= ?)(?<value>"[^"<>]{1,999}"|'[^'<>]{1,999}'|[^\s"'<>{\x60]{1,999})`,
  String.raw`(?<address>\b[a-z]{2,9}://[^\s<>"'\x60|()[\]*]{1,2000})`,
].join('|');

/** `letter` is what a name is made of. A router's `[id]` and `(group)` count after a slash. */
function wordPattern(letter: string): string {
  const sign = String.raw`[${letter}.@+%$-]`;
  const group = String.raw`(?<=/)(?:\[[\w.[\]-]{1,99}\]|\([\w.-]{1,99}\))(?=[/.])`;
  return String.raw`(?<!${sign}|[/\\~}]|\w:)${sign}*?(?:/|[.\\]\w)(?:${sign}|/|\\[\w.]|${group})*`;
}

const ANY_MENTION = new RegExp(`${LINK}|${wordPattern(String.raw`\w\p{L}\p{M}`)}`, 'gimu');
/** Chinese and Japanese put no space around a path. */
const ASCII_WORD = new RegExp(wordPattern(String.raw`\w`), 'g');
const WITH_SPACES = /(?<=(["'`]))[\w.][^\r\n"'`]{0,200}(?=\1)/g;
/** After these commands, even a word with no slash or extension is a path. */
const ENTERED = /(?<=\b(?:cd|pushd) )[\w-]{1,200}(?=$|[\s`;&)])/gm;
const CONNECTOR = /(?:[─━]|[|`+\\]--)[^\w\r\n#]*$/;

/** The path in an address of a file or folder on the default branch, as an offset into it. */
function pathOffsetIn(address: string, origin: () => Origin | undefined): number | undefined {
  const [found = '', host = '', name = '', rest = ''] =
    /^https?:\/\/(?:www\.)?(raw\.githubusercontent\.com)\/([^/]+\/[^/]+)\/(.*)/i.exec(address) ??
    /^https?:\/\/(?:www\.)?([^/]+)\/([^/]+\/.+?)\/(?:-\/)?(?:blob|tree|blame|edit|(?:src|raw)\/branch|raw)\/(.*)/i.exec(
      address,
    ) ??
    [];
  const own = found ? origin() : undefined;
  const place =
    `${host.replace(/^raw.*content/, 'github').replace(/:\d+$/, '')}/${name}`.toLowerCase();
  if (own?.address.toLowerCase() !== place) return undefined;
  const named = rest.replace(/^refs\/heads\//, '');
  const branch = ['HEAD', own.branch].find((one) => one && named.startsWith(`${one}/`));
  return branch === undefined ? undefined : address.length - named.length + branch.length + 1;
}

function targetAt(start: number, target: string, origin: () => Origin | undefined): Mention[] {
  const isAddress = /^(?:[a-z][\w+.-]*:(?!\d+$)|\/\/)/i.test(target);
  const offset = isAddress ? pathOffsetIn(target, origin) : 0;
  const written = target.slice(offset).replace(/(?:\?|(?<!&)#).*|:\d[\d:-]*$/s, '');
  if (offset === undefined || written === '') return [];
  const path = decodeHref(Buffer.from(toPlain(written, 'markdown')).toString('latin1'));
  const at = start + offset;
  const anchor = /#(.+)/.exec(target.slice(offset + written.length))?.[1];
  const kind = isAddress ? 'address' : 'link';
  return [{ kind, start: at, end: at + written.length, path, anchor }];
}

/** The ways to read a word as a path, the longest first. */
function wordAt(text: string, start: number, found: string): Mention[] {
  // A drawing's names are read from the line above them.
  if (CONNECTOR.test(text.slice(Math.max(0, start - 8), start))) return [];
  const after = text.slice(start + found.length, start + found.length + 2);
  const isPattern =
    /^(?:\*[\w./]|[{<][\w{])/.test(after) || /[/_.-]\*$/.test(found + after.charAt(0));
  let word = isPattern ? found.slice(0, found.lastIndexOf('/') + 1) : found.replace(/\.+$/, '');
  const emphasis = text[start - 1] === '`' ? '' : (/^(__?).*\1$/.exec(word)?.[1] ?? '');
  word = word.slice(emphasis.length, word.length - emphasis.length);
  const at = start + emphasis.length;
  const path = word.replaceAll('\\_', '_').replaceAll('\\', '/');
  // One that starts with a slash is a route, or lies elsewhere on a machine.
  if (!/^[^/$].*(?:\/|\.[a-z]\w*$)|^\.\w/i.test(path)) return [];
  const mention: Mention = { kind: 'word', start: at, end: at + word.length, path };
  // With `@`, a page for a coding agent takes in another.
  if (/^@.*\.\w+$/.test(word)) return [mention, ...wordAt(text, at + 1, word.slice(1))];
  const inner = /[^ -~]/.test(word) ? [...word.matchAll(ASCII_WORD)] : [];
  return [mention, ...inner.flatMap(({ 0: part, index }) => wordAt(text, at + index, part))];
}

/** All that may be a path, in the order of the text, and without a parser. Words may overlap. */
export function findMentions(text: string, origin: () => Origin | undefined): Mention[] {
  const mentions: Mention[] = [];
  for (const { 0: found, index, groups = {} } of text.matchAll(ANY_MENTION)) {
    const { lead, colon, name, target, defined, value, address } = groups;
    const written = target ?? defined ?? value ?? address?.replace(/[.,;:!_]+$/, '');
    if (written === undefined) {
      if (found.length < 1000) append(mentions, wordAt(text, index, found));
      continue;
    }
    const edge = /^[<"']/.test(written) ? 1 : 0;
    const start = index + (lead ?? colon ?? name ?? '').length + edge;
    const inner = written.slice(edge, written.length - edge);
    const last = mentions.at(-1);
    const isLabel =
      lead !== undefined &&
      last?.kind === 'word' &&
      index - last.end < 99 &&
      !/[[\]]/.test(text.slice(last.end, index)) &&
      `/${inner.replace(/\/?(?:[?#].*|:\d.*)?$/, '')}`.endsWith(
        last.path.replace(/^(?:\.?\/)?(.*?)\/?$/, '/$1'),
      );
    const label = isLabel ? mentions.pop() : undefined;
    for (const part of inner.matchAll(/srcset/i.test(name ?? '') ? /(?<=^|,\s*)[^\s,]+/g : /.+/gs))
      for (const link of targetAt(start + part.index, part[0], origin))
        mentions.push({ ...link, label });
  }
  for (const { 0: path, index } of text.matchAll(WITH_SPACES))
    if (/^[^ ]* [^ ]/.test(path) && /\/.*(?:\/|\.\w+)$/.test(path))
      mentions.push({ kind: 'word', start: index, end: index + path.length, path });
  for (const { 0: path, index } of text.matchAll(ENTERED))
    mentions.push({ kind: 'word', start: index, end: index + path.length, path });
  return mentions.sort((a, b) => a.start - b.start || b.end - a.end);
}
