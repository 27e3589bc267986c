import type { History } from './history.js';

/** Ends a question whose answer is not fetched yet. One serves them all, since a stack is costly. */
const WAITING = new Error('History was asked in bulk.');

interface Bulk extends Pick<History, 'inBulk'> {
  /** Makes a look-up that remembers. Under `inBulk`, its `fetch` gets many keys at once. */
  lookUp: <V>(fetch: (keys: string[]) => (V | undefined)[]) => (key: string) => V | undefined;
}

/** Lets code that asks one thing at a time cost one process for each step, not for each thing. */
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
