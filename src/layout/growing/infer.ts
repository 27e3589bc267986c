import { compareCodeUnits } from '../../base/collections.js';
import { limits } from '../../base/limits.js';
import { foldersUpFrom, parentOf } from '../../base/paths.js';
import type { Entry } from '../../repository/source.js';
import type { Selection } from '../../select/selection.js';
import { type Item, type Layout, writtenName } from '../layout.js';
import { likeliestPath } from '../reading/names.js';
import { type Gap, gapsOf } from './gaps.js';
import { completePattern, leftOutTest } from './wanted.js';

// What a layout shows that its author meant to list.

/** How much of a folder is drawn: less than all its subfolders, those, or everything. */
const [PICKED, SUBFOLDERS, WHOLE] = [0, 1, 2];

type Shares = ReadonlyMap<string, number>;

export interface Completeness {
  /** The value for `--complete`. Under it, the layout lacks nothing. */
  patterns: string;
  /** The folders that are drawn whole, and those of which all subfolders are. */
  whole: string[];
  withSubfolders: string[];
}

/** A row can be written for a new entry only where the rows lead with their paths. An index of pages needs a title. */
function mayGainRows({ outline, all }: Layout, gaps: readonly Gap[]): boolean {
  const leadsWithPath = (item: Item): boolean =>
    !/\S.*\|/.test(item.raw.line.margin.replace(/^\s*\|/, '')) &&
    `/${item.path}`.endsWith(`/${likeliestPath(writtenName(item))}`);
  const isIndex = all.every(({ path }) => /\.mdx?$/i.test(path));
  return (
    all.every((item) => !item.entry || leadsWithPath(item)) &&
    !isIndex &&
    (!outline.isFlat || gaps.length === 1)
  );
}

/** A pattern for each folder, and one for all of a branch whose folders agree. */
function patternsFor(shares: Shares, root: Entry, slash: string): string[] {
  const leastBelow = new Map<string, number>();
  for (const [folder, share] of shares)
    for (const above of folder === '' ? [] : foldersUpFrom(parentOf(folder)))
      leastBelow.set(above, Math.min(share, leastBelow.get(above) ?? WHOLE));
  const covered = new Set<string>();
  return [...shares].flatMap(([folder, share]) => {
    if (share === PICKED || foldersUpFrom(folder).some((at) => covered.has(at))) return [];
    const start = folder === root.path ? '' : completePattern(root, folder);
    if (share === SUBFOLDERS) return `${start}/${slash}`;
    if (leastBelow.get(folder) !== WHOLE) return `${start}/*`;
    covered.add(folder);
    return start === '' ? '*' : `${start}/**`;
  });
}

/** The same, as everything but for some folders. */
function exceptionsFor(shares: Shares, root: Entry, slash: string): string[] {
  const exceptions = [...shares].flatMap(([folder, share]) => {
    const start = folder === root.path ? '' : completePattern(root, folder);
    return share === WHOLE
      ? []
      : [`!${start}/*`, ...(share === SUBFOLDERS ? [`${start}/${slash}`] : [])];
  });
  return ['*', ...exceptions];
}

/** Nothing if the author picked from every folder. `mdx` spares the marker a `*` before a slash, which would end it. */
export function completenessOf(
  layout: Layout,
  selection: Selection,
  mdx: boolean,
): Completeness | undefined {
  const { gaps } = gapsOf(layout, selection);
  if (layout.outline.isMarkup && !mayGainRows(layout, gaps)) return undefined;
  const isLeftOut = leftOutTest(layout);

  function shareOf({ folder, lacking, lines }: Gap): number {
    if (lacking.some(({ kind }) => kind === 'folder')) return PICKED;
    const hasFolder = lines.some(
      ({ entry }) => entry?.kind === 'folder' || (entry && parentOf(entry.path) !== folder),
    );
    // One folder alone does not show that files would be drawn beside it.
    const isWhole = lacking.every(isLeftOut) && (lines.length > 1 || !hasFolder);
    return isWhole ? WHOLE : hasFolder ? SUBFOLDERS : PICKED;
  }
  const shares = new Map<string, number>();
  // A folder that is open in two places is as whole as it is in the lesser.
  for (const gap of gaps.toSorted((a, b) => compareCodeUnits(a.folder, b.folder)))
    shares.set(gap.folder, Math.min(shareOf(gap), shares.get(gap.folder) ?? WHOLE));

  const having = (share: number): string[] =>
    [...shares.keys()].filter((folder) => shares.get(folder) === share);
  const [each = '', allBut = ''] = [patternsFor, exceptionsFor].map((write) =>
    write(shares, layout.root, mdx ? '*?/' : '*/').join(','),
  );
  // A list without `!` is the easier to read, so the other must be much shorter. Among flat rows, any row opens its folder.
  const patterns = !layout.outline.isFlat && allBut.length * 2 < each.length ? allBut : each;
  const isFit = patterns !== '' && patterns.length < limits.markerLength / 2;
  return isFit ? { patterns, whole: having(WHOLE), withSubfolders: having(SUBFOLDERS) } : undefined;
}
