import { rmSync } from 'node:fs';
import { check } from 'treekeeper';
import { describe, expect, it } from 'vitest';
import { block } from '../support/markdown';
import { files, NOTHING, steps, strictly } from '../support/mentions';
import { emptyRepository, folderAt, plainFolder, repository, scratch } from '../support/repository';

const tree = (...names) =>
  block(
    './src --curated',
    'src/',
    ...names.map((name, at) => `${at === names.length - 1 ? '└' : '├'}── ${name}`),
  );

/** On the branch `work`, which starts from a `main` that has a stale tree and a broken link already. */
function branchWithOldFaults() {
  const repo = repository({
    ...files('src/a.ts', 'src/b.ts', 'src/old.ts', 'docs/old.md', 'docs/use.md'),
    'README.md': `[old](docs/old.md), [use](docs/use.md), \`src/b.ts\`\n\n${steps('Reading')}\n${tree('a.ts', 'old.ts')}`,
  });
  repo.remove('src/old.ts', 'docs/old.md').commit().git('checkout', '--quiet', '-b', 'work');
  return repo;
}

describe('check --base', () => {
  it('passes a change that breaks nothing, whatever was broken before', () => {
    const repo = branchWithOldFaults().commit(files('lib/new.ts'));
    expect(strictly(repo).status).toBe(1);
    const { status, stdout } = repo.spawn('check', '--mentions=strict', '--base', 'main');
    expect([status, stdout]).toEqual([0, expect.stringContaining('that the base has too')]);
  });

  it('fails for what the change broke, since the merge base, and gives advice that runs', () => {
    const repo = branchWithOldFaults().remove('docs/use.md').move('src/b.ts', 'src/c.ts').commit();
    repo.git('checkout', '--quiet', 'main');
    repo.commit({ 'README.md': '# Mended on main\n' }).git('checkout', '--quiet', 'work');
    expect(strictly(repo, '--base=main')).toMatchObject({
      status: 1,
      proven: ['README.md src/b.ts > src/c.ts'],
      broken: ['README.md docs/use.md'],
      report: { files: [{ blocks: [] }] },
    });
    expect(repo.run('check', '--base', 'main', '--mentions=strict').stdout).toContain(
      'run: treekeeper update --mentions=strict\n',
    );
  });

  it('fails for a new block on a page whose other block was stale', () => {
    const repo = branchWithOldFaults();
    repo.commit({ 'README.md': `<!-- tree ./docs -->\n<!-- /tree -->\n\n${repo.read()}` });
    expect(strictly(repo, '--base', 'main')).toMatchObject({
      status: 1,
      report: { files: [{ blocks: [{ line: 1 }] }] },
    });
  });

  it('does not blame a change that renames a page for the faults in it', () => {
    const repo = branchWithOldFaults().move('README.md', 'AGENTS.md').commit();
    expect(strictly(repo, '--base', 'main')).toMatchObject(NOTHING);
  });

  it('gives its verdict in a clone that lacks the contents of a deleted file', () => {
    const repo = branchWithOldFaults();
    const blob = repo.git('rev-parse', 'HEAD:src/b.ts').trim();
    repo.remove('src/b.ts').commit(files('src/new.ts'));
    rmSync(repo.path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`), { force: true });
    expect(strictly(repo, '--base', 'main')).toMatchObject({
      status: 1,
      broken: ['README.md src/b.ts'],
    });
  });

  it('judges what is staged with --staged, and the disk without it', () => {
    const repo = branchWithOldFaults().remove('docs/use.md');
    repo.write({ 'README.md': repo.read().replace('[use](docs/use.md)', 'no more') });
    expect(strictly(repo, '--base', 'HEAD', '--staged').broken).toEqual(['README.md docs/use.md']);
    expect(strictly(repo, '--base', 'HEAD')).toMatchObject(NOTHING);
  });

  it('takes all as new before the first commit', () => {
    const repo = emptyRepository().write({
      ...files('src/a.ts'),
      'README.md': tree('a.ts', 'b.ts'),
    });
    repo.git('add', '--all');
    expect(repo.run('check', '--base', 'HEAD', '--staged').status).toBe(1);
  });

  it('is offered by the library', async () => {
    const repo = branchWithOldFaults().remove('docs/use.md').commit();
    const report = await check({ cwd: repo.root, tags: ['--mentions=strict'], base: 'main' });
    expect(report).toMatchObject({ changed: false, broken: [{ text: 'docs/use.md' }] });
  });

  it('refuses an unknown REF, a clone that is too shallow, and a folder without git', () => {
    const repo = branchWithOldFaults().commit();
    const clone = folderAt(scratch());
    clone.git('clone', '--quiet', '--depth=1', '--no-single-branch', `file://${repo.root}`, '.');
    const refusal = (folder, ref) => {
      const { status, stderr } = folder.run('check', '--base', ref);
      return `${status} ${stderr}`;
    };
    expect(refusal(repo, 'mian')).toMatch(/^2 error: `--base` names `mian`, which is no commit/);
    expect(refusal(repo, '--all')).toMatch(/^2 error: `--base` names `--all`/);
    expect(refusal(clone, 'origin/main')).toMatch(
      /^2 error: This clone is too shallow.*--unshallow/,
    );
    expect(refusal(plainFolder({ 'README.md': '' }), 'main')).toMatch(
      /^2 error: `--base` needs git/,
    );
  });
});

describe('check --code-quality', () => {
  it("writes GitLab's report, whose fingerprints outlast a move of the lines", () => {
    const repo = branchWithOldFaults();
    const report = () => {
      expect(repo.run('check', '--mentions=strict', '--code-quality', 'report.json').status).toBe(
        1,
      );
      return JSON.parse(repo.read('report.json'));
    };
    const first = report();
    expect(first).toMatchObject([
      { check_name: 'treekeeper/stale-tree', severity: 'major' },
      {
        check_name: 'treekeeper/broken-mention',
        description: expect.stringContaining('`docs/old.md` leads nowhere'),
        severity: 'major',
        location: { path: 'README.md', lines: { begin: 1 } },
      },
    ]);
    repo.write({ 'README.md': `# Title\n\n${repo.read()}` });
    expect(report().map(({ fingerprint }) => fingerprint)).toEqual(
      first.map(({ fingerprint }) => fingerprint),
    );
  });
});
