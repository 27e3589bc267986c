// The repositories that the benchmark runs in.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const TARBALL = '/usr/src/linux-source-6.1.tar.xz';
const PATTERNS = ['node_modules/', 'dist/', 'build/', '*.log', '**/*.tmp'];

function git(cwd, ...args) {
  const identity = [
    '-c',
    'user.name=bench',
    '-c',
    'user.email=bench@example.com',
    '-c',
    'gc.auto=0',
  ];
  return execFileSync('git', [...identity, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
}

/** Debian's Linux source in git. It is unpacked once, since that takes minutes. */
export function linux(scratch) {
  const root = join(scratch, 'linux-source-6.1');
  if (!existsSync(join(root, '.git'))) {
    if (!existsSync(TARBALL))
      throw new Error(`${TARBALL} is missing: apt-get install linux-source-6.1`);
    execFileSync('tar', ['-xf', TARBALL, '-C', scratch]);
    git(root, 'init', '--quiet');
    git(root, 'add', '--force', '.');
    git(root, 'commit', '--quiet', '--message=files');
  }
  // Debian appends lines that ignore everything, which would spare git its search for untracked files.
  const gitignore = join(root, '.gitignore');
  writeFileSync(gitignore, readFileSync(gitignore, 'utf8').replace(/^(\/\*|!\/debian\/)\n/gm, ''));
  writeFileSync(join(root, '.treeignore'), `${PATTERNS.join('\n')}\n`);
  writeFileSync(join(root, 'README.md'), '');
  git(root, 'add', '--force', '.gitignore', '.treeignore', 'README.md');
  return root;
}

/** A new repository with these commits. Each maps paths to their text, or to `null` to delete them. */
export function generated(scratch, name, commits) {
  const root = join(scratch, name.replace(/\W+/g, '-'));
  rmSync(root, { recursive: true, force: true });
  mkdirSync(root);
  git(root, 'init', '--quiet', '--initial-branch=main');
  const data = (text) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const input = commits.flatMap((files, at) => [
    `commit refs/heads/main\ncommitter bench <bench@example.com> ${1.6e9 + at} +0000\n${data('files')}`,
    ...Object.entries(files).map(([path, text]) =>
      text === null ? `D ${path}\n` : `M 100644 inline ${path}\n${data(text)}`,
    ),
  ]);
  execFileSync('git', ['fast-import', '--quiet'], { cwd: root, input: input.join('') });
  git(root, 'reset', '--quiet', '--hard');
  return root;
}
