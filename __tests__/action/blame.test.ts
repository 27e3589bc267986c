import { describe, expect } from 'vitest';
import { tokens } from '../support/github/accounts.js';
import { checkout, noCheckout } from '../support/github/checkouts.js';
import { onComment, onMergeGroup, onPull, onPullTarget, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addB,
  addC,
  curated,
  fixReadme,
  fresh,
  readme,
  stale,
} from '../support/github/projects.js';
import { refusal } from '../support/github/replies.js';
import { filesAt } from '../support/repository.js';

const unrelated = { NEWS: 'Unrelated.\n' };
const broken = { 'docs/broken.md': 'Text.\n\n<!-- /tree -->\n' };
const said = (annotations) => annotations.map(({ message }) => message).join('\n');

describe.concurrent('the base is stale', () => {
  test.for([
    ['a pull request', (_, pull) => onPull(pull), checkout],
    ['a pull request with no checkout', (_, pull) => onPull(pull), noCheckout],
    ['a merge queue', onMergeGroup, checkout],
    ['pull_request_target', onPullTarget, checkout],
  ])('%s that leaves the tree alone passes', async ([, eventFor, prepare], { host }) => {
    const github = await host(stale);
    const event = eventFor(github, github.propose(unrelated));
    const run = await github.run(event, {}, { workspace: prepare(github, event) });

    expect(run).toSucceed();
    expect([...run.warnings, ...run.notices]).toEqual([]);
    expect(run.summary).toMatch(/1 fault in the docs is older than this change/);
    expect(run.writes).toEqual([]);
    expect(run.summary).not.toMatch(/up to date/);
    expect(run.outputs).toMatchObject({ changed: 'true', files: '["README.md"]' });
  });

  test('a pull request that adds staleness hears only of its own', async ({ host }) => {
    const github = await host(stale);
    const run = await github.run(onPull(github.propose(addC)));

    expect(run).toFailWith(/c\.ts/);
    for (const text of [said(run.errors), run.summary, github.comments[0].body]) {
      expect(text).toContain('c.ts');
      expect(text).not.toContain('b.ts');
    }
    expect(run.requests.length).toBeLessThanOrEqual(15);
  });

  test('a pull request that adds an empty block to the stale page fails for that block', async ({
    host,
  }) => {
    const github = await host(stale);
    const added = `<!-- tree ./src -->\n<!-- /tree -->\n\n${github.read()}`;
    const run = await github.run(onPull(github.propose({ 'README.md': added })));

    expect(run).toFailWith(/stale/);
    expect(run.errors).toMatchObject([{ file: 'README.md', line: '1' }]);
  });

  test('a pull request that renames the stale page is not blamed for it', async ({ host }) => {
    const github = await host(stale);
    const pull = github.propose((folder) => folder.move('README.md', 'ABOUT.md'));

    expect(await github.run(onPull(pull))).toSucceed();
    expect(
      await github.run(
        onPull(pull),
        {},
        { workspace: checkout(github, onPull(pull), { depth: 0 }) },
      ),
    ).toSucceed();
  });

  test('a folder that moved on the base is not blamed on a pull request', async ({ host }) => {
    const github = await host({
      'README.md': curated('old/', 'a.ts').replace('├── old/', '├── old/\n│   └── x.ts  # Kept'),
      ...filesAt('src/a.ts', 'src/old/x.ts'),
    });
    github.push('main', (folder) => folder.move('src/old', 'src/new'));
    const pull = github.propose({ 'README.md': `Moved down.\n\n${github.read()}` });

    expect(await github.run(onPull(pull))).toSucceed();
  });

  test('a broken marker fails only the pull request that brings it', async ({ host }) => {
    const github = await host(fresh);
    const culprit = github.propose(broken);
    expect(await github.run(onPull(culprit))).toFailWith(/closer/);

    github.merge(culprit);
    const run = await github.run(onPull(github.propose(unrelated, { head: 'other' })));
    expect(run).toSucceed();
    expect(run.warnings).toMatchObject([{ file: 'docs/broken.md' }]);
  });

  test('a line that the base outdates fails before the queue too', async ({ host }) => {
    const github = await host(stale);
    const pull = github.propose(fixReadme);
    github.push('main', (folder) => folder.remove('src/b.ts'));
    const run = await github.run(onPull(pull));

    expect(run).toFailWith(/b\.ts/);
    expect(github.comments[0].body).toMatch(/rebase/);
    expect((await github.run(onMergeGroup(github, pull))).errors).toEqual(run.errors);
  });

  test('everything counts when the base cannot be read', async ({ host }) => {
    const github = await host(stale);
    github.before('git/get-tree', () => refusal(404, 'Not Found'));
    const run = await github.run(onPull(github.propose(unrelated)));

    expect(run).toFailWith(/b\.ts/);
    expect(said(run.warnings)).toMatch(/base could not be read/);
  });
});

describe.concurrent('the folder that `working-directory` names', () => {
  const inputs = { 'working-directory': 'pkg' };
  const pkg = { 'pkg/README.md': readme('a.ts'), ...filesAt('pkg/src/a.ts', 'pkg/src/b.ts') };

  test.for([
    ['the pull request', pkg, unrelated],
    ['the base', filesAt('pkg/src/c.ts'), pkg],
    ['the base alone', unrelated, pkg, { 'fail-on': 'stale' }],
  ])('is no mistake when %s adds it', async ([, proposed, pushed, more], { host }) => {
    const github = await host(fresh);
    const pull = github.propose(proposed);
    github.push('main', pushed);
    const run = await github.run(onPull(pull), { ...inputs, ...more });

    expect(run).toFailWith(/stale/);
    expect(run.warnings).toEqual([]);
    expect(run.log).not.toContain('working-directory');
  });
});

