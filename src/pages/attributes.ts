import { memoize } from '../base/collections.js';
import { baseName, foldersUpFrom, parentOf, pathBelow } from '../base/paths.js';
import { unlessRefused } from '../base/problem.js';
import { readInside } from '../repository/lookup.js';
import { compileRules, refuseCostlyPattern } from '../repository/rules.js';
import type { Source } from '../repository/source.js';

const SETTING =
  /^[ \t]*("[^"]+"|[^\s#!]\S*)[ \t](?:.*[ \t])?([-!])?linguist-generated(=false)?(?:=true)?(?!\S)/gm;

/** Whether `.gitattributes` calls a file `linguist-generated`: the nearest file with a matching line decides. */
export function generatedTest(source: Source): (path: string) => boolean {
  const rulesIn = memoize((folder: string) => {
    const text =
      unlessRefused(() => readInside(source, folder, '.gitattributes'))?.toString() ?? '';
    return compileRules(
      [...text.matchAll(SETTING)].flatMap(([, pattern = '', unset, isFalse]) => {
        const rule = ((unset ?? isFalse) ? '!' : '') + pattern.replace(/^"(.*)"$/, '$1');
        return unlessRefused(() => refuseCostlyPattern(rule)) ?? [];
      }),
    );
  });
  return (path) =>
    foldersUpFrom(parentOf(path))
      .map((folder) => rulesIn(folder)(pathBelow(folder, path), baseName(path), false))
      .find(Boolean) === 'hide';
}
