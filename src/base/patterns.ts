/** One regular expression that matches whatever any of `patterns` matches. Their own flags are dropped. */
export function anyOf(patterns: readonly RegExp[], flags?: string): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), flags);
}
