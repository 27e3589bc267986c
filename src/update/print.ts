import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Options } from '../base/options.js';
import { leadsOut } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { attempt, inFileOrder, type Problem, UserError } from '../base/problem.js';
import { Settings } from '../config/settings.js';
import { formatFor, infoNotes } from '../formats/formats.js';
import type { Machine } from '../formats/writing/page.js';
import { needsRealDisk } from '../options/scope.js';
import type { Tag } from '../options/tags.js';
import { snapshot } from '../repository/disk-views.js';
import { diskSource, unlessFailing } from '../repository/disk.js';
import { pathFromRoot, withSlashes } from '../repository/locate.js';
import { type WorkingCopy, workingCopyFor } from '../repository/working-copy.js';
import { selectTree } from '../select/select.js';
import type { Selection } from '../select/selection.js';
import { walkOver, withRootName } from '../select/walk.js';

interface PrintRequest {
  cwd: string;
  directory: string;
  /**
   * One profile, where a `name` of `undefined` means no profile. `all` draws the tree without a
   * profile, and then with each.
   */
  profiles: { name: string | undefined } | 'all';
  tags: readonly Tag[];
  machineFor?: (options: Options) => Machine;
}

interface Printed {
  trees: { profile: string | undefined; text: string }[];
  problems: Problem[];
  workingCopy: WorkingCopy;
  selections: Selection[];
  settingsFiles: string[];
}

/** Draws the trees of a folder for `treekeeper print`, outside any document. */
export function printTrees({ cwd, directory, profiles, tags, machineFor }: PrintRequest): Printed {
  const folder = resolve(cwd, directory);
  if (!unlessFailing(() => statSync(folder))?.isDirectory())
    throw new UserError(`${quoted(directory)} is not a folder. Name one that exists.`);
  const workingCopy = workingCopyFor(cwd, folder);
  const path = pathFromRoot(workingCopy.root, folder);
  const from = pathFromRoot(workingCopy.root, cwd);
  const linksFrom = leadsOut(from) ? path : from;
  // A file system's root, such as `/` or `C:/`, has no base name, so its whole path is the label.
  const label = basename(folder) ? `${basename(folder)}/` : withSlashes(folder);
  const settings = new Settings(workingCopy);
  const problems: Problem[] = [];
  const selections: Selection[] = [];
  const names =
    profiles === 'all'
      ? [undefined, ...(settings.nearestTreeignore(path)?.profiles.keys() ?? [])]
      : [profiles.name];

  const trees = names.flatMap(
    (profile) =>
      attempt(problems, undefined, () => {
        const selection = settings.select({
          use: 'print',
          from: linksFrom,
          path: `/${path}`,
          profile,
          tags,
        });
        const { options } = selection;
        if (needsRealDisk(options))
          selection.source = snapshot(
            diskSource(workingCopy.root, options.sort === 'none' ? 'disk' : 'any'),
          );
        selections.push({ ...selection, options: { ...options, curated: false } });
        const tree = selectTree(selection);
        const text = formatFor(options).write({
          walk: withRootName(walkOver(tree), options.root ?? label),
          options,
          machine: machineFor?.(options),
          notes: infoNotes(tree, options),
          folder: linksFrom,
          mdx: false,
        });
        return { profile, text };
      }) ?? [],
  );
  return {
    trees,
    problems: inFileOrder([...problems, ...settings.problems]),
    workingCopy,
    selections,
    settingsFiles: settings.filesRead,
  };
}
