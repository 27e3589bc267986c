import fc from 'fast-check';
import { expect, test } from 'vitest';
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
  action('mention', 'mention', 'move', 'remove', 'add', 'retitle', 'repeat'),
  { minLength: 1, maxLength: 4 },
);

function faultsOf({ edits, deadMentions }) {
  return [
    ...edits.flatMap(({ blocks }) => blocks.map(({ place, splice }) => [place, splice.text])),
    ...deadMentions.map(({ place, verdict, text }) => [place, verdict, text]),
  ];
}

test('--base gives the verdict of checking both sides in full', () => {
  let faults = 0;
  fc.assert(
    fc.property(
      fc.array(action('mention'), { minLength: 25, maxLength: 25 }),
      fc.array(commit, { minLength: 4, maxLength: 4 }),
      (first, later) => {
        const { actions, files } = project();
        const repo = repository();
        for (const changes of [first, ...later]) {
          const before = Object.keys(files());
          for (const [name, ...numbers] of changes) actions[name](...numbers);
          const gone = changes === first ? [] : before.filter((path) => !(path in files()));
          if (gone.length > 0) repo.remove(...gone);
          repo.commit(files());
        }
        for (const ref of ['HEAD~1', 'HEAD~2']) {
          const workingCopy = openWorkingCopy(repo.root);
          const { base, formerPath } = readChange(workingCopy.git, ref, false);
          const inBase = commitRepository(
            base,
            readLocalCommit(workingCopy.git, base).files,
            workingCopy,
          );
          const long = lessBase(
            planEdits(workingCopy, CHOICE, TAGS),
            planEdits(inBase, CHOICE, TAGS),
            formerPath,
          );
          const fresh = openWorkingCopy(repo.root);
          const comparison = compareWithBase(fresh, fresh, ref, false);
          const short = comparison.lessBase(
            planEdits(fresh, CHOICE, TAGS, comparison),
            CHOICE,
            TAGS,
          );
          expect(faultsOf(short)).toEqual(faultsOf(long));
          faults += faultsOf(long).length;
        }
      },
    ),
    { ...runs(20), endOnFailure: true },
  );
  expect(faults).toBeGreaterThan(0);
}, 120_000);
