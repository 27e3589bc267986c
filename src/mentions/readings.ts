import { cachingLast } from '../base/collections.js';
import {
  baseName,
  childPath,
  foldersUpFrom,
  hasExtension,
  isMarkdownPath,
  parentOf,
  withoutExtension,
} from '../base/paths.js';
import { joinInside } from '../markdown/links.js';
import type { Mention } from './find.js';

// GitHub and site generators resolve a path in a few different ways. We try each, and need no generator's settings.

/** One way to read a mention. */
export interface Reading {
  /** The folder that it starts from. */
  base: string;
  /**
   * What that folder is to the page: its own `folder`; the `page` itself, which a site serves as
   * `a/b/` where the file is `a/b.md`; or some folder `above` it, which does not move with the page.
   */
  from: 'folder' | 'page' | 'above';
  /** Where it leads, from the repository root. A site may add an extension or `index.md` to this. */
  path: string;
  /** The `@site/` or `~/` that stands for `base`. */
  alias?: string;
  /** A way with a higher rank counts only if those with a lower one were never true. */
  rank: number;
  /** Only the path as it is written counts, with no ending added. */
  isLiteral?: boolean;
}

/** The folders whose files a site serves at its root. */
const SERVED = ['', 'public', 'static'];
/** The `@site/` of `@site/docs/a.md`, or the `~/` of `~/img/a.png`. */
const ALIAS = /^[@~][\w-]*\//;
const PAGE_ENDINGS = ['.md', '.mdx', '/index.md', '/index.mdx', '/README.md', '/_index.md'];
const FOLDER_PAGE = /^(?:_?index|readme)\./i;

/** Whether a page is what a site or GitHub shows for its folder. */
export function isFolderPage(path: string): boolean {
  return FOLDER_PAGE.test(baseName(path)) && isMarkdownPath(path);
}

/** The path under which a site serves a page: `a/b` for both `a/b.md` and `a/b/index.md`. */
export function routeOf(page: string): string {
  return isFolderPage(page) ? parentOf(page) : withoutExtension(page);
}

/** Whether a mention is written from its page, and so breaks when the page moves. */
export function isRelative({ kind, path }: Mention): boolean {
  return kind === 'link' ? !path.startsWith('/') : kind === 'word' && path.startsWith('../');
}

/** Whether a site may add an ending to a link, as it does to `guide` and `guide.html`. */
export function mayLackEnding({ kind, syntax, path }: Mention): boolean {
  return kind === 'link' && syntax !== 'include' && !isMarkdownPath(path);
}

/** The folders that a link such as `/guide` may start from: the repository's root, then those of a site, nearest first. */
const siteRootsAbove = cachingLast((folder: string): string[] => {
  const roots = foldersUpFrom(folder).flatMap((at) => SERVED.map((name) => childPath(at, name)));
  return [...new Set(['', ...roots])];
});

type Start = Omit<Reading, 'path'>;

function startsOf(mention: Mention, page: string): Start[] {
  const { kind, path } = mention;
  const folder = parentOf(page);
  const above = (rank: number, bases = foldersUpFrom(folder)): Start[] =>
    bases.map((base) => ({ base, from: 'above', rank }));
  const own: Start = { base: folder, from: 'folder', rank: 0 };
  if (kind === 'address' || (kind === 'word' && path.startsWith('/'))) return above(0, ['']);
  if (path.startsWith('/')) return above(0, siteRootsAbove(folder));
  const higher = path.startsWith('../') ? [] : foldersUpFrom(folder).slice(1);
  // On a page at the root, the word `src/a.ts` is taken to start from the root, even after that page moves.
  if (kind === 'word') return folder || isRelative(mention) ? [own, ...above(0, higher)] : above(0);
  const alias = ALIAS.exec(path)?.[0];
  if (alias) return [own, ...above(0).map((start) => ({ ...start, alias }))];
  const asFolder: Start = { base: routeOf(page), from: 'page', rank: hasExtension(path) ? 1 : 0 };
  const isServed = mayLackEnding(mention) && !isFolderPage(page);
  return [own, ...(isServed ? [asFolder] : []), ...above(2, higher)];
}

/** The ways to read a mention in `page`, GitHub's first. */
export function readingsOf(mention: Mention, page: string): Reading[] {
  // `chmod +w ../a` in backticks is not one path with spaces, though resolving its `..` would make it look like `a`.
  if (mention.kind === 'word' && /[^./].*\.\.(?:\/|$)/.test(mention.path)) return [];
  const readings: Reading[] = [];
  for (const { base, from, rank, alias } of startsOf(mention, page)) {
    const path = joinInside(base, mention.path.slice(alias?.length));
    if (path !== undefined) readings.push({ base, from, rank, alias, path });
  }
  return readings;
}

/** The files or folders that a reading may mean. */
export function filesOf(mention: Mention, { path, isLiteral }: Reading): string[] {
  if (isLiteral || !mayLackEnding(mention)) return [path];
  const route = path.replace(/\.html$/, '');
  return [...PAGE_ENDINGS.map((ending) => route + ending), path];
}
