import { lazy } from '../base/collections.js';
import { UserError } from '../base/problem.js';
import { OFFLINE } from './git-diffs.js';
import type { Git } from './git.js';

/** The commits that lead to a revision, newest first. Older ones are listed only when they are needed. */
interface CommitList {
  /** The position of a commit: 0 for the newest, and -1 for what is staged. */
  placeOf: (id: string) => number;
  parentOf: (id: string) => string | undefined;
  /** The id of the newest commit. Absent on a branch without commits. */
  tip: () => string | undefined;
  /** The commits from position `from` up to `to`, each as `ID PARENTS` and a line break. */
  lines: (from: number, to?: number) => string[];
}

interface Listed {
  lines: string[];
  places: Map<string, number>;
}

/**
 * The first request lists `firstCount` commits, and only a question about an older one lists them all.
 * `known` gives the lines of all commits if git has listed them for another purpose.
 */
export function commitList(
  git: Git,
  revision: string,
  firstCount: number,
  known?: () => string[] | undefined,
): CommitList {
  function revList(limit: readonly string[]): string {
    try {
      return git.run(['rev-list', '--parents', ...limit, revision, '--'], OFFLINE).toString();
    } catch (error) {
      // A branch without commits has no history, and neither has a commit that this clone lacks.
      const exists = git.tryRun(['cat-file', '-e', revision], OFFLINE) !== undefined;
      if (exists || !(error instanceof UserError)) throw error;
      return '';
    }
  }
  function list(...limit: string[]): Listed {
    const lines = known?.() ?? revList(limit).match(/.+\n/g) ?? [];
    return { lines, places: new Map(lines.map((line, at) => [idsIn(line)[0] ?? '', at])) };
  }
  const first = lazy(() => list(`--max-count=${firstCount}`));
  // The first list is complete if it is shorter than requested, or longer because it came from `known`.
  const all = lazy(() => (first().lines.length !== firstCount ? first() : list()));
  const lines: CommitList['lines'] = (from, to = Infinity) =>
    (to <= firstCount ? first() : all()).lines.slice(Math.max(0, from), Math.max(0, to));
  const placeOf: CommitList['placeOf'] = (id) =>
    id === '' ? -1 : (first().places.get(id) ?? all().places.get(id) ?? 0);
  const idsAt = (place: number): string[] => idsIn(lines(place, place + 1)[0] ?? '');
  return { placeOf, lines, parentOf: (id) => idsAt(placeOf(id))[1], tip: () => idsAt(0)[0] };
}

function idsIn(line: string): string[] {
  return line.match(/\w+/g) ?? [];
}
