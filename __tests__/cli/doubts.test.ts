import { describe, expect, test } from 'vitest';
import { settle } from '../support/markdown';
import { filesAt, repository } from '../support/repository';

const files = (paths) => filesAt(...paths.split(' '));
const fenced = (lines, language = '') => `\`\`\`${language}\n${lines}\n\`\`\`\n`;
const KILN = 'kiln/fire.go kiln/cool.go kiln/glaze.go';
const TRUE = fenced('kiln/\n├── fire.go\n├── cool.go\n└── glaze.go');
const NEARLY = TRUE.replace('└──', '├── stack.go\n└──');

/** What `init` says of one document, in a repository that has a tree elsewhere. */
function verdictOn(document, text, repo = repository(files(KILN))) {
  const { stdout } = repo.commit({ [document]: text, 'tree.md': '<!-- tree -->\n' }).run('init');
  return stdout.split('\n').find((line) => line.startsWith(`${document}:`)) ?? 'no word';
}

describe('a layout that is true today', () => {
  test.each([
    ['docs/plans/kiln.md', '', 'a plan'],
    ['specs/004-kiln/research.md', '', 'a plan'],
    ['docs/RFC-kiln.md', '', 'a plan'],
    ['docs/kiln.md', '# Proposal: a kiln\n\n', 'a plan'],
    ['docs/research/kiln.md', '', 'a report'],
    ['KILN_SUMMARY.md', '', 'a report'],
    ['kiln-20240131.md', '', 'a report'],
    ['specs/kiln/spec.md', '', 'a plan'],
    ['docs/kiln.md', '# What was removed\n\n', 'the past'],
    ['board/completed/task-12.md', '', 'a report'],
    ['test/fixtures/shop/README.md', '', 'test data'],
    ['templates/task.md', '', 'its document is a template'],
    ['EXAMPLE_task.md', '', 'its document is a template'],
  ])('is passed over in %s', (document, title, reason) => {
    expect(verdictOn(document, `${title}## Layout\n\n${TRUE}`)).toContain(reason);
  });

  test.each(['PLAN.md', 'specs/README.md', 'docs/templating.md', 'research/README.md'])(
    'is adopted in %s',
    (document) => {
      expect(verdictOn(document, `## Layout\n\n${TRUE}`)).toContain('adopted as');
    },
  );

  test('is adopted in a folder of templates that it shows', () => {
    const repo = repository(files(KILN.replaceAll('kiln/', 'templates/kiln/')));
    expect(verdictOn('templates/README.md', TRUE, repo)).toContain('adopted as');
  });
});

describe('under a heading on something else', () => {
  const page = (lead, drawing = TRUE) => `# Firing\n\n## First run\n\n${lead}\n\n${drawing}`;
  const SENTENCE = 'After the first run, the folder has this structure:';

  test.each([
    ['CONTRIBUTING.md', SENTENCE, 'adopted as'],
    ['docs/code-structure.md', SENTENCE, 'adopted as'],
    ['docs/firing.md', SENTENCE, 'no guide to the repository'],
    [
      'docs/firing.md',
      '初めて実行すると、作業用のフォルダーには次のようなファイルやディレクトリが並びます。',
      'no guide to the repository',
    ],
    ['docs/firing.md', '**Files created:**', 'no guide to the repository'],
    ['docs/firing.md', '**File structure:**', 'adopted as'],
  ])('in %s, after %j', (document, lead, verdict) => {
    expect(verdictOn(document, page(lead))).toContain(verdict);
  });

  test('ten names speak for themselves', () => {
    const names = [...'abcdefghij'].map((letter) => `${letter}.go`);
    const drawing = fenced(['kiln/', ...names.map((name) => `├── ${name}`)].join('\n'));
    const repo = repository(filesAt(...names.map((name) => `kiln/${name}`)));
    expect(verdictOn('docs/firing.md', page(SENTENCE, drawing), repo)).toContain('adopted as');
  });

  test('naming the file is enough', () => {
    const repo = repository({ ...files(KILN), 'firing.md': page(SENTENCE) });
    expect(repo.run('init', 'firing.md').stdout).toContain('adopted as');
  });
});

describe('a short drawing with a name that was never here', () => {
  test.each([
    ['## Layout', 'adopted as'],
    ['## Handlers that clash', 'some of its names were never here'],
    ['## Layout\n\nEach service has:', 'an example or a plan'],
  ])('under %j', (words, verdict) => {
    expect(verdictOn('AGENTS.md', `# Guide\n\n${words}\n\n${NEARLY}`)).toContain(verdict);
  });

  test('in a plan', () => {
    expect(verdictOn('PLAN.md', `## Layout\n\n${NEARLY}`)).toContain('an example or a plan');
  });

  test('is not proven by a guess', () => {
    const text = `# Guide\n\n## Clashes\n\n${NEARLY}`;
    const repo = repository(files(`${KILN} kiln/deep/stack.go`));
    expect(verdictOn('AGENTS.md', text, repo)).toContain('never here');
  });
});

test('a folder of templates is not what its former name stands for', () => {
  const repo = repository(files(KILN)).move('kiln', 'lib/templates');
  expect(verdictOn('AGENTS.md', `## Layout\n\n${TRUE}`, repo)).toContain('which is a template');
});

