import { describe, expect } from 'vitest';
import { actionsBot, signatureOf, tokens } from '../support/github/accounts.js';
import { checkout } from '../support/github/checkouts.js';
import { onBranch, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addB,
  addC,
  botBranch,
  fixReadme,
  fresh,
  readme,
  stale,
  updated,
} from '../support/github/projects.js';
import { invalid, refusal } from '../support/github/replies.js';

const pr = { mode: 'pr' };
const unrelated = { NEWS: 'Unrelated.\n' };
const withC = readme('a.ts', 'b.ts', 'c.ts');

/** A protected main, on which the bot's pull request waits. */
async function waiting(host, files = stale) {
  const github = await host(files);
  github.protection.set('main', 'ruleset');
  const pushed = (change) => {
    github.push('main', change);
    return github.run(onPush(github));
  };
  expect(await github.run(onPush(github))).toSucceed();
  return { github, pushed, pull: github.pulls[0] };
}

describe.concurrent("the branch is still the bot's", () => {
  test.for([
    ['a merge of base', (github, pull) => github.updateBranch(pull)],
    ['a rebase', (github, pull) => github.updateBranch(pull, { rebase: true })],
    ['an empty commit', (github) => github.push(botBranch, {})],
  ])('after %s', async ([, act], { host }) => {
    const { github, pushed, pull } = await waiting(host);
    github.push('main', { 'README.md': `Above.\n\n${readme('a.ts')}` });
    const tip = act(github, pull);

    expect(await pushed(unrelated)).toSucceed();
    expect(github.tip(botBranch)).toBe(tip);
    expect(await pushed(addC)).toSucceed();
    expect(github.read(botBranch)).toBe(`Above.\n\n${withC}`);
    expect(github.pulls).toMatchObject([{ state: 'open' }]);
  });

  test('after a merge of base, when GitHub gives no patch', async ({ host }) => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const { github, pushed, pull } = await waiting(host, {
      ...stale,
      'README.md': utf16(readme('a.ts')),
    });
    github.push('main', unrelated);
    github.updateBranch(pull);

    expect(await pushed(addC)).toSucceed();
    expect(github.store.blob(`${botBranch}:README.md`)).toEqual(utf16(withC));
  });

  test.for([false, true])('after it was merged and kept (squash: %s)', async (squash, { host }) => {
    const { github, pushed, pull } = await waiting(host);
    github.push('main', unrelated);
    github.updateBranch(pull);
    github.merge(pull, { squash });

    // The same edits are due again.
    expect(await pushed({ 'README.md': readme('a.ts') })).toSucceed();
    expect(github.pulls).toMatchObject([{ merged: true }, { state: 'open' }]);
    expect(github.read(github.pulls[1].mergeSha)).toBe(updated);
  });

  test('but not after a merge that brings words of its own', async ({ host }) => {
    const { github, pushed } = await waiting(host);
    github.push('main', unrelated);
    const theirs = github.push(botBranch, (folder) => {
      folder.git('merge', '--no-commit', 'main');
      folder.write({ 'README.md': readme('a.ts', 'b.ts  # Mine') });
    });

    expect(await pushed(addC)).toFailWith(/someone else/);
    expect(github.tip(botBranch)).toBe(theirs);
  });
});

