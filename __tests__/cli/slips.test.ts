import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { shellCommand } from '../../src/base/phrases';
import { parseTreeignore } from '../../src/config/treeignore';
import { documentOf } from '../../src/markdown/document';
import { findBlocks } from '../../src/markdown/find-blocks';
import { parseSparingly } from '../../src/markdown/parse';
import { block, fenceOf, settle } from '../support/markdown';
import { cleanEnv, cliBundle, filesAt, node, plainFolder, repository } from '../support/repository';
import { hasTool } from '../support/tools';

function read(text, path = 'README.md') {
  const document = documentOf(path, text);
  const problems = [];
  const isFolder = (name) => name === 'src';
  const blocks = findBlocks(parseSparingly(document), document, isFolder, problems);
  return { blocks: blocks.length, problems };
}

const warning = (words) => ({ severity: 'warning', message: expect.stringContaining(words) });

test('the help fits one screen, and says where the tags are listed', () => {
  const folder = plainFolder();
  const { stdout } = folder.run('--help');
  expect(stdout.split('\n').length).toBeLessThanOrEqual(24);
  expect(stdout).not.toMatch(/.{81}/);
  expect(stdout).toContain('`treekeeper update --help` lists them');
  expect(folder.run('help', 'update').stdout).toContain('-L, --level=N');
});

describe.skipIf(!hasTool('script', /util-linux/))('a lone -h', () => {
  const project = () => plainFolder({ ...filesAt('src/a'), 'README.md': '<!-- tree ./src -->\n' });
  const atTerminal = (folder, words, env) =>
    spawnSync('script', ['-qec', `"${node}" "${cliBundle}" ${words}`, '/dev/null'], {
      cwd: folder.root,
      env: { ...cleanEnv, ...env },
      encoding: 'utf8',
    });

  test.each(['update -h', 'check -h', 'update -h | cat'])('is help at a terminal: %s', (words) => {
    const folder = project();
    expect(atTerminal(folder, words)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^Usage: [^]*write --human/),
    });
    expect(folder.read()).toBe('<!-- tree ./src -->\n');
  });

  test.each([
    ['without a terminal', (folder) => folder.run('update', '-h')],
    ['in CI', (folder) => atTerminal(folder, 'update -h', { CI: 'true' })],
    ['in an npm script', (folder) => atTerminal(folder, 'update -h', { npm_lifecycle_event: 'a' })],
  ])('is the tag %s', (_, run) => {
    const folder = project();
    run(folder);
    expect(folder.read()).toMatch(/└── \[ *17\] +a/);
  });
});

describe('a comment that is nearly a marker', () => {
  test.each([
    ['<!-- tree scr -->', '<!-- tree ./src -->'],
    ['<!-- tree Src -->', '<!-- tree ./src -->'],
    ['<!-- tree lib -->', '<!-- tree /lib -->'],
    ['<!-- tree level=2 -->', '<!-- tree --level=2 -->'],
    ['<!-- tree src depth=2 format=list -->', '<!-- tree ./src --level=2 --format=list -->'],
    ['<!-- tree src\\api -->', '<!-- tree src/api -->'],
    ['<!-- tree./src -->', '<!-- tree ./src -->'],
    ['<!-- treekeeper -->', '<!-- tree -->'],
    ['> <!-- treekeeper:docs ./src -I dist -->', '<!-- tree:docs ./src -I dist -->'],
    ['<!— tree —>', '<!-- tree -->'],
    ['<-- tree -->', '<!-- tree -->'],
    ['{/* treekeeper */}', '{/* tree */}'],
    ['[//]: # (tree)', '<!-- tree -->'],
    ['[//]: # (tree ./src -L 2)', '<!-- tree ./src -L 2 -->'],
    ['[//]: # "tree:docs src"', '<!-- tree:docs ./src -->'],
    ['- [comment]: <> (tree)', '<!-- tree -->'],
    ["[_]: # '/tree'", '<!-- /tree -->'],
    ['<!-- end tree -->', '<!-- /tree -->'],
    ['<!-- tree end -->', '<!-- /tree -->'],
    ['<!-- \\tree -->', '<!-- /tree -->'],
    ['<!-- /treekeeper -->', '<!-- /tree -->'],
  ])('%s may mean %s', (comment, meant) => {
    expect(read(`Text\n\n${comment}\r\n`)).toMatchObject({
      blocks: 0,
      problems: [{ ...warning(`Did you mean \`${meant}\`?`), place: { line: 3 } }],
    });
  });

  test.each([
    '<!-- tree of life -->',
    '<!-- tree shaking -->',
    '<!-- trees -->',
    '<!-- tree ... -->',
    '<!-- tree-sitter -->',
    '<!-- treekeeper keeps this true -->',
    '<!-- BEGIN TREE -->\n\n<!-- END TREE -->',
    '```\n<!-- treekeeper -->\n```',
    '    <!-- treekeeper -->',
    'Write `<!-- end tree -->`',
    '<!-- tree:tree_docs -->\n<!-- /tree:Docs -->',
  ])('%j is quiet', (text) => {
    expect(read(text).problems).toEqual([]);
  });

  test.each(['', ':docs'])('a closer with another profile than %j warns, and closes', (profile) => {
    expect(read(`<!-- tree${profile} -->\n<!-- /tree:other -->`)).toMatchObject({
      blocks: 1,
      problems: [warning('names the profile `other`')],
    });
  });

  test('warns in a file with no marker, and after the last one, and fails nothing', () => {
    const repo = repository({
      ...filesAt('src/a'),
      'README.md': `${block('./src', 'src/', '└── a')}\nText\n\n<!-- tree scr -->\n`,
      'other.md': '<!-- treekeeper -->\n',
    });
    expect(repo.run('check')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^README.md:12:1: warning.*\nother.md:1:1: warning.*\n$/),
    });
  });
});

