import { composed } from '../base/bytes.js';
import { append, groupBy, memoize } from '../base/collections.js';
import { limits } from '../base/limits.js';
import { isVendored, parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import { type Entry, ROOT, type Source } from './source.js';

type FolderIndex = (folder: string) => Map<string, Entry>;

/** Keyed by a source's `list` function, so that a source and its wrappers share one index. */
const indexes = new WeakMap<Source['list'], FolderIndex>();

function indexOf({ list }: Source): FolderIndex {
  const known = indexes.get(list);
  if (known) return known;
  const index = memoize((folder: string) => {
    const byName = new Map<string, Entry>();
    for (const entry of list(folder) ?? []) {
      byName.set(entry.name, entry);
      if (!byName.has(composed(entry.name))) byName.set(composed(entry.name), entry);
    }
    return byName;
  });
  indexes.set(list, index);
  return index;
}

/** The entry of a folder that has this name, however its accents are stored. */
export function findChild(source: Source, folder: string, name: string): Entry | undefined {
  const byName = indexOf(source)(folder);
  return byName.get(name) ?? byName.get(composed(name));
}

/** The entries of the folder at `path`; none if there is no such folder. Symlinks are not followed. */
export function entriesIn(source: Source, path: string): readonly Entry[] {
  return (findEntry(source, path)?.kind === 'folder' && source.list(path)) || [];
}

/** The entry at `path` below `folder`. Symlinks are not followed. */
export function findEntry(source: Source, path: string, folder = ''): Entry | undefined {
  if (path !== '' && !path.includes('/')) return findChild(source, folder, path);
  let entry: Entry | undefined = { ...ROOT, path: folder };
  for (const name of path === '' ? [] : path.split('/')) {
    entry = entry?.kind === 'folder' ? findChild(source, entry.path, name) : undefined;
  }
  return entry;
}

/**
 * Resolves `path` from `folder`, following `..` and symlinks. Returns undefined if it does not
 * exist, and throws if it leaves the repository or enters `.git`. Every path that a block reads is
 * resolved here.
 */
export function resolveInside(source: Source, folder: string, path: string): Entry | undefined {
  const refuse = (how: string): UserError =>
    new UserError(`${quoted(path)} leads ${how}. Name a path among the repository's own files.`);
  const pending = path.split('/').reverse();
  let entry: Entry | undefined = path.startsWith('/')
    ? ROOT
    : (findEntry(source, folder) ?? { ...ROOT, path: folder });
  let hops = 0;
  for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
    if (entry?.kind !== 'folder') return undefined;
    if (name === '' || name === '.') continue;
    if (name.toLowerCase() === '.git') throw refuse('into .git');
    if (name === '..') {
      if (entry.path === '')
        throw refuse(`out of the repository${hops > 0 ? ' through a symlink' : ''}`);
      entry = findEntry(source, parentOf(entry.path));
      continue;
    }
    const child = findChild(source, entry.path, name);
    if (child?.kind !== 'link') {
      entry = child;
      continue;
    }
    const target = source.target(child);
    if (/^([/\\]|[a-z]:)/i.test(target)) throw refuse('out of the repository through a symlink');
    if (++hops > limits.symlinkHops) throw refuse('into a loop of symlinks');
    append(pending, target.split('/').reverse());
  }
  return entry;
}

/** The bytes of a settings file such as `.treeignore`, if there is one at `path`. */
export function readInside(source: Source, folder: string, path: string): Buffer | undefined {
  const entry = resolveInside(source, folder, path);
  return entry?.kind === 'file' ? source.read(entry, limits.configBytes) : undefined;
}

/** Every entry below `folder`, except those that `skips` accepts and their contents. */
export function entriesBelow(
  source: Source,
  folder: string,
  skips: (entry: Entry) => boolean = () => false,
): Entry[] {
  const found: Entry[] = [];
  const pending = [folder];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    for (const entry of source.list(next) ?? []) {
      if (entry.name === '.git' || skips(entry)) continue;
      found.push(entry);
      if (entry.kind === 'folder') pending.push(entry.path);
    }
  }
  return found;
}

const nameIndexes = new WeakMap<Source['list'], Map<string, Entry[]>>();

/** Every entry with this name, except in vendored folders such as `node_modules/`. */
export function entriesNamed(source: Source, name: string): readonly Entry[] {
  const index =
    nameIndexes.get(source.list) ??
    groupBy(
      entriesBelow(source, '', ({ path }) => isVendored(path)),
      (entry) => composed(entry.name),
    );
  nameIndexes.set(source.list, index);
  return index.get(composed(name)) ?? [];
}
