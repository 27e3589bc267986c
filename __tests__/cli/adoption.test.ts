import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { settle } from '../support/markdown';
import { filesAt, projectRoot, repository } from '../support/repository';

const sample = (name) =>
  readFileSync(join(projectRoot, `fixtures/adoption/${name}.md.txt`), 'utf8');
const files = (paths) => filesAt(...paths.split(' '));
const withoutMarkers = (text) => text.replace(/<!-- tree .*\n\n *|\n\n *<!-- \/tree -->/g, '');

/** Runs `init` and `update` on a sample, and gives the lines that they took out and put in. */
function adopt(repo, name, document = 'README.md') {
  const before = sample(name);
  // The page is older than what is staged.
  repo.write({ [document]: before }).git('add', document);
  repo.git('commit', '--quiet', '--allow-empty', '--message=page', document);
  const init = repo.commit().run('init', ...(document === 'README.md' ? [] : [document]));
  expect(init, init.stderr).toMatchObject({ status: 0 });
  const { stdout } = settle(repo);
  const text = repo.read(document);
  const [old, now] = [before, withoutMarkers(text)].map((one) => one.split('\n'));
  return {
    said: init.stdout + stdout,
    openers: text.match(/(?<=<!-- tree ).*(?= -->)/g),
    out: old.filter((line) => !now.includes(line)),
    in: now.filter((line) => !old.includes(line)),
  };
}

test.each([
  ['shell-commands', 'README.md', 'tools/bake.sh tools/slice.sh oven.py'],
  ['commands-named-as-a-folder', 'README.md', 'py/src/kiln/__init__.py Cargo.toml'],
  [
    'help-text',
    'README.md',
    'main.go internal/verbs/plant.go internal/verbs/water.go internal/verbs/prune.go internal/verbs/harvest.go internal/verbs/settings.go',
  ],
  ['report', 'README.md', 'jobs/wash.py jobs/dry.py jobs/fold.py'],
  ['box-diagram', 'README.md', 'roof/a.yml walls/a.yml floor/a.yml'],
  ['terminal-session', 'conf/vault/README.md', 'conf/vault/a.nix conf/shell/a.nix'],
  [
    'source-code',
    'README.md',
    'main.go node_modules/tiny/lib/Func.js node_modules/tiny/lib/List.js',
  ],
  ['table-of-flags', 'README.md', 'a.py'],
  ['routes', 'README.md', 'web/screens/account/index.js web/screens/basket/index.js'],
  ['benchmark-output', 'docs/speed.md', 'quickglob/index.js slowerglob/index.js'],
])('%s is no layout, and is not reported', (name, document, paths) => {
  const repo = repository({
    ...files(paths),
    [document]: sample(name),
    'tree.md': '<!-- tree -->\n',
  });
  expect(repo.run('init').stdout).not.toContain(document);
  expect(repo.read(document)).toBe(sample(name));
});

test.each([
  [
    'template',
    'README.md',
    'core/app.py samples/ext-pager/pyproject.toml samples/ext-pager/README.md samples/ext-pager/ext_pager/__init__.py samples/ext-pager/ext_pager/hook.py samples/ext-pager/tests/test_hook.py',
    '',
  ],
  [
    'root-that-is-not-there',
    'README.md',
    'src/code/shop/cart/A.java src/code/shop/stock/A.java src/code/shop/mail/A.java src/res/app.yml',
    '',
  ],
  [
    'old-version',
    'docs/v1.md',
    'kit/Makefile kit/data/raw/.keep kit/data/clean/.keep kit/notes/.keep kit/plots/.keep',
    'an old state',
  ],
  [
    'placeholder-root',
    'README.md',
    'src/views/a.js src/styles/a.js src/helpers/a.js src/plugins/clock/views/a.js',
    '',
  ],
  ['example', 'src/theme/theme.md', 'src/theme/base.css src/theme/dark.css', 'an example'],
])('%s is not adopted', (name, document, paths, reason) => {
  const repo = repository({ ...files(paths), [document]: sample(name) });
  const { offered } = JSON.parse(repo.run('init', '--json').stdout);
  expect(offered).toMatchObject(reason ? [{ reason: expect.stringContaining(reason) }] : []);
  expect(repo.read(document).startsWith(sample(name))).toBe(true);
  expect(repo.read(document)).not.toContain('--curated');
});