describe.concurrent("the bot's pull request", () => {
  test('moves only when its edits differ or no longer apply', async ({ host }) => {
    const { github, pushed, pull } = await waiting(host);
    const tip = github.tip(botBranch);

    expect((await pushed(unrelated)).writes).toEqual([]);
    expect((await pushed({ 'README.md': `${readme('a.ts')}More.\n` })).writes).toEqual([]);
    expect(github.tip(botBranch)).toBe(tip);

    await pushed({ 'README.md': readme('a.ts  # First') });
    expect(github.read(pull.mergeSha)).toBe(readme('a.ts  # First', 'b.ts'));
  });

  test.for(['kept', 'deleted'])('stays closed, with its branch %s', async (fate, { host }) => {
    const { github, pushed, pull } = await waiting(host);
    pull.state = 'closed';
    if (fate === 'deleted') github.setRef(`refs/heads/${botBranch}`, null);
    const run = await pushed(unrelated);

    expect(run).toSucceed();
    expect(run.writes).toEqual([]);
    expect(run.warnings).toMatchObject([{ file: 'README.md' }]);
    expect(run.summary).toMatch(/#1 .* closed/);

    await pushed(addC);
    expect(github.pulls).toMatchObject([{ state: 'closed' }, { state: 'open' }]);
  });

  test('comes back if the bot closed it itself', async ({ host }) => {
    const { github, pushed } = await waiting(host);
    await pushed(fixReadme);
    await pushed({ 'README.md': readme('a.ts') });

    expect(github.pulls).toMatchObject([{ state: 'closed' }, { state: 'open' }]);
  });

  test('is left alone in a merge queue', async ({ host }) => {
    const { github, pushed, pull } = await waiting(host);
    const before = structuredClone({ body: pull.body, headSha: pull.headSha });
    pull.queued = true;
    const run = await pushed(addC);

    expect(run).toSucceed();
    expect(run.summary).toMatch(/merge queue/);
    expect(github.pulls).toMatchObject([before]);
  });

  test('is one for each step that scans other files', async ({ host }) => {
    const github = await host({ ...stale, 'GUIDE.md': readme('a.ts') });
    async function runSteps() {
      for (const files of ['README.md', 'GUIDE.md'])
        expect(await github.run(onPush(github), { ...pr, files })).toSucceed();
      return github.pulls.map(({ state, head }) => state === 'open' && github.changedBy(head));
    }

    expect(await runSteps()).toEqual([['README.md'], ['GUIDE.md']]);
    expect(github.pulls[0].head).toBe(botBranch);
    github.push('main', fixReadme);
    expect(await runSteps()).toEqual([false, ['GUIDE.md']]);
    github.push('main', addC);
    expect(await runSteps()).toEqual([false, ['GUIDE.md'], ['README.md']]);
  });

  test('gets its labels, assignees and reviewers, despite a first 422', async ({ host }) => {
    const github = await host(stale);
    github.protection.set('main', 'ruleset');
    for (const operation of ['issues/add-labels', 'pulls/request-reviewers'])
      github.before(operation, () => invalid('Issue', 'Could not resolve to a node'));
    const inputs = { labels: 'docs', assignees: '@maintainer', reviewers: 'maintainer' };
    const run = await github.run(onPush(github), inputs);

    expect(run.warnings).toEqual([]);
    expect(github.pulls).toMatchObject([
      { labels: ['docs'], assignees: ['maintainer'], reviewers: ['maintainer'] },
    ]);
  });

  test.for([
    ['classic', 'default'],
    ['classic', 'app'],
    ['ruleset', 'default'],
  ])(
    'costs at most 15 requests a run, under a %s rule with the %s token',
    async ([kind, token], { host }) => {
      const github = await host(fresh);
      github.protection.set('main', kind);
      const inputs = { token: tokens[token], labels: 'docs', reviewers: 'maintainer' };
      for (const change of [addB, unrelated, addC, { 'README.md': withC }]) {
        github.push('main', change);
        const { requests } = await github.run(onPush(github), inputs);
        expect(
          requests.length,
          requests.map(({ operation }) => operation).join(),
        ).toBeLessThanOrEqual(15);
      }
      expect(github.pulls).toMatchObject([{ state: 'closed' }]);
    },
  );
});

describe.concurrent('a ref write that is refused without a reason', () => {
  test.for([
    ['git/update-ref', 409, 'auto', 'main'],
    ['git/update-ref', 422, 'commit', 'main'],
    ['git/create-ref', 422, 'pr', botBranch],
  ])('%s with %i is tried again', async ([operation, status, mode, branch], { host }) => {
    const github = await host(stale);
    github.before(operation, () => refusal(status, 'Reference cannot be updated'));

    expect(await github.run(onPush(github), { mode })).toSucceed();
    expect(github.read(branch)).toBe(updated);
  });

  test('is not called protection when it lasts', async ({ host }) => {
    const github = await host(stale);
    github.before('git/update-ref', () => refusal(409, 'Conflict'), Infinity);
    const run = await github.run(onPush(github));

    expect(run).toFailWith(/keeps refusing/);
    expect(run.log).not.toMatch(/protected/);
    expect(github.pulls).toEqual([]);
  });

  test.for(['treekeeper', 'treekeeper/main/old'])(
    'names the branch %s in its way',
    async (name, { host }) => {
      const github = await host(stale);
      github.push(name, {});

      expect(await github.run(onPush(github), pr)).toFailWith(
        new RegExp(`beside the branch .${name}.`),
      );
    },
  );
});

describe.concurrent('a scheduled run that checked out `develop`', () => {
  async function scheduled(host, inputs) {
    const github = await host(stale);
    const main = github.tip();
    github.push('develop', addC);
    const workspace = checkout(github, onPush(github, 'develop'));
    const run = await github.run(onBranch(github, 'schedule'), inputs, { workspace });
    expect(github.tip()).toBe(main);
    return { github, run };
  }

  test('commits to `base`', async ({ host }) => {
    const { github } = await scheduled(host, { base: 'develop' });
    expect(github.read('develop')).toBe(withC);
  });

  test('proposes to `base`', async ({ host }) => {
    const { github } = await scheduled(host, { ...pr, base: 'develop' });
    expect(github.pulls).toMatchObject([{ base: 'develop', head: 'treekeeper/develop' }]);
  });

  test('asks for `base`', async ({ host }) => {
    const { run } = await scheduled(host, {});
    expect(run).toFailWith(/develop/, /`base`/);
  });

  test('is not one in which an earlier step made a branch', async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const workspace = checkout(github, event);
    workspace.git('switch', '--create', 'scratch');

    expect(await github.run(event, {}, { workspace })).toSucceed();
    expect(github.read()).toBe(updated);
  });
});

