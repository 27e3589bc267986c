import type { Entry } from '../repository/source.js';
import { composed } from '../base/bytes.js';
import { pathBelow } from '../base/paths.js';
import { compileRules, type Verdict } from '../repository/rules.js';

/** A `.treeignore` pattern in gitignore syntax. */
function translate(pattern: string): string[] {
  const sign = pattern.startsWith('!') ? '!' : '';
  const body = composed(pattern.slice(sign.length)).replace(/^\.\//, '/');
  if (body === '' || body === '/') return [];
  // Unlike git, a slash in the middle does not anchor a pattern.
  const placed = body.startsWith('/') || body.startsWith('**/') ? body : `**/${body}`;
  // `[id]` is as often a folder's name as a class of characters.
  const literal = placed.replace(/\\.|\[/g, (found) => (found === '[' ? '\\[' : found));
  return [...new Set([placed, literal])].map((variant) => sign + variant);
}

/** Judges entries by `.treeignore` patterns that are anchored at `folder`. */
export function patternTest(
  folder: string,
  patterns: readonly string[],
): (entry: Entry) => Verdict {
  const rules = compileRules(patterns.flatMap(translate), composed);
  return ({ path, name, kind }) => rules(pathBelow(folder, path), name, kind === 'folder');
}
