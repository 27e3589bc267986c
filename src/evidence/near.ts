import { distance } from 'fastest-levenshtein';
import { composed } from '../base/bytes.js';
import { stemOf } from '../base/paths.js';

// Decides from two names alone whether one could be the other after a rename.

/**
 * Media, documents and style sheets. `logo.png` or `logo.css` accompanies `logo.ts`, and never
 * replaces it.
 */
const KINDS = [
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|mp[34]|wav|webm|ttf|woff2?)$/i,
  /\.(?:mdx?|markdown|rst|adoc|pdf)$/i,
  /\.(?:[sp]?css|sass|less|styl)$/i,
];

/** Words that mark a companion file: `cart.test.ts` is about `cart.ts`, not a new name for it. */
const ROLES = 'test story d lock mock map snap example sample template dist default in bak'.split(
  ' ',
);

/**
 * Names such as `index` or `README`. They occur so often that two files with such a name need not
 * be related.
 */
const COMMONPLACE =
  /^\.?(?:readme|licen[cs]e|changelog|contributing|index|main|mod|default|page|route|layout|conftest|app|src|lib|bin|docs?|tests?|__tests__|__init__|package|package-lock|tsconfig|setup|requirements|pyproject|cargo|go|makefile|dockerfile|configs?|public|static|assets|scripts|dist|build|out|data|logs?|te?mp|cache|utils?|types|env|git\w*|workflows)$/i;

/** Whether a word in a name, such as `test` or `example`, marks a file that accompanies another. */
export function isRoleWord(word: string): boolean {
  return ROLES.includes(word);
}

export function isCommonplace(name: string): boolean {
  return COMMONPLACE.test(stemOf(name));
}

/**
 * Whether one file could replace the other, judged by extension. A name with `.txt` or with none
 * fits any kind.
 */
export function isSameKind(one: string, other: string): boolean {
  const isOpen = (name: string): boolean => stemOf(name) === name || name.endsWith('.txt');
  return isOpen(one) || isOpen(other) || KINDS.every((kind) => kind.test(one) === kind.test(other));
}

/**
 * A name, normalised for comparison: `myHelpers.ts` and `my-helper.ts` both have the words `my` and
 * `helper`.
 */
interface Spelling {
  name: string;
  extension: string;
  words: string[];
  letters: string;
  /**
   * The letters without digits. It is equal for `step1` and `step2`, which are different files of
   * one series.
   */
  series: string;
}

export function spellingOf(name: string, isFolder: boolean): Spelling {
  const stem = isFolder ? name : stemOf(name);
  const words = composed(stem)
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .split(/[\s._-]+/)
    .filter(Boolean)
    .map((word) =>
      word
        // `stories` becomes `story`, `boxes` `box`, `modeling` `model`, and `spec` `test`.
        .replace(/(?<=..)ie(?=s$)/, 'y')
        .replace(/(?<=(?:x|ch|sh|ss))es$|(?<=..[^s])s$/, '')
        .replace(/(?<=....)ing$/, '')
        .replace(/^spec$/, 'test'),
    );
  const [extension, letters] = [name.slice(stem.length).toLowerCase(), words.join('')];
  return { name, extension, words, letters, series: letters.replace(/\d/g, '') };
}

/** Whether a name is `shorter` with one word inserted, as `main.browser.ts` is for `main.ts`. */
function hasOneWordMore({ words, letters }: Spelling, shorter: Spelling): boolean {
  return (
    words.length === shorter.words.length + 1 &&
    words.some(
      (word, at) =>
        word.length === letters.length - shorter.letters.length &&
        !ROLES.includes(word) &&
        words.toSpliced(at, 1).join('') === shorter.letters,
    )
  );
}

/**
 * Whether two names differ by a typo, as `recieve` and `receive` do. Short names (`get`, `set`) and
 * names with different first letters (`encode`, `decode`) differ on purpose.
 */
function isSlip({ letters: one }: Spelling, { letters: other }: Spelling): boolean {
  const length = Math.max(one.length, other.length);
  if (length < 5 || one[0] !== other[0] || Math.abs(one.length - other.length) > 2) return false;
  const isSwap =
    one.length === other.length && one.split('').sort().join() === other.split('').sort().join();
  return distance(one, other) <= (length >= 8 || isSwap ? 2 : 1);
}

/**
 * Whether two names are near: `hooks.js` and `hooks.ts`, `run-all.sh` and `run_all.sh`, or
 * `main.ts` and `main.browser.ts`.
 */
export function isNear(one: Spelling, other: Spelling): boolean {
  if (one.letters === '') return false;
  const isAlike =
    one.extension === other.extension
      ? one.letters === other.letters ||
        (one.series !== other.series &&
          (hasOneWordMore(one, other) || hasOneWordMore(other, one) || isSlip(one, other)))
      : one.letters === other.letters &&
        ![one, other].some(({ extension }) => ROLES.includes(extension.slice(1)));
  return isAlike && isSameKind(one.name, other.name);
}
