import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { remark } from 'remark';
import { expect, test } from 'vitest';
import { giteaWorkflow } from '../../src/adopt/ci-templates.js';
import {
  cleanEnv,
  filesAt,
  folderAt,
  plainFolder,
  projectRoot,
  repository,
} from '../support/repository.js';
import { hasTool } from '../support/tools.js';

const project = folderAt(projectRoot);
const filesIn = (folder) => readdirSync(project.path(folder)).map((name) => `${folder}/${name}`);

/** Wraps a single step in a minimal workflow. */
const whole = (yaml) =>
  yaml.startsWith('- ')
    ? `on: push\npermissions: {}\njobs:\n  one:\n    runs-on: ubuntu-latest\n    steps:\n${yaml.replace(/^/gm, '      ')}\n`
    : `${yaml}\n`;

/** Each workflow that we write, ship or show, under a name that says where it is from. */
function workflows() {
  const repo = repository({ 'README.md': '', ...filesAt('src/a.ts') });
  repo.run('init');
  const shown = ['README.md', 'SECURITY.md', ...filesIn('docs')].flatMap((page) =>
    remark()
      .parse(project.read(page))
      .children.filter(({ type, value }) => type === 'code' && /\b(?:uses|jobs):/.test(value))
      .map(({ value, position }) => [`${page}-${position.start.line}.yml`, whole(value)]),
  );
  expect(shown.length).toBeGreaterThan(4);
  return {
    'gitea.yml': giteaWorkflow('main', 'gitea'),
    'init.yml': repo.read('.github/workflows/treekeeper.yml'),
    ...Object.fromEntries(filesIn('.github/workflows').map((path) => [path, project.read(path)])),
    ...Object.fromEntries(shown),
  };
}

function lint(program, args, files) {
  const { status, stdout, stderr } = spawnSync(program, [...args, ...Object.keys(files)], {
    cwd: plainFolder(files).root,
    env: cleanEnv,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

function expectClean(program, args, [sound, broken, complaint]) {
  const files = workflows();
  const { status, output } = lint(program, args, files);
  expect(status, output).toBe(0);
  const spoilt = { 'init.yml': files['init.yml'].replace(sound, broken) };
  expect(lint(program, args, spoilt).output).toContain(complaint);
}

test.skipIf(!hasTool('actionlint'))('actionlint accepts every workflow, and can refuse one', () => {
  // Its copy of this action's inputs is older than `client-id`.
  const outdated = '"(client|app)-id" .*"actions/create-github-app-token@v3"';
  expectClean(
    'actionlint',
    ['-shellcheck=', '-pyflakes=', '-ignore', outdated],
    ['github.event_name', 'github.event_nmae', 'property "event_nmae" is not defined'],
  );
});

const ZIZMOR_RULES = `rules:
  unpinned-uses:
    config:
      policies:
        '*': ref-pin
  # Whether a secret belongs to an environment is up to the repository's owner.
  secrets-outside-env:
    disable: true
`;

test.skipIf(!hasTool('zizmor'))('zizmor accepts every workflow, and can refuse one', () => {
  const config = plainFolder({ 'rules.yml': ZIZMOR_RULES }).path('rules.yml');
  expectClean(
    'zizmor',
    ['--offline', '--strict-collection', '--config', config],
    ['persist-credentials: false', 'clean: true', 'artipacked'],
  );
});
