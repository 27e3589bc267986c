import type { Entry } from '../repository/source.js';
import { composed } from '../base/bytes.js';
import { pathBelow } from '../base/paths.js';
import { compileRules, type Verdict } from '../repository/rules.js';

/** Translates a `.treeignore` pattern into one or two patterns in gitignore syntax. */
function translate(pattern: string): string[] {
  const sign = pattern.startsWith('!') ? '!' : '';
  const body = composed(pattern.slice(sign.length)).replace(/^\.\//, '/');
  if (body === '' || body === '/') return [];
  // Unlike in git, a slash in the middle does not anchor a pattern: `src/*.rs` matches at any
  // depth.
  const placed = body.startsWith('/') || body.startsWith('**/') ? body : `**/${body}`;
  // `[id]` may be a character class or a folder's literal name, as in Next.js, so match both.
  const literal = placed.replace(/\\.|\[/g, (found) => (found === '[' ? '\\[' : found));
  return [...new Set([placed, literal])].map((variant) => sign + variant);
}

/** Returns a function that says whether `patterns`, relative to `folder`, hide or show an entry. */
export function patternTest(
  folder: string,
  patterns: readonly string[],
): (entry: Entry) => Verdict {
  const rules = compileRules(patterns.flatMap(translate), composed);
  return ({ path, name, kind }) => rules(pathBelow(folder, path), name, kind === 'folder');
}
