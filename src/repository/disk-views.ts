import { memoize } from '../base/collections.js';
import { entriesIn, findEntry } from './lookup.js';
import { type Entry, portableMetadata, type Source } from './source.js';

/**
 * Reads from the disk, and falls back to the index for files that are deleted or outside a sparse
 * checkout.
 */
export function overlay(disk: Source, index: Source): Source {
  const onDisk = (entry: Entry): boolean => findEntry(disk, entry.path)?.kind === entry.kind;
  const holderOf = (entry: Entry): Source => (onDisk(entry) ? disk : index);
  return {
    list(folder) {
      const present = entriesIn(disk, folder);
      const names = new Set(present.map(({ name }) => name));
      return [...present, ...(index.list(folder) ?? []).filter(({ name }) => !names.has(name))];
    },
    stat: (entry) => holderOf(entry).stat(entry),
    target: (entry) => holderOf(entry).target(entry),
    read: (entry, most) => holderOf(entry).read(entry, most),
    prefetch: (entries) => index.prefetch?.(entries.filter((entry) => !onDisk(entry))),
  };
}

/**
 * The disk, with metadata reduced to what git stores: the file's size and whether it is executable.
 */
export function portableDisk(disk: Source): Source {
  return {
    ...disk,
    follow: undefined,
    stat(entry) {
      const found = disk.stat(entry);
      return found && portableMetadata(found.kind, (found.mode & 0o100) !== 0, found.size);
    },
  };
}

/** Reads each folder once, so that all the trees of a run show one state of the disk. */
export function snapshot(disk: Source): Source {
  return { ...disk, list: memoize(disk.list) };
}
