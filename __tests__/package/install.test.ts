import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { beforeAll, describe, expect, test } from 'vitest';
import { isThorough } from '../support/environment';
import { block } from '../support/markdown';
import {
  filesAt,
  plainFolder,
  posix,
  projectRoot,
  repository,
  scratch,
} from '../support/repository';
import { canTest, hasTool } from '../support/tools';

const fresh = block('./src', 'src/', '└── a.ts');
const project = (files = {}) =>
  repository({ ...filesAt('src/a.ts'), 'README.md': '<!-- tree ./src -->\n', ...files });
// These tools need the machine's own settings to reach a registry, but not those of `npm test`.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix|config_allow)/i.test(name),
  ),
);
Object.assign(env, { npm_config_audit: 'false', npm_config_update_notifier: 'false' });
const inFolder = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

test('the package is clean under publint', async () => {
  expect((await publint({ pkgDir: projectRoot, strict: true })).messages).toEqual([]);
});

// These need a registry, and `npm test` should not.
const canInstall = posix && canTest('a registry', isThorough);

describe.skipIf(!canInstall)('installed outside the checkout', () => {
  let published;
  beforeAll(() => {
    published = repository();
    for (const path of ['package.json', 'package-lock.json', '.pre-commit-hooks.yaml', 'dist']) {
      cpSync(join(projectRoot, path), published.path(path), { recursive: true });
    }
    published.commit();
  });

  test.each([
    [
      'a tarball',
      () => {
        const folder = scratch();
        return join(
          folder,
          inFolder(projectRoot, 'npm', 'pack', '--silent', '--pack-destination', folder).trim(),
        );
      },
    ],
    ['a git URL', () => `git+${pathToFileURL(published.root)}`],
  ])('from %s, the CLI, the plugin and the types work', (_, origin) => {
    const user = plainFolder({
      'package.json': '{ "type": "module" }',
      'use.ts': `import { remark } from 'remark';
        import { check, type Report } from 'treekeeper';
        import treekeeper, { type Options } from 'treekeeper/remark';
        export const report: Promise<Report> = check();
        const options: Options = { tags: [] };
        export const render = async (path: string) => String(await remark().use(treekeeper, options).process({ path, value: '<!-- tree ./src -->' }));`,
    });
    inFolder(
      user.root,
      'npm',
      'install',
      '--prefer-offline',
      '--allow-git=all',
      origin(),
      'remark@15',
    );
    const repo = project();
    inFolder(repo.root, user.path('node_modules/.bin/treekeeper'), 'update');
    expect(repo.read()).toBe(fresh);

    inFolder(
      user.root,
      join(projectRoot, 'node_modules/.bin/tsc'),
      '--strict',
      '--skipDefaultLibCheck',
      '--module',
      'nodenext',
      'use.ts',
    );
    const script = `process.stdout.write(await (await import('./use.js')).render(${JSON.stringify(repo.path('README.md'))}))`;
    expect(inFolder(user.root, process.execPath, '--input-type=module', '--eval', script)).toBe(
      fresh,
    );
  });

  test.skipIf(!hasTool('pre-commit'))('pre-commit runs the hooks', { timeout: 400_000 }, () => {
    const hooks = [{ id: 'treekeeper-check' }, { id: 'treekeeper-update' }];
    const config = {
      repos: [{ repo: published.root, rev: published.git('rev-parse', 'HEAD').trim(), hooks }],
      default_language_version: { node: 'system' },
    };
    const repo = project({ '.pre-commit-config.yaml': JSON.stringify(config) });
    const options = {
      cwd: repo.root,
      env: { ...env, PRE_COMMIT_HOME: scratch(), npm_config_prefer_offline: 'true' },
      encoding: 'utf8',
    };

    const first = spawnSync('pre-commit', ['run'], options);
    expect(first.stdout).toMatch(
      /treekeeper check\.+Failed[^]*Then stage[^]*treekeeper update\.+Failed[^]*files were modified/,
    );
    expect(repo.read()).toBe(fresh);
    repo.git('add', '--all');
    expect(spawnSync('pre-commit', ['run'], options).status).toBe(0);
  });
});
