import { describe, expect } from 'vitest';
import { actionsBot, tokens } from '../support/github/accounts.js';
import { noCheckout } from '../support/github/checkouts.js';
import { onComment, onPull } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, addC, fresh, readme, stale, updated } from '../support/github/projects.js';
import { refusal } from '../support/github/replies.js';

const gitWrites = (run) => run.writes.filter(({ operation }) => operation.startsWith('git/'));
const botText = (github) =>
  github
    .commentsBy(actionsBot)
    .map(({ body }) => body)
    .join('\n');

describe.concurrent('/tree update', () => {
  test('a maintainer with private membership gets a commit, once', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB);
    const head = pull.headSha;
    const base = github.push('main', addC);
    const run = await github.run(onComment(github, pull));

    expect(run).toSucceed();
    expect(github.store.commit('feature')).toMatchObject({
      sha: run.outputs.commit,
      parents: [head],
    });
    expect(github.read('feature')).toBe(updated);
    expect(github.tip()).toBe(base);
    expect(github.comments[0].reactions).not.toEqual([]);
    expect(run.workspace.git('rev-list', '--all')).toBe(`${base}\n`);

    const again = await github.run(onComment(github, pull));
    expect(again).toSucceed();
    expect(gitWrites(again)).toEqual([]);
  });

  test('needs no checkout, and forgives space around the command', async ({ host }) => {
    const github = await host(fresh);
    const event = onComment(github, github.propose(addB), ' /tree update \r\n');

    expect(await github.run(event, {}, { workspace: noCheckout() })).toSucceed();
    expect(github.read('feature')).toBe(updated);
  });

  test('the comment says that checks wait, and how to avoid it', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB);
    await github.run(onPull(pull));
    await github.run(onComment(github, pull));

    expect(botText(github)).toMatch(/checks|workflows/i);
    expect(botText(github)).toMatch(/\bApp\b/);
    // The bot's commit starts no run, so this one must remove the offer from the comment.
    expect(botText(github)).not.toMatch(/comment.*\/tree update/i);
  });

  test.for(['read', 'triage', 'unknown'])(
    'a member whose role is %s gets no commit',
    async (role, { host }) => {
      const github = await host(fresh);
      github.roles.set('stranger', role);
      const event = onComment(github, github.propose(addB), '/tree update', 'stranger');
      event.payload.comment.author_association = 'MEMBER';
      const run = await github.run(event);

      expect(run.calls('repos/get-collaborator-permission-level')).toMatchObject([
        { params: { username: 'stranger' } },
      ]);
      expect(gitWrites(run)).toEqual([]);
      expect(run.log).toMatch(/write|permission/i);
    },
  );

  test('a bot gets no commit, whatever its rights', async ({ host }) => {
    const github = await host(fresh);
    github.roles.set('other[bot]', 'write');
    const run = await github.run(onComment(github, github.propose(addB), undefined, 'other[bot]'));

    expect(run).toSucceed();
    expect(run.writes).toEqual([]);
  });

  test('on a plain issue, nothing is committed', async ({ host }) => {
    const github = await host(stale);
    const run = await github.run(onComment(github, { number: 7, state: 'open' }));

    expect(run).toSucceed();
    expect(gitWrites(run)).toEqual([]);
  });

  test.for(['before', 'after'])(
    'on a pull request closed %s the comment, nothing is committed',
    async (when, { host }) => {
      const github = await host(fresh);
      const pull = github.propose(addB);
      if (when === 'before') pull.state = 'closed';
      const event = onComment(github, pull);
      pull.state = 'closed';
      const run = await github.run(event);

      expect(gitWrites(run)).toEqual([]);
      expect(run.log).toMatch(/closed|open/i);
    },
  );

  test("on a fork's pull request, the reply is the patch", async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB, { headOwner: 'stranger', head: 'main' });
    const run = await github.run(onComment(github, pull));

    expect(gitWrites(run)).toEqual([]);
    expect(run).toSucceed();
    expect(run.summary).not.toContain('Updated');
    expect(botText(github)).toMatch(/treekeeper\S* update/);
    const [, , patch] = /^(`{3,})diff\n([^]*?\n)\1$/m.exec(botText(github));
    run.workspace.write({ 'fix.patch': patch }).git('apply', 'fix.patch');
    expect(run.workspace.read()).toBe(updated);
  });

  test('a broken marker on the head is reported, and nothing is committed', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose({ ...addB, 'README.md': `${readme('a.ts')}\n<!-- /tree -->\n` });
    const run = await github.run(onComment(github, pull));

    expect(run).toFailWith();
    expect(gitWrites(run)).toEqual([]);
  });

  test.for(['Looks good.', 'Try `/tree update` here.', '> /tree update', '/treehouse update'])(
    'the comment %j costs no request',
    async (body, { host }) => {
      const github = await host(stale);
      const run = await github.run(onComment(github, github.propose(addC), body));

      expect(run).toSucceed();
      expect(run.requests).toEqual([]);
    },
  );

  test.for(['/tree update please', '/Tree update, thanks!'])(
    '%j is obeyed',
    async (body, { host }) => {
      const github = await host(fresh);

      expect(await github.run(onComment(github, github.propose(addB), body))).toSucceed();
      expect(github.read('feature')).toBe(updated);
    },
  );

  test.for(['/tree', '/tree help', '/tree updates', '/tree update-all'])(
    '%j gets a line of help',
    async (body, { host }) => {
      const github = await host(fresh);
      const run = await github.run(onComment(github, github.propose(addB), body));

      expect(run).toSucceed();
      expect(gitWrites(run)).toEqual([]);
      expect(botText(github)).toMatch(/only command is `\/tree update`/);
    },
  );

  test('deleting the comment does not run it again', async ({ host }) => {
    const github = await host(fresh);
    const event = onComment(github, github.propose(addB));
    event.payload.action = 'deleted';
    const run = await github.run(event);

    expect(run).toSucceed();
    expect(run.requests).toEqual([]);
  });
});

test.concurrent.for([
  ['git/get-tree', () => refusal(502, 'Bad Gateway'), /list the files.*502/],
  ['git/get-blob', () => refusal(403, `Not for ${tokens.default}`), /read a file.*Not for \*\*\*/],
])('the reply tells of a failure of %s', async ([operation, fault, said], { host }) => {
  const github = await host(fresh);
  const pull = github.propose({ ...addB, 'NEWS.md': 'News.\n' });
  github.before(operation, fault, Infinity);
  const run = await github.run(onComment(github, pull));

  expect(run).toFailWith(said);
  expect(github.comments.at(-1).body).toMatch(/Nothing was committed/);
  expect(github.comments.at(-1).body).toMatch(said);
});
