import { distance } from 'fastest-levenshtein';
import { composed } from '../base/bytes.js';
import { stemOf } from '../base/paths.js';

// Whether two names may be those of one thing, by the names alone.

/** Files of these kinds stand beside code of the same name, and do not replace it. */
const KINDS = [
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|mp[34]|wav|webm|ttf|woff2?)$/i,
  /\.(?:mdx?|markdown|rst|adoc|pdf)$/i,
  /\.(?:[sp]?css|sass|less|styl)$/i,
];

/** With one of these words more, a file is about the other one. */
const ROLES = 'test story d lock mock map snap example sample template dist default in bak'.split(
  ' ',
);

/** Names that most projects have, many times over, and that so identify nothing. */
const COMMONPLACE =
  /^\.?(?:readme|licen[cs]e|changelog|contributing|index|main|mod|default|page|route|layout|conftest|app|src|lib|bin|docs?|tests?|__tests__|__init__|package|package-lock|tsconfig|setup|requirements|pyproject|cargo|go|makefile|dockerfile|configs?|public|static|assets|scripts|dist|build|out|data|logs?|te?mp|cache|utils?|types|env|git\w*|workflows)$/i;

export function isCommonplace(name: string): boolean {
  return COMMONPLACE.test(stemOf(name));
}

export function isSameKind(one: string, other: string): boolean {
  const isOpen = (name: string): boolean => stemOf(name) === name || name.endsWith('.txt');
  return isOpen(one) || isOpen(other) || KINDS.every((kind) => kind.test(one) === kind.test(other));
}

/** A name without what a rename may change freely: separators, letter case, endings such as a plural's, and a leading dot. */
interface Spelling {
  name: string;
  extension: string;
  words: string[];
  letters: string;
  /** The letters without digits, which the names of a numbered series share. */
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
        .replace(/(?<=..)ie(?=s$)/, 'y')
        .replace(/(?<=(?:x|ch|sh|ss))es$|(?<=..[^s])s$/, '')
        .replace(/(?<=....)ing$/, '')
        .replace(/^spec$/, 'test'),
    );
  const [extension, letters] = [name.slice(stem.length).toLowerCase(), words.join('')];
  return { name, extension, words, letters, series: letters.replace(/\d/g, '') };
}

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

/** Short words differ by a letter on purpose, and so do those that start differently, as `encode` and `decode`. */
function isSlip({ letters: one }: Spelling, { letters: other }: Spelling): boolean {
  const length = Math.max(one.length, other.length);
  if (length < 5 || one[0] !== other[0] || Math.abs(one.length - other.length) > 2) return false;
  const isSwap =
    one.length === other.length && one.split('').sort().join() === other.split('').sort().join();
  return distance(one, other) <= (length >= 8 || isSwap ? 2 : 1);
}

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
