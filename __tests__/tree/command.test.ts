import { existsSync, rmSync, truncateSync } from 'node:fs';
import { posix as paths } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { runs } from '../support/names';
import { spawnOurs } from '../support/oracle';
import { filesAt, plainFolder, posix, repository } from '../support/repository';

const listed = (folder, ...args) =>
  folder
    .run('tree', '-if', '--noreport', ...args, { env: { LC_ALL: 'C.UTF-8' } })
    .stdout.split('\n')
    .slice(1, -1);

test('--gitignore agrees with git on nested ignore files', () => {
  const files = ['', 'a/', 'a/b/', 'b/', 'b/a/', 'b/a/c/'].flatMap((folder) =>
    ['x.c', 'y.h', 'é'].map((name) => folder + name),
  );
  const segment = fc.constantFrom(
    'a',
    'b',
    'c',
    '*',
    '**',
    '*.c',
    'y.?',
    '[a-b]',
    '[!a]',
    '??',
    'x.c',
    'A',
  );
  const pattern = fc
    .tuple(
      fc.constantFrom('', '', '!', '/', '!/'),
      fc.array(segment, { minLength: 1, maxLength: 3 }),
      fc.constantFrom('', '', '/', ' '),
    )
    .map(([start, segments, end]) => start + segments.join('/') + end);
  const ignoreFile = fc.array(pattern, { maxLength: 3 }).map((lines) => lines.join('\n'));
  const repo = repository().write(filesAt(...files));
  fc.assert(
    fc.property(
      fc.record(
        Object.fromEntries(
          ['.gitignore', 'a/.gitignore', 'b/a/.gitignore', '.git/info/exclude'].map((path) => [
            path,
            ignoreFile,
          ]),
        ),
      ),
      (ignores) => {
        const kept = repo.write(ignores).git('ls-files', '-oz', '--exclude-standard').split('\0');
        const shown = listed(repo, '--gitignore').map((path) => path.slice(2));
        expect(files.filter((path) => shown.includes(path))).toEqual(
          files.filter((path) => kept.includes(path)),
        );
      },
    ),
    runs(120),
  );
});

describe('where tree 2.1.0 has a bug, the manual holds', () => {
  test('--gitignore reads the files above the folder', () => {
    const repo = repository().write({ ...filesAt('d/out/a', 'd/b'), '.gitignore': 'out/\n' });
    expect(listed(repo, '--gitignore', 'd')).toEqual(['d/b']);
  });

  test('a .info pattern may be a path', () => {
    const folder = plainFolder({ ...filesAt('d/a'), '.info': 'd/a\n\tFound\n' });
    expect(listed(folder, '--info').at(-1)).toMatch(/ Found$/);
  });

  test('the total of --du is the size of the root, and a rounded size fits its column', () => {
    const folder = plainFolder(filesAt('d/a'));
    truncateSync(folder.path('d/a'), 10_230);
    const [root, report] = JSON.parse(folder.run('tree', '--du', '-J').stdout);
    expect(report.size).toBe(root.size);
    expect(listed(folder, '-h', 'd')).toEqual(['[ 10K]  d/a']);
  });

  test.skipIf(!posix)('-J is JSON after an error, and -f shows the path of a followed link', () => {
    const folder = plainFolder({ 'e/': '', 'd/up': { link: '.' } });
    const { stdout, status } = folder.run('tree', '-Jl', 'nowhere', 'e', 'd');
    expect(JSON.parse(stdout).map(({ name }) => name)).toEqual(['nowhere', 'e', 'd', undefined]);
    expect(status).toBe(2);
    expect(listed(folder, '-l', 'd')).toEqual(['d/up -> .  [recursive, not followed]']);
  });

  test('-U with --dirsfirst lists, and -I filters the folders of a list', () => {
    const folder = plainFolder({ list: 'a/b\nc\n' });
    expect(listed(folder, '-U', '--dirsfirst', '--fromfile', '-I', 'a', 'list')).toEqual([
      'list/c',
    ]);
  });

  test('every link of -H -R leads to a file', () => {
    const folder = plainFolder(filesAt('a b/c/d', 'e'));
    folder.run('tree', '-H', '.', '-f', '-R', '-L', '1', '-T', 'A <title>', '-o', '00Tree.html');
    const links = ['.', 'a b', 'a b/c'].flatMap((page) =>
      [...folder.read(`${page}/00Tree.html`).matchAll(/href="([^"]*)"/g)].map(([, href]) =>
        paths.join(page, decodeURIComponent(href)),
      ),
    );
    expect(links).toEqual(
      expect.arrayContaining(['a b/00Tree.html', 'a b/c/00Tree.html', 'a b/c/d', 'e']),
    );
    expect(links.filter((path) => !existsSync(folder.path(path)))).toEqual([]);
    expect(folder.read('00Tree.html')).toMatch(
      /^<!DOCTYPE html>[^]*<h1>A &lt;title&gt;<\/h1>[^]*<\/html>\n$/,
    );
  });
});

test.each([
  ['--curated', 'is for blocks'],
  ['--sort=age', 'expected one of'],
])("%s is refused with tree's exit code", (flag, message) => {
  expect(plainFolder().run('tree', flag)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(message),
  });
});

test.skipIf(process.platform !== 'linux')(
  'files that vanish during the walk are passed over',
  async () => {
    const folder = plainFolder(filesAt('stays'));
    const churn = setInterval(() => {
      rmSync(folder.path('d'), { recursive: true, force: true });
      folder.write(filesAt(...Array.from({ length: 30 }, (_, at) => `d/${at % 5}/${at}`)));
    }, 0);
    try {
      for (let run = 0; run < 10; run++) {
        const { status, stdout } = await spawnOurs(['-s'], { cwd: folder.root });
        expect(stdout).toMatch(/stays\n\n\d+ director/);
        expect([0, 2]).toContain(status);
      }
    } finally {
      clearInterval(churn);
    }
  },
);

test('a page does not list the pages that -R wrote', () => {
  const folder = plainFolder(filesAt('a/00Tree.html', 'a/b'));
  expect(folder.run('tree', '-H', '.').stdout).not.toContain('00Tree');
  expect(folder.run('tree').stdout).toContain('00Tree');
});
