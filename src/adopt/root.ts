import { groupBy, lazy, memoize, uniqueBy } from '../base/collections.js';
import {
  baseName,
  childPath,
  foldersUpFrom,
  isInside,
  isVendored,
  parentOf,
  pathBelow,
  stemOf,
} from '../base/paths.js';
import { type Excuses, judgeLayout, type Verdicts } from '../layout/judging/judge.js';
import { type Item, labelLineOf, type Layout } from '../layout/layout.js';
import { labelText } from '../layout/reading/name-reader.js';
import { guessNameEnd, likeliestPath } from '../layout/reading/names.js';
import type { Outline, RawItem } from '../layout/outline.js';
import { prefixesOf } from '../layout/reading/prefixes.js';
import { readLayout } from '../layout/reading/read.js';
import type { History } from '../repository/history.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { trace } from '../evidence/trace.js';
import type { Excerpt } from '../markdown/excerpts.js';

/** A layout, read against one folder. */
export interface Rooted {
  layout: Layout;
  verdicts: Verdicts;
  /** The items that exist exactly as they are written, and the missing ones that history knows. */
  exact: Item[];
  former: Item[];
  /** Both of those, and the items that differ from an entry only in letter case or a missing extension. */
  known: Item[];
  /** The root line, the heading or the sentence above names this folder; and does so by its whole path. */
  isNamed: boolean;
  isNamedWhole: boolean;
  /** The path by which the root line knows the folder, if that has moved since. */
  formerRoot?: string;
  /** The folder holds the document. */
  isNearby: boolean;
}

interface Surroundings extends Excuses {
  source: Source;
  history: History;
}

const MOST_ROOTS_TRIED = 30;
/** History is asked about the folders around the document, and about this many of the others. */
const MOST_ROOTS_ASKED = 2;

export function nameOn({ name, line: { body } }: RawItem): string {
  const text = body.slice(prefixesOf(body).icon.length);
  return likeliestPath(name?.text ?? text.slice(0, guessNameEnd(text)));
}

function byScore(one: Rooted, other: Rooted): number {
  // A first line that is the root's own name counts as found, as it does when read from above.
  const score = ({ known, isNamed, isNearby }: Rooted): number =>
    known.length + (isNamed && known.length > 0 ? 1.5 : 0) + (isNearby ? 0.25 : 0);
  return score(other) - score(one);
}

