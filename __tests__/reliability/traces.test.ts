import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULTS } from '../../src/base/options';
import { trace } from '../../src/evidence/trace';
import { openWorkingCopy } from '../../src/repository/working-copy';
import { ALL_MOVES, HistoryModel, PLAIN_MOVES } from '../support/history-model';
import { block } from '../support/markdown';
import { runs } from '../support/names';
import { cleanEnv, emptyRepository, repository } from '../support/repository';

const linesOf = (name, count = 20) =>
  Array.from({ length: count }, (_, at) => `${[...name].reverse().join('')} ${at}\n`).join('');
const files = (paths) => Object.fromEntries(paths.split(' ').map((path) => [path, linesOf(path)]));

/** What history says of each path, in short. */
function tracesIn({ root }, ...paths) {
  const { history, treeSource } = openWorkingCopy(root);
  const { source } = treeSource(DEFAULTS);
  history.inBulk(paths.map((path) => () => trace(history, source, path)));
  return paths.map((path) => {
    const { entry, isProven, doubt, parts } = trace(history, source, path) ?? {};
    return { now: entry?.path, isProven, doubt, parts };
  });
}
const proven = (now) => ({ now, isProven: true });

function fastImport(repo, commits) {
  const header = (at) =>
    `commit refs/heads/main\ncommitter t <t@example.com> ${2e9 + at} +0000\ndata 0\n`;
  const input = commits.map((commands, at) => header(at) + commands).join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.root, env: cleanEnv, input });
  repo.git('read-tree', 'HEAD');
  return repo;
}

describe('a folder', () => {
  const moveAll = (repo, from, to, names) =>
    names.split(' ').reduce((_, name) => repo.move(`${from}/${name}`, `${to}/${name}`), repo);

  test('that dissolved into its parent has no new name', () => {
    const repo = repository(files('ops/cache/a ops/cache/b ops/store/c ops/store/d'));
    moveAll(moveAll(repo, 'ops/cache', 'ops', 'a b'), 'ops/store', 'ops', 'c d');
    expect(tracesIn(repo, 'ops/cache')).toEqual([
      { isProven: false, doubt: 'the folder was dissolved into its parent', parts: ['ops'] },
    ]);
  });

  test('that was all of its parent may be that, as a guess', () => {
    const repo = moveAll(repository(files('src/app/a src/app/b')), 'src/app', 'src', 'a b');
    expect(tracesIn(repo, 'src/app')).toMatchObject([{ now: 'src', isProven: false }]);
  });

  test('that was split over several commits is not its last part', () => {
    const repo = repository(files('m/reply/a m/reply/b m/reply/c m/reply/d m/reply/base m/user'));
    moveAll(repo, 'm/reply', 'm/system', 'a b c d').commit();
    moveAll(repo, 'm/reply', 'm/common', 'base').commit();
    expect(tracesIn(repo, 'm/reply')).toEqual([
      { isProven: false, doubt: 'the folder was split', parts: ['m/system', 'm/common'] },
    ]);
  });

  test('that was split in half names both parts as they are today', () => {
    const repo = repository(files('view/a view/b')).move('view/a', 'one/a').move('view/b', 'two/b');
    expect(tracesIn(repo.commit().move('two', 'three'), 'view')).toEqual([
      { isProven: false, doubt: 'the folder was split', parts: ['one', 'three'] },
    ]);
  });

  test('that moved to one place over several commits is proven', () => {
    const repo = moveAll(repository(files('old/a old/b old/c')), 'old', 'new', 'a b').commit();
    expect(tracesIn(moveAll(repo, 'old', 'new', 'c'), 'old')).toEqual([proven('new')]);
  });

  test('that was merged with another is a guess', () => {
    const repo = repository(files('one/a one/b two/c two/d'));
    moveAll(moveAll(repo, 'one', 'all', 'a b'), 'two', 'all', 'c d');
    expect(tracesIn(repo, 'one')).toMatchObject([{ now: 'all', isProven: false }]);
  });
});

