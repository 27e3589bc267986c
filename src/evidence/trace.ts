import type { Commit, Effort, History } from '../repository/history.js';
import { findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { isAlike } from './contents.js';
import { movesOf, originIn, stepOf } from './moves.js';

/** Where history says that a missing path went. */
export interface Trace {
  /** The commit that took the path away. */
  first: Commit;
  /** The last commit that moved or deleted it, and the path that it had before that. */
  commit: Commit;
  path: string;
  /** Absent if it was deleted. */
  entry?: Entry;
  /** No step on the way is a guess. It says nothing of when the path was written down. */
  isProven: boolean;
}

/** No real file was renamed this often, and clocks that are wrong could make a loop. */
const MOST_STEPS = 100;

/**
 * Follows a chain of renames to its end. Nothing if history does not know the path.
 * `isTrusting` takes git's pairs unread, for a name that carries no words of a person's.
 */
export function trace(
  history: History,
  source: Source,
  start: string,
  effort: Effort = 'full',
  isTrusting = false,
): Trace | undefined {
  const first = history.departure(start, effort);
  let last: Trace | undefined;
  let [path, commit] = [start, first];
  for (let steps = 0; first && commit && steps < MOST_STEPS; steps++) {
    const step = stepOf(history, source, commit, path, isTrusting);
    if (!step) break;
    const { to } = step;
    const isProven = step.isProven && (last?.isProven ?? true) && !(commit.isIncomplete && !to);
    // A file that was deleted and is there again may or may not be the same.
    if (to === undefined && last?.entry) return { ...last, isProven: false };
    const entry = to === undefined ? undefined : findEntry(source, to);
    last = { first, commit, path, entry, isProven };
    if (to === undefined) return last;
    // The file that has this name today may have taken it over later.
    const isFile = movesOf(commit, path)[0]?.[0] === path;
    const next = isFile && !isTrusting ? history.nextDeparture?.(to, commit) : undefined;
    if (entry && !next) return last;
    [path, commit] = [to, next ?? history.departure(to, effort)];
  }
  // A chain that breaks off shows no deletion.
  return last?.entry && last;
}

/** What became of the entry that had a name until the traced one took it over. */
export function traceDisplaced(
  history: History,
  source: Source,
  { commit, entry }: Trace,
): Trace | undefined {
  const { path = '' } = entry ?? {};
  const { id, parent = '', edits = [], events } = commit;
  if (!edits.some((edit) => edit.path === path)) {
    const traced = trace(history, source, path);
    return traced?.entry?.path === path ? undefined : traced;
  }
  const old = history.read(parent, path);
  const to = events
    .flatMap((event) => (event.isExact ? [] : (event.to ?? [])))
    .slice(0, MOST_STEPS)
    .find((added) => isAlike(old, history.read(id, added), 0.75));
  const now =
    to === undefined ? undefined : (findEntry(source, to) ?? trace(history, source, to)?.entry);
  return { first: commit, commit, path, entry: now, isProven: true };
}

/** The path that a file had before it was last renamed. */
export function originOf(history: History, path: string): string | undefined {
  return originIn(history.arrival(path), path);
}
