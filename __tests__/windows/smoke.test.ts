// The bundle on Node for Windows, under wine. `.ci/run` names that Node; without it, all is skipped.
// There is no git for Windows here, so every tree is drawn from the disk.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { block } from '../support/markdown';
import {
  cleanEnv,
  cliBundle,
  filesAt,
  plainFolder,
  repository,
  scratch,
} from '../support/repository';
import { canTest } from '../support/tools';

const windowsNode = process.env.TREEKEEPER_TEST_WINDOWS_NODE;
const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`;

function wine(program, args, { cwd, env } = {}) {
  // On a Unix pipe, Node for Windows dies with EBADF.
  const streams = plainFolder({ 0: '', 1: '', 2: '' });
  const stdio = ['0', '1', '2'].map((name) => openSync(streams.path(name), 'r+'));
  const { status } = spawnSync(program, args, {
    cwd,
    stdio,
    timeout: 100_000,
    env: {
      ...cleanEnv,
      WINEPREFIX: join(dirname(windowsNode), 'wine'),
      WINEDEBUG: '-all',
      WINEDLLOVERRIDES: 'mscoree=;mshtml=',
      // Wine reads the names of files in this encoding.
      LANG: 'C.UTF-8',
      ...env,
    },
  });
  stdio.forEach((descriptor) => closeSync(descriptor));
  return { status, stdout: streams.read('1'), stderr: streams.read('2') };
}

const run = ({ root }, args, env) =>
  wine('wine', [windowsNode, onDriveZ(cliBundle), ...args], { cwd: root, env });
const files = filesAt('src/api/é.ts', 'src/main.ts');
const lines = ['src/', '├── api/', '│   └── é.ts', '└── main.ts'];
const marker = '<!-- tree /src -->\n';

describe.skipIf(!canTest('Node for Windows', windowsNode))('on Windows', () => {
  // A server that outlives each run spares the next its start.
  beforeAll(() => wine('wineserver', ['--persistent=30']));
  afterAll(() => wine('wineserver', ['--kill']));

  test('Node is the one for Windows', () => {
    expect(wine('wine', [windowsNode, '-p', 'process.platform']).stdout).toBe('win32\n');
  });

  test('check and update keep CRLF, and a note', () => {
    const page = (...drawn) => block('.\\src', ...drawn).replaceAll('\n', '\r\n');
    const folder = plainFolder({ ...files, 'README.md': page('src/', '└── main.ts  # mine') });
    expect(run(folder, ['check']).status).toBe(1);
    expect(run(folder, ['update'])).toMatchObject({ status: 0, stderr: '' });
    expect(folder.read()).toBe(page(...lines.with(-1, '└── main.ts  # mine')));
    expect(run(folder, ['check']).status).toBe(0);
  });

  test('init adopts a drawing, and adds the workflow', () => {
    const folder = plainFolder({ ...files, 'README.md': ['```', ...lines, '```\n'].join('\n') });
    expect(run(folder, ['init']).status).toBe(0);
    expect(folder.read()).toMatch(/^<!-- tree .*--curated/);
    expect(folder.read('.github/workflows/treekeeper.yml')).toContain('treekeeper@');
  });

  test('print draws a folder', () => {
    expect(run(plainFolder(files), ['print', 'src\\']).stdout).toBe(
      ['[general]', ...lines, ''].join('\n'),
    );
  });

  test('--source=disk needs no git', () => {
    const repo = repository({ ...files, 'README.md': marker });
    expect(run(repo, ['update', '--source=disk'])).toMatchObject({ status: 0, stderr: '' });
    expect(repo.read()).toBe(block('/src', ...lines));
  });

  test('a file is found in any letter case, and the advice is in double quotes', () => {
    const folder = plainFolder({ ...files, 'README.md': marker, 'My Docs/A.md': marker });
    const { status, stdout } = run(folder, ['check', 'readme.md', 'my docs\\a.md']);
    expect(status).toBe(1);
    expect(stdout.match(/^.*(?=:1:1: stale)/gm)).toEqual(['My Docs/A.md', 'README.md']);
    expect(stdout).toContain('treekeeper update readme.md "my docs\\a.md"\n');
  });

  test('tree -f has one separator, and a drive keeps its name', () => {
    const folder = plainFolder(files);
    const listed = run(folder, ['tree', '-fiL1', '--noreport', 'src\\api\\', 'C:\\']).stdout;
    expect(listed).toMatch(/^src\/api\nsrc\/api\/é\.ts\nC:\/\n[^\\]*^C:\/windows$/m);
    expect(run(folder, ['print', 'C:\\', '-L1']).stdout).toMatch(/^\[general]\nC:\/\n/);
  });

  test('git comes from the PATH, and never from the checkout', () => {
    // Node stands in for git. It fails on git's arguments, which shows that it was started.
    const [repo, bin] = [repository({ ...files, 'README.md': marker }), scratch()];
    for (const folder of [repo.root, bin]) symlinkSync(windowsNode, join(folder, 'git.exe'));
    expect(run(repo, ['check']).stderr).toContain('git is not on the PATH');
    expect(run(repo, ['check'], { WINEPATH: onDriveZ(bin) }).stderr).toContain(
      '`git ls-files` failed',
    );
  });
});
