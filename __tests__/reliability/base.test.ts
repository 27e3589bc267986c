import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tagsFromStrings } from '../../src/options/tags';
import { commitRepository, readLocalCommit } from '../../src/repository/commit';
import { readChange } from '../../src/repository/change';
import { openWorkingCopy } from '../../src/repository/working-copy';
import { lessBase } from '../../src/update/compare';
import { planEdits } from '../../src/update/plan';
import { compareWithBase } from '../../src/update/since-base';
import { steps } from '../support/mentions';
import { runs } from '../support/names';
import { repository } from '../support/repository';

// `--base` judges only the mentions that a change may have broken. This holds it to judging all of them, twice.

const CHOICE = { patterns: [], from: '', within: '' };
const TAGS = tagsFromStrings(['--mentions=strict'], []);
const FOLDERS = ['', 'docs/', 'docs/more/', 'src/'];

/** A small project whose files, headings and mentions change at random. */
function project() {
  const page = (name) => ({
    name,
    titles: [`One ${name}`, `Two ${name}`],
    bodies: [1, 2].map((at) => steps(`${name} ${at}`)),
    lines: [],
  });
  const state = new Map([
    ...['README.md', 'docs/index.md', 'docs/use.md', 'docs/more/api.md'].map((path, at) => [
      path,
      page(`p${at}`),
    ]),
    ...['src/a.ts', 'src/b.ts', 'docs/pot.png'].map((path) => [path, { name: path }]),
  ]);
  let made = 0;
  const pick = (items, at) => items[at % items.length];
  const pages = () => [...state.keys()].filter((path) => path.endsWith('.md'));
  const actions = {
    mention(a, b, style) {
      const [from, to] = [pick(pages(), a), pick([...state.keys()], b)];
      const relative = '../'.repeat(from.split('/').length - 1) + to;
      const anchor = state.get(to).titles?.[0]?.toLowerCase().replace(' ', '-') ?? 'none';
      const forms = [
        `[a](${relative})`,
        `[a](${relative}#${anchor})`,
        `\`${to}\``,
        `[a](/${to.replace(/\.md$/, '')})`,
        `[a](nope${b}.md)`,
        `[a](${relative.replace(/[^/]*$/, '') || './'}#${anchor})`,
        `[a](${relative.replace(/\.md$/, '')}#${anchor})`,
        `\`${to.replace(/[^/]*$/, '')}\``,
      ];
      state.get(from).lines.push(`See ${pick(forms, style)}.`);
    },
    move(a, b, style) {
      const from = pick([...state.keys()], a);
      const to =
        pick(FOLDERS, b) +
        (style % 2 ? from.replace(/.*\//, '') : `n${made++}${from.slice(from.lastIndexOf('.'))}`);
      if (!state.has(to)) state.set(to, state.get(from)).delete(from);
    },
    makeFolderPage(a, b) {
      const from = pick(pages(), a);
      const to = from.replace(/[^/]*$/, b % 2 ? 'index.md' : 'README.md');
      if (!state.has(to)) state.set(to, state.get(from)).delete(from);
    },
    remove(a) {
      if (pages().length > 2) state.delete(pick([...state.keys()], a));
    },
    add(a) {
      state.set(`${pick(FOLDERS, a)}n${made}.md`, page(`n${made++}`));
    },
    retitle(a, b) {
      const { titles, bodies } = state.get(pick(pages(), a));
      if (b % 2 && titles.length > 0) titles[0] = `New t${made++}`;
      else [titles, bodies].forEach((list) => list.shift());
    },
    repeat(a, b) {
      const { lines } = state.get(pick(pages(), a));
      if (lines.length > 0) lines.push(pick(lines, b));
    },
  };
  const textOf = ({ name, titles, bodies, lines }) =>
    titles
      ? `${steps(name, 12)}\n${lines.join('\n')}\n\n${titles.map((title, at) => `## ${title}\n\n${bodies[at]}\n`).join('')}`
      : steps(name);
  return {
    actions,
    files: () => Object.fromEntries([...state].map(([path, file]) => [path, textOf(file)])),
  };
}

const number = fc.nat(30);
const action = (...names) => fc.tuple(fc.constantFrom(...names), number, number, number);
const commit = fc.array(
  action('mention', 'mention', 'move', 'makeFolderPage', 'remove', 'add', 'retitle', 'repeat'),
  { minLength: 1, maxLength: 4 },
);

function faultsOf({ edits, deadMentions }) {
  return [
    ...edits.flatMap(({ blocks }) => blocks.map(({ place, splice }) => [place, splice.text])),
    ...deadMentions.map(({ place, verdict, text }) => [place, verdict, text]),
  ];
}

/** Commits each list of actions to a new project. */
function play(commits) {
  const { actions, files } = project();
  const repo = repository();
  for (const [at, changes] of commits.entries()) {
    const before = at === 0 ? [] : Object.keys(files());
    for (const [name, ...numbers] of changes) actions[name](...numbers);
    const gone = before.filter((path) => !(path in files()));
    if (gone.length > 0) repo.remove(...gone);
    repo.commit(files());
  }
  return repo;
}

/** Expects the same faults since `ref` from both ways of checking, and returns them. */
function sameFaults(repo, ref) {
  const workingCopy = openWorkingCopy(repo.root);
  const { base, formerPath } = readChange(workingCopy.git, ref, false);
  const inBase = commitRepository(base, readLocalCommit(workingCopy.git, base).files, workingCopy);
  const long = lessBase(
    planEdits(workingCopy, CHOICE, TAGS),
    planEdits(inBase, CHOICE, TAGS),
    formerPath,
  );
  const fresh = openWorkingCopy(repo.root);
  const comparison = compareWithBase(fresh, fresh, ref, false);
  const short = comparison.lessBase(planEdits(fresh, CHOICE, TAGS, comparison), CHOICE, TAGS);
  expect(faultsOf(short)).toEqual(faultsOf(long));
  return faultsOf(long);
}

describe('--base gives the verdict of checking both sides in full', () => {
  // Positions in `project`: of files, of the forms of a mention, and of folders.
  const [README, USE, CODE] = [0, 2, 4];
  const [LINK, ANCHOR, WORD] = [0, 1, 2];
  const MORE = 2;

  test.each([
    ['removes a file that another page links to', [README, CODE, LINK], ['remove', CODE]],
    ['removes a file that another page names', [README, CODE, WORD], ['remove', CODE]],
    ['moves a file that another page links to', [README, CODE, LINK], ['move', CODE, MORE, 1]],
    ['removes a heading that another page links to', [README, USE, ANCHOR], ['retitle', USE, 0]],
    ['renames a heading that another page links to', [README, USE, ANCHOR], ['retitle', USE, 1]],
    ['moves a page that has a link', [USE, CODE, LINK], ['move', USE, MORE, 1]],
  ])('for a change that %s', (_, mention, change) => {
    const repo = play([[['mention', ...mention]], [change]]);
    expect(sameFaults(repo, 'HEAD~1')).toHaveLength(1);
  });

  test("for a change that renames a folder's page and drops a linked heading", () => {
    const body = steps('use', 12);
    const repo = repository({
      'README.md': 'See [a](docs/#install).\n',
      'docs/README.md': `${body}\n## Install\n\nRun it.\n`,
    });
    repo.remove('docs/README.md').commit({ 'docs/index.md': body });
    expect(sameFaults(repo, 'HEAD~1')).toHaveLength(1);
  });

  test('for random changes', () => {
    let faults = 0;
    fc.assert(
      fc.property(
        fc.array(action('mention'), { minLength: 25, maxLength: 25 }),
        fc.array(commit, { minLength: 4, maxLength: 4 }),
        (first, later) => {
          const repo = play([first, ...later]);
          for (const ref of ['HEAD~1', 'HEAD~2']) faults += sameFaults(repo, ref).length;
        },
      ),
      { ...runs(20), endOnFailure: true },
    );
    expect(faults).toBeGreaterThan(0);
  });
});