/** The paths in the heading and the sentence above an excerpt: in a code span, or with a slash. */
function pathsAbove({ heading, lead }: Excerpt): string[] {
  const words = `${lead} ${heading}`.match(/(?<=`)[^`\s]+(?=`)|[\w.@-]*\/[\w.@/-]*/g) ?? [];
  return words.map(likeliestPath).filter(Boolean);
}

/**
 * Makes a function that reads a layout against each folder that it may show, the likeliest first.
 * It gives none, and spares history, unless enough is known for it to be `promising`.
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
  const byStem = lazy(() => groupBy(entries(), ({ name }) => stemOf(name).toLowerCase()));
  const lowerNamesIn = memoize(
    (folder: string) => new Set(entriesIn(source, folder).map(({ name }) => name.toLowerCase())),
  );
  const named = (name: string): Entry[] => byStem().get(stemOf(name).toLowerCase()) ?? [];
  const parentsOf = memoize((name: string) =>
    [...new Set(named(name).map(({ path }) => parentOf(path)))].slice(0, 1000),
  );

  /** Each name near the top votes for the folders that hold something of that name. */
  function votedFor({ top }: Outline): string[] {
    const names = [...top, ...top.flatMap(({ children }) => children)].map(
      (raw) => nameOn(raw).split('/', 1)[0] ?? '',
    );
    const votes = groupBy([...new Set(names)].flatMap(parentsOf), String);
    // One namesake is chance, and reading a layout against a folder is costly.
    return [...votes]
      .filter(
        ([, voters]) => voters.length > 1 || votes.size <= MOST_ROOTS_ASKED || names.length <= 2,
      )
      .sort((a, b) => b[1].length - a[1].length)
      .slice(0, MOST_ROOTS_TRIED)
      .map(([folder]) => folder);
  }

  return (outline, from, excerpt, isPromising) => {
    const nearby = foldersUpFrom(from);
    const first = outline.top[0] ? nameOn(outline.top[0]) : '';
    const above = pathsAbove(excerpt);

    function read(folder: string, moved?: string): Rooted | [] {
      const root = findEntry(source, folder);
      const isNearby = nearby.includes(folder);
      if (root?.kind !== 'folder' || (isVendored(`${folder}/`) && !isNearby)) return [];
      const layout = readLayout(outline, source, { ...root, name: baseName(folder) });
      const verdicts = judgeLayout(layout, source, surroundings);
      const label = labelLineOf(layout);
      const formerRoot = label && moved;
      const path = formerRoot ?? folder;
      const names =
        label && (outline.top.length === 1 || !outline.isMarkup) && labelText(label) !== ''
          ? [labelText(label)]
          : above;
      const exact = verdicts.found.filter((item) => item.entry && isInside(folder, item.path));
      const isNamed = names.some((name) => `/${path}`.endsWith(`/${name}`));
      // Words pass for such names, so they count only where the page points.
      const short = new Set(verdicts.found);
      const alike = (isNearby || isNamed ? layout.all : []).filter(
        (item) =>
          !item.entry &&
          (short.has(item) ||
            lowerNamesIn(parentOf(item.path)).has(baseName(item.path).toLowerCase())),
      );
      return {
        layout,
        verdicts,
        exact,
        former: [],
        known: [...exact, ...alike],
        isNamed,
        isNamedWhole: names.some((name) => nearby.some((one) => childPath(one, name) === folder)),
        formerRoot,
        isNearby,
      };
    }

    // A path that starts with a slash starts at the page or above it. Anywhere else it is a route.
    const isAbsolute =
      outline.isMarkup && outline.top.every(({ line }) => /^[*`[]*\//.test(line.body));
    const labelled = [first, ...above].flatMap((name) => [
      ...nearby.map((folder) => childPath(folder, name)),
      ...named(baseName(name))
        .slice(0, MOST_ROOTS_TRIED)
        .map(({ path }) => path),
    ]);
    const folders = new Set([
      ...nearby,
      ...(isAbsolute ? [] : [...labelled, ...votedFor(outline)]),
    ]);
    const tried = [...folders].flatMap((folder) => read(folder)).sort(byScore);

    if (!isPromising(tried[0]?.known.length ?? 0)) return [];

    const moved = (outline.top.length === 1 && first !== '.' ? nearby : []).flatMap((folder) => {
      const former = childPath(folder, first);
      const entry = findEntry(source, former) ? undefined : trace(history, source, former)?.entry;
      return entry ? read(entry.path, former) : [];
    });
    const all = uniqueBy([...tried, ...moved], ({ layout }) => layout.root.path).sort(byScore);
    const asked = all.filter(
      ({ isNearby, isNamed }, at) => isNearby || isNamed || at < MOST_ROOTS_ASKED,
    );
    const pathsOf = ({ layout, formerRoot }: Rooted, { path }: Item): string[] =>
      formerRoot === undefined
        ? [path]
        : [path, childPath(formerRoot, pathBelow(layout.root.path, path))];
    history.inBulk(
      asked
        .flatMap((rooted) => rooted.verdicts.missing.flatMap((item) => pathsOf(rooted, item)))
        .map((path) => () => history.departure(path, 'full')),
    );
    for (const rooted of asked) {
      rooted.former = rooted.verdicts.missing.filter((item) =>
        pathsOf(rooted, item).some((path) => history.departure(path, 'full')),
      );
      rooted.known = [...new Set([...rooted.known, ...rooted.former])];
    }
    return all.sort(byScore);
  };
}
