import { firstIndexWhere } from './collections.js';

/** A part of a text, from the offset `start` up to the offset `end`. */
export interface Stretch {
  start: number;
  end: number;
}

/** Finds the stretch that contains `offset`. `stretches` must be sorted and must not overlap. */
export function stretchAt<T extends Stretch>(
  stretches: readonly T[],
  offset: number,
): T | undefined {
  const found =
    stretches[firstIndexWhere(0, stretches.length, (at) => (stretches[at]?.end ?? 0) > offset)];
  return found && found.start <= offset ? found : undefined;
}
