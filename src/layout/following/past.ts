import { groupBy, memoize } from '../../base/collections.js';
import {
  baseName,
  childPath,
  hasExtension,
  isInside,
  parentOf,
  pathBelow,
  stemOf,
} from '../../base/paths.js';
import type { Effort, History } from '../../repository/history.js';
import { entriesIn, findEntry } from '../../repository/lookup.js';
import type { Source } from '../../repository/source.js';
import { originOf, type Trace, trace } from '../../evidence/trace.js';
import { asWrittenIn } from '../../evidence/written.js';
import { claimedPath, type Item, writtenName } from '../layout.js';
import { likeliestPath, possibleNameEnds } from '../reading/names.js';

/** What history knows of the path on an item's line. */
export interface Past extends Trace {
  /** The path that the line means, and where its name ends there. */
  from: string;
  end: number;
  /** The line leaves the extension out. */
  byStem?: boolean;
}

type Reading = Pick<Past, 'from' | 'end' | 'byStem'>;

/**
 * A name may end at several places in its line. Only this many are looked up, since each may cost a
 * request.
 */
const MOST_READINGS = 3;

/** Makes a function that asks history about an item of `page`, read as standing in `folder`. */
export function pastFinder(
  history: History,
  source: Source,
  page: string,
): (item: Item, folder: string, effort: Effort) => Past | undefined {
  const filesIn = memoize((folder: string) =>
    entriesIn(source, folder).filter(({ kind }) => kind !== 'folder'),
  );
  const extensionsIn = memoize((folder: string) =>
    [...groupBy(filesIn(folder), ({ name }) => name.slice(stemOf(name).length))]
      .sort((a, b) => b[1].length - a[1].length)
      .flatMap(([extension]) => extension || [])
      .slice(0, MOST_READINGS),
  );
  /**
   * The name that a folder had before. An author may have updated the folder's line after a rename,
   * but not the lines under it.
   */
  const formerName = memoize((folder: string) => {
    const [file] = folder === '' ? [] : filesIn(folder);
    const origin = file && originOf(history, file.path);
    const former = origin === undefined ? folder : parentOf(origin);
    return findEntry(source, former) ? undefined : former;
  });

  function firstKnown(
    readings: readonly Reading[],
    effort: Effort,
    isTrusting: boolean,
    pathOf = ({ from }: Reading) => from,
  ): Past | undefined {
    for (const reading of readings) {
      const traced = findEntry(source, pathOf(reading))
        ? undefined
        : trace(history, source, pathOf(reading), effort, isTrusting);
      if (traced) return { ...traced, ...reading };
    }
    return undefined;
  }

  function findPast(item: Item, folder: string, effort: Effort): Past | undefined {
    const isTrusting = effort === 'quick';
    const isWhole = folder === item.folder || !isInside(item.folder, item.path);
    const likeliest = {
      from: isWhole ? item.path : childPath(folder, pathBelow(item.folder, item.path)),
      end: item.end,
    };
    const text = item.raw.name ? '' : item.raw.line.body.slice(item.start);
    const readings = possibleNameEnds(text).map((length) => ({
      from: childPath(folder, likeliestPath(text.slice(0, length))),
      end: item.start + length,
    }));
    const others = readings.filter(
      ({ from }, at) =>
        from !== likeliest.from && (hasExtension(from) || at === readings.length - 1),
    );
    const isStem = !hasExtension(likeliest.from) && !claimedPath(item).endsWith('/');
    const home = parentOf(likeliest.from);
    const stems = (isStem ? extensionsIn(home) : []).map((extension) => ({
      ...likeliest,
      from: likeliest.from + extension,
      byStem: true,
    }));
    const known =
      firstKnown([...readings, likeliest], 'quick', isTrusting) ??
      firstKnown([likeliest, ...others.slice(-MOST_READINGS), ...stems], effort, isTrusting);
    const former = known || effort === 'quick' ? undefined : formerName(home);
    if (former === undefined) return known;
    const earlier = firstKnown([likeliest], effort, isTrusting, ({ from }) =>
      childPath(former, baseName(from)),
    );
    return earlier?.entry && earlier;
  }

  return (item, folder, effort) => {
    const past = findPast(item, folder, effort);
    const name = past && baseName(likeliestPath(writtenName({ ...item, end: past.end })));
    return past && asWrittenIn(history, page, name ?? '', past);
  };
}
