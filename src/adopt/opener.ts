import { foldersUpFrom, isInside, parentOf, pathBelow } from '../base/paths.js';
import type { Project } from '../blocks/plugin.js';
import { markerPath } from '../config/settings.js';
import { mendLayout } from '../layout/editing/mend.js';
import type { Fates } from '../layout/following/follow.js';
import { type Completeness, completenessOf } from '../layout/growing/infer.js';
import { keepPattern, pathAfter } from '../layout/judging/keep.js';
import type { Item, Layout } from '../layout/layout.js';
import { readLayout } from '../layout/reading/read.js';
import type { Syntax } from '../layout/syntax.js';
import { isMdxPath } from '../markdown/document.js';
import { quoteWord } from '../options/words.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { findLacking, type Lacking } from './lacking.js';
import type { Rooted } from './root.js';

// Works out the opening marker for a layout: its PATH, `--complete` and `--keep`.

export function markerText(words: readonly string[], mdx: boolean): string {
  return [mdx ? '{/* tree' : '<!-- tree', ...words, mdx ? '*/}' : '-->'].join(' ');
}

export function completeTag({ patterns }: Completeness): string {
  return `--complete=${quoteWord(patterns)}`;
}

/** A layout, the path of its page, and what became of its missing names. */
type TracedLayout = Rooted & { document: string; fates: Fates };

export interface Opener {
  opener: string;
  /** The paths that its `--keep` tags protect. */
  kept: string[];
  /** The folders in which its `--complete` asks for new entries. */
  complete?: Completeness;
  /** The entries that the layout lacks, if it is nearly complete and this opener does not ask for them. */
  lacking?: Lacking;
}

/**
 * The missing paths that `update` must not remove. One kind has no proof in history that it was
 * deleted. The other exists in a folder above the root, like `package.json` drawn under `src/`.
 */
function pathsToKeep(
  { layout: { root }, verdicts, fates, former }: TracedLayout,
  source: Source,
): string[] {
  const above = root.path === '' ? [] : foldersUpFrom(parentOf(root.path));
  const wasHere = new Set(former);
  // A line under a kept one is protected by its parent's tag, and gets none of its own.
  const kept = new Map<Item, string | undefined>();
  for (const item of verdicts.missing) {
    const existsAbove =
      !wasHere.has(item) &&
      item.folder === root.path &&
      above.some((folder) => findEntry(source, pathBelow(root.path, item.path), folder));
    const isUnproven =
      !fates.destinations.has(item) && fates.evidence.get(item)?.certainty !== 'proven';
    if (item.parent && kept.has(item.parent)) kept.set(item, undefined);
    else if (existsAbove || isUnproven) kept.set(item, pathAfter(item, fates));
  }
  return [...new Set(kept.values())].filter(
    (path): path is string => path !== undefined && isInside(root.path, path),
  );
}

/** The layout as it will be after the first `update`. */
function afterUpdate(
  { layout, verdicts, fates }: TracedLayout,
  kept: readonly string[],
  syntax: Syntax,
  source: Source,
): Layout {
  const isMended = (item: Item): boolean =>
    !foldersUpFrom(pathAfter(item, fates)).some((at) => kept.includes(at));
  const { lines } = mendLayout(
    layout,
    { ...verdicts, missing: verdicts.missing.filter(isMended) },
    { ...fates, destinations: new Map([...fates.destinations].filter(([item]) => isMended(item))) },
    syntax,
  );
  return readLayout(syntax.read(lines), source, layout.root);
}

/** With `drawsLacking`, `--complete` also covers the entries that a nearly complete layout lacks. */
export function openerFor(
  traced: TracedLayout,
  syntax: Syntax,
  { settings }: Project,
  drawsLacking: boolean,
): Opener {
  const { document, formerRoot } = traced;
  const { root } = traced.layout;
  const from = parentOf(document);
  const isMdx = isMdxPath(document);
  // If the root folder has moved, the marker gets its old path, so that `update` mends the root line too.
  const path =
    formerRoot === undefined && root.path === settings.defaultRoot(from)
      ? []
      : [quoteWord(markerPath(from, formerRoot ?? root.path))];
  const selection = settings.select({
    use: 'block',
    from,
    path: `/${root.path}`,
    profile: undefined,
    tags: [],
  });
  const kept = pathsToKeep(traced, selection.source);
  const mended = afterUpdate(traced, kept, syntax, selection.source);
  const lacking = findLacking(mended, selection, isMdx);
  const complete =
    drawsLacking && lacking ? lacking.complete : completenessOf(mended, selection, isMdx);
  const words = [
    ...path,
    '--curated',
    ...(complete ? [completeTag(complete)] : []),
    ...kept.map((one) => `--keep=${quoteWord(keepPattern(root, one))}`),
  ];
  return {
    opener: markerText(words, isMdx),
    kept,
    complete,
    lacking: drawsLacking ? undefined : lacking,
  };
}
