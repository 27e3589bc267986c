// The things that can be many in a repository whose mentions are checked.
import { filesOf, readme, times } from './contents.js';
import { treekeeper } from './programs.js';
import { generated } from './repositories.js';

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

/** Commits that each edit one of 200 files, except that one in fifty adds a file and the next deletes it. */
const dailyWork = (commits) =>
  times(commits, (at) =>
    at % 50 < 2
      ? { [`src/extra-${at - (at % 50)}.ts`]: at % 50 ? null : `extra ${at}` }
      : { [fileAt(at % 200)]: `edit ${at}` },
  );

const strictCheck = (...args) => treekeeper('check', '--mentions=strict', ...args);

/** The pages name paths that never existed, so all of history must be searched in vain. */
export function unknownPaths(scratch, pages, paths, commits) {
  const cwd = generated(scratch, `unknown ${pages} ${paths} ${commits}`, [
    { ...sources(200), ...pagesWith(pages, paths, (at) => fileAt(at + 1000)) },
    ...dailyWork(commits - 1),
  ]);
  return { cwd, command: treekeeper('check', '--mentions'), says: /no broken mention/ };
}

function renamedAtOnce(scratch, pages, paths) {
  const files = pagesWith(pages, paths, (at) => fileAt(at));
  const cwd = generated(scratch, `renamed ${pages} ${paths}`, [
    { ...sources(paths), ...files },
    { ...sources(paths, 'src', true), ...sources(paths, 'lib') },
  ]);
  return { cwd, files, command: treekeeper('update', '--mentions'), says: /is now lib/ };
}

/** One page names `count` files, and each of them was then renamed in a commit of its own. */
function renamedOneByOne(scratch, count) {
  const page = times(count, (at) => `It starts in \`${fileAt(at)}\`.\n\n`).join('');
  const cwd = generated(scratch, `renamed one by one ${count}`, [
    { ...sources(count), ...readme(page) },
    ...times(count, (at) => ({ [fileAt(at)]: null, [fileAt(at, 'lib')]: `this is file ${at}` })),
  ]);
  return { cwd, command: strictCheck(), exits: [1], says: new RegExp(`Stale: ${count} paths`) };
}

/** One page enters `count` folders with `cd`, and names as many deleted files, which might lie in any of them. */
function enteredFolders(scratch, count) {
  const commands = times(count, (at) => `cd packages/p${at}\nnode ${fileAt(at)}\n`).join('');
  const cwd = generated(scratch, `entered folders ${count}`, [
    {
      ...filesOf(count, (at) => [`packages/p${at}/index.ts`, `this is package ${at}`]),
      ...sources(count),
      ...readme(`Run:\n\n\`\`\`sh\n${commands}\`\`\`\n`),
    },
    sources(count, 'src', true),
  ]);
  return { cwd, command: strictCheck(), exits: [1], says: new RegExp(`Broken: ${count} mentions`) };
}

/** One page of about that size holds only paths, all different. The first 200 were renamed. */
function pageOfPaths(scratch, kilobytes) {
  let page = '';
  for (let at = 0; page.length < kilobytes * 1000; at++)
    page += `\`${fileAt(at)}\`${at % 10 === 9 ? '\n\n' : ' '}`;
  const cwd = generated(scratch, `page of paths ${kilobytes}`, [
    { ...sources(200), ...readme(page) },
    { ...sources(200, 'src', true), ...sources(200, 'lib') },
  ]);
  return { cwd, command: strictCheck(), exits: [1], says: /Stale: 200 paths/ };
}

/** The last commit renames a file and corrects the one page that names it, so it breaks nothing. */
function harmlessChange(scratch, pages, commits) {
  const guide = (name) => ({ 'docs/guide.md': `# Guide\n\nRead [the entry](../src/${name}).\n` });
  const cwd = generated(scratch, `harmless change ${pages} ${commits}`, [
    {
      ...sources(200),
      ...pagesWith(pages, pages * 10, (at) => fileAt(at % 200)),
      ...guide('start.ts'),
      'src/start.ts': 'this is the entry',
    },
    ...dailyWork(commits - 2),
    { 'src/start.ts': null, 'src/entry.ts': 'this is the entry', ...guide('entry.ts') },
  ]);
  return { cwd, command: strictCheck('--base', 'HEAD^'), says: /no newly broken/ };
}

/** `--base` should cost what the change costs, so the size of the rest may add little. */
const MOST_WITH_BASE = 2;

export const MENTION_SHAPES = {
  'mentions: pages of unknown paths': {
    count: 200,
    job: (scratch, count) => unknownPaths(scratch, count, count * 10, 200),
  },
  'mentions: unknown paths': {
    count: 2000,
    job: (scratch, count) => unknownPaths(scratch, 200, count, 200),
  },
  'mentions: pages of renamed paths': {
    count: 20,
    job: (scratch, count) => renamedAtOnce(scratch, count, count * 10),
  },
  'mentions: renamed paths': {
    count: 200,
    job: (scratch, count) => renamedAtOnce(scratch, 1, count),
  },
  'strict: paths, each renamed in its own commit': { count: 200, job: renamedOneByOne },
  'strict: `cd` folders and dead paths': { count: 300, job: enteredFolders },
  'strict: kB of paths on one page': { count: 200, job: pageOfPaths },
  // Both sizes are past the limit of 2 MiB, so the page is skipped with a warning.
  'strict: kB of paths on one page, refused': {
    count: 2400,
    job: (scratch, count) => ({ ...pageOfPaths(scratch, count), exits: [0], says: /too large/ }),
  },
  'base: commits': {
    count: 2000,
    job: (scratch, count) => harmlessChange(scratch, 200, count),
    most: MOST_WITH_BASE,
  },
  'base: untouched pages': {
    count: 200,
    job: (scratch, count) => harmlessChange(scratch, count, 2000),
    most: MOST_WITH_BASE,
  },
};
