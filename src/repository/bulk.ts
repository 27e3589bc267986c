import type { History } from './history.js';

/**
 * Thrown to abandon a question whose answer is not fetched yet. One instance is reused, since
 * capturing a stack is slow.
 */
const WAITING = new Error('History was asked in bulk.');

interface Bulk extends Pick<History, 'inBulk'> {
  /**
   * Makes a cached look-up. Inside `inBulk`, missing keys are collected, and `fetch` gets them all
   * at once.
   */
  lookUp: <V>(fetch: (keys: string[]) => (V | undefined)[]) => (key: string) => V | undefined;
}

/**
 * Batches the questions of code that asks one thing at a time, so that each round of them costs one
 * git process.
 */
export function bulkAsker(): Bulk {
  const fetches = new Set<() => void>();
  let depth = 0;

  function isWaiting(question: () => unknown): boolean {
    depth++;
    try {
      question();
      return false;
    } catch (error) {
      if (error !== WAITING) throw error;
      return true;
    } finally {
      depth--;
    }
  }

  return {
    inBulk(questions) {
      for (let open = questions.filter(isWaiting); open.length > 0; open = open.filter(isWaiting)) {
        if (depth > 0) throw WAITING;
        for (const fetch of fetches) fetch();
      }
    },
    lookUp<V>(fetch: (keys: string[]) => (V | undefined)[]) {
      const known = new Map<string, V | undefined>();
      const wanted = new Set<string>();
      const fetchWanted = (): void => {
        const keys = [...wanted];
        wanted.clear();
        const values = keys.length > 0 ? fetch(keys) : [];
        keys.forEach((key, at) => known.set(key, values[at]));
      };
      fetches.add(fetchWanted);
      return (key: string) => {
        if (known.has(key)) return known.get(key);
        wanted.add(key);
        if (depth > 0) throw WAITING;
        fetchWanted();
        return known.get(key);
      };
    },
  };
}
