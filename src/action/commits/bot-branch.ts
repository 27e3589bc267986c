import { diffOf } from '../../update/diff.js';
import type { Edit } from '../../update/plan.js';
import { digestOf } from '../job/digest.js';
import type { Comparison } from '../github/api.js';

// What the trailers of the bot's commit say, and what they prove about its branch.

type Trailer = 'Tree' | 'Lines' | 'Patch' | 'Scope' | 'Since';

function trailerIn(message: string, name: Trailer): string | undefined {
  return new RegExp(`^Treekeeper-${name}: (\\S+)`, 'm').exec(message)?.[1];
}

/** Names a change with the lines around it, wherever in the file it stands. */
export function patchName(edits: readonly Edit[]): string {
  return digestOf(edits.map((edit) => diffOf(edit).replace(/^@@.*/gm, '')));
}

/** Names the lines that files gain and lose, on which any two diff programs agree. Nothing if a patch is missing. */
function linesName(files: Comparison['files']): string | undefined {
  const gains = new Map<string, number>();
  for (const { path, patch } of files) {
    if (patch === undefined) return undefined;
    for (const [line] of patch.matchAll(/^[+-].*/gm)) {
      const key = `${path}\0${line.slice(1)}`;
      gains.set(key, (gains.get(key) ?? 0) + (line.startsWith('+') ? 1 : -1));
    }
  }
  return digestOf([...gains].flatMap(([key, gain]) => (gain === 0 ? [] : `${gain} ${key}`)).sort());
}

/** `since` is the commit from which on history gave the edits. */
export function trailersFor(
  tree: string,
  edits: readonly Edit[],
  scope: string,
  since?: string,
): string[] {
  const patches = edits.map((edit) => ({
    path: edit.path,
    patch: diffOf(edit).replace(/^.*\n.*\n/, ''),
  }));
  const values: Partial<Record<Trailer, string>> = {
    Tree: tree,
    Lines: linesName(patches) ?? '',
    Patch: patchName(edits),
    Scope: scope || 'all',
    ...(since !== undefined && { Since: since }),
  };
  return Object.entries(values).map(([name, value]) => `Treekeeper-${name}: ${value}`);
}

/** What a branch holds beyond its base. */
export interface Holding {
  /** Overwriting it would lose nobody's work. */
  isOurs: boolean;
  /** It was made by a step that scans other files. */
  isOtherStep: boolean;
  /** The `patchName` of the bot's commit. */
  patch?: string;
  /** Where the change starts whose renames it follows. */
  since?: string;
}

/**
 * A commit is the bot's while it has the tree that it names. After a merge or rebase of the base,
 * the branch is still the bot's if it changes the lines that the commit names, and no others.
 */
export function holdingOf(comparison: Comparison | undefined, scope: string): Holding {
  if (!comparison) return { isOurs: false, isOtherStep: false };
  const { commits, files } = comparison;
  const others = commits.filter(({ message, tree }) => trailerIn(message, 'Tree') !== tree);
  const message = commits.find((commit) => trailerIn(commit.message, 'Tree'))?.message ?? '';
  const [named, found] = [trailerIn(message, 'Lines'), linesName(files)];
  const changesNoMore =
    named && found
      ? named === found || files.length === 0
      : message !== '' && others.every(({ parents }) => parents.length > 1);
  const maker = trailerIn(message, 'Scope');
  return {
    isOurs: others.length === 0 || changesNoMore,
    isOtherStep: maker !== undefined && maker !== (scope || 'all'),
    patch: files.length > 0 ? trailerIn(message, 'Patch') : undefined,
    since: files.length > 0 ? trailerIn(message, 'Since') : undefined,
  };
}