test.each([
  ['a graph of packages', `## Dependency graph\n\n${fenced('app\n├── kiln\n└── clay')}`],
  [
    'a tree of sizes',
    fenced('kiln/ (1,200 words)\n├── fire.go (700 words)\n└── cool.go (500 words)'),
  ],
  [
    'a fenced list of things to do',
    `Then review these files:\n\n${fenced(KILN.replaceAll(' ', '\n'))}`,
  ],
  ['keys', fenced('services:\n  kiln:  # fires\n  clay:  # is fired\n  shop:  # sells', 'yaml')],
  [
    'a command of several lines',
    fenced('lint kiln/fire.go \\\n  kiln/cool.go \\\n  kiln/glaze.go', 'sh'),
  ],
])('%s is no layout', (_, text) => {
  const repo = repository(files(`${KILN} clay/a.go shop/a.go`));
  expect(verdictOn('AGENTS.md', text, repo)).toBe('no word');
});

test.each([
  ['## Firing\n\nExample files:', 'an example'],
  ['## File structure\n\nExamples:', 'an example'],
  ['## Migrating from version 1\n\nThe files:', 'the past'],
  ['## Firing\n\nMain files:', 'adopted as'],
])('a true list after %j', (words, verdict) => {
  const list = '- `kiln/fire.go`: heats\n- `kiln/cool.go`: waits\n';
  expect(verdictOn('AGENTS.md', `${words}\n\n${list}`)).toContain(verdict);
});

test('a heading may name the layout and a flow', () => {
  expect(verdictOn('AGENTS.md', `## Structure and data flow\n\n${TRUE}`)).toContain('adopted as');
});

test('a README that `init` creates is to be added', () => {
  expect(repository(files(KILN)).run('init').stdout).toContain('`git add` it before an update');
});

test('a layout that is fenced as YAML is one', () => {
  const text = fenced(
    'kiln/\n  fire.go  # heats\n  cool.go  # waits\n  glaze.go  # shines',
    'yaml',
  );
  expect(verdictOn('AGENTS.md', text)).toContain('adopted as');
});

test.each([
  ['| Folder | Role |\n| - | - |\n| `kiln/` | fires |\n| `clay/` | is fired |\n', 'adopted as'],
  ['| Team | Folder |\n| - | - |\n| Ann | `kiln/` |\n| Bob | `clay/` |\n', 'passed over'],
])('a first column of folders announces a table: %j', (table, verdict) => {
  const repo = repository(files(`${KILN} clay/a.go`));
  expect(verdictOn('AGENTS.md', `## Where things live\n\n${table}`, repo)).toContain(verdict);
});

test('a name that a tool dictates does not lead to its namesake', () => {
  const repo = repository(files('mac/apps.nix mac/keys.nix mac/dock/default.nix'));
  const text = fenced('mac/\n├── dock/\n├── apps.nix\n├── default.nix  # the module\n└── keys.nix');
  expect(verdictOn('AGENTS.md', text, repo)).toContain('--keep=/default.nix');
});

test.each([
  ['web/dials', 'kiln/dials/ does not exist'],
  ['kiln/deep/dials', 'it is now kiln/deep/dials/'],
])('a bare folder that history does not know, and %s', (namesake, said) => {
  const text = TRUE.replace('└──', '├── dials/\n└──');
  const repo = repository({
    ...files(`${KILN} ${namesake}/a.go`),
    'README.md': `<!-- tree --curated -->\n${text}<!-- /tree -->\n`,
  });
  const { stdout } = repo.run('check');
  expect(stdout).toContain(said);
  expect(stdout).not.toContain('web/');
});

test('`--complete` is not written if it would add what a kept line became', () => {
  const repo = repository(files(`${KILN} kiln/oven/heat.go oven.go`));
  const text = TRUE.replace('└──', '├── oven.go\n└──');
  expect(verdictOn('AGENTS.md', text, repo)).toContain('--curated --keep=/oven.go');
  settle(repo);
  expect(repo.read('AGENTS.md')).toContain(text);
});

describe('a layout in sentences', () => {
  const PROSE =
    '## Project structure\n\nIt starts in `kiln/fire.go`, ends in `kiln/cool.go`, and all is in `kiln/`.\n';
  const project = (document) =>
    repository({ ...files(KILN), 'README.md': '# Kiln\n', [document]: PROSE });

  test('gets no tree beside it, unless a file is named', () => {
    const repo = project('AGENTS.md');
    expect(repo.run('init')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/^AGENTS\.md:1:1: warning: .*`treekeeper init FILE`/),
    });
    expect(repo.git('status', '--porcelain')).toBe('');
    expect(repo.run('init', 'AGENTS.md').stdout).toContain('added a two-level tree');
  });

  test('does not count if most of its paths are not here', () => {
    const repo = project('AGENTS.md').commit({
      'AGENTS.md': `${PROSE}Also \`a/\`, \`b/\` and \`c/\`.\n`,
    });
    expect(repo.run('init').stdout).toContain('added a two-level tree');
  });

  test('does not count in a proposal', () => {
    expect(project('rfcs/kiln.md').run('init').stdout).toContain('added a two-level tree');
  });
});
