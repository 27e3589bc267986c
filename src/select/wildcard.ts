import { byteString } from '../base/bytes.js';
import { limits } from '../base/limits.js';
import { type Place, UserError } from '../base/problem.js';

// The wildcards of tree(1), for -P, -I and .info files. As in tree, they match bytes. The matcher
// tracks the set of positions reached in the text, because a regular expression could backtrack for
// exponential time.

type Step = '*' | '**' | '**/' | ((byte: string) => boolean);

/** One token: `**` with an optional slash, a class such as `[^a-z]`, an escape, or one byte. */
const TOKEN = /\*{2,}\/?|\[(\^?)((?:\\[^]|[^\]\\])*)\]|\\[^]?|[^]/g;

interface Alternative {
  steps: Step[];
  foldersOnly: boolean;
}

export type Wildcard = (text: string, isFolder: boolean) => boolean;

/** A step for a character class. `body` is the text between the brackets, such as `a-z_`. */
function classTest(body: string, negated: boolean): Step {
  const ranges = [...body.matchAll(/\\?([^])(?:-\\?([^]))?/g)].map(
    ([, low = '', high = low]) => [low, high] as const,
  );
  return (byte) => ranges.some(([low, high]) => low <= byte && byte <= high) !== negated;
}

/** Compiles one side of `a|b`. Returns undefined if it is malformed, as `[a` and `[a-]` are. */
function compile(alternative: string): Alternative | undefined {
  const foldersOnly = alternative.endsWith('/');
  const body = foldersOnly ? alternative.slice(0, -1) : alternative;
  const steps: Step[] = [];
  for (const token of body.matchAll(TOKEN)) {
    const [text, caret, members] = token;
    if (text === '[' || members?.endsWith('-')) return undefined;
    if (members !== undefined) steps.push(classTest(members, caret === '^'));
    else if (text === '*') steps.push('*');
    else if (text === '?') steps.push(() => true);
    else if (!text.startsWith('**')) steps.push((byte) => text !== '\\' && byte === text.at(-1));
    else if (!text.endsWith('/')) steps.push('**');
    else if (body[token.index - 1] === '/') steps.push('**/');
    else steps.push('**', (byte) => byte === '/');
  }
  return { steps, foldersOnly };
}

function matches(steps: readonly Step[], text: string): boolean {
  let reached = [0];
  for (const step of steps) {
    const next: number[] = [];
    for (const start of reached) {
      if (typeof step === 'function') {
        if (start < text.length && step(text.charAt(start))) next.push(start + 1);
        continue;
      }
      // The same star, started from an earlier position, has already reached these positions.
      if (start <= (next.at(-1) ?? -1)) continue;
      for (let end = start; end <= text.length; end++) {
        if (step !== '**/' || end === start || text[end - 1] === '/') next.push(end);
        if (step === '*' && text[end] === '/') break;
      }
    }
    if (next.length === 0) return false;
    reached = next;
  }
  return reached.at(-1) === text.length;
}

/**
 * Returns a test of whether any pattern matches. As in tree(1), a malformed pattern matches
 * everything.
 */
export function compileWildcards(patterns: readonly string[], ignoreCase = false): Wildcard {
  const fold = (text: string): string =>
    ignoreCase
      ? byteString(text).replace(/[A-Z]/g, (letter) => letter.toLowerCase())
      : byteString(text);
  const alternatives = patterns.flatMap((pattern) => {
    const parts = fold(pattern).split('|');
    return parts.map((part) => (part === '' && parts.length > 1 ? undefined : compile(part)));
  });
  if (alternatives.length === 0) return () => false;
  return (text, isFolder) => {
    const folded = fold(text);
    return alternatives.some(
      (one) => !one || ((isFolder || !one.foldersOnly) && matches(one.steps, folded)),
    );
  };
}

export function isMalformedWildcard(pattern: string): boolean {
  return pattern.split('|').some((part) => part === '' || !compile(part));
}

/**
 * Throws if the wildcards are too long in total. Each is tried on every name, so the time grows
 * with their length.
 */
export function refuseCostlyWildcards(patterns: readonly string[], place?: Place): void {
  const length = patterns.join('').length;
  if (length <= limits.wildcardCharacters) return;
  throw new UserError(
    `These wildcards have ${length} characters in total; the limit is ${limits.wildcardCharacters}. Combine some of them, or use plain paths.`,
    place,
  );
}
