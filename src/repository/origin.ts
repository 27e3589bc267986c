import type { Git } from './git.js';

/** Where a repository is on the web. */
export interface Origin {
  /** Such as `github.com/OWNER/NAME`. */
  address: string;
  /** Its default branch. */
  branch?: string;
}

const USUAL_BRANCHES = ['main', 'master'];

/** The remote `origin`. Where git has not noted its default branch, the usual one that it has stands in. */
export function originOfClone(git: Git): Origin | undefined {
  const ask = (...args: string[]): string => git.tryRun(args)?.toString().trim() ?? '';
  const [, host, name] =
    /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/.exec(
      ask('config', 'remote.origin.url'),
    ) ?? [];
  if (host === undefined || name === undefined) return undefined;
  const noted = ask('symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD');
  const branch =
    noted.replace('refs/remotes/origin/', '') ||
    USUAL_BRANCHES.find((usual) => ask('show-ref', usual) !== '');
  return { address: `${host}/${name}`, branch };
}

/** Whether a clone is neither shallow nor partial. */
export function isWholeClone(git: Git): boolean {
  return (
    git.tryRun(['rev-parse', '--is-shallow-repository'])?.toString().trim() === 'false' &&
    !git.tryRun(['config', '--get-regexp', '^remote\\..*\\.promisor$'])
  );
}
