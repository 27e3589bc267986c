import fc from 'fast-check';
import { format as prettier } from 'prettier';
import { check, update } from 'treekeeper';
import { describe, expect, test } from 'vitest';
import { cmark, hasCmark, settle } from '../support/markdown';
import { printableName, runs } from '../support/names';
import { filesAt, plainFolder, repository } from '../support/repository';

const FILES = filesAt('src/api.py', 'src/db.py', 'src/ui/view.py', 'tools/pack.sh');
const page = (tags, lines) =>
  `Before.\n\n<!-- tree ${tags} -->\n\n${lines.join('\n')}\n\n<!-- /tree -->\n\nAfter.\n`;
const project = (lines, tags = '--curated') =>
  repository({ ...FILES, '.treeignore': '*.md\n', 'README.md': page(tags, lines) });

async function updated(repo) {
  settle(repo);
  expect(await prettier(repo.read(), { parser: 'markdown' })).toBe(repo.read());
  return repo.read().split('\n').slice(4, -5);
}

describe('a list', () => {
  test.each([
    ['`src/api.py`: routes', '`src/web.py`: routes'],
    ['**src/api.py** - routes', '**src/web.py** - routes'],
    ['**`src/api.py`:** routes', '**`src/web.py`:** routes'],
    ['**src**/api.py routes', '**src**/web.py routes'],
    ['src/api.py — routes', 'src/web.py — routes'],
    ['📄 `/src/api.py`', '📄 `/src/web.py`'],
    ['[`api.py`](src/api.py#L3) routes', '[`web.py`](src/web.py#L3) routes'],
    ['[src/api.py](./src/api.py)', '[src/web.py](./src/web.py)'],
    ['[`src/api.py`][api] routes', '[`src/web.py`][api] routes'],
    ['`src/api.py`: [read it](src/api.py)', '`src/web.py`: [read it](src/web.py)'],
    ['[The routes](/src/api.py)', '[The routes](/src/web.py)'],
    ['[src/api.py](../../blob/HEAD/src/api.py)', '[src/web.py](../../blob/HEAD/src/web.py)'],
  ])('renames %s', async (before, after) => {
    const rest = ['- `src/db.py`', '- `tools/`'];
    expect(
      await updated(project([`- ${before}`, ...rest]).move('src/api.py', 'src/web.py')),
    ).toEqual([`- ${after}`, ...rest]);
  });

  const NESTED = [
    '- [`src/`](src/): code',
    '  - [`api.py`](src/api.py): routes,',
    '    one each',
    '  - [`db.py`](src/db.py): storage',
    '- [`tools/`](tools/): helpers',
  ];

  test('changes the links below a folder that is renamed', async () => {
    expect(await updated(project(NESTED).move('src', 'app'))).toEqual(
      NESTED.map((line) => line.replaceAll('src/', 'app/')),
    );
  });

  test('moves an item with all its lines', async () => {
    expect(await updated(project(NESTED).move('src/api.py', 'tools/api.py'))).toEqual([
      NESTED[0],
      NESTED[3],
      NESTED[4],
      '  - [`api.py`](tools/api.py): routes,',
      '    one each',
    ]);
  });

  test('removes a whole item of a loose list, and quotes its words', async () => {
    const repo = project([
      '- `src/api.py`: routes',
      '',
      '  A second paragraph.',
      '',
      '- `src/db.py`',
      '',
      '- `tools/`',
    ]).remove('src/api.py');
    expect(repo.run('check').stdout).toContain('    : routes\n    A second paragraph.\n');
    expect(await updated(repo)).toEqual(['- `src/db.py`', '', '- `tools/`']);
  });

  test('leaves words, commands and lines of several names', () => {
    const lines = [
      '- `src/api.py`',
      '- **Note**: none',
      '- `npm test`',
      '- `a.c`, `a.h`',
      '- Plain words',
      '- `helper`',
      '- [Site](https://example.com)',
      '- [Page](guide/intro)',
      '- [`gone.py`]',
      '- `v1.2`: the first',
      '- **Client/Server**',
      '- `.env` (not committed)',
      '- `src.db`: an import',
    ];
    expect(project(lines).run('check').stdout).toMatch(/up to date\.\n11 lines were not checked/);
  });

  test('gains entries in the style and order that it has', async () => {
    expect(await updated(project(NESTED, '--complete'))).toEqual([
      ...NESTED.slice(0, 1),
      '  - [`ui/`](src/ui/)',
      ...NESTED.slice(1),
    ]);
    expect(
      await updated(
        project(['- `src/api.py`: a', '- `src/ui/`: b', '- `tools/pack.sh`: c'], '--complete'),
      ),
    ).toEqual(['- `src/api.py`: a', '- `src/db.py`', '- `src/ui/`: b', '- `tools/pack.sh`: c']);
  });

  test('describes what enters', async () => {
    const repo = project(
      ['- `src/api.py`: a', '- `src/db.py`: b', '- `src/ui/`'],
      '--complete --describe',
    );
    expect(
      await updated(repo.commit({ 'src/auth.py': '"""Checks who is calling."""\n' })),
    ).toContainEqual(expect.stringMatching(/^- `src\/auth\.py`: Checks who is calling/));
  });

  test('is merged entry by entry in a conflict', async () => {
    const conflict = [
      '<<<<<<< ours',
      '- `src/api.py`: new',
      '- `src/db.py`: b',
      '||||||| base',
      '- `src/api.py`: old',
      '- `src/db.py`: b',
      '=======',
      '- `src/api.py`: old',
      '- `tools/`: c',
      '>>>>>>> theirs',
    ];
    expect(await updated(project(conflict))).toEqual(['- `src/api.py`: new', '- `tools/`: c']);
  });

  test('takes from each side of a conflict the point that it changed', async () => {
    const side = (one, two) => ['- `src/db.py`', `  - Uses ${one}`, `  - Tries ${two}`];
    const conflict = [
      '<<<<<<< ours',
      ...side('a proxy', 'twice'),
      '||||||| base',
      ...side('a pool', 'twice'),
      '=======',
      ...side('a pool', 'once'),
      '>>>>>>> theirs',
    ];
    expect(await updated(project(conflict))).toEqual(side('a proxy', 'once'));
  });

  test('refuses prose between the markers', () => {
    expect(project(['- `src/api.py`', '', 'Words.']).run('update')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^README\.md:7:1: error: Found `Words\.`/),
    });
  });
});

