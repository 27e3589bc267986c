import { execFileSync } from 'node:child_process';
import { relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { plainFolder, posix, repository } from '../support/repository';

const MARKER = '<!-- tree -->\n';
const SECRET = 'README.md\n\tSECRET\n';

/** A repository with `files`, beside a folder that it must never see. `files` is given the way there. */
function besideSecrets(files) {
  const outside = plainFolder({ 'SECRET.md': MARKER, notes: SECRET });
  const repo = repository();
  repo
    .write({ '.git/notes': SECRET, '.git/SECRET.md': MARKER })
    .commit(files(relative(repo.root, outside.root), outside.root));
  const expectNoLeak = ({ stdout }) => {
    expect(stdout).not.toContain('SECRET');
    expect(repo.git('status', '--porcelain')).toBe('');
    expect([outside.read('SECRET.md'), repo.read('.git/SECRET.md')]).toEqual([MARKER, MARKER]);
  };
  return { repo, expectNoLeak };
}

const marked = (words) => ({ 'README.md': `<!-- tree ${words} -->\n` });

describe.skipIf(!posix).each(['git', 'disk'])('from %s', (source) => {
  test.each([
    ['a PATH with ..', (out) => marked(out)],
    ['a PATH from the root with ..', (out) => marked(`/${out}`)],
    ['a PATH through a link', (out) => ({ ...marked('./link'), link: { link: out } })],
    [
      'a PATH through an absolute link',
      (_, absolute) => ({ ...marked('./link'), link: { link: absolute } }),
    ],
    [
      'a PATH through a link to the root and beyond',
      (out) => ({ ...marked(`./d/top/${out}`), 'd/top': { link: '..' } }),
    ],
    ['a PATH into .git', () => marked('./.git -a')],
    ['a PATH through a link into .git', () => ({ ...marked('./link'), link: { link: '.git' } })],
    ['a PATH into a loop', () => ({ ...marked('./link'), link: { link: 'link' } })],
    ['--infofile', (out) => marked(`--infofile=${out}/notes`)],
    ['--infofile in .git', () => marked('--infofile=.git/notes')],
    [
      '--infofile in .treeignore',
      (out) => ({ ...marked(''), '.treeignore': `tags = ["--infofile=${out}/notes"]` }),
    ],
    [
      '--gitfile through a link',
      (out) => ({ ...marked('--gitfile=link'), link: { link: `${out}/notes` } }),
    ],
    ['a linked .info', (out) => ({ ...marked('--info'), '.info': { link: `${out}/notes` } })],
    ['a linked .treeignore', (out) => ({ ...marked(''), '.treeignore': { link: `${out}/notes` } })],
    [
      'a .treeignore linked into .git',
      () => ({ ...marked(''), '.treeignore': { link: '.git/config' } }),
    ],
  ])('%s is refused', (_, files) => {
    const { repo, expectNoLeak } = besideSecrets(files);
    const result = repo.run('update', `--source=${source}`);
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^\S+:\d+:\d+: error: .* leads (out of|into)/),
    });
    expectNoLeak(result);
  });
});

describe.skipIf(!posix)('a linked README', () => {
  test.each([
    ['outside', (out) => `${out}/SECRET.md`],
    ['in .git', () => '.git/SECRET.md'],
  ])('%s is skipped in a scan, and refused by name', (_, target) => {
    const { repo, expectNoLeak } = besideSecrets((out) => ({ 'README.md': { link: target(out) } }));
    const [scan, named] = [repo.run('update'), repo.run('update', 'README.md')];
    expect(scan.stderr).toMatch(/^README\.md:1:1: warning: Skipped/m);
    expect(named.status).toBe(2);
    [scan, named].forEach(expectNoLeak);
  });
});

test.skipIf(!posix)('an absolute --infofile is from the repository root', () => {
  const { repo, expectNoLeak } = besideSecrets((_, absolute) =>
    marked(`--infofile=${absolute}/notes`),
  );
  const result = repo.run('update');
  expect(result.stderr).toContain('is not a file');
  expectNoLeak(result);
});

test.skipIf(!posix)('init writes no workflow through a linked .github, and reads no FIFO', () => {
  const { repo } = besideSecrets((out) => ({ ...marked(''), '.github': { link: out } }));
  execFileSync('mkfifo', [repo.path('pipe.md')]);
  expect(repo.run('init', '--no-mentions')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('Nothing to do'),
  });
});