test.each(['node_modules', 'vendor', 'a/third_party'])(
  '%s is neither searched nor taken as a root',
  (folder) => {
    const drawing = '```\npretty/\n├── one.css\n├── two.css\n└── six.css\n```\n';
    const repo = repository({
      ...filesAt(...['one', 'two', 'six'].map((name) => `${folder}/pretty/${name}.css`)),
      [`${folder}/pretty/README.md`]: drawing,
      'docs/a.md': drawing,
    });
    expect(repo.run('init').stdout).not.toContain('adopted');
    expect(repo.git('diff', '--name-only')).toBe('');
  },
);

describe('a layout of this repository', () => {
  test('a wrong extension and a typo are followed', () => {
    expect(
      adopt(
        repository(
          files(
            'demo/ping.cpp demo/echo.c demo/time.c demo/chat.c demo/relay.c demo/widgets/dial.c demo/widgets/knob.c',
          ),
        ),
        'extension-and-typo',
      ),
    ).toMatchObject({
      openers: ['./demo --curated --complete=/* --keep=/widgets/lever.c'],
      in: ['├── ping.cpp    # measures the round trip', '├── widgets/    # reusable parts'],
      out: { length: 2 },
    });
  });

  test('a file that became a folder keeps its child', () => {
    const repo = repository(files('src/main.rs src/clock.rs src/score.rs src/board.rs'))
      .remove('src/board.rs')
      .write(files('src/board/mod.rs src/board/moves.rs'));
    expect(adopt(repo, 'file-became-folder')).toMatchObject({
      in: ['├── board/          # the game state'],
      out: { length: 1 },
    });
  });

  test('a deleted folder is not its namesake', () => {
    const repo = repository(
      files(
        'pkgs/guest/a.rs pkgs/guest/b.rs pkgs/guest/c.rs pkgs/guest/lua/shim.lua pkgs/host/a.rs pkgs/host/b.rs',
      ),
    )
      .commit({ 'README.md': sample('namesake-folder') })
      .remove('pkgs/guest/lua')
      .commit()
      .write(files('pkgs/sdk/lua/client.lua'));
    const result = adopt(repo, 'namesake-folder');
    expect(result.in).toEqual(['    └── c.rs']);
    expect(result.said).toMatch(/removed pkgs\/guest\/lua\/ \(deleted in \w{7}\)/);
  });

  test.each([
    ['prose-line', 'README.md', 'net/tls/a.c disk/a.c util/a.c', '--curated --complete=*'],
    [
      'build-folders',
      'README.md',
      'radio/a.c tuner/a.c aerial/a.c dial/a.c',
      '--curated --complete=/* --keep=/logs --keep=/gen',
    ],
    [
      'product-name',
      'README.md',
      'apps/board/main.ts apps/kiosk/main.ts libs/money/main.ts libs/dates/main.ts',
      '--curated --complete=/apps/*,/libs/*',
    ],
    [
      'one-space-bullets',
      'README.md',
      'lib/net/a.js lib/view/a.js lib/tools/a.js lib/tools/retry.js lib/main.js',
      './lib --curated --complete=/*',
    ],
    [
      'untracked-folder',
      'README.md',
      'server/main.js client/main.js package.json',
      '--curated --complete=/* --keep=/data',
    ],
  ])('%s loses no line', (name, document, paths, opener) => {
    expect(adopt(repository(files(paths)), name, document)).toMatchObject({
      openers: [opener],
      in: [],
      out: [],
    });
  });

  test('a folder that was split is followed both ways', () => {
    const repo = repository(
      files(
        'src/main.rs src/draw.rs src/keys.rs src/physics.rs src/world.rs src/save.rs tools/pack.sh tools/sign.sh Makefile',
      ),
    );
    for (const name of ['main', 'draw', 'keys']) repo.move(`src/${name}.rs`, `cli/src/${name}.rs`);
    adopt(repo.move('src', 'engine/src'), 'split-folder');
    expect(repo.read()).toMatch(/^cli\/src\/\n {2}main\.rs +-- entry\n.*screen\n.*input$/m);
    expect(repo.read()).toMatch(/^engine\/src\/\n {2}physics\.rs +-- motion\n.*map\n.*disk$/m);
  });

  test('a list is adopted, and no section is added', () => {
    const result = adopt(repository(files('src/api.py src/db.py src/cli.py')), 'list-and-table');
    expect(result).toMatchObject({
      openers: ['--curated --complete=/src/* --keep=/src/gone.py'],
      in: [],
    });
  });

  test('a file that history shows to be deleted leaves both a list and a table', () => {
    const repo = repository(files('src/api.py src/db.py src/cli.py src/gone.py')).remove(
      'src/gone.py',
    );
    expect(adopt(repo, 'list-and-table')).toMatchObject({
      in: [],
      out: ['- `src/gone.py`: no longer there', '| `src/gone.py` | no longer there |'],
    });
  });

  test('an edited line stays in line with its neighbours', () => {
    const repo = repository(files('src/a.js src/b.js src/c.js src/gone.js notes.txt')).remove(
      'src/gone.js',
    );
    expect(adopt(repo, 'indented-fence').in).toEqual(['│   └── c.js']);
  });

  test('near names keep their lines and notes', () => {
    const result = adopt(
      repository(
        files(
          'src/main.js src/cart.js src/cart.spec.js src/hooks.ts src/widget/a.js package.json runner.conf.js docs/a.txt LICENSE',
        ),
      ),
      'near-names',
    );
    expect(result.in).toEqual([
      '│   ├── cart.spec.js   # tests of the cart',
      '│   ├── hooks.ts       # life-cycle hooks',
      '│   └── widget/        # reusable parts',
      '├── runner.conf.js     # test runner settings',
    ]);
    expect(result.said).toMatch(/not certain[^]*--keep/);
  });

  test('a rename is followed under a folder that was corrected by hand', () => {
    const repo = repository(files('src/old/gauge.js src/old/gauge_test.js src/main.js src/boot.js'))
      .move('src/old', 'src/new')
      .move('src/new/gauge_test.js', 'src/new/gauge.spec.js');
    const result = adopt(repo, 'corrected-in-part');
    expect(result.in).toEqual(['    └── gauge.spec.js   # tests of the gauge']);
    expect(result.said).toContain('(renamed in ');
  });

  test('files that are drawn with dashes are checked', () => {
    const repo = repository(
      files('src/parts/a.ts src/look/a.ts src/Boot.js web/index.html web/sample.json'),
    )
      .move('src/Boot.js', 'src/Boot.ts')
      .remove('web/sample.json');
    expect(adopt(repo, 'dashes-for-files')).toMatchObject({
      in: ['|   --- Boot.ts          ---entry point'],
      out: { length: 2 },
    });
  });

  test('a bare name with a note after one space is checked', () => {
    expect(
      adopt(
        repository(
          files(
            'src/parts/basket/a.js src/parts/search/a.js src/parts/gallery/a.js src/routes/a.js src/state/a.js',
          ),
        ),
        'bare-notes',
      ).in,
    ).toEqual(['  - gallery 图片墙']);
  });

  test('a nested list and a table of bold paths are adopted', () => {
    const repo = repository(files('src/main.js src/old.js src/panels/a.js tools/a.js')).remove(
      'src/old.js',
    );
    expect(adopt(repo, 'nested-list-and-bold-table')).toMatchObject({
      openers: { length: 2 },
      in: ['  - `panels` - side panels'],
      out: ['  - `panel` - side panels', '| **src**/old.js | legacy code |'],
    });
  });

  test('a very stale tree is known by its history', () => {
    const repo = repository({
      ...files('README.md src/ui/a.ts src/net/a.ts docs/x.txt'),
      ...files(
        'src/skins/day.less src/skins/night.less src/skins/shared.less src/conf.js src/boot.js .oldci.yml .oldlint',
      ),
    }).remove('src/skins', 'src/conf.js', 'src/boot.js', '.oldci.yml', '.oldlint');
    expect(adopt(repo, 'very-stale', 'docs/start.md').in).toEqual([
      '└── src/',
      '    ├── ui/',
      '    └── net/',
    ]);
    expect(repo.git('diff', '--name-only')).toBe('docs/start.md\n');
  });

  test('a drawing without a fence gets one', () => {
    expect(
      adopt(
        repository(files('README.md src/ui/a.js src/net/a.js src/main.js')),
        'unfenced',
        'layout.md',
      ),
    ).toMatchObject({ in: ['```text', '```'], out: [] });
  });

  test('a fence that never ends is closed', () => {
    const repo = repository(files('src/a.js src/b.js package.json'));
    expect(adopt(repo, 'unclosed-fence').openers).toEqual(['--curated --complete=*']);
    expect(repo.read()).toMatch(/b\.js\n```\n\n<!-- \/tree -->\n$/);
  });

  test('a root that has moved is found through history, and `update` mends its name', () => {
    const repo = repository(files('old/parse.go old/emit.go')).move('old', 'engine');
    repo.commit({ 'README.md': '```\nold/\n├── parse.go\n└── emit.go\n```\n' }).run('init');
    settle(repo);
    expect(repo.read()).toMatch(/^<!-- tree \.\/engine --curated.*\n\n```\nengine\/\n├── parse/);
  });
});

