import { composed } from '../../base/bytes.js';
import { groupBy, lazy, memoize } from '../../base/collections.js';
import {
  baseName,
  childPath,
  hasExtension,
  isInside,
  parentOf,
  pathBelow,
  stemOf,
  withoutExtension,
} from '../../base/paths.js';
import type { Evidence } from '../../base/report.js';
import type { Effort } from '../../repository/history.js';
import { findEntry } from '../../repository/lookup.js';
import type { Entry } from '../../repository/source.js';
import { evidenceOf, type Fate, fateFinder } from '../../evidence/fate.js';
import { folderDestination, isNewFolder, isSplit, type Move } from '../../evidence/moves.js';
import { traceDisplaced } from '../../evidence/trace.js';
import { wasWritten } from '../../evidence/written.js';
import { claimedPath, type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import { isPlainName } from '../reading/names.js';
import { NameReader } from '../reading/name-reader.js';
import { type Past, pastFinder } from './past.js';
import type { Search } from '../../evidence/successor.js';

/** What an item became. */
export interface Destination extends Pick<Past, 'from' | 'end' | 'byStem'> {
  entry: Entry;
  /** It moved with its folder, so its line needs no edit. */
  isCarried?: boolean;
}

/** What became of the missing items of a layout. One without a destination is to be removed. */
export interface Fates {
  destinations: Map<Item, Destination>;
  evidence: Map<Item, Evidence>;
}

interface FollowContext extends Omit<Search, 'isFree'> {
  /** The path of the document that holds the layout. */
  page: string;
  /** Entries that have a line although the layout was read without it. */
  hasLine?: (entry: Entry) => boolean;
  /** Default: `full`. */
  effortFor?: (item: Item) => Effort;
}

/** Works out, with its evidence, where each of the `missing` items went. */
export function followMissing(
  layout: Layout,
  missing: readonly Item[],
  context: FollowContext,
): Fates {
  const { source, history, page, effortFor = (): Effort => 'full' } = context;
  const { root } = layout;
  const reader = new NameReader(source, root);
  const fates: Fates = { destinations: new Map(), evidence: new Map() };
  const { destinations, evidence } = fates;
  // A link can lead anywhere in the repository.
  const isLinkedOut = layout.all.some(
    ({ raw, isLabel }) => !isLabel && !isInside(root.path, raw.name?.target ?? `${root.path}/_`),
  );
  const bounds = isLinkedOut ? '' : root.path;
  const taken = new Set(layout.all.flatMap(({ entry }) => entry?.path ?? []));
  const isFree = (entry: Entry | undefined): entry is Entry =>
    entry !== undefined &&
    !taken.has(entry.path) &&
    !context.hasLine?.(entry) &&
    isInside(bounds, entry.path);
  const findPast = pastFinder(history, source, page);
  const findFate = fateFinder({ ...context, isFree });
  const pastsOf = memoize((item: Item) =>
    memoize((folder: string) => findPast(item, folder, effortFor(item))),
  );
  const pastOf = (item: Item): Past | undefined =>
    pastsOf(item)((item.parent && destinations.get(item.parent)?.from) ?? item.folder);
  const linesByPath = lazy(() => new Map(layout.all.map((item) => [item.entry?.path, item])));

  function settle(item: Item, destination: Destination, why: Evidence): void {
    const { entry: folder, from } = destination;
    destinations.set(item, destination);
    evidence.set(item, why);
    taken.add(folder.path);
    for (const child of folder.kind === 'folder' ? item.children : []) {
      const { entry: read, end } = reader.read(child.raw, folder.path);
      const entry = read ?? findEntry(source, pathBelow(item.path, child.path), folder.path);
      if (isFree(entry) && !destinations.has(child))
        settle(
          child,
          {
            entry,
            from: childPath(from, pathBelow(folder.path, entry.path)),
            end,
            isCarried: read !== undefined,
          },
          why,
        );
    }
  }

  /** Git sees a file that became a folder as renamed to the main file in it. */
  function folderOf({ entry, from, commit }: Past): Entry | undefined {
    const folder = entry && findEntry(source, withoutExtension(from));
    const isGrown =
      isFree(folder) && hasExtension(from) && parentOf(entry?.path ?? '') === folder.path;
    return isGrown && isNewFolder(history, source, commit, folder.path) ? folder : undefined;
  }

  /** A line whose name was taken over speaks of the entry that had it before, and follows that. */
  function displace(past: Past, entry: Entry): 'followed' | 'replaced' | undefined {
    const holder = linesByPath().get(entry.path);
    const gone = holder && past.isProven ? traceDisplaced(history, source, past) : undefined;
    if (!holder || !gone || !wasWritten(history, page, entry.name, gone.first)) return undefined;
    if (!isFree(gone.entry)) return 'replaced';
    settle(
      holder,
      { entry: gone.entry, from: entry.path, end: holder.end },
      evidenceOf('renamed', gone),
    );
    taken.delete(entry.path);
    return 'followed';
  }

  function byHistory(item: Item): void {
    const past = pastOf(item);
    const entry = past && (folderOf(past) ?? past.entry);
    if (!past || !entry) return;
    const isProven = displace(past, entry) !== 'replaced' && past.isProven;
    // After a merge, a file can have its old line and its new one.
    const isSameFile = entry.kind !== 'folder' && !past.byStem && isInside(bounds, entry.path);
    if (isSameFile || isFree(entry))
      settle(item, { ...past, entry }, evidenceOf('renamed', { ...past, isProven }));
  }

  /** A folder that was emptied over several commits went where its files did. */
  function byChildren(item: Item): void {
    const past = pastOf(item);
    const moves = item.children.map((child): Move => [
      child.path,
      destinations.get(child)?.entry.path,
    ]);
    const path = past && folderDestination(item.path, moves);
    const entry = path === undefined ? undefined : findEntry(source, path);
    const moved = item.children.find((child) =>
      isInside(path ?? '', destinations.get(child)?.entry.path ?? ''),
    );
    const commit = moved && history.departure(moved.path, effortFor(item));
    if (!past || !commit || !isFree(entry) || !isNewFolder(history, source, commit, entry.path))
      return;
    const isProven =
      past.isProven && evidence.get(moved)?.certainty === 'proven' && !isSplit(entry.path, moves);
    settle(item, { ...past, entry }, evidenceOf('renamed', { commit, isProven }));
  }

  const depthOf = ({ parent }: Item): number => (parent && !parent.entry ? depthOf(parent) + 1 : 0);
  const levels = [...groupBy(missing, depthOf)].sort(([a], [b]) => a - b).map(([, level]) => level);
  const missingByName = groupBy(missing, ({ path }) => composed(baseName(path)));

  function fateOf(item: Item): Fate & { past?: Past } {
    const home = item.parent && destinations.get(item.parent)?.entry;
    const moved = home?.kind === 'folder' ? home.path : undefined;
    const past = pastOf(item) ?? (moved === undefined ? undefined : pastsOf(item)(moved));
    if (past?.entry) return { past, entry: past.entry, evidence: evidenceOf('renamed', past) };
    const path = past?.path ?? item.path;
    const folder =
      moved !== undefined && parentOf(path) === item.parent?.path ? moved : parentOf(path);
    const lost = {
      path,
      folder,
      commit: past?.commit,
      isFolder: claimedPath(item).endsWith('/'),
      contents: item.children
        .filter((child) => isPlainName(writtenName(child), textAfterName(child)))
        .map((child) => pathBelow(item.path, child.path)),
      outer:
        item.parent && !item.parent.entry
          ? reader.read(item.raw, item.parent.folder).entry
          : undefined,
    };
    // Two lines of one name cannot both have gone to one file elsewhere.
    const isContested = (entry: Entry): boolean =>
      parentOf(entry.path) !== folder &&
      (missingByName.get(composed(entry.name)) ?? []).some(
        (other) => other !== item && !destinations.has(other),
      );
    return { past, ...findFate(lost, past, isContested) };
  }

  function bySuccessor(item: Item): void {
    const { past, entry, evidence: why } = fateOf(item);
    const { from = item.path, end = item.end, byStem } = past ?? {};
    if (isFree(entry)) settle(item, { entry, from, end, byStem }, why);
    else evidence.set(item, why);
  }

  /** Asks for all of a level at once. What stands under a folder may move with it, and need no asking. */
  function inTurn(step: (item: Item) => void, question: (item: Item) => unknown): void {
    for (const level of levels) {
      const isOpen = (item: Item): boolean => !destinations.has(item);
      history.inBulk(level.filter(isOpen).map((item) => () => question(item)));
      for (const item of level) if (isOpen(item)) step(item);
    }
  }

  // History goes first for all of them, so that no guess takes what git knows to be another's.
  inTurn(byHistory, pastOf);
  inTurn(byChildren, pastOf);
  inTurn(bySuccessor, fateOf);
  return fates;
}

/** The path that an item had, as messages give it. */
export function formerPath(item: Item, { entry, from }: Destination): string {
  const hasChangedKind =
    hasExtension(from) !== hasExtension(entry.path) &&
    stemOf(baseName(from)) === stemOf(entry.name);
  const wasFolder = hasChangedKind
    ? !hasExtension(from) && claimedPath(item).endsWith('/')
    : entry.kind === 'folder';
  return wasFolder ? `${from}/` : from;
}
