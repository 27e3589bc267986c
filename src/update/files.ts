import { posix } from 'node:path';
import { compareCodeUnits, lazy } from '../base/collections.js';
import {
  baseName,
  foldersUpFrom,
  isInside,
  isMarkdownPath,
  MARKDOWN_ENDING,
} from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { attempt, type Problem, startOf, UserError } from '../base/problem.js';
import { findEntry, resolveInside } from '../repository/lookup.js';
import { compileRules, refuseCostlyPattern } from '../repository/rules.js';
import type { Entry, Repository } from '../repository/source.js';

/** Which files to scan. */
export interface FileChoice {
  /** Paths and globs; a leading `!` excludes. None means every Markdown file below `within`. */
  patterns: readonly string[];
  /**
   * The folder that the patterns are relative to. A pattern with a leading `/` is relative to the
   * root.
   */
  from: string;
  within: string;
}

export const EVERY_PAGE: FileChoice = { patterns: [], from: '', within: '' };

const INSTALLED = /(?:^|\/)node_modules(?:\/|$)/;

function expandBraces(pattern: string): string[] {
  const [group, choices = ''] = /\{([^{}]*,[^{}]*)\}/.exec(pattern) ?? [];
  return group === undefined
    ? [pattern]
    : choices.split(',').flatMap((choice) => expandBraces(pattern.replace(group, () => choice)));
}

/** Returns a test of whether a path matches the glob, or is inside a folder that does. */
function globTest(from: string, glob: string): (path: string) => boolean {
  const literal = posix.resolve('/', from, glob);
  const anchored = posix.resolve('/', from.replace(/[*?[\\]/g, '\\$&'), refuseCostlyPattern(glob));
  const rules = compileRules(expandBraces(anchored));
  return (path) =>
    foldersUpFrom(path).some(
      (at) =>
        `/${at}` === literal || (at !== '' && rules(at, baseName(at), at !== path) === 'hide'),
    );
}

/** The files to scan, with symlinks resolved, without duplicates, and sorted by path. */
export function chooseFiles(
  repository: Repository,
  { patterns, from, within }: FileChoice,
  problems: Problem[],
): Entry[] {
  const { documents } = repository;
  const chosen = new Map<string, Entry>();
  const markdown = lazy(() => repository.paths(MARKDOWN_ENDING).filter(isMarkdownPath));
  const exclusions = patterns.flatMap((pattern) =>
    pattern.startsWith('!')
      ? (attempt(problems, undefined, () => globTest(from, pattern.slice(1))) ?? [])
      : [],
  );
  const isExcluded = (path: string): boolean => exclusions.some((matches) => matches(path));

  /** The Markdown files that match. `node_modules` is skipped, unless `asked` names it. */
  const search = (asked: string, matches: (path: string) => boolean): string[] =>
    markdown().filter((path) => matches(path) && (INSTALLED.test(asked) || !INSTALLED.test(path)));

  function addFound(paths: readonly string[]): void {
    for (const path of paths.filter((found) => !isExcluded(found))) {
      // The user did not name this file, so a symlink that loops or leaves the repository is only a
      // warning.
      const refusals: Problem[] = [];
      const entry = attempt(refusals, startOf(path), () => resolveInside(documents, '', path));
      if (entry?.kind === 'file' && !isExcluded(entry.path)) chosen.set(entry.path, entry);
      for (const { message, place } of refusals)
        problems.push({ severity: 'warning', message: `Skipped: ${message}`, place });
    }
  }

  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'));
  if (wanted.length === 0) addFound(search(within, (path) => isInside(within, path)));
  for (const pattern of wanted) {
    attempt(problems, undefined, () => {
      const named = resolveInside(documents, from, pattern);
      if (named?.kind === 'file') {
        if (!isExcluded(named.path)) chosen.set(named.path, named);
        return;
      }
      const matches = search(`${from}/${pattern}`, globTest(from, pattern));
      if (matches.length === 0) {
        const isLink = findEntry(documents, pattern, from)?.kind === 'link';
        throw new UserError(
          `${quoted(pattern)} ${isLink ? 'is a symlink to no file' : 'matches no Markdown file'}, seen from ${quoted(from || '.')}. Correct the path or remove it.`,
        );
      }
      addFound(matches);
    });
  }
  return [...chosen.values()].sort((a, b) => compareCodeUnits(a.path, b.path));
}
