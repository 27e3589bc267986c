// Times `--mentions`, and says which of its targets hold.
// Usage: node bench/mentions.js [FOLDER] [--only=REGEX] [--rounds=N]
import { CLI } from './jobs.js';
import { measure, milliseconds, node, printTable, start } from './measure.js';
import { generated } from './repositories.js';

const { scratch, rounds, isChosen } = start();
const times = (count, item) => Array.from({ length: count }, (_, at) => item(at));
const fileAt = (at, top = 'src') => `${top}/d${at % 20}/file-${at}.ts`;
const SENTENCE = 'This part of the service checks a request, and hands it on to the next one.';
const FORMS = [
  (path) => `It starts in \`${path}\`.`,
  (path) => `Read [the source](../${path}#L3).`,
  (path) => `The rest is in ${path}, as usual.`,
  (path) => `Run:\n\n\`\`\`sh\nnode ${path}\n\`\`\``,
];

/** `pages` pages that share `paths` paths evenly, and a README with a fresh tree. */
function pagesWith(pages, paths, pathAt) {
  const each = paths / pages;
  const paragraph = (at) => `${SENTENCE} ${FORMS[at % FORMS.length](pathAt(at))}\n\n`;
  return {
    'README.md':
      '<!-- tree -L 1 -I lib|src -->\n\n```text\n./\n├── docs/\n└── README.md\n```\n\n<!-- /tree -->\n',
    ...Object.fromEntries(
      times(pages, (page) => [
        `docs/page-${page}.md`,
        `# Page ${page}\n\n${times(each, (at) => paragraph(page * each + at)).join('')}`,
      ]),
    ),
  };
}

const sources = (count, top, isGone) =>
  Object.fromEntries(times(count, (at) => [fileAt(at, top), isGone ? null : `this is file ${at}`]));

/** Each commit edits a file. One in fifty adds one, and one in fifty deletes that. */
function neverExisted(pages, paths, commits) {
  const first = { ...sources(200), ...pagesWith(pages, paths, (at) => fileAt(at + 1000)) };
  const later = times(commits - 1, (at) =>
    at % 50 < 2
      ? { [`src/extra-${at - (at % 50)}.ts`]: at % 50 ? null : `extra ${at}` }
      : { [fileAt(at % 200)]: `edit ${at}` },
  );
  const cwd = generated(scratch, `mentions ${pages} ${paths} ${commits}`, [first, ...later]);
  return { cwd, command: [node, CLI, 'check', '--mentions'], says: /no renamed path/ };
}

function renamed(pages, paths) {
  const files = pagesWith(pages, paths, (at) => fileAt(at));
  const cwd = generated(scratch, `renamed ${pages} ${paths}`, [
    { ...sources(paths), ...files },
    { ...sources(paths, 'src', true), ...sources(paths, 'lib') },
  ]);
  return { cwd, files, command: [node, CLI, 'update', '--mentions'], says: /is now lib/ };
}

/** Each has the job to measure against, the job itself, and the most that the second may cost. */
const PAIRS = {
  'check --mentions against check': () => {
    const job = neverExisted(200, 2000, 20_000);
    return [{ ...job, command: [node, CLI, 'check'], says: /up to date/ }, job, 3];
  },
  'ten times the pages, unknown paths': () => [
    neverExisted(200, 2000, 200),
    neverExisted(2000, 20_000, 200),
    12,
  ],
  'ten times the paths, unknown paths': () => [
    neverExisted(200, 2000, 200),
    neverExisted(200, 20_000, 200),
    12,
  ],
  'ten times the pages, renamed paths': () => [renamed(20, 200), renamed(200, 2000), 12],
  'ten times the paths, renamed paths': () => [renamed(1, 200), renamed(1, 2000), 12],
};

const rows = Object.entries(PAIRS)
  .filter(([name]) => isChosen(name))
  .map(([name, build]) => {
    const [base, job, most] = build();
    const [from, to] = measure([base, job], rounds);
    const [wall, processor, memory] = ['wall', 'processor', 'megabytes'].map(
      (key) => to[key] / from[key],
    );
    return [
      name,
      milliseconds(from.wall),
      milliseconds(to.wall),
      ...[wall, processor, memory].map((ratio) => `${ratio.toFixed(2)}×`),
      `${most}×`,
      wall <= most && memory <= 12 ? 'met' : 'MISSED',
    ];
  });
printTable(['Job', 'From', 'To', 'Wall', 'Processor', 'Memory', 'Target', 'Met'], rows);
process.exitCode = rows.every((row) => row.at(-1) === 'met') ? 0 : 1;
