import fc from 'fast-check';
import { isThorough } from './environment';

/** What Markdown, HTML, JSX, mermaid and our own readers each take for syntax. */
const PIECES = [
  ...'a b Z 1 é 日 😀 . - _ __ * ** ` ``` ~~~ # $& $$ \\ | ! [ ] ( ) { } < > & " \' % : ; = + @x'.split(
    ' ',
  ),
  ...[
    ' ',
    '  ',
    ' - ',
    '<!--',
    '-->',
    '<b>',
    '&amp;',
    '#35;',
    'www.a.io',
    '├── ',
    '│',
    '1. ',
    '📁 ',
    '...',
    ' -> ',
    'end',
    'direction TB',
  ],
];

const words = (pieces) =>
  fc
    .array(fc.constantFrom(...pieces), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''));

/** A name that a line can show as it is. */
export const printableName = words(PIECES).filter(
  (name) => name === name.trim() && !/^\.\.?$/.test(name),
);

export const anyName = words([...PIECES, '\n', '\r', '\t', '\x1b', '\u202e']).filter(
  (name) => !/^\.\.?$/.test(name),
);

export const noteText = words([...PIECES, '</pre>', '<!-- /tree -->', 'http://a.io', '[x](y)']);

/** Paths of files, none of which lies inside another. */
export function pathsOf(name, constraints = { minLength: 1, maxLength: 8 }) {
  return fc
    .tuple(
      fc.uniqueArray(name, { minLength: 1, maxLength: 3 }),
      fc.array(fc.tuple(fc.array(fc.nat(2), { maxLength: 2 }), name), constraints),
    )
    .map(([folders, files]) =>
      files.map(([at, file]) =>
        [...at.map((index) => folders[index % folders.length]), file].join('/'),
      ),
    )
    .map((paths) =>
      [...new Set(paths)].filter((path) => !paths.some((other) => other.startsWith(`${path}/`))),
    );
}

const SHARE = Number(process.env.TREEKEEPER_TEST_RUNS ?? (isThorough ? 1 : 0.1));

/** Seeded, so that a failure repeats. `TREEKEEPER_TEST_RUNS` multiplies `count` for a deeper search. */
export function runs(count) {
  return {
    seed: Number(process.env.TREEKEEPER_TEST_SEED ?? 1),
    numRuns: Math.ceil(count * SHARE),
  };
}
