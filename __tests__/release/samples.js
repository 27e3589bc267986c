// What scripts/record-release.js gives a release to work on. The tests read only what it recorded,
// so these samples may grow with the product.
import { readdirSync, readFileSync } from 'node:fs';

const FORMATS = ['text', 'links', 'list', 'table', 'details', 'mermaid', 'json', 'xml'];

const filesAt = (...paths) => Object.fromEntries(paths.map((path) => [path, `I am ${path}\n`]));
const fence = (text) => `\`\`\`text\n${text}\n\`\`\``;
const block = (words, text) =>
  `<!-- tree${words} -->\n\n${text ? `${fence(text)}\n\n` : ''}<!-- /tree -->\n`;
const page = (blocks) => `# Sample\n\n${blocks.join('\nBetween.\n\n')}\nThe end.\n`;
const prefixed = (prefix, text) => text.replace(/^(?=[^])/gm, prefix).replace(/ +$/gm, '');
const inEachFormat = (make) => FORMATS.map((format) => make(` /src --format=${format}`));

const NOTED = `src/
├── api/              # request handlers,
│   │                   grouped by resource
│   ├── legacy.ts     # soon obsolete
│   ├── orders.ts     # calls \`charge()\` for ticket #12
│   └── users.ts      <- *people* & <roles> "quoted" 日本語
├── ui/
│   ├── [slug].tsx    // dynamic page
│   └── C# primer.txt (worth reading)
└── main.ts           # start here
                      # then explore`;

const LOOKS = [
  ...['', '--icons', '--size', '--human --du', '--si -p --metafirst', '--collapse', '--ascii'],
  ...['--collapse="Show <all> & more" --icons --open=1', '--flat', '--full-path', '-i -f -s'],
  ...['--root= --report', '--root=shop -F -Q', '--filesfirst --reverse', '--level=1'],
];
const SELECTIONS = [
  ...[' /', ' / -a -L 2', ' / -d', ' / -P *.ts --prune', ' / -I deep|pages', ' / --condense'],
  ...[' /odd -v', ' /odd --sort=size', ' /odd -q', ' /odd -N', ' /odd --filelimit=2'],
  ...[':docs', ':tree_outline', ':docs /src --no-ascii', ' /src -J', ' /src -X'],
];
const CONTAINERS = [
  (text) => `- Item\n\n${prefixed('  ', text)}`,
  (text) => `1. Step\n\n${prefixed('   ', text)}`,
  (text) => prefixed('> ', text),
  (text) => `> - Item\n>\n${prefixed('>   ', text)}`,
  (text) => `<details>\n<summary>More</summary>\n\n${text}\n</details>\n`,
];
const TIGHT = (words) =>
  `<table>\n  <tr>\n    <td>\n      <!-- tree${words} -->\n      <!-- /tree -->\n    </td>\n  </tr>\n</table>\n`;
const toMdx = (text) => text.replace(/<!-- (.*) -->/g, '{/* $1 */}');
const notedPage = page(inEachFormat((words) => block(words, NOTED)));

