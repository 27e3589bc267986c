import { groupBy, lazy, memoize } from '../base/collections.js';
import { baseName, childPath, isVendored, parentOf, stemOf } from '../base/paths.js';
import type { Outline, RawItem } from '../layout/outline.js';
import { guessNameEnd, likeliestPath } from '../layout/reading/names.js';
import { prefixesOf } from '../layout/reading/prefixes.js';
import { findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';

// Which folders a layout may show. Reading a layout against a folder is slow, so the folders are
// first ranked by a rough count of the layout's names that they hold.

/** How many folders are ranked, for each name that points to some. */
const MOST_RANKED = 30;
/** How many of the folders that the page does not point to are read in full. */
const MOST_READ = 4;
/** With no more folders than this to choose from, one matching name is enough to rank a folder. */
const FEW_FOLDERS = 2;

/** The path that a line seems to name, by its text alone: `src` for `📁 src/  # the code`. */
export function nameOn({ name, line: { body } }: RawItem): string {
  const text = body.slice(prefixesOf(body).icon.length);
  return likeliestPath(name?.text ?? text.slice(0, guessNameEnd(text)));
}

/** What a page says about the folder of a layout. */
interface Hints {
  /** The page's own folder, then each one above it. */
  nearby: readonly string[];
  /** The layout's first line, and the paths in the heading and the sentence above it. */
  labels: readonly string[];
}

/**
 * In a list, or in lines without connectors or indentation, a name such as `/cart` is a path only
 * if it starts at the page or above it. Matched anywhere else, it is a route or a slash command.
 */
function startsWithSlashes({ top, isMarkup, connected }: Outline): boolean {
  const isPlainLines = !connected && top.every(({ children }) => children.length === 0);
  return (isMarkup ?? isPlainLines) && top.every(({ line }) => /^[*`[]*\//.test(line.body));
}

/** Makes a function that lists the folders against which a layout is worth reading. */
export function candidateRootFinder(
  source: Source,
  entries: () => Entry[],
): (outline: Outline, hints: Hints) => string[] {
  const byStem = lazy(() => groupBy(entries(), ({ name }) => stemOf(name).toLowerCase()));
  const entriesLike = (name: string): Entry[] => byStem().get(stemOf(name).toLowerCase()) ?? [];
  const foldersHolding = memoize((name: string) =>
    [...new Set(entriesLike(name).map(({ path }) => parentOf(path)))].slice(0, 1000),
  );

  /** Each name in the first two levels votes for the folders that hold an entry of that name. */
  function votedFolders({ top }: Outline, nameOf: typeof nameOn): string[] {
    const names = [...top, ...top.flatMap(({ children }) => children)].map(
      (raw) => nameOf(raw).split('/', 1)[0] ?? '',
    );
    const votes = groupBy([...new Set(names)].flatMap(foldersHolding), String);
    const isOneVoteEnough = votes.size <= FEW_FOLDERS || names.length <= 2;
    return [...votes]
      .filter(([, voters]) => voters.length > 1 || isOneVoteEnough)
      .sort((a, b) => b[1].length - a[1].length)
      .slice(0, MOST_RANKED)
      .map(([folder]) => folder);
  }

  /** How many of the lines name something in `folder`. A line that does not may be a title over its children. */
  function countHits(raws: readonly RawItem[], folder: string, nameOf: typeof nameOn): number {
    return raws.reduce((hits, raw) => {
      const name = nameOf(raw);
      // In `gallery the pictures`, only the repository can tell the name from the note.
      const entry =
        name === ''
          ? undefined
          : (findEntry(source, name, folder) ??
            (name.includes(' ')
              ? findEntry(source, name.split(' ', 1).join(), folder)
              : undefined));
      const inside = entry?.kind === 'folder' ? entry.path : folder;
      return hits + Number(entry !== undefined) + countHits(raw.children, inside, nameOf);
    }, 0);
  }

  return (outline, { nearby, labels }) => {
    const nameOf = memoize(nameOn);
    const isFolder = (path: string): boolean => findEntry(source, path)?.kind === 'folder';
    const hitsIn = memoize((folder: string) => countHits(outline.top, folder, nameOf));
    // The page's folder and the root are read even without a hit, since history may know the names.
    const around = nearby.filter((folder, at) => at === 0 || folder === '' || hitsIn(folder) > 0);
    if (startsWithSlashes(outline)) return around;

    const pointedTo = labels
      .flatMap((label) => nearby.map((folder) => childPath(folder, label)))
      .filter(isFolder);
    const sure = new Set([...around, ...pointedTo]);
    const namesakes = labels.flatMap((label) =>
      entriesLike(baseName(label))
        .slice(0, MOST_RANKED)
        .flatMap(({ path, kind }) => (kind === 'folder' ? path : [])),
    );
    // A folder that a label names gets the same bonus here as in `byScore` of root.ts.
    const rankOf = memoize(
      (folder: string) =>
        hitsIn(folder) + (labels.some((label) => `/${folder}`.endsWith(`/${label}`)) ? 1.5 : 0),
    );
    const others = [...new Set([...namesakes, ...votedFolders(outline, nameOf)])].filter(
      (folder) => !sure.has(folder) && !isVendored(`${folder}/`),
    );
    const best = [...sure, ...others].reduce((most, folder) => Math.max(most, rankOf(folder)), 0);
    const contenders = others
      .filter((folder) => rankOf(folder) * 2 >= best)
      .sort((a, b) => rankOf(b) - rankOf(a));
    return [...sure, ...contenders.slice(0, MOST_READ)];
  };
}
