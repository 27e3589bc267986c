import { actionsBot, owner } from '../accounts.js';
import { padded } from '../description.js';
import { bodyTooLong, created, invalid, notFound, ok, pageOf, refusal } from '../replies.js';
import { pullJson } from '../resources.js';

const labelOf = (pull) => `${pull.headOwner}:${pull.head}`;
const union = (known, added = []) => [...new Set([...known, ...added])];

function withPull(handle) {
  return (state, request) => {
    const number = Number(request.params.pull_number ?? request.params.issue_number);
    const pull = state.pulls.find((one) => one.number === number);
    return pull ? handle(pull, request, state) : notFound();
  };
}

function creationRefusal(state, login, { head, base, title, body }) {
  const [headSha, baseSha] = [state.tip(head), state.tip(base)];
  const label = `${owner}:${head}`;
  const isDuplicate = (pull) =>
    pull.state === 'open' && labelOf(pull) === label && pull.base === base;

  if (login === actionsBot && !state.settings.actionsMayOpenPulls) {
    return refusal(403, 'GitHub Actions is not permitted to create or approve pull requests.');
  }
  if (!headSha || !baseSha || !title) return invalid('PullRequest', 'Invalid head, base or title');
  if (state.pulls.some(isDuplicate)) {
    return invalid('PullRequest', `A pull request already exists for ${label}.`);
  }
  if (state.store.contains(baseSha, headSha)) {
    return invalid('PullRequest', `No commits between ${base} and ${head}`);
  }
  return bodyTooLong('Issue', body);
}

export const pullRoutes = {
  'pulls/list'({ pulls }, request) {
    const { state = 'open', head = '', base } = request.query;
    const matches = pulls
      .filter((pull) => state === 'all' || pull.state === state)
      // A head without `owner:` filters nothing.
      .filter((pull) => !head.includes(':') || labelOf(pull) === head)
      .filter((pull) => !base || pull.base === base)
      .map((pull) => pullJson(pull, 'pull-request-simple'));
    return pageOf(matches.reverse(), request);
  },

  'pulls/get': withPull((pull) => ok(pullJson(pull))),

  'pulls/create'(state, { login, body: given }) {
    const { base, title, body = null, draft = false } = given;
    const fields = { head: given.head.replace(`${owner}:`, ''), base, title, body, draft };
    return (
      creationRefusal(state, login, fields) ??
      created(pullJson(state.openPull({ ...fields, author: login })))
    );
  },

  'pulls/update': withPull((pull, { body }, state) => {
    const reopens = body.state === 'open' && pull.state === 'closed';
    const tip = state.tip(pull.head);
    if (reopens && !(tip && state.store.contains(tip, pull.headSha))) {
      return invalid('PullRequest', 'The branch was force-pushed, recreated or deleted.');
    }
    return bodyTooLong('Issue', body.body) ?? ok(pullJson(Object.assign(pull, body)));
  }),

  'pulls/request-reviewers': withPull((pull, { body, login }, { roles }) => {
    const { reviewers = [], team_reviewers: teams = [] } = body;
    if (reviewers.includes(pull.author)) {
      return refusal(422, 'Review cannot be requested from pull request author.');
    }
    if (reviewers.some((name) => !roles.has(name)) || teams.some((slug) => slug.includes('/'))) {
      return refusal(422, 'Reviews may only be requested from collaborators.');
    }
    if (teams.length > 0 && login === actionsBot) {
      return invalid('PullRequest', "Could not resolve to a node with the global id of 'T_1'.");
    }
    pull.reviewers = union(pull.reviewers, reviewers);
    pull.teams = union(pull.teams, teams);
    return created(pullJson(pull, 'pull-request-simple'));
  }),

  'issues/add-assignees': withPull((pull, { body }) => {
    pull.assignees = union(pull.assignees, body.assignees);
    return created(padded('issue', { number: pull.number }));
  }),

  'issues/add-labels': withPull((pull, { body }, { settings }) => {
    const names = (body.labels ?? body).map((label) => label.name ?? label);
    if (names.some((name) => settings.missingLabels?.includes(name))) {
      return refusal(403, 'You do not have permission to create labels on this repository.');
    }
    pull.labels = union(pull.labels, names);
    return ok(pull.labels.map((name) => padded('label', { name })));
  }),
};
