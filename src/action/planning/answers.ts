import { memoize } from '../../base/collections.js';
import { UserError } from '../../base/problem.js';

/** The core is synchronous, so a question that needs a request ends its run. The planner calls `fetch`, and starts again. */
export class NotYetKnown extends Error {
  readonly fetch: () => Promise<unknown>;

  constructor(fetch: () => Promise<unknown>) {
    super('History was asked outside a plan.');
    this.fetch = fetch;
  }
}

/** Answers that come by request, each once. */
export interface Answers<V> {
  fetch: (key: string) => Promise<V>;
  /** Throws `NotYetKnown` until it is fetched. Nothing once asking was given up. */
  get: (key: string) => V | undefined;
  known: ReadonlyMap<string, V>;
}

/** Makes a maker of answers. With `onFailure`, the first request that fails is told to it and ends all asking. */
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
    return { fetch, get, known };
  };
}
