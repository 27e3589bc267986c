import { posix } from 'node:path';
import { append, groupBy, lazy, memoize } from '../base/collections.js';
import { baseName, childPath, foldersUpFrom, leadsOut, parentOf } from '../base/paths.js';
import { unlessRefused } from '../base/problem.js';
import { gitignoreTest } from '../repository/gitignore.js';
import { entriesBelow, entriesIn, findChild, resolveInside } from '../repository/lookup.js';
import type { Kind, Source } from '../repository/source.js';
import type { Mention } from './find.js';

// Whether a mention leads anywhere. This depends on the commit alone.

/** What a site serves at its root. */
const SERVED = ['', 'public', 'static'];
const CHANGE_OF_FOLDER = /\b(?:cd|pushd) +([\w./-]+)/g;

/** The folders that a mention in a page of `folder` may start from, the likeliest first. */
export function basesOf({ kind, path }: Mention, folder: string): string[] {
  if (kind === 'address' || path.startsWith('/')) return [''];
  return kind === 'link' || path.startsWith('../') ? [folder] : foldersUpFrom(folder);
}

/** From the root of the repository; nothing if it leads out. */
export function pathFrom(base: string, { kind, path }: Mention): string | undefined {
  // In `chmod +w ../a`, the dots would take back the words before them.
  if (kind === 'word' && /[^./].*\.\.(?:\/|$)/.test(path)) return undefined;
  const joined = posix.join(base || '.', path).replace(/\/$/, '');
  return leadsOut(joined) ? undefined : joined.replace(/^\.$/, '');
}

/** Makes a function that keeps those of a page's mentions that lead nowhere in `source`. */
export function deadFinder(
  source: Source,
): (page: string, text: string, mentions: readonly Mention[]) => Mention[] {
  const names = lazy(() => groupBy(entriesBelow(source, ''), ({ name }) => name));
  const stateOf: (path: string) => 'here' | 'unseen' | 'gone' = memoize((path) => {
    if (path === '') return 'here';
    const [folder, name] = [parentOf(path), baseName(path)];
    const above = stateOf(folder);
    if (above === 'unseen') return above;
    const entry = above === 'here' ? findChild(source, folder, name) : undefined;
    if (entry?.submodule) return 'unseen';
    if (entry?.kind !== 'link') return entry ? 'here' : 'gone';
    return unlessRefused(() => resolveInside(source, '', path))?.kind === 'file'
      ? 'here'
      : 'unseen';
  });
  const isAt = (path: string | undefined): boolean =>
    path !== undefined && stateOf(path) !== 'gone';

  // A bare name says nothing of its folder. That of a folder is a path as long as at most one has it.
  const isNameOfAnother = (path: string): boolean =>
    !/\/./.test(path) &&
    (names().get(path.replace('/', ''))?.length ?? 0) > (path.endsWith('/') ? 1 : 0);

  return (page, text, mentions) => {
    const above = foldersUpFrom(parentOf(page));
    // A command may run in any folder that the page tells its reader to enter.
    const entered = [...new Set([...text.matchAll(CHANGE_OF_FOLDER)].map(([, to = '']) => to))]
      .flatMap((to) => above.map((folder) => posix.join(folder, to).replace(/\/$/, '')))
      .filter((folder) => !/^(?:\/|\.\.)/.test(folder) && stateOf(folder) === 'here');
    const served = above.flatMap((folder) => SERVED.map((name) => childPath(folder, name)));
    let livingEnd = 0;
    return mentions.filter((mention) => {
      const { kind, path, start, end } = mention;
      const bases = basesOf(mention, parentOf(page));
      if (kind === 'word') append(bases, entered);
      else if (path.startsWith('/')) append(bases, served);
      const isAlive =
        bases.some((base) => isAt(pathFrom(base, mention))) ||
        (kind === 'word' && isNameOfAnother(path));
      if (isAlive) livingEnd = Math.max(livingEnd, end);
      return start >= livingEnd;
    });
  };
}

/** Makes a test of whether git ignores a path, which a build or a reader may then make. */
export function ignoredTest(source: Source): (path: string, kind: Kind) => boolean {
  // The folders of a dead path may be anything, or nothing.
  const isIgnored = gitignoreTest({ ...source, list: (folder) => entriesIn(source, folder) });
  return (path, kind) =>
    foldersUpFrom(path).some(
      (at) =>
        at !== '' &&
        isIgnored({ path: at, name: baseName(at), kind: at === path ? kind : 'folder' }),
    );
}
