import { describe, expect } from 'vitest';
import { actionsBot, owner, tokens } from '../support/github/accounts.js';
import { onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addC,
  botBranch,
  fixReadme,
  fresh,
  readme,
  stale,
  updated,
} from '../support/github/projects.js';
import { repositoryUrl } from '../support/github/resources.js';

const pr = { mode: 'pr' };

async function withOpenPull(host) {
  const github = await host(stale);
  expect(await github.run(onPush(github), pr)).toSucceed();
  expect(github.pulls).toHaveLength(1);
  return github;
}

describe.concurrent("the bot's pull request", () => {
  test('holds one commit on base, and says what changed', async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const run = await github.run(event, pr);

    expect(run).toSucceed();
    expect(github.pulls).toMatchObject([
      {
        state: 'open',
        head: botBranch,
        base: 'main',
        author: actionsBot,
        title: 'docs: update directory trees',
        draft: false,
      },
    ]);
    expect(github.pulls[0].body).toContain('README.md');
    expect(github.pulls[0].body).toContain('b.ts');
    expect(github.store.commit(botBranch).parents).toEqual([event.sha]);
    expect(github.read(botBranch)).toBe(updated);
    expect(github.tip()).toBe(event.sha);
    expect(run.outputs).toEqual({
      changed: 'true',
      files: '["README.md"]',
      commit: github.tip(botBranch),
      'pull-request-number': '1',
      'pull-request-url': `${repositoryUrl}/pull/1`,
    });
  });

  test('takes its branch, title, labels, reviewers and draft from inputs', async ({ host }) => {
    const github = await host(stale);
    const run = await github.run(onPush(github), {
      ...pr,
      branch: 'bot/trees',
      title: 'Fresh trees',
      labels: 'docs, good first issue\nbot',
      reviewers: `maintainer\n${owner}/writers`,
      draft: 'true',
      token: tokens.app,
    });

    expect(run).toSucceed();
    expect(github.pulls).toMatchObject([
      {
        head: 'bot/trees',
        title: 'Fresh trees',
        labels: ['docs', 'good first issue', 'bot'],
        reviewers: ['maintainer'],
        teams: ['writers'],
        draft: true,
      },
    ]);
  });

  test("is titled with the commit message's first line", async ({ host }) => {
    const github = await host(stale);
    await github.run(onPush(github), { ...pr, 'commit-message': 'chore: trees\n\nMore.' });
    expect(github.pulls).toMatchObject([{ title: 'chore: trees' }]);
  });

  test('is still reported when a reviewer cannot be asked', async ({ host }) => {
    const github = await host(stale);
    const run = await github.run(onPush(github), { ...pr, reviewers: 'stranger' });

    expect(run.outputs['pull-request-number']).toBe('1');
    expect([...run.warnings, ...run.errors].map(({ message }) => message).join()).toMatch(
      /review/i,
    );
  });

  test('names what a new label and a team need', async ({ host }) => {
    const github = await host(stale);
    github.settings.missingLabels = ['trees'];
    const inputs = { ...pr, labels: 'trees', reviewers: `${owner}/writers, maintainer` };
    const run = await github.run(onPush(github), inputs);

    expect(run).toSucceed();
    expect(run.warnings.map(({ message }) => message)).toEqual([
      expect.stringMatching(/labels.*`issues: write`/),
      expect.stringMatching(/team.*App.*personal/),
    ]);
    expect(run.log).not.toContain('pull-requests: write');
    expect(github.pulls).toMatchObject([{ reviewers: ['maintainer'], teams: [] }]);
  });

  test.for([
    ['pr', 'closes'],
    ['auto', 'merges'],
  ])(
    '`%s` warns once of a branch that it may not delete, when one %s',
    async ([mode, ending], { host }) => {
      const github = await host(stale);
      await github.run(onPush(github), pr);
      github.protection.set(botBranch, 'lenient');
      if (ending === 'merges') github.merge(github.pulls[0]);
      else github.push('main', { 'README.md': updated });
      const first = await github.run(onPush(github), { mode });
      github.push('main', { NEWS: 'Unrelated.\n' });
      const second = await github.run(onPush(github), { mode });

      for (const run of [first, second]) expect(run).toSucceed();
      expect(first.warnings).toMatchObject([{ message: expect.stringMatching(/rule.*delet/) }]);
      expect(first.summary).not.toMatch(/and deleted/);
      expect(second.warnings).toEqual([]);
      expect(github.pulls).toMatchObject([{ state: 'closed' }]);
    },
  );

  test('is not confused with the pull requests of others', async ({ host }) => {
    const github = await host(stale);
    const others = [
      github.propose(addC),
      github.propose(addC, { headOwner: 'x', head: botBranch }),
    ];
    const before = structuredClone(others);
    const run = await github.run(onPush(github), pr);

    expect(run.outputs['pull-request-number']).toBe('3');
    expect(others).toEqual(before);
  });

  test('is not opened when the trees are fresh', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPush(github), pr);

    expect(run).toSucceed();
    expect(run.writes).toEqual([]);
    expect(run.outputs['pull-request-number']).toBeFalsy();
  });

  test.for([
    ['on top of its own', (github) => github.push(botBranch, { NOTES: 'Mine.\n' })],
    [
      'in place of its own',
      (github) => github.setRef(`refs/heads/${botBranch}`, github.push('mine', {})),
    ],
  ])("someone's commit %s is not overwritten", async ([, intrude], { host }) => {
    const github = await withOpenPull(host);
    const theirs = intrude(github);
    github.push('main', addC);
    const run = await github.run(onPush(github), pr);

    expect(run).toFailWith(/treekeeper\/main/, /commit/);
    expect(github.tip(botBranch)).toBe(theirs);
  });

  test("someone's commit is not deleted when base becomes fresh", async ({ host }) => {
    const github = await withOpenPull(host);
    const theirs = github.push(botBranch, { NOTES: 'Mine.\n' });
    github.push('main', fixReadme);
    await github.run(onPush(github), pr);

    expect(github.tip(botBranch)).toBe(theirs);
  });

  test('Actions may not open it, until the setting is turned on', async ({ host }) => {
    const github = await host(stale);
    github.settings.actionsMayOpenPulls = false;
    const refused = await github.run(onPush(github), pr);
    expect(refused).toFailWith(/Allow GitHub Actions to create and approve pull requests/);
    const pushed = github.tip(botBranch);

    github.settings.actionsMayOpenPulls = true;
    expect(await github.run(onPush(github), pr)).toSucceed();
    expect(github.pulls).toMatchObject([{ state: 'open', headSha: pushed }]);
  });

  test('is updated by one move of its branch', async ({ host }) => {
    const github = await withOpenPull(host);
    const base = github.push('main', addC);
    const run = await github.run(onPush(github), pr);

    expect(run).toSucceed();
    expect(run.calls('git/update-ref')).toMatchObject([{ body: { sha: github.tip(botBranch) } }]);
    expect(github.store.commit(botBranch).parents).toEqual([base]);
    expect(github.read(botBranch)).toBe(readme('a.ts', 'b.ts', 'c.ts'));
    expect(github.pulls).toMatchObject([{ state: 'open', body: expect.stringContaining('c.ts') }]);
  });

  test('is left alone when nothing changed', async ({ host }) => {
    const github = await withOpenPull(host);
    const before = structuredClone(github.pulls);
    const run = await github.run(onPush(github), pr);

    expect(run).toSucceed();
    expect(run.writes.filter(({ operation }) => /-ref$|^pulls/.test(operation))).toEqual([]);
    expect(github.pulls).toEqual(before);
    expect(run.outputs['pull-request-number']).toBe('1');
    expect(run.outputs.commit).toBeFalsy();
  });

  test('is closed, and its branch deleted, when base is fresh', async ({ host }) => {
    const github = await withOpenPull(host);
    github.push('main', fixReadme);
    const run = await github.run(onPush(github), pr);

    expect(run).toSucceed();
    expect(github.pulls).toMatchObject([{ state: 'closed' }]);
    expect(github.branches()).toEqual(['main']);
    expect(run.outputs['pull-request-number']).toBeFalsy();
  });

  test('is followed by a new one after a merge that kept its branch', async ({ host }) => {
    const github = await withOpenPull(host);
    github.setRef('refs/heads/main', github.pulls[0].mergeSha);
    github.push('main', addC);

    expect(await github.run(onPush(github), pr)).toSucceed();
    expect(github.pulls).toMatchObject([{ state: 'closed' }, { state: 'open' }]);
    expect(github.read(botBranch)).toBe(readme('a.ts', 'b.ts', 'c.ts'));
  });

  test('a run on its own branch opens no second one', async ({ host }) => {
    const github = await withOpenPull(host);
    const run = await github.run(onPush(github, botBranch), pr);

    expect(run).toSucceed();
    expect(run.writes).toEqual([]);
  });

  test('names its branch when a rule forbids creating it', async ({ host }) => {
    const github = await host(stale);
    github.protection.set(botBranch, 'ruleset');
    expect(await github.run(onPush(github), pr)).toFailWith(/treekeeper\/main/, /protect|rule/i);
  });
});
