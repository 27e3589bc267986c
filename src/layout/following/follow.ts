import { composed } from '../../base/bytes.js';
import { groupBy, memoize, only } from '../../base/collections.js';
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
import type { Commit, Effort } from '../../repository/history.js';
import { findEntry } from '../../repository/lookup.js';
import type { Entry } from '../../repository/source.js';
import { folderDestination, isNewFolder, type Move } from '../../evidence/trace.js';
import { shownPath } from '../changes.js';
import { claimedPath, type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import { isPlainName } from '../reading/names.js';
import { NameReader } from '../reading/name-reader.js';
import { type Past, pastFinder } from './past.js';
import { type Search, successorFinder } from '../../evidence/successor.js';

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
  /** Entries that have a line although the layout was read without it. */
  hasLine?: (entry: Entry) => boolean;
  /** Default: `full`. */
  effortFor?: (item: Item) => Effort;
}

function evidenceOf(
  reason: Evidence['reason'],
  commit: Commit | undefined,
  candidates: readonly Entry[] = [],
): Evidence {
  const isProven =
    commit && candidates.length === 0 && (reason === 'renamed' || !commit.isIncomplete);
  return {
    certainty: isProven ? 'proven' : 'guess',
    reason,
    ...(commit?.id && { commit: commit.id }),
    ...(candidates.length > 0 && { candidates: candidates.slice(0, 10).map(shownPath) }),
  };
}

/** Works out, with its evidence, where each of the `missing` items went. */
export function followMissing(
  layout: Layout,
  missing: readonly Item[],
  context: FollowContext,
): Fates {
  const { source, history, effortFor = (): Effort => 'full' } = context;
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
  const findPast = pastFinder(history, source);
  const findSuccessors = successorFinder({ ...context, isFree });
  const pastOf: (item: Item) => Past | undefined = memoize((item) => {
    const former = item.parent && destinations.get(item.parent)?.from;
    return findPast(item, former ?? item.folder, effortFor(item));
  });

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

  function byHistory(item: Item): void {
    const past = pastOf(item);
    const entry = past && (folderOf(past) ?? past.entry);
    // After a merge, a file can have its old line and its new one.
    const isSameFile =
      entry && entry.kind !== 'folder' && !past.byStem && isInside(bounds, entry.path);
    if (past && entry && (isSameFile || isFree(entry)))
      settle(item, { ...past, entry }, evidenceOf('renamed', past.commit));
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
    if (past && commit && isFree(entry) && isNewFolder(history, source, commit, entry.path))
      settle(item, { ...past, entry }, evidenceOf('renamed', commit));
  }

  const missingByName = groupBy(missing, ({ path }) => composed(baseName(path)));

  function bySuccessor(item: Item): void {
    const home = item.parent && destinations.get(item.parent)?.entry;
    const moved = home?.kind === 'folder' ? home.path : undefined;
    const past =
      pastOf(item) ?? (moved === undefined ? undefined : findPast(item, moved, effortFor(item)));
    const { from = item.path, end = item.end, commit } = past ?? {};
    if (past?.entry) {
      if (isFree(past.entry))
        settle(item, { ...past, entry: past.entry }, evidenceOf('renamed', commit));
      else evidence.set(item, evidenceOf('renamed', commit));
      return;
    }
    const path = past?.path ?? item.path;
    const isInParent = moved !== undefined && parentOf(path) === item.parent?.path;
    const lost = {
      path,
      commit,
      folder: isInParent ? moved : parentOf(path),
      isFolder: claimedPath(item).endsWith('/'),
      contents: item.children
        .filter((child) => isPlainName(writtenName(child), textAfterName(child)))
        .map((child) => pathBelow(item.path, child.path)),
      outer:
        item.parent && !item.parent.entry
          ? reader.read(item.raw, item.parent.folder).entry
          : undefined,
    };
    const { candidates, isDoubtful } = findSuccessors(lost);
    const entry = only(candidates);
    // Two lines of one name cannot both have gone to one file elsewhere.
    const isContested =
      entry &&
      parentOf(entry.path) !== lost.folder &&
      missingByName
        .get(composed(entry.name))
        ?.some((other) => other !== item && !destinations.has(other));
    if (entry && !isContested)
      settle(
        item,
        { entry, from, end, byStem: past?.byStem },
        { ...evidenceOf('successor', commit), ...(isDoubtful && { certainty: 'guess' }) },
      );
    else evidence.set(item, evidenceOf(commit ? 'deleted' : 'unknown', commit, candidates));
  }

  history.expect(missing.filter((item) => effortFor(item) === 'full').map(({ path }) => path));
  // History goes first for all of them, so that no guess takes what git knows to be another's.
  for (const step of [byHistory, byChildren, bySuccessor])
    for (const item of missing) if (!destinations.has(item)) step(item);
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
