import { readFileSync, realpathSync } from 'node:fs';
import { join, parse } from 'node:path';
import { decodeBytes } from '../../base/bytes.js';
import type { Options } from '../../base/options.js';
import { childPath } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { UserError } from '../../base/problem.js';
import { diskSource, unlessFailing } from '../../repository/disk.js';
import { gitignoreTest, type PatternFile } from '../../repository/gitignore.js';
import { enclosingGitFolder, pathFromRoot, withSlashes } from '../../repository/locate.js';
import { ROOT, type Source } from '../../repository/source.js';
import { infoLookup } from '../../select/info.js';
import { selectWalk } from '../../select/select.js';
import type { Selection } from '../../select/selection.js';
import type { Walk } from '../../select/walk.js';
import { SUBPAGE } from './html.js';
import { localeCollation } from './machine.js';
import { pathListSource } from './path-list.js';

const GLOBAL_INFO = '/usr/share/finfo/global_info';

function optionalFile(file: string): PatternFile[] {
  const bytes = unlessFailing(() => readFileSync(file));
  return bytes ? [{ file, folder: '', bytes }] : [];
}

function requiredFile(file: string): PatternFile[] {
  const found = optionalFile(file);
  if (found.length === 0)
    throw new UserError(`${quoted(file)} cannot be read. Name a file that exists.`);
  return found;
}

/**
 * Hides what git would ignore, including by `.gitignore` files above the folder and `info/exclude`.
 */
function gitJudge(directory: string, options: Options): Selection['judge'] {
  const named = options.gitFiles.flatMap(requiredFile);
  const real = unlessFailing(() => realpathSync.native(directory));
  if (real === undefined || (!options.gitignore && named.length === 0)) return () => undefined;
  const top = enclosingGitFolder(real) ?? real;
  const below = pathFromRoot(top, real);
  const excluded = optionalFile(join(process.env.GIT_DIR ?? join(top, '.git'), 'info', 'exclude'));
  const isIgnored = gitignoreTest(diskSource(top), [
    ...excluded,
    ...named.map((file) => ({ ...file, folder: below })),
  ]);
  return (entry) =>
    isIgnored({ ...entry, path: childPath(below, entry.path) }) ? 'hide' : undefined;
}

function sourceFor(operand: string, options: Options): Source {
  const disk = diskSource(operand, options.sort === 'none' ? 'disk' : 'any');
  const list = options.fromFile
    ? unlessFailing(() => readFileSync(operand === '.' ? 0 : operand))
    : undefined;
  if (!options.fromFile) return disk;
  return list
    ? pathListSource(decodeBytes(list), options.fromFileLinks, disk.stat(ROOT))
    : { ...disk, list: () => undefined };
}

/**
 * The operand as the prefix that `-f` puts before each path. Trailing slashes are removed, except
 * from `/` and `C:/`.
 */
function asPrefix(operand: string): string {
  const path = withSlashes(operand);
  const { root } = parse(path);
  return root + path.slice(root.length).replace(/\/+$/, '');
}

/** The tree of one operand of the command. `visited` is shared by all of them. */
export function walkAt(operand: string, options: Options, visited: Set<string>): Walk {
  const name = options.fullPath ? asPrefix(operand) : operand;
  const source = sourceFor(name, options);
  const infoFiles = options.infoFiles.flatMap(requiredFile);
  const judge = gitJudge(options.fromFile ? '.' : name, options);
  const walk = selectWalk({
    source,
    root: ROOT,
    // With --fromfile, tree(1) shows dotfiles too, and sorts even with -U.
    options: options.fromFile
      ? { ...options, all: true, sort: options.sort === 'none' ? 'name' : options.sort }
      : options,
    // An HTML page does not list the 00Tree.html files that -R wrote.
    judge:
      options.format === 'html'
        ? (entry) => (entry.name === SUBPAGE ? 'hide' : judge(entry))
        : judge,
    info:
      options.info || infoFiles.length > 0
        ? infoLookup(source, [...optionalFile(GLOBAL_INFO), ...infoFiles], false)
        : undefined,
    collate: localeCollation(),
    visited,
  });
  const { root } = walk;
  return { ...walk, root: { ...root, name, metadata: root.metadata ?? source.stat(ROOT) } };
}
