import { baseName, hasExtension, isInside, parentOf, pathBelow, stemOf } from '../../base/paths.js';
import { anyOf } from '../../base/patterns.js';
import { ignoringUserError } from '../../base/problem.js';
import { applySplices } from '../../base/splice.js';
import { type LinkContext, pathOfTarget, readTarget } from '../../markdown/links.js';
import { codeSpan, hrefTo, toPlain } from '../../markdown/markup.js';
import { indexPage } from '../../markdown/page-index.js';
import { entriesIn, findEntry } from '../../repository/lookup.js';
import type { Entry, Source } from '../../repository/source.js';
import { likeliestPath } from '../reading/names.js';
import type { RawItem } from '../outline.js';
import { prefixesOf } from '../reading/prefixes.js';

// The name at the start of a list item or a table cell: in code, a link, bold, bare, or a mix of those.

/** A stretch of the name's own text, by its offsets in the Markdown. */
interface NamePiece {
  start: number;
  end: number;
  text: string;
  isCode: boolean;
}

interface MarkedName {
  runs: NamePiece[];
  href?: NamePiece;
  end: number;
}

const LONGEST_NAME = 1024;
const PIECES = [
  // Code: `a.ts` or <code>a.ts</code>.
  /(?<ticks>`+)(?!`)(?<code>.*?[^`])\k<ticks>(?!`)|<code>(?<html>[^<]*)<\/code>/,
  // The bracket that opens a link.
  /(?<open>\[)(?=(?:[^[\]]|\[[^\]]*\])*\](?:\(|\[[^\]]+\]))/,
  // The end of a link: ][label] or ](a.ts "title").
  /(?<label>\]\[[^\]]+\])|\]\((?<href><[^>]*>|(?:[^\s()]|\([^\s()]*\))*)(?: "[^"]*")?\)/,
  // Emphasis. A lone _ or * counts only around code or a link, since names such as __init__.py have them.
  /(?<bold>\*\*|<\/?(?:b|strong|i|em)>|(?:__?|\*|~~)(?=[`[])|(?<=[_*~][`[].*[`)])(?:__?|\*|~~))/,
  // An escaped sign, or any one character.
  /\\[!-/:-@[-`{-~]|[^]/,
];
const PIECE = anyOf(PIECES, 'dy');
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
    const followsSign = last !== undefined && last.end < start;
    const followsMarkup = last?.isCode ? !followsSign : followsSign;
    const isOver = followsMarkup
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
function withoutColon({ runs }: MarkedName): NamePiece[] {
  const last = runs.at(-1);
  if (!last || last.isCode || !/[:：]$/.test(last.text)) return runs;
  return [...runs.slice(0, -1), { ...last, end: last.end - 1, text: last.text.slice(0, -1) }];
}

function plainText(name: MarkedName): string {
  return withoutColon(name)
    .map(({ text }) => text)
    .join('');
}

/** The path that a link from `folder` leads to, unless it is an address on the web or only an anchor. */
function targetOf(href: string, folder: string): string | undefined {
  const target = readTarget(href, folder);
  return target?.path && !target.isAddress ? pathOfTarget(target, folder) : undefined;
}

/** Where a Markdown layout stands. */
export interface Site {
  /** The folder of the document, which links start from. */
  folder: string;
  source: Source;
  links?: LinkContext;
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

/** `[label]` or `[label][]`, where the text of a link is also the label of its definition. */
const SHORT_REFERENCE = /^\[((?:[^[\]\\]|\\.){1,999})\](?:\[\])?(?![([])/;

/** The short reference that starts at `start`, if the page defines it. */
function shortReferenceAt(
  body: string,
  start: number,
  { links }: Site,
): { label: string; end: number } | undefined {
  const [found, label = ''] = SHORT_REFERENCE.exec(body.slice(start)) ?? [];
  return found && links?.isDefined(label) ? { label, end: start + found.length } : undefined;
}

/** The head of an item as a model for a new entry. A link that cannot be led to that entry is taken off. */
export function headAsModel(head: string, site: Site): string {
  const start = startOfName(head);
  const short = shortReferenceAt(head, start, site);
  if (short) return head.slice(0, start) + short.label + head.slice(short.end);
  const { href } = readMarkedName(head, start);
  const isOwn = href && readTarget(href.text, site.folder, site.links?.homes);
  return isOwn ? head : head.replace(/\[(.*)\](?:\[[^\]]+\]|\(.*\))/, '$1');
}

/** Nothing for a bare name, whose end only the repository can tell. */
export function markedNameOf(body: string, site: Site): RawItem['name'] {
  const start = startOfName(body);
  const short = shortReferenceAt(body, start, site);
  if (short) return { text: plainText(readMarkedName(short.label, 0)), end: short.end };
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

/** A link to `oldPath`, led to `entry` instead. An address in another repository or on another branch stays. */
function newHref(old: string, oldPath: string, { path, kind }: Entry, site: Site): string {
  const target = readTarget(old, site.folder, site.links?.homes);
  const leadsTo = target?.path ? pathOfTarget(target, site.folder) : undefined;
  if (!target || leadsTo === undefined || (target.isAddress && leadsTo !== oldPath)) return old;
  const isFromRoot = target.isAddress || target.path.startsWith('/');
  const isSlashed = kind === 'folder' && target.path.endsWith('/');
  const relative = hrefTo(isFromRoot ? '' : site.folder, path, isSlashed);
  const lead = /^\.\.?(?:\/|$)/.test(relative) ? '' : (/^\.?\//.exec(target.path)?.[0] ?? '');
  return applySplices(old, [{ ...target, text: lead + relative }]);
}

/** Some Markdown, with each link to `oldPath` or into it leading to where that is now. */
export function relinked(text: string, oldPath: string, entry: Entry, site: Site): string {
  if (!text.includes('](')) return text;
  // The text is a piece of an item or a row. A letter in front keeps its indentation from making it code.
  const piece = `a ${text}`;
  const splices = (ignoringUserError(() => indexPage('', piece))?.links ?? []).flatMap((link) => {
    const href = piece.slice(link.start, link.end);
    const target = (link.syntax !== 'include' && targetOf(href, site.folder)) || '';
    const now =
      target === oldPath
        ? entry
        : isInside(oldPath, target) &&
          findEntry(site.source, pathBelow(oldPath, target), entry.path);
    return now ? { ...link, text: newHref(href, target, now, site) } : [];
  });
  return applySplices(piece, splices).slice(piece.length - text.length);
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
  const short = shortReferenceAt(head, start, site);
  if (short) {
    // The old label stays, since the page's definition has it.
    const { label, end } = short;
    const shown = renamedHead(label, oldPath, entry, respell, site);
    return shown === label
      ? head
      : applySplices(head, [{ start, end, text: `[${shown}][${label}]` }]);
  }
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
