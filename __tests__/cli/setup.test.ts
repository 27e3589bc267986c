import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { fenceOf } from '../support/markdown';
import {
  emptyRepository,
  filesAt,
  folderAt,
  plainFolder,
  posix,
  projectRoot,
  repository,
} from '../support/repository';

const DRAWING = '```\nsrc/\n├── a.ts\n└── b.ts\n```\n';
const FILES = { ...filesAt('src/a.ts', 'src/b.ts', 'docs/x.md'), 'README.md': DRAWING };
const manual = folderAt(projectRoot).read('docs/getting-started.md');
const project = (more = {}) => repository({ ...FILES, ...more });
const planned = (repo, ...args) =>
  JSON.parse(repo.run('init', '--json', '--dry-run', ...args).stdout);

describe('mentions', () => {
  test('after `init`, a plain check fails for a renamed page, as the workflow does', () => {
    const repo = project({ 'README.md': `[x](docs/x.md)\n\n${DRAWING}` });
    repo.run('init');
    expect(repo.read('.github/workflows/treekeeper.yml')).not.toContain('mentions');
    expect(repo.commit().run('check').status).toBe(0);
    expect(repo.move('docs/x.md', 'docs/y.md').run('check', '--staged').status).toBe(1);
  });

  const ADDED = '# treekeeper also checks the links and paths in Markdown pages.';
  test.each([
    ['*.log', `*.log\n\n${ADDED}\ntags = [STRICT]\n`],
    ['*.log\r\n', `*.log\r\n\r\n${ADDED}\r\ntags = [STRICT]\r\n`],
    ['tree_a_tags = ["-d"]\n', `tree_a_tags = ["-d"]\n\n${ADDED}\ntags = [STRICT]\n`],
    ['tags = []\n', 'tags = [STRICT]\n'],
    ['tags =\n# [none]\n[\n]\n', 'tags =\n# [none]\n[STRICT\n]\n'],
    ['TAGS = ["-L", "2"]', 'TAGS = [STRICT, "-L", "2"]'],
    ['tags = [\r\n\t"-d"\r\n]\r\n', 'tags = [\r\n\tSTRICT,\r\n\t"-d"\r\n]\r\n'],
    ['tags = ["-d"]\ntags = ["-F"]\n', 'tags = ["-d"]\ntags = [STRICT, "-F"]\n'],
    ['tags = ["--no-mentions"]\n', 'tags = ["--no-mentions"]\n'],
    ['tags = ["--mentions"]\n', 'tags = ["--mentions"]\n'],
  ])('a .treeignore with %j becomes %j', (before, after) => {
    const repo = project({ '.treeignore': before });
    expect(repo.run('init').status).toBe(0);
    expect(repo.read('.treeignore')).toBe(after.replace('STRICT', '"--mentions=strict"'));
  });

  test('a .treeignore in UTF-16 stays in UTF-16', () => {
    const repo = project({ '.treeignore': Buffer.from('\ufefftags = []\n', 'utf16le') });
    repo.run('init');
    expect(repo.bytes('.treeignore').toString('utf16le')).toBe(
      '\ufefftags = ["--mentions=strict"]\n',
    );
  });

  test.each(['-a --level=1', '--source=disk', './src --source=disk'])(
    'a new .treeignore does not change the tree with %s',
    (words) => {
      const repo = project({ 'README.md': `<!-- tree ${words} -->\n`, '.gitignore': '*.log\n' });
      repo.write(filesAt('src/debug.log')).run('update');
      repo.commit().run('init', '--no-workflow');
      expect(repo.read('.treeignore')).toContain('--mentions=strict');
      expect(repo.commit().run('check').status).toBe(0);
    },
  );

  test('outside git, trees go on obeying .gitignore', () => {
    const folder = plainFolder({ ...filesAt('a.ts', 'b.log'), '.gitignore': '*.log\n' });
    folder.run('init');
    expect(fenceOf(folder.read())).toEqual(['.', '├── a.ts', '└── README.md']);
    expect(folder.run('check').status).toBe(0);
  });

  test('stay off, with a warning, if any new .treeignore would change one of the trees', () => {
    const repo = project({ 'README.md': '<!-- tree --source=disk -->\n\n<!-- tree ./src -->\n' });
    const { files, problems } = planned(repo);
    expect(files).not.toContain('.treeignore');
    expect(problems).toMatchObject([{ message: expect.stringContaining('`--gitignore`') }]);
  });

  test('it warns of what would keep CI from the setting', () => {
    const repo = project({
      '.gitignore': '.tree*\n',
      '.github/workflows/docs.yml': '- uses: acme/treekeeper@v1\n  with:\n    mentions: true\n',
    });
    expect(repo.run('init').stderr).toMatch(
      /docs\.yml:3:5: warning: This input overrides.*\n\.treeignore:1:1: warning: Git ignores/,
    );
  });

  test('it counts the paths that were renamed, and changes none', () => {
    const readme = '<!-- tree ./src -->\n\nSee `src/a.ts`, and [its source](src/a.ts).\n';
    const repo = project({ 'README.md': readme }).move('src/a.ts', 'src/new.ts').commit();
    expect(repo.run('init').stdout).toContain(
      'will mend 2 renamed paths; `treekeeper check` lists them',
    );
    expect(repo.read()).toBe(readme);
  });

  test('it counts the paths that are broken already, as the command that it gives lists them', () => {
    const repo = project({ 'README.md': `[x](docs/x.md)\n\n${DRAWING}` });
    repo.remove('docs/x.md').commit();
    expect(planned(repo)).toMatchObject({ mentions: 0, broken: 1 });
    expect(repo.run('init').stdout).toContain(
      '1 path is broken already; `treekeeper check` lists it',
    );
    expect(JSON.parse(repo.run('check', '--json').stdout).broken).toHaveLength(1);
  });

  test("the manual's hook stops only a commit that breaks something itself", () => {
    const [, hook] = /A hook should run `treekeeper (.*?)`/.exec(manual);
    const repo = emptyRepository().write({
      ...FILES,
      'README.md': `[x](docs/x.md) [a](src/a.ts)\n\n${DRAWING}`,
    });
    const verdict = () => {
      repo.git('add', '--all');
      return repo.run(...hook.split(' ')).status;
    };
    repo.git('add', '--all');
    repo.run('init');
    expect(verdict()).toBe(0);
    repo.commit().remove('docs/x.md');
    expect(verdict()).toBe(1);
    repo.commit().write(filesAt('NEWS'));
    expect(verdict()).toBe(0);
  });

  test('it gives no count where nothing is wrong', () => {
    expect(project().run('init').stdout).not.toMatch(/will mend|broken/);
  });
});