describe('`init FILE:LINE`', () => {
  const project = () =>
    repository({
      ...files('src/theme/base.css src/theme/dark.css'),
      'README.md': sample('example').repeat(2),
      'tree.md': '<!-- tree -->\n',
    });

  test('adopts the one layout at that line, and keeps what git never held', () => {
    const repo = project();
    expect(repo.run('init').stdout).toContain('treekeeper init README.md:3');
    expect(repo.run('init', 'README.md:13').status).toBe(0);
    expect(repo.read().match(/<!-- tree .*/g)).toEqual([
      '<!-- tree ./src/theme --curated --complete=/* --keep=/print.css -->',
    ]);
    expect(repo.read().startsWith(sample('example'))).toBe(true);
  });

  test('refuses a line that holds none', () => {
    expect(project().run('init', 'README.md:1')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^README\.md:1:1: error: Found no code block/),
    });
  });
});

const DRAWING =
  '```\n.\n├── .env.sample  # copy me\n├── engine/      # the core\n└── wire.go\n```\n';
const drawn = (readme, more = {}) =>
  repository({
    ...files('.env.sample engine/a.go engine/b.go wire.go'),
    'README.md': readme,
    ...more,
  });

describe('a comment that recalls a command', () => {
  test.each([
    ['right above', '<!-- tree -L 1 -->\n'],
    ['near', '<!-- tree -L 1 -->\nThe files:\n\n'],
    ['redirected, above', '<!-- tree -L 1 > out.txt -->\n'],
  ])('%s a drawing is named, and the drawing is kept', (_, comment) => {
    const repo = drawn(comment + DRAWING);
    expect(repo.run('init').stdout).toContain('made the comment on line 1 plain text');
    settle(repo);
    expect(withoutMarkers(repo.read())).toBe(comment.replace('tree', () => '$ tree') + DRAWING);
  });

  test('a first update does not drop the note of an entry that exists', () => {
    const repo = drawn(`<!-- tree -L 1 -->\n${DRAWING}`);
    expect(repo.run('update')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/`\.env\.sample`.*`--curated`/),
    });
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test.each(['-L 2 > out.txt', '-L 2 | pbcopy', '/F'])(
    '`tree %s` is reported, with the way out',
    (words) => {
      const repo = drawn(`<!-- tree ${words} -->\n`);
      for (const command of ['init', 'check'])
        expect(repo.run(command)).toMatchObject({
          status: 2,
          stderr: expect.stringContaining('<!-- $ tree'),
        });
    },
  );
});

