import { commonest, memoize } from '../base/collections.js';
import { baseName, childPath, foldersUpFrom, isInside, parentOf } from '../base/paths.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { endsInSlash, type Item, type Layout, textAfterName, writtenName } from './layout.js';
import { NameReader } from './name-reader.js';
import { hasExtension, isPlainName, looksLikePath } from './names.js';

/** Which lines of a curated drawing are true, and which are surely not. The rest are left alone. */
export interface Verdicts {
  found: Item[];
  missing: Item[];
}

export interface Excuses {
  /** Covered by a `.gitignore` or by --keep, so it need not exist. */
  isExcused: (entry: Entry) => boolean;
  source: Source;
}

/** A name that only a wildcard would match. */
const ANY_NAME = '\u0001';

export function judgeLayout(layout: Layout, { source, isExcused }: Excuses): Verdicts {
  const { root, outline } = layout;
  const reader = new NameReader(source, root);
  const verdicts: Verdicts = { found: [], missing: [] };
  // `gradlew` is not short for a `gradlew.bat` that has its own line.
  const drawnPaths = new Set(layout.all.map(({ entry }) => entry?.path));
  const stemsIn = memoize((folder: string) => {
    return new Set(
      entriesIn(source, folder)
        .filter(({ path }) => !drawnPaths.has(path))
        .flatMap(({ name }) =>
          [...name.matchAll(/(?<=.)\./g)].map(({ index }) => name.slice(0, index).toLowerCase()),
        ),
    );
  });
  const stepOf = (child: Item, parent: Item): number | undefined =>
    (child.raw.line.connector === '') === (parent.raw.line.connector === '')
      ? child.raw.column - parent.raw.column
      : undefined;
  const usualStep = commonest(
    layout.all.flatMap((parent) => parent.children.flatMap((child) => stepOf(child, parent) ?? [])),
  );
  const listsFilesBare = layout.all.some(
    ({ entry, raw: { line } }) => entry && line.connector === '' && /\S/.test(line.guide),
  );

  function isCovered(path: string): boolean {
    const excused = (at: string, kind: Entry['kind']): boolean =>
      at.split('/').includes('.git') || isExcused({ name: baseName(at), path: at, kind });
    const above = foldersUpFrom(parentOf(path)).filter((folder) => isInside(root.path, folder));
    // `logs/*` leaves git nothing to track, so the folder itself cannot exist either.
    return (
      excused(path, 'file') ||
      [path, ...above].some((folder) => excused(folder, 'folder')) ||
      excused(childPath(path, ANY_NAME), 'file')
    );
  }

  function isCertainlyAName(item: Item): boolean {
    const { line, children } = item.raw;
    const written = writtenName(item);
    const rest = textAfterName(item);
    // Two drawings side by side share their lines.
    if (!isPlainName(written, rest) || /[├└]─|\|--/.test(rest)) return false;
    if (line.connector !== '') return true;
    if (rest.startsWith(':') && !looksLikePath(written)) return false;
    return (
      children.length > 0 ||
      !outline.connected ||
      (listsFilesBare && looksLikePath(written)) ||
      (line.guide === outline.top[0]?.line.guide && looksLikePath(written))
    );
  }

  /** A line that is out of step with the others may mean a folder nearby. */
  function isFoundNearby(
    item: Item,
    parent: Item | undefined,
    previous: Item | undefined,
  ): boolean {
    const step = parent && stepOf(item, parent);
    const isRagged =
      (step !== undefined && step !== usualStep) ||
      (previous !== undefined && previous.raw.column !== item.raw.column);
    const nearby = [parent?.folder, previous?.entry?.path];
    return (
      isRagged &&
      nearby.some((folder) => folder !== undefined && reader.read(item.raw, folder).entry)
    );
  }

  function isShortForFile(item: Item): boolean {
    const { path, children } = item;
    return (
      !endsInSlash(item) &&
      stemsIn(parentOf(path)).has(baseName(path).toLowerCase()) &&
      (children.length === 0 || !hasExtension(path))
    );
  }

  /** Below a file, a symlink or a submodule, the repository cannot say what exists. */
  function isOutOfSight({ path }: Item): boolean {
    return foldersUpFrom(parentOf(path))
      .map((folder) => findEntry(source, folder))
      .some((above) => above && (above.kind !== 'folder' || above.submodule));
  }

  function verdictOn(
    item: Item,
    parent: Item | undefined,
    previous: Item | undefined,
  ): keyof Verdicts | 'unsure' {
    const { entry, path, children, isLabel, isHeading } = item;
    if (entry) return isLabel ? 'unsure' : 'found';
    if (isHeading || !isCertainlyAName(item) || isCovered(path)) return 'unsure';
    if (isShortForFile(item)) return 'found';
    const holdsOnlyCovered =
      children.length > 0 && children.every((child) => isCovered(child.path));
    return isOutOfSight(item) || holdsOnlyCovered || isFoundNearby(item, parent, previous)
      ? 'unsure'
      : 'missing';
  }

  function visit(siblings: readonly Item[], parent: Item | undefined): void {
    siblings.forEach((item, at) => {
      const { entry, path, children, isHeading } = item;
      const verdict = verdictOn(item, parent, siblings[at - 1]);
      if (verdict !== 'unsure') verdicts[verdict].push(item);
      const isFolder = entry?.kind === 'folder' && !entry.submodule;
      const wasFolder = verdict === 'missing' && (!hasExtension(path) || endsInSlash(item));
      if (isFolder || wasFolder || isHeading) visit(children, item);
    });
  }

  visit(layout.top, undefined);
  return verdicts;
}
