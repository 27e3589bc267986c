import { spawn } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { fenceOf, settle } from '../support/markdown';
import { cleanEnv, cliBundle, filesAt, node, posix, repository } from '../support/repository';
import { hasTool } from '../support/tools';

const files = (paths) => filesAt(...paths.split(' '));
const each = (names, line) => names.split(' ').map(line).join('');
const inFolder = (folder, names, ending) =>
  filesAt(...names.split(' ').map((name) => `${folder}/${name}${ending}`));
const fenced = (...lines) => ['## Structure', '', '```', ...lines, '```', ''].join('\n');
const numbers = (count) => Array.from({ length: count }, (_, at) => at + 1);
const changed = (repo) => repo.git('diff', '--name-only').split('\n').filter(Boolean);

/** Runs `init`, and gives the files in which it adopted, offered and left a layout. */
function init(repo, ...args) {
  const result = JSON.parse(repo.run('init', '--json', ...args).stdout);
  const filesOf = (list) => result[list].map(({ place }) => place.file);
  return { adopted: filesOf('adopted'), offered: filesOf('offered'), left: filesOf('left') };
}

const CORE = inFolder('core', 'io math net', '.py');
const DRAWING = fenced('core/', '├── io.py', '├── math.py', '└── net.py');

describe('what is not adopted', () => {
  test('plans, templates and notes', () => {
    const repo = repository({
      ...inFolder('app', 'press crate ladder scale', '.go'),
      ...files('MANIFEST NOTES.md LICENSE tests/a.txt'),
      'README.md': '# Orchard\n',
      'specs/harvest.md': fenced(
        'app/',
        '  press.go',
        '  crate.go',
        '  ladder.go',
        '  scale.go  # step 3',
      ),
      'README.starter.md': fenced('.', '├── app/    # your code', '├── tests/', '└── LICENSE'),
      'share/prompts/draft.md': `In a plugin, look for:\n\n${each('MANIFEST NOTES.md LICENSE tests/', (name) => `- \`${name}\` if there is one\n`)}`,
      '.notepads/learnings.md': each(
        'press crate ladder',
        (name) => `- app/${name}.go: two errors\n`,
      ),
    }).remove('app/scale.go');
    expect(init(repo)).toMatchObject({
      adopted: [],
      offered: expect.arrayContaining(['README.starter.md']),
    });
    expect(changed(repo)).toEqual([]);
  });

  test('a list whose folder the page does not name, or with items that are not here', () => {
    const repo = repository({
      ...inFolder('sites', 'shared trial live', '/a.yml'),
      ...files('shim/bridge.c shim/bridge.h shim/glue.c'),
      'README.md': `A customer's repository holds these directories:\n\n${each('shared trial live', (name) => `- **${name}** holds its charts\n`)}`,
      'shim/README.md':
        'To compile it:\n\n- vendorlib.h\n- a copy of the library\n- shim/bridge.h\n- shim/bridge.c\n- shim/glue.c\n',
    });
    expect(init(repo).adopted).toEqual([]);
  });

  test("a tool's own page in a dot-folder", () => {
    const repo = repository({
      ...CORE,
      '.agent/CLAUDE.md': DRAWING,
      '.github/CONTRIBUTING.md': DRAWING,
    });
    expect(init(repo)).toMatchObject({
      adopted: ['.github/CONTRIBUTING.md'],
      offered: ['.agent/CLAUDE.md'],
    });
  });

  test('tables of routes and of tasks', () => {
    const readme = `## Pages in \`pages/\`\n\n| Route | Shows |\n|---|---|\n${each('home cart admin', (name) => `| \`/${name}\` | a page |\n`)}
