import { lazy, memoize } from '../base/collections.js';
import { hasExtension, isInside, parentOf, pathBelow } from '../base/paths.js';
import { stretchAt } from '../base/stretch.js';
import { frontMatterValue } from '../markdown/front-matter.js';
import type { PageIndex } from '../markdown/page-index.js';
import type { Entry } from '../repository/source.js';
import type { Mention } from './find.js';
import type { LastTrue } from './past.js';
import { lineAround } from './position.js';
import { readingsOf } from './readings.js';

// Why a mention that was once true may not be broken after all. Each doubt makes it a guess.

/** The keys in front matter with which a page sets its own address on a site. */
const ADDRESS_KEYS = ['slug', 'id', 'permalink', 'url'];
/** Paths and anchors, such as `src/`, `a.ts` or `#use`. Mending one of them does not reword a line. */
const PATHS = /(?<![\w.@%#/-])[\w.@%-]*(?:[/#]|\.\w)[\w.@%#/-]*/g;
/** The share of its words that a line must keep to be the same line. */
const SAME_LINE_SHARE = 0.5;
const MOST_OLD_LINES = 100;

function setsOwnAddress(text: string | undefined): boolean {
  return text !== undefined && ADDRESS_KEYS.some((key) => frontMatterValue(text, key));
}

/** `guides/01-glaze.md` has a number that `guides/glaze.md` lacked. Many sites use it only for sorting. */
function gainsNumber(before: string, after: string): boolean {
  const names = before.split('/');
  return after.split('/').some((name) => /^\d+[-_.]/.test(name) && !names.includes(name));
}

/** The doubt about a link that a site resolves. `versions` gives the texts of the page it led to, then and now. */
export function doubtAboutRoute(
  { path }: Mention,
  page: string,
  { reading, file, isFolder, page: old }: LastTrue,
  entry: Entry | undefined,
  versions: () => (string | undefined)[],
): string | undefined {
  if (file === reading.path) {
    const mayBeRoute = isFolder && path.startsWith('/') && !hasExtension(path);
    return mayBeRoute ? 'it may be a route of a site' : undefined;
  }
  if (versions().some(setsOwnAddress)) return 'the page sets its own address';
  if (entry && gainsNumber(file, entry.path))
    return 'a site may leave the number out of the address';
  // `/docs/a` in `docs/b.md` may still work after `docs/` became `content/`, under a prefix that the site sets.
  const [top = ''] = pathBelow(reading.base, file).split('/', 1);
  const folder = reading.base === '' ? top : `${reading.base}/${top}`;
  const movedAlong = isInside(folder, old.path) && !isInside(folder, page);
  return reading.from === 'above' && movedAlong ? 'the whole site may have moved' : undefined;
}

/** The doubt about an anchor that is gone from `target`. `isOnGitHub` says that no site renders that page. */
export function doubtAboutAnchor(
  target: PageIndex | undefined,
  newName: string | undefined,
  isOnGitHub: boolean,
): string | undefined {
  if (newName === undefined) {
    const takesIn = target?.links.some(
      ({ syntax, end }) => syntax === 'include' && /\.mdx?$/.test(target.text.slice(end - 4, end)),
    );
    return takesIn ? 'the heading may be in a file that the page includes' : undefined;
  }
  // GitHub turns `## 🚀 Start` into `#-start`, and MkDocs into `#start`.
  const isSpelledAlike = /^[a-z\d_]+(?:-[a-z\d_]+)*$/i.test(newName);
  return isOnGitHub || isSpelledAlike
    ? undefined
    : 'a site may spell the new anchor in another way';
}

/** How the line of a word differs from the nearest line that held the word while it was true. */
function changeOfLine(
  line: string,
  oldLines: readonly string[],
  path: string,
): 'none' | 'reworded' | 'new' {
  const wordsIn = (text: string): Set<string> =>
    new Set(
      text
        .replaceAll(path, ' ')
        .replace(PATHS, ' ')
        .toLowerCase()
        .match(/[\p{L}\p{N}]+/gu),
    );
  if (oldLines.includes(line)) return 'none';
  const words = [...wordsIn(line)];
  const kept = oldLines
    .slice(0, MOST_OLD_LINES)
    .map(wordsIn)
    .reduce((most, old) => Math.max(most, words.filter((word) => old.has(word)).length), 0);
  if (kept === words.length) return 'none';
  return kept >= words.length * SAME_LINE_SHARE ? 'reworded' : 'new';
}

interface WordPage {
  path: string;
  text: string;
  /** As its author left it, before its blocks were made fresh. */
  written: string;
  isAboutRepository: boolean;
  mentionsIn: (text: string) => Mention[];
}

/** The doubt about a deleted file that a code block names without a folder, as `cat .travis.yml` does. */
export function doubtAboutSample(
  { path, start }: Mention,
  { code }: PageIndex,
): string | undefined {
  const isSample = !path.includes('/') && stretchAt(code, start)?.isBlock;
  return isSample ? "a bare name in a code block may be one of the reader's files" : undefined;
}

/** A word that its author means under the old name, as in "`a.ts` is now `b.ts`". */
export const MEANT_AS_IT_IS = Symbol('meant as it is');

/** Makes a function that gives the doubt about a word of a page. `entry` is its proven new place. */
export function wordDoubter(
  page: WordPage,
): (
  word: Mention,
  lastTrue: LastTrue,
  entry: Entry | undefined,
) => string | typeof MEANT_AS_IT_IS | undefined {
  const pathsOf = (mentions: readonly Mention[]): Set<string> =>
    new Set(mentions.flatMap((one) => readingsOf(one, page.path).map(({ path }) => path)));
  const inPage = lazy(() => pathsOf(page.mentionsIn(page.written)));
  // A link on the line may have been mended already, so only words show that the author knows both names.
  const inLine = memoize((line: string) => {
    const mentions = page.mentionsIn(line);
    const linkEnds = new Set(mentions.flatMap(({ kind, end }) => (kind === 'word' ? [] : end)));
    return pathsOf(mentions.filter(({ end }) => !linkEnds.has(end)));
  });

  return ({ path, start }, { page: old, reading }, entry) => {
    const line = lineAround(page.text, start).join('');
    const change = changeOfLine(line, old.linesWith(path), path);
    const knowsNewName = entry !== undefined && change !== 'none' && inPage().has(entry.path);
    if (entry && inLine(line).has(entry.path)) return MEANT_AS_IT_IS;
    if (knowsNewName && change === 'new') return MEANT_AS_IT_IS;
    if (!page.isAboutRepository)
      return "this page may speak of the reader's project or of the past";
    if (path.startsWith('/')) return 'it may be a route';
    if (
      path.startsWith('../') &&
      parentOf(old.path) !== parentOf(page.path) &&
      reading.from === 'folder'
    )
      return 'only a link is known to start from its page';
    const mayBeAware = change === 'new' || (change === 'reworded' && (knowsNewName || !entry));
    return mayBeAware ? 'the line was rewritten since, and may speak of the past' : undefined;
  };
}
