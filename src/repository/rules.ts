import ignore, { type Ignore } from 'ignore';
import { NON_ASCII } from '../base/bytes.js';
import { lazy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';

/**
 * The effect of the last pattern that matches a path: `show` for a `!` pattern, and undefined if
 * none matches.
 */
export type Verdict = 'hide' | 'show' | undefined;

/** Matches one path against patterns. A pattern that matches only a parent folder has no effect. */
export type Rules = (path: string, name: string, isFolder: boolean) => Verdict;

function globstarsIn(pattern: string): number {
  return pattern.split(/\*{2,}\//).length - 1;
}

/** Returns the pattern, or throws if matching it could stall a run. */
export function refuseCostlyPattern(pattern: string): string {
  if (pattern.length > limits.patternLength) {
    throw new UserError(
      `This pattern has ${pattern.length} characters; the limit is ${limits.patternLength}. Shorten it.`,
    );
  }
  if (globstarsIn(pattern) > limits.globstars) {
    throw new UserError(
      `${quoted(pattern)} has more than ${limits.globstars} \`**/\`, which is the limit. Remove some.`,
    );
  }
  return pattern;
}

/** Applies patterns in gitignore syntax, asking `ignore` about every path. */
export function plainRules(patterns: readonly string[]): Rules {
  const create = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });
  const compiled = create().add(patterns);
  // Each `**/` multiplies the time of a match by the depth of the path.
  const backtracks = patterns.find((pattern) => globstarsIn(pattern) > 2);
  // The `ignore` package hides everything inside a hidden folder, but our walks handle folders
  // themselves. So one negated pattern is added for each level above the path, to show its parent
  // folders again.
  const atDepth = memoize((depth: number) =>
    create()
      .add(compiled)
      .add(Array.from({ length: depth }, (_, level) => `!/${'*/'.repeat(level + 1)}`)),
  );
  return (path, _name, isFolder) => {
    const depth = path.split('/').length - 1;
    if (backtracks && depth > limits.depthForGlobstars) {
      throw new UserError(
        `${quoted(path)} is more than ${limits.depthForGlobstars} folders deep, which is the limit for a pattern with as many \`**/\` as ${quoted(backtracks)}. Simplify that, or set \`--level\`.`,
      );
    }
    const { ignored, unignored } = atDepth(depth).test(isFolder ? `${path}/` : path);
    return ignored ? 'hide' : unignored ? 'show' : undefined;
  };
}

/**
 * A regular expression that every name matched by `pattern` must also match: `\.json` for `*.json`,
 * and `^dist$` for `dist/`. Empty if the pattern has no fixed text.
 */
function requiredText(pattern: string): string {
  if (/[[\\]/.test(pattern.slice(0, pattern.lastIndexOf('/', pattern.length - 2) + 1))) return '';
  const last = pattern.replace(/^!/, '').trimEnd().split('/').findLast(Boolean) ?? '';
  const runs = (last.split(/[[\\]/, 1)[0] ?? '').split(/[^\w.-]/);
  const text = runs.reduce((longest, run) => (run.length > longest.length ? run : longest), '');
  const isWholeName = text !== '' && text === last && pattern === pattern.trimEnd();
  const escaped = text.replaceAll('.', '\\.');
  return isWholeName ? `^${escaped}$` : escaped;
}

/**
 * Gives the same results as `plainRules`, but first rules out the names that no pattern can match
 * with one regular expression. With five patterns and all the files of Linux, that saves 0.3 s and
 * 30 MB. `respell` normalises a path in the way that the patterns were, such as to NFC.
 */
export function compileRules(
  patterns: readonly string[],
  respell: (text: string) => string = (text) => text,
): Rules {
  if (patterns.length === 0) return () => undefined;
  const rules = lazy(() => plainRules(patterns));
  // A name outside ASCII is never ruled out, because `respell` may change it.
  const couldMatch = new RegExp([...patterns.map(requiredText), NON_ASCII.source].join('|'));
  return (path, name, isFolder) =>
    couldMatch.test(name) ? rules()(respell(path), name, isFolder) : undefined;
}
