import { closest, distance } from 'fastest-levenshtein';

export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${count} ${count === 1 ? singular : plural}`;
}

/** A value as messages quote it, cut short if it would drown them. */
export function quoted(value: string): string {
  return `\`${value.length > 120 ? `${value.slice(0, 120).toWellFormed()}…` : value}\``;
}

/** A sentence that suggests the nearest of `known`, led by a space; nothing if none is near. */
export function nearMiss(found: string, known: readonly string[], within = 3): string {
  if (known.length === 0 || found.length > 200) return '';
  const nearest = closest(found, known);
  return distance(found, nearest) <= within ? ` Did you mean ${quoted(nearest)}?` : '';
}

/** The first `most` items as lines, and one more that counts the rest. */
export function abridged<T>(
  items: readonly T[],
  most: number,
  describe: (item: T) => string,
): string[] {
  const lines = items.slice(0, most).map(describe);
  return items.length > most ? [...lines, `and ${items.length - most} more`] : lines;
}

/** A command as a POSIX shell reads it. */
export function shellCommand(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(' ');
}
