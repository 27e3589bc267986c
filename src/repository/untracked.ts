import { limits } from '../base/limits.js';
import { encodeBytes } from '../base/bytes.js';
import { nulFields } from './git.js';
import type { Blobs } from './listed-source.js';
import { GIT_MODES, type Listed } from './listing.js';
import { type Entry, ROOT, type Source } from './source.js';

/** Untracked files have no blob yet, so theirs are read from the disk. */
export function withDiskBlobs(disk: Source, blobs: Blobs): Blobs {
  const entryOf = ({ path }: Listed): Entry => ({ ...ROOT, path });
  return {
    prefetch: (files) => {
      blobs.prefetch(files.filter(({ id }) => id !== ''));
    },
    size: (file) => (file.id ? blobs.size(file) : (disk.stat(entryOf(file))?.size ?? 0)),
    read(file) {
      if (file.id) return blobs.read(file);
      if (file.mode === GIT_MODES.link) return encodeBytes(disk.target(entryOf(file)));
      return disk.read(entryOf(file), limits.markdownBytes) ?? Buffer.alloc(0);
    },
  };
}

/** Reads the output of `git ls-files --others`, which gives no modes. */
export function untrackedFiles(disk: Source, output: Buffer): Listed[] {
  return nulFields(output).map((path) => {
    // Git names a nested repository with a closing slash.
    if (path.endsWith('/')) return { path: path.slice(0, -1), mode: GIT_MODES.submodule, id: '' };
    const found = disk.stat({ ...ROOT, path });
    const mode =
      found?.kind === 'link' ? 'link' : (found?.mode ?? 0) & 0o100 ? 'executable' : 'file';
    return { path, mode: GIT_MODES[mode], id: '' };
  });
}
