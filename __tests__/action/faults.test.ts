import { describe, expect } from 'vitest';
import { tokens } from '../support/github/accounts.js';
import { onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, botBranch, fresh, stale, updated } from '../support/github/projects.js';
import { noReply, refusal } from '../support/github/replies.js';

const commit = { mode: 'commit' };

const badGateway = () => refusal(502, 'Bad Gateway');
const secondaryLimit = (status) => () =>
  refusal(status, 'You have exceeded a secondary rate limit.', { headers: { 'retry-after': 1 } });

function primaryLimit(status, seconds = 0) {
  return () => {
    const reset = Math.ceil(Date.now() / 1000) + seconds;
    const headers = { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': reset };
    return refusal(status, 'API rate limit exceeded', { headers });
  };
}

describe.concurrent('GitHub falters', () => {
  test.for([
    ['a 403 for the secondary rate limit', secondaryLimit(403)],
    ['a 429 for the secondary rate limit', secondaryLimit(429)],
    ['a 403 for the hourly rate limit', primaryLimit(403)],
    ['a 429 for the hourly rate limit', primaryLimit(429)],
    ['a bare 429', () => refusal(429, 'Too Many Requests', { headers: { 'retry-after': 1 } })],
    ['a 502', badGateway],
    ['a cut connection', () => noReply],
  ])('%s is retried', async ([, fault], { host }) => {
    const github = await host(stale);
    github.before('git/create-tree', fault);
    const run = await github.run(onPush(github), commit);

    expect(run).toSucceed();
    expect(run.calls('git/create-tree')).toHaveLength(2);
    expect(github.read()).toBe(updated);
  });

  test.for([
    ['a rate limit', secondaryLimit(403), /rate limit/i],
    ['a rate limit with an hour to go', primaryLimit(403, 3600), /rate limit/i],
    ['a 502', badGateway, /502|Bad Gateway/],
  ])('%s that lasts ends the run', async ([, fault, message], { host }) => {
    const github = await host(stale);
    github.before('git/create-tree', fault, Infinity);
    const run = await github.run(onPush(github), commit);

    expect(run).toFailWith(message);
    expect(run.calls('git/create-tree').length).toBeLessThanOrEqual(10);
  });

  test.for([
    ['git/update-ref', 'commit', (github) => github.read() === updated],
    ['pulls/create', 'pr', (github) => github.pulls.length === 1],
  ])('a 502 ahead of %s is retried', async ([operation, mode, isDone], { host }) => {
    const github = await host(stale);
    github.before(operation, badGateway);

    expect(await github.run(onPush(github), { mode })).toSucceed();
    expect(github).toSatisfy(isDone);
  });

  test('a 502 ahead of the comment is retried', async ({ host }) => {
    const github = await host(fresh);
    github.before('issues/create-comment', badGateway);
    await github.run(onPull(github.propose(addB)));

    expect(github.comments).toHaveLength(1);
  });
});

describe.concurrent.each([
  ['a cut connection', () => noReply],
  ['a 502', badGateway],
])('%s hides a write that succeeded', (_, fault) => {
  test('there is one commit', async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    github.after('git/update-ref', fault);
    const run = await github.run(event, commit);

    expect(run).toSucceed();
    expect(github.store.commitsBetween(event.sha, 'main')).toEqual([run.outputs.commit]);
  });

  test.for(['git/create-ref', 'pulls/create'])(
    'there is one pull request, after %s',
    async (operation, { host }) => {
      const github = await host(stale);
      github.after(operation, fault);
      const run = await github.run(onPush(github), { mode: 'pr', labels: 'docs' });

      expect(run).toSucceed();
      expect(github.pulls).toMatchObject([{ state: 'open', labels: ['docs'] }]);
      expect(github.store.commitsBetween('main', botBranch)).toHaveLength(1);
      expect(run.outputs['pull-request-number']).toBe('1');
    },
  );

  test('there is one comment', async ({ host }) => {
    const github = await host(fresh);
    github.after('issues/create-comment', fault);
    await github.run(onPull(github.propose(addB)));

    expect(github.comments).toHaveLength(1);
  });
});

describe.concurrent('the token cannot write', () => {
  const readOnly = { jobToken: tokens.readOnly };

  test("a fork's check fails on its own merits", async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB, { headOwner: 'stranger' });
    const run = await github.run(onPull(pull), {}, readOnly);

    expect(run).toFailWith();
    expect(run.errors).toContainEqual(expect.objectContaining({ file: 'README.md', line: '3' }));
    expect(run.errors.map(({ message }) => message).join()).not.toMatch(/accessible|permission/);
    expect(run.summary).toContain('b.ts');
  });

  test.for(['auto', 'commit', 'pr'])('`%s` names `contents: write`', async (mode, { host }) => {
    const github = await host(stale);
    const run = await github.run(onPush(github), { mode }, readOnly);

    expect(run).toFailWith(/contents: write/);
    expect(run.writes).toHaveLength(1);
  });

  test('`pr` names `pull-requests: write`', async ({ host }) => {
    const github = await host(stale);
    const run = await github.run(onPush(github), { mode: 'pr', token: tokens.contentsOnly });

    expect(run).toFailWith(/pull-requests: write/);
  });
});

describe.concurrent('the token', () => {
  test.for([
    ['succeeds', () => undefined, 0],
    ['is refused', () => refusal(401, 'Bad credentials'), 1],
    ['loses its connection', () => noReply, 0],
  ])('stays out of the debug log of a run that %s', async ([, fault, status], { host }) => {
    const github = await host(stale);
    github.before('git/create-tree', fault);
    const inputs = { mode: 'pr', token: tokens.personal };
    const run = await github.run(onPush(github), inputs, { env: { RUNNER_DEBUG: '1' } });

    expect(run.status).toBe(status);
    expect(run.requests[0].token).toBe(tokens.personal);
    expect(JSON.stringify([run.log, run.summary, run.outputs, github.pulls])).not.toContain(
      tokens.personal,
    );
  });
});
