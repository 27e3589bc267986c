import { describe, expect } from 'vitest';
import { tokens } from '../support/github/accounts.js';
import { checkout, noCheckout } from '../support/github/checkouts.js';
import { onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addB,
  answersComments,
  fresh,
  stale,
  updated,
  workflow,
} from '../support/github/projects.js';

describe.concurrent('the command that fixes a stale pull request', () => {
  test("runs the Action's own version, and a fork finds the patch in the summary", async ({
    host,
  }) => {
    const github = await host(fresh);
    const pull = github.propose(addB, { headOwner: 'stranger' });
    const run = await github.run(onPull(pull), {}, { jobToken: tokens.readOnly });
    const command = "npx --yes --allow-git=all 'github:gardeners/treekeeper#v1' update README.md";

    expect(run.errors[0].message).toContain(command);
    expect(run.summary).toContain(command);
    expect(run.summary).toContain('`git apply`');
    const [, , patch] = /^(`{3,})diff\n([^]*?\n)\1$/m.exec(run.summary);
    run.workspace.write({ 'fix.patch': patch }).git('apply', 'fix.patch');
    expect(run.workspace.read()).toBe(updated);
  });

  test('is plain `treekeeper` for an Action that runs from a local folder', async ({ host }) => {
    const github = await host(fresh);
    const variables = { GITHUB_ACTION_REPOSITORY: '', GITHUB_ACTION_REF: '' };
    const run = await github.run(onPull(github.propose(addB)), {}, { variables });

    expect(run.summary).toContain('`treekeeper update README.md`');
  });
});

describe.concurrent('`/tree update` is offered', () => {
  const onPulls = workflow('pull_request');
  test.for([
    ['by a workflow that listens for comments', true, answersComments],
    ['with no checkout', true, workflow('{ pull_request: , issue_comment: }'), noCheckout],
    [
      'if another workflow answers it',
      true,
      { ...onPulls, ...workflow('issue_comment', 'bot.yaml') },
    ],
    ['by a workflow that does not listen', false, workflow('pull_request # issue_comment')],
    [
      'if only another Action listens',
      false,
      { ...onPulls, ...workflow('issue_comment', 'greet.yml', 'acme/greet@v1') },
    ],
    ['if the workflow is not valid YAML', false, workflow('[issue_comment')],
  ])('%s: %s', async ([, isOffered, files, prepare = checkout], { host }) => {
    const github = await host({ ...fresh, ...files });
    const event = onPull(github.propose(addB));
    const run = await github.run(event, {}, { workspace: prepare(github, event) });

    expect(run.warnings).toEqual([]);
    expect(github.comments[0].body.includes('/tree update')).toBe(isOffered);
    expect(github.comments[0].body).not.toContain('if the workflow');
  });

  test('only once the workflow is merged, since a comment runs that of the base', async ({
    host,
  }) => {
    const github = await host(fresh);
    await github.run(onPull(github.propose({ ...addB, ...answersComments })));

    expect(github.comments[0].body).not.toContain('/tree update');
  });
});

test.concurrent.for([
  ['main', false, () => 'main'],
  ['a branch with no pull request', false, (github) => github.push('topic', {}) && 'topic'],
  ['the branch of a pull request', true, (github) => github.propose({ NEWS: 'News.\n' }).head],
])(
  'a commit to %s says that checks wait for the token: %s',
  async ([, isTold, branchOf], { host }) => {
    const github = await host(stale);
    const run = await github.run(onPush(github, branchOf(github)));

    expect(run.outputs.commit).toBeTruthy();
    expect(run.log.includes('GITHUB_TOKEN')).toBe(isTold);
  },
);