describe('a pattern that hides nothing', () => {
  const project = (tags) =>
    plainFolder({ ...filesAt('src/db/a.js', 'src/b.ts'), 'README.md': `<!-- tree ${tags} -->\n` });

  test.each([
    ['-I src/db', 'db'],
    ['-I **/db/**', 'db/'],
    ['-I src\\db', 'db'],
    ['--exclude=db,b.ts', 'db|b.ts'],
    ['--exclude=*.{js,ts}', '*.js|*.ts'],
  ])('%s warns, and %s works', (tags, meant) => {
    const [wrong, right] = [project(tags), project(`-I ${meant}`)];
    const { stderr } = settle(wrong);
    expect(stderr).toMatch(/^README.md:1:11: warning: /);
    expect(stderr).toContain(`rite \`${meant}\``);
    expect(settle(right).stderr).toBe('');
    expect(fenceOf(right.read()).length).toBeLessThan(fenceOf(wrong.read()).length);
  });

  test.each(['-I a\\,b', '-I [a,b]', '-P src/db --matchdirs'])('%s is quiet', (tags) => {
    expect(settle(project(tags)).stderr).toBe('');
  });

  test('on the command line it stops nothing, and `tree` is as quiet as tree(1)', () => {
    const folder = project('');
    for (const command of ['update', 'print'])
      expect(folder.run(command, '-I', 'src/db')).toMatchObject({
        status: 0,
        stderr: expect.stringMatching(/^warning: /),
      });
    expect(folder.run('tree', '-I', 'src/db').stderr).toBe('');
  });

  test.each([
    ['src\\ui', [warning('`src/ui`')]],
    ['.\\build\\', [warning('`./build/`')]],
    ['tree_a = ["src\\*.ts"]', [warning('`src/*.ts`')]],
    ['*.{js,ts}', [warning('`*.js`, `*.ts`')]],
    ['dist|build', [warning('`dist`, `build`')]],
    ['\\#a\n\\!b\n\\*\na\\ b\na\\,b\napp/\\[id\\]', []],
  ])('%j in .treeignore', (text, expected) => {
    expect(parseTreeignore('.treeignore', Buffer.from(text)).problems).toMatchObject(expected);
  });
});

test.each([
  [['check', '--fix'], '`treekeeper update` rewrites'],
  [['update', '--max-depth=2'], 'write `--level=N`'],
  [['print', '--depth', '2'], 'write `--level=N`'],
  [['update', '--ignore=dist'], 'write `--exclude=WILDCARD`'],
  [['update', '--dry'], 'Did you mean `--dry-run`?'],
  [['update', '--force'], '`--force`. `treekeeper print --help`'],
  [['-v'], 'Did you mean `--version`?'],
  [['fix'], 'Did you mean `update`?'],
  [['free'], 'tree. Did you mean `tree`?'],
  [['try'], 'tree.\n'],
])('%j gets advice on the equivalent option, or no suggestion', (args, advice) => {
  expect(plainFolder().run(...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});

test.each(['x <!--> y', 'x <!---> y', '<!-->', '<!--->', '<div><!--> y', '<!-- a <!--> y'])(
  'a marker is found after %j',
  (prose) => {
    for (const gap of ['\n', '\n\n'])
      expect(read(`${prose}${gap}<!-- tree -->\n<!-- /tree -->\n`)).toEqual({
        blocks: 1,
        problems: [],
      });
  },
);

test.each([
  ['posix', `a docs/a.md 'my docs\\' '!x' 'it'\\''s "b"'`],
  ['windows', `a docs/a.md "my docs\\\\" "!x" "it's ""b"""`],
])('a command is quoted for a %s shell', (shell, expected) => {
  expect(shellCommand(['a', 'docs/a.md', 'my docs\\', '!x', `it's "b"`], shell)).toBe(expected);
});

test('a comment in the form of a link gets the spelling that its file needs', () => {
  const folder = plainFolder({
    'a.md': '[//]: # (tree)\n',
    'b.mdx': '[//]: # (tree)\n',
    'c.md': '[//]: # (tree of life)\n\n[oak]: #oak (tree)\n\n```\n[//]: # (tree)\n```\n',
  });
  expect(folder.run('check').stderr.match(/.*warning.*/g)).toEqual([
    expect.stringMatching(/^a\.md:1:1: .*Did you mean `<!-- tree -->`/),
    expect.stringMatching(/^b\.mdx:1:1: .*Did you mean `\{\/\* tree \*\/\}`/),
  ]);
});