describe.concurrent('the base of a block that lists what a build leaves', () => {
  const built = (tag) => readme('a.js', 'b.js').replace('./src', `./src ${tag}`);
  const checkAfterBuild = (github, ...paths) => {
    const event = onPull(github.propose(unrelated));
    const workspace = checkout(github, event).write(filesAt(...paths));
    return github.run(event, {}, { workspace });
  };

  test.for(['--untracked', '--source=disk'])('excuses no line under %s', async (tag, { host }) => {
    const github = await host({ 'README.md': built(tag), ...filesAt('src/a.js') });
    expect(await checkAfterBuild(github)).toFailWith(/b\.js/);
  });

  test('excuses no missing folder', async ({ host }) => {
    const github = await host({ 'README.md': built('--untracked') });
    expect(await checkAfterBuild(github)).toFailWith(/no folder/);
  });

  test('still excuses the other blocks', async ({ host }) => {
    const other = readme('x.ts').replaceAll('src', 'lib');
    const files = filesAt('src/a.js', 'lib/x.ts', 'lib/y.ts');
    const github = await host({ 'README.md': built('--untracked') + other, ...files });
    expect(await checkAfterBuild(github, 'src/b.js')).toSucceed();
  });
});

describe.concurrent('fail-on', () => {
  test.for([
    [{ mode: 'check' }, 1],
    [{ 'fail-on': 'stale' }, 1],
    [{ mode: 'check', 'fail-on': 'introduced' }, 0],
  ])('%j on a stale base exits with %i', async ([inputs, status], { host }) => {
    const github = await host(stale);
    expect((await github.run(onPull(github.propose(unrelated)), inputs)).status).toBe(status);
  });

  test('`introduced` on a push compares with the commit before', async ({ host }) => {
    const github = await host(fresh);
    const inputs = { mode: 'check', 'fail-on': 'introduced' };
    github.push('main', addB);
    expect(await github.run(onPush(github), inputs)).toFailWith(/b\.ts/);
    github.push('main', unrelated);
    expect(await github.run(onPush(github), inputs)).toSucceed();
  });

  test('`never` annotates, sums up and comments, and is green', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB);
    const run = await github.run(onPull(pull), { 'fail-on': 'never' });

    expect(run).toSucceed();
    expect(run.warnings).toMatchObject([{ file: 'README.md', line: '3' }]);
    expect(run.summary).toContain('b.ts');
    expect(github.comments[0].body).toContain('b.ts');
    expect(run.outputs.changed).toBe('true');

    github.push('feature', broken);
    const second = await github.run(onPull(pull), { 'fail-on': 'never' });
    expect(second).toSucceed();
    expect(said(second.warnings)).toMatch(/closer/);
  });
});

describe.concurrent('a pull request', () => {
  test('that conflicts over a tree is told how to resolve it', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose({ ...addC, 'README.md': readme('a.ts', 'c.ts') });
    github.push('main', { ...addB, ...fixReadme });
    const run = await github.run(onComment(github, pull));

    for (const text of [run.summary, github.comments.at(-1).body]) {
      expect(text).toMatch(/conflicts.*Merge `main`.*treekeeper\S* update/);
      expect(text).not.toMatch(/up to date/);
    }
    github.push('feature', (folder) => {
      expect(() => folder.git('merge', 'main')).toThrow();
      expect(folder.run('update').status).toBe(0);
    });
    expect(github.read('feature')).toBe(readme('a.ts', 'b.ts', 'c.ts'));
  });

  test('keeps its comment when an old check is run again', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB);
    const old = onPull(pull);
    await github.run(old);
    github.push('feature', fixReadme);
    await github.run(onPull(pull));

    expect((await github.run(old)).writes).toEqual([]);
    expect(github.comments).toMatchObject([{ body: expect.stringMatching(/up to date/) }]);
  });

  test('from a fork gets no advice about permissions', async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB, { headOwner: 'stranger' });
    const run = await github.run(onPull(pull), {}, { jobToken: tokens.readOnly });

    expect(run).toFailWith(/b\.ts/);
    expect(run.warnings).toEqual([]);
    expect(run.log + run.summary).not.toMatch(/permissions|pull-requests: write/);
  });

  test('older than the first block does not fail for having none', async ({ host }) => {
    const github = await host(filesAt('src/a.ts'));
    const [plain, adding] = [github.propose(unrelated), github.propose(addB, { head: 'adding' })];
    github.push('main', fresh);

    expect(await github.run(onPullTarget(github, plain))).toSucceed();
    const run = await github.run(onPull(adding));
    expect(run).toFailWith(/b\.ts/);
    expect(run.summary).toMatch(/rebase/);
  });
});

test('every stale block gets one of the annotations that are kept', async ({ host }) => {
  const kept = Array.from({ length: 30 }, (_, index) => `kept${index}.ts`);
  const gone = Array.from({ length: 12 }, (_, index) => `gone${index}.py`);
  const pages = Array.from({ length: 12 }, (_, index) => `page${index}.md`);
  const github = await host({
    ...filesAt(...kept.map((name) => `src/${name}`)),
    'README.md': curated(...kept, ...gone),
    ...Object.fromEntries(pages.map((page) => [page, readme('kept0.ts')])),
  });
  const run = await github.run(onPush(github), { mode: 'check' });
  const shown = [run.errors, run.warnings, run.notices].flatMap((level) => level.slice(0, 10));

  expect(run).toFailWith();
  expect(
    shown
      .filter(({ title }) => title === 'Stale tree')
      .map(({ file }) => file)
      .sort(),
  ).toEqual(['README.md', ...pages].sort());
});
