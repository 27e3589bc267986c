import { memoize, uniqueBy } from '../base/collections.js';
import {
  baseName,
  childPath,
  foldersUpFrom,
  isInside,
  isVendored,
  parentOf,
  pathBelow,
} from '../base/paths.js';
import { trace } from '../evidence/trace.js';
import { type Excuses, judgeLayout, type Verdicts } from '../layout/judging/judge.js';
import { type Item, labelLineOf, type Layout } from '../layout/layout.js';
import type { Outline } from '../layout/outline.js';
import { labelText } from '../layout/reading/name-reader.js';
import { likeliestPath } from '../layout/reading/names.js';
import { readLayout } from '../layout/reading/read.js';
import type { Excerpt } from '../markdown/excerpts.js';
import type { History } from '../repository/history.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { candidateRootFinder, nameOn } from './candidate-roots.js';

// Finds the root of a layout, which is the folder that it shows.

/** A layout, read against one folder. */
export interface Rooted {
  layout: Layout;
  verdicts: Verdicts;
  /** The items that exist exactly as they are written. */
  exact: Item[];
  /** The items that are missing, but that history shows to have existed. */
  former: Item[];
  /** Both of those, and the items that differ from an entry only in letter case or a missing extension. */
  known: Item[];
  /** The root line, the heading or the sentence above names this folder, as `api/` names `src/api`. */
  isNamed: boolean;
  /** It does so by the whole path, from the page's folder or from one above it. */
  isNamedWhole: boolean;
  /** The old path of the folder, if it has moved and the root line still uses that. */
  formerRoot?: string;
  /** The page lies in this folder, or below it. */
  isNearby: boolean;
}

interface Surroundings extends Excuses {
  source: Source;
  history: History;
}

/** History is asked about the folders that hold the page or that it names, and about this many of the best. */
const MOST_ROOTS_ASKED = 2;

/** The text of a code span, or a word with a slash. */
const PATH_IN_SENTENCE = /(?<=`)[^`\s]+(?=`)|[\w.@-]*\/[\w.@/-]*/g;

/**
 * Sorts the likeliest root first. A root line that names the folder is worth a little more than one
 * known name, so `src/` over its files is read from `src` and not from the folder above.
 */
function byScore(one: Rooted, other: Rooted): number {
  const score = ({ known, isNamed, isNearby }: Rooted): number =>
    known.length + (isNamed && known.length > 0 ? 1.5 : 0) + (isNearby ? 0.25 : 0);
  return score(other) - score(one);
}

function pathsAbove({ heading, lead }: Excerpt): string[] {
  const words = `${lead} ${heading}`.match(PATH_IN_SENTENCE) ?? [];
  return words.map(likeliestPath).filter(Boolean);
}

/** Fills in `former`, and adds those items to `known`. */
function askHistory(history: History, roots: readonly Rooted[]): void {
  const pathsOf = ({ layout, formerRoot }: Rooted, { path }: Item): string[] =>
    formerRoot === undefined
      ? [path]
      : [path, childPath(formerRoot, pathBelow(layout.root.path, path))];
  history.inBulk(
    roots
      .flatMap((rooted) => rooted.verdicts.missing.flatMap((item) => pathsOf(rooted, item)))
      .map((path) => () => history.departure(path, 'full')),
  );
  for (const rooted of roots) {
    rooted.former = rooted.verdicts.missing.filter((item) =>
      pathsOf(rooted, item).some((path) => history.departure(path, 'full')),
    );
    rooted.known = [...new Set([...rooted.known, ...rooted.former])];
  }
}

/**
 * Makes a function that reads a layout against each folder that it may show, the likeliest first.
 * `from` is the page's folder. If `isPromising` rejects the number of names that exist at the best
 * folder, the result is empty and history is not asked.
 */
export function rootFinder(
  surroundings: Surroundings,
  entries: () => Entry[],
): (
  outline: Outline,
  from: string,
  excerpt: Excerpt,
  isPromising: (known: number) => boolean,
) => Rooted[] {
  const { source, history } = surroundings;
  const candidateRoots = candidateRootFinder(source, entries);
  const lowerNamesIn = memoize(
    (folder: string) => new Set(entriesIn(source, folder).map(({ name }) => name.toLowerCase())),
  );

  /** The items that would exist in another letter case or with an extension, like `Parser` for `parser.ts`. */
  function almostExisting({ all }: Layout, { found }: Verdicts): Item[] {
    const isFound = new Set(found);
    return all.filter(
      (item) =>
        !item.entry &&
        (isFound.has(item) ||
          lowerNamesIn(parentOf(item.path)).has(baseName(item.path).toLowerCase())),
    );
  }

  return (outline, from, excerpt, isPromising) => {
    const nearby = foldersUpFrom(from);
    const first = outline.top[0] ? nameOn(outline.top[0]) : '';
    const above = pathsAbove(excerpt);

    function read(folder: string, oldPath?: string): Rooted | [] {
      const root = findEntry(source, folder);
      const isNearby = nearby.includes(folder);
      if (root?.kind !== 'folder' || (isVendored(`${folder}/`) && !isNearby)) return [];
      const layout = readLayout(outline, source, { ...root, name: baseName(folder) });
      const verdicts = judgeLayout(layout, source, surroundings);
      const label = labelLineOf(layout);
      const formerRoot = label && oldPath;
      const path = formerRoot ?? folder;
      // The first item of a list is a root line only if all the others are nested in it.
      const hasRootLine =
        label && (outline.top.length === 1 || !outline.isMarkup) && labelText(label) !== '';
      const names = hasRootLine ? [labelText(label)] : above;
      const exact = verdicts.found.filter((item) => item.entry && isInside(folder, item.path));
      const isNamed = names.some((name) => `/${path}`.endsWith(`/${name}`));
      // Some folder has a loose match for any word, so these count only where the page points.
      const almost = isNearby || isNamed ? almostExisting(layout, verdicts) : [];
      return {
        layout,
        verdicts,
        exact,
        former: [],
        known: [...exact, ...almost],
        isNamed,
        isNamedWhole: names.some((name) => nearby.some((one) => childPath(one, name) === folder)),
        formerRoot,
        isNearby,
      };
    }

    const tried = candidateRoots(outline, { nearby, labels: [first, ...above] })
      .flatMap((folder) => read(folder))
      .sort(byScore);
    if (!isPromising(tried[0]?.known.length ?? 0)) return [];

    // The root line may name a folder that has been renamed since.
    const moved = (outline.top.length === 1 && first !== '.' ? nearby : []).flatMap((folder) => {
      const former = childPath(folder, first);
      const entry = findEntry(source, former) ? undefined : trace(history, source, former)?.entry;
      return entry ? read(entry.path, former) : [];
    });
    const all = uniqueBy([...tried, ...moved], ({ layout }) => layout.root.path).sort(byScore);
    askHistory(
      history,
      all.filter(({ isNearby, isNamed }, at) => isNearby || isNamed || at < MOST_ROOTS_ASKED),
    );
    return all.sort(byScore);
  };
}