describe('a table', () => {
  const ALIGNED = [
    '| Role    |      Path      | Size |',
    '| ------- | :------------: | ---: |',
    '| routes  |  `src/api.py`  |    1 |',
    '| storage |  `src/db.py`   |   20 |',
    '| views   | `src/ui/*.css` |    3 |',
  ];

  test('stays aligned when a name grows', async () => {
    expect((await updated(project(ALIGNED).move('src/api.py', 'src/a|long-name.py')))[2]).toBe(
      '| routes  | `src/a\\|long-name.py` |    1 |',
    );
  });

  test('loses a row, and quotes its cells', async () => {
    const repo = project(ALIGNED).remove('src/db.py');
    expect(repo.run('check').stdout).toContain('    storage | 20\n');
    expect((await updated(repo))[0]).toBe('| Role   |      Path      | Size |');
  });

  test('gains a row without the words of another', async () => {
    expect(await updated(project(ALIGNED, '--complete').commit(filesAt('src/cli.py')))).toContain(
      '|         |  `src/cli.py`  |      |',
    );
  });

  test('is merged cell by cell', () => {
    const row = (role, owner) => `| \`src/db.py\` | ${role} | ${owner} |`;
    const repo = project([
      '| Path | Role | Team |',
      '|-|-|-|',
      '<<<<<<< ours',
      row('new', 'a'),
      '||||||| base',
      row('old', 'a'),
      '=======',
      row('old', 'b'),
      '>>>>>>> theirs',
    ]);
    expect(settle(repo).stderr).toBe('');
    expect(repo.read()).toContain(row('new', 'b'));
  });

  test('hands the label of a group down, and is checked by its first column of paths', () => {
    const repo = project([
      '| Group | Path | Packed by |',
      '|-|-|-|',
      '| Core | `src/api.py` | `tools/pack.sh` |',
      '| | `src/db.py` | `tools/pack.sh` |',
    ]);
    settle(repo.remove('src/api.py'));
    expect(repo.read()).toMatch(/-\|\n\| Core +\| `src\/db\.py`/);
  });

  test('that is not aligned keeps its other bytes', () => {
    const lines = ['Path | Role', '---|---', 'src/api.py | routes', 'src/db.py|storage'];
    const repo = project(lines).move('src/api.py', 'src/handlers.py');
    settle(repo);
    expect(repo.read()).toBe(page('--curated', lines).replace('api', 'handlers'));
  });
});

test.skipIf(!hasCmark || process.platform !== 'linux')(
  'any name enters a list or a table as text, once, and nothing else changes',
  () =>
    fc.assert(
      fc.asyncProperty(
        printableName,
        fc.constantFrom(
          (name) => `\`${name}\``,
          (name) => `**${name}**`,
          (name) => `[${name}](src/${name})`,
          String,
        ),
        fc.boolean(),
        async (name, mark, isTable) => {
          const rows = ['0.py', '1.py'].map((one) =>
            isTable ? `| ${mark(one)} | note |` : `- ${mark(one)}: note`,
          );
          const before = await prettier(
            page('./src -a --complete', [
              ...(isTable ? ['| Path | Role |', '| - | - |'] : []),
              ...rows,
            ]),
            { parser: 'markdown' },
          );
          const { root, read } = plainFolder({
            ...filesAt('src/0.py', 'src/1.py', `src/${name}`),
            'README.md': before,
          });
          expect((await update({ cwd: root })).problems).toEqual([]);
          expect(await check({ cwd: root })).toMatchObject({ changed: false, problems: [] });
          expect(read()).toMatch(
            /^Before\.\n\n<!-- tree [^]*note[^]*note[^]*<!-- \/tree -->\n\nAfter\.\n$/,
          );
          expect(await prettier(read(), { parser: 'markdown' })).toBe(read());
          const html = cmark(read())
            .replace(/^<!-- .* -->$/gm, '')
            .replace(/<\/?(?:p|ul|li|code|strong|t\w+)>|<a href="src\/[\w%./-]*">|<\/a>/g, '');
          expect(html).not.toContain('<');
          expect(
            html.replace(
              /&(lt|gt|quot|amp);/g,
              (_, entity) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[entity],
            ),
          ).toContain(name);
        },
      ),
      runs(200),
    ),
);

test.each(['- `src/api.py`: routes', '| Path | Role |\n| - | - |\n| `src/api.py` | routes |'])(
  'a lone opener does not draw a tree above %j',
  (layout) => {
    const folder = plainFolder({ ...FILES, 'README.md': `<!-- tree --curated -->\n\n${layout}\n` });
    expect(folder.run('update')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('has no closer'),
    });
    expect(
      folder.write({ 'README.md': '<!-- tree --curated -->\n\n- Other words\n' }).run('update')
        .status,
    ).toBe(0);
  },
);
