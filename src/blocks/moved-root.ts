import { posix } from 'node:path';
import { baseName, leadsOut, parentOf, relativePath } from '../base/paths.js';
import type { ChangeReport } from '../base/report.js';
import { markerPath, type Settings, type TreeRequest } from '../config/settings.js';
import { evidenceOf } from '../evidence/fate.js';
import { originOf, trace } from '../evidence/trace.js';
import { asWrittenIn } from '../evidence/written.js';
import { entriesIn, findEntry, resolveInside } from '../repository/lookup.js';

/**
 * The folder that a marker should show, when its PATH is outdated because the folder or the page
 * has moved.
 */
export interface MovedRoot {
  /** The path that the folder had. */
  former: string;
  folder: string;
  /** The PATH as it is written, and as it should be. */
  newPath: [string, string];
  /** The move, if history does not prove it. */
  guess?: ChangeReport;
}

/** How many earlier locations of a page are tried. */
const MOST_MOVES = 3;

/**
 * Resolves a marker's PATH from the folder `home`, where its page is or once was, and follows the
 * result to today.
 */
function seenFrom(
  home: string,
  request: TreeRequest,
  page: string,
  settings: Settings,
): MovedRoot | undefined {
  const { from, path = '', tags } = request;
  const { documents, history } = settings.repository;
  const source = settings.sourceFor(tags);
  const former = posix.resolve('/', home, path).slice(1);
  const isThere = former === '' || entriesIn(documents, former).length > 0;
  const past = isThere ? undefined : trace(history, source, former);
  const entry = past?.entry ?? (home === from ? undefined : findEntry(source, former));
  if (entry?.kind !== 'folder' || leadsOut(posix.join(home, path))) return undefined;
  const folder = entry.path;
  const relative = relativePath(from, folder);
  const written = path.startsWith('/')
    ? `/${folder}`
    : home !== from && leadsOut(relative)
      ? relative
      : markerPath(from, folder);
  const moved = { former, folder, newPath: [path, written] as [string, string] };
  const traced = past && asWrittenIn(history, page, baseName(path), past);
  if (!traced || traced.isProven) return moved;
  const evidence = evidenceOf('renamed', traced);
  return { ...moved, guess: { kind: 'moved', path: `${former}/`, to: `${folder}/`, evidence } };
}

/** For a PATH that names nothing any more, the folder that history shows it became. */
export function renamedRoot(
  request: TreeRequest,
  page: string,
  settings: Settings,
): MovedRoot | undefined {
  const { from, path, tags } = request;
  const isGone =
    path !== undefined &&
    !leadsOut(posix.join(from, path)) &&
    !resolveInside(settings.sourceFor(tags), from, path);
  return isGone ? seenFrom(from, request, page, settings) : undefined;
}

/** The folders that a relative PATH led to from each earlier location of its page. */
export function formerRoots(request: TreeRequest, page: string, settings: Settings): MovedRoot[] {
  const { from, path = '/' } = request;
  const present = leadsOut(posix.join(from, path))
    ? undefined
    : posix.resolve('/', from, path).slice(1);
  const roots: MovedRoot[] = [];
  let origin = path.startsWith('/') ? undefined : page;
  for (let moves = 0; origin !== undefined && moves < MOST_MOVES; moves++) {
    origin = originOf(settings.repository.history, origin);
    const home = origin === undefined ? from : parentOf(origin);
    const root = home === from ? undefined : seenFrom(home, request, page, settings);
    if (root && root.folder !== present) roots.push(root);
  }
  return roots;
}
