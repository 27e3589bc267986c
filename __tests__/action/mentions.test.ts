import { describe, expect } from 'vitest';
import { checkout, noCheckout } from '../support/github/checkouts.js';
import { onBranch, onComment, onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { botBranch } from '../support/github/projects.js';
import { refusal } from '../support/github/replies.js';
import { repositoryUrl } from '../support/github/resources.js';

const on = { mentions: 'true' };
const text = (word) => Array.from({ length: 20 }, (_, at) => `${word} line ${at}\n`).join('');
const page = (path) => `# Demo\n\nRead [the guide](${path}#setup), or run \`cat ${path}\`.\n`;
const project = { 'README.md': page('docs/old.md'), 'docs/old.md': text('guide') };
const move = (from, to) => (folder) => folder.move(from, to);
const rename = move('docs/old.md', 'docs/new.md');
const pushFrom = (github, before) => onBranch(github, 'push', 'main', { before });
const warnings = (run) => run.warnings.map(({ message }) => message).join();

function addEmptyCommits(github, count) {
  let commit = github.store.commit('main');
  for (let made = 0; made < count; made++)
    commit = { ...commit, sha: github.store.writeCommit({ ...commit, parents: [commit.sha] }) };
  github.setRef('refs/heads/main', commit.sha);
}

describe.concurrent('with `mentions: true`', () => {
  test.for([0, 1])('a push is mended, with `fetch-depth: %i`', async (depth, { host }) => {
    const github = await host(project);
    github.push('main', rename);
    const event = onPush(github);
    const run = await github.run(event, on, { workspace: checkout(github, event, { depth }) });

    expect(run).toSucceed();
    expect(github.read()).toBe(page('docs/new.md'));
    expect(warnings(run)).toBe('');
    expect(run.requests.length).toBeLessThanOrEqual(15);
  });

  test('a push is mended with no checkout, and by the tag in .treeignore', async ({ host }) => {
    const github = await host({ ...project, '.treeignore': 'tags = ["--mentions"]\n' });
    github.push('main', rename);

    expect(await github.run(onPush(github), {}, { workspace: noCheckout() })).toSucceed();
    expect(github.read()).toBe(page('docs/new.md'));
  });

  test('a full address into this repository follows', async ({ host }) => {
    const github = await host({ 'docs/old.md': text('guide') });
    const address = `${repositoryUrl}/blob/main`;
    github.push('main', { 'README.md': `[Guide](${address}/docs/old.md)\n` });
    github.push('main', rename);

    expect(await github.run(onPush(github), on)).toSucceed();
    expect(github.read()).toBe(`[Guide](${address}/docs/new.md)\n`);
  });

  test('a pull request fails for its own rename, and `/tree update` mends it', async ({ host }) => {
    const github = await host(project);
    github.push('feature', rename);
    const pull = github.openPull({ head: 'feature' });
    const run = await github.run(onPull(pull), on);

    expect(run.status).toBe(1);
    expect(run.errors[0]).toMatchObject({ file: 'README.md', line: '3' });
    expect(github.comments[0].body).toContain(' update --mentions README.md');
    expect(github.comments[0].body).toContain('`docs/old.md` is now `docs/new.md`');
    expect(run.requests.length).toBeLessThanOrEqual(15);

    expect(await github.run(onComment(github, pull), on)).toSucceed();
    expect(github.read('feature')).toBe(page('docs/new.md'));
  });

  test.for([0, 1])(
    'a pull request is not blamed for its base, %i deep',
    async (depth, { host }) => {
      const github = await host(project);
      github.push('main', rename);
      github.push('feature', { NEWS: 'Unrelated.\n' });
      const event = onPull(github.openPull({ head: 'feature' }));

      expect(
        await github.run(event, on, { workspace: checkout(github, event, { depth }) }),
      ).toSucceed();
      expect(github.comments).toEqual([]);
    },
  );

  test('a path that the push wrote and then renamed follows', async ({ host }) => {
    const github = await host(project);
    const before = github.tip();
    github.push('main', (folder) => rename(folder).write({ 'README.md': page('docs/new.md') }));
    github.push('main', move('docs/new.md', 'docs/last.md'));

    expect(await github.run(pushFrom(github, before), on)).toSucceed();
    expect(github.read()).toBe(page('docs/last.md'));
  });

  test('a long push is taken as one change', async ({ host }) => {
    const github = await host(project);
    const before = github.tip();
    github.push('main', rename);
    for (let at = 0; at < 12; at++) github.push('main', { NEWS: `${at}\n` });
    const run = await github.run(pushFrom(github, before), on);

    expect(github.read()).toBe(page('docs/new.md'));
    expect(run.requests.length).toBeLessThanOrEqual(15);
  });

  test.for([10, 40])(
    'a folder that a push of %i commits splits, past the 300 files that GitHub compares, is not renamed',
    async (commits, { host }) => {
      const names = Array.from({ length: 400 }, (_, at) => `part${at + 100}.ts`);
      const files = Object.fromEntries(names.map((name) => [`src/${name}`, text(name)]));
      const github = await host({ ...files, 'README.md': 'Code is in `src/`.\n' });
      const before = github.tip();
      github.push('main', (folder) => {
        folder.remove('src');
        for (const [at, name] of names.entries())
          folder.write({ [`${at < 200 ? 'client' : 'server'}/${name}`]: text(name) });
      });
      addEmptyCommits(github, commits - 1);

      expect(await github.run(pushFrom(github, before), on)).toSucceed();
      expect(github.read()).toBe('Code is in `src/`.\n');
    },
  );

  test.for([
    [502, 'Bad Gateway', 'auto'],
    [403, 'API rate limit exceeded', 'auto'],
    [502, 'Bad Gateway', 'check'],
  ])(
    'a comparison that keeps failing with %i (%s) fails `%s`',
    async ([status, reason, mode], { host }) => {
      const github = await host(project);
      github.push('main', rename);
      github.before('repos/compare-commits', () => refusal(status, reason), Infinity);
      const run = await github.run(onPush(github), { ...on, mode });

      expect(run).toFailWith(/Could not compare.*again later/);
      expect(run.log).not.toContain('fetch-depth');
    },
  );

  test('a comparison that is too large for GitHub is a warning', async ({ host }) => {
    const github = await host(project);
    github.push('main', rename);
    github.before(
      'repos/compare-commits',
      () => ({ ...refusal(422, 'Taking too long'), isMisshapen: true }),
      Infinity,
    );
    const run = await github.run(onPush(github), on);

    expect(run).toSucceed();
    expect(warnings(run)).toContain('fetch-depth: 0');
  });

  test('`/tree update` on a fork uses the history of a full clone, which lacks only the fork', async ({
    host,
  }) => {
    const github = await host({
      ...project,
      'docs/gone.md': text('gone'),
      'MORE.md': '[a](docs/gone.md)\n',
    });
    github.push('main', (folder) => rename(folder).remove('docs/gone.md'));
    const event = onComment(github, github.propose({ NEWS: 'News.\n' }, { headOwner: 'stranger' }));
    const run = await github.run(event, on, { workspace: checkout(github, event, { depth: 0 }) });

    expect(run).toSucceed();
    expect(run.log).not.toContain('fetch-depth');
    expect(github.comments.at(-1).body).toContain('`docs/old.md` is now `docs/new.md`');
  });

  test('requests do not grow with the dead paths', async ({ host }) => {
    async function requestsFor(count) {
      const names = Array.from({ length: count }, (_, at) => `part${at}`);
      const listing = (end) =>
        names.map((name) => `- [a](src/${name}${end}.ts), \`src/${name}-never.ts\`\n`).join('');
      const files = Object.fromEntries(names.map((name) => [`src/${name}.ts`, text(name)]));
      const github = await host({ ...files, 'README.md': listing('') });
      github.push('main', (folder) => {
        for (const name of names) folder.move(`src/${name}.ts`, `src/${name}-new.ts`);
      });
      const run = await github.run(onPush(github), on);
      expect(github.read()).toBe(listing('-new'));
      return run.requests.length;
    }

    expect(await requestsFor(25)).toBe(await requestsFor(2));
  });

  test('a rename from before the push is not passed in silence', async ({ host }) => {
    const github = await host(project);
    github.push('main', rename);
    github.push('main', { NEWS: 'Unrelated.\n' });
    const run = await github.run(onPush(github), on);

    expect(run.writes).toEqual([]);
    expect(warnings(run)).toContain('fetch-depth: 0');
  });

  test("the bot's pull request outlives a later push, and ends when it is done", async ({
    host,
  }) => {
    const github = await host(project);
    const inputs = { ...on, mode: 'pr' };
    const states = async (change) => {
      github.push('main', change);
      expect(await github.run(onPush(github), inputs)).toSucceed();
      return github.pulls.map(({ state }) => state);
    };

    expect(await states(rename)).toEqual(['open']);
    expect(await states({ NEWS: 'Unrelated.\n' })).toEqual(['open']);
    expect(github.read(botBranch)).toBe(page('docs/new.md'));
    expect(await states({ 'README.md': page('docs/new.md') })).toEqual(['closed']);
  });
});

test('without the input, no sentence changes', async ({ host }) => {
  const github = await host(project);
  github.push('main', rename);

  expect((await github.run(onPush(github))).writes).toEqual([]);
});

test.concurrent.for(['commit', 'pr'])(
  '`%s` speaks of paths, not trees, when only paths changed',
  async (mode, { host }) => {
    const github = await host(project);
    github.push('main', rename);
    const run = await github.run(onPush(github), { ...on, mode });
    const { message } = github.store.commit(run.outputs.commit);
    const texts = [
      run.summary,
      message,
      ...github.pulls.flatMap(({ title, body }) => [title, body]),
    ];

    expect(message).toMatch(/^docs: update paths\n/);
    expect(texts.join('\n')).not.toMatch(/\btrees?\b(?!:)/i);
  },
);
