import { diffOf } from '../../update/diff.js';
import type { Edit } from '../../update/plan.js';
import { digestOf } from '../job/digest.js';
import type { Comparison } from '../github/api.js';

// The bot may overwrite its branch only if that holds nobody else's work. To know that later, it
// ends each commit message with `Treekeeper-` trailers that record what the commit contains.

type Trailer = 'Tree' | 'Lines' | 'Patch' | 'Scope' | 'Since';

function trailerIn(message: string, name: Trailer): string | undefined {
  return new RegExp(`^Treekeeper-${name}: (\\S+)`, 'm').exec(message)?.[1];
}

/**
 * A digest of the edits and the lines around them. Line numbers are left out, so it stays the same
 * when text is added higher up in the file.
 */
export function patchDigest(edits: readonly Edit[]): string {
  return digestOf(edits.map((edit) => diffOf(edit).replace(/^@@.*/gm, '')));
}

/**
 * A digest of the lines that the files gain and lose in total. GitHub's diff and ours may split a
 * change into different hunks, but they agree on this. Undefined if a file has no patch.
 */
function linesDigest(files: Comparison['files']): string | undefined {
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

/** `since` is the commit from which renames were searched for, if the edits depend on that. */
export function trailersFor(
  tree: string,
  edits: readonly Edit[],
  scope: string,
  since?: string,
): string[] {
  const patches = edits.map((edit) => ({
    path: edit.path,
    // GitHub's patches lack the two header lines, `--- a/FILE` and `+++ b/FILE`.
    patch: diffOf(edit).replace(/^.*\n.*\n/, ''),
  }));
  const values: Partial<Record<Trailer, string>> = {
    Tree: tree,
    Lines: linesDigest(patches) ?? '',
    Patch: patchDigest(edits),
    Scope: scope || 'all',
    ...(since !== undefined && { Since: since }),
  };
  return Object.entries(values).map(([name, value]) => `Treekeeper-${name}: ${value}`);
}

/** What the bot's branch contains that its base branch does not. */
export interface BranchContents {
  /** Overwriting it would lose nobody's work. */
  isOurs: boolean;
  /** It was made by a step that scans other files. */
  isOtherStep: boolean;
  /** The `patchDigest` of the edits in the bot's commit. */
  patch?: string;
  /** The commit from which the run that made it searched for renames. */
  since?: string;
}

/**
 * A commit is the bot's if its `Treekeeper-Tree` trailer matches its actual tree; amending it breaks
 * that. "Update branch" adds a merge or rebases, which breaks it too. So the branch also counts as
 * the bot's if its whole diff has the lines that `Treekeeper-Lines` records, and no others.
 */
export function contentsOf(comparison: Comparison | undefined, scope: string): BranchContents {
  if (!comparison) return { isOurs: false, isOtherStep: false };
  const { commits, files } = comparison;
  const others = commits.filter(({ message, tree }) => trailerIn(message, 'Tree') !== tree);
  const message = commits.find((commit) => trailerIn(commit.message, 'Tree'))?.message ?? '';
  const [recorded, actual] = [trailerIn(message, 'Lines'), linesDigest(files)];
  // GitHub gives no patch for a binary or large file. Then merges are trusted, and other commits are not.
  const othersAreMerges = message !== '' && others.every(({ parents }) => parents.length > 1);
  const hasOnlyOurLines =
    recorded && actual ? recorded === actual || files.length === 0 : othersAreMerges;
  const maker = trailerIn(message, 'Scope');
  return {
    isOurs: others.length === 0 || hasOnlyOurLines,
    isOtherStep: maker !== undefined && maker !== (scope || 'all'),
    patch: files.length > 0 ? trailerIn(message, 'Patch') : undefined,
    since: files.length > 0 ? trailerIn(message, 'Since') : undefined,
  };
}
