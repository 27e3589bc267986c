/** Binary search: the first index from `from` up to `to` that passes `test`, given that all later ones pass too. */
export function firstIndexWhere(
  from: number,
  to: number,
  test: (index: number) => boolean,
): number {
  while (from < to) {
    const middle = (from + to) >>> 1;
    if (test(middle)) to = middle;
    else from = middle + 1;
  }
  return from;
}

export function compareCodeUnits(left: string, right: string): number {
  return left < right ? -1 : left === right ? 0 : 1;
}

export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The value that occurs most often; the earliest wins a tie. */
export function commonest<T>(values: Iterable<T>): T | undefined {
  return [...groupBy(values, (value) => value)].sort((a, b) => b[1].length - a[1].length)[0]?.[0];
}

/** The item, if there is exactly one. */
export function only<T>(items: readonly T[] | undefined): T | undefined {
  return items?.length === 1 ? items[0] : undefined;
}

/** Removes duplicates by key. The last item with a key is kept, in the position of the first. */
export function uniqueBy<T>(items: readonly T[], keyOf: (item: T) => string): T[] {
  return [...new Map(items.map((item) => [keyOf(item), item])).values()];
}

/** Appends all the items. `push(...items)` would overflow the stack with a long list. */
export function append<T>(target: T[], items: Iterable<T>): void {
  for (const item of items) target.push(item);
}

/** Wraps `compute` so that it runs once for each key. */
export function memoize<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => {
    if (!known.has(key)) known.set(key, compute(key));
    return known.get(key) as V;
  };
}

/** Like `memoize`, but the cache key is `keyOf(item)` rather than the argument itself. */
export function memoizeBy<T, V>(
  keyOf: (item: T) => string,
  compute: (item: T) => V,
): (item: T) => V {
  const known = new Map<string, V>();
  return (item) => {
    const key = keyOf(item);
    if (!known.has(key)) known.set(key, compute(item));
    return known.get(key) as V;
  };
}

/** Wraps `compute` so that it runs on first use, and only then. */
export function lazy<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => (known ??= { value: compute() }).value;
}

/** Like `memoize`, but caches only the result for the most recent argument. */
export function cachingLast<K, V>(compute: (key: K) => V): (key: K) => V {
  let last: { key: K; value: V } | undefined;
  return (key) => (last = last && last.key === key ? last : { key, value: compute(key) }).value;
}
