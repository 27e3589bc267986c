import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { checkout, noCheckout } from '../support/github/checkouts.js';
import { onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, addC, addSubmodule, fresh, stale, updated } from '../support/github/projects.js';
import { filesAt } from '../support/repository.js';

const commit = { mode: 'commit' };
const posix = process.platform !== 'win32';

const blocks = (...openers) =>
  openers.map((opener) => `<!-- ${opener} -->\n<!-- /tree -->\n`).join('\n');
const pages = (count) =>
  filesAt(...Array.from({ length: count }, (_, index) => `docs/page-${index}.md`));

/** Updates README.md twice: by the CLI in a clone, and by the Action from the API alone. */
async function updateBothWays(github) {
  const event = onPush(github);
  const clone = checkout(github, event);
  expect(clone.run('update')).toMatchObject({ status: 0 });
  const run = await github.run(event, commit, { workspace: noCheckout() });
  expect(run).toSucceed();
  return { byApi: github.read(), byGit: clone.read(), run };
}

describe.concurrent('a commit read through the API', () => {
  test.skipIf(!posix)('gives the bytes that git gives', async ({ host }) => {
    const github = await host({
      'README.md': blocks('tree', 'tree -a --symlinks -s', 'tree:docs', 'tree ./pkg --dirs-only'),
      '.treeignore': '*.log\n!.github/\n\ntree_docs = ["src/"]\n',
      'pkg/.treeignore': 'hidden/\n',
      ...filesAt('.github/ci.yml', '.env', 'debug.log', 'pkg/hidden/x', 'pkg/shown/x'),
      ...filesAt(
        'src/Zebra.ts',
        'src/äpfel.ts',
        'src/日本語.ts',
        'src/a b.ts',
        'src/a/b',
        'src/a.b',
      ),
      'src/empty': '',
      'src/large.bin': Buffer.alloc(70_000, 0xff),
      'links/file': { link: '../src/Zebra.ts' },
      'links/folder': { link: '../src' },
      'links/dangling': { link: 'nowhere' },
    });
    github.push('main', (folder) => addSubmodule(folder, 'vendor/library'));
    const { byApi, byGit } = await updateBothWays(github);

    expect(byApi).toBe(byGit);
    expect(byApi).toContain('dangling -> nowhere');
    expect(byApi).toContain('library/');
    expect(byApi).toMatch(/70000.*large\.bin/);
  });

  test.skipIf(!posix)('agrees with git on any repository', async ({ host }) => {
    // No two differ only in case or composition, which some file systems would merge.
    const names = ['a', 'a.b', 'a-b', 'B', '.dot', 'ß', '日本', 'x y', '#1', '100%', '"q"', '[id]'];
    const name = fc.constantFrom(...names);
    const entry = fc.tuple(
      fc.array(name, { maxLength: 3 }),
      name,
      fc.oneof(fc.string(), fc.record({ link: name })),
    );
    const tags = fc.subarray(['-a', '-s', '--symlinks', '--level=2', '--no-dirsfirst', '--prune']);

    const property = fc.asyncProperty(
      fc.array(entry, { minLength: 8, maxLength: 30 }),
      fc.array(tags, { minLength: 4, maxLength: 4 }),
      async (entries, tagLists) => {
        const files = entries.map(([folders, base, content]) => [
          [...folders, `${base}.x`].join('/'),
          content,
        ]);
        const github = await host({
          ...Object.fromEntries(files),
          'README.md': blocks(...tagLists.map((list) => ['tree .', ...list].join(' '))),
        });
        const { byApi, byGit } = await updateBothWays(github);
        expect(byApi).toBe(byGit);
      },
    );
    await fc.assert(property, { seed: 20261220, numRuns: 4, endOnFailure: true });
  });

  test('a truncated listing is completed from its subtrees', async ({ host }) => {
    const github = await host({
      'README.md': blocks('tree'),
      ...filesAt('a/1', 'a/2', 'a/deep/1', 'a/deep/2', 'a/deep/er/1', 'm/1', 'z/last/leaf'),
    });
    github.settings.treeLimit = 4;
    const { byApi, byGit } = await updateBothWays(github);

    expect(byApi).toBe(byGit);
    expect(byApi).toContain('leaf');
  });
});

describe.concurrent('with 300 Markdown files', () => {
  test.for([
    ['a check', 'check', (_, pull) => onPull(pull)],
    ["a commit to a pull request's head", 'commit', (_, pull) => onPull(pull)],
    ['/tree update', 'auto', onComment],
    ['a commit on a push', 'auto', (github) => onPush(github)],
    ["the bot's pull request", 'pr', (github) => onPush(github)],
  ])('%s costs at most 15 requests', async ([, mode, eventFor], { host }) => {
    const github = await host({ ...fresh, ...pages(300) });
    const pull = github.propose({ ...addB, 'docs/page-1.md': 'Edited.\n' });
    github.push('main', addC);
    const run = await github.run(eventFor(github, pull), { mode });

    expect(run.outputs.changed, run.log).toBe('true');
    expect(run.status).toBe(mode === 'check' ? 1 : 0);
    expect(run.requests.length, run.requests.map(({ url }) => url).join('\n')).toBeLessThanOrEqual(
      15,
    );
  });

  test('`files` keeps a sparse checkout from requesting each of them', async ({ host }) => {
    const github = await host({ ...stale, ...pages(300) });
    const event = onPush(github);
    const workspace = checkout(github, event, { sparse: ['src'] });
    const run = await github.run(event, { ...commit, files: 'README.md' }, { workspace });

    expect(run).toSucceed();
    expect(run.requests.length).toBeLessThanOrEqual(15);
  });

  test('no checkout and a low rate limit asks for `files`, which helps', async ({ host }) => {
    const github = await host({ ...stale, ...pages(300) });
    github.rateLimit.remaining = 100;
    const runWith = (inputs) => github.run(onPush(github), inputs, { workspace: noCheckout() });

    const refused = await runWith(commit);
    expect(refused).toFailWith(/`files`/, /limit/);
    expect(refused.requests.length).toBeLessThanOrEqual(15);

    expect(await runWith({ ...commit, files: 'README.md' })).toSucceed();
    expect(github.read()).toBe(updated);
  });
});