const generated = {
  files: {
    ...filesAt('src/api/legacy.ts', 'src/api/orders.ts', 'src/api/users.ts', 'src/main.ts'),
    ...filesAt('src/ui/[slug].tsx', 'src/ui/C# primer.txt', 'deep/er/est/leaf.txt', 'out.log'),
    ...filesAt('lib/engine.ts', 'lib/parts/wheel.ts', '.github/owners', 'odd/f2', 'odd/f10'),
    ...filesAt('odd/__init__.py', 'odd/a`b```c', 'odd/<b>&amp;', 'odd/{x} $y', 'odd/é 😀'),
    ...filesAt('odd/new\nline', 'odd/ edge', 'odd/(a)|%20"', 'odd/1. end', 'odd/a --> b'),
    'linked/run.sh': { script: '#!/bin/sh\n' },
    'linked/current': { link: 'run.sh' },
    'linked/folder': { link: '../deep' },
    'linked/vendor': { submodule: '1'.repeat(40) },
    '.gitmodules':
      '[submodule "vendor"]\n\tpath = linked/vendor\n\turl = https://example.com/vendor.git\n',
    'lib/.info': 'engine.ts\n\tTurns steadily\n\tuntil stopped\nparts/*.ts\n\tRound thing\n',
    '.treeignore': `# Hidden everywhere
*.log
/pages/
!.github/

tree_docs = [
    # Too odd
    "odd/",
    "linked/",
]
tags = ["--noreport"]
tree_docs_tags = ["--ascii"]
tree_outline_tags = ["-L", "1", "--dirs-only"]
`,
  },
  pages: {
    ...Object.fromEntries(
      FORMATS.map((format) => [
        `pages/${format}.md`,
        page([
          ...LOOKS.map((look) => block(` ../src --format=${format} ${look}`.trimEnd(), NOTED)),
          ...[
            '/src',
            '/src --icons -s',
            '/odd',
            '/odd -f',
            '/lib --info',
            '/linked',
            '/linked --symlinks -F',
          ].map((words) => block(` ${words} --format=${format}`)),
        ]),
      ]),
    ),
    'README.md': page([block(''), ...SELECTIONS.map((words) => block(words))]),
    'pages/containers.md': page(
      CONTAINERS.flatMap((contain) => inEachFormat((words) => contain(block(words, NOTED)))),
    ),
    'pages/tight.md': page(
      ['text', 'links', 'details'].map((format) => TIGHT(` /src --format=${format}`)),
    ),
    'pages/site.mdx': toMdx(
      notedPage + page(FORMATS.map((format) => block(` /odd --format=${format} --collapse`))),
    ),
    'pages/windows.md': `\ufeff${notedPage.replaceAll('\n', '\r\n')}`,
    'pages/carried.md': notedPage,
    'pages/typed.md': page(inEachFormat((words) => block(words)).slice(0, 5)),
  },
  steps: [
    ...FORMATS.toReversed().map((format) => ({
      run: `update pages/carried.md --format=${format}`,
    })),
    { run: 'update' },
    ...['pages/typed.md', 'pages/tight.md'].map((path) => ({
      path,
      edit: (text) =>
        text
          .replace(
            /(── (<a [^>]*>)?orders\.ts(<\/a>)?|orders\.ts\)(?! *\|)|orders\.ts<\/code><\/a>)/g,
            '$1 - calls `charge` #12',
          )
          .replace(/orders\.ts\) +\|/, '$& calls `charge` #12')
          .replace('("orders.ts")', '("orders.ts<br>calls charge")'),
    })),
    { run: 'update' },
  ],
  change: {
    moves: [
      ['src/api/orders.ts', 'src/api/purchases.ts'],
      ['src/ui/C# primer.txt', 'src/api/C# primer.txt'],
      ['src/api', 'src/routes'],
    ],
    deleted: 'src/routes/legacy.ts',
    added: { path: 'src/ui/basket.tsx', beside: 'slug' },
    names: 'api legacy orders users ui slug primer main engine wheel',
    noteWords: `request handlers grouped by resource soon obsolete calls charge for ticket people
      roles quoted 日本語 dynamic page worth reading start here then explore Turns steadily until
      stopped Round thing`,
    kept: [],
  },
};

const drawingsFolder = new URL('../../fixtures/drawings/', import.meta.url);
const drawings = readdirSync(drawingsFolder)
  .filter((name) => name.endsWith('.md.txt'))
  .map((name) => [name.slice(0, -4), readFileSync(new URL(name, drawingsFolder), 'utf8')]);

const LOOSE = `shop/
├── core/             # the engine
│   ├── alpha.py      # first
│   ├── beta.py       # second
│   ├── <plugin>.py
│   ├── *.pyi
│   └── planned.py
│
├── docs/
│   ├── guide.txt     # how to
│   └── ...
├── build/
│   └── output.bin
└── setup.cfg         # settings

Everything else is made when you install.

3 directories, 6 files`;

const drawn = {
  files: {
    ...filesAt('core/alpha.py', 'core/beta.py', 'docs/guide.txt', 'docs/intro.txt', 'setup.cfg'),
    '.gitignore': 'build/\n',
    '.treeignore': '*.md\npages/\n',
  },
  pages: {
    ...Object.fromEntries(drawings.map(([name, text]) => [`pages/${name}`, text])),
    'pages/loose.md': page([
      block(' --curated --keep=core/planned.py', LOOSE),
      block(' --curated --keep planned.*', LOOSE.replace(/[├└]──/g, '+--').replaceAll('│', '|')),
      block(' /core --curated', '- beta.py: second\n- alpha.py: first\n- gone.py'),
      block(' /core --complete', 'core/\n└── beta.py  # second'),
      block(' --complete', 'setup.cfg   settings\ncore/\n  beta.py   second'),
    ]),
  },
  steps: [{ run: 'init' }, { run: 'update' }],
  change: {
    moves: [
      ['core/alpha.py', 'core/aleph.py'],
      ['docs', 'manual'],
    ],
    deleted: 'setup.cfg',
    added: { path: 'core/zeta.py', beside: 'beta' },
    names: 'core alpha beta docs guide intro setup',
    noteWords: `Handlers handlers First first Second second 第一个 第二个 engine how How to one for
      each route and continued settings`,
    kept: [
      '<plugin>.py',
      '*.pyi',
      'planned.py',
      '...',
      'output.bin',
      'Everything else is made',
      ' directories, ',
    ],
  },
};

