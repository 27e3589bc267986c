import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { unlessFailing } from './disk.js';

/** Where a POSIX system looks when there is no PATH. */
const USUAL_PATH = '/usr/bin:/bin';

function isProgram(path: string): boolean | undefined {
  return unlessFailing(() => {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  });
}

/**
 * Finds the absolute path of a program on the PATH. Spawning a bare name could run a file from the
 * checkout: Windows searches the current folder first, and any system does if the PATH has a
 * relative entry.
 */
export function findProgram(name: string): string | undefined {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? USUAL_PATH)
    .split(delimiter)
    .map((folder) => join(folder.replace(/^"(.*)"$/, '$1'), file))
    .find((path) => isAbsolute(path) && isProgram(path));
}
