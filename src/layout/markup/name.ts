import { posix } from 'node:path';
import { byteString } from '../../base/bytes.js';
import {
  baseName,
  hasExtension,
  isInside,
  leadsOut,
  parentOf,
  pathBelow,
  stemOf,
} from '../../base/paths.js';
import { applySplices } from '../../base/splice.js';
import { codeSpan, decodeHref, hrefTo, toPlain } from '../../markdown/markup.js';
import { entriesIn, findEntry } from '../../repository/lookup.js';
import type { Entry, Source } from '../../repository/source.js';
import { likeliestPath } from '../reading/names.js';
import type { RawItem } from '../outline.js';
import { prefixesOf } from '../reading/prefixes.js';

// The name at the start of a list item or a table cell: in code, a link, bold, bare, or a mix of those.

/** A stretch of the name's own text, by its offsets in the Markdown. */
interface Run {
  start: number;
  end: number;
  text: string;
  isCode: boolean;
}

interface MarkedName {
  runs: Run[];
  href?: Run;
  end: number;
}

const LONGEST_NAME = 1024;
const PIECE =
  /(?<ticks>`+)(?!`)(?<code>.*?[^`])\k<ticks>(?!`)|<code>(?<html>[^<]*)<\/code>|(?<open>\[)(?=(?:[^[\]]|\[[^\]]*\])*\](?:\(|\[[^\]]+\]))|(?<label>\]\[[^\]]+\])|\]\((?<href><[^>]*>|(?:[^\s()]|\([^\s()]*\))*)(?: "[^"]*")?\)|(?<bold>\*\*|<\/?(?:b|strong|i|em)>|(?:__?|\*|~~)(?=[`[])|(?<=[_*~][`[].*[`)])(?:__?|\*|~~))|\\[!-/:-@[-`{-~]|[^]/dy;
/** Outside all markup, a name ends where its note may start. */
const END = /[\s:：,，;(（—–]/;

function readMarkedName(body: string, from: number): MarkedName {
  const text = body.slice(0, from + LONGEST_NAME);
  const name: MarkedName = { runs: [], end: from };
  const inside = { link: false, bold: false };
  PIECE.lastIndex = from;
  for (let piece = PIECE.exec(text); piece; piece = PIECE.exec(text)) {
    const { code, html, open, label, href, bold } = piece.groups ?? {};
    const [start, end, last] = [piece.index, PIECE.lastIndex, name.runs.at(-1)];
    const isText = [code, html, open, label, href, bold].every((part) => part === undefined);
    // After closed markup, only more of a path goes on with the name.
    const isOver =
      last && last.end < start !== last.isCode
        ? !/[\w/\\]|^\.\w/.test(text.slice(start, start + (text[start] === '.' ? 2 : 1)))
        : END.test(piece[0]);
    if (isText && isOver && !inside.link && !inside.bold) break;
    if (open !== undefined || label !== undefined) inside.link = open !== undefined;
    else if (bold !== undefined) inside.bold = !inside.bold;
    else if (href !== undefined) {
      const [first = 0, after = 0] = piece.indices?.groups?.href ?? [];
      name.href ??= {
        start: first,
        end: after,
        text: href.replace(/^<(.*)>$/, '$1'),
        isCode: false,
      };
      inside.link = false;
    } else if (!isText)
      name.runs.push({
        start,
        end,
        text: code?.replace(/^ (.*) $/, '$1') ?? toPlain(html ?? '', 'html'),
        isCode: true,
      });
    else if (last?.end === start && !last.isCode)
      Object.assign(last, { end, text: last.text + toPlain(piece[0], 'markdown') });
    else name.runs.push({ start, end, text: toPlain(piece[0], 'markdown'), isCode: false });
    name.end = end;
  }
  return name;
}

function startOfName(body: string): number {
  return prefixesOf(body).icon.length;
}

/** The colon of `**src:**` starts the note. */
function withoutColon({ runs }: MarkedName): Run[] {
  const last = runs.at(-1);
  if (!last || last.isCode || !/[:：]$/.test(last.text)) return runs;
  return [...runs.slice(0, -1), { ...last, end: last.end - 1, text: last.text.slice(0, -1) }];
}

function plainText(name: MarkedName): string {
  return withoutColon(name)
    .map(({ text }) => text)
    .join('');
}

/** The path in the repository that a link from `folder` leads to, if it is that kind of link. */
function targetOf(href: string, folder: string): string | undefined {
  const path = href.replace(/[?#].*/, '');
  if (path === '' || /^(?:[a-z][\w+.-]*:|\/\/)/i.test(path)) return undefined;
  const decoded = decodeHref(byteString(toPlain(path, 'markdown')));
  const joined = posix
    .join(decoded.startsWith('/') ? '.' : folder, decoded)
    .replace(/^\.(?:\/|$)|\/$/g, '');
  return leadsOut(joined) ? undefined : joined;
}

/** Where a Markdown layout stands. */
export interface Site {
  /** The folder of the document, which links start from. */
  folder: string;
  source: Source;
  /** Whether a name means something here, which tells the column of paths in a table. */
  has: (name: string) => boolean;
  /** Refuses what the document cannot hold. */
  check: (text: string) => void;
}

/** Whether a link says which entry its line is about. A site may serve a page under another path than its file has. */
function isMeant(target: string, text: string, { source, has }: Site): boolean {
  if (spellsPath(text, target) || findEntry(source, target)) return true;
  // Beside a path that is true, a dead link is the mistake.
  if (/\w[/.]\w/.test(text) && has(likeliestPath(text))) return false;
  if (hasExtension(target)) return !target.endsWith('.html');
  const beside = parentOf(target) === '' ? [] : entriesIn(source, parentOf(target));
  const isAmongFolders =
    beside.filter(({ kind }) => kind === 'folder').length * 2 >= Math.max(1, beside.length);
  return (
    text.endsWith(`/${baseName(target)}`) ||
    (isAmongFolders && !beside.some(({ name }) => stemOf(name) === baseName(target)))
  );
}

/** Nothing for a bare name, whose end only the repository can tell. */
export function markedNameOf(body: string, site: Site): RawItem['name'] {
  const start = startOfName(body);
  const name = readMarkedName(body, start);
  const text = plainText(name).replaceAll('\\|', '|');
  if (name.runs.length === 0 || body.slice(start, name.end) === text) return undefined;
  const target = name.href && targetOf(name.href.text, site.folder);
  return {
    text,
    end: name.end,
    target: target !== undefined && isMeant(target, text, site) ? target : undefined,
  };
}

/** Whether the text of a link is the end of the path that it leads to. */
export function spellsPath(text: string, target: string): boolean {
  return `/${target}`.endsWith(`/${likeliestPath(text).replace(/^(?:\.\.\/)+/, '')}`);
}

function newHref(old: string, oldPath: string, { path, kind }: Entry, { folder }: Site): string {
  const [, address = '', rest = ''] = /^([^?#]*)(.*)$/s.exec(old) ?? [];
  const isSlashed = kind === 'folder' && address.endsWith('/');
  if (targetOf(address, folder) !== undefined) {
    const relative = hrefTo(address.startsWith('/') ? '' : folder, path, isSlashed);
    return (relative.startsWith('.') ? '' : (/^\.?\//.exec(address)?.[0] ?? '')) + relative + rest;
  }
  // An address on the web that ends in the path follows too, unless it names a commit.
  const tail = `/${hrefTo('', oldPath, address.endsWith('/'))}`;
  if (!address.endsWith(tail) || /\/[\da-f]{40}\//.test(address)) return old;
  return `${address.slice(0, -tail.length)}/${hrefTo('', path, isSlashed)}${rest}`;
}

/** Some Markdown, with each link to `oldPath` or into it leading to where that is now. */
export function relinked(text: string, oldPath: string, entry: Entry, site: Site): string {
  return text.replace(/(?<=\]\()[^\s()]+(?=[\s)])/g, (href) => {
    const target = targetOf(href, site.folder) ?? '';
    const now =
      target === oldPath
        ? entry
        : isInside(oldPath, target) &&
          findEntry(site.source, pathBelow(oldPath, target), entry.path);
    return now ? newHref(href, target, now, site) : href;
  });
}

/** A name that needs escapes goes in a code span, which formatters leave alone. */
function runText(text: string, isCode: boolean): string {
  return isCode ||
    !/^(?!www\.)[\p{L}\p{N}./](?:[\p{L}\p{N}./+-]|(?<=[\p{L}\p{N}])_(?=[\p{L}\p{N}]))*$/u.test(
      text.replace(/^(["'])(.*)\1$/, '$2'),
    )
    ? codeSpan(text)
    : text;
}

/** The Markdown `head` of the item at `oldPath`, for another entry. `respell` changes its text. */
export function renamedHead(
  head: string,
  oldPath: string,
  entry: Entry,
  respell: (text: string) => string,
  site: Site,
): string {
  const start = startOfName(head);
  const read = readMarkedName(head, start);
  // A bare name may hold spaces.
  const name =
    read.end < head.length
      ? {
          runs: [{ start, end: head.length, text: head.slice(start), isCode: false }],
          end: head.length,
        }
      : read;
  const { href } = name;
  const runs = withoutColon(name);
  const whole = plainText(name);
  const text = respell(whole);
  site.check(text);
  const link = href
    ? [{ ...href, text: newHref(href.text, oldPath, entry, site).replaceAll(' ', '%20') }]
    : [];
  if (text === whole) return applySplices(head, link);
  let before = '';
  for (const run of runs) {
    const after = whole.slice(before.length + run.text.length);
    const own = text.slice(before.length, text.length - after.length);
    if (own !== '' && before + own + after === text)
      return applySplices(
        head,
        [{ ...run, text: runText(own, run.isCode) }, ...link].sort((a, b) => a.start - b.start),
      );
    before += run.text;
  }
  return head.slice(0, start) + (link[0] ? `[${codeSpan(text)}](${link[0].text})` : codeSpan(text));
}
