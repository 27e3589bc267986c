import { padded } from '../description.js';
import { created, misshapen, notFound, ok, refusal } from '../replies.js';
import { urls } from '../resources.js';

const protectionMessages = {
  classic: 'Changes must be made through a pull request.',
  ruleset: 'Repository rule violations found\n\nChanges must be made through a pull request.\n\n',
};

const refJson = (ref, sha) => ({ ref, ...urls, object: { type: 'commit', sha, url: urls.url } });
const protectionOf = (state, ref) => state.protection.get(ref.replace('refs/heads/', ''));

const queued =
  'A pull request for this branch has been added to a merge queue. Branches that are queued for merging cannot be updated.';
const ruleTypes = { ruleset: ['non_fast_forward', 'pull_request'], lenient: ['non_fast_forward'] };

export const refRoutes = {
  'repos/get-branch'(state, { params: { branch } }) {
    const sha = state.tip(branch);
    const kind = state.protection.get(branch);
    const fields = { protected: Boolean(kind), protection: { enabled: kind === 'classic' } };
    return sha
      ? ok(padded('branch-with-protection', { name: branch, commit: { sha }, ...fields }))
      : notFound();
  },

  'repos/get-branch-rules'({ protection }, { params: { branch } }) {
    const kind = protection.get(branch);
    const rules = (types) => types.map((type) => ({ type }));
    // GitHub gains rule types faster than its description does, so a list is not held to that.
    return Array.isArray(kind) ? misshapen(rules(kind)) : ok(rules(ruleTypes[kind] ?? []));
  },

  'git/list-matching-refs'({ store }, { params }) {
    const matching = store.refs().filter((ref) => ref.startsWith(`refs/${params.ref}`));
    return ok(matching.map((ref) => refJson(ref, store.resolve(ref))));
  },

  'git/get-ref'({ store }, { params }) {
    const ref = `refs/${params.ref}`;
    const sha = store.resolve(ref);
    return sha ? ok(refJson(ref, sha)) : notFound();
  },

  'git/create-ref'(state, { body: { ref, sha } }) {
    if (!/^refs\/.+\/./.test(ref)) return refusal(422, `${ref} is not a valid ref name.`);
    if (state.store.typeOf(sha) !== 'commit') return refusal(422, 'Object does not exist');
    if (state.store.resolve(ref)) return refusal(422, 'Reference already exists');
    const clashes = (other) => `${ref}/`.startsWith(`${other}/`) || other.startsWith(`${ref}/`);
    if (protectionOf(state, ref) || state.branches().some((name) => clashes(`refs/heads/${name}`)))
      return refusal(422, 'Reference update failed');
    return created(refJson(ref, state.setRef(ref, sha)));
  },

  'git/update-ref'(state, { login, params, body: { sha, force } }) {
    const ref = `refs/${params.ref}`;
    const tip = state.store.resolve(ref);
    const protection = protectionOf(state, ref);
    if (!tip) return refusal(422, 'Reference does not exist');
    if (state.store.typeOf(sha) !== 'commit') return refusal(422, 'Object does not exist');
    if (state.pulls.some((pull) => pull.queued && ref === `refs/heads/${pull.head}`))
      return refusal(422, queued);
    // Both statuses are documented for either kind, so a client has to cope with each.
    if (protection in protectionMessages && !state.bypassers.has(login)) {
      return refusal(protection === 'classic' ? 422 : 409, protectionMessages[protection]);
    }
    if (!force && !state.store.contains(sha, tip)) {
      return refusal(422, 'Update is not a fast forward');
    }
    return ok(refJson(ref, state.setRef(ref, sha)));
  },

  'git/delete-ref'(state, { params }) {
    const ref = `refs/${params.ref}`;
    if (!state.store.resolve(ref)) return refusal(422, 'Reference does not exist');
    if (protectionOf(state, ref)) return refusal(422, 'Cannot delete this protected branch');
    state.setRef(ref, null);
    return { status: 204 };
  },
};
