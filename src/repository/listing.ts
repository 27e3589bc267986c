import { compareCodeUnits } from '../base/collections.js';

/** A file, symlink or submodule as git lists it. */
export interface Listed {
  path: string;
  /** Git's octal mode, such as `100644`. */
  mode: string;
  /** Empty for an untracked file. */
  id: string;
}

/**
 * The output of `git ls-files --stage -z`: one record `MODE ID STAGE\tPATH\0` for each file, sorted
 * so that a folder's files are consecutive. It is kept as one string, because most runs parse only
 * a small part of it.
 */
export type Listing = string;

export const GIT_MODES = {
  file: '100644',
  executable: '100755',
  link: '120000',
  submodule: '160000',
} as const;

export function listingOf(files: readonly Listed[]): Listing {
  return files
    .toSorted((a, b) => compareCodeUnits(a.path, b.path))
    .map(({ mode, id, path }) => `${mode} ${id} 0\t${path}\0`)
    .join('');
}

// Below, a `record` is the offset at which that record starts.

export function pathStart(listing: Listing, record: number): number {
  return listing.indexOf('\t', record) + 1;
}

/** The record after the one that holds `offset`. */
export function nextRecord(listing: Listing, offset: number): number {
  return listing.indexOf('\0', offset) + 1;
}

/** A file in a merge conflict has a record for each side, with a stage other than 0. */
export function isConflicted(listing: Listing, pathOffset: number): boolean {
  return listing[pathOffset - 2] !== '0';
}

export function listedAt(listing: Listing, record: number): Listed {
  const start = pathStart(listing, record);
  return {
    path: listing.slice(start, nextRecord(listing, start) - 1),
    mode: listing.slice(record, record + 6),
    id: listing.slice(record + 7, start - 3),
  };
}

/** The paths whose end matches the regular expression `ending`, ignoring case. */
export function pathsIn(listing: Listing, ending = ''): string[] {
  return Array.from(listing.matchAll(new RegExp(`(?:${ending})\0`, 'gi')), ({ index }) =>
    listedAt(listing, listing.lastIndexOf('\0', index - 1) + 1),
  ).map(({ path }) => path);
}

/** Every file. One in a merge conflict has several records, but is returned once. */
export function allOf(listing: Listing): Listed[] {
  const files: Listed[] = [];
  for (let record = 0; record < listing.length; record = nextRecord(listing, record)) {
    const file = listedAt(listing, record);
    if (file.path !== files.at(-1)?.path) files.push(file);
  }
  return files;
}
