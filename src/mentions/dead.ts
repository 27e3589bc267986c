import { groupBy, lazy, memoize, memoizeBy } from '../base/collections.js';
import { baseName, foldersUpFrom, isMarkdownPath, parentOf, stemOf } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import { joinInside } from '../markdown/links.js';
import { gitignoreTest } from '../repository/gitignore.js';
import { entriesBelow, entriesIn, findChild, resolveInside } from '../repository/lookup.js';
import type { Kind, Source } from '../repository/source.js';
import { type Mention, pathKeyOf } from './find.js';
import { isFolderPage, mayLackEnding, type Reading, readingsOf } from './readings.js';
import { enteredFolders } from './words.js';

// Whether a mention leads anywhere today. This depends on the commit alone.

export interface Resolution {
  /** The file or folder that it leads to, in any way. */
  target?: string;
  /** The readings that lead nowhere today. If history shows that one of them was true, the mention is broken, even with a `target`. */
  open: Reading[];
}

/** What is in a submodule or behind a symlinked folder is `unseen`, and counts as being there. */
type State = 'here' | 'unseen' | 'gone';

function stateFinder(source: Source): (path: string) => State {
  const stateOf: (path: string) => State = memoize((path) => {
    if (path === '') return 'here';
    const [folder, name] = [parentOf(path), baseName(path)];
    const above = stateOf(folder);
    if (above !== 'here') return above;
    const entry = findChild(source, folder, name);
    if (entry?.submodule) return 'unseen';
    if (entry?.kind !== 'link') return entry ? 'here' : 'gone';
    const isFile = ignoringUserError(() => resolveInside(source, '', path))?.kind === 'file';
    return isFile ? 'here' : 'unseen';
  });
  return stateOf;
}

/** Makes a function that resolves the mentions of a page in `source`. */
export function resolver(
  source: Source,
): (page: string, text: string) => (mention: Mention) => Resolution {
  const stateOf = stateFinder(source);
  const byName = lazy(() => groupBy(entriesBelow(source, ''), ({ name }) => name));
  const byStem = memoize((folder: string) =>
    groupBy(entriesIn(source, folder), ({ name }) => stemOf(name).toLowerCase()),
  );

  /** The file that a site serves at a route, such as `a/b.md` at `a/b` or `a/b.html`. */
  function servedAt(route: string): string | undefined {
    if (stateOf(parentOf(route)) !== 'here') return undefined;
    const stem = baseName(route)
      .replace(/\.html$/, '')
      .toLowerCase();
    const entries = byStem(parentOf(route)).get(stem);
    return (entries?.find(({ name }) => isMarkdownPath(name)) ?? entries?.[0])?.path;
  }

  /** A bare `a.ts` may mean any file of that name. A bare `src/` is a path only while at most one folder has that name. */
  function namesAnother(path: string): boolean {
    const isBare = !/\/./.test(path);
    const namesakes = isBare ? (byName().get(path.replace('/', ''))?.length ?? 0) : 0;
    return namesakes > (path.endsWith('/') ? 1 : 0);
  }

  /** Makes a test of whether a word is true in any folder that the page tells its reader to enter with `cd`. */
  function enteredTest(page: string, text: string): (word: string) => boolean {
    const entered = new Set(
      enteredFolders(text)
        .flatMap(({ path }) =>
          foldersUpFrom(parentOf(page)).flatMap((at) => joinInside(at, path) ?? []),
        )
        .filter((folder) => stateOf(folder) === 'here'),
    );
    const around = lazy(() => new Set([...entered].flatMap(foldersUpFrom)));
    return (word) => {
      if (entered.size === 0) return false;
      // Searching by the word's last name costs the same however many folders are entered.
      const below = word.replace(/^(?:\.\.?\/)+|\/$/g, '');
      const starts = word.startsWith('../') ? around() : entered;
      return (byName().get(baseName(below)) ?? []).some(
        ({ path }) =>
          `/${path}`.endsWith(`/${below}`) && starts.has(path.slice(0, -below.length - 1)),
      );
    };
  }

  return (page, text) => {
    const isEntered = lazy(() => enteredTest(page, text));
    const resolve = (mention: Mention): Resolution => {
      const { kind, path } = mention;
      if (path === '') return { target: page, open: [] };
      const readings = readingsOf(mention, page);
      for (const reading of readings) {
        const exists = stateOf(reading.path) !== 'gone';
        const served = !exists && mayLackEnding(mention) ? servedAt(reading.path) : undefined;
        if (!exists && served === undefined) continue;
        const open = readings.filter(({ rank }) => rank < reading.rank);
        // `[a](LICENSE)` broke on GitHub when that file became `LICENSE.md`, which a site would still find.
        if (!exists && reading.from === 'folder') open.push({ ...reading, isLiteral: true });
        return { target: served ?? reading.path, open };
      }
      const isElsewhere = kind === 'word' && (namesAnother(path) || isEntered()(path));
      return isElsewhere ? { target: path, open: [] } : { open: readings };
    };
    return memoizeBy(pathKeyOf, resolve);
  };
}

/** The Markdown page that a link to `path` shows: that file, or the front page of that folder. */
export function pageShownAt(source: Source, path: string): string | undefined {
  if (isMarkdownPath(path)) return path;
  return entriesIn(source, path).find((entry) => isFolderPage(entry.path))?.path;
}

/** Makes a test of whether git ignores a path, which a build or a reader may then create. */
export function ignoredTest(source: Source): (path: string, kind: Kind) => boolean {
  // The folders in a dead path need not exist.
  const isIgnored = gitignoreTest({ ...source, list: (folder) => entriesIn(source, folder) });
  return (path, kind) =>
    foldersUpFrom(path).some(
      (at) =>
        at !== '' &&
        isIgnored({ path: at, name: baseName(at), kind: at === path ? kind : 'folder' }),
    );
}
