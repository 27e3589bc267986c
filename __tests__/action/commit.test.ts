import { describe, expect } from 'vitest';
import { tokens } from '../support/github/accounts.js';
import { checkout, noCheckout } from '../support/github/checkouts.js';
import { onPull, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import {
  addB,
  addC,
  addSubmodule,
  fixReadme,
  fresh,
  makeExecutable,
  readme,
  stale,
  updated,
} from '../support/github/projects.js';

const commit = { mode: 'commit' };
const posix = process.platform !== 'win32';
const withC = readme('a.ts', 'b.ts', 'c.ts');

describe.concurrent('the branch moved', () => {
  test('before the step: regenerates on the new tip', async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const tip = github.push('main', addC);

    expect(await github.run(event, commit)).toSucceed();
    expect(github.store.commit('main').parents).toEqual([tip]);
    expect(github.read()).toBe(withC);
  });

  test('at the last moment: tries again, without force', async ({ host }) => {
    const github = await host(stale);
    github.before('git/update-ref', () => void github.push('main', addC));
    const run = await github.run(onPush(github), commit);

    expect(run).toSucceed();
    expect(github.read()).toBe(withC);
    expect(github.changedBy('main^')).toEqual(['src/c.ts']);
    expect(run.outputs.commit).toBe(github.tip());
    expect(run.writes.filter(({ body }) => body.force)).toEqual([]);
  });

  test('by a run that fixed the trees: adds nothing', async ({ host }) => {
    const github = await host(stale);
    github.before('git/update-ref', () => void github.push('main', fixReadme));
    const run = await github.run(onPush(github), commit);

    expect(run).toSucceed();
    expect(github.read()).toBe(updated);
    expect(github.store.commit('main').author.name).toBe('test');
    expect(run.outputs.commit).toBeFalsy();
  });

  test('backwards: does not bring the dropped commit back', async ({ host }) => {
    const github = await host(stale);
    const kept = github.tip();
    github.push('main', addC);
    github.after('git/create-commit', () => void github.setRef('refs/heads/main', kept));

    expect(await github.run(onPush(github), commit)).toSucceed();
    expect(github.store.commit('main').parents).toEqual([kept]);
    expect(github.read()).toBe(updated);
  });

  test('again and again: gives up', async ({ host }) => {
    const github = await host(stale);
    github.before('git/update-ref', () => void github.push('main', {}), Infinity);
    const run = await github.run(onPush(github), commit);

    expect(run).toFailWith(/mov|chang/i);
    expect(run.calls('git/update-ref').length).toBeLessThanOrEqual(10);
    expect(github.read()).toBe(readme('a.ts'));
  });
});

