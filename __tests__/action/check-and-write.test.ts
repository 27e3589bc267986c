import { describe, expect } from 'vitest';
import { checkout } from '../support/github/checkouts.js';
import { onPull, onPullTarget, onPush } from '../support/github/events.js';
import { test } from '../support/github/hosting.js';
import { addB, addC, fresh, readme, stale, updated } from '../support/github/projects.js';

const check = { mode: 'check' };
const write = { mode: 'write' };

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const monorepo = { ...stale, ...inFolder('pkg/one', stale), ...inFolder('pkg/two', stale) };

describe.concurrent('mode: write', () => {
  test('updates the workspace without a token, and only once', async ({ host }) => {
    const github = await host(stale);
    const inputs = { ...write, token: '' };
    const first = await github.run(onPush(github), inputs);
    const { workspace } = first;

    expect(first).toSucceed();
    expect(workspace.read()).toBe(updated);
    expect(workspace.git('status', '--porcelain')).toBe(' M README.md\n');
    expect(first.outputs).toMatchObject({ changed: 'true', files: '["README.md"]' });

    const second = await github.run(onPush(github), inputs, { workspace });
    expect(second).toSucceed();
    expect(second.outputs).toMatchObject({ changed: 'false', files: '[]' });
    expect(workspace.read()).toBe(updated);
    expect(github.requests).toEqual([]);
  });

  test('keeps what an earlier step wrote in the file', async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const workspace = checkout(github, event).write({ 'README.md': `${readme('a.ts')}More.\n` });

    expect(await github.run(event, write, { workspace })).toSucceed();
    expect(workspace.read()).toBe(`${updated}More.\n`);
  });

  test('writes nothing when another file has a broken marker', async ({ host }) => {
    const github = await host({ ...stale, 'docs/broken.md': 'Text.\n\n<!-- /tree -->\n' });
    const run = await github.run(onPush(github), write);

    expect(run).toFailWith();
    expect(run.workspace.git('status', '--porcelain')).toBe('');
  });
});

describe.concurrent('mode: check', () => {
  test('fails on a stale tree, with an annotation and a diff', async ({ host }) => {
    const github = await host(stale);
    const run = await github.run(onPush(github), check);

    expect(run).toFailWith();
    expect(run.errors).toContainEqual(expect.objectContaining({ file: 'README.md', line: '3' }));
    expect(run.summary).toMatch(/^\+└── b\.ts$/m);
    expect(run.outputs).toMatchObject({ changed: 'true', files: '["README.md"]' });
    expect(run.workspace.git('status', '--porcelain')).toBe('');
    expect(run.writes).toEqual([]);
  });

  test('passes on a fresh tree without a request', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPush(github), check);

    expect(run).toSucceed();
    expect(run.outputs).toMatchObject({ changed: 'false', files: '[]' });
    expect(run.requests).toEqual([]);
  });

  test('needs no token on a pull request', async ({ host }) => {
    const github = await host(fresh);
    const run = await github.run(onPull(github.propose(addB)), { ...check, token: '' });

    expect(run).toFailWith();
    expect(run.outputs.changed).toBe('true');
  });

  test('fails when there is no block at all', async ({ host }) => {
    const github = await host({ 'README.md': '# Demo\n' });
    expect(await github.run(onPush(github), check)).toFailWith(/no .*(block|tree|marker)/i);
  });

  test('reads the workspace, so it passes after `write`', async ({ host }) => {
    const github = await host(stale);
    const { workspace } = await github.run(onPush(github), write);
    const run = await github.run(onPush(github), check, { workspace });

    expect(run).toSucceed();
    expect(run.outputs.changed).toBe('false');
  });

  test("reads a fork's head on pull_request_target, and checks nothing out", async ({ host }) => {
    const github = await host(fresh);
    const pull = github.propose(addC, { headOwner: 'stranger' });
    const run = await github.run(onPullTarget(github, pull), check);

    expect(run).toFailWith();
    expect(run.summary).toContain('c.ts');
    expect(run.workspace.git('status', '--porcelain')).toBe('');
    expect(run.workspace.git('rev-list', '--all')).toBe(`${github.tip()}\n`);
  });

  test('reports every broken marker at its place', async ({ host }) => {
    const github = await host({
      ...fresh,
      'one.md': 'Text.\n\n<!-- /tree -->\n',
      'docs/two.md': '<!-- tree --levle=2 -->\n<!-- /tree -->\n',
    });
    const run = await github.run(onPush(github), check);

    expect(run).toFailWith(/--level/);
    expect(run.errors).toContainEqual(expect.objectContaining({ file: 'one.md', line: '3' }));
    expect(run.errors).toContainEqual(expect.objectContaining({ file: 'docs/two.md', line: '1' }));
  });
});

describe.concurrent('inputs', () => {
  const one = 'pkg/one/README.md';
  const two = 'pkg/two/README.md';

  test.for([
    [{ files: `README.md, ${two}` }, ['README.md', two]],
    [{ files: 'pkg/**/*.md\n!pkg/two/**\n' }, [one]],
    [{ 'working-directory': 'pkg' }, [one, two]],
    [{ 'working-directory': './pkg/two/', files: 'README.md' }, [two]],
  ])('%j selects %j', async ([inputs, files], { host }) => {
    const github = await host(monorepo);
    const checked = await github.run(onPush(github), { ...check, ...inputs });
    const annotated = checked.errors.map(({ file }) => file).filter(Boolean);

    expect(JSON.parse(checked.outputs.files)).toEqual(files);
    expect(annotated).toEqual(files);
    expect(await github.run(onPush(github), { mode: 'commit', ...inputs })).toSucceed();
    expect(github.changedBy('main')).toEqual(files);
  });

  test('`working-directory` finds a checkout in a subfolder', async ({ host }) => {
    const github = await host(stale);
    const event = onPush(github);
    const workspace = checkout(github, event, { path: 'nested' });
    const run = await github.run(event, { ...write, 'working-directory': 'nested' }, { workspace });

    expect(run).toSucceed();
    expect(workspace.read('nested/README.md')).toBe(updated);
    expect(run.outputs.files).toBe('["README.md"]');
  });

  test.for([
    [{ mode: 'comit' }, [/comit/, /commit/]],
    [{ 'fail-on': 'nevr' }, [/fail-on/, /never/]],
    [{ base: 'a..b' }, [/base/, /git does not allow/]],
    [{ base: 'missing' }, [/base/, /no such branch/]],
    [{ comment: 'maybe' }, [/comment/, /true/]],
    [{ mode: 'pr', draft: 'maybe' }, [/draft/, /true/]],
    [{ 'working-directory': 'missing' }, [/missing/]],
    [{ files: 'MISSING.md' }, [/MISSING\.md/]],
    [{ mode: 'commit', token: '' }, [/token/]],
    [{ mode: 'commit', token: 'ghp_revoked' }, [/token|credentials/i]],
    [{ mode: 'pr', branch: 'main' }, [/branch/]],
  ])('%j is an error, and nothing is written', async ([inputs, patterns], { host }) => {
    const github = await host(stale);
    const run = await github.run(onPush(github), inputs);

    expect(run).toFailWith(...patterns);
    expect(run.writes.filter(({ status }) => status < 400)).toEqual([]);
  });
});
