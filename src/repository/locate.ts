import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { leadsOut } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';

function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync.native(path)
    : join(realPath(dirname(path)), basename(path));
}

/** A path of this system as a path from `root`. `leadsOut` tells if it lies outside. */
export function pathFromRoot(root: string, path: string): string {
  return relative(root, realPath(resolve(path)))
    .split(sep)
    .join('/');
}

/** A path or glob that a user typed, with `/` on every system. An absolute one becomes one from the root. */
export function typedPattern(root: string, typed: string): string {
  if (typed.startsWith('!')) return `!${typedPattern(root, typed.slice(1))}`;
  if (!isAbsolute(typed)) return typed.split(sep).join('/');
  // The last name is left unresolved: if it is a symlink, it must pass the same checks as any other.
  const folder = pathFromRoot(root, dirname(typed));
  if (resolve(typed) === root) return '/';
  if (leadsOut(folder))
    throw new UserError(
      `${quoted(typed)} is outside this repository. Run treekeeper in the one that holds it.`,
    );
  return `/${folder}/${basename(typed)}`;
}

/** The nearest folder at or above `folder` that holds `.git`. */
export function enclosingGitFolder(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : enclosingGitFolder(dirname(folder));
}
