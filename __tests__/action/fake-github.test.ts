import { getOctokit } from '@actions/github';
import { describe, expect } from 'vitest';
import { actionsBot, owner, repo, tokens } from '../support/github/accounts.js';
import { test } from '../support/github/hosting.js';
import { addB, addC, fresh, stale } from '../support/github/projects.js';
import { noReply, ok, refusal } from '../support/github/replies.js';
import { startGitHub } from '../support/github/server.js';

const at = { owner, repo };
const client = (github, token = tokens.default) => getOctokit(token, { baseUrl: github.apiUrl });
const refused = (call, message) => expect(call).rejects.toThrow(message);

describe.concurrent('the contract of the fake GitHub', () => {
  test.for([
    ['a missing field', 'POST git/refs', { ref: 'refs/heads/x' }, /required property 'sha'/],
    ['a misspelt field', 'POST git/trees', { tree: [], baseTree: 'x' }, /unknown field baseTree/],
    ['a bad value', 'GET pulls', { state: 'merged' }, /state must be equal to one of/],
    ['a bad path parameter', 'GET pulls/undefined', {}, /pull_number must be integer/],
    ['an unknown parameter', 'GET pulls', { branch: 'x' }, /unknown query parameter branch/],
    ['an unknown route', 'GET git/branches', {}, /no such route/],
  ])('fails a test over a request with %s', async ([, route, parameters, violation]) => {
    const github = await startGitHub(fresh);
    const full = route.replace(' ', ` /repos/${owner}/${repo}/`);
    await expect(client(github).request(full, parameters)).rejects.toThrow();
    await refused(github.close(), violation);
  });

  test('fails a test over a reply that GitHub would not give', async () => {
    const github = await startGitHub(fresh);
    github.after('git/get-ref', () => ok({ ref: 'refs/heads/main' }));
    await client(github).rest.git.getRef({ ...at, ref: 'heads/main' });
    await refused(github.close(), /reply must have required property/);
  });
});