describe('boilerplate', () => {
  const manifest = (name) =>
    `{\n  "name": "${name}",\n  "version": "1.0.0",\n  "private": true,\n  "main": "dist/index.js",\n  "license": "MIT"\n}\n`;
  const settings = '{\n  "extends": "../../tsconfig.base.json",\n  "include": ["src"]\n}\n';
  const packageOf = (name, sources) => ({
    [`pk/${name}/package.json`]: manifest(name),
    [`pk/${name}/tsconfig.json`]: settings,
    ...files(sources.replace(/\S+/g, `pk/${name}/src/$&`)),
  });
  const notice = linesOf('.elif yreve sdaeh taht eciton eht fo esualC #', 16);

  test('proves no rename of a package, or of its manifest', () => {
    const repo = repository(packageOf('auth', 'login.ts token.ts')).remove('pk/auth');
    repo.commit(packageOf('charts', 'plot.ts'));
    const guess = { isProven: false, doubt: expect.stringContaining('share only boilerplate') };
    expect(tracesIn(repo, 'pk/auth', 'pk/auth/package.json')).toEqual([guess, guess]);
  });

  test('does not hide the rename of a package whose code moved', () => {
    const repo = repository(packageOf('auth', 'login.ts')).move('pk/auth', 'pk/id');
    expect(tracesIn(repo, 'pk/auth', 'pk/auth/package.json')).toEqual(
      ['pk/id', 'pk/id/package.json'].map(proven),
    );
  });

  test('proves no rename of a file, and a block says so', () => {
    const repo = repository({
      ...files('a/other.py'),
      'a/billing.py': `${notice}def charge(card): pass\n`,
      'README.md': block('--curated', '.', '└── a/', '    ├── billing.py', '    └── other.py'),
    });
    repo.remove('a/billing.py').commit({ 'b/theme.py': `${notice}COLOURS = ["red"]\n` });
    const commit = repo.git('rev-parse', 'HEAD').slice(0, 7);
    expect(repo.run('update').stdout).toContain(
      `removed a/billing.py (not certain: the two files share only boilerplate in ${commit})`,
    );
  });

  test('is all that two `__init__.py` may share, but not a file that was only renamed', () => {
    const repo = repository({
      ...files('a/x.py'),
      'a/__init__.py': notice,
      'main.ts': '// Start here\n\n// and go on\n',
    });
    repo.move('a/__init__.py', 'b/__init__.py').move('main.ts', 'index.ts');
    expect(tracesIn(repo, 'a/__init__.py', 'main.ts')).toMatchObject([
      { isProven: false },
      proven('index.ts'),
    ]);
  });

  test('does not hide the rename of a file whose code moved', () => {
    const repo = repository({ 'a/billing.py': `${notice}def charge(card): pass\n` });
    repo.remove('a').commit({ 'b/pay.py': `${notice}import bank\ndef charge(card): pass\n` });
    expect(tracesIn(repo, 'a/billing.py')).toEqual([proven('b/pay.py')]);
  });
});

test('a file that was split names its parts', () => {
  const [one, two, three] = ['one', 'second', 'the third'].map((name) => linesOf(name));
  const repo = repository({ 'all.md': one + two + three }).remove('all.md');
  repo.commit({ 'a.md': one, 'b.md': two, 'c.md': three }).move('c.md', 'd.md');
  expect(tracesIn(repo, 'all.md')).toMatchObject([
    { isProven: false, doubt: 'the file was split', parts: ['a.md', 'b.md', 'd.md'] },
  ]);
});

test('a message names the commit that is in doubt, not the last one', () => {
  const repo = repository({
    ...files('z.ts'),
    'a.ts': '',
    'README.md': block('--curated', '.', '├── a.ts', '└── z.ts'),
  });
  const commit = repo.move('a.ts', 'b.ts').commit().git('rev-parse', 'HEAD').slice(0, 7);
  repo.commit(files('b.ts')).move('b.ts', 'c.ts').commit();
  expect(repo.run('update').stdout).toContain(
    `moved a.ts to c.ts (not certain: git paired two empty files in ${commit})`,
  );
});

test('a trace follows the thing, when its names are used again', () => {
  const repo = repository(files('a/x.ts a/y.ts s/one.ts'));
  repo.move('a', 'b').move('s/one.ts', 's/two.ts').commit();
  repo.move('b', 'c').move('s/two.ts', 's/three.ts').commit({ 's/two.ts': 'Another file.\n' });
  expect(tracesIn(repo.commit(files('b/other.ts')), 'a', 'a/x.ts', 's/one.ts')).toEqual([
    proven('c'),
    proven('c/x.ts'),
    { now: 's/three.ts', isProven: false, doubt: 'another file took over its name' },
  ]);
});

