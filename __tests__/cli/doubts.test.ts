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
    ['docs/plans/kiln.md', 'no word'],
    ['specs/004-kiln/research.md', 'no word'],
    ['PLAN.md', 'no word'],
    ['kiln-20240131.md', 'no word'],
    ['test/fixtures/shop/README.md', 'no word'],
    ['docs/firing.md', 'offered: it is not on a front page'],
    ['templates/task.md', 'offered: its page is a template'],
    ['EXAMPLE_task.md', 'offered: its page is a template'],
    ['specs/README.md', 'adopted as'],
    ['docs/code-structure.md', 'adopted as'],
    ['CONTRIBUTING.md', 'adopted as'],
  ])('in %s: %s', (document, verdict) => {
    expect(verdictOn(document, `## Layout\n\n${TRUE}`)).toContain(verdict);
  });

  test('is adopted in a folder of templates that it shows', () => {
    const repo = repository(files(KILN.replaceAll('kiln/', 'templates/kiln/')));
    expect(verdictOn('templates/README.md', TRUE, repo)).toContain('adopted as');
  });

  test.each(['firing.md', 'PLAN.md'])('is adopted in %s, if that is named', (document) => {
    const repo = repository({ ...files(KILN), [document]: `# Firing\n\n## First run\n\n${TRUE}` });
    expect(repo.run('init', document).stdout).toContain('adopted as');
  });
});

describe('a short drawing with a name that was never here', () => {
  test.each([
    ['## Layout', 'adopted as'],
    ['## Handlers that clash', 'offered: only 3 of its 4 names'],
    ['## Layout\n\nEach service has:', 'offered: `Each` above it'],
  ])('under %j', (words, verdict) => {
    expect(verdictOn('AGENTS.md', `# Guide\n\n${words}\n\n${NEARLY}`)).toContain(verdict);
  });

  test('is not proven by a guess', () => {
    const text = `# Guide\n\n## Clashes\n\n${NEARLY}`;
    const repo = repository(files(`${KILN} kiln/deep/stack.go`));
    expect(verdictOn('AGENTS.md', text, repo)).toContain('offered: only 3 of its 4');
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
  ['## File structure', 'adopted as'],
  ['## File structure\n\nExamples:', 'offered: `Examples` above it'],
  ['## Firing\n\nMain files:', 'offered: it picks some paths'],
])('a list of some of the files, after %j', (words, verdict) => {
  const list = '- `kiln/fire.go`: heats\n- `kiln/cool.go`: waits\n';
  expect(verdictOn('AGENTS.md', `${words}\n\n${list}`)).toContain(verdict);
});

test.each([
  ['`ask.in-studio`, `or.here`', 'offered'],
  ['ask in the `studio`', 'adopted as'],
])('a list with the note %s, under no heading for a layout, is %s', (note, verdict) => {
  const repo = repository(files('art/kiln/a.go art/clay/a.go art/shop/a.go'));
  const list = ['Clay', 'Kiln', 'Shop'].map((name) => `- ${name}: ${note}\n`).join('');
  expect(verdictOn('art/README.md', `## Help\n\n${list}`, repo)).toContain(verdict);
});

test('a fenced list of paths without notes is only offered', () => {
  const text = `Then review these files:\n\n${fenced(KILN.replaceAll(' ', '\n'))}`;
  expect(verdictOn('AGENTS.md', text)).toContain('offered');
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
  ['| Team | Folder |\n| - | - |\n| Ann | `kiln/` |\n| Bob | `clay/` |\n', 'no word'],
])('the rows of a table lead with their paths: %j', (table, verdict) => {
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
    expect(repo.run('init', 'AGENTS.md').stdout).toContain('added a tree');
  });

  test('does not count if most of its paths are not here', () => {
    const repo = project('AGENTS.md').commit({
      'AGENTS.md': `${PROSE}Also \`a/\`, \`b/\` and \`c/\`.\n`,
    });
    expect(repo.run('init').stdout).toContain('added a tree');
  });

  test('does not count in a proposal', () => {
    expect(project('rfcs/kiln.md').run('init').stdout).toContain('added a tree');
  });
});
