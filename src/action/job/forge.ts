import type { Octokit } from '../github/connection.js';

/** What differs between the servers that can run the Action: GitHub, Gitea and Forgejo. */
export interface Forge {
  /** Set if its API cannot create commits. The message says so, and what to do instead. */
  noCommits?: string;
  /** Its API reports renames, so it can supply the history that a shallow clone lacks. */
  knowsRenames: boolean;
  /** Installs hooks that convert its replies to GitHub's format. */
  translate?: (octokit: Octokit) => void;
}

export const NO_COMMITS =
  'Gitea and Forgejo have no API to write git data, so treekeeper cannot commit there. Use `mode: write` and then `git push`, as docs/action.md shows.';

interface PageOfTree {
  tree: unknown[];
  truncated: boolean;
  total_count?: number;
}

/**
 * Gitea lists a large tree in pages, while GitHub gives one list. This fetches all pages and joins
 * them.
 */
function joinPagesOfTrees(octokit: Octokit): void {
  octokit.hook.after('request', async (reply, options) => {
    if (!options.url.endsWith('/git/trees/{tree_sha}')) return;
    const data = reply.data as PageOfTree;
    const { total_count: total } = data;
    if (total === undefined || 'page' in options) return;
    for (let page = 2; data.tree.length < total; page++) {
      const { tree } = (await octokit.request({ ...options, page })).data as PageOfTree;
      if (tree.length === 0) break;
      data.tree = data.tree.concat(tree);
    }
    data.truncated = data.tree.length !== total;
  });
}

const GITHUB: Forge = { knowsRenames: true };
const GITEA: Forge = { noCommits: NO_COMMITS, knowsRenames: false, translate: joinPagesOfTrees };

/** Forgejo is a fork of Gitea, and is treated the same. */
export function forgeOf(env: NodeJS.ProcessEnv): Forge {
  const isGitea =
    Boolean(env.GITEA_ACTIONS ?? env.FORGEJO_ACTIONS) ||
    /\/api\/v1\/?$/.test(env.GITHUB_API_URL ?? '');
  return isGitea ? GITEA : GITHUB;
}