test('a file that was rewritten after its rename is still that file', () => {
  const repo = repository(files('a.ts')).move('a.ts', 'b.ts').commit();
  expect(tracesIn(repo.commit(files('b.ts new.ts')), 'a.ts')).toEqual([proven('b.ts')]);
});

test('where old contents are lost, an exact rename is proven and a deletion is a guess', () => {
  const repo = repository(files('a.ts big.bin'));
  const blob = repo.git('rev-parse', 'HEAD:big.bin').trim();
  repo.move('a.ts', 'b.ts').remove('big.bin').commit(files('new.bin'));
  rmSync(repo.path(`.git/objects/${blob.slice(0, 2)}/${blob.slice(2)}`), { force: true });
  expect(tracesIn(repo, 'a.ts', 'big.bin')).toEqual([
    proven('b.ts'),
    { isProven: false, doubt: 'git could not search for renames' },
  ]);
});

describe.each([
  ['recent', 0],
  ['old', 60],
])('in seeded histories that are %s', (_, padding) => {
  const COMMITS = 10;

  /** Plays many models side by side in one repository, and traces every path that is gone. */
  function play(moves, count) {
    const step = fc.tuple(fc.constantFrom(...moves), fc.noBias(fc.nat()));
    const history = fc.array(step, { minLength: COMMITS, maxLength: COMMITS });
    const histories = fc.sample(history, runs(count));
    const models = histories.map((_, at) => new HistoryModel(`h${at}`));
    const first = models.map((model) => model.take()).join('');
    const later = Array.from({ length: COMMITS }, (_, turn) =>
      models.map((model, at) => model.play(...histories[at][turn])).join(''),
    );
    const repo = fastImport(emptyRepository(), [first, ...later, ...Array(padding).fill('')]);
    const truths = models.flatMap((model, at) =>
      model.missing().map((truth) => ({ ...truth, moves: histories[at].join(' ') })),
    );
    const traces = tracesIn(repo, ...truths.map(({ path }) => path));
    return truths.map((truth, at) => ({ truth, traced: traces[at] }));
  }

  test('no proven trace disagrees with the model', () => {
    const results = play(ALL_MOVES, 1500);
    const isRight = ({ truth: { now, heirs }, traced }) =>
      traced.now === now || heirs.includes(traced.now);
    const proofs = results.filter(({ traced }) => traced.isProven);
    expect(proofs.filter((result) => !isRight(result)).slice(0, 5)).toEqual([]);
    expect(proofs.length).toBeGreaterThan(results.length * 0.8);
  });

  test('every chain of plain renames is proven', () => {
    const results = play(PLAIN_MOVES, 400);
    expect(results.length).toBeGreaterThan(100);
    expect(
      results.filter(({ truth, traced }) => !traced.isProven || traced.now !== truth.now),
    ).toEqual([]);
  });
});

describe('a rename that is over 50 commits old', () => {
  function renamedLongAgo(readme) {
    const repo = repository({ ...files('src/a.ts src/z.ts'), 'README.md': readme });
    repo.move('src/a.ts', 'src/other.ts').commit();
    return fastImport(repo, ['from refs/heads/main^0\n', ...Array(60).fill('')]);
  }

  test.each([
    ['GIT_LITERAL_PATHSPECS', { GIT_LITERAL_PATHSPECS: '1' }],
    [
      'pathspec settings that git refuses together',
      { GIT_GLOB_PATHSPECS: '1', GIT_NOGLOB_PATHSPECS: '1' },
    ],
  ])('is found under %s', (_, env) => {
    const repo = renamedLongAgo(block('./src --curated', 'src/', '├── a.ts  # mine', '└── z.ts'));
    const { stdout } = repo.run('update', { env });
    expect(stdout).toContain('moved src/a.ts to src/other.ts (renamed in');
  });

  test("is an error with git's words if `git log` fails", () => {
    const repo = renamedLongAgo('See [a](src/a.ts) and `src/a.ts`.\n');
    repo.git('config', 'diff.orderFile', 'missing-order');
    expect(repo.run('check', '--mentions')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/`git log` failed: .*missing-order/),
    });
  });
});
