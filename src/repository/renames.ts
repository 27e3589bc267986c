import { commonest, groupBy } from '../base/collections.js';
import { foldersUpFrom, parentOf, pathBelow, withoutExtension } from '../base/paths.js';
import type { History } from './history.js';

/** How a file or folder last went away. */
export interface Departure {
  /** The position of the commit in the history. */
  time: number;
  /** Its path now; absent if it was deleted. */
  to?: string;
  /** It was looked up without its extension. */
  byStem?: boolean;
}

export interface Renames {
  /** By the old path; a file is also found without its extension. */
  departures: Map<string, Departure>;
  /** When each path last appeared. */
  arrivals: Map<string, number>;
}

/** A folder went where at least half of its files went, with their paths in it intact. */
function folderDestination(
  folder: string,
  moves: readonly (readonly [from: string, to: string | undefined])[],
): string | undefined {
  const votes = moves.flatMap(([from, to]) => {
    const below = pathBelow(folder, from);
    const kept = below.includes('/') ? `/${parentOf(below)}` : '';
    return to !== undefined && parentOf(to).endsWith(kept)
      ? parentOf(to).slice(0, parentOf(to).length - kept.length)
      : [];
  });
  const winner = commonest(votes);
  return winner && votes.filter((vote) => vote === winner).length * 2 >= moves.length
    ? winner
    : undefined;
}

/** Follows each chain of renames to its end. */
export function traceRenames(history: History): Renames {
  const files = new Map<string, Departure>();
  const folders = new Map<string, Departure>();
  const arrivals = new Map<string, number>();
  for (let time = history.length - 1; time >= 0; time--) {
    const moves: [string, string | undefined][] = [];
    for (const { from, to } of history[time] ?? []) {
      if (to !== undefined && !arrivals.has(to)) arrivals.set(to, time);
      const later = to === undefined ? undefined : files.get(to);
      if (from !== undefined) moves.push([from, later ? later.to : to]);
    }
    for (const [from, to] of moves) if (!files.has(from)) files.set(from, { time, to });
    const leaving = moves.flatMap((move) =>
      foldersUpFrom(parentOf(move[0])).flatMap((folder) =>
        folder === '' || folders.has(folder) ? [] : { folder, move },
      ),
    );
    for (const [folder, left] of groupBy(leaving, (one) => one.folder))
      folders.set(folder, {
        time,
        to: folderDestination(
          folder,
          left.map(({ move }) => move),
        ),
      });
  }
  const stems = [...files]
    .reverse()
    .map(([path, departure]) => [withoutExtension(path), { ...departure, byStem: true }] as const);
  return { departures: new Map([...stems, ...folders, ...files]), arrivals };
}
