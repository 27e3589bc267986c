import { findEntry } from '../repository/lookup.js';
import type { Repository } from '../repository/source.js';

/** The service that hosts a repository. `other` is one for which `init` has no CI set-up. */
export type ForgeName = 'github' | 'gitlab' | 'gitea' | 'forgejo' | 'other';

/** Host names that give the forge away, such as `gitlab.example.com`. */
const BY_HOST: [host: RegExp, forge: ForgeName][] = [
  [/github/i, 'github'],
  [/gitlab/i, 'gitlab'],
  [/forgejo|^codeberg\.org$/i, 'forgejo'],
  [/gitea/i, 'gitea'],
  [/bitbucket|(?:^|\.)(?:dev\.azure\.com|visualstudio\.com|sr\.ht)$/i, 'other'],
];

/** GitHub comes late, because Gitea and Forgejo read its folder too, and mirrors often keep one. */
const BY_CI_FILE: [path: string, forge: ForgeName][] = [
  ['.forgejo/workflows', 'forgejo'],
  ['.gitea/workflows', 'gitea'],
  ['.gitlab-ci.yml', 'gitlab'],
  ['.github/workflows', 'github'],
  ['bitbucket-pipelines.yml', 'other'],
];

/** The host of the remote `origin` decides, then the CI files. With neither, GitHub is assumed. */
export function detectForge(repository: Repository): ForgeName {
  const host = repository.origin?.()?.address.split('/', 1)[0] ?? '';
  const match =
    BY_HOST.find(([pattern]) => pattern.test(host)) ??
    BY_CI_FILE.find(([path]) => findEntry(repository.documents, path));
  return match?.[1] ?? 'github';
}