test('`init` says which new entries a drawing will gain', () => {
  expect(drawn(DRAWING, files('one.go two.go')).run('init').stdout).toContain(
    'it shows every subfolder of ./, so --complete draws new ones',
  );
});

test.each(['README.rst', 'README.adoc', 'README'])('beside %s, nothing is created', (name) => {
  const repo = repository({ [name]: 'Title\n=====\n', ...files('a.py') });
  expect(repo.run('init').stderr).toContain(`${name}:1:1: warning: This README is not Markdown`);
  expect(repo.run('init', name)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not Markdown'),
  });
  expect(repo.git('status', '--porcelain')).toBe('');
});

test.each([
  ['a diagram of relations', 'Order\n├── placed by → Customer\n└── billed by → Invoice'],
  ['a drawing of ignored output', 'out/web\n├── order.md\n└── invoice.md'],
])('%s is not adopted', (_, lines) => {
  const text = `\`\`\`\n${lines}\n\`\`\`\n`;
  const repo = repository({
    ...files('order.md invoice.md'),
    '.gitignore': 'out/\n',
    'docs/model.md': text,
  });
  repo.run('init');
  expect(repo.read('docs/model.md')).toBe(text);
});

describe('the markers of another generator', () => {
  test.each(['start', 'begin'])('tree:%s only warns, unless it is a profile', (word) => {
    const repo = drawn(`<!-- tree:${word} -->\n${DRAWING}<!-- tree:end -->\n`);
    expect(repo.run('update')).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('another tool'),
    });
    repo.write({ '.treeignore': `tree_${word} = []\n`, 'README.md': `<!-- tree:${word} -->\n` });
    expect(repo.run('update').stdout).toContain('first drawing');
  });

  test('an empty region becomes a generated block', () => {
    const repo = drawn('<!-- tree:start -->\n<!-- tree:end -->\n');
    repo.run('init');
    settle(repo);
    expect(repo.read()).toMatch(/^<!-- tree --level=2 -->\n\n```text\n\.\n[^]*<!-- \/tree -->\n$/);
  });

  test.each([
    ['<!-- tree:start -->', '<!-- tree:end -->', 'sed /tree:start/'],
    ['<!-- TREE_START -->', '<!-- TREE_END -->', 'sed /TREE_START/'],
    ['<!-- TREE-START -->', '<!-- TREE-END -->', 'sed /TREE-START/'],
    ['<!-- BEGIN TREE -->', '<!-- END TREE -->', 'sed "/BEGIN TREE/"'],
    ['<!-- DIRTREE:START -->', '<!-- DIRTREE:END -->', 'sed /DIRTREE:START/'],
    ['<!-- readme-tree start -->', '<!-- readme-tree end -->', 'uses: someone/readme-tree@v1'],
    ['<!-- automd:dir-tree -->', '<!-- /automd -->', 'npx automd'],
    [
      '<!-- AUTO-GENERATED-CONTENT:START (DIRTREE:dir=./) -->',
      '<!-- AUTO-GENERATED-CONTENT:END -->',
      'npx md-magic',
    ],
    ['<!-- docs fileTree src="." -->', '<!-- /docs -->', 'npx md-magic'],
    ['[//]: # (dree.tree - BEGIN)', '[//]: # (dree.tree - END)', 'uses: someone/ga-dree@v2'],
  ])('%s is replaced, and its script is named', (opener, closer, script) => {
    const repo = drawn(`Above.\n\n${opener}\n${DRAWING}${closer}\n\nBelow.\n`, {
      '.github/workflows/docs.yml': `# ${script}\n`,
    });
    expect(repo.run('init').stdout).toMatch(
      /replaced the markers of another tool.*\n {2}\.github\/workflows\/docs\.yml still mentions/,
    );
    expect(repo.read()).toBe(
      `Above.\n\n<!-- tree --curated --complete=/* -->\n\n${DRAWING}\n<!-- /tree -->\n\nBelow.\n`,
    );
  });
});

