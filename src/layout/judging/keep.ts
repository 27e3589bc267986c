import { baseName, childPath, isInside, pathBelow } from '../../base/paths.js';
import { refuseCostlyPattern } from '../../repository/rules.js';
import type { Entry } from '../../repository/source.js';
import { patternTest } from '../../select/patterns.js';
import type { Fates } from '../following/follow.js';
import { type Excuses, isCovered, type Verdicts } from './judge.js';
import { claimedPath, type Item, type Layout } from '../layout.js';

/** The `--keep` pattern for just this path. */
export function keepPattern(root: Entry, path: string): string {
  return `/${pathBelow(root.path, path).replace(/[*?[\\]/g, '\\$&')}`;
}

export function keepTest(root: Entry, patterns: readonly string[]): Excuses['isKept'] {
  // In a marker's PATH, `/` is the repository's root, so people write that here too.
  const whole = `/${root.path}/`;
  const fromRoot = patterns.flatMap((pattern) =>
    pattern.startsWith(whole) ? pattern.slice(whole.length - 1) : [],
  );
  const test = patternTest(root.path, [...patterns, ...fromRoot].map(refuseCostlyPattern));
  return (entry) => test(entry) === 'hide';
}

/** The path that an item has once its folder is followed. */
export function pathAfter({ parent, path }: Item, { destinations }: Fates): string {
  const home = parent && destinations.get(parent)?.entry;
  return home?.kind === 'folder' && parent && isInside(parent.path, path)
    ? childPath(home.path, pathBelow(parent.path, path))
    : path;
}

/** What a pattern is once the folder that it starts with is followed. */
export function patternAfter(pattern: string, root: Entry, { destinations }: Fates): string {
  const moved = [...destinations].findLast(
    ([{ path }, { entry }]) =>
      entry.kind === 'folder' && pattern.startsWith(`${keepPattern(root, path)}/`),
  );
  return moved
    ? keepPattern(root, moved[1].entry.path) +
        pattern.slice(keepPattern(root, moved[0].path).length)
    : pattern;
}

/** The verdicts, with nothing left to remove that is excused at its new path, or kept under a folder that goes. */
export function sparing(
  { root }: Layout,
  verdicts: Verdicts,
  fates: Fates,
  { isKept, isGitignored }: Excuses,
): Verdicts {
  const isGone = new Set(verdicts.missing.filter((item) => !fates.destinations.has(item)));
  for (const { item } of verdicts.unchecked) {
    const { parent, path, end } = item;
    if (!parent || !isGone.has(parent) || !isCovered(root, path, isKept)) continue;
    const entry: Entry = {
      name: baseName(path),
      path,
      kind: claimedPath(item).endsWith('/') ? 'folder' : 'file',
    };
    fates.destinations.set(item, { entry, from: path, end });
  }
  const isExcused = (item: Item): boolean =>
    isGone.has(item) &&
    [isKept, isGitignored].some((test) => isCovered(root, pathAfter(item, fates), test));
  const spared = new Set<Item | undefined>();
  for (const item of verdicts.missing)
    if (isExcused(item) || (isGone.has(item) && spared.has(item.parent))) spared.add(item);
  return { ...verdicts, missing: verdicts.missing.filter((item) => !spared.has(item)) };
}