## Key files\n\n| To change | Open |\n|---|---|\n${each('auth rate net/pool', (name) => `| A task | \`lib/${name}.ts\` |\n`)}`;
    const repo = repository({
      ...inFolder('pages', 'home cart admin', '/index.vue'),
      ...inFolder('lib', 'auth rate net/pool', '.ts'),
      'README.md': readme,
    });
    expect(init(repo)).toMatchObject({ adopted: [], offered: [] });
    settle(repo.commit(files('lib/cache.ts')).move('pages/cart', 'pages/basket'));
    expect(repo.read().startsWith(readme)).toBe(true);
  });

  test('a generated page, whose source is named', () => {
    const repo = repository({
      ...CORE,
      '.gitattributes': 'AGENTS.md linguist-generated\n',
      'AGENTS.md': DRAWING,
      'README.md': `<!-- README.md is generated from README.Rmd. Do not edit it. -->\n${DRAWING}`,
    });
    expect(repo.run('init', '--no-mentions').stdout).toMatch(
      /^AGENTS\.md:3:1: left: its page is generated\nREADME\.md:4:1: left: .*from `README\.Rmd`\nNothing was written/,
    );
    repo.commit({ 'AGENTS.md': '', 'README.md': '<!-- Generated from README.Rmd -->\n' });
    expect(repo.run('init').stderr).toMatch(/No tree was added.*README\.Rmd/);
    expect(changed(repo)).toEqual([]);
  });

  test.each([
    ['<!-- BEGIN overview -->', '<!-- END overview -->', 'left'],
    ['<!-- TREE_START -->', '<!-- TREE_END -->', 'left'],
    ['<!-- prettier-ignore-start -->', '<!-- prettier-ignore-end -->', 'adopted'],
  ])('a section between %s and %s is %s', (opener, closer, outcome) => {
    const repo = repository({ ...CORE, 'README.md': `${opener}\n${DRAWING}\nWords.\n${closer}\n` });
    expect(init(repo)[outcome]).toEqual(['README.md']);
    expect(changed(repo)).toEqual(outcome === 'left' ? [] : ['README.md']);
  });
});

describe('what is adopted', () => {
  const PARTS = 'pumps valves pipes';
  const LIB = inFolder('lib', PARTS, '/a.ml');

  test.each([
    [
      'under a heading with their folder',
      'CLAUDE.md',
      '### Library (`lib/`)\n\n',
      (name) => `- \`${name}\` - a job\n`,
    ],
    [
      'in a table in Chinese',
      'lib/readme.md',
      '|名称|描述|\n|:--|:--|\n',
      (name) => `|${name}|页面|\n`,
    ],
    [
      'from the root',
      'CONTRIBUTING.md',
      '## Where things are\n\n',
      (name) => `* /lib/${name}\n    - a job\n`,
    ],
    [
      'as packages',
      'README.md',
      '| Package | Does |\n|---|---|\n',
      (name) => `| [@acme/${name}](lib/${name}) | a job |\n`,
    ],
    ['in square brackets', 'lib/README.md', '', (name) => `- [${name}] a job\n`],
    ['in bold, over their notes', 'lib/README.md', '', (name) => `- **${name}**  \n  a job\n`],
    [
      'in another letter case',
      'lib/README.md',
      '',
      (name) => `- **${name.toUpperCase()}**: a job\n`,
    ],
  ])('names %s', (_, document, head, row) => {
    const repo = repository({ ...LIB, [document]: head + each(PARTS, row) });
    expect(init(repo).adopted).toEqual([document]);
    settle(repo);
    expect(repo.read(document)).toContain(each(PARTS, row));
    expect(repo.git('status', '--porcelain')).not.toContain('?? README.md');
  });

  test('a drawing whose root line is a path to the checkout, and one that skips folders', () => {
    const repo = repository({
      ...files('web/a.ts cli/a.ts core/auth/a.ts core/net/a.ts probe/run.sh'),
      ...inFolder('probe/src/org/acme/probe', 'Alpha Beta Gamma', '.kt'),
      'AGENTS.md': fenced(
        'next/trunk/',
        '├── web/',
        '├── cli/',
        '└── core/',
        '    ├── auth/',
        '    └── net/',
      ),
      'probe/README.md': fenced(
        'probe/',
        '├── run.sh',
        '└── src/.../probe/',
        '    ├── Alpha.kt',
        '    ├── Beta.kt',
        '    └── Gamma.kt',
      ),
    });
    const { adopted, offered } = init(repo);
    expect([adopted[0], adopted[1] ?? offered[0]]).toEqual(['AGENTS.md', 'probe/README.md']);
    settle(repo);
    expect(repo.git('diff')).not.toMatch(/^-[^-]/m);
  });

  test.skipIf(!posix)('a file that README.md is a link to', () => {
    const repo = repository({ ...CORE, README: DRAWING, 'README.md': { link: 'README' } });
    expect(init(repo).adopted).toEqual(['README']);
    expect(repo.run('check').status).toBe(0);
  });
});

