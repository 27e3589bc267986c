import { lazy } from '../base/collections.js';
import { askGit } from './clone.js';
import type { Git } from './git.js';
import type { Origin } from './source.js';

const USUAL_BRANCHES = ['main', 'master'];
/** `https://host/owner/name.git` or `git@host:owner/name`. */
const REMOTE_URL = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+\/|[:/])(.+?)(?:\.git)?\/?$/;

/** A remote's default branch. If its `HEAD` is not recorded, that is `main` or `master`, whichever the clone has. */
function defaultBranchOf(git: Git, remote: string): string | undefined {
  const ask = (...args: string[]): string => askGit(git, args) ?? '';
  const noted = ask('symbolic-ref', '--quiet', `refs/remotes/${remote}/HEAD`);
  return (
    noted.replace(`refs/remotes/${remote}/`, '') ||
    USUAL_BRANCHES.find((usual) => ask('show-ref', usual) !== '')
  );
}

/** The remote `origin`, along with `upstream`, which a clone of a fork usually has. */
export function originOfClone(git: Git): Origin | undefined {
  const settings = git.tryRun(['config', '--get-regexp', '^remote\\..*\\.url$'])?.toString() ?? '';
  const urls = new Map(
    Array.from(settings.matchAll(/^remote\.(\S+)\.url (.*)/gm), ([, remote, url]) => [remote, url]),
  );
  function originOf(remote: string, upstream?: Origin): Origin | undefined {
    const [, host, name] = REMOTE_URL.exec(urls.get(remote) ?? '') ?? [];
    if (host === undefined || name === undefined) return upstream;
    const branch = lazy(() => defaultBranchOf(git, remote));
    return {
      address: `${host}/${name}`,
      get branch() {
        return branch();
      },
      upstream,
    };
  }
  return originOf('origin', originOf('upstream'));
}

/** The origin and its upstreams. A URL on any of them counts as a link into this repository. */
export function webHomesOf(origin: Origin | undefined): Origin[] {
  return origin ? [origin, ...webHomesOf(origin.upstream)] : [];
}
