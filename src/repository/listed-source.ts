import { decodeBytes } from '../base/bytes.js';
import { memoize } from '../base/collections.js';
import { refuseLargeFile } from '../base/encoding.js';
import { parentOf } from '../base/paths.js';
import {
  GIT_MODES,
  isConflicted,
  type Listed,
  listedAt,
  type Listing,
  nextRecord,
  pathStart,
} from './listing.js';
import { type Entry, portableMetadata, type Source } from './source.js';

export interface Blobs {
  size(file: Listed): number;
  read(file: Listed): Buffer;
  prefetch(files: readonly Listed[]): void;
}

export interface ListedSource extends Source {
  listed(path: string): Listed | undefined;
}

/** The offsets in a listing of the consecutive records for everything inside one folder. */
interface RecordRange {
  start: number;
  end: number;
}

/**
 * Finds by binary search the records at the start of a range whose paths have `text` at `column`.
 */
function leadingRange(
  listing: Listing,
  { start, end }: RecordRange,
  text: string,
  column: number,
): RecordRange {
  for (let low = start; low < end;) {
    const middle = listing.lastIndexOf('\0', ((low + end) >>> 1) - 1) + 1;
    const path = listing.slice(pathStart(listing, middle), nextRecord(listing, middle));
    if (path.startsWith(text, column)) low = nextRecord(listing, middle);
    else end = middle;
  }
  return { start, end };
}

function entryAt(listing: Listing, record: number, name: string, path: string): Entry {
  // The modes of files start with 10; those of symlinks and submodules do not.
  if (listing[record + 1] === '0') return { name, path, kind: 'file' };
  return listing.startsWith(GIT_MODES.link, record)
    ? { name, path, kind: 'link' }
    : { name, path, kind: 'folder', submodule: true };
}

/**
 * A source that reads from git's listing. The records of a folder are parsed only when it is
 * opened.
 */
export function listedSource(listing: Listing, blobs: Blobs): ListedSource {
  const ranges = new Map<string, RecordRange>([['', { start: 0, end: listing.length }]]);

  const findRangesIn = memoize(list);

  function rangeOf(folder: string): RecordRange {
    if (!ranges.has(folder)) findRangesIn(parentOf(folder));
    return ranges.get(folder) ?? { start: 0, end: 0 };
  }

  function list(folder: string): Entry[] {
    const entries: Entry[] = [];
    const { start, end } = rangeOf(folder);
    const column = folder === '' ? 0 : folder.length + 1;
    for (let record = start; record < end;) {
      const from = pathStart(listing, record);
      const next = nextRecord(listing, from + column);
      const rest = listing.slice(from + column, next - 1);
      const slash = rest.indexOf('/');
      if (slash < 0) {
        if (!isConflicted(listing, from) || rest !== entries.at(-1)?.name)
          entries.push(entryAt(listing, record, rest, listing.slice(from, next - 1)));
        record = next;
      } else {
        const path = listing.slice(from, from + column + slash);
        const range = leadingRange(
          listing,
          { start: record, end },
          rest.slice(0, slash + 1),
          column,
        );
        entries.push({ name: rest.slice(0, slash), path, kind: 'folder' });
        ranges.set(path, range);
        record = range.end;
      }
    }
    return entries;
  }

  const filesIn = memoize((folder: string) => {
    const byPath = new Map<string, Listed>();
    const { start, end } = rangeOf(folder);
    for (let record = start; record < end;) {
      const file = listedAt(listing, record);
      const slash = file.path.indexOf('/', folder.length + 1);
      if (slash < 0 && !byPath.has(file.path)) byPath.set(file.path, file);
      record = slash < 0 ? nextRecord(listing, record) : rangeOf(file.path.slice(0, slash)).end;
    }
    return byPath;
  });
  const listed = (path: string): Listed | undefined => filesIn(parentOf(path)).get(path);

  return {
    listed,
    list,
    stat({ kind, path }) {
      const file = kind === 'folder' ? undefined : listed(path);
      return portableMetadata(
        kind,
        file?.mode === GIT_MODES.executable,
        file ? blobs.size(file) : 0,
      );
    },
    target({ path }) {
      const file = listed(path);
      return file ? decodeBytes(blobs.read(file)) : '';
    },
    read({ path }, most) {
      const file = listed(path);
      const bytes = file && blobs.read(file);
      refuseLargeFile(path, bytes?.length ?? 0, most);
      return bytes;
    },
    prefetch(entries) {
      blobs.prefetch(entries.flatMap(({ path }) => listed(path) ?? []));
    },
  };
}
