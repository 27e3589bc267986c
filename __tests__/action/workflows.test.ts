import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { manifest } from '../support/environment.js';
import {
  cleanEnv,
  filesAt,
  posix,
  projectRoot,
  repository,
  scratch,
} from '../support/repository.js';

const read = (path) => readFileSync(join(projectRoot, path), 'utf8');
const filesIn = (folder) =>
  readdirSync(join(projectRoot, folder)).map((name) => `${folder}/${name}`);
const recipes = read('docs/workflows.md').match(/(?<=^```yaml\n)[^]*?(?=^```$)/gm);
const workflows = [...recipes, ...filesIn('.github/workflows').map(read)];

// The package imports JSON in a way that only a bundler accepts.
const outfile = join(scratch(), 'parser.cjs');
const contents = `export { parseWorkflow, NoOperationTraceWriter } from '@actions/workflow-parser';
  export { parseAction } from '@actions/workflow-parser/actions/action-parser';`;
buildSync({
  stdin: { contents, resolveDir: projectRoot },
  bundle: true,
  platform: 'node',
  outfile,
});
const { parseWorkflow, parseAction, NoOperationTraceWriter } = createRequire(import.meta.url)(
  outfile,
);

describe("GitHub's own parser", () => {
  const errorsOf = (parser, content) =>
    parser({ name: 'file.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors();

  test('accepts action.yml, and can refuse one', () => {
    expect(errorsOf(parseAction, read('action.yml'))).toEqual([]);
    expect(errorsOf(parseAction, read('action.yml').replace('main:', 'mian:'))).not.toEqual([]);
  });

  test("accepts our workflows and the manual's", () => {
    expect(workflows).toHaveLength(6);
    for (const workflow of workflows) {
      expect(errorsOf(parseWorkflow, workflow)).toEqual([]);
      expect(errorsOf(parseWorkflow, workflow.replace('steps:', 'stpes:'))).not.toEqual([]);
    }
  });
});

describe('the workflow from `init`', () => {
  test("is the manual's first, and the one that this project runs", () => {
    const repo = repository({ 'README.md': '', ...filesAt('src/a.ts') });
    repo.run('init');
    const written = repo.read('.github/workflows/treekeeper.yml');

    expect(written).toBe(recipes[0]);
    expect(written.replace(/OWNER\S+/g, './')).toBe(read('.github/workflows/treekeeper.yml'));
  });

  /** The conditions use only what JavaScript reads the same way. */
  function jobsStartedBy(name, event) {
    const github = { event_name: name, event: { issue: {}, ...event } };
    const startsWith = (text, start) => text.toLowerCase().startsWith(start);
    return Object.values(parse(recipes[0]).jobs)
      .filter((job) => new Function('github', 'startsWith', `return ${job.if}`)(github, startsWith))
      .map(({ permissions }) => permissions.contents);
  }
  const comment = (body, issue = { pull_request: {} }) => ({ issue, comment: { body } });

  test.for([
    ['push', {}, ['write']],
    ['pull_request', {}, ['read']],
    ['merge_group', {}, ['read']],
    ['issue_comment', comment('/tree update'), ['write']],
    ['issue_comment', comment('/tree update', {}), []],
    ['issue_comment', comment('/treehouse'), []],
  ])('on %s with %j starts jobs that may %j contents', ([name, event, rights]) => {
    expect(parse(recipes[0]).on).toHaveProperty(name);
    expect(jobsStartedBy(name, event)).toEqual(rights);
  });
});

describe('every workflow', () => {
  test.for(workflows.map((text) => parse(text)))('$name is safe to copy', (workflow) => {
    const { on, permissions, concurrency, jobs } = workflow;
    const steps = Object.values(jobs).flatMap((job) => job.steps);
    const ours = steps.filter(({ uses }) => uses?.startsWith('OWNER/'));
    const app = steps.find(({ uses }) => uses?.includes('create-github-app-token'));

    expect(permissions).toBeDefined();
    expect(concurrency.group).toContain('${{ github.workflow }}');
    expect(Object.keys(manifest.inputs)).toEqual(
      expect.arrayContaining(ours.flatMap((step) => Object.keys(step.with ?? {}))),
    );
    if (app) {
      expect(jobs.trees.if).toContain("!= 'dependabot[bot]'");
      expect(app).toMatchObject({
        uses: expect.stringMatching(/@v3$/),
        with: { 'client-id': expect.anything() },
      });
    } else expect('merge_group' in on).toBe('pull_request' in on);
  });
});

test('every workflow in the manual checks out all history, since `.treeignore` may turn mentions on', () => {
  const pages = ['README.md', ...filesIn('docs').filter((path) => path.endsWith('.md'))];
  const blocks = pages.flatMap((page) => read(page).match(/(?<=^```yaml\n)[^]*?(?=^```$)/gm) ?? []);
  const steps = blocks
    .flatMap((block) => Object.values(parse(block).jobs ?? {}))
    .flatMap((job) => job.steps);
  const checkouts = steps.filter(({ uses }) => uses?.includes('actions/checkout'));

  expect(new Set(checkouts.map((step) => step.with?.['fetch-depth']))).toEqual(new Set([0]));
});

describe('the major tag', () => {
  test("is that of package.json's version, wherever the manual names it", () => {
    const { version } = JSON.parse(read('package.json'));
    const pages = ['README.md', ...filesIn('docs').filter((path) => path.endsWith('.md'))];
    const tags = pages.flatMap((page) => read(page).match(/(?<=OWNER\/treekeeper@)v\d+/g) ?? []);

    expect(new Set(tags)).toEqual(new Set([`v${parseInt(version)}`]));
  });

  test.skipIf(!posix)('comes with the first release, and moves only forwards', () => {
    const { steps } = parse(read('.github/workflows/release.yml')).jobs['major-tag'];
    const [origin, clone] = [repository(), repository()];
    clone.git('remote', 'add', 'origin', origin.root);

    function release(TAG) {
      clone.commit().git('push', 'origin', `HEAD:refs/tags/${TAG}`);
      const options = { cwd: clone.root, env: { ...cleanEnv, TAG }, stdio: 'pipe' };
      execFileSync('bash', ['-e', '-c', steps.at(-1).run], options);
      return origin.git('tag', '--points-at', 'v1', '--list', 'v1.*').trim();
    }

    expect(release('v1.0.0')).toBe('v1.0.0');
    clone.git('push', 'origin', 'HEAD:refs/tags/v1.11.0-rc.1');
    expect(['v1.10.0', 'v1.9.1', 'v2.0.0', 'v1.10.1'].map(release)).toEqual([
      'v1.10.0',
      'v1.10.0',
      'v1.10.0',
      'v1.10.1',
    ]);
  });
});