test.each([
  ['steps', '1. `engine/a.go` is read\n2. `engine/b.go` is run\n3. `wire.go` is last'],
  ['commands', '- `go run wire.go`\n- `go test engine/`\n- `go vet engine/`'],
  ['further reading', '- [a.md](a.md)\n- [b.md](b.md)\n- [The wire](wire.go)'],
  ['paths that a rule applies to', '- `engine/`\n- `engine/a.go`\n- `wire.go`'],
  ['options', '| Flag | Default |\n| - | - |\n| `--a` | `engine/a.go` |\n| `--b` | `wire.go` |'],
  ['results', '```\nengine/\n├── a.go  92%\n└── b.go  80%\n```'],
  ['calls', '```ruby\nEngine.configure do\n  engine.key\n  engine.url\nend\n```'],
  ['changes', 'Files changed:\n\n- `engine/a.go`\n- `engine/b.go`\n- `wire.go`'],
])('a list of %s is no layout', (_, list) => {
  const repo = drawn('<!-- tree -->\n', {
    ...files('a.md b.md'),
    'guide.md': `## Project structure\n\n${list}\n`,
  });
  expect(repo.run('init').stdout).not.toContain('guide.md');
});

test('no tree is added beside a layout that is offered', () => {
  const repo = drawn('# Title\n', { 'guide.md': DRAWING });
  expect(repo.run('init').stdout).toContain('guide.md:1:1: offered');
  expect(repo.git('diff')).toBe('');
});

