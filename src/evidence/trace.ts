import type { Commit, Effort, History } from '../repository/history.js';
import { findEntry } from '../repository/lookup.js';
import type { Entry, Source } from '../repository/source.js';
import { fileStep } from './file-step.js';
import { folderDestination, folderStep } from './folder-step.js';
import { movesOf, originIn, type Part, type Step } from './moves.js';
import { heirOf, nextTurnOfFile, nextTurnOfFolder, type Turn } from './reuse.js';

/** Where history says that a missing path went. */
export interface Trace {
  /** The commit that took the path away. */
  first: Commit;
  /** The last commit that moved or deleted it, and the path that it had before that commit. */
  commit: Commit;
  path: string;
  /** What it is today. Absent if it was deleted, or has no single new name. */
  entry?: Entry;
  /** No step on the way is a guess. Whether a page named the path at the time is a separate question. */
  isProven: boolean;
  /** Why it is not proven, as a short clause such as `git paired two empty files`. */
  doubt?: string;
  /** The commit that `doubt` is about. In a chain of renames, that need not be the last one. */
  doubtCommit?: Commit;
  /** If it was split or dissolved, the paths that its pieces have today. */
  parts?: string[];
}

/** No real file was renamed this often. The limit ends a loop, which wrong commit dates could cause. */
const MOST_STEPS = 100;
const MOST_PARTS = 10;

interface Tracer {
  history: History;
  source: Source;
  effort: Effort;
  isTrusting: boolean;
}

/** Where a commit took a path; nothing if it did not touch the path. */
function stepOf(tracer: Tracer, commit: Commit, path: string): Step | undefined {
  const { history, source, isTrusting } = tracer;
  const moves = movesOf(commit, path);
  const [move] = moves;
  if (!move) return undefined;
  const [from, to] = move;
  const isFile = from === path;
  if (isTrusting)
    return { to: isFile ? to : folderDestination(path, moves), doubt: 'no contents were compared' };
  const step = isFile
    ? fileStep(history, source, commit, path, to)
    : folderStep(history, source, commit, path);
  if (commit.isCutShort)
    return { ...step, doubt: step.doubt ?? 'GitHub listed only some of the changed files' };
  return step.to === undefined && commit.isIncomplete
    ? { ...step, doubt: step.doubt ?? 'git could not search for renames' }
    : step;
}

/** What happened next to a file or folder after it arrived at a path; nothing if it is still there. */
function nextTurn({ history, source, effort, isTrusting }: Tracer, held: Part): Turn | undefined {
  const find = (): Turn | undefined =>
    held.files ? nextTurnOfFolder(history, source, held) : nextTurnOfFile(history, held);
  const turn = isTrusting ? undefined : find();
  if (turn ?? findEntry(source, held.path)) return turn;
  const commit = history.departure(held.path, effort);
  return commit && { commit };
}

/** A trace whose parts still have the paths that they had at the time. */
type Chain = Omit<Trace, 'parts' | 'isProven'> & Pick<Step, 'parts'>;

/** Follows a path step by step from `start`, until it is deleted or reaches today. */
function follow(tracer: Tracer, from: string, start: Turn): Chain | undefined {
  const { history, source } = tracer;
  let chain: Chain | undefined;
  let [path, turn]: [string, Turn | undefined] = [from, start];
  for (let steps = 0; turn && steps < MOST_STEPS; steps++) {
    const { commit }: Turn = turn;
    const step: Step | undefined = turn.step ?? stepOf(tracer, commit, path);
    if (!step) break;
    const { to, files, parts = chain?.parts }: Step = step;
    const doubted = (doubt: string | undefined): Pick<Chain, 'doubt' | 'doubtCommit'> =>
      chain?.doubt === undefined
        ? { doubt, doubtCommit: doubt === undefined ? undefined : commit }
        : { doubt: chain.doubt, doubtCommit: chain.doubtCommit };
    const reached = { first: start.commit, commit, path, parts };
    if (to === undefined) {
      // What was deleted and is there again may have been restored, or may be something else.
      const isDeleted = chain !== undefined && !turn.step && !step.parts;
      const isBack = isDeleted && (chain?.entry ?? history.nextDeparture?.(path, commit));
      if (!isBack) return { ...reached, ...doubted(step.doubt) };
      const doubt = doubted('its new name exists again, after it was deleted');
      return { ...(chain?.entry ? chain : reached), ...doubt };
    }
    chain = { ...reached, entry: findEntry(source, to), ...doubted(step.doubt) };
    [path, turn] = [to, nextTurn(tracer, { path: to, commit, files })];
  }
  // If history loses the path on the way, that is no proof of a deletion.
  return chain?.entry && chain;
}

/** The paths that a part has today: none if it was deleted since, and several if it was split again. */
function pathsToday(tracer: Tracer, part: Part): string[] {
  const turn = nextTurn(tracer, part);
  const chain = turn && follow(tracer, part.path, turn);
  if (chain?.entry) return [chain.entry.path];
  const places = turn ? (chain?.parts ?? []) : [part];
  return places.flatMap(({ path }) => findEntry(tracer.source, path)?.path ?? []);
}

/**
 * Follows a missing path through its renames to today; nothing if history does not know the path.
 * `isTrusting` accepts git's pairs without reading a file, and so proves nothing. That is enough for
 * a line of a generated tree that has no note.
 */
export function trace(
  history: History,
  source: Source,
  start: string,
  effort: Effort = 'full',
  isTrusting = false,
): Trace | undefined {
  const tracer = { history, source, effort, isTrusting };
  const commit = history.departure(start, effort);
  const chain = commit && follow(tracer, start, { commit });
  if (!chain) return undefined;
  const pieces = chain.parts?.slice(0, MOST_PARTS) ?? [];
  history.inBulk(pieces.map((part) => () => pathsToday(tracer, part)));
  const parts = [...new Set(pieces.flatMap((part) => pathsToday(tracer, part)))];
  return {
    ...chain,
    isProven: chain.doubt === undefined,
    parts: parts.length > 0 ? parts : undefined,
  };
}

/** When a traced entry took over the name of another, what became of that other one. */
export function traceDisplaced(
  history: History,
  source: Source,
  { commit, entry }: Trace,
): Trace | undefined {
  const { path = '' } = entry ?? {};
  if (!commit.edits?.some((edit) => edit.path === path)) {
    const traced = trace(history, source, path);
    return traced?.entry?.path === path ? undefined : traced;
  }
  const to = heirOf(history, commit, path);
  const now =
    to === undefined ? undefined : (findEntry(source, to) ?? trace(history, source, to)?.entry);
  return { first: commit, commit, path, entry: now, isProven: true };
}

/** The path that a file had before it was last renamed. */
export function originOf(history: History, path: string): string | undefined {
  return originIn(history.arrival(path), path);
}
