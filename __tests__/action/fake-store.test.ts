import { describe, expect, test } from 'vitest';
import { checkout } from '../support/github/checkouts.js';
import { createState } from '../support/github/state.js';
import { filesAt, repository } from '../support/repository.js';

// Git sorts the folder `a` between `a.b` and `a0`, and names by their bytes.
const FILES = filesAt('a.b', 'a/b/c', 'a/d', 'a0', 'é', '😀', 'ｆ', 'only/one');
const treeOf = (repo) => repo.git('rev-parse', 'HEAD^{tree}').trim();

describe('what the fake does without git, git does alike', () => {
  test('writing and editing trees', () => {
    const { store } = createState(FILES);
    const repo = repository(FILES);
    expect(store.commit('main').tree).toBe(treeOf(repo));

    const edited = store.writeTree('main', [
      { path: 'only/one', sha: null },
      { path: 'a/b/new/e', mode: '100644', sha: store.writeBlob('e') },
    ]);
    expect(edited).toBe(treeOf(repo.remove('only').commit({ 'a/b/new/e': 'e' })));
    expect(
      store
        .entries(edited, true)
        .map(({ path }) => `${path}\0`)
        .join(''),
    ).toBe(store.git(['ls-tree', '-rtz', '--name-only', edited]));
  });

  test('resolving names', () => {
    const github = createState(FILES);
    const tip = github.push('main', filesAt('b'));
    const names = ['main', 'main^', `${tip}^{tree}`, 'main^{commit}', 'main:a/b', 'main:é'];
    expect(names.map(github.store.resolve).join('\n')).toBe(
      github.store.git(['rev-parse', ...names]),
    );
  });

  test('a checkout one commit deep', () => {
    const github = createState(FILES);
    const sha = github.push('main', filesAt('b'));
    const workspace = checkout(github, { ref: 'refs/heads/main', sha });
    expect(workspace.git('fsck', '--strict')).toBe('');
    expect(workspace.git('rev-list', '--all')).toBe(`${sha}\n`);
    expect(() => workspace.git('cat-file', '-e', github.store.resolve('main^'))).toThrow();
    expect(workspace.git('rev-parse', '--abbrev-ref', '@{upstream}')).toBe('origin/main\n');
  });
});
