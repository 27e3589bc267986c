import { memoize } from '../base/collections.js';
import { baseName, foldersUpFrom, parentOf, pathBelow } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import { readInside } from '../repository/lookup.js';
import { compileRules, refuseCostlyPattern } from '../repository/rules.js';
import type { Source } from '../repository/source.js';

const PATH_PATTERN = String.raw`"[^"]+"|[^\s#!]\S*`;
const OTHER_ATTRIBUTES = String.raw`(?:.*[ \t])?`;
/**
 * A line of `.gitattributes` such as `docs/api/** text linguist-generated=true`. The groups are the
 * path pattern, a `-` or `!` that unsets the attribute, and `=false`.
 */
const SETTING = new RegExp(
  String.raw`^[ \t]*(${PATH_PATTERN})[ \t]${OTHER_ATTRIBUTES}([-!])?linguist-generated(=false)?(?:=true)?(?!\S)`,
  'gm',
);

/**
 * Returns a test of whether a path is marked `linguist-generated`. The nearest `.gitattributes`
 * with a matching line decides.
 */
export function generatedTest(source: Source): (path: string) => boolean {
  const rulesIn = memoize((folder: string) => {
    const text =
      ignoringUserError(() => readInside(source, folder, '.gitattributes'))?.toString() ?? '';
    return compileRules(
      [...text.matchAll(SETTING)].flatMap(([, pattern = '', unset, isFalse]) => {
        const rule = ((unset ?? isFalse) ? '!' : '') + pattern.replace(/^"(.*)"$/, '$1');
        return ignoringUserError(() => refuseCostlyPattern(rule)) ?? [];
      }),
    );
  });
  return (path) =>
    foldersUpFrom(parentOf(path))
      .map((folder) => rulesIn(folder)(pathBelow(folder, path), baseName(path), false))
      .find(Boolean) === 'hide';
}
