import { isBot, signatureOf } from '../accounts.js';
import { padded } from '../description.js';
import { created, notFound, ok, refusal } from '../replies.js';
import { repositoryUrl, urls } from '../resources.js';
import { webFlow } from '../state.js';

function commitJson(store, name) {
  const { sha, tree, parents, ...commit } = store.commit(name);
  const link = (id) => ({ sha: id, url: urls.url, html_url: `${repositoryUrl}/commit/${id}` });
  const verified = commit.committer.email === webFlow.email;
  const unrecorded = { signature: null, payload: null, verified_at: null };
  return {
    ...urls,
    ...link(sha),
    ...commit,
    tree: { sha: tree, url: urls.url },
    parents: parents.map(link),
    verification: { verified, reason: verified ? 'valid' : 'unsigned', ...unrecorded },
  };
}

function treeJson({ store, settings }, sha, recursive) {
  const entries = store.entries(sha, recursive);
  const truncated = recursive && entries.length > settings.treeLimit;
  return { sha, truncated, tree: truncated ? entries.slice(0, settings.treeLimit) : entries };
}

function entryFault(store, base, { path, mode, type, sha, content }) {
  if (!path || !mode) return 'Must supply a valid tree.path and tree.mode';
  if ((sha === undefined) === (content === undefined)) {
    return 'Must supply either tree.sha or tree.content';
  }
  if (type === 'tree') throw new Error('The fake takes full paths, not subtrees.');
  if (sha === null && !(base && store.resolve(`${base}:${path}`))) return 'GitRPC::BadObjectState';
  if (sha && type !== 'commit' && store.typeOf(sha) !== 'blob') {
    return `tree.sha ${sha} is not a valid blob`;
  }
  return undefined;
}

export const objectRoutes = {
  'git/get-blob'({ store }, { params: { file_sha: sha } }) {
    if (store.typeOf(sha) !== 'blob') return notFound();
    const bytes = store.blob(sha);
    const content = bytes.toString('base64').replace(/.{1,60}/g, '$&\n');
    return ok({ ...urls, sha, size: bytes.length, encoding: 'base64', content });
  },

  'repos/get-content'({ store }, { params: { path }, query: { ref } }) {
    const sha = store.resolve(`${ref}:${path}`);
    if (!sha) return notFound();
    if (store.typeOf(sha) !== 'blob') return ok([]);
    const bytes = store.blob(sha);
    const content =
      bytes.length > 1024 * 1024
        ? { encoding: 'none', content: '' }
        : { encoding: 'base64', content: bytes.toString('base64') };
    return ok(padded('content-file', { type: 'file', path, sha, size: bytes.length, ...content }));
  },

  'git/create-blob'({ store }, { body: { content, encoding = 'utf-8' } }) {
    if (!['utf-8', 'base64'].includes(encoding)) return refusal(422, 'Invalid encoding');
    return created({ url: urls.url, sha: store.writeBlob(Buffer.from(content, encoding)) });
  },

  'git/get-tree'(state, { params, query }) {
    const sha = state.store.resolve(`${params.tree_sha}^{tree}`);
    // Any value turns recursion on, even `false`.
    return sha ? ok(treeJson(state, sha, 'recursive' in query)) : notFound();
  },

  'git/create-tree'(state, { body: { base_tree: base, tree } }) {
    const { store } = state;
    if (base && store.typeOf(base) !== 'tree') return refusal(422, 'base_tree is not a valid tree');
    const fault = tree.map((entry) => entryFault(store, base, entry)).find(Boolean);
    if (fault) return refusal(422, fault);
    const entries = tree.map((entry) =>
      'content' in entry ? { ...entry, sha: store.writeBlob(entry.content) } : entry,
    );
    return created(treeJson(state, store.writeTree(base, entries), false));
  },

  'git/get-commit'({ store }, { params: { commit_sha: sha } }) {
    return store.typeOf(sha) === 'commit' ? ok(commitJson(store, sha)) : notFound();
  },

  'git/create-commit'({ store }, { login, body }) {
    const { tree, message, parents = [], author = signatureOf(login) } = body;
    if (store.typeOf(tree) !== 'tree') return refusal(422, 'Tree SHA does not exist');
    if (parents.some((parent) => store.typeOf(parent) !== 'commit')) {
      return refusal(422, 'Parent SHA does not exist or is not a commit object');
    }
    const signed = isBot(login) && !body.author && !body.committer && !body.signature;
    const committer = signed ? webFlow : (body.committer ?? author);
    const sha = store.writeCommit({ tree, parents, message, author, committer });
    return created(commitJson(store, sha));
  },
};
