import { rmSync } from 'node:fs';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { block, settle } from '../support/markdown';
import {
  cleanEnv,
  cliBundle,
  filesAt,
  node,
  plainFolder,
  posix,
  projectRoot,
  repository,
} from '../support/repository';

const MARKER = '<!-- tree -->\n';
const stale = () =>
  repository({
    ...filesAt('new.ts'),
    'README.md': block('', '.', '├── old.ts  # mine', '└── README.md'),
  });

test('--version is that of the package', () => {
  const { version } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
  expect(plainFolder().run('--version')).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
});

test.each(['update', 'check', 'print', 'init', 'tree'])('%s has help', (command) => {
  expect(plainFolder().run(command, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: treekeeper ${command}`),
  });
});

test.each([
  [['chekc'], 'Did you mean `check`?'],
  [['update', '--dryrun'], 'Did you mean `--dry-run`?'],
  [['update', '-level=2'], 'Did you mean `--level`?'],
  [['check', 'nope.md'], '`nope.md` matches no Markdown file'],
  [['check', '../outside.md'], 'out of the repository'],
  [['print', 'nope'], '`nope` is not a folder'],
  [['print', '--profile'], '`--profile` needs a value'],
  [['init', '-a'], 'takes no tags'],
  [[], 'Usage:'],
])('%j is a mistake without a stack trace', (args, message) => {
  const { status, stderr } = stale().run(...args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
});

test.each([
  [['check', 'README.md'], 1, 'To fix, run: treekeeper update README.md'],
  [['update', '--dry-run'], 0, 'would update (1 added, 1 removed)'],
])('%j writes nothing, and prints a diff that git applies', (args, code, message) => {
  const repo = stale();
  const { status, stdout } = repo.run(...args);
  expect(status).toBe(code);
  expect(stdout).toContain(message);
  expect(stdout).not.toContain('\x1b');
  expect(repo.git('status', '--porcelain')).toBe('');
  repo.git('apply', plainFolder({ patch: stdout }).path('patch'));
  expect(repo.run('check').status).toBe(0);
});

test('the diff of a wholly new, large tree applies too', () => {
  const many = Array.from({ length: 2100 }, (_, at) => `f${at}`);
  const repo = repository({
    ...filesAt(...many),
    'README.md': 'a\r\nb\r\nc\r\nd\r\n\r\n<!-- tree -->',
  });
  repo.git('apply', plainFolder({ patch: repo.run('check').stdout }).path('patch'));
  expect(repo.run('check').status).toBe(0);
});

test('--json tells what changed', () => {
  const repo = stale();
  const changes = [
    {
      kind: 'removed',
      path: 'old.ts',
      line: 5,
      evidence: { certainty: 'guess', reason: 'unknown' },
    },
    { kind: 'added', path: 'new.ts' },
  ];
  const files = [
    {
      path: 'README.md',
      blocks: [{ line: 1, changes, droppedNotes: [{ path: 'old.ts', note: '# mine' }] }],
    },
  ];
  const run = (command) => JSON.parse(repo.run(command, '--json').stdout);
  expect(run('check')).toEqual({
    changed: true,
    written: false,
    blocks: 1,
    files,
    broken: [],
    suggestions: [],
    unchecked: [],
    problems: [],
  });
  expect(run('update')).toEqual({
    changed: true,
    written: true,
    blocks: 1,
    files,
    broken: [],
    suggestions: [],
    unchecked: [],
    problems: [],
  });
  expect(run('update')).toEqual({
    changed: false,
    written: false,
    blocks: 1,
    files: [],
    broken: [],
    suggestions: [],
    unchecked: [],
    problems: [],
  });
  repo.write({ 'README.md': '<!-- /tree -->' });
  expect(run('check').problems).toMatchObject([
    { severity: 'error', place: { file: 'README.md', line: 1, column: 1 } },
  ]);
});

test('finding no block fails `check` and warns in `update`', () => {
  const repo = repository({ 'README.md': '# Nothing\n' });
  expect(repo.run('check')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: Found no tree block/),
  });
  expect(repo.run('update')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: Found no tree block/),
  });
});

test.each([
  [[], ['A.MD', 'b.markdown', 'docs/c.mdx', 'docs/deep/d.md', 'untracked.md']],
  [['docs'], ['docs/c.mdx', 'docs/deep/d.md']],
  [['**/*.md', '!untracked.md'], ['docs/deep/d.md']],
  [['*.{MD,markdown}'], ['A.MD', 'b.markdown']],
  [['!docs/**'], ['A.MD', 'b.markdown', 'untracked.md']],
  [
    ['notes.txt', './ignored.md'],
    ['ignored.md', 'notes.txt'],
  ],
])('the files %j', (args, expected) => {
  const marked = (...paths) => Object.fromEntries(paths.map((path) => [path, MARKER]));
  const repo = repository({
    ...marked('A.MD', 'b.markdown', 'docs/c.mdx', 'docs/deep/d.md', 'notes.txt'),
    '.gitignore': 'ignored.md',
  });
  const { files } = JSON.parse(
    repo.write(marked('untracked.md', 'ignored.md')).run('check', '--json', ...args).stdout,
  );
  expect(files.map(({ path }) => path)).toEqual(expected);
});

test('paths are read and shown from the current folder', () => {
  const repo = repository({ 'README.md': MARKER, 'docs/a.md': MARKER });
  const places = (...args) =>
    repo.run('check', ...args, { cwd: repo.path('docs') }).stdout.match(/^\S+(?=:1:1)/gm);
  expect(places()).toEqual(['../README.md', 'a.md']);
  expect(places('a.md')).toEqual(['a.md']);
  expect(places(repo.path('README.md'))).toEqual(['../README.md']);
});

test.skipIf(!posix)('a symlink to a scanned file is skipped, and stays a link', () => {
  const repo = repository({
    'docs/index.md': '<!-- tree . -->\n',
    'README.md': { link: 'docs/index.md' },
  });
  expect(settle(repo).stdout).toBe('docs/index.md:1:1: updated (first drawing)\n');
  expect(repo.git('status', '--porcelain')).toBe(' M docs/index.md\n');
});

test('print names the folder', () => {
  const folder = plainFolder(filesAt('a'));
  expect(plainFolder().run('print', folder.root).stdout).toBe(
    `[general]\n${basename(folder.root)}/\n└── a\n`,
  );
});

test.skipIf(!posix)('in a workflow, no name reads as a command', () => {
  const repo = repository({
    ...filesAt('##[error]x'),
    'README.md': '::warning::y\n<!-- tree -->\n',
  });
  const { stdout } = repo.run('check', { env: { GITHUB_ACTIONS: 'true' } });
  expect(stdout).toContain('[error]x');
  expect(stdout).not.toMatch(/##\[|^\s*::/m);
});

test.each(['print', 'tree'])('%s is quiet when its pipe closes', async (command) => {
  const child = spawn(node, [cliBundle, command], { cwd: stale().root, env: cleanEnv });
  child.stdout.destroy();
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  expect([...(await once(child, 'close')), stderr]).toEqual([0, null, '']);
});

test('a stale file that is not in the working copy is not called up to date', () => {
  const repo = repository({ 'README.md': '<!-- tree -->\n' });
  rmSync(repo.path('README.md'));
  expect(repo.run('update')).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('is not in the working copy'),
  });
  expect(JSON.parse(repo.run('update', '--json').stdout)).toMatchObject({
    changed: true,
    written: false,
  });
});

test('an exclusion is one even if a file has its name', () => {
  const repo = repository({ 'README.md': '<!-- tree -->\n', '!draft.md': '' });
  expect(repo.run('check', '!draft.md').status).toBe(1);
});

test('a file of another repository is quoted as it was typed', () => {
  const other = repository({ 'README.md': '<!-- tree -->\n' }).path('README.md');
  expect(repository().run('check', other)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${other}\` is outside this repository`),
  });
});

test('a folder whose name starts with two dots is inside the repository', () => {
  const repo = repository(filesAt('..data/s/f'));
  const { stdout } = repo.run('print', 's', '--format=list', { cwd: repo.path('..data') });
  expect(stdout).toContain('[`f`](s/f)');
});

test('--infofile is found from its own tag, whatever other tag has the same value', () => {
  const repo = repository({
    '.treeignore': 'tags = ["--infofile=notes.info"]\n',
    'notes.info': 'docs\n\tThe manual\n',
    'docs/a.md': '<!-- tree -I notes.info -->\n',
  });
  settle(repo);
  expect(repo.read('docs/a.md')).toContain('docs/  # The manual');
});

test.each([
  ['print', '--format=json'],
  ['print', '--sort=size'],
  ['print', '--source=disk'],
  ['tree', '--filesfirst'],
])('in %s, %s can be turned off again', (command, tag) => {
  const repo = repository({ a: '', 'b/c': '', d: 'large' }).write(filesAt('untracked'));
  const plain = repo.run(command);
  expect(repo.run(command, tag)).not.toEqual(plain);
  expect(repo.run(command, tag, tag.replace(/--(\w+).*/, '--no-$1'))).toEqual(plain);
});