test.each(['\n', '\r\n'])('sections that are not parsed move no offer, with %j', (end) => {
  const idle = '## Use\n\n```sh\n## no heading\nrun it\n```\n\n- a\n- b\n\n';
  const before = `---\n# a: b\n---\n\n# Guide\n\nWords.\n\n${idle}`;
  const page = `${before}${DRAWING}\n${idle}${idle}`.replaceAll('\n', end);
  const placesIn = (path) =>
    JSON.parse(repository({ ...CORE, [path]: page }).run('init', '--json', '--dry-run').stdout);
  const [{ place }] = placesIn('README.md').adopted;
  expect(placesIn('guide.md').offered).toMatchObject([{ place: { line: place.line } }]);
});

describe('a page that is named', () => {
  test.each([
    ['the better of two folders', '```\n├── one.c\n├── two.c\n├── six.c\n└── ten.c\n```\n'],
    ['a list without notes', '## Layout\n\n- `new/one.c`\n- `new/two.c`\n- `new/six.c`\n'],
  ])('gives %s', (_, page) => {
    const old = ['one.c', 'two.c', 'six.c'];
    const repo = repository({
      ...filesAt('new/ten.c', ...old.flatMap((name) => [`new/${name}`, `old/${name}`])),
      'guide.md': page,
    });
    expect(repo.run('init', 'guide.md').stdout).toContain('adopted');
  });
});

describe('a first tree', () => {
  const many = (count, path) => filesAt(...numbers(count).flatMap(path));

  test.each([
    ['--level=2 -d', many(12, (part) => numbers(8).map((file) => `part${part}/file${file}.c`))],
    ['--level=1', many(40, (part) => `part${part % 8}/deep${part}/a.c`)],
    [
      '--level=1',
      { ...CORE, ...many(40, (part) => `zone/deep${part}/a.c`), ...filesAt('a.c', 'b.c') },
    ],
    ['--level=1 --max-entries=25', many(40, (file) => `file${file}.c`)],
  ])('has at most 30 lines, by %s', (tags, paths) => {
    const repo = repository({ ...paths, 'README.md': '# Kiln\n' });
    repo.run('init');
    expect(repo.read()).toContain(`<!-- tree ${tags} -->`);
    expect(fenceOf(repo.read()).length).toBeLessThanOrEqual(30);
    expect(repo.run('check').status).toBe(0);
  });

  test('is not added beside a section with a heading for each path', () => {
    const paths = ['oven/a.c', 'tray/b.c', 'rack/c.c'];
    const readme = `## Structure\n\n${paths.map((path) => `### \`${path}\`\n\nA part.\n\n`).join('')}`;
    const repo = repository({ ...filesAt(...paths), 'README.md': readme });
    repo.run('init');
    expect(repo.read()).toBe(readme);
  });

  test.each([
    ['# Kiln\n\n## Use\n\nFire it.\n\n', '##', '## Licence\n\nMIT\n'],
    [
      '# Kiln\n\n### Use\n\n',
      '###',
      '<a id="help"></a>\n\n### Contributing\n\n### License\n\n### Stars\n',
    ],
    ['Kiln\n====\n\nUse\n---\n\n', '##', '许可证\n---\n'],
    ['# Kiln\n\n## Credits\n\n## Use\n\n## Build\n\n## Test\n\n', '##', ''],
  ])('stands after %j', (before, marks, after) => {
    const repo = repository({ ...CORE, 'README.md': before + after });
    repo.run('init');
    expect(repo.read().replace(/<!-- tree[^]*\/tree -->/, 'TREE')).toBe(
      `${before}${marks} Layout\n\nTREE\n${after && '\n'}${after}`,
    );
  });
});

describe('the report', () => {
  test('fits a screen, ends with what to do, and is whole with --verbose', () => {
    const repo = repository({
      ...CORE,
      ...Object.fromEntries(
        numbers(60).map((at) => [`p${at}/${at % 2 ? 'README' : 'guide'}.md`, DRAWING]),
      ),
    }).remove('core/net.py');
    const { stdout, stderr } = repo.run('init');
    expect((stdout + stderr).split('\n').length).toBeLessThanOrEqual(40);
    expect(stdout).toMatch(/more adopted.*more offered.*more stale.*\nNext:\n(?: {2}.*\n)+$/s);
    expect(repo.run('init', '--verbose').stdout.match(/: offered: /g)).toHaveLength(30);
  });

  test('gives places as the files are when it ends', () => {
    const repo = repository({
      ...CORE,
      'README.md': `${DRAWING}\nFor example:\n\n- \`core/io.py\`: in\n- \`core/net.py\`: out\n`,
    });
    const run = (...args) => JSON.parse(repo.run('init', '--json', ...args).stdout);
    expect(run('--dry-run')).toMatchObject({
      written: false,
      adopted: [
        {
          place: { file: 'README.md', line: 3, column: 1 },
          heading: 'Structure',
          folder: 'core',
          names: 3,
          stale: 0,
        },
      ],
      offered: [{ place: { line: 12 }, reason: expect.stringContaining('`example`') }],
    });
    expect(changed(repo)).toEqual([]);
    expect(run()).toMatchObject({ written: true, offered: [{ place: { line: 16 } }] });
    expect(init(repo, 'README.md:16').adopted).toEqual(['README.md']);
  });

  test.each(['missing.md', '-a'])('is JSON after the error in `init %s` too', (word) => {
    const { status, stdout } = repository(CORE).run('init', '--json', word);
    expect([status, JSON.parse(stdout)]).toMatchObject([
      2,
      { written: false, adopted: [], problems: [{ severity: 'error' }] },
    ]);
  });
});

