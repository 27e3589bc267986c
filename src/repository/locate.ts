import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { leadsOut } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import { unlessFailing } from './disk.js';

function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync.native(path)
    : join(realPath(dirname(path)), basename(path));
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

/** Converts a native path to one relative to `root`, with `/`. Check the result with `leadsOut`. */
export function pathFromRoot(root: string, path: string): string {
  return withSlashes(relative(root, realPath(resolve(path))));
}

/**
 * Normalises a path or glob from the command line to use `/`. An absolute path becomes
 * `/path/from/the/repository/root`.
 */
export function typedPattern(root: string, typed: string): string {
  if (typed.startsWith('!')) return `!${typedPattern(root, typed.slice(1))}`;
  if (!isAbsolute(typed)) return withSlashes(typed);
  // The last name is left unresolved: if it is a symlink, it must pass the same checks as any other.
  const folder = pathFromRoot(root, dirname(typed));
  if (resolve(typed) === root) return '/';
  if (leadsOut(folder))
    throw new UserError(
      `${quoted(typed)} is outside this repository. Run treekeeper in the one that holds it.`,
    );
  return `/${folder}/${basename(typed)}`;
}

/**
 * On a case-insensitive file system, corrects the letter case in a pattern from `typedPattern` to
 * that on the disk, so that `readme.md` becomes `README.md`.
 */
export function inStoredCase(root: string, from: string, pattern: string): string {
  if (pattern.startsWith('!')) return `!${inStoredCase(root, from, pattern.slice(1))}`;
  let path = pattern.startsWith('/') ? root : join(root, from);
  const names = pattern.split('/').map((name) => {
    const folder = path;
    path = join(folder, name);
    const siblings = existsSync(path) ? unlessFailing(() => readdirSync(folder)) : undefined;
    if (!siblings || siblings.includes(name)) return name;
    return siblings.find((other) => other.toLowerCase() === name.toLowerCase()) ?? name;
  });
  return names.join('/');
}

/** The nearest folder at or above `folder` that holds `.git`. */
export function enclosingGitFolder(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : enclosingGitFolder(dirname(folder));
}
