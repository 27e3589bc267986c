import { composed } from '../base/bytes.js';
import { groupBy, lazy, memoize, only } from '../base/collections.js';
import { baseName, childPath, isInside, parentOf, pathBelow } from '../base/paths.js';
import { entriesBelow, entriesIn, findEntry } from '../repository/lookup.js';
import type { Departure, Renames } from '../repository/renames.js';
import type { Entry, Source } from '../repository/source.js';
import { claimedPath, type Item, type Layout } from './layout.js';
import { NameReader } from './name-reader.js';
import { likeliestPath, possibleNameEnds } from './names.js';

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

interface Search {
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
  layout: Layout,
  missing: readonly Item[],
  search: Search,
): Map<Item, Destination> {
  const { source, renames } = search;
  const { root } = layout;
  const reader = new NameReader(source, root);
  const destinations = new Map<Item, Destination>();
  const taken = new Set(layout.all.flatMap(({ entry }) => entry?.path ?? []));
  const isMissing = new Set(missing);
  const formerFolders = new Map<Item, string>();
  const byName = lazy(() => groupBy(search.candidates(), ({ name }) => composed(name)));
  const missingByName = groupBy(missing, ({ path }) => composed(baseName(path)));
  const isFree = (entry: Entry | undefined): entry is Entry =>
    entry !== undefined &&
    !taken.has(entry.path) &&
    !search.isDrawn?.(entry) &&
    isInside(root.path, entry.path);

  const siblingsIn = memoize((folder: string) => {
    const entries = entriesIn(source, folder).filter(isFree);
    return {
      byLowerCase: groupBy(entries, ({ name }) => name.toLowerCase()),
      folders: entries.filter(({ kind }) => kind === 'folder'),
    };
  });

  /** False if history shows that `entry` was already there when the drawn one went away. */
  function arrivedInTime(entry: Entry, { path }: Item): boolean {
    const { departures, arrivals } = renames();
    const departure = departures.get(path);
    if (!search.partial || !departure) return true;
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
  function byHistory(item: Item, folder: string): Destination | undefined {
    const text = item.raw.line.body.slice(item.start);
    const readings = possibleNameEnds(text).map(
      (length) =>
        [childPath(folder, likeliestPath(text.slice(0, length))), item.start + length] as const,
    );
    for (const [path, end] of [...readings, [item.path, item.end] as const]) {
      const { to, byStem }: Partial<Departure> =
        (path === folder ? undefined : renames().departures.get(path)) ?? {};
      const entry = to === undefined ? undefined : findEntry(source, to);
      // After a merge, a file can have its old line and its new one.
      const isSameFile =
        entry !== undefined &&
        entry.kind !== 'folder' &&
        !byStem &&
        isInside(root.path, entry.path);
      if (isSameFile || (isFree(entry) && (entry.kind !== 'folder' || arrivedInTime(entry, item))))
        return { entry, evidence: 'history', from: path, end, byStem };
    }
    return undefined;
  }

  /** The same name in another letter case, or the one folder beside it that holds what it held. */
  function bySibling(item: Item): Entry | undefined {
    const { byLowerCase, folders } = siblingsIn(parentOf(item.path));
    const held = item.children.filter((child) => isMissing.has(child));
    const holdsAll = ({ path }: Entry): boolean =>
      held.every((child) => reader.read(child.raw, path).entry);
    return (
      only(byLowerCase.get(baseName(item.path).toLowerCase())?.filter(isFree)) ??
      (held.length === 0
        ? undefined
        : only(
            folders.filter(
              (entry) => isFree(entry) && holdsAll(entry) && arrivedInTime(entry, item),
            ),
          ))
    );
  }

  function byBaseName(item: Item): Entry | undefined {
    const name = composed(baseName(item.path));
    const entry = only(missingByName.get(name)) && only(byName().get(name));
    const drawnAsFolder = claimedPath(item).endsWith('/');
    return isFree(entry) &&
      (entry.kind === 'folder' || !drawnAsFolder) &&
      arrivedInTime(entry, item)
      ? entry
      : undefined;
  }

  function settle(item: Item, destination: Destination): void {
    destinations.set(item, destination);
    taken.add(destination.entry.path);
    for (const child of item.children) {
      formerFolders.set(child, destination.from);
      const { entry: read, end } = reader.read(child.raw, destination.entry.path);
      const entry =
        read ?? findEntry(source, pathBelow(item.path, child.path), destination.entry.path);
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
  for (const item of missing) {
    const destination = destinations.has(item)
      ? undefined
      : byHistory(item, formerFolders.get(item) ?? item.folder);
    if (destination) settle(item, destination);
  }
  for (const item of missing) {
    if (destinations.has(item)) continue;
    const sibling = bySibling(item);
    const entry = sibling ?? byBaseName(item);
    if (entry)
      settle(item, {
        entry,
        evidence: sibling ? 'sibling' : 'name',
        from: item.path,
        end: item.end,
      });
  }
  return destinations;
}
