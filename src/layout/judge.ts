import { commonest } from '../base/collections.js';
import { memoize } from '../base/memoize.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { baseName, childPath, foldersUpFrom, isInside, parentOf } from '../base/paths.js';
import { type Drawing, type Drawn, endsInSlash, textAfterName, writtenName } from './layout.js';
import { hasExtension, isPlainName, looksLikePath } from './names.js';
import { Resolver } from './name-reader.js';

/** Which lines of a curated drawing are true, and which are surely not. The rest are left alone. */
export interface Audit {
  found: Drawn[];
  missing: Drawn[];
}

export interface Excuses {
  /** Covered by a `.gitignore` or by --keep, so it need not exist. */
  isExcused: (entry: Entry) => boolean;
  source: Source;
}

/** A name that only a wildcard would match. */
const ANY_NAME = '\u0001';

export function auditDrawing(drawing: Drawing, { source, isExcused }: Excuses): Audit {
  const { root, outline } = drawing;
  const resolver = new Resolver(source, root);
  const audit: Audit = { found: [], missing: [] };
  // `gradlew` is not short for a `gradlew.bat` that has its own line.
  const drawnPaths = new Set(drawing.all.map(({ entry }) => entry?.path));
  const stemsIn = memoize((folder: string) => {
    return new Set(
      entriesIn(source, folder)
        .filter(({ path }) => !drawnPaths.has(path))
        .flatMap(({ name }) =>
          [...name.matchAll(/(?<=.)\./g)].map(({ index }) => name.slice(0, index).toLowerCase()),
        ),
    );
  });
  const stepOf = (child: Drawn, parent: Drawn): number | undefined =>
    (child.branch.line.connector === '') === (parent.branch.line.connector === '')
      ? child.branch.column - parent.branch.column
      : undefined;
  const usualStep = commonest(
    drawing.all.flatMap((parent) =>
      parent.children.flatMap((child) => stepOf(child, parent) ?? []),
    ),
  );
  const listsFilesBare = drawing.all.some(
    ({ entry, branch: { line } }) => entry && line.connector === '' && /\S/.test(line.guide),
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

  function isCertainlyAName(drawn: Drawn): boolean {
    const { line, children } = drawn.branch;
    const written = writtenName(drawn);
    const rest = textAfterName(drawn);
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
    drawn: Drawn,
    parent: Drawn | undefined,
    previous: Drawn | undefined,
  ): boolean {
    const step = parent && stepOf(drawn, parent);
    const isRagged =
      (step !== undefined && step !== usualStep) ||
      (previous !== undefined && previous.branch.column !== drawn.branch.column);
    const nearby = [parent?.folder, previous?.entry?.path];
    return (
      isRagged &&
      nearby.some((folder) => folder !== undefined && resolver.read(drawn.branch, folder).entry)
    );
  }

  function isShortForFile(drawn: Drawn): boolean {
    const { path, children } = drawn;
    return (
      !endsInSlash(drawn) &&
      stemsIn(parentOf(path)).has(baseName(path).toLowerCase()) &&
      (children.length === 0 || !hasExtension(path))
    );
  }

  /** Below a file, a symlink or a submodule, the repository cannot say what exists. */
  function isOutOfSight({ path }: Drawn): boolean {
    return foldersUpFrom(parentOf(path))
      .map((folder) => findEntry(source, folder))
      .some((above) => above && (above.kind !== 'folder' || above.submodule));
  }

  function verdictOn(
    drawn: Drawn,
    parent: Drawn | undefined,
    previous: Drawn | undefined,
  ): keyof Audit | 'unsure' {
    const { entry, path, children, isLabel, isHeading } = drawn;
    if (entry) return isLabel ? 'unsure' : 'found';
    if (isHeading || !isCertainlyAName(drawn) || isCovered(path)) return 'unsure';
    if (isShortForFile(drawn)) return 'found';
    const holdsOnlyCovered =
      children.length > 0 && children.every((child) => isCovered(child.path));
    return isOutOfSight(drawn) || holdsOnlyCovered || isFoundNearby(drawn, parent, previous)
      ? 'unsure'
      : 'missing';
  }

  function visit(siblings: readonly Drawn[], parent: Drawn | undefined): void {
    siblings.forEach((drawn, at) => {
      const { entry, path, children, isHeading } = drawn;
      const verdict = verdictOn(drawn, parent, siblings[at - 1]);
      if (verdict !== 'unsure') audit[verdict].push(drawn);
      const isFolder = entry?.kind === 'folder' && !entry.submodule;
      const wasFolder = verdict === 'missing' && (!hasExtension(path) || endsInSlash(drawn));
      if (isFolder || wasFolder || isHeading) visit(children, drawn);
    });
  }

  visit(drawing.top, undefined);
  return audit;
}
