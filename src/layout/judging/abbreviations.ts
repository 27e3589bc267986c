import { groupBy, memoize } from '../../base/collections.js';
import { baseName, parentOf } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { isRoleWord } from '../../evidence/near.js';
import { entriesIn } from '../../repository/lookup.js';
import type { Source } from '../../repository/source.js';
import type { Item } from '../layout.js';

// A line may leave out a file's extension, as `Button` does for `Button.tsx`. But a line for a deleted
// `config.yml` looks just the same if `config.yml.example` is still there.

/** Each way to shorten a name by its extensions, in lower case: `a` and `a.test` for `A.test.ts`. */
export function abbreviationsOf(name: string): string[] {
  return [...name.matchAll(/(?<=.)\./g)].map(({ index }) => name.slice(0, index).toLowerCase());
}

/**
 * The lines among `found` that match only the start of a longer name, and cannot be trusted to mean
 * it. A line is trusted if another line leaves out the same ending, which shows the author's habit.
 */
export function doubtfulAbbreviations(
  found: readonly Item[],
  source: Source,
): { item: Item; reason: string }[] {
  const namesIn = memoize((folder: string) =>
    groupBy(
      entriesIn(source, folder).flatMap(({ name }) =>
        abbreviationsOf(name).map((short) => ({ short, name })),
      ),
      ({ short }) => short,
    ),
  );
  const abbreviated = found.flatMap((item) => {
    const short = baseName(item.path).toLowerCase();
    const matches = item.entry ? undefined : namesIn(parentOf(item.path)).get(short);
    return (matches ?? []).map(({ name }) => ({ item, name, ending: name.slice(short.length) }));
  });
  const byEnding = groupBy(abbreviated, ({ ending }) => ending);
  const isHabit = ({ ending }: { ending: string }): boolean =>
    (byEnding.get(ending)?.length ?? 0) > 1 && !isRoleWord(ending.slice(1));
  return [...groupBy(abbreviated, ({ item }) => item)].flatMap(([item, matches]) =>
    matches.some(isHabit)
      ? []
      : { item, reason: `it does not exist, but may be short for ${quoted(matches[0].name)}` },
  );
}
