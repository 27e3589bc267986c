import { byteString } from '../base/bytes.js';
import { limits } from '../base/limits.js';
import { type Place, UserError } from '../base/problem.js';

// The wildcards of tree's -P, -I and .info files. Like tree, they match bytes. They are run as a
// set of positions in the text, not as a regular expression, so no pattern can backtrack.

type Step = '*' | '**' | '**/' | ((byte: string) => boolean);

interface Alternative {
  steps: Step[];
  foldersOnly: boolean;
}

export type Wildcard = (text: string, isFolder: boolean) => boolean;

function classTest(body: string, negated: boolean): Step {
  const ranges = [...body.matchAll(/\\?([^])(?:-\\?([^]))?/g)].map(
    ([, low = '', high = low]) => [low, high] as const,
  );
  return (byte) => ranges.some(([low, high]) => low <= byte && byte <= high) !== negated;
}

/** Nothing for a malformed alternative. */
function compile(alternative: string): Alternative | undefined {
  const foldersOnly = alternative.endsWith('/');
  const body = foldersOnly ? alternative.slice(0, -1) : alternative;
  const steps: Step[] = [];
  for (const token of body.matchAll(/\*{2,}\/?|\[(\^?)((?:\\[^]|[^\]\\])*)\]|\\[^]?|[^]/g)) {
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
      // A star that began earlier has already covered this stretch.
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

/** Whether any pattern matches. As in tree, a malformed pattern matches everything. */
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

/** Every wildcard is tried on every name, so their total length bounds the time. */
export function refuseCostlyWildcards(patterns: readonly string[], place?: Place): void {
  const length = patterns.join('').length;
  if (length <= limits.wildcardCharacters) return;
  throw new UserError(
    `These wildcards have ${length} characters in all; the limit is ${limits.wildcardCharacters}. Join some, or use plain paths.`,
    place,
  );
}