describe.concurrent('mode: commit', () => {
  test("a trial merge is checked out, and base's files stay out", async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addB);
    const head = pull.headSha;
    const base = github.push('main', addC);

    expect(await github.run(onPull(pull), commit)).toSucceed();
    expect(github.store.commit('feature').parents).toEqual([head]);
    expect(github.changedBy('feature')).toEqual(['README.md']);
    expect(github.read('feature')).toBe(updated);
    expect(github.tip()).toBe(base);
  });

  test("a fork's pull request is not committed to a branch of the same name", async ({ host }) => {
    const github = await host(stale);
    const pull = github.propose(addC, { headOwner: 'stranger', head: 'main' });
    const run = await github.run(onPull(pull), commit);

    expect(run).toFailWith(/fork/i);
    expect(github.tip()).toBe(pull.baseSha);
    expect(run.calls('git/update-ref')).toEqual([]);
  });

  test('the summary says that the default token holds checks back', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPull(github.propose(addB)), commit);

    expect(run).toSucceed();
    expect(run.summary).toMatch(/checks|workflows/i);
    expect(run.summary).toMatch(/\bApp\b/);
  });

  test("an App's token needs no such advice", async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPull(github.propose(addB)), { ...commit, token: tokens.app });

    expect(run).toSucceed();
    expect(github.read('feature')).toBe(updated);
    expect(run.summary).not.toMatch(/\bApp\b/);
  });

  test("an autocrlf working copy leaves the blob's endings alone", async ({ host }) => {
    const github = await host(stale);
    const runConverted = (event) =>
      github.run(event, commit, { workspace: checkout(github, event, { autocrlf: true }) });

    const first = await runConverted(onPush(github));
    expect(first.workspace.read()).toContain('\r\n');
    expect(github.read()).toBe(updated);

    const second = await runConverted(onPush(github));
    expect(second).toSucceed();
    expect(second.writes).toEqual([]);
  });

  test.for([
    ['CRLF and a BOM', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['a byte that is not UTF-8', (text) => Buffer.concat([Buffer.from(text), Buffer.of(0xe9, 10)])],
  ])('a blob with %s keeps its other bytes', async ([, encode], { host }) => {
    const github = await host({ ...stale, 'README.md': encode(readme('a.ts')) });

    expect(await github.run(onPush(github), commit)).toSucceed();
    expect(github.store.blob('main:README.md')).toEqual(encode(updated));
  });

  test('without stored credentials, every request uses `token`', async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const workspace = checkout(github, event, { credentials: false });
    const env = { GITHUB_TOKEN: tokens.default };
    const run = await github.run(event, { ...commit, token: tokens.app }, { workspace, env });

    expect(run).toSucceed();
    expect(github.read()).toBe(updated);
    expect(new Set(run.requests.map(({ token }) => token))).toEqual(new Set([tokens.app]));
  });

  test("an earlier step's changes are neither committed nor touched", async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const draft = `${readme('a.ts')}Unfinished.\n`;
    const workspace = checkout(github, event).write({ ...addC, '.treeignore': 'b.ts\n' });
    workspace.git('add', '--all');
    workspace.write({ 'README.md': draft, 'src/untracked.ts': '', 'NEW.md': readme() });
    const snapshot = () => [workspace.git('status', '--porcelain'), workspace.git('show-ref')];
    const before = snapshot();

    expect(await github.run(event, commit, { workspace })).toSucceed();
    expect(github.changedBy('main')).toEqual(['README.md']);
    expect(github.read()).toBe(updated);
    expect(workspace.read()).toBe(draft);
    expect(snapshot()).toEqual(before);
  });

  test("an earlier step's local commit is not pushed", async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const workspace = checkout(github, event).commit(addC);

    expect(await github.run(event, commit, { workspace })).toSucceed();
    expect(github.store.commit('main').parents).toEqual([event.sha]);
    expect(github.read()).toBe(updated);
  });

  test.skipIf(!posix).for([
    ['a checkout', checkout],
    ['no checkout', noCheckout],
  ])('modes, links and submodules survive, with %s', async ([, prepare], { host }) => {
    const github = await host({ ...stale, 'README.md': { link: 'A.md' }, 'A.md': readme('a.ts') });
    github.push('main', (folder) => {
      makeExecutable(folder, 'A.md');
      addSubmodule(folder, 'src/vendor');
    });
    const modes = () => github.store.entries('main', true).map(({ path, mode }) => [path, mode]);
    const before = modes();
    const event = onPush(github);
    const run = await github.run(event, commit, { workspace: prepare(github, event) });

    expect(run).toSucceed();
    expect(before.map(([, mode]) => mode)).toEqual(
      expect.arrayContaining(['100755', '120000', '160000']),
    );
    expect(modes()).toEqual(before);
    expect(github.changedBy('main')).toEqual(['A.md']);
    expect(github.read('main', 'A.md')).toBe(readme('vendor/', 'a.ts', 'b.ts'));
    expect(run.outputs.files).toBe('["A.md"]');
  });

  test('the run that its own commit starts changes nothing', async ({ host }) => {
    const github = await host(stale);
    const inputs = { token: tokens.personal };
    const first = await github.run(onPush(github), inputs);
    const second = await github.run(onPush(github), inputs);

    expect(second).toSucceed();
    expect(second.writes).toEqual([]);
    expect(github.tip()).toBe(first.outputs.commit);
    expect(github.store.commit('main').message).not.toMatch(/skip ci/i);
  });

  test('`commit-message` is the message', async ({ host }) => {
    const github = await host(stale);
    const message = 'chore: trees\n\nThey were stale.';

    expect(await github.run(onPush(github), { ...commit, 'commit-message': message })).toSucceed();
    expect(github.store.commit('main').message.slice(0, message.length)).toBe(message);
  });

  test.for(['commit', 'pr'])('a broken marker keeps `%s` from pushing', async (mode, { host }) => {
    const github = await host({ ...stale, 'docs/broken.md': 'Text.\n\n<!-- /tree -->\n' });
    const run = await github.run(onPush(github), { mode });

    expect(run).toFailWith();
    expect(run.errors).toContainEqual(
      expect.objectContaining({ file: 'docs/broken.md', line: '3' }),
    );
    expect(run.writes).toEqual([]);
  });
});