describe.concurrent('the fake GitHub', () => {
  test('turns git-data calls into a real, signed commit', async ({ host }) => {
    const github = await host(fresh, { prefix: '/api/v3' });
    const { git } = client(github).rest;
    const ref = { ...at, ref: 'heads/main' };
    const parent = (await git.getRef(ref)).data.object.sha;
    const base = (await git.getCommit({ ...at, commit_sha: parent })).data.tree.sha;
    const blob = await git.createBlob({ ...at, content: btoa('bytes'), encoding: 'base64' });
    const file = { mode: '100644', type: 'blob' };
    const entries = [
      { ...file, path: 'docs/inline', content: 'text' },
      { ...file, path: 'docs/stored', sha: blob.data.sha },
      { ...file, path: 'src/a.ts', sha: null },
    ];
    const tree = (await git.createTree({ ...at, base_tree: base, tree: entries })).data.sha;
    const { data } = await git.createCommit({ ...at, message: 'm', tree, parents: [parent] });
    await git.updateRef({ ...ref, sha: data.sha });

    expect(data).toMatchObject({ author: { name: actionsBot }, verification: { verified: true } });
    expect(github.changedBy('main')).toEqual(['docs/inline', 'docs/stored', 'src/a.ts']);
    expect(github.read('main', 'docs/inline')).toBe('text');
    expect(atob((await git.getBlob({ ...at, file_sha: blob.data.sha })).data.content)).toBe(
      'bytes',
    );
    await refused(git.updateRef({ ...ref, sha: parent }), /not a fast forward/);
    github.protection.set('main', 'ruleset');
    await refused(git.updateRef({ ...ref, sha: parent, force: true }), /rule violations/);
  });

  test('truncates a recursive listing, and reports renames', async ({ host }) => {
    const github = await host(stale);
    const { git, repos } = client(github).rest;
    const base = github.tip();
    const head = github.push('main', (folder) => folder.move('src/a.ts', 'src/z.ts'));
    github.settings.treeLimit = 3;

    const { data } = await git.getTree({ ...at, tree_sha: head, recursive: 'false' });
    expect(data).toMatchObject({ truncated: true, tree: { length: 3 } });
    expect((await repos.compareCommits({ ...at, base, head })).data.files).toMatchObject([
      { status: 'renamed', previous_filename: 'src/a.ts', filename: 'src/z.ts' },
    ]);
  });

  test('keeps a pull request in step with its branch', async ({ host }) => {
    const github = await host(fresh);
    const { git, pulls, issues } = client(github).rest;
    const proposal = { ...at, title: 't', head: 'topic', base: 'main' };
    const first = { ...at, pull_number: 1 };
    await git.createRef({ ...at, ref: 'refs/heads/topic', sha: github.tip() });
    await refused(pulls.create(proposal), /No commits between/);
    github.push('topic', addB);
    await pulls.create(proposal);
    await refused(pulls.create(proposal), /already exists/);
    await issues.addLabels({ ...at, issue_number: 1, labels: ['docs'] });
    await pulls.requestReviewers({ ...first, reviewers: ['maintainer'] });
    await refused(pulls.requestReviewers({ ...first, team_reviewers: ['core'] }), /resolve/);
    await pulls.update({ ...first, body: 'why' });

    const sha = github.push('topic', addC);
    expect((await pulls.list({ ...at, head: `${owner}:topic` })).data).toMatchObject([
      { head: { sha }, body: 'why', labels: [{ name: 'docs' }] },
    ]);
    await git.updateRef({ ...at, ref: 'heads/topic', sha: github.tip(), force: true });
    expect((await pulls.get(first)).data.state).toBe('closed');
    await git.deleteRef({ ...at, ref: 'heads/topic' });
    expect(github.branches()).toEqual(['main']);
  });

  test('pages comments and limits their size', async ({ host }) => {
    const github = await host(fresh);
    const { paginate, rest } = client(github);
    const thread = { ...at, issue_number: github.propose(addB).number };
    for (let count = 0; count < 64; count++) github.addComment(1, 'contributor', 'Hello');
    const { data } = await rest.issues.createComment({ ...thread, body: 'first' });
    const comment = { ...at, comment_id: data.id };
    await rest.issues.updateComment({ ...comment, body: 'edited' });
    await rest.reactions.createForIssueComment({ ...comment, content: 'rocket' });

    expect((await rest.issues.listComments(thread)).data).toHaveLength(30);
    expect((await paginate(rest.issues.listComments, thread))[64]).toMatchObject({
      body: 'edited',
      user: { login: actionsBot, type: 'Bot' },
    });
    await refused(rest.issues.createComment({ ...thread, body: 'x'.repeat(65_537) }), /too long/);
  });

  test('tells tokens and roles apart', async ({ host }) => {
    const github = await host(fresh);
    const { users, git, repos } = client(github, tokens.readOnly).rest;
    const level = await repos.getCollaboratorPermissionLevel({ ...at, username: 'maintainer' });
    const person = await client(github, tokens.personal).rest.users.getAuthenticated();

    expect(level.data).toMatchObject({ permission: 'write', role_name: 'maintain' });
    expect(level.headers['x-ratelimit-remaining']).toBe('999');
    expect(person.data.login).toBe('maintainer');
    await refused(users.getAuthenticated(), /not accessible by integration/);
    await refused(git.createBlob({ ...at, content: '' }), /not accessible by integration/);
    await refused(client(github, 'other').rest.users.getAuthenticated(), /Bad credentials/);
  });

  test('injects a fault before a write takes effect, or after', async ({ host }) => {
    const github = await host(fresh);
    const post = () =>
      client(github).rest.issues.createComment({ ...at, issue_number: 1, body: 'Hello' });

    github.before('issues/create-comment', () => refusal(502, 'Bad Gateway'));
    await refused(post(), /Bad Gateway/);
    expect(github.comments).toHaveLength(0);
    github.after('issues/create-comment', () => noReply);
    await expect(post()).rejects.toThrow();
    expect(github.comments).toHaveLength(1);
  });
});
