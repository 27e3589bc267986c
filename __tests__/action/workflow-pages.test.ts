import { describe, expect } from 'vitest';
import { tokens } from '../support/github/accounts.js';
import { onComment, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addB,
  botBranch,
  fixReadme,
  fresh,
  readme,
  stale,
  updated,
} from '../support/github/projects.js';
import { refusal } from '../support/github/replies.js';

const path = '.github/workflows/README.md';
const page = { [path]: readme('a.ts').replace('./src', '/src') };
const namesThePermission = { file: path, message: expect.stringMatching(/`workflows` permission/) };

describe.concurrent('a stale page under .github/workflows/', () => {
  test.for([
    ['auto', 'main'],
    ['commit', 'main'],
    ['pr', botBranch],
  ])('is a warning, and `%s` delivers the rest', async ([mode, branch], { host }) => {
    const github = await host({ ...stale, ...page });
    const run = await github.run(onPush(github), { mode });

    expect(run).toSucceed();
    expect(github.changedBy(branch)).toEqual(['README.md']);
    expect(github.read(branch)).toBe(updated);
    expect(run.warnings).toMatchObject([namesThePermission]);
  });

  test('is left out when GitHub refuses the branch, and not the tree', async ({ host }) => {
    const github = await host({ ...stale, ...page });
    github.before('git/update-ref', () => refusal(403, 'Resource not accessible'));

    expect(await github.run(onPush(github), { token: tokens.personal })).toSucceed();
    expect(github.changedBy('main')).toEqual(['README.md']);
  });

  test('is delivered by a token that may write workflows', async ({ host }) => {
    const github = await host({ ...stale, ...page });

    expect(await github.run(onPush(github), { token: tokens.personal })).toSucceed();
    expect(github.changedBy('main')).toEqual([path, 'README.md']);
  });

  test('is not called up to date in the reply to `/tree update`', async ({ host }) => {
    const github = await host({ ...fresh, ...page });
    const run = await github.run(onComment(github, github.propose({ ...addB, ...fixReadme })));

    expect(github.comments.at(-1).body).toMatch(/`workflows` permission/);
    expect(github.comments.at(-1).body + run.summary).not.toContain('up to date');
  });
});

test('a bare 403 on a branch names both permissions that may be missing', async ({ host }) => {
  const github = await host(stale);
  github.before('git/create-ref', () => refusal(403, 'Resource not accessible'), Infinity);

  expect(await github.run(onPush(github), { mode: 'pr' })).toFailWith(
    /`contents: write`/,
    /`workflows` permission/,
  );
});
