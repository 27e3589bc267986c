import { describe, expect } from 'vitest';
import { actionsBot, tokens } from '../support/github/accounts.js';
import { onComment, onPull } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addB,
  answersComments,
  addC,
  fixReadme,
  fresh,
  readme,
} from '../support/github/projects.js';
import { refusal } from '../support/github/replies.js';
import { filesAt } from '../support/repository.js';

const marker = /^<!-- treekeeper/;

describe.concurrent('the comment on a pull request', () => {
  test('is posted once, edited in place, and ends as "up to date"', async ({ host }) => {
    const github = await host({ ...fresh, ...answersComments });
    const pull = github.propose(addB);

    expect(await github.run(onPull(pull))).toFailWith();
    expect(github.comments).toMatchObject([{ number: pull.number, author: actionsBot }]);
    const [comment] = github.comments;
    expect(comment.body).toMatch(marker);
    expect(comment.body).toMatch(/^\+└── b\.ts$/m);
    expect(comment.body).toMatch(/are stale[^]*\/tree update/);
    expect(comment.body).toMatch(/treekeeper\S* update/);

    expect((await github.run(onPull(pull))).writes).toEqual([]);

    github.push('feature', addC);
    await github.run(onPull(pull));
    expect(comment.body).toContain('c.ts');

    github.push('feature', { 'README.md': readme('a.ts', 'b.ts', 'c.ts') });
    expect(await github.run(onPull(pull))).toSucceed();
    expect(comment.body).toMatch(marker);
    expect(comment.body).toMatch(/up to date/i);
    expect(comment.body).not.toContain('c.ts');
    expect(github.comments).toHaveLength(1);
  });

  test('says what was added, removed and moved', async ({ host }) => {
    const github = await host({
      'README.md': readme('a.ts', 'gone.ts', 'moving.ts'),
      ...filesAt('src/a.ts', 'src/moving.ts'),
      'src/gone.ts': 'Nothing like the others.\n',
    });
    const pull = github.propose((folder) =>
      folder.write(addB).remove('src/gone.ts').move('src/moving.ts', 'src/lib/moving.ts'),
    );
    await github.run(onPull(pull));

    const [{ body }] = github.comments;
    expect(body).toMatch(/added[^]*b\.ts/i);
    expect(body).toMatch(/removed[^]*gone\.ts/i);
    expect(body).toMatch(/\bmoved[^]*lib\/moving\.ts/i);
  });

  test('is never posted where the trees were always fresh', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPull(github.propose({ ...addB, ...fixReadme })));

    expect(run).toSucceed();
    expect(run.writes).toEqual([]);
  });

  test('is turned off by `comment: false`', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPull(github.propose(addB)), { comment: 'false' });

    expect(run).toFailWith();
    expect(run.writes).toEqual([]);
    expect(run.calls('issues/list-comments')).toEqual([]);
  });

  test('cannot fail a fresh check by failing itself', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose({ ...addB, ...fixReadme });
    github.before('issues/list-comments', () => refusal(404, 'Not Found'), Infinity);

    const run = await github.run(onPull(pull));

    expect(run).toSucceed();
    expect(run.calls('issues/list-comments')).not.toEqual([]);
  });

  test('is found past the first page, and a pasted copy is not', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB);
    for (let count = 0; count < 130; count++) github.addComment(pull.number, 'contributor', '+1');
    await github.run(onPull(pull));
    const pasted = github.commentsBy(actionsBot)[0].body;
    github.comments[0].body = pasted;
    github.addComment(pull.number, 'contributor', pasted);

    github.push('feature', addC);
    await github.run(onPull(pull));
    expect(github.commentsBy(actionsBot)).toMatchObject([
      { body: expect.stringContaining('c.ts') },
    ]);
    expect(github.comments.filter(({ body }) => body === pasted)).toHaveLength(2);
  });

  test.for([
    ['personal', 'maintainer'],
    ['app', 'gardener[bot]'],
  ])('with the %s token, only its own comment is edited', async ([kind, login], { host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB);
    const earlier = github.addComment(pull.number, 'contributor', '+1');
    await github.run(onPull(pull), { token: tokens[kind] });
    earlier.body = github.commentsBy(login)[0].body;

    github.push('feature', addC);
    await github.run(onPull(pull), { token: tokens[kind] });
    expect(github.commentsBy(login)).toMatchObject([{ body: expect.stringContaining('c.ts') }]);
    expect(earlier.body).not.toContain('c.ts');
  });

  test('a fresh head with a stale trial merge is told to take in base', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose({ NEWS: 'Unrelated.\n' });
    const head = pull.headSha;
    github.push('main', addC);

    const check = await github.run(onPull(pull), { mode: 'check' });
    expect(check).toFailWith();
    expect(check.summary).toMatch(/rebase/i);
    expect(github.comments[0].body).toMatch(/rebase/i);

    const command = await github.run(onComment(github, pull));
    expect(command.summary).toMatch(/rebase/i);
    expect(github.commentsBy(actionsBot).at(-1).body).toMatch(/rebase/i);
    expect(github.tip('feature')).toBe(head);
  });
});
