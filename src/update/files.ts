import { posix } from 'node:path';
import { compareCodeUnits, lazy } from '../base/collections.js';
import { baseName, foldersUpFrom, isInside } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { attempt, type Problem, startOf, UserError } from '../base/problem.js';
import { findEntry, resolveInside } from '../repository/lookup.js';
import { compileRules, refuseCostlyPattern } from '../repository/rules.js';
import type { Entry, Repository } from '../repository/source.js';

/** Which files to scan. */
export interface FileChoice {
  /** Paths and globs; a leading `!` excludes. None means every Markdown file below `within`. */
  patterns: readonly string[];
  /** The folder that the patterns start from; one that starts with `/` starts from the root. */
  from: string;
  within: string;
}

const EXTENSION = String.raw`\.(?:md|markdown|mdx|mdc)`;
const MARKDOWN = new RegExp(`${EXTENSION}$`, 'i');
const INSTALLED = /(?:^|\/)node_modules(?:\/|$)/;

function expandBraces(pattern: string): string[] {
  const [group, choices = ''] = /\{([^{}]*,[^{}]*)\}/.exec(pattern) ?? [];
  return group === undefined
    ? [pattern]
    : choices.split(',').flatMap((choice) => expandBraces(pattern.replace(group, () => choice)));
}

/** Matches the paths that a glob names, and those inside a folder that it names. */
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

/** The real files to scan, each once, in a fixed order. */
export function chooseFiles(
  repository: Repository,
  { patterns, from, within }: FileChoice,
  problems: Problem[],
): Entry[] {
  const { documents } = repository;
  const chosen = new Map<string, Entry>();
  const markdown = lazy(() => repository.paths(EXTENSION).filter((path) => MARKDOWN.test(path)));
  const exclusions = patterns.flatMap((pattern) =>
    pattern.startsWith('!')
      ? (attempt(problems, undefined, () => globTest(from, pattern.slice(1))) ?? [])
      : [],
  );
  const isExcluded = (path: string): boolean => exclusions.some((matches) => matches(path));

  /** The Markdown that `matches`. Installed packages count only if what was `asked` names their folder. */
  const search = (asked: string, matches: (path: string) => boolean): string[] =>
    markdown().filter((path) => matches(path) && (INSTALLED.test(asked) || !INSTALLED.test(path)));

  function addFound(paths: readonly string[]): void {
    for (const path of paths.filter((found) => !isExcluded(found))) {
      // Nobody asked for this file by name, so a link that leads astray only warns.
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
