import { groupBy, lazy } from '../base/collections.js';
import { isMarkdownPath } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { UserError } from '../base/problem.js';
import { askGit, isShallowClone } from './clone.js';
import { differences, differencesIn, OFFLINE, readCommits } from './git-diffs.js';
import { readBlobs } from './git-objects.js';
import type { Git } from './git.js';

/** What happened in a working copy since the commit that it has in common with another branch. */
export interface Change {
  /** That commit: the merge base. */
  base: string;
  /** Every file that differs from the base. */
  touched: ReadonlySet<string>;
  /** Every file that was deleted or renamed on the way, even if the base did not have it. */
  removed: readonly string[];
  /** The texts that a Markdown page had on the way, for each that was edited. */
  versions: () => Map<string, Buffer[]>;
  /** The text that a touched page has in the base; nothing if it is new. */
  inBase: (page: string) => Buffer | undefined;
  /** The path that a renamed file has in the base. */
  formerPath: (path: string) => string;
}

const DEEPEN =
  'Run `git fetch --unshallow`, give actions/checkout `fetch-depth: 0`, or set `GIT_DEPTH: 0` on GitLab.';

function commitNamed(git: Git, ref: string): string | undefined {
  return askGit(git, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${ref}^{commit}`]);
}

/** Says why `ref` and HEAD have no merge base. */
function refusalOf(git: Git, ref: string): UserError {
  const isShallow = isShallowClone(git);
  if (commitNamed(git, ref) === undefined)
    return new UserError(
      `\`--base\` names ${quoted(ref)}, which is no commit in this clone. Correct it, or fetch that branch.${isShallow ? ` This clone is shallow. ${DEEPEN}` : ''}`,
    );
  return new UserError(
    isShallow
      ? `This clone is too shallow to hold the commit that ${quoted(ref)} and HEAD have in common. ${DEEPEN}`
      : `${quoted(ref)} and HEAD have no commit in common, so there is nothing to compare. Give \`--base\` the branch that this one started from.`,
  );
}

/** The commits since `base`, one to a line. If older branches were merged in, also those since they forked. */
function commitsSince(git: Git, base: string): string {
  const lines = git
    .run(['rev-list', '--boundary', 'HEAD', `^${base}`, '--'], OFFLINE)
    .toString()
    .split('\n');
  const forks = lines.flatMap((line) => (line.startsWith('-') ? line.slice(1) : []));
  const oldest =
    forks.some((fork) => fork !== base) && askGit(git, ['merge-base', '--octopus', ...forks]);
  return oldest
    ? git.run(['rev-list', 'HEAD', `^${oldest}`, '--'], OFFLINE).toString()
    : lines.filter((line) => !line.startsWith('-')).join('\n');
}

/** Reads the change since `ref`. Before a repository's first commit, `HEAD` has no base, and all is new. */
export function readChange(git: Git, ref: string, isStaged: boolean): Change | undefined {
  const base = askGit(git, ['merge-base', '--end-of-options', ref, 'HEAD']);
  if (base === undefined && ref === 'HEAD' && commitNamed(git, ref) === undefined) return undefined;
  if (base === undefined) throw refusalOf(git, ref);
  const diffIndex = (args: readonly string[]): ReturnType<typeof differencesIn> =>
    differencesIn(git.run(['diff-index', '-z', ...args, '--']));
  const net = diffIndex(['--no-renames', ...(isStaged ? ['--cached'] : []), base]);
  const steps = [
    ...net,
    ...diffIndex(['--no-renames', '--cached', 'HEAD']),
    ...differences(git, commitsSince(git, base), 'DM', []),
  ];
  const oldPages = steps.filter(({ status, path }) => status === 'M' && isMarkdownPath(path));
  const blobs = lazy(() => readBlobs(git, [...new Set(oldPages.map(({ former }) => former))]));
  const baseBlobs = new Map(net.map(({ path, former }) => [path, former]));
  const renames = lazy(() => {
    const [staged] = readCommits(git, [{ id: '', parent: base }]);
    return new Map(staged?.events.map(({ from, to }) => [to, from]));
  });
  return {
    base,
    touched: new Set(baseBlobs.keys()),
    removed: steps.flatMap(({ status, path }) => (status === 'D' ? path : [])),
    versions: () =>
      new Map(
        Array.from(
          groupBy(oldPages, ({ path }) => path),
          ([page, edits]) => [
            page,
            [...new Set(edits.flatMap(({ former }) => blobs().get(former) ?? []))],
          ],
        ),
      ),
    inBase: (page) => blobs().get(baseBlobs.get(page) ?? ''),
    formerPath: (path) => renames().get(path) ?? path,
  };
}
