import { describe, expect } from 'vitest';
import { hasAct, runWorkflow } from '../support/act.js';
import { actionsBot } from '../support/github/accounts.js';
import { onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addB,
  deletion,
  documented,
  fresh,
  movedExample,
  readme,
  renaming,
  updated,
} from '../support/github/projects.js';
import { repository } from '../support/repository.js';

const WORKFLOW = '.github/workflows/treekeeper.yml';

/** `files`, and what `init` adds to them. */
function afterInit(files) {
  const repo = repository(files);
  repo.spawn('init');
  return { ...files, [WORKFLOW]: repo.read(WORKFLOW), '.treeignore': repo.read('.treeignore') };
}

describe.skipIf(!hasAct)('under act, the workflow from `init`', () => {
  async function expectJobs(github, event, jobs) {
    const run = await runWorkflow(github, github.read('main', WORKFLOW), event);
    expect(run.jobs, run.log).toEqual(jobs);
    return run.log;
  }

  test('commits on a push, and a note follows its file', async ({ host }) => {
    const github = await host(afterInit({ ...fresh, 'README.md': readme('a.ts  # start here') }));
    github.push('main', (folder) => folder.move('src/a.ts', 'src/z.ts'));
    const pushed = github.push('main', addB);

    await expectJobs(github, onPush(github), { 'treekeeper-update': 'success' });

    expect(github.read()).toBe(readme('b.ts', 'z.ts  # start here'));
    expect(github.store.commit('main').parents).toEqual([pushed]);
  });

  test('fails a stale pull request, which `/tree update` mends', async ({ host }) => {
    const github = await host(afterInit(fresh));
    const pull = github.propose(addB);
    const [main, head] = [github.tip(), pull.headSha];
    const comments = () => github.commentsBy(actionsBot).map(({ body }) => body);

    const log = await expectJobs(github, onPull(pull), { 'treekeeper-check': 'failure' });
    expect(log).toMatch(/::error .*file=README\.md.*src\/b\.ts/);
    expect(comments()).toEqual([expect.stringMatching(/\/tree update[^]*src\/b\.ts/)]);
    expect(pull.headSha).toBe(head);

    await expectJobs(github, onComment(github, pull), { 'treekeeper-update': 'success' });
    expect(github.read(pull.headSha)).toBe(updated);
    expect(github.store.commit(pull.headSha).parents).toEqual([head]);

    await expectJobs(github, onPull(pull), { 'treekeeper-check': 'success' });
    expect(comments()).toEqual([expect.stringContaining('up to date')]);
    expect(github.tip()).toBe(main);
  });

  test('passes a suggestion, fails a rename and a deletion, and keeps main green after their merge', async ({
    host,
  }) => {
    const github = await host(afterInit(documented));
    const pull = github.propose(movedExample);

    await expectJobs(github, onPull(pull), { 'treekeeper-check': 'success' });
    expect(github.comments[0].body).toMatch(/Suggestions[^]*test\/setup\.js/);

    github.push('feature', (folder) => deletion(renaming(folder)));
    await expectJobs(github, onPull(pull), { 'treekeeper-check': 'failure' });
    expect(github.comments[0].body).toMatch(
      /Broken[^]*faq\.md[^]*\/tree update[^]*install\.md[^]*Suggestions/,
    );

    github.merge(pull);
    const log = await expectJobs(github, onPush(github), { 'treekeeper-update': 'success' });
    expect(log).toMatch(/::warning .*file=README\.md.*faq\.md/);
    expect(github.changedBy('main')).toEqual(['README.md']);
    expect(github.read()).toContain('(docs/install.md)');
    expect(github.pulls).toHaveLength(1);
  });
});

describe.skipIf(!hasAct)('the stand-in for actions/checkout', () => {
  test.for([
    ['{}', /^1 commits, remote open$/m],
    ['{ fetch-depth: 0, persist-credentials: false }', /^2 commits, remote shut$/m],
  ])('honours %s', async ([inputs, expected], { host }) => {
    const github = await host(fresh);
    github.push('main', addB);
    const workflow = `on: push
jobs:
  look:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with: ${inputs}
      - run: echo "$(git rev-list --count HEAD) commits, remote $(git fetch -q && echo open || echo shut)"
`;
    expect((await runWorkflow(github, workflow, onPush(github))).log).toMatch(expected);
  });
});
