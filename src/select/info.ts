import { composed } from '../base/bytes.js';
import { groupBy, memoize } from '../base/collections.js';
import { decodeSettingsLines } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { isBlank } from '../base/lines.js';
import { childPath, parentOf, pathBelow } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { startOf, UserError } from '../base/problem.js';
import type { PatternFile } from '../repository/gitignore.js';
import { findChild, readInside } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { compileWildcards, isMalformedWildcard, refuseCostlyWildcards } from './wildcard.js';

/** Looks up the comment that a `.info` file gives an entry, as lines. */
export type InfoLookup = (entry: Entry) => readonly string[] | undefined;

interface Described {
  pattern: string;
  comment: readonly string[];
}

/**
 * Parses a `.info` file: patterns, each group followed by tab-indented comment lines. With
 * `strict`, a mistake that tree(1) ignores, such as a comment indented with spaces, is an error.
 */
function parseInfo(file: string, bytes: Buffer, strict: boolean): Described[] {
  const described: Described[] = [];
  let comment: string[] = [];
  decodeSettingsLines(file, bytes).forEach((line, index) => {
    const place = { file, line: index + 1, column: 1 };
    if (line.startsWith('#') || isBlank(line)) return;
    if (line.startsWith('\t')) {
      comment.push(strict ? line.trim() : line.slice(1));
      return;
    }
    if (strict && /^\s/.test(line)) {
      throw new UserError(
        `Found a space before ${quoted(line.trim())}, expected a tab before a comment, or nothing before a pattern.`,
        place,
      );
    }
    if (described.length >= limits.patterns || line.length > limits.patternLength) {
      throw new UserError(
        `The limit is ${limits.patterns} patterns of ${limits.patternLength} characters. Split or shorten them.`,
        place,
      );
    }
    if (comment.length > 0) comment = [];
    described.push({ pattern: composed(line.trim()), comment });
  });
  return described.filter(({ comment: lines }) => lines.length > 0);
}

/** Patterns are relative to the folder of the `.info` file, and the first that matches wins. */
function compile({ file, folder, bytes }: PatternFile, strict: boolean): InfoLookup {
  const rules = parseInfo(file, bytes, strict).map(({ pattern, comment }, order) => {
    // Start each alternative with one slash: `./a|b` becomes `/a|/b`.
    const anchored = pattern.replace(/(^|\|)(?:\.?\/)?/g, '$1/');
    const isWildcard = /[*?[|\\]/.test(pattern) && !isMalformedWildcard(pattern);
    return {
      order,
      comment,
      anchored,
      wildcard: isWildcard ? compileWildcards([anchored]) : undefined,
    };
  });
  // Most patterns are plain paths. Putting those in a map avoids quadratic time for a long file.
  const literals = groupBy(rules, ({ anchored }) => anchored);
  const wildcards = rules.filter(({ wildcard }) => wildcard);
  refuseCostlyWildcards(
    wildcards.map(({ anchored }) => anchored),
    startOf(file),
  );
  return (entry) => {
    const path = `/${composed(pathBelow(folder, entry.path))}`;
    const isFolder = entry.kind === 'folder';
    const found = [
      ...(isFolder ? [path, `${path}/`] : [path]).flatMap((key) => literals.get(key) ?? []),
      ...wildcards.filter(({ wildcard }) => wildcard?.(path, isFolder)),
    ];
    return found.sort((a, b) => a.order - b.order)[0]?.comment;
  };
}

/**
 * Looks for an entry's comment in the nearest `.info` file of `source`, then in those above it,
 * then in `fallbacks`.
 */
export function infoLookup(
  source: Source,
  fallbacks: readonly PatternFile[],
  strict: boolean,
): InfoLookup {
  const last = fallbacks.map((file) => compile(file, strict)).reverse();
  const lookupsIn: (folder: string) => InfoLookup[] = memoize((folder) => {
    const above = folder === '' ? last : lookupsIn(parentOf(folder));
    const entry = findChild(source, folder, '.info');
    const bytes =
      entry &&
      (strict ? readInside(source, folder, '.info') : source.read(entry, limits.configBytes));
    return bytes
      ? [compile({ file: childPath(folder, '.info'), folder, bytes }, strict), ...above]
      : above;
  });
  return (entry) => {
    for (const lookup of lookupsIn(parentOf(entry.path))) {
      const comment = lookup(entry);
      if (comment) return comment;
    }
    return undefined;
  };
}
