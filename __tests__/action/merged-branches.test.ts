import { describe, expect } from 'vitest';
import { checkout } from '../support/github/checkouts.js';
import { onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { curated, readme } from '../support/github/projects.js';
import { refusal } from '../support/github/replies.js';
import { filesAt } from '../support/repository.js';

const text = (word) => Array.from({ length: 20 }, (_, at) => `${word} line ${at}\n`).join('');
const move = (from, to) => (folder) => folder.move(from, to);
const remove = (path) => (folder) => folder.remove(path);
const pages = (...names) => ({ 'README.md': readme(...names), 'LAYOUT.md': curated(...names) });

const plain = { ...pages('a.ts'), ...filesAt('src/a.ts') };
const noted = { ...pages('a.ts', 'one.ts  # Parses'), 'src/one.ts': text('parse') };
// With a second new file, only history can tell which one the note belongs to.
const toLast = (from) => (folder) => folder.move(from, 'src/last.ts').write(filesAt('src/z.ts'));
const twice = [move('src/one.ts', 'src/two.ts'), toLast('src/two.ts')];
const followed = /last\.ts +# Parses/;

const marker = (name) => ({ 'PKG.md': readme('x.ts  # Kept').replaceAll('src', name) });
const pkg = { ...marker('one'), 'one/x.ts': text('x') };

/** What main starts with, its further commits, those of a pull request, and the true result. */
const stories = {
  'a file is renamed twice': [noted, [], twice, followed],
  'a file is added and renamed': [{}, [], [noted, toLast('src/one.ts')], followed],
  'the name between was deleted before': [
    { ...noted, 'src/two.ts': text('other') },
    [remove('src/two.ts')],
    twice,
    followed,
  ],
  'the first name was deleted before, with the same line': [
    { ...noted, 'src/one.ts': text('other') },
    [remove('src/one.ts'), plain],
    [noted, toLast('src/one.ts')],
    followed,
  ],
  "a marker's folder is renamed twice": [
    pkg,
    [],
    [move('one', 'two'), move('two', 'last')],
    /tree \.\/last[^]*# Kept/,
  ],
  "a marker's folder is added and renamed, and was deleted before": [
    { 'one/y.ts': text('y') },
    [remove('one')],
    [pkg, move('one', 'last')],
    /tree \.\/last[^]*# Kept/,
  ],
  'a new file takes the name between': [
    noted,
    [],
    [...twice, { 'src/two.ts': text('other') }],
    followed,
  ],
};

function mergeBranch(github, head, changes) {
  for (const change of changes) github.push(head, change);
  github.merge(github.openPull({ head }));
}

describe.concurrent.each(Object.keys(stories))('%s', (name) => {
  const [files, earlier, proposed, result] = stories[name];

  test('in a merged branch, and one commit deep is as a full clone', async ({ host }) => {
    const github = await host({ ...plain, ...files });
    for (const change of earlier) github.push('main', change);
    const longAgo = { ...github.store.commit('main'), secondsAgo: 3600 };
    github.setRef('refs/heads/main', github.store.writeCommit(longAgo));
    mergeBranch(github, 'feature', proposed);
    // The run of that merge may have been cancelled, or its pull request may wait.
    mergeBranch(github, 'later', [{ NEWS: 'Unrelated.\n' }]);
    const event = onPush(github);
    const clone = checkout(github, event, { depth: 0 });
    expect(clone.run('update').status).toBe(0);
    const diff = clone.git('diff');
    const run = await github.run(event);

    expect(run).toSucceed();
    expect(github.pulls.filter(({ state }) => state === 'open')).toEqual([]);
    expect(`${github.store.git(['diff', event.sha, 'main'])}\n`).toBe(diff);
    expect(github.read('main', github.changedBy('main')[0])).toMatch(result);
  });
});

test('the comment on the trial merge shows the note in its new place', async ({ host }) => {
  const github = await host({ ...plain, ...noted });
  for (const change of twice) github.push('feature', change);
  const run = await github.run(onPull(github.openPull({ head: 'feature' })));

  expect(github.comments[0].body).toMatch(followed);
  expect(run.requests.length).toBeLessThanOrEqual(15);
});

test('a comparison that is refused loses nothing, and no other one is tried', async ({ host }) => {
  const [files, earlier, proposed] = stories['the name between was deleted before'];
  const github = await host({ ...plain, ...files });
  for (const change of earlier) github.push('main', change);
  mergeBranch(github, 'feature', proposed);
  github.before('repos/compare-commits', () => refusal(500, 'Too large'), Infinity);
  const run = await github.run(onPush(github));

  expect(run).toSucceed();
  expect(github.read()).toMatch(followed);
  const bases = run.calls('repos/compare-commits').map(({ params }) => params.base);
  expect(new Set(bases).size).toBe(1);
});

test('branches that changed no stale page are not asked about', async ({ host }) => {
  const github = await host({ ...plain, ...noted });
  github.push('main', toLast('src/one.ts'));
  for (const head of ['b', 'c', 'd', 'e']) mergeBranch(github, head, [filesAt(head)]);
  const run = await github.run(onPush(github), { mode: 'write', files: 'README.md' });

  expect(run.workspace.read()).toMatch(followed);
  expect(run.calls('repos/list-commits').map(({ query }) => query.sha)).toEqual([
    github.tip(),
    github.tip(),
  ]);
});
