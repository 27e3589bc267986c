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

describe('what only looks like a layout is not adopted', () => {
  test.each([
    [
      'steps whose verbs are folders too',
      'CONTRIBUTING.md',
      '## Release\n\n- `build` the wheel\n- `test` it\n- `docs` last\n- `skills` too\n',
      'build/a test/a docs/a skills/a',
      'offered: its names may be words in sentences',
    ],
    [
      'a table of packages, of which one never had a folder',
      'dist/README.md',
      '| Name | Status |\n| - | - |\n| `kiln` | taken |\n| `clay` | taken |\n| `shop` | taken |\n| `oven` | refused |\n',
      'dist/kiln/a dist/clay/a dist/shop/a',
      'offered: its names are not written as paths',
    ],
    [
      'slash commands',
      'AGENTS.md',
      `## Quick start\n\n${fenced('/px-think make the retries safer\n/px-plan\n/px-work', 'text')}`,
      'skills/px-think/SKILL.md skills/px-plan/SKILL.md skills/px-work/SKILL.md',
      'no word',
    ],
    [
      'a graph whose root is one of the packages',
      'ARCHITECTURE.md',
      `## Which crate needs which\n${fenced('lamp\n├── lamp-base\n├── lamp-glass → lamp-base\n└── lamp-wick → lamp-base')}`,
      'lamp/lib.rs lamp-base/lib.rs lamp-glass/lib.rs lamp-wick/lib.rs',
      'no word',
    ],
    [
      'a page that says when it was generated',
      'docs/tree.md',
      `# Structure\n\nGenerated on: 2026-01-02 03:04:05\n\n${TRUE}`,
      KILN,
      'left: its page is generated',
    ],
    ['a plan that is named for a front page', 'plans/005-agents-md.md', TRUE, KILN, 'no word'],
    [
      "a site's guide to the reader's project",
      'site/src/pages/guides/project-structure.md',
      '---\ntitle: Project structure\n---\n\n## Files\n\n- `lamp.config.js` — Your settings.\n- `src/pages/` — Your pages.\n- `src/` — Other code.\n- `static/` — Copied as it is.\n',
      'site/lamp.config.js site/src/theme.css site/static/logo.svg lib/index.js',
      'offered',
    ],
    [
      "a guide's drawing of a starter project",
      'docs/start.md',
      TRUE.replace('kiln/', '.'),
      KILN.replaceAll('kiln/', 'examples/starter/'),
      'no word',
    ],
    ['a chapter on agents', 'docs/ja/agents.md', `## Layout\n\n${TRUE}`, KILN, 'offered'],
  ])('%s', (_, document, text, paths, verdict) => {
    expect(verdictOn(document, text, repository(files(paths)))).toContain(verdict);
  });
});

test("a root line may be the repository's name, though a package has it too", () => {
  const repo = repository(files('lamp/lib.rs docs/a.txt tests/a.rs'));
  const text = fenced('lamp\n├── docs\n├── lamp\n└── tests');
  expect(verdictOn('README.md', text, repo)).toContain('adopted as');
});

test.each([
  ['', 'adopted as'],
  [' jobs/a.js', 'offered: `before` above it'],
])('a stray word holds a list back unless it shows a whole folder: with%j, %s', (more, verdict) => {
  const text =
    '## Architecture\n\nRead this before you start:\n\n- `server/` — the API\n- `client/` — the pages\n- `db/` — migrations\n';
  const repo = repository(files(`server/a.js client/a.js db/a.js${more}`));
  expect(verdictOn('AGENTS.md', text, repo)).toContain(verdict);
});

describe("on a site's page", () => {
  const LIST = '- kiln/\n  - fire.go\n  - cool.go\n  - glaze.go\n';

  test.each([
    ['a drawing', `## Pages\n\n${TRUE}`, 'offered'],
    [
      'a list under a heading for a layout',
      `## Folders\n\n<Files>\n\n${LIST}\n</Files>\n`,
      'offered',
    ],
    ['a list in a code sample', `Set \`--font\`.\n\n${fenced(LIST, 'mdx')}`, 'no word'],
    ['any other list', `## Page layout\n\n## Pages\n\n${LIST}`, 'no word'],
  ])('%s', (_, text, verdict) => {
    expect(verdictOn('docs/guide.mdx', text)).toContain(verdict);
  });
});

test('a drawing of one true name is offered for having too few', () => {
  expect(verdictOn('AGENTS.md', fenced('kiln/\n└── fire.go'))).toContain(
    'offered: it has fewer than two names',
  );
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
  ['kiln/deep/dials', 'it may now be kiln/deep/dials/'],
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
    expect(repo.git('diff')).toBe('');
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
