import fc from 'fast-check';
import { expect, test } from 'vitest';
import { settle } from '../support/markdown';
import { runs } from '../support/names';
import { filesAt, repository } from '../support/repository';

const [OLD, NEW] = ['src/lime.ts', 'src/lemonade.ts'];
const OTHERS = ['src/fig.ts', 'src/date.ts', 'src/plum.ts'];
const BLOCKS = 12;

const NAMES = [
  'P',
  '`P`',
  '**P**',
  '**`P`**',
  '_`P`_',
  '*`P`*',
  '__`P`__',
  '***`P`***',
  '~~`P`~~',
  '<em>P</em>',
  '_P_',
  '*P*',
  '__P__',
  '~~P~~',
  '_[P](P)_',
  '"P"',
  '<kbd>P</kbd>',
  '<kbd>`P`</kbd>',
  '(`P`)',
  '<a href="P">P</a>',
  '[`P`](P)',
  '[P](./P "a title")',
  '[a name](P)',
];
const WORDS = [
  'Sour',
  'or',
  '`src/kiwi.ts`',
  '`x`',
  '*ripe*',
  '**big**',
  '[see](#a)',
  '(new)',
  '🍋',
  '-',
  ':',
  '#',
];

/** A person's line, with the path `P` somewhere in it. */
const line = fc
  .tuple(
    fc.constantFrom(
      [],
      [],
      [],
      ['Sour'],
      ['(new)'],
      ['🍋'],
      ['`src/kiwi.ts`', 'or'],
      ['[see](#a)'],
    ),
    fc.constantFrom(...NAMES),
    fc.array(fc.constantFrom(...WORDS), { maxLength: 4 }),
  )
  .map((parts) => parts.flat().join(' '));

const SYNTAXES = {
  drawing: (rows) => ['```text', '.', ...rows.map((row) => `├── ${row}`), '└── README.md', '```'],
  list: (rows) => rows.map((row) => `- ${row}`),
  table: (rows) => ['| Path | Note |', '| - | - |', ...rows.map((row) => `| ${row} | a note |`)],
};

const layout = fc
  .tuple(fc.constantFrom(...Object.keys(SYNTAXES)), line, fc.nat(OTHERS.length))
  .map(([syntax, text, at]) => {
    const others = OTHERS.map((path) => (syntax === 'drawing' ? path : `\`${path}\``));
    const rows = others.toSpliced(at, 0, text.replaceAll('P', OLD));
    return ['<!-- tree --curated -->', '', ...SYNTAXES[syntax](rows), '', '<!-- /tree -->', ''];
  });

/** All of a text but the renamed path and the padding. */
const rest = (text) => text.replaceAll(NEW, OLD).replace(/ +/g, ' ');

test("a rename changes nothing of a person's line but its path, and a second run nothing at all", () => {
  let followed = 0;
  fc.assert(
    fc.property(fc.array(layout, { minLength: BLOCKS, maxLength: BLOCKS }), (layouts) => {
      const readme = layouts.flat().join('\n');
      const repo = repository({ ...filesAt(OLD, 'src/kiwi.ts', ...OTHERS), 'README.md': readme });
      settle(repo.move(OLD, NEW));
      expect(rest(repo.read())).toBe(rest(readme));
      followed += repo
        .read()
        .split('\n')
        .filter((one) => one.includes(NEW)).length;
    }),
    { ...runs(200), endOnFailure: true },
  );
  // Leaving every line alone would pass too.
  expect(followed).toBeGreaterThan(BLOCKS);
});
