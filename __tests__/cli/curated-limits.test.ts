import { renameSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { block, fenceOf, settle } from '../support/markdown';
import { filesAt, plainFolder, repository } from '../support/repository';

const files = (paths) => filesAt(...paths.split(' '));
const uncheckedIn = (folder) =>
  JSON.parse(folder.run('check', '--json').stdout).unchecked.map(({ reason }) => reason);

describe('a name that is only the start of a longer one', () => {
  const drawn = (paths, ...names) =>
    plainFolder({
      ...files(paths),
      'README.md': block('--curated', '.', ...names.map((name) => `├── ${name}`), '└── main.go'),
    });

  test('counts as not checked', () => {
    const folder = drawn('config.yml.example Dockerfile.prod main.go', 'config.yml', 'Dockerfile');
    expect(uncheckedIn(folder)).toEqual([
      'it does not exist, but may be short for `config.yml.example`',
      'it does not exist, but may be short for `Dockerfile.prod`',
    ]);
  });

  test('is true where several lines leave out the same extension', () => {
    expect(uncheckedIn(drawn('Button.tsx Card.tsx main.go', 'Button', 'Card'))).toEqual([]);
  });

  test('is not true because several files have an example', () => {
    const folder = drawn('a.yml.example b.yml.example main.go', 'a.yml', 'b.yml');
    expect(uncheckedIn(folder)).toHaveLength(2);
  });
});

describe('`--complete`', () => {
  const project = () =>
    repository({
      ...files('src/a.ts src/api/a.ts src/api/b.ts'),
      'README.md': block(
        './src --curated --complete=/*,/api/*',
        ...['src/', '├── api/', '│   ├── a.ts', '│   └── b.ts', '└── a.ts'],
      ),
    });

  test('follows a folder to a name with a comma', () => {
    const repo = project().move('src/api', 'src/x, y');
    settle(repo.commit(filesAt('src/x, y/new.ts')));
    expect(repo.read()).toContain('/x\\, y/*');
    expect(fenceOf(repo.read())).toContain('│   └── new.ts');
  });

  test('tells source files from lock files and licences', () => {
    const minor = 'yarn.lock pnpm-lock.yaml NOTICE LICENSE-MIT COPYING.LESSER README.zh.md';
    const added = `file-lock.ts notice.ts readme.py ${minor}`.replace(/\S+/g, 'src/$&');
    const repo = project().commit(files(added));
    settle(repo);
    expect(fenceOf(repo.read()).slice(5)).toEqual([
      '├── file-lock.ts',
      '├── notice.ts',
      '└── readme.py',
    ]);
  });
});

describe('a list of folders, with a colon inside its bold names', () => {
  function adopted() {
    const repo = repository({
      ...files('apps/web/a.ts apps/cli/a.ts apps/mobile/a.ts'),
      'README.md':
        '## Project structure\n\n### Applications (`apps/`)\n\n- **`web`:** The site.\n- **`cli`:** The tool.\n- **`mobile`:** The app.\n',
    });
    repo.run('init', '--yes');
    return repo.commit();
  }

  test('gains a folder without a colon, and no file', () => {
    const repo = adopted().commit(files('apps/tsconfig.base.json apps/admin/a.ts'));
    settle(repo);
    expect(repo.read()).toContain('The app.\n- **`admin`**\n\n');
  });

  test('has the colon before a first note', () => {
    const repo = adopted().commit({
      'apps/admin/package.json': '{"description":"The back office"}',
    });
    settle(repo);
    expect(repo.read()).toContain('- **`admin`:** The back office\n');
  });
});

test('a folder that git never held is not moved onto a namesake in the source code', () => {
  const drawing =
    '```\n.\n├── src/           # source\n├── charts/        # pictures that a run writes\n├── package.json   # packages\n└── tsconfig.json  # settings\n```\n';
  const repo = repository({
    ...files('src/main.ts src/charts/draw.ts package.json tsconfig.json'),
    'README.md': `## Project structure\n\n${drawing}`,
  });
  expect(repo.run('init', 'README.md:3').stdout).toContain('--keep=/charts');
  settle(repo);
  expect(repo.read()).toContain(drawing);
});

test("a marker's PATH follows when its page moves up to the root", () => {
  const drawing = ['src/', '├── a.ts  # mine', '└── b.ts'];
  const repo = repository({
    ...files('src/a.ts src/b.ts'),
    'docs/dev/map.md': block('../../src --curated', ...drawing),
  });
  settle(repo.move('docs/dev/map.md', 'MAP.md').commit());
  expect(repo.read('MAP.md')).toBe(block('./src --curated', ...drawing));
});

test.each(['README.rst', 'guide.adoc'])('a block in %s is refused', (name) => {
  const text = 'Title\n=====\n\n<!-- tree ./src -->\n';
  const folder = plainFolder({ ...files('src/a.py'), [name]: text });
  expect(folder.run('update', name)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${name}:4:1: error: This file is not Markdown`),
  });
  expect(folder.read(name)).toBe(text);
});

test('the advice on a rename that is not staged keeps the note', () => {
  const repo = repository({
    ...files('src/cli.ts src/main.ts'),
    'README.md': block('./src --curated', 'src/', '├── cli.ts  # mine', '└── main.ts'),
  });
  renameSync(repo.path('src/cli.ts'), repo.path('src/terminal.ts'));
  const { stderr } = repo.run('check');
  expect(stderr).toContain('`git add` the new names');
  expect(stderr).not.toContain('--source=disk');
  repo.remove('src/cli.ts').git('add', 'src/terminal.ts');
  settle(repo);
  expect(repo.read()).toContain('terminal.ts  # mine');
});
