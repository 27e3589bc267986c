import { execFileSync } from 'node:child_process';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { giteaWorkflow } from '../../src/adopt/ci-templates.js';
import { startGitea } from '../support/gitea.js';
import { noCheckout } from '../support/github/checkouts.js';
import '../support/github/matchers.js';
import { addB, addC, fixReadme, fresh, readme, stale } from '../support/github/projects.js';
import { cleanEnv, folderAt, projectRoot } from '../support/repository.js';
import { hasTool } from '../support/tools.js';

const firstYaml = (page) =>
  /(?<=^```yaml\n)name: [^]*?(?=^```$)/m.exec(folderAt(projectRoot).read(page))?.[0];
const said = (run) => [...run.errors, ...run.warnings].map(({ message }) => message).join('\n');

describe.runIf(hasTool('gitea')).concurrent('on a real Gitea', () => {
  let gitea;
  beforeAll(async () => {
    gitea = await startGitea();
  });
  afterAll(() => gitea?.stop());
  const host = (files, workflow = firstYaml('docs/workflows.md')) => gitea.host(files, workflow);

  test('a stale pull request gets its verdict, one comment and a reply', async () => {
    const repo = await host(fresh);
    const job = await repo.onPull(addB);
    expect(await repo.run(job, { token: repo.token, comment: 'false' })).toFailWith(/b\.ts/);
    const run = await repo.run(job);
    expect(run).toFailWith(/b\.ts/);
    expect(run.warnings).toEqual([]);
    expect(await repo.run(job, { 'fail-on': 'never' })).toSucceed();
    const comments = await repo.comments();
    expect(comments).toEqual([expect.stringMatching(/treekeeper\S* update[^]*b\.ts/)]);
    expect(comments[0] + run.log).not.toContain('/tree update');

    await repo.api('/issues/1/comments', { body: '/tree update' });
    expect(await repo.run(await repo.nextJob('issue_comment'))).toSucceed();
    expect((await repo.comments())[2]).toMatch(/Nothing was committed[^]*treekeeper\S* update`/);

    const mended = await repo.nextJob('pull_request', repo.push('feature', fixReadme));
    expect(await repo.run(mended)).toSucceed();
    expect((await repo.comments())[0]).toMatch(/up to date/);
  });

  test('the workflow from `init` starts on a pull request, and fails a stale one', async () => {
    const workflow = giteaWorkflow('main', 'gitea');
    const repo = await host(fresh, workflow);
    const job = await repo.onPull(addB);
    const [fetching, checking] = parse(workflow).jobs['treekeeper-check'].steps;
    const workspace = repo.checkout(job, fetching.with['fetch-depth']);
    expect(await repo.run(job, checking.with, workspace)).toFailWith(/b\.ts/);
    expect(await repo.comments()).toHaveLength(1);
  });

  test('a pull request is not blamed for its base, even after merging it', async () => {
    const repo = await host(stale);
    const run = await repo.run(await repo.onPull({ NEWS: 'Unrelated.\n' }));
    expect(run).toSucceed();
    expect(run.warnings).toEqual([]);

    repo.push('main', addC);
    const merged = repo.push('feature', (clone) => clone.git('merge', '--no-edit', 'main'));
    expect(await repo.run(await repo.nextJob('pull_request', merged))).toSucceed();
    expect(await repo.comments()).toEqual([]);
  });

  test('a push passes if it is fresh, and else points to the recipe', async () => {
    const repo = await host(fresh);
    expect(await repo.run(await repo.onPush())).toSucceed();

    const job = await repo.onPush(addB);
    const run = await repo.run(job);
    expect(run).toFailWith(/b\.ts/);
    expect(run.log).toMatch(/`mode: write`.*`git push`/);
    expect(await repo.run(job, { mode: 'commit' })).toFailWith(/`mode: write`/);
  });

  test("a note stays one commit deep, and follows in the manual's recipe", async () => {
    const recipe = firstYaml('docs/action.md');
    const noted = readme('a.ts  # Parses');
    const repo = await host({ ...fresh, 'README.md': noted }, recipe);
    const job = await repo.onPush((clone) => clone.move('src/a.ts', 'src/parser.ts').write(addB));

    const shallow = await repo.run(job, { mode: 'write' });
    expect(shallow.workspace.read()).toBe(noted);
    expect(shallow).toSucceed();
    expect(said(shallow)).toContain('`fetch-depth: 0`');
    expect(said(shallow)).not.toContain('token');

    const [fetching, writing, pushing] = parse(recipe).jobs.trees.steps;
    const workspace = repo.checkout(job, fetching.with['fetch-depth']);
    const run = await repo.run(job, writing.with, workspace);
    expect(run.warnings).toEqual([]);
    expect(pushing.if).toBe(`steps.${writing.id}.outputs.changed == 'true'`);
    expect(run.outputs.changed).toBe('true');
    const env = { PATH: cleanEnv.PATH, HOME: cleanEnv.HOME };
    execFileSync('sh', ['-ec', pushing.run], { cwd: workspace.root, env, stdio: 'pipe' });
    const { content } = await repo.api('/contents/README.md');
    expect(Buffer.from(content, 'base64').toString()).toBe(readme('b.ts', 'parser.ts  # Parses'));
  });

  test('every page of a tree is read, with no checkout', async () => {
    const many = Array.from({ length: 1100 }, (_, at) => [`data/${at}`, '']);
    const repo = await host({ ...stale, ...Object.fromEntries(many) });
    const run = await repo.run(await repo.onPush(), { mode: 'check' }, noCheckout());

    expect(run).toFailWith(/b\.ts/);
    expect(run.summary).toMatch(/^\+├── a\.ts\n\+└── b\.ts$/m);
  });
});
