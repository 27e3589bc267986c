import { quoted } from '../base/phrases.js';

/** Refuses what a caller without types can get wrong. A mistyped `check` must not end in a write. */
export function refuseBadOptions(
  options: object,
  lists: readonly string[],
  others: readonly string[],
): void {
  const known = [...lists, ...others];
  for (const [name, value] of Object.entries(options)) {
    if (!known.includes(name))
      throw new TypeError(
        `Unknown option ${quoted(name)}, expected one of ${known.map(quoted).join(', ')}.`,
      );
    if (lists.includes(name) && !Array.isArray(value ?? []))
      throw new TypeError(`The option ${quoted(name)} must be an array of strings.`);
  }
}
