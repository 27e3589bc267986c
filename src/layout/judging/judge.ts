import { commonest, memoize, only } from '../../base/collections.js';
import {
  baseName,
  childPath,
  foldersUpFrom,
  hasExtension,
  isInside,
  parentOf,
  stemOf,
} from '../../base/paths.js';
import { isCommonplace } from '../../evidence/near.js';
import { entriesIn, entriesNamed, findEntry } from '../../repository/lookup.js';
import type { Entry, Source } from '../../repository/source.js';
import { abbreviationsOf } from './abbreviations.js';
import { doubtFinder } from './doubts.js';
import { endsInSlash, type Item, type Layout, writtenName } from '../layout.js';
import { NameReader } from '../reading/name-reader.js';
import { isEllipsis, likeliestPath, looksLikePath } from '../reading/names.js';

/** Which lines of a layout name something that exists, which are stale, and which cannot be checked. */
export interface Verdicts {
  /** An item here has no `entry` if it leaves out its file's extension. */
  found: Item[];
  missing: Item[];
  unchecked: { item: Item; reason: string }[];
}

/** The tests for paths that may be drawn although the repository does not have them. */
export interface Excuses {
  isGitignored: (entry: Entry) => boolean;
  /** Whether a pattern of `--keep` matches. */
  isKept: (entry: Entry) => boolean;
}

export const SHORT_NAME = 'it is the name of one file in another folder';

/** A name that no real file has, so a pattern matches it only if it matches every name. */
const ANY_NAME = '\u0001';

/** Whether `test` matches a path, a folder above it inside the root, or everything inside it. */
export function isCovered(root: Entry, path: string, test: (entry: Entry) => boolean): boolean {
  const covers = (at: string, kind: Entry['kind']): boolean =>
    test({ name: baseName(at), path: at, kind });
  const above = foldersUpFrom(parentOf(path)).filter((folder) => isInside(root.path, folder));
  // With `logs/*` ignored, git tracks nothing in `logs`, so the folder itself is missing too.
  return (
    covers(path, 'file') ||
    [path, ...above].some((folder) => covers(folder, 'folder')) ||
    covers(childPath(path, ANY_NAME), 'file')
  );
}

