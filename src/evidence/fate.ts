import { only } from '../base/collections.js';
import { parentOf } from '../base/paths.js';
import { inCommit } from '../base/phrases.js';
import type { Evidence } from '../base/report.js';
import { findEntry } from '../repository/lookup.js';
import type { Entry } from '../repository/source.js';
import { type Lost, type Search, successorFinder } from './successor.js';
import type { Trace } from './trace.js';

/** What became of a path, and how certain that is. `entry` is absent if it was deleted. */
export interface Fate {
  entry?: Entry;
  evidence: Evidence;
}

const MOST_NAMED = 10;

/** The evidence for a report. With `candidates`, which were not followed, it is always a guess. */
export function evidenceOf(
  reason: Evidence['reason'],
  past: Pick<Trace, 'commit' | 'isProven' | 'doubt' | 'doubtCommit'> | undefined,
  candidates: readonly Entry[] = [],
): Evidence {
  const when = inCommit((past?.doubtCommit ?? past?.commit)?.id);
  const named = candidates.map(({ path, kind }) => (kind === 'folder' ? `${path}/` : path));
  return {
    certainty: past?.isProven && named.length === 0 ? 'proven' : 'guess',
    reason,
    ...(past?.commit.id && { commit: past.commit.id }),
    ...(past?.doubt !== undefined && { doubt: past.doubt + when }),
    ...(named.length > 0 && { candidates: named.slice(0, MOST_NAMED) }),
  };
}

/**
 * A folder that a person drew, and that git never held, may be one that a build writes. With
 * nothing drawn in it, `charts/` has only its name in common with a tracked `src/charts/`.
 */
function mayBeOutputFolder(lost: Lost, namesake: Entry, { history, isPartial }: Search): boolean {
  const isBare = !lost.commit && lost.contents.length === 0;
  const isElsewhere = parentOf(namesake.path) !== lost.folder && namesake !== lost.outer;
  return (
    isPartial &&
    isBare &&
    isElsewhere &&
    namesake.kind === 'folder' &&
    history.arrival(namesake.path) !== undefined
  );
}

/**
 * Makes a function that gives the fate of a missing entry for which git shows no rename. `past` is
 * its deletion, if history has one. `isContested` says that another line may claim a successor too.
 */
export function fateFinder(
  search: Search,
): (lost: Lost, past: Trace | undefined, isContested: (entry: Entry) => boolean) => Fate {
  const findSuccessors = successorFinder(search);
  return (lost, past, isContested) => {
    const { candidates, isSure } = findSuccessors(lost);
    const entry = only(candidates);
    if (!entry || isContested(entry) || mayBeOutputFolder(lost, entry, search)) {
      const parts = past?.isProven ? [] : (past?.parts ?? []);
      const others =
        candidates.length > 0
          ? candidates
          : parts.flatMap((part) => findEntry(search.source, part) ?? []);
      return { evidence: evidenceOf(past ? 'deleted' : 'unknown', past, others) };
    }
    const isProven = past?.isProven === true && isSure;
    return { entry, evidence: evidenceOf('successor', past && { ...past, isProven }) };
  };
}
