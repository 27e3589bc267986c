import { byteString, decodeBytes } from '../base/bytes.js';
import { memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { childPath, parentOf, pathBelow } from '../base/paths.js';
import { placing } from '../base/problem.js';
import { findChild } from './lookup.js';
import { compileRules, refuseCostlyPattern, type Rules } from './rules.js';
import type { Entry, Source } from './source.js';

/** A file of patterns, and the folder that they are relative to. */
export interface PatternFile {
  file: string;
  folder: string;
  bytes: Buffer;
}

interface Level {
  folder: string;
  rules: Rules;
}

function compile({ file, folder, bytes }: PatternFile): Level {
  const lines = decodeBytes(bytes)
    .replace(/^\ufeff/, '')
    .split(/\r?\n/);
  const patterns = lines.flatMap((line, index) => {
    if (line.trim() === '' || line.startsWith('#')) return [];
    const place = { file, line: index + 1, column: 1 };
    // Git matches bytes, so `?` is one byte of a name, not one character.
    return byteString(placing(place, () => refuseCostlyPattern(line)));
  });
  return { folder, rules: compileRules(patterns, byteString) };
}

/**
 * Returns a test of whether a `.gitignore` pattern matches an entry itself; ignored parent folders
 * are not considered. The nearest file with a matching pattern decides. `fallbacks` have the lowest
 * precedence, like git's `info/exclude`.
 */
export function gitignoreTest(
  source: Source,
  fallbacks: readonly PatternFile[] = [],
): (entry: Entry) => boolean {
  const last = fallbacks.map(compile).reverse();
  const levelsIn: (folder: string) => Level[] = memoize((folder) => {
    const above = folder === '' ? last : levelsIn(parentOf(folder));
    const entry = findChild(source, folder, '.gitignore');
    // Git does not follow a `.gitignore` that is a symlink either.
    const bytes = entry?.kind === 'file' ? source.read(entry, limits.configBytes) : undefined;
    return bytes
      ? [compile({ file: childPath(folder, '.gitignore'), folder, bytes }), ...above]
      : above;
  });
  return ({ path, name, kind }) => {
    for (const { folder, rules } of levelsIn(parentOf(path))) {
      const verdict = rules(pathBelow(folder, path), name, kind === 'folder');
      if (verdict) return verdict === 'hide';
    }
    return false;
  };
}
