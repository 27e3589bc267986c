import { baseName, childPath, isInside, parentOf, pathBelow } from '../../base/paths.js';
import { findEntry } from '../../repository/lookup.js';
import { refuseCostlyPattern } from '../../repository/rules.js';
import type { Entry, Source } from '../../repository/source.js';
import { patternTest } from '../../select/patterns.js';
import type { Fates } from '../following/follow.js';
import { type Excuses, isCovered, type Verdicts } from './judge.js';
import { claimedPath, type Item, type Layout } from '../layout.js';

/** The `--keep` pattern for just this path. */
export function keepPattern(root: Entry, path: string): string {
  return `/${pathBelow(root.path, path).replace(/[*?[\\]/g, '\\$&')}`;
}

/**
 * Lets a pattern start from the repository root, as a marker's PATH may. In a tree of `src`,
 * `/src/plan.ts` also means `/plan.ts`.
 */
export function patternsFrom(root: Entry, patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    const sign = pattern.startsWith('!') ? '!' : '';
    const whole = `${sign}/${root.path}/`;
    return pattern.startsWith(whole) ? [pattern, sign + pattern.slice(whole.length - 1)] : pattern;
  });
}

export function keepTest(root: Entry, patterns: readonly string[]): Excuses['isKept'] {
  const test = patternTest(root.path, patternsFrom(root, patterns.map(refuseCostlyPattern)));
  return (entry) => test(entry) === 'hide';
}

/** The path that an item will have after its parent's rename. */
export function pathAfter({ parent, path }: Item, { destinations }: Fates): string {
  const home = parent && destinations.get(parent)?.entry;
  return home?.kind === 'folder' && parent && isInside(parent.path, path)
    ? childPath(home.path, pathBelow(parent.path, path))
    : path;
}

/**
 * Makes a function that updates a pattern whose folder was renamed: `/api/*` becomes `/routes/*`.
 * `patternFor` writes a path as a pattern, with the escapes that its tag needs.
 */
export function patternFollower(
  root: Entry,
  source: Source,
  { destinations }: Fates,
  patternFor: typeof keepPattern,
): (pattern: string) => string {
  const moved = new Map<string, string>();
  for (const [{ path }, { entry }] of destinations) {
    if (entry.kind === 'folder') moved.set(path, entry.path);
    // A folder without a line of its own is inferred from its files: `api/a.ts` to `routes/a.ts`
    // implies `api` to `routes`.
    for (let [from, to] = [path, entry.path]; baseName(from) === baseName(to);) {
      [from, to] = [parentOf(from), parentOf(to)];
      if (findEntry(source, from) || !isInside(root.path, to)) break;
      if (!moved.has(from)) moved.set(from, to);
    }
  }
  const spelled = (path: string): string => `${patternFor(root, path).slice(1)}/`;
  return (pattern) => {
    const [lead = ''] = /^!?(?:\.?\/)?/.exec(pattern) ?? [];
    const rest = pattern.slice(lead.length);
    const [from, to = ''] =
      [...moved]
        .filter(([old]) => rest.startsWith(spelled(old)))
        .sort(([a], [b]) => b.length - a.length)[0] ?? [];
    return from === undefined ? pattern : lead + spelled(to) + rest.slice(spelled(from).length);
  };
}

/**
 * Takes out of `missing` the lines that `--keep` or `.gitignore` covers under their folder's new
 * name. It also adds a destination to `fates` for each kept line whose folder is removed, so that
 * the line survives.
 */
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
