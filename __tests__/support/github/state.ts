import { owner, signatureOf } from './accounts.js';
import { createStore } from './store.js';

export const webFlow = { name: 'GitHub', email: 'noreply@github.com' };

/** One hosted repository: what it holds, its settings, and what people do to it outside the API. */
export function createState(files) {
  const store = createStore(files);
  const headRef = ({ headOwner, head }) =>
    headOwner === owner ? `refs/heads/${head}` : `refs/forks/${headOwner}/${head}`;

  /** An open pull request follows its branch, and closes when that is gone or adds nothing. */
  function follow(pull) {
    const tip = store.resolve(headRef(pull));
    const baseSha = state.tip(pull.base);
    if (tip === pull.headSha && baseSha === pull.baseSha) return;
    if (!tip || !baseSha || store.contains(baseSha, tip)) {
      Object.assign(pull, { state: 'closed', merged: Boolean(baseSha) && tip === pull.headSha });
      return;
    }

    const tree = store.mergedTree(baseSha, tip);
    const merge = { tree, parents: [baseSha, tip], message: `Merge ${tip} into ${baseSha}` };
    const people = { author: signatureOf(pull.author), committer: webFlow };
    const mergeSha = tree ? store.writeCommit({ ...merge, ...people }) : null;
    Object.assign(pull, { headSha: tip, baseSha, mergeSha });
  }

  const state = {
    store,
    pulls: [],
    comments: [],
    /**
     * Branch name to `classic`, `ruleset` (both require a pull request) or `lenient` (a ruleset that
     * only forbids forcing). A list of rule types is reported as a ruleset, and refuses nothing.
     */
    protection: new Map(),
    /** The logins that may bypass it. */
    bypassers: new Set(),
    /** Login to role. The repository is public, so everyone else can read. */
    roles: new Map([['maintainer', 'maintain']]),
    settings: { actionsMayOpenPulls: true, gitDataWrites: true, treeLimit: 100_000 },
    rateLimit: { remaining: 1000, reset: Math.floor(Date.now() / 1000) + 3600 },

    tip: (branch = 'main') => store.resolve(`refs/heads/${branch}`),
    read: (revision = 'main', path = 'README.md') => store.blob(`${revision}:${path}`).toString(),
    branches: () => store.refs().flatMap((ref) => /(?<=^refs\/heads\/).+/.exec(ref) ?? []),
    changedBy: (commit) => store.changes(`${commit}^`, commit).map(({ path }) => path),
    commentsBy: (login) => state.comments.filter(({ author }) => author === login),

    /** Moves a ref, or deletes it when `sha` is null. */
    setRef(ref, sha) {
      store.setRef(ref, sha);
      state.pulls.filter((pull) => pull.state === 'open').forEach(follow);
      return sha;
    },

    /** A person pushes one commit. A new branch starts from `main`. */
    push(branch, change, headOwner = owner) {
      const ref = headRef({ headOwner, head: branch });
      return state.setRef(ref, store.commitOn(store.resolve(ref) ?? state.tip(), change));
    },

    openPull(fields) {
      const pull = {
        number: state.pulls.length + 1,
        state: 'open',
        base: 'main',
        headOwner: owner,
        author: 'contributor',
        title: 'A change',
        body: null,
        draft: false,
        labels: [],
        assignees: [],
        reviewers: [],
        teams: [],
        ...fields,
      };
      state.pulls.push(pull);
      follow(pull);
      return pull;
    },

    /** A person pushes `change` to the branch `feature` and opens a pull request from it. */
    propose(change, { headOwner = owner, head = 'feature' } = {}) {
      state.push(head, change, headOwner);
      return state.openPull({ head, headOwner });
    },

    /** A person merges a pull request, and keeps its branch. */
    merge(pull, { squash = false } = {}) {
      const { tree, parents, ...commit } = store.commit(pull.mergeSha);
      const message = squash ? store.commit(pull.headSha).message : commit.message;
      const fields = { ...commit, tree, message, parents: squash ? [pull.baseSha] : parents };
      Object.assign(pull, { state: 'closed', merged: true, mergedAs: store.writeCommit(fields) });
      return state.setRef(`refs/heads/${pull.base}`, pull.mergedAs);
    },

    /** A person presses "Update branch". The rebase is that of a single commit. */
    updateBranch(pull, { rebase = false } = {}) {
      const { headSha, baseSha, mergeSha } = pull;
      const { tree } = store.commit(mergeSha);
      const fields = rebase
        ? { ...store.commit(headSha), parents: [baseSha] }
        : { author: signatureOf('maintainer'), message: 'Merge main', parents: [headSha, baseSha] };
      const commit = store.writeCommit({ ...fields, tree, committer: webFlow });
      return state.setRef(headRef(pull), commit);
    },

    addComment(number, author, body) {
      const comment = { id: 5000 + state.comments.length, number, author, body, reactions: [] };
      state.comments.push(comment);
      return comment;
    },
  };
  return state;
}
