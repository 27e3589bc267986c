import { test as base, describe, expect } from 'vitest';
import { owner } from '../support/github/accounts.js';
import { startEmulator } from '../support/github/emulator.js';
import { eventOf } from '../support/github/events.js';
import '../support/github/matchers.js';
import { addB, botBranch, fresh, stale, updated } from '../support/github/projects.js';

const test = base.extend({
  emulate: ({ onTestFinished }, use) =>
    use(async (files) => {
      const github = await startEmulator(files);
      onTestFinished(github.close);
      return github;
    }),
});

const onMain = async (github, name = 'push', payload = {}) =>
  eventOf(name, 'refs/heads/main', await github.tip(), payload);

describe.concurrent('against an emulator that others wrote', () => {
  test.for(['auto', 'commit'])('`%s` makes one commit', async (mode, { emulate }) => {
    const github = await emulate(stale);
    const event = await onMain(github);
    const first = await github.run(event, { mode });

    expect(first).toSucceed();
    expect(await github.readme()).toBe(updated);
    expect(await github.commit(await github.tip())).toMatchObject({
      sha: first.outputs.commit,
      parents: [{ sha: event.sha }],
    });

    expect(await github.run(await onMain(github), { mode })).toSucceed();
    expect(await github.tip()).toBe(first.outputs.commit);
  });

  test('`pr` opens one pull request', async ({ emulate }) => {
    const github = await emulate(stale);
    const event = await onMain(github);
    const inputs = { mode: 'pr', labels: 'docs' };
    const first = await github.run(event, inputs);

    expect(first).toSucceed();
    expect(await github.readme(botBranch)).toBe(updated);
    const pulls = await github.call('GET pulls');
    expect(pulls).toMatchObject([{ head: { ref: botBranch }, labels: [{ name: 'docs' }] }]);

    expect(await github.run(event, inputs)).toSucceed();
    expect(await github.call('GET pulls')).toEqual(pulls);
    expect(await github.tip(botBranch)).toBe(first.outputs.commit);
    expect(await github.tip()).toBe(event.sha);
  });

  test('a stale pull request gets one comment', async ({ emulate }) => {
    const github = await emulate(fresh);
    const pull = await github.propose(addB);
    // The emulator makes no trial merge. With base unmoved, the head has the same tree.
    const event = eventOf('pull_request', `refs/pull/${pull.number}/merge`, pull.head.sha, {
      action: 'opened',
      pull_request: pull,
    });
    const thread = () => github.call(`GET issues/${pull.number}/comments`);

    expect(await github.run(event)).toFailWith();
    const comments = await thread();
    expect(comments).toMatchObject([{ body: expect.stringContaining('b.ts') }]);

    expect(await github.run(event)).toFailWith();
    expect(await thread()).toEqual(comments);
  });

  test('/tree update makes one commit', async ({ emulate }) => {
    const github = await emulate(fresh);
    const { number, head } = await github.propose(addB);
    const comment = await github.call(`POST issues/${number}/comments`, { body: '/tree update' });
    const issue = { number, state: 'open', pull_request: {} };
    const payload = { action: 'created', issue, comment, sender: { login: owner } };
    const event = await onMain(github, 'issue_comment', payload);
    const first = await github.run(event);

    expect(first).toSucceed();
    expect(await github.readme('feature')).toBe(updated);
    expect((await github.commit(first.outputs.commit)).parents).toMatchObject([{ sha: head.sha }]);

    expect(await github.run(event)).toSucceed();
    expect(await github.tip('feature')).toBe(first.outputs.commit);
  });
});