const curated = (words, text) => `<!-- tree${words} -->\n\n${text}\n\n<!-- /tree -->\n`;

const LIST = `- \`core/\`: the engine
  - \`alpha.py\`: first
  - [beta.py](/core/beta.py) - second
- **docs/** how to
  - \`guide.txt\`
- \`setup.cfg\` settings`;

const TABLE = `| Path                        | Holds   |
| --------------------------- | ------- |
| \`alpha.py\`                  | first   |
| [\`beta.py\`](/core/beta.py)  | second  |`;

const DRAWING = `core/
├── alpha.py  # first
└── beta.py   # second`;

const listed = {
  files: drawn.files,
  pages: {
    'README.md': `# Shop\n\n## Project structure\n\n${LIST}\n`,
    'pages/lists.md': page([
      curated(' / --curated', LIST),
      curated(' / --complete', LIST),
      curated(' / --curated --keep=planned.py', `${LIST}\n- \`planned.py\`\n- \`gone.py\``),
      curated(' /core --complete --keep=/planned.py', '1. `beta.py` second\n2. `planned.py`'),
    ]),
    'pages/tables.md': page([
      curated(' /core --curated', `${TABLE}\n| \`gone.py\`                   | nothing |`),
      curated(' /core --complete --keep=planned.py', `${TABLE}\n| \`planned.py\` | later |`),
      curated(' /core --complete', 'Path | Holds\n--- | ---\n`beta.py` | second'),
      curated(' / --curated', '| No. | Path | Holds |\n|-|-|-|\n| 1 | `setup.cfg` | settings |'),
    ]),
    'pages/drawings.md': page([
      block(' /core --complete --keep=planned.py', DRAWING.replace('├', '├── planned.py\n├')),
      block(' /core --complete', `${DRAWING}\n\n1 directory, 2 files`),
      curated(' /core --curated', `<pre>\n${DRAWING}\n</pre>`),
    ]),
  },
  steps: [{ run: 'init' }, { run: 'update' }],
  change: { ...drawn.change, noteWords: 'engine first second how to settings', kept: ['planned'] },
};

const patterned = {
  files: {
    ...drawn.files,
    ...filesAt('core/notes.txt', 'core/old.py'),
    '.treeignore': 'tags = ["--mentions"]\n*.md\npages/\n',
  },
  pages: {
    // A drawing without a fence, which `init` adds.
    'README.md': `# Shop\n\n## Project structure\n\n${DRAWING.replace('└', '├')}\n├── notes.txt\n└── old.py\n`,
    'pages/patterns.md': page([
      block(' /core --complete=/*.py,!/old.py', 'core/\n└── beta.py  # second'),
      block(' /core --complete=* --complete=!*.txt', DRAWING),
      block(' / --complete=/*/', './\n├── core/      # engine\n└── setup.cfg  # settings'),
      curated(' / --complete=/core/*.py', LIST),
      curated(' /core --complete=/*.py', TABLE),
    ]),
    'pages/patterns.mdx': toMdx(page([block(' / --complete=/*?/', './\n└── core/  # engine')])),
    'pages/mentions.md': page([
      'Start at [beta](../core/beta.py#L1), in `core/`.\n',
      '<!-- mentions off -->\n\nIt was once in `core/alpha.py`.\n\n<!-- mentions on -->\n',
      block(' /core --curated', DRAWING),
    ]),
  },
  steps: [{ run: 'init --yes' }, { run: 'update' }],
  change: { ...listed.change, names: `${drawn.change.names} notes old`, kept: [] },
};

const SOURCES = {
  'shop/billing/package.json': '{ "description": "Sends invoices" }\n',
  'shop/frames/__init__.py': '"""Wraps :class:`~acme.Frame` objects."""\n',
  'shop/frames/clinic.py': '"""Tool for Dr. Smith."""\n',
  'shop/parser/mod.rs': '//! Reads tokens.\n',
  'shop/parser/legacy.go': '// Package old keeps stock.\npackage old\n',
  'shop/manual.md': '# Daily routine\n',
  'shop/plain.ts': 'export {};\n',
};