test('commands that start with the names of folders are no layout', () => {
  const text =
    '```sh\nengine start\ncd somewhere\nengine/a.go\n```\n\n```\ndocs build\nengine stop\n```\n';
  const repo = drawn('<!-- tree -->\n', { ...files('docs/a.txt'), 'guide.md': text });
  expect(repo.run('init').stdout).not.toContain('guide.md');
});

test.each([
  ['in a quote', '> - `engine/`: the core\n> - `docs/`: the manual\n> - `wire.go`: first\n'],
  [
    'of linked folders',
    '- [`engine/`](engine/): core\n  - [`a.go`](engine/a.go)\n  - [`b.go`](engine/b.go)\n- [`docs/`](docs/): manual\n  - [`a.txt`](docs/a.txt)\n',
  ],
])('a list %s is adopted at the root', (_, list) => {
  const repo = drawn(`## Layout\n\n${list}`, files('docs/a.txt'));
  expect(repo.run('init').stdout).toContain('README.md:3:');
  expect(repo.read()).toContain('<!-- tree --curated ');
  settle(repo.move('docs', 'manual'));
  expect(repo.read()).toContain(list.replaceAll('docs/', 'manual/'));
});

test('naming a file overrules a word that suggests a plan', () => {
  const drawing = '```\nengine/\n├── a.go\n├── b.go\n└── soon.go\n```\n';
  const repo = drawn(`It will look like this:\n\n${drawing}`);
  expect(repo.run('init').stdout).toContain('README.md:3:1: offered: `will` above it');
  expect(repo.run('init', 'README.md').stdout).toContain('README.md:3:1: adopted');
});
