import { describe, expect } from 'vitest';
import { actionsBot } from '../support/github/accounts.js';
import {
  onBranch,
  onBranchDeletion,
  onMergeGroup,
  onPull,
  onPullTarget,
  onPush,
  onTag,
} from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, botBranch, fresh, stale, updated } from '../support/github/projects.js';

const gitWrites = (run) => run.writes.filter(({ operation }) => operation.startsWith('git/'));

describe.concurrent('with no inputs', () => {
  test.for([
    ['a push', 'main', (github) => onPush(github)],
    ['a push to another branch', 'release/1.x', (github) => onPush(github, 'release/1.x')],
    ['a schedule', 'main', (github) => onBranch(github, 'schedule')],
    ['a dispatch', 'release/1.x', (github) => onBranch(github, 'workflow_dispatch', 'release/1.x')],
  ])('%s commits to %s', async ([, branch, eventFor], { host }) => {
    const github = await host(stale);
    github.push('release/1.x', { NEWS: 'Released.\n' });
    const parent = github.tip(branch);
    const run = await github.run(eventFor(github));

    expect(run).toSucceed();
    expect(github.read(branch)).toBe(updated);
    expect(github.store.commit(branch)).toMatchObject({
      sha: run.outputs.commit,
      parents: [parent],
      author: { name: actionsBot },
      // GitHub is the committer only of the commits that it signs.
      committer: { name: 'GitHub' },
      message: expect.stringMatching(/^docs: update directory trees$/m),
    });
    expect(run.outputs).toMatchObject({ changed: 'true', files: '["README.md"]' });
    expect(github.pulls).toEqual([]);
  });

  test('a push with fresh trees writes nothing', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPush(github));

    expect(run).toSucceed();
    expect(run.writes).toEqual([]);
    expect(run.outputs).toMatchObject({ changed: 'false', files: '[]' });
    expect(run.outputs.commit).toBeFalsy();
  });

  test('a push that deletes a branch does not bring it back', async ({ host }) => {
    const github = await host(stale);

    expect(await github.run(onBranchDeletion(github, 'gone'))).toSucceed();
    expect(github.branches()).toEqual(['main']);
  });

  test.for([
    ['a pull request', (_, pull) => onPull(pull)],
    ['pull_request_target', onPullTarget],
    ['a merge queue', onMergeGroup],
  ])('%s is checked', async ([, eventFor], { host }) => {
    const github = await host(fresh);
    const run = await github.run(eventFor(github, github.propose(addB)));

    expect(run).toFailWith();
    expect(run.errors).toContainEqual(expect.objectContaining({ file: 'README.md' }));
    expect(gitWrites(run)).toEqual([]);
  });
});

describe.concurrent('a run for a tag', () => {
  test.for(['push', 'release', 'workflow_dispatch'])(
    '`auto` checks on %s',
    async (name, { host }) => {
      const github = await host(stale);
      const run = await github.run(onTag(github, name));

      expect(run).toFailWith();
      expect(run.outputs.changed).toBe('true');
      expect(run.writes).toEqual([]);
    },
  );

  test.for(['commit', 'pr'])('`%s` says that there is no branch', async (mode, { host }) => {
    const github = await host(stale);
    const run = await github.run(onTag(github), { mode });

    expect(run).toFailWith(/branch/);
    expect(run.writes).toEqual([]);
  });
});

describe.concurrent.each(['classic', 'ruleset'])('%s branch protection', (kind) => {
  test('`auto` opens a pull request, and closes it once it is needless', async ({ host }) => {
    const github = await host(stale);
    github.protection.set('main', kind);
    const run = await github.run(onPush(github));

    expect(run).toSucceed();
    expect(run.calls('git/update-ref').length).toBeLessThanOrEqual(1);
    expect(github.pulls).toMatchObject([{ state: 'open', head: botBranch, base: 'main' }]);
    expect(github.read(botBranch)).toBe(updated);
    expect(run.outputs).toMatchObject({
      commit: github.tip(botBranch),
      'pull-request-number': '1',
    });

    github.push('main', (folder) => folder.remove('src/b.ts'));
    expect(await github.run(onPush(github))).toSucceed();
    expect(github.pulls).toMatchObject([{ state: 'closed' }]);
  });

  test('`commit` explains, and does not take it for a race', async ({ host }) => {
    const github = await host(stale);
    github.protection.set('main', kind);
    const run = await github.run(onPush(github), { mode: 'commit' });

    expect(run).toFailWith(/protect/i, /\bpr\b/);
    expect(run.calls('git/update-ref')).toHaveLength(1);
    expect(github.branches()).toEqual(['main']);
  });
});
