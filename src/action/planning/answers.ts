import { memoize } from '../../base/collections.js';
import { UserError } from '../../base/problem.js';

/**
 * Thrown when the core asks history something that needs a request. The core is synchronous and
 * cannot wait, so the planner catches this, awaits `fetch`, and plans again from the start.
 */
export class NotYetKnown extends Error {
  readonly fetch: () => Promise<unknown>;

  constructor(fetch: () => Promise<unknown>) {
    super('History was asked outside a plan.');
    this.fetch = fetch;
  }
}

/** A cache of answers from the API, which requests each key once. */
export interface Answers<V> {
  fetch: (key: string) => Promise<V>;
  /**
   * Throws `NotYetKnown` if the answer is not fetched yet. Returns undefined once requests were
   * given up.
   */
  get: (key: string) => V | undefined;
  /** Like `get`, for an answer that the verdict depends on: a request that fails is always an error. */
  demand: (key: string) => V | undefined;
  known: ReadonlyMap<string, V>;
}

/**
 * Returns a function that creates caches. With `onFailure`, the first failed request is passed to
 * it instead of being thrown, and from then on `get` makes no request in any of these caches.
 */
export function answering(
  onFailure?: (error: UserError) => void,
): <V>(ask: (key: string) => Promise<V>) => Answers<V> {
  let hasGivenUp = false;
  return <V>(ask: (key: string) => Promise<V>) => {
    const known = new Map<string, V>();
    const fetch = memoize(async (key: string) => {
      const answer = await ask(key);
      known.set(key, answer);
      return answer;
    });
    async function tryToFetch(key: string): Promise<void> {
      try {
        if (!hasGivenUp) await fetch(key);
      } catch (error) {
        if (!onFailure || !(error instanceof UserError)) throw error;
        hasGivenUp = true;
        onFailure(error);
      }
    }
    const get = (key: string): V | undefined => {
      if (!known.has(key) && !hasGivenUp) throw new NotYetKnown(() => tryToFetch(key));
      return known.get(key);
    };
    const demand = (key: string): V | undefined => {
      if (!known.has(key)) throw new NotYetKnown(() => fetch(key));
      return known.get(key);
    };
    return { fetch, get, demand, known };
  };
}
