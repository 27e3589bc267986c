import type { FileChoice } from './files.js';
import { inStoredCase, pathFromRoot, typedPattern } from '../repository/locate.js';
import { openWorkingCopy, type WorkingCopy } from '../repository/working-copy.js';
import { relativePath } from '../base/paths.js';

/** The repository around the current folder, and the files that the user named in it. */
export interface Invocation {
  workingCopy: WorkingCopy;
  choice: FileChoice;
  /** A path from the repository root as the user would type it. */
  showPath: (path: string) => string;
}

export function openInvocation(cwd: string, files: readonly string[]): Invocation {
  const workingCopy = openWorkingCopy(cwd);
  const { root } = workingCopy;
  const from = pathFromRoot(root, cwd);
  return {
    workingCopy,
    choice: {
      patterns: files.map((file) => inStoredCase(root, from, typedPattern(root, file))),
      from,
      within: '',
    },
    showPath: (path) => relativePath(from, path),
  };
}