describe('declining', () => {
  test.each([
    [[], ['README.md', '.treeignore', '.github/workflows/treekeeper.yml']],
    [['--no-workflow'], ['README.md', '.treeignore']],
    [['--no-tree'], ['.treeignore', '.github/workflows/treekeeper.yml']],
    [['--no-mentions'], ['README.md', '.github/workflows/treekeeper.yml']],
    [['--no-tree', '--no-mentions'], []],
  ])('with %j, it writes %j', (flags, files) => {
    expect(planned(project({ 'README.md': '# Title\n' }), ...flags).files).toEqual(files);
  });

  test('the command for an offer declines the same', () => {
    expect(project({ 'guide.md': DRAWING }).run('init', '--no-workflow').stdout).toContain(
      'treekeeper init guide.md:1 --no-workflow\n',
    );
  });

  test.skipIf(!posix)("one package's README gets no tree of the whole workspace", () => {
    const readme = '# core\n\nA small library.\n';
    const repo = repository({
      ...filesAt('core/src/lib.rs', 'macros/src/lib.rs', 'Cargo.toml'),
      'core/README.md': readme,
      'README.md': { link: 'core/README.md' },
    });
    expect(repo.run('init').stderr).toMatch(/^core\/README\.md:1:1: warning: No tree was added/);
    expect(repo.read()).toBe(readme);
  });
});

describe('the forge', () => {
  function hostedAt(remote, ...paths) {
    const repo = project(filesAt(...paths));
    if (remote) repo.git('remote', 'add', 'origin', remote);
    return repo;
  }

  test.each([
    ['git@github.com:acme/demo.git', ['.gitlab-ci.yml'], 'github', '.github'],
    ['https://git.example.com/acme/gitlab', [], 'github', '.github'],
    ['https://gitlab.com/acme/demo.git', [], 'gitlab'],
    ['https://git.example.com/acme/demo', ['.gitlab-ci.yml'], 'gitlab'],
    ['ssh://git@gitea.example.com:2222/acme/demo', [], 'gitea', '.gitea'],
    ['https://gitea.com/acme/demo', ['.github/workflows/test.yml'], 'gitea', '.github'],
    ['https://codeberg.org/acme/demo', [], 'forgejo', '.forgejo'],
    ['', ['.forgejo/workflows/test.yml', '.github/workflows/a.yml'], 'forgejo', '.forgejo'],
    ['git@bitbucket.org:acme/demo.git', [], 'other'],
  ])('of %j with %j is %s', (remote, paths, forge, folder = undefined) => {
    expect(planned(hostedAt(remote, ...paths))).toMatchObject({
      forge,
      files: [
        'README.md',
        '.treeignore',
        ...(folder ? [`${folder}/workflows/treekeeper.yml`] : []),
      ],
    });
  });

  test('Forgejo is given the full address of each action, and the whole history', () => {
    const repo = hostedAt('https://codeberg.org/acme/demo');
    repo.run('init');
    const { jobs } = parse(repo.read('.forgejo/workflows/treekeeper.yml'));
    expect(jobs['treekeeper-check'].steps).toMatchObject([
      { uses: 'https://github.com/actions/checkout@v7', with: { 'fetch-depth': 0 } },
      { uses: 'https://github.com/OWNER/treekeeper@v1' },
    ]);
  });

  test('on GitLab it prints a job, until .gitlab-ci.yml has it', () => {
    const repo = hostedAt('https://gitlab.com/acme/demo.git');
    const { job } = planned(repo);
    expect(manual).toContain(job);
    expect(repo.run('init').stdout).toContain(`\n\n${job}\n\n`);
    expect(repo.commit({ '.gitlab-ci.yml': job }).run('init').stdout).toBe(
      'Nothing to do: this repository is set up.\n',
    );
  });
});
