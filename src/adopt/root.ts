import { groupBy, lazy, memoize } from '../base/collections.js';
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
import { entriesBelow, findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { trace } from '../evidence/trace.js';

/** A layout, read against one folder. */
export interface Rooted {
  layout: Layout;
  verdicts: Verdicts;
  /** The items that exist exactly as they are written, and the missing ones that history knows. */
  exact: Item[];
  former: Item[];
  /** The root line names this folder. */
  isNamed: boolean;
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

function scoreOf({ exact, former, isNamed, isNearby }: Rooted): number {
  const known = exact.length + former.length;
  // A first line that is the root's own name counts as found, as it does when read from above.
  return known + (isNamed && known > 0 ? 1.5 : 0) + (isNearby ? 0.25 : 0);
}

/** Makes a function that reads a layout against each folder that it may show, the likeliest first. */
export function rootFinder(
  surroundings: Surroundings,
): (outline: Outline, documentFolder: string, asksHistory: boolean) => Rooted[] {
  const { source, history, isGitignored } = surroundings;
  const byStem = lazy(() =>
    groupBy(
      entriesBelow(source, '', (entry) => isGitignored(entry) || isVendored(entry.path)),
      ({ name }) => stemOf(name).toLowerCase(),
    ),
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
    return [...votes]
      .sort((a, b) => b[1].length - a[1].length)
      .slice(0, MOST_ROOTS_TRIED)
      .map(([folder]) => folder);
  }

  return (outline, documentFolder, asksHistory) => {
    const nearby = foldersUpFrom(documentFolder);
    const first = outline.top[0] ? nameOn(outline.top[0]) : '';
    const moved = new Map<string, string>();
    for (const folder of asksHistory && outline.top.length === 1 && first !== '.' ? nearby : []) {
      const former = childPath(folder, first);
      const entry = findEntry(source, former) ? undefined : trace(history, source, former)?.entry;
      if (entry) moved.set(entry.path, former);
    }
    const labelled = named(baseName(first))
      .slice(0, MOST_ROOTS_TRIED)
      .map(({ path }) => path);
    const folders = new Set([...nearby, ...moved.keys(), ...labelled, ...votedFor(outline)]);
    const tried = [...folders].flatMap((folder): Rooted | [] => {
      const root = findEntry(source, folder);
      if (root?.kind !== 'folder' || (isVendored(`${folder}/`) && !nearby.includes(folder)))
        return [];
      const layout = readLayout(outline, source, { ...root, name: baseName(folder) });
      const verdicts = judgeLayout(layout, source, surroundings);
      const label = labelLineOf(layout);
      const formerRoot = label && moved.get(folder);
      const isNamed =
        label !== undefined &&
        (outline.top.length === 1 || !outline.isMarkup) &&
        folder !== '' &&
        `/${formerRoot ?? folder}`.endsWith(`/${labelText(label)}`);
      return {
        layout,
        verdicts,
        exact: verdicts.found.filter(({ entry, path }) => entry && isInside(folder, path)),
        former: [],
        isNamed,
        formerRoot,
        isNearby: nearby.includes(folder),
      };
    });
    const byScore = (a: Rooted, b: Rooted): number => scoreOf(b) - scoreOf(a);
    const asked = tried
      .sort(byScore)
      .filter(
        ({ isNearby, isNamed }, at) =>
          asksHistory && (isNearby || isNamed || at < MOST_ROOTS_ASKED),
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
    for (const rooted of asked)
      rooted.former = rooted.verdicts.missing.filter((item) =>
        pathsOf(rooted, item).some((path) => history.departure(path, 'full')),
      );
    return tried.sort(byScore);
  };
}
