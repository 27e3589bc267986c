import { compareCodeUnits } from '../../base/collections.js';
import { limits } from '../../base/limits.js';
import { foldersUpFrom, parentOf } from '../../base/paths.js';
import type { Entry } from '../../repository/source.js';
import type { Selection } from '../../select/selection.js';
import { type Item, type Layout, writtenName } from '../layout.js';
import { likeliestPath } from '../reading/names.js';
import { type Gap, gapsOf } from './gaps.js';
import { completePattern, leftOutTest } from './wanted.js';

// Infers the value of `--complete` for `init`, from how much of each folder the author drew.

/** How much of a folder is drawn: only some entries, all its subfolders, or everything. */
const [PICKED, SUBFOLDERS, WHOLE] = [0, 1, 2];

type Shares = ReadonlyMap<string, number>;

export interface Completeness {
  /** The value for `--complete`. It adds no line to the layout as it is today. */
  patterns: string;
  /** The folders that are drawn whole, and those of which all subfolders are. */
  whole: string[];
  withSubfolders: string[];
}

/**
 * Whether a list or table can gain rows. Each row must start with its path, and it must not be an
 * index of Markdown pages, whose rows need titles.
 */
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

/**
 * A pattern for each folder. A folder that is whole, with every open folder below it, gets a single
 * `**` pattern.
 */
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

/** The same selection, written as `*` followed by exceptions. */
function exceptionsFor(shares: Shares, root: Entry, slash: string): string[] {
  const exceptions = [...shares].flatMap(([folder, share]) => {
    const start = folder === root.path ? '' : completePattern(root, folder);
    return share === WHOLE
      ? []
      : [`!${start}/*`, ...(share === SUBFOLDERS ? [`${start}/${slash}`] : [])];
  });
  return ['*', ...exceptions];
}

/**
 * Returns nothing if no folder is drawn completely. With `mdx`, the patterns avoid a `*` before a
 * slash, which would end the comment.
 */
export function completenessOf(
  layout: Layout,
  selection: Selection,
  mdx: boolean,
): Completeness | undefined {
  const { gaps } = gapsOf(layout, selection);
  if (layout.outline.isMarkup && !mayGainRows(layout, gaps)) return undefined;
  const isLeftOut = leftOutTest(layout);
  const isListOfFolders =
    layout.outline.isMarkup && layout.all.every(({ entry }) => !entry || entry.kind === 'folder');

  function shareOf({ folder, lacking, lines }: Gap): number {
    if (lacking.some(({ kind }) => kind === 'folder')) return PICKED;
    const hasFolder = lines.some(
      ({ entry }) => entry?.kind === 'folder' || (entry && parentOf(entry.path) !== folder),
    );
    // A single subfolder, or a list of folders only, does not show that the author would list files.
    const wouldListFiles = !isListOfFolders && (lines.length > 1 || !hasFolder);
    const isWhole = wouldListFiles && lacking.every(isLeftOut);
    return isWhole ? WHOLE : hasFolder ? SUBFOLDERS : PICKED;
  }
  const shares = new Map<string, number>();
  // If a folder is drawn open twice, the less complete drawing counts.
  for (const gap of gaps.toSorted((a, b) => compareCodeUnits(a.folder, b.folder)))
    shares.set(gap.folder, Math.min(shareOf(gap), shares.get(gap.folder) ?? WHOLE));

  const having = (share: number): string[] =>
    [...shares.keys()].filter((folder) => shares.get(folder) === share);
  const [each = '', allBut = ''] = [patternsFor, exceptionsFor].map((write) =>
    write(shares, layout.root, mdx ? '*?/' : '*/').join(','),
  );
  // Exceptions are harder to read, so they are used only if they halve the length. A flat list never
  // uses `*`, which would match every folder that a row mentions.
  const patterns = !layout.outline.isFlat && allBut.length * 2 < each.length ? allBut : each;
  const isFit = patterns !== '' && patterns.length < limits.markerLength / 2;
  return isFit ? { patterns, whole: having(WHOLE), withSubfolders: having(SUBFOLDERS) } : undefined;
}
