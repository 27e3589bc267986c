import { execFileSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import {
  cleanEnv,
  filesAt,
  folderAt,
  plainFolder,
  repository,
  scratch,
} from '../support/repository';

const REST = ['├── y.ts', '└── z.ts'];
const inSource = (paths) => filesAt(...[...paths, 'y.ts', 'z.ts'].map((path) => `src/${path}`));
const readme = (tags, lines) => ({
  'README.md': block(`./src ${tags}`, 'src/', ...lines, ...REST),
});
const project = (tags, paths, lines) => repository({ ...inSource(paths), ...readme(tags, lines) });
const changesOf = (repo) =>
  JSON.parse(repo.run('check', '--json').stdout).files[0].blocks[0].changes.filter(
    ({ kind }) => kind !== 'added',
  );
const noted = (repo, note = '# mine') =>
  fenceOf(repo.read())
    .filter((line) => line.includes(note))
    .map((line) => /── (\S+)/.exec(line)[1]);
/** A file that git cannot take for a renamed one. */
const other = (path) => ({ [`src/${path}`]: `${[...path].reverse().join('\n')}\n` });

describe.each(['--curated', ''])('a line with a note, under %j', (tags) => {
  test.each([
    ['hooks.js', 'hooks.ts'],
    ['run-all.sh', 'run_all.sh'],
    ['myHelper.ts', 'my-helper.ts'],
    ['story.ts', 'stories.ts'],
    ['model.ts', 'modeling.ts'],
    ['board.rs', 'board/mod.rs', 'board/'],
    ['board/mod.rs', 'board.rs', 'board.rs', 'board/'],
  ])(
    'follows %s to its successor %s, which is a guess if that came later',
    (from, to, shown = to, drawn = from) => {
      const repo = project(tags, [from], [`├── ${drawn}  # mine`])
        .remove(`src/${from}`)
        .commit()
        .commit(other(to));
      expect(changesOf(repo)).toMatchObject([
        { kind: 'moved', evidence: { certainty: 'guess', reason: 'successor' } },
      ]);
      settle(repo);
      expect(noted(repo)).toEqual([shown]);
    },
  );

  test.each([
    ['main.ts', 'main.browser.ts'],
    ['cart.ts', 'chart.ts'],
  ])('follows %s to %s, which is a guess if that came later and shares nothing', (from, to) => {
    const [along, later] = [0, 1].map(() =>
      project(tags, [from], [`├── ${from}  # mine`]).remove(`src/${from}`),
    );
    expect(
      [along.commit(other(to)), later.commit().commit(other(to))].flatMap(changesOf),
    ).toMatchObject(
      ['proven', 'guess'].map((certainty) => ({ to: `src/${to}`, evidence: { certainty } })),
    );
  });

  test('follows the one file that took its place', () => {
    const repo = project(tags, ['hash.ts'], ['├── hash.ts  # mine'])
      .remove('src/hash.ts')
      .commit(other('digest.ts'));
    settle(repo);
    expect(noted(repo)).toEqual(['digest.ts']);
  });

  test.each([
    ['a name that differs only in digits', 'step1.sql', 'step2.sql'],
    ['a file of another kind', 'logo.ts', 'logo.png'],
    ['its own test', 'cart.ts', 'cart.test.ts'],
    ['an opposite', 'encoder.ts', 'decoder.ts'],
    ['a later namesake with other contents', 'clock.ts', 'deep/clock.ts'],
  ])('does not follow %s', (_, from, to) => {
    const repo = project(tags, [from], [`├── ${from}  # mine`])
      .remove(`src/${from}`)
      .commit()
      .commit(other(to));
    expect(changesOf(repo)).toMatchObject([
      { kind: 'removed', evidence: { certainty: 'proven', reason: 'deleted' } },
    ]);
  });

  test('does not follow what lived beside it, under that name or another', () => {
    const repo = project(tags, ['hooks.js', 'hook.js', 'life.ts'], ['├── hooks.js  # mine'])
      .remove('src/hooks.js')
      .commit()
      .move('src/life.ts', 'src/hooks.ts')
      .commit();
    expect(changesOf(repo)).toMatchObject([{ kind: 'removed', evidence: { certainty: 'proven' } }]);
  });

  test('follows neither of two candidates, and names both', () => {
    const repo = project(tags, ['hooks.js'], ['├── hooks.js  # mine'])
      .remove('src/hooks.js')
      .commit({ ...other('hooks.ts'), ...other('hooks.mjs') });
    expect(changesOf(repo)).toMatchObject([
      {
        kind: 'removed',
        evidence: { certainty: 'guess', candidates: ['src/hooks.mjs', 'src/hooks.ts'] },
      },
    ]);
    expect(settle(repo).stdout).toContain('it may now be src/hooks.mjs or src/hooks.ts');
  });

  test('is edited on a guess where history does not know it', () => {
    const folder = plainFolder({
      ...inSource(['hooks.ts']),
      ...readme(tags, ['├── hooks.js  # mine', '├── never.ts  # too']),
    });
    expect(changesOf(folder).map(({ kind, evidence }) => [kind, evidence])).toEqual([
      ['moved', { certainty: 'guess', reason: 'successor' }],
      ['removed', { certainty: 'guess', reason: 'unknown' }],
    ]);
  });

  test('follows a rename that is over 1000 commits old', () => {
    const repo = project(tags, ['a.ts'], ['├── a.ts  # mine'])
      .move('src/a.ts', 'src/deep/other.ts')
      .commit();
    const commit = repo.git('rev-parse', 'HEAD').trim();
    const empty = 'commit refs/heads/main\ncommitter t <t@example.com> 2000000000 +0000\ndata 0\n';
    const input = `${empty}from ${commit}\n${empty.repeat(1100)}`;
    execFileSync('git', ['fast-import', '--quiet'], { cwd: repo.root, env: cleanEnv, input });
    expect(changesOf(repo)).toMatchObject([
      { to: 'src/deep/other.ts', evidence: { certainty: 'proven', reason: 'renamed', commit } },
    ]);
  });

  test('stays while its rename is half staged', () => {
    const repo = project(tags, ['a.ts'], ['├── a.ts  # mine']);
    renameSync(repo.path('src/a.ts'), repo.path('src/b.ts'));
    repo.git('add', '-u');
    expect(repo.run('update')).toMatchObject({
      status: 0,
      stdout: '',
      stderr: expect.stringMatching(/moved to `src\/b\.ts`.*`git add`/),
    });
    expect(noted(repo)).toEqual(['a.ts']);
    repo.git('add', '--all');
    settle(repo);
    expect(noted(repo)).toEqual(['b.ts']);
  });

  describe('in a merge conflict', () => {
    function merged(ours, theirs, style = 'merge') {
      const repo = project(
        tags,
        ['a.ts', 'b.ts'],
        ['├── a.ts  # one, at length', '├── b.ts  # two'],
      );
      repo.git('switch', '--quiet', '--create', 'theirs');
      repo.commit(readme(tags, theirs)).git('switch', '--quiet', 'main');
      repo.commit(readme(tags, ours));
      expect(() => repo.git('-c', `merge.conflictStyle=${style}`, 'merge', 'theirs')).toThrow();
      // The index has no base once the conflict is committed as it is.
      if (style === 'diff3') repo.commit();
      const { stderr } = settle(repo);
      return [fenceOf(repo.read()).slice(1, 3), stderr];
    }
    const nextEdited = ['├── a.ts  # one, at length', '├── b.ts  # 2'];

    test.each([
      ['deleted', '├── a.ts', 'merge'],
      ['shortened', '├── a.ts  # one', 'diff3'],
    ])('stays %s by one side', (_, line, style) => {
      const changed = [line, '├── b.ts  # two'];
      expect(merged(changed, nextEdited, style)).toEqual([[line, nextEdited[1]], '']);
      expect(merged(nextEdited, changed, style)).toEqual([[line, nextEdited[1]], '']);
    });

    test('is joined, with a message, if both sides changed it', () => {
      const [lines, said] = merged(
        ['├── a.ts  # ours', '├── b.ts  # two'],
        ['├── a.ts  # theirs', '├── b.ts  # two'],
      );
      expect(lines.join('\n')).toMatch(/ours[^]*theirs/);
      expect(said).toContain('Both sides of the conflict wrote the note on `src/a.ts`');
    });
  });
});

describe.each(['', '--complete'])('the note of an entry that returns, under %j', (tags) => {
  const step = (repo) => (settle(repo), repo.commit());
  const start = () => project(tags, ['a.ts'], ['├── a.ts  # mine']);

  test('returns with it', () => {
    const repo = step(step(start().remove('src/a.ts')).commit(filesAt('src/b.ts')));
    expect(noted(repo)).toEqual([]);
    expect(noted(step(repo.commit(filesAt('src/a.ts'))))).toEqual(['a.ts']);
  });

  test('does not, if a person had deleted it', () => {
    const repo = step(
      start()
        .commit(readme(tags, ['├── a.ts']))
        .remove('src/a.ts'),
    );
    expect(noted(step(repo.commit(filesAt('src/a.ts'))))).toEqual([]);
  });
});

test('a note that `-L 1` hid returns', () => {
  const repo = project('', ['d/a.ts'], ['├── d/', '│   └── a.ts  # mine']);
  settle(repo.write({ 'README.md': repo.read().replace('./src', './src -L 1') }));
  settle(repo.commit().write({ 'README.md': repo.read().replace(' -L 1', '') }));
  expect(noted(repo)).toEqual(['a.ts']);
});

describe('a curated tree', () => {
  test('says how many lines it did not check, and which', () => {
    const repo = project('--curated', [], ['├── <name>.ts', '├── and some helpers', '├── ...']);
    expect(repo.run('check').stdout).toBe(
      '1 tree is up to date.\n2 lines were not checked; --verbose says which and why.\n',
    );
    expect(repo.run('check', '--verbose').stdout).toContain(
      'README.md:6:1: not checked, because it reads as words, not as a name: and some helpers',
    );
    expect(JSON.parse(repo.run('check', '--json').stdout).unchecked[0]).toEqual({
      place: { file: 'README.md', line: 5, column: 1 },
      text: '<name>.ts',
      reason: 'it is a placeholder or a glob',
    });
  });

  test('does not lose a child that exists with its parent', () => {
    const repo = project(
      '--curated',
      ['old.rs', 'moves.rs'],
      ['├── old.rs', '│   └── moves.rs  # mine'],
    ).remove('src/old.rs');
    settle(repo);
    expect(fenceOf(repo.read())).toEqual(['src/', '├── moves.rs  # mine', ...REST]);
  });

  test('keeps a spared line when its folder goes, and when that moves', () => {
    const lines = ['├── data/', '│   ├── a.ts', '│   └── cache/  # mine'];
    const [gone, moved] = [0, 1].map(() =>
      project('--curated --keep=/data/cache', ['data/a.ts'], lines),
    );
    settle(gone.remove('src/data'));
    expect(noted(gone)).toEqual(['data/cache/']);
    settle(moved.move('src/data', 'src/store'));
    expect(moved.read()).toMatch(/--keep=\/store\/cache -->[^]*store\/[^]*cache\/ {2}# mine/);
  });

  test('follows a folder that was emptied over two commits', () => {
    const repo = project(
      '--curated',
      ['old/a.ts', 'old/b.ts', 'old/c.ts'],
      ['├── old/  # mine', '│   ├── a.ts', '│   └── b.ts'],
    );
    repo
      .move('src/old/a.ts', 'src/fresh/a.ts')
      .move('src/old/b.ts', 'src/fresh/b.ts')
      .commit()
      .remove('src/old');
    settle(repo);
    expect(fenceOf(repo.read()).slice(1, 4)).toEqual([
      '├── fresh/  # mine',
      '│   ├── a.ts',
      '│   └── b.ts',
    ]);
  });

  test.each([
    ['local.yml', 'local.example.yml'],
    ['build/', 'build.sh'],
    ['config.json', 'config/a.ts'],
    ['logs/', 'deep/logs/a.ts'],
  ])('does not guess that %s, which git never held, is %s', (name, path) => {
    const folder = plainFolder({ ...inSource([path]), ...readme('--curated', [`├── ${name}`]) });
    expect(changesOf(folder)).toMatchObject([{ kind: 'removed' }]);
  });

  test.each([
    ['1 directory, 3 files', '0 directories, 2 files'],
    ['2 directories, 3 files', '1 directory, 2 files'],
    ['7 directories, 9 files', '7 directories, 9 files'],
  ])('updates the totals below it from %s to %s', (before, after) => {
    const repo = repository({
      ...inSource(['d/a.ts']),
      'README.md': block('./src --curated', 'src', '├── d', '│   └── a.ts', ...REST, '', before),
    });
    settle(repo.remove('src/d'));
    expect(fenceOf(repo.read()).at(-1)).toBe(after);
  });

  test('gains what is new in a dotfolder that it draws open', () => {
    const repo = project(
      '--complete',
      ['.github/a.yml', '.github/b.yml', '.hidden'],
      ['├── .github/', '│   └── a.yml'],
    );
    settle(repo);
    expect(fenceOf(repo.read())).toEqual([
      'src/',
      '├── .github/',
      '│   ├── a.yml',
      '│   └── b.yml',
      ...REST,
    ]);
  });
});

test.each(['', '--curated'])("a marker's PATH follows its folder, under %j", (tags) => {
  const repo = project(tags, ['a.ts'], ['├── a.ts  # mine']).move('src', 'lib');
  expect(repo.run('check').status).toBe(1);
  expect(settle(repo).stdout).not.toContain('dropped');
  expect(repo.read()).toBe(block(`./lib ${tags}`, 'lib/', '├── a.ts  # mine', ...REST));
});

test('`check` does not recommend an update that would fail', () => {
  const { status, stdout } = plainFolder({
    'README.md': '<!-- tree -->\n\n<!-- tree ./gone -->\n',
  }).run('check');
  expect([status, stdout.includes('To fix, run')]).toEqual([2, false]);
});

test.each([
  ['first drawing', () => '<!-- tree ./src -->\n'],
  ['sizes or modes changed', (text) => text.replace('./src', './src -s')],
  ['spacing tidied', (text) => text.replace('-->\n', '-->\n\n')],
  ['order changed', (text) => text.replace('./src', './src -r')],
  ['connectors redrawn', (text) => text.replace('./src', './src --ascii')],
  ['now in the list format', (text) => text.replace('./src', './src --format=list')],
])('an update without a change of entries says %j', (cause, change) => {
  const folder = plainFolder({ ...inSource([]), 'README.md': change(readme('', [])['README.md']) });
  expect(folder.run('update').stdout).toBe(`README.md:1:1: updated (${cause})\n`);
});

test.each(['src', '.\\src', '"./src/"'])(
  "a marker's PATH follows its folder when it is written %s",
  (path) => {
    const repo = repository({ ...inSource([]), 'README.md': block(path, 'src/', ...REST) }).move(
      'src',
      'lib',
    );
    settle(repo);
    expect(repo.read()).toBe(block('./lib', 'lib/', ...REST));
  },
);

test('`--keep` in the marker of a generated block warns', () => {
  const folder = plainFolder({ ...inSource([]), ...readme('--keep=x.ts', []) });
  expect(folder.run('check')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('only in a curated block'),
  });
});

test.each(['/plan.ts', '/src/plan.ts'])('`--keep=%s` spares a line', (pattern) => {
  expect(
    plainFolder({ ...inSource([]), ...readme(`--curated --keep=${pattern}`, ['├── plan.ts']) }).run(
      'check',
    ).status,
  ).toBe(0);
});

test.each(['blob:none', 'tree:0'])('a clone with --filter=%s mends a renamed line', (filter) => {
  const origin = project('--curated', ['hooks.js'], ['├── hooks.js  # mine'])
    .move('src/hooks.js', 'src/hooks.ts')
    .commit()
    .commit(other('later.ts'));
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const clone = folderAt(scratch());
  origin.git('clone', '--quiet', `--filter=${filter}`, pathToFileURL(origin.root).href, clone.root);
  // Without old trees, the clone cannot see the rename.
  expect(changesOf(clone)).toMatchObject([
    { kind: 'moved', evidence: { certainty: filter === 'tree:0' ? 'guess' : 'proven' } },
  ]);
  settle(clone);
  expect(noted(clone)).toEqual(['hooks.ts']);
});