describe.concurrent('a token that may bypass the rule', () => {
  test.for([
    ['classic', 'auto', botBranch],
    ['ruleset', 'auto', botBranch],
    ['lenient', 'auto', 'main'],
    ['ruleset', 'commit', 'main'],
    [['deletion', 'required_linear_history', 'required_signatures'], 'auto', 'main'],
    [['code_quality'], 'auto', botBranch],
    [['license_compliance_scanning'], 'auto', botBranch],
    [['deletion', 'file_path_restriction'], 'auto', botBranch],
    [['commit_message_pattern'], 'auto', botBranch],
  ])('under a %s rule, `%s` writes to %s', async ([kind, mode, branch], { host }) => {
    const github = await host(stale);
    github.protection.set('main', kind);
    github.bypassers.add('gardener[bot]');

    expect(await github.run(onPush(github), { mode, token: tokens.app })).toSucceed();
    expect(github.branches().filter((name) => github.read(name) === updated)).toEqual([branch]);
  });
});

test.concurrent.for([
  ['a push', {}, (github) => onPush(github, 'feature')],
  ['a pull request', { mode: 'commit' }, (_, pull) => onPull(pull)],
])('there is nothing to do for %s whose branch is gone', async ([, inputs, eventFor], { host }) => {
  const github = await host(fresh);
  const event = eventFor(github, github.propose(addB));
  github.setRef('refs/heads/feature', null);
  const run = await github.run(event, inputs);

  expect(run).toSucceed();
  expect(run.writes).toEqual([]);
});

test.concurrent.for([
  ['default', actionsBot, 'commit', 'main'],
  ['app', 'gardener[bot]', 'pr', botBranch],
])(
  '`signoff` names the author, with the %s token',
  async ([token, login, mode, branch], { host }) => {
    const github = await host(stale);
    await github.run(onPush(github), { mode, signoff: 'true', token: tokens[token] });

    const { name, email } = signatureOf(login);
    expect(github.store.commit(branch).message.split('\n').at(-1)).toBe(
      `Signed-off-by: ${name} <${email}>`,
    );
  },
);

test("the job's token, which bypasses nothing, tries a commit under a rule for messages", async ({
  host,
}) => {
  const github = await host(stale);
  github.protection.set('main', ['commit_message_pattern']);

  expect(await github.run(onPush(github))).toSucceed();
  expect(github.read()).toBe(updated);
});