export function judgeLayout(
  layout: Layout,
  source: Source,
  { isGitignored, isKept }: Excuses,
): Verdicts {
  const { root } = layout;
  const doubtAbout = doubtFinder(layout, source);
  const reader = new NameReader(source, root);
  const verdicts: Verdicts = { found: [], missing: [], unchecked: [] };
  // `gradlew` is not short for a `gradlew.bat` that has its own line.
  const drawnPaths = new Set(layout.all.map(({ entry }) => entry?.path));
  const stemsIn = memoize((folder: string) => {
    return new Set(
      entriesIn(source, folder)
        .filter(({ path }) => !drawnPaths.has(path))
        .flatMap(({ name }) => abbreviationsOf(name)),
    );
  });
  const stepOf = (child: Item, parent: Item): number | undefined =>
    (child.raw.line.connector === '') === (parent.raw.line.connector === '')
      ? child.raw.column - parent.raw.column
      : undefined;
  const usualStep = commonest(
    layout.all.flatMap((parent) => parent.children.flatMap((child) => stepOf(child, parent) ?? [])),
  );

  function excuseFor({ path }: Item): string | undefined {
    if (isCovered(root, path, isKept)) return '--keep spares it';
    return path.split('/').includes('.git') || isCovered(root, path, isGitignored)
      ? 'git ignores it'
      : undefined;
  }

  /**
   * Whether an unevenly indented line names an entry of its parent's folder, or of the folder on
   * the line above.
   */
  function isFoundNearby(
    item: Item,
    parent: Item | undefined,
    previous: Item | undefined,
  ): boolean {
    const step = parent && stepOf(item, parent);
    const isRagged =
      (step !== undefined && (step !== usualStep || step === 1)) ||
      (previous !== undefined && previous.raw.column !== item.raw.column);
    const nearby = [parent?.folder, previous?.entry?.path];
    return (
      isRagged &&
      nearby.some((folder) => folder !== undefined && reader.read(item.raw, folder).entry)
    );
  }

  /** Whether a line names a file without its extension, as `Button` does for `Button.tsx`. */
  function isShortForFile(item: Item): boolean {
    const { path, children } = item;
    // `src.db` is how code imports `src/db.py`.
    const imported = childPath(parentOf(path), baseName(path).replace(/(?<=\w)\./g, '/'));
    const isModule =
      imported !== path &&
      entriesIn(source, parentOf(imported)).some(({ name }) => stemOf(name) === baseName(imported));
    if (isModule && layout.outline.isMarkup) return true;
    return (
      !endsInSlash(item) &&
      stemsIn(parentOf(path)).has(baseName(path).toLowerCase()) &&
      (children.length === 0 || !hasExtension(path))
    );
  }

  /** Whether the path lies below a file, a symlink or a submodule, where git cannot say what exists. */
  function isOutOfSight({ path }: Item): boolean {
    return foldersUpFrom(parentOf(path))
      .map((folder) => findEntry(source, folder))
      .some((above) => above && (above.kind !== 'folder' || above.submodule));
  }

  /**
   * Whether a row gives only a file's name, as `cart.ts` for `src/shop/cart.ts`. No other file may
   * have that name.
   */
  function isShortForPath(item: Item): boolean {
    const name = likeliestPath(writtenName(item));
    if (!layout.outline.isFlat || item.raw.name?.target !== undefined) return false;
    const isTelling = hasExtension(name) && !name.includes('/') && !isCommonplace(name);
    const file = isTelling ? only(entriesNamed(source, name)) : undefined;
    return file !== undefined && !drawnPaths.has(file.path);
  }

  /** Why an item is not stale although its entry is missing; nothing if it is stale. */
  function reasonToLeave(item: Item, previous: Item | undefined): string | undefined {
    if (isOutOfSight(item)) return 'it stands under a file, a link or a submodule';
    if (item.children.length > 0 && item.children.every(excuseFor))
      return 'all that it holds need not exist';
    if (isShortForPath(item)) return SHORT_NAME;
    return isFoundNearby(item, item.parent, previous) ? 'its indentation is unclear' : undefined;
  }

  function leave(item: Item, reason: string): void {
    if (!isEllipsis(item.raw.line.body)) verdicts.unchecked.push({ item, reason });
    for (const child of item.children) leave(child, 'it stands under a line that was not checked');
  }

  function visit(siblings: readonly Item[]): void {
    siblings.forEach((item, at) => {
      const { entry, path, children, isLabel, isHeading } = item;
      const doubt = entry || isHeading ? undefined : (doubtAbout(item) ?? excuseFor(item));
      const isFound =
        entry !== undefined || (!isHeading && doubt === undefined && isShortForFile(item));
      const reason =
        isFound || isHeading ? undefined : (doubt ?? reasonToLeave(item, siblings[at - 1]));
      if (reason !== undefined) {
        leave(item, reason);
        return;
      }
      if (!isLabel && !isHeading) verdicts[isFound ? 'found' : 'missing'].push(item);
      const isFolder = isFound
        ? entry?.kind === 'folder' && !entry.submodule
        : !hasExtension(path) || endsInSlash(item);
      // Lines under a file usually list its functions, and are not checked. Under a missing file,
      // those that look like paths are.
      const isEntry = (child: Item): boolean =>
        isFolder ||
        isHeading === true ||
        (!isFound && !layout.outline.isMarkup && looksLikePath(writtenName(child)));
      for (const child of children)
        if (!isEntry(child)) leave(child, 'it stands under a file, a link or a submodule');
      visit(children.filter(isEntry));
    });
  }

  visit(layout.top);
  return verdicts;
}
