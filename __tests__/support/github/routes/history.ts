import { padded } from '../description.js';
import { notFound, ok, pageOf } from '../replies.js';

const statuses = { A: 'added', D: 'removed', M: 'modified', R: 'renamed', T: 'changed' };
const emptyTree = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';

function commitJson(store, name) {
  const { sha, tree, parents, ...commit } = store.commit(name);
  return {
    sha,
    commit: { ...commit, tree: { sha: tree } },
    parents: parents.map((parent) => ({ sha: parent })),
  };
}

function fileJson({ kind, path, previous, former, blob }) {
  return {
    sha: kind === 'D' ? former : blob,
    // A count of lines, of which only zero means anything here.
    changes: former === blob ? 0 : 1,
    filename: path,
    status: statuses[kind],
    ...(previous && { previous_filename: previous }),
  };
}

function relation(ahead, behind) {
  if (ahead > 0) return behind > 0 ? 'diverged' : 'ahead';
  return behind > 0 ? 'behind' : 'identical';
}

export const historyRoutes = {
  'repos/list-commits'({ store }, request) {
    const { sha = 'main', path } = request.query;
    const tip = store.resolve(`${sha}^{commit}`);
    if (!tip) return notFound();
    const page = pageOf(store.commitsTouching(tip, path), request);
    return { ...page, body: page.body.map((one) => padded('commit', commitJson(store, one))) };
  },

  'repos/get-commit'({ store }, request) {
    const { ref } = request.params;
    if (store.typeOf(ref) !== 'commit') return notFound();
    const changes = store.changes(store.commit(ref).parents[0] ?? emptyTree, ref);
    const page = pageOf(changes.slice(0, 3000), request, 300);
    const files = page.body.map(fileJson);
    return { ...page, body: padded('commit', { ...commitJson(store, ref), files }) };
  },

  'repos/compare-commits'({ store }, { params }) {
    const [base, head] = [params.base, params.head].map((name) =>
      store.resolve(`${name}^{commit}`),
    );
    const mergeBase = base && head && store.mergeBase(base, head);
    if (!mergeBase) return notFound();

    const ahead = store.commitsBetween(base, head);
    const behind = store.commitsBetween(head, base);
    const files = store
      .changes(mergeBase, head)
      .slice(0, 300)
      .map((change) => {
        const patch = store.patch(mergeBase, head, change.path);
        return { ...fileJson(change), ...(patch && { patch }) };
      });
    return ok(
      padded('commit-comparison', {
        status: relation(ahead.length, behind.length),
        ahead_by: ahead.length,
        behind_by: behind.length,
        total_commits: ahead.length,
        base_commit: commitJson(store, base),
        merge_base_commit: commitJson(store, mergeBase),
        commits: ahead.map((sha) => commitJson(store, sha)),
        files,
      }),
    );
  },
};
