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
import { FOLDER_WAS_SPLIT, folderDestination, isSplit } from '../../evidence/folder-step.js';
import { isNewFolder, type Move } from '../../evidence/moves.js';
import { traceDisplaced } from '../../evidence/trace.js';
import { wasWritten } from '../../evidence/written.js';
import { claimedPath, type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import { isPlainName } from '../reading/names.js';
import { NameReader } from '../reading/name-reader.js';
import { type Past, pastFinder } from './past.js';
import type { Search } from '../../evidence/successor.js';

/** The entry that a missing item is today. */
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
  /**
   * Whether an entry has a line that was skipped when the layout was read, as unchanged lines of a
   * generated tree are.
   */
  hasLine?: (entry: Entry) => boolean;
  /** How far history is searched for an item. Default: `full`. */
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
  // If the layout already links to something outside its root, an entry may be followed out of the
  // root too.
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

  /**
   * Records where an item went. If it is a folder, its children that exist in the new folder move
   * with it.
   */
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

  /**
   * When `board.rs` becomes `board/mod.rs`, git sees a renamed file, but the line should name the
   * folder `board/`.
   */
  function folderOf({ entry, from, commit }: Past): Entry | undefined {
    const folder = entry && findEntry(source, withoutExtension(from));
    const isGrown =
      isFree(folder) && hasExtension(from) && parentOf(entry?.path ?? '') === folder.path;
    return isGrown && isNewFolder(history, source, commit, folder.path) ? folder : undefined;
  }

  /**
   * Handles a rename onto a name that already has a line, as when `b.ts` became `c.ts` and then
   * `a.ts` became `b.ts`. The old line for `b.ts` is `followed` to `c.ts`. The result is `replaced`
   * if the old `b.ts` has nowhere to go.
   */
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
    const isReplacement = displace(past, entry) === 'replaced';
    const traced = isReplacement
      ? { ...past, isProven: false, doubt: 'it took the name of another entry of this tree' }
      : past;
    // After a merge, a file can have a line under its old name and one under its new name. They are
    // joined later.
    const isSameFile = entry.kind !== 'folder' && !past.byStem && isInside(bounds, entry.path);
    if (isSameFile || isFree(entry))
      settle(item, { ...past, entry }, evidenceOf('renamed', traced));
  }

  /**
   * Follows a folder to where its drawn children went, for one that was emptied over several
   * commits.
   */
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
    const areFilesProven = evidence.get(moved)?.certainty === 'proven';
    const doubt =
      past.doubt ??
      (isSplit(entry.path, moves) ? FOLDER_WAS_SPLIT : undefined) ??
      (areFilesProven ? undefined : 'its files only seem to have moved there');
    const why = evidenceOf('renamed', { commit, doubt, isProven: doubt === undefined });
    settle(item, { ...past, entry }, why);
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
    // If `a/util.ts` and `b/util.ts` are both missing, neither may claim the only `util.ts` that is
    // left.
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

  /**
   * Runs `step` on the unresolved items, outermost first, since children may move with their
   * folder. `question` is run on a whole level beforehand, so that history is fetched in bulk.
   */
  function inTurn(step: (item: Item) => void, question: (item: Item) => unknown): void {
    for (const level of levels) {
      const isOpen = (item: Item): boolean => !destinations.has(item);
      history.inBulk(level.filter(isOpen).map((item) => () => question(item)));
      for (const item of level) if (isOpen(item)) step(item);
    }
  }

  // All renames that git knows are settled first, so that no guess claims an entry that belongs to
  // another line.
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
