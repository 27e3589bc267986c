import { groupBy, only } from '../base/collections.js';
import { lazy, memoize } from '../base/memoize.js';
import { entriesBelow, entriesIn, findEntry } from '../repository/lookup.js';
import type { Departure, Renames } from '../repository/renames.js';
import type { Entry, Source } from '../repository/source.js';
import { composed } from '../base/bytes.js';
import { baseName, childPath, isInside, parentOf, pathBelow } from '../base/paths.js';
import { claimedPath, type Drawing, type Drawn } from './layout.js';
import { likeliestPath, possibleNameEnds } from './names.js';
import { Resolver } from './name-reader.js';

/** What an entry became. */
export interface Destination {
  entry: Entry;
  /** `folder`: it moved with its folder. `name`: only its base name says so. */
  evidence: 'history' | 'sibling' | 'folder' | 'name';
  /** The old path, and where its name ends on the old line, now that both are known. */
  from: string;
  end: number;
  /** The old line left the extension out. */
  byStem?: boolean;
}

export interface Trail {
  source: Source;
  renames: () => Renames;
  /** The entries that a base name may lead to. */
  candidates: () => readonly Entry[];
  /** Entries that have a line although the drawing was read without it. */
  isDrawn?: (entry: Entry) => boolean;
  /** The drawing leaves entries out, so one that it lacks may have been there all along. */
  partial: boolean;
}

/** Follows each of the `missing` entries of a drawing, where that is unambiguous. */
export function followMissing(
  drawing: Drawing,
  missing: readonly Drawn[],
  trail: Trail,
): Map<Drawn, Destination> {
  const { source, renames } = trail;
  const { root } = drawing;
  const resolver = new Resolver(source, root);
  const destinations = new Map<Drawn, Destination>();
  const taken = new Set(drawing.all.flatMap(({ entry }) => entry?.path ?? []));
  const isMissing = new Set(missing);
  const formerFolders = new Map<Drawn, string>();
  const byName = lazy(() => groupBy(trail.candidates(), ({ name }) => composed(name)));
  const missingByName = groupBy(missing, ({ path }) => composed(baseName(path)));
  const isFree = (entry: Entry | undefined): entry is Entry =>
    entry !== undefined &&
    !taken.has(entry.path) &&
    !trail.isDrawn?.(entry) &&
    isInside(root.path, entry.path);

  const siblingsIn = memoize((folder: string) => {
    const entries = entriesIn(source, folder).filter(isFree);
    return {
      byLowerCase: groupBy(entries, ({ name }) => name.toLowerCase()),
      folders: entries.filter(({ kind }) => kind === 'folder'),
    };
  });

  /** False if history shows that `entry` was already there when the drawn one went away. */
  function arrivedInTime(entry: Entry, { path }: Drawn): boolean {
    const { departures, arrivals } = renames();
    const departure = departures.get(path);
    if (!trail.partial || !departure) return true;
    const files =
      entry.kind === 'folder'
        ? entriesBelow(source, entry.path).filter(({ kind }) => kind !== 'folder')
        : [entry];
    return (
      files.filter((file) => (arrivals.get(file.path) ?? -1) >= departure.time).length * 2 >
      files.length
    );
  }

  /** `folder` is where the entry's folder used to be. */
  function byHistory(drawn: Drawn, folder: string): Destination | undefined {
    const text = drawn.branch.line.body.slice(drawn.start);
    const readings = possibleNameEnds(text).map(
      (length) =>
        [childPath(folder, likeliestPath(text.slice(0, length))), drawn.start + length] as const,
    );
    for (const [path, end] of [...readings, [drawn.path, drawn.end] as const]) {
      const { to, byStem }: Partial<Departure> =
        (path === folder ? undefined : renames().departures.get(path)) ?? {};
      const entry = to === undefined ? undefined : findEntry(source, to);
      // After a merge, a file can have its old line and its new one.
      const isSameFile =
        entry !== undefined &&
        entry.kind !== 'folder' &&
        !byStem &&
        isInside(root.path, entry.path);
      if (isSameFile || (isFree(entry) && (entry.kind !== 'folder' || arrivedInTime(entry, drawn))))
        return { entry, evidence: 'history', from: path, end, byStem };
    }
    return undefined;
  }

  /** The same name in another letter case, or the one folder beside it that holds what it held. */
  function bySibling(drawn: Drawn): Entry | undefined {
    const { byLowerCase, folders } = siblingsIn(parentOf(drawn.path));
    const held = drawn.children.filter((child) => isMissing.has(child));
    const holdsAll = ({ path }: Entry): boolean =>
      held.every((child) => resolver.read(child.branch, path).entry);
    return (
      only(byLowerCase.get(baseName(drawn.path).toLowerCase())?.filter(isFree)) ??
      (held.length === 0
        ? undefined
        : only(
            folders.filter(
              (entry) => isFree(entry) && holdsAll(entry) && arrivedInTime(entry, drawn),
            ),
          ))
    );
  }

  function byBaseName(drawn: Drawn): Entry | undefined {
    const name = composed(baseName(drawn.path));
    const entry = only(missingByName.get(name)) && only(byName().get(name));
    const drawnAsFolder = claimedPath(drawn).endsWith('/');
    return isFree(entry) &&
      (entry.kind === 'folder' || !drawnAsFolder) &&
      arrivedInTime(entry, drawn)
      ? entry
      : undefined;
  }

  function settle(drawn: Drawn, destination: Destination): void {
    destinations.set(drawn, destination);
    taken.add(destination.entry.path);
    for (const child of drawn.children) {
      formerFolders.set(child, destination.from);
      const { entry: read, end } = resolver.read(child.branch, destination.entry.path);
      const entry =
        read ?? findEntry(source, pathBelow(drawn.path, child.path), destination.entry.path);
      if (isFree(entry))
        settle(child, {
          entry,
          evidence: 'folder',
          from: childPath(destination.from, pathBelow(destination.entry.path, entry.path)),
          end,
        });
    }
  }

  // History goes first for all of them, so that no guess takes what git knows to be another's.
  for (const drawn of missing) {
    const destination = destinations.has(drawn)
      ? undefined
      : byHistory(drawn, formerFolders.get(drawn) ?? drawn.folder);
    if (destination) settle(drawn, destination);
  }
  for (const drawn of missing) {
    if (destinations.has(drawn)) continue;
    const sibling = bySibling(drawn);
    const entry = sibling ?? byBaseName(drawn);
    if (entry)
      settle(drawn, {
        entry,
        evidence: sibling ? 'sibling' : 'name',
        from: drawn.path,
        end: drawn.end,
      });
  }
  return destinations;
}