describe.skipIf(!hasTool('script', /util-linux/))('at a terminal', () => {
  const DOWN = '\x1b[B';
  const project = () =>
    repository({ ...CORE, 'README.md': DRAWING, 'guide.md': DRAWING }).remove('core/net.py');

  /** Runs `init` in a pseudo-terminal, and types `keys` once it asks. */
  function type(repo, keys, { flags = '', columns = 80, env = {} } = {}) {
    const command = `stty cols ${columns} rows 20; exec "${node}" "${cliBundle}" init ${flags}`;
    const child = spawn('script', ['-qec', command, '/dev/null'], {
      cwd: repo.root,
      env: { ...cleanEnv, TERM: 'xterm', NO_COLOR: '1', ...env },
    });
    let [shown, asked] = ['', undefined];
    child.stdout.setEncoding('utf8').on('data', (text) => {
      shown += text;
      if (asked !== undefined || !shown.includes('Ctrl-C')) return;
      asked = shown.slice(shown.search(/Found|What should/)).split('\r\n');
      child.stdin.write(keys);
    });
    return new Promise((resolve) => child.on('close', (status) => resolve({ status, asked })));
  }

  test('it shows all that it would add, and does what is ticked', async () => {
    const repo = project();
    const { status, asked } = await type(repo, `${DOWN} ${DOWN} ${DOWN} \r`);
    expect(asked.slice(2, 6)).toEqual([
      '> [x] Check the links and paths in all pages too',
      '  [x] Add the workflow .github/workflows/treekeeper.yml',
      '  [x] README.md:3  Structure  core/  1/3 stale',
      '  [ ] guide.md:3   Structure  core/  1/3 stale',
    ]);
    expect([status, repo.git('status', '--porcelain', '--untracked-files')]).toEqual([
      0,
      'D  core/net.py\n M guide.md\n?? .treeignore\n',
    ]);
  });

  test('it asks before it adds a first tree', async () => {
    const repo = repository({ ...CORE, 'README.md': '# Kiln\n' });
    const { asked } = await type(repo, ` ${DOWN} ${DOWN} \r`);
    expect(asked[2]).toBe('> [x] Add a tree to README.md');
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('what a nearly complete layout lacks is a line to tick', async () => {
    const repo = repository({ ...CORE, ...files('core/gui.py'), 'README.md': DRAWING });
    const { asked } = await type(repo, `${DOWN} \r`, { flags: '--no-mentions --no-workflow' });
    expect(asked[3]).toBe('  [ ]   and draw what it lacks: gui.py');
    settle(repo);
    expect(fenceOf(repo.read())).toContain('├── gui.py');
  });

  test('sixty layouts fit a narrow one, and Ctrl-C writes nothing', async () => {
    const pages = numbers(60).map((at) => [`packages/a-rather-long-name-${at}/README.md`, DRAWING]);
    const repo = repository({ ...CORE, ...Object.fromEntries(pages) });
    const { status, asked } = await type(repo, '\x03', { columns: 44 });
    expect(asked.length).toBeLessThanOrEqual(20);
    expect(asked.filter((line) => line.length >= 44)).toEqual([]);
    expect([status, repo.git('status', '--porcelain')]).toEqual([130, '']);
  });

  test.each([{ flags: '--yes' }, { env: { CI: 'true' } }])(
    'with %j it asks nothing',
    async (how) => {
      const repo = project();
      expect(await type(repo, '\x03', how)).toEqual({ status: 0, asked: undefined });
      expect(changed(repo)).toEqual(['README.md']);
    },
  );
});
