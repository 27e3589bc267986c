import { append } from '../base/collections.js';
import { isInside } from '../base/paths.js';
import type { Commit, CommitRef, History } from '../repository/history.js';
import { findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import { isAlike } from './contents.js';
import { type Exit, exitsIn, partsOfFolder } from './folder-step.js';
import { filesLike, indexOf, movesOf, type Part, type Step } from './moves.js';

// A name can pass from one file or folder to another. After `a` was renamed to `b`, whatever is
// called `b` today may be something else, so these functions find the commit in which ours left.

/** The next thing that happened to a file or folder. Without `step`, the commit removed its path. */
export interface Turn {
  commit: Commit;
  step?: Step;
}

/** How many edits of a file are searched for the one that replaced it. */
const MOST_EDITS = 100;
/** How many later commits are read to see whether a folder kept its files. */
const MOST_REMOVALS = 20;

/** The file that has the old contents of `path` after a commit that wrote other contents there. */
export function heirOf(history: History, commit: Commit, path: string): string | undefined {
  const { id, parent = '', events, edits = [] } = commit;
  const old = history.read(parent, path);
  const blob = history.blobAt?.(parent, path);
  const written = [
    ...events.flatMap(({ to, isExact, blob }) => (isExact || !to ? [] : { path: to, blob })),
    ...edits.filter((edit) => edit.path !== path),
  ];
  const copies = written.filter((file) => blob !== undefined && file.blob === blob);
  const candidates = filesLike(
    written.map((file) => file.path),
    path,
  );
  return [...copies.map((file) => file.path), ...candidates].find(
    (file) =>
      isAlike(old, history.read(id, file), 0.75) && !isAlike(old, history.read(parent, file), 0.75),
  );
}

/** Whether the new contents of `path` are those of a file that the same commit deleted. */
function isOverwritten(history: History, commit: Commit, path: string): boolean {
  const { id, parent = '', events, edits = [] } = commit;
  const blob = edits.find((edit) => edit.path === path)?.blob;
  const copies = blob === undefined ? [] : (indexOf(commit).byBlob.get(blob) ?? []);
  if (copies.some(({ to }) => to === undefined)) return true;
  const deleted = events.flatMap(({ from, to }) => (to === undefined && from) || []);
  const now = history.read(id, path);
  return filesLike(deleted, path).some((file) => isAlike(history.read(parent, file), now, 0.75));
}

/** The commit that gave a file's name to another file. Git shows that as a mere edit of the path. */
function takeover(
  history: History,
  { path, commit }: Part,
  departure: Commit | undefined,
): Turn | undefined {
  const until = departure ? departure.parent : history.head;
  if (until === undefined || until === commit.id) return undefined;
  const [came, last] = [history.read(commit.id, path), history.read(until, path)];
  if (!came || !last || came.equals(last) || isAlike(came, last, 0.5)) return undefined;
  const editsAfter = (since: Commit | undefined): CommitRef[] =>
    (since && history.changesTo?.(path, 'later edits', since)) ?? [];
  const ofNextFile = new Set(editsAfter(departure).map(({ id }) => id));
  const edits = editsAfter(commit)
    .filter(({ id }) => !ofNextFile.has(id))
    .slice(0, MOST_EDITS);
  history.inBulk(
    edits.flatMap(({ id, parent = id }) => [id, parent].map((at) => () => history.read(at, path))),
  );
  for (const { id, parent = id, load } of edits) {
    const [before, after] = [history.read(parent, path), history.read(id, path)];
    if (!before || !after) continue;
    const rewrite = before.equals(after) || isAlike(before, after, 0.25) ? undefined : load();
    const heir = rewrite && heirOf(history, rewrite, path);
    if (rewrite && (heir !== undefined || isOverwritten(history, rewrite, path)))
      return { commit: rewrite, step: { to: heir, doubt: 'another file took over its name' } };
  }
  return undefined;
}

/** What happened next to a file that arrived at a path; nothing if it is still there, or if history cannot tell. */
export function nextTurnOfFile(history: History, file: Part): Turn | undefined {
  const departure = history.nextDeparture?.(file.path, file.commit);
  return takeover(history, file, departure) ?? (departure && { commit: departure });
}

/** In a folder with more files than this, new contents under all the old names are an update, not a new folder. */
const MOST_REPLACED = 2;
const LOST_FILES = 'the folder lost most of its files';

/** The commit that gave the name of a small folder's last file to another file; nothing if one of `files` stayed. */
function replacement(history: History, folder: string, files: readonly Part[]): Turn | undefined {
  if (files.length > MOST_REPLACED) return undefined;
  const turns = files.map((file) => nextTurnOfFile(history, file));
  const isTakenAway = (turn?: Turn): boolean =>
    !!turn?.step && !isInside(folder, turn.step.to ?? '');
  const [turn] = turns;
  return turn && turns.every(isTakenAway)
    ? { commit: turn.commit, step: { to: folder, files: [], doubt: LOST_FILES } }
    : undefined;
}

/** The commit after which a folder, although its name stayed, had lost most of the files that it came with. */
function drain(history: History, arrival: Part, commits: readonly Commit[]): Turn | undefined {
  const { path: folder, files = [] } = arrival;
  const members = new Map(files.map((path) => [path, { path, commit: arrival.commit }]));
  const exits: Exit[] = [];
  const replaced = (): Turn | undefined =>
    members.size > MOST_REPLACED ? undefined : replacement(history, folder, [...members.values()]);
  for (const commit of commits) {
    const earlier = replaced();
    if (earlier) return earlier;
    append(
      exits,
      exitsIn(commit, folder).filter(({ from }) => members.has(from)),
    );
    for (const [from, to = ''] of movesOf(commit, folder))
      if (members.delete(from) && isInside(folder, to)) members.set(to, { path: to, commit });
    if (members.size === 0 && exits.length > 0)
      return {
        commit,
        step: { doubt: LOST_FILES, parts: partsOfFolder(folder, exits.toReversed()) },
      };
    if (members.size === 0 || exits.length > members.size)
      return { commit, step: { doubt: LOST_FILES, to: folder, files: [...members.keys()] } };
  }
  return replaced();
}

/**
 * What happened next to a folder that arrived at a path with `files`; nothing if it is still there,
 * or if history cannot tell.
 */
export function nextTurnOfFolder(history: History, source: Source, folder: Part): Turn | undefined {
  const { path, commit, files = [] } = folder;
  const present = files.filter((file) => findEntry(source, file));
  const [witness] = present;
  // One file that never left shows that the folder existed all the time.
  const hasLasted = witness !== undefined && !history.nextDeparture?.(witness, commit);
  if (hasLasted && present.length * 2 >= files.length)
    return replacement(
      history,
      path,
      present.map((file) => ({ path: file, commit })),
    );

  const removals = history.changesTo?.(path, 'later removals', commit) ?? [];
  const existsAfter = ({ id }: CommitRef): boolean =>
    hasLasted || (id === '' ? !!findEntry(source, path) : history.held(id, path));
  history.inBulk(removals.map((removal) => () => existsAfter(removal)));
  const end = removals.find((removal) => !existsAfter(removal));
  const untilEnd = end ? removals.slice(0, removals.indexOf(end)) : removals;
  const meanwhile = files.length > 0 ? untilEnd.slice(0, MOST_REMOVALS) : [];
  history.inBulk(meanwhile.map(({ load }) => load));
  const drained = drain(
    history,
    folder,
    meanwhile.flatMap(({ load }) => load() ?? []),
  );
  const last = drained ? undefined : end?.load();
  return drained ?? (last && { commit: last });
}
