import { firstIndexWhere } from '../base/collections.js';
import { parentOf } from '../base/paths.js';
import { type Stretch, stretchAt } from '../base/stretch.js';
import { type Link, readTarget, type WebHome } from '../markdown/links.js';
import { likelyLinks, type PageIndex } from '../markdown/page-index.js';
import { findWords } from './words.js';

/** A stretch of a page that may be a path. It leaves out any anchor, title or line number. */
export interface Mention extends Stretch {
  /**
   * A `link` is the destination of a link, image, definition, attribute, include or import.
   * An `address` is the path in this repository's own web address. A `word` is any other path.
   */
  kind: 'link' | 'address' | 'word';
  /** How the link around it is written. A word and a bare address have none. */
  syntax?: Link['syntax'];
  /** Without its escapes. It is empty in a link to the page itself. */
  path: string;
  /** The `#use` of a link, with its `#`; `name` is `use`. */
  anchor?: Stretch & { name: string };
  /** The word in the text of a link that repeats its path, as in `[a.ts](src/a.ts)`. */
  label?: Mention;
  /** The label of the definition that it is the destination of. */
  identifier?: string;
}

/** What decides where a mention's path leads. Mentions of one page with the same key share their verdict. */
export function pathKeyOf({ kind, syntax, path }: Mention): string {
  return `${syntax === 'include' ? syntax : kind} ${path}`;
}

type Homes = () => readonly WebHome[];

const inOrder = (a: Stretch, b: Stretch): number => a.start - b.start || b.end - a.end;

function mentionOfLink(
  page: string,
  text: string,
  { start, end, syntax, identifier }: Stretch & Partial<Link>,
  homes: Homes,
): Mention[] {
  const written = text.slice(start, end);
  const target = readTarget(written, parentOf(page), homes);
  if (!target) return [];
  const { path, isAddress, anchor: name } = target;
  if (path === '' && (isAddress || name === undefined)) return [];
  const anchor =
    name === undefined ? undefined : { start: start + written.indexOf('#', target.end), end, name };
  const kind = isAddress ? 'address' : 'link';
  const stretch = { start: start + target.start, end: start + target.end };
  return [{ kind, syntax, ...stretch, path, anchor, identifier }];
}

/** All that may be a mention, found without a parser. It holds every mention that `findMentions` would find. */
export function likelyMentions(page: string, text: string, homes: Homes): Mention[] {
  const { urls, words } = findWords(text);
  return [
    ...[...likelyLinks(text), ...urls].flatMap((link) => mentionOfLink(page, text, link, homes)),
    ...words.map((word): Mention => ({ kind: 'word', ...word })),
  ];
}

/** The word in the text of a link with which its destination ends. */
function labelOf({ start, end, label }: Link, text: string, words: Mention[]): Mention | undefined {
  if (!label) return undefined;
  const destination = text.slice(start, end).replace(/\/?(?:[?#].*|:\d.*)?$/, '');
  const indexAt = (offset: number): number =>
    firstIndexWhere(0, words.length, (at) => (words[at]?.start ?? 0) >= offset);
  return words
    .slice(indexAt(label.start), indexAt(label.end))
    .findLast(({ path }) =>
      `/${destination}`.endsWith(path.replace(/^(?:\.?\/)?(.*?)\/?$/, '/$1')),
    );
}

/** The mentions of a parsed page, in the order of the text. Words may overlap. */
export function findMentions(page: string, { text, links }: PageIndex, homes: Homes): Mention[] {
  const found = findWords(text);
  const isOutsideLinks = ({ start, end }: Stretch): boolean =>
    !stretchAt(links, start) && !stretchAt(links, end - 1);
  const words = found.words
    .filter(isOutsideLinks)
    .map((word): Mention => ({ kind: 'word', ...word }))
    .sort(inOrder);
  const labels = new Map(links.map((link) => [link, labelOf(link, text, words)]));
  const taken = new Set(labels.values());
  return [
    ...links.flatMap((link) =>
      mentionOfLink(page, text, link, homes).map((one) => ({ ...one, label: labels.get(link) })),
    ),
    ...found.urls.filter(isOutsideLinks).flatMap((url) => mentionOfLink(page, text, url, homes)),
    ...words.filter((word) => !taken.has(word)),
  ].sort(inOrder);
}
