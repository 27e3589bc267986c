import { owner, repo, userNamed } from './accounts.js';
import { padded } from './description.js';

export const serverUrl = 'https://github.invalid';
export const repositoryUrl = `${serverUrl}/${owner}/${repo}`;

/** Replies must hold API addresses, but the Action has no reason to follow one. */
export const urls = { url: `${serverUrl}/unused`, node_id: 'unused' };

export function repositoryJson(login = owner) {
  return padded('repository', {
    id: userNamed(login).id,
    name: repo,
    full_name: `${login}/${repo}`,
    owner: userNamed(login),
    fork: login !== owner,
    html_url: `${serverUrl}/${login}/${repo}`,
    default_branch: 'main',
  });
}

function side(login, ref, sha) {
  return {
    label: `${login}:${ref}`,
    ref,
    sha,
    user: userNamed(login),
    repo: repositoryJson(login),
  };
}

export function pullJson(pull, schema = 'pull-request') {
  return padded(schema, {
    id: 1000 + pull.number,
    number: pull.number,
    html_url: `${repositoryUrl}/pull/${pull.number}`,
    state: pull.state,
    merged_at: pull.merged ? '2026-01-01T00:00:00Z' : null,
    title: pull.title,
    body: pull.body,
    draft: pull.draft,
    user: userNamed(pull.author),
    labels: pull.labels.map((name) => ({ name, archived_at: null })),
    requested_reviewers: pull.reviewers.map(userNamed),
    requested_teams: pull.teams.map((slug) => ({ slug })),
    head: side(pull.headOwner, pull.head, pull.headSha),
    base: side(owner, pull.base, pull.baseSha),
    merge_commit_sha: pull.mergedAs ?? pull.mergeSha,
    ...(schema === 'pull-request' && { mergeable: pull.mergeSha !== null }),
  });
}

export function commentJson({ id, number, author, body }) {
  return padded('issue-comment', {
    id,
    body,
    user: userNamed(author),
    html_url: `${repositoryUrl}/pull/${number}#issuecomment-${id}`,
    // GitHub reports this for a member of the organisation too, if the membership is private.
    author_association: 'NONE',
  });
}
