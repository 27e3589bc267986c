import type { Octokit } from '../github/client.js';

/** All that differs between the servers that run the Action. */
export interface Forge {
  /** Why its API cannot commit, if it cannot, and what to do instead. */
  noCommits?: string;
  /** Its API tells a rename from a deletion, so it can stand in for the history that a clone lacks. */
  knowsRenames: boolean;
  /** Makes its replies read as GitHub's. */
  translate?: (octokit: Octokit) => void;
}

export const NO_COMMITS =
  'Gitea and Forgejo have no API to write git data, so treekeeper cannot commit there. Use `mode: write` and then `git push`, as docs/action.md shows.';

interface Page {
  tree: unknown[];
  truncated: boolean;
  total_count?: number;
}

/** Where GitHub cuts the listing of a tree short, Gitea has further pages. */
function joinPagesOfTrees(octokit: Octokit): void {
  octokit.hook.after('request', async (reply, options) => {
    if (!options.url.endsWith('/git/trees/{tree_sha}')) return;
    const data = reply.data as Page;
    const { total_count: total } = data;
    if (total === undefined || 'page' in options) return;
    for (let page = 2; data.tree.length < total; page++) {
      const { tree } = (await octokit.request({ ...options, page })).data as Page;
      if (tree.length === 0) break;
      data.tree = data.tree.concat(tree);
    }
    data.truncated = data.tree.length !== total;
  });
}

const GITHUB: Forge = { knowsRenames: true };
const GITEA: Forge = { noCommits: NO_COMMITS, knowsRenames: false, translate: joinPagesOfTrees };

/** Forgejo is a fork of Gitea, and is taken for it. */
export function forgeOf(env: NodeJS.ProcessEnv): Forge {
  const isGitea =
    Boolean(env.GITEA_ACTIONS ?? env.FORGEJO_ACTIONS) ||
    /\/api\/v1\/?$/.test(env.GITHUB_API_URL ?? '');
  return isGitea ? GITEA : GITHUB;
}
