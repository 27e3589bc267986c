import {
  type Dirent,
  lstatSync,
  opendirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  type Stats,
  statSync,
} from 'node:fs';
import { decodeBytes, encodeBytes } from '../base/bytes.js';
import { refuseLargeFile } from '../base/encoding.js';
import { childPath } from '../base/paths.js';
import { codeOf, startOf, UserError } from '../base/problem.js';
import type { Entry, Kind, Metadata, Source } from './source.js';

/** A path to pass to `node:fs`. It is a Buffer if the name is not valid UTF-8. */
export function systemPath(root: string, path = ''): string | Buffer {
  const whole = childPath(root, path);
  return whole.isWellFormed() ? whole : encodeBytes(whole);
}

function kindOf(found: Dirent<string | Buffer> | Stats): Kind {
  if (found.isFile()) return 'file';
  if (found.isDirectory()) return 'folder';
  if (found.isSymbolicLink()) return 'link';
  if (found.isFIFO()) return 'fifo';
  if (found.isSocket()) return 'socket';
  return found.isBlockDevice() ? 'block' : 'char';
}

function metadataOf(stats: Stats): Metadata {
  const { mode, size, uid, gid, mtimeMs, ctimeMs, ino, dev } = stats;
  const [mtime, ctime] = [Math.floor(mtimeMs / 1000), Math.floor(ctimeMs / 1000)];
  return {
    kind: kindOf(stats),
    mode: mode & 0o7777,
    size,
    uid,
    gid,
    mtime,
    ctime,
    inode: ino,
    device: dev,
  };
}

/**
 * Runs a file system call, and returns undefined if it fails with a system error such as `ENOENT`
 * or `EACCES`.
 */
export function unlessFailing<T>(call: () => T): T | undefined {
  try {
    return call();
  } catch (error) {
    if (codeOf(error) === undefined) throw error;
    return undefined;
  }
}

/** Lists a folder in the file system's own order, for -U. `readdirSync` would sort the names. */
function readInDiskOrder(path: string | Buffer): Dirent<string | Buffer>[] {
  const directory = opendirSync(path, { encoding: 'buffer' as BufferEncoding });
  try {
    const found: Dirent[] = [];
    for (let next = directory.readSync(); next; next = directory.readSync()) found.push(next);
    return found;
  } finally {
    directory.closeSync();
  }
}

function readFolder(path: string | Buffer): Dirent<string | Buffer>[] {
  const found = readdirSync(path, { withFileTypes: true });
  // U+FFFD shows that a name is not valid UTF-8, so list the folder again with names as bytes.
  const lostBytes = found.some(({ name }) => name.includes('\ufffd'));
  return lostBytes ? readInDiskOrder(path) : found;
}

export function diskSource(root: string, order: 'any' | 'disk' = 'any'): Source {
  const read = order === 'disk' ? readInDiskOrder : readFolder;
  return {
    list: (folder) =>
      unlessFailing(() => read(systemPath(root, folder)))?.map((found): Entry => {
        const name = typeof found.name === 'string' ? found.name : decodeBytes(found.name);
        return { name, path: childPath(folder, name), kind: kindOf(found) };
      }),
    stat: ({ path }) => unlessFailing(() => metadataOf(lstatSync(systemPath(root, path)))),
    follow: ({ path }) => unlessFailing(() => metadataOf(statSync(systemPath(root, path)))),
    target: ({ path }) =>
      unlessFailing(() => decodeBytes(readlinkSync(systemPath(root, path), 'buffer'))) ?? '',
    read({ path }, most) {
      try {
        const stats = statSync(systemPath(root, path));
        // Reading a FIFO would wait for ever.
        if (!stats.isFile()) return undefined;
        refuseLargeFile(path, stats.size, most);
        return readFileSync(systemPath(root, path));
      } catch (error) {
        const code = codeOf(error);
        if (code === 'ENOENT') return undefined;
        if (code === undefined) throw error;
        throw new UserError(
          `The file cannot be read (${code}). Check its permissions.`,
          startOf(path),
          { cause: error },
        );
      }
    },
  };
}
