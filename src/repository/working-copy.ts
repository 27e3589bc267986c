import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeBytes } from '../base/bytes.js';
import { lazy, memoize } from '../base/collections.js';
import { leadsOut } from '../base/paths.js';
import { UserError } from '../base/problem.js';
import { isWholeClone } from './clone.js';
import { overlay, portableDisk, snapshot } from './disk-views.js';
import { diskSource } from './disk.js';
import { gitHistory } from './git-history.js';
import { gitBlobs } from './git-objects.js';
import { type Git, gitIn, GitMissing, nulFields } from './git.js';
import { gitignoreTest } from './gitignore.js';
import { NO_HISTORY } from './history.js';
import { listedSource } from './listed-source.js';
import { allOf, listingOf, pathsIn } from './listing.js';
import { enclosingGitFolder, pathFromRoot } from './locate.js';
import { entriesBelow } from './lookup.js';
import { originOfClone } from './origin.js';
import type { Repository, Source } from './source.js';
import { untrackedFiles, withDiskBlobs } from './untracked.js';

export interface WorkingCopy extends Repository {
  /** The real path of the repository's top folder. */
  root: string;
  disk: Source;
  /** Absent outside git. */
  git?: Git;
  /**
   * Starts a `git ls-files` listing in the background, once, so that it is ready when it is needed.
   */
  preload(listing: keyof typeof LISTINGS): Promise<void>;
  /** A source that holds only the files that are neither tracked nor ignored. */
  untracked(): Source;
  /** A source that holds only the tracked files that were deleted from the disk. */
  deleted(): Source;
  /** The repository as the next commit will hold it, with its documents read from the index too. */
  staged(): Repository;
}

const LISTINGS = {
  index: ['ls-files', '--stage', '-z'],
  untracked: ['ls-files', '--others', '--exclude-standard', '-z'],
  deleted: ['ls-files', '--deleted', '-z'],
};

function countCrlf(bytes: Buffer): number {
  return bytes.toString('latin1').split('\r\n').length - 1;
}

function gitWorkingCopy(root: string, git: Git): WorkingCopy {
  const disk = snapshot(diskSource(root));
  const preloaded: Partial<Record<keyof typeof LISTINGS, Buffer>> = {};
  const listing = (name: keyof typeof LISTINGS): Buffer =>
    preloaded[name] ?? git.run(LISTINGS[name]);
  const tracked = lazy(() => decodeBytes(listing('index')));
  const blobs = lazy(() => withDiskBlobs(disk, gitBlobs(git, tracked())));
  const index = lazy(() => listedSource(tracked(), blobs()));
  const untracked = lazy(() => untrackedFiles(disk, listing('untracked')));
  const withUntracked = lazy(() =>
    listedSource(listingOf([...allOf(tracked()), ...untracked()]), blobs()),
  );
  const documents = lazy(() => overlay(disk, index()));
  const trackedPaths: Repository['paths'] = (ending) => pathsIn(tracked(), ending);
  const fromDisk = portableDisk(disk);

  const workingCopy: WorkingCopy = {
    root,
    disk,
    git,
    get documents() {
      return documents();
    },
    paths: (ending) => trackedPaths(ending).concat(untracked().map(({ path }) => path)),
    treeSource: (options) =>
      options.source === 'disk' || tracked() === ''
        ? { source: fromDisk, origin: 'disk' }
        : { source: options.untracked ? withUntracked() : index(), origin: 'git' },
    history: gitHistory(git),
    hasWholeHistory: () => isWholeClone(git),
    origin: lazy(() => originOfClone(git)),
    mergeBase: (path) => git.tryRun(['cat-file', 'blob', `:1:${path}`]),
    storedSize(path, content) {
      // Under autocrlf the blob has LF where the working copy has CRLF.
      const stored = index().listed(path);
      const keepsCrlf = !stored || blobs().read(stored).includes('\r\n');
      return content.length - (keepsCrlf ? 0 : countCrlf(content));
    },
    preload: memoize(async (name) => {
      preloaded[name] = await git.start(LISTINGS[name]);
    }),
    untracked: lazy(() => listedSource(listingOf(untracked()), blobs())),
    deleted() {
      const files = nulFields(listing('deleted')).flatMap((path) => index().listed(path) ?? []);
      return listedSource(listingOf(files), blobs());
    },
    staged: () => ({ ...workingCopy, documents: index(), paths: trackedPaths }),
  };
  return workingCopy;
}

function plainFolder(root: string): WorkingCopy {
  const disk = snapshot(diskSource(root));
  const source = portableDisk(disk);
  const paths = (): string[] => entriesBelow(disk, '', gitignoreTest(disk)).map(({ path }) => path);
  const nothing = (): Source => ({ ...source, list: () => [] });
  return {
    root,
    disk,
    documents: disk,
    paths,
    treeSource: () => ({ source, origin: 'disk' }),
    history: NO_HISTORY,
    storedSize: (_path, content) => content.length,
    preload: () => Promise.resolve(),
    untracked: nothing,
    deleted: nothing,
    staged() {
      throw new UserError('`--staged` needs git and a repository. Remove it to check the disk.');
    },
  };
}

/**
 * A repository on a machine without git. A tree is an error unless it has `--source=disk`, because
 * falling back to the disk could show different files than the index has.
 */
function withoutGit(root: string, git: Git): WorkingCopy {
  const folder = plainFolder(root);
  return {
    ...folder,
    git,
    treeSource(options) {
      if (options.source !== 'disk') throw new GitMissing();
      return folder.treeSource(options);
    },
  };
}

/**
 * Opens the git repository that contains `folder`. Outside git, `fallbackRoot` is used as the root.
 */
export function openWorkingCopy(
  folder: string,
  fallbackRoot = folder,
  gitSettings: readonly string[] = [],
): WorkingCopy {
  const start = realpathSync.native(folder);
  // Look for `.git` ourselves, and ask git for the root only if `GIT_DIR` is set, as it is in a
  // hook.
  const asked = process.env.GIT_DIR
    ? gitIn(start, gitSettings).run(['rev-parse', '--show-toplevel'])
    : undefined;
  const root = asked
    ? realpathSync.native(decodeBytes(asked).replace(/\n$/, ''))
    : enclosingGitFolder(start);
  if (root === undefined) return plainFolder(realpathSync.native(fallbackRoot));
  const git = gitIn(root, gitSettings);
  return git.isInstalled ? gitWorkingCopy(root, git) : withoutGit(root, git);
}

/**
 * Opens the working copy for a folder named on the command line. Outside git, the root is `cwd` if
 * that contains the folder, and otherwise the folder itself.
 */
export function workingCopyFor(cwd: string, folder: string): WorkingCopy {
  return openWorkingCopy(folder, leadsOut(pathFromRoot(resolve(cwd), folder)) ? folder : cwd);
}