const described = {
  files: { ...SOURCES, '.treeignore': '/pages/\n' },
  pages: {
    'pages/described.md': page([
      ...FORMATS.map((format) => block(` /shop --describe --format=${format}`)),
      block(' /shop --complete --describe', 'shop/\n└── plain.ts'),
    ]),
    'pages/tags.md': page(
      FORMATS.flatMap((format) =>
        [' --max-entries=1', ' --link-base=https://example.com/tree/'].map((tags) =>
          block(` /shop --format=${format}${tags}`),
        ),
      ),
    ),
  },
  steps: [{ run: 'update' }],
  change: {
    moves: [['shop/frames/clinic.py', 'shop/frames/doctor.py']],
    deleted: 'shop/parser/legacy.go',
    added: { path: 'shop/frames/extra.py', beside: 'init' },
    names: 'billing frames init clinic parser mod legacy manual plain',
    noteWords: 'Sends invoices Wraps acme Frame Tool Dr Reads tokens Keeps stock Daily routine',
    kept: [],
  },
};

const started = {
  files: filesAt('src/main.ts', 'src/old.ts', 'src/util.ts'),
  pages: { 'README.md': '# Sample\n\nIt has no tree yet.\n' },
  steps: [
    { run: 'init' },
    { path: 'README.md', edit: (text) => text.replace('main.ts', 'main.ts # start here') },
  ],
  change: {
    moves: [['src/main.ts', 'src/index.ts']],
    deleted: 'src/old.ts',
    added: { path: 'src/extra.ts', beside: 'util' },
    names: 'main old util',
    noteWords: 'start here',
    kept: [],
  },
};

/** In a change, `names` and `noteWords` are the words by which a test finds entries and notes. */
export const repositories = { generated, drawn, listed, patterned, described, started };

/** A value for each flag that takes one, by the name that `--help` gives the value. */
export const flagValues = {
  N: '9',
  WILDCARD: '*.txt',
  FILE: 'empty',
  SOURCE: 'git',
  SORT: 'name',
  LABEL: 'top',
  PATTERN: 'x',
  FORMAT: 'text',
  NAME: 'utf-8',
  BASE: '.',
  URL: 'https://example.com/',
  TITLE: 'top',
};

/**
 * The repository and the runs that show each exit code and each JSON key. `moves` are committed after
 * `files`, so that mentions have a rename to follow.
 */
export const commands = {
  files: {
    ...filesAt('src/main.ts', 'src/new.ts', 'src/ui/moved.ts'),
    empty: '',
    '.treeignore': 'tree_docs = ["ui/"]\n',
    'README.md': block(' ./src', 'src/\n├── ui/\n├── main.ts\n├── moved.ts # a\n└── old.ts # b'),
    'curated.txt': block(
      ' ./src --curated',
      'src/\n├── ui/\n├── main.ts\n├── new.ts\n└── moved.ts',
    ),
    'broken.txt': '<!-- /tree -->\n',
    'fresh.txt': block(' ./src/ui --curated', 'ui/\n└── moved.ts'),
    ...filesAt('core/alpha.py', 'core/beta.py', 'tools/before.sh'),
    'links.txt': 'Run [it](tools/before.sh), which is `tools/before.sh`.\n',
    'spared.txt': '<!-- mentions off -->\n\nRun [it](tools/before.sh).\n',
    'ARCHITECTURE.md': `## Project structure\n\n${fence(DRAWING)}\n`,
    'guide.md': `## Project structure\n\n${fence(DRAWING)}\n`,
    'CHANGELOG.md': `## Project structure\n\n${fence(DRAWING)}\n`,
  },
  moves: [['tools/before.sh', 'tools/after.sh']],
  lines: [
    ...['check links.txt --mentions --json', 'check spared.txt --mentions'],
    ...['update links.txt --mentions --json', 'check links.txt --mentions'],
    ...[
      '--help',
      '--version',
      'no-such-command',
      'check --no-such-flag',
      'check',
      'check fresh.txt',
      'check fresh.txt --verbose',
    ],
    ...['check README.md curated.txt --json', 'check broken.txt --json', 'update broken.txt'],
    ...[
      'update --dry-run',
      'update README.md curated.txt --json',
      'check',
      'init --dry-run',
      'init --dry-run --json',
      'init --dry-run --verbose --yes',
      'init guide.md:3 --json',
      'init guide.md:99',
      'init',
    ],
    ...['print --profile docs', 'print nowhere', 'tree nowhere', 'tree --no-such-flag'],
    ...['tree --version', 'tree --fromfile --fflinks empty', 'print --format=links --source=disk'],
  ],
};
