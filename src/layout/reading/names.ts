import { hasExtension } from '../../base/paths.js';
import { unescapeName } from '../../base/visible.js';

// Telling a name from the note after it, and a real name from a placeholder, by the text alone.

const LONGEST_NAME = 1024;
const MOST_READINGS = 24;

const NOTE_START =
  /\s\s|\t|\s(?=[#;(（|*←→⇐—–…]|\/\/|\/\*|<-|<=|->|=>|\.\.|[-=:]+\s|--)|(?<=\/|\.\w{1,8})(?:[#(]|\/\/)|[（：←]|<-|:(?=\s|$)/;
const POSSIBLE_END = /(?<=\S)(?=\s|$|[#(（:：,，;←—]|\/\/|<-)/g;

export function looksLikePath(word: string): boolean {
  const bare = word.replace(/(?:[`"']|\*\*)$/, '');
  return hasExtension(bare) || /[/\\]$/.test(bare);
}

/** Where the name in `text` seems to end, when the repository cannot say. */
export function guessNameEnd(text: string): number {
  const head = text.slice(0, LONGEST_NAME);
  const noteStart = head.slice(1).search(NOTE_START);
  const name = (noteStart < 0 ? head : head.slice(0, noteStart + 1)).trimEnd();
  const firstWord = name.split(/\s/, 1)[0] ?? '';
  if (looksLikePath(firstWord)) return firstWord.length;
  // A wide gap outranks a delimiter before it, as in `a - b.txt   note`.
  const gap = head.search(/\s\s|\t/);
  return !looksLikePath(name) && gap > name.length && looksLikePath(head.slice(0, gap))
    ? gap
    : name.length;
}

/** Each place where the name in `text` could end, the furthest first. */
export function possibleNameEnds(text: string): number[] {
  const ends: number[] = [];
  const head = text.slice(0, LONGEST_NAME);
  // `matchAll` would copy the expression for each line.
  for (POSSIBLE_END.lastIndex = 0; ends.length < MOST_READINGS && POSSIBLE_END.test(head);)
    ends.push(POSSIBLE_END.lastIndex++);
  return ends.reverse();
}

/** A written name, cut into the path and what stands around it: `` `./src/` `` holds the path `src`. */
export interface SplitName {
  before: string;
  path: string;
  after: string;
}

export function splitName(written: string): SplitName {
  const before = /^(?:\*\*(?=[^/])|["`'])*(?:\.?[/\\])?/.exec(written)?.[0] ?? '';
  let end = written.length;
  while (end > before.length && '/\\"`\'*@'.includes(written.charAt(end - 1))) end--;
  return { before, path: written.slice(before.length, end), after: written.slice(end) };
}

/** The paths that a written name may stand for, the most literal first. */
export function spellingsOf(written: string): string[] {
  if (/^[\w.-]+\/?$/.test(written)) return [written.replace('/', '')];
  // Most longer readings of a line run into its note, and have nothing to strip or unescape.
  if (/^[\w.-][^\\]*[\w#]$/.test(written) && !written.startsWith('./')) return [written];
  const { path } = splitName(written);
  const literal = [
    written.replace(/\/$/, ''),
    written.replace(/^"(.*)"[/*]?$|\*$/, '$1'),
    written.replace(/\/?\*$/, ''),
    path,
  ];
  const spellings = [
    ...literal,
    ...literal.map(unescapeName),
    path.replaceAll('\\', '/'),
    path.replace(/^\[(.*)\]$/, '$1'),
  ];
  return [...new Set(spellings)].filter((spelling) => spelling !== '');
}

/** The path that a name means when nothing in the repository matches it. */
export function likeliestPath(written: string): string {
  return unescapeName(splitName(written).path).replaceAll('\\', '/');
}

export function isEllipsis(text: string): boolean {
  return (
    /^[([]?\s*(?:\.\s?\.(?!\.?\w+\])|…|⋮|⋯|·{3}|。{3}|etc\b|and (?:so on|more)\b)/i.test(text) ||
    /^[.:]\s*$/.test(text)
  );
}

/** Brackets are real in the routes of web frameworks, and a placeholder elsewhere. */
const ROUTE = /\[\.{3}|\].*\.(?:[jt]sx?|vue|svelte|astro)$/;
const PLACEHOLDER =
  /<[^>]*>|&lt;.*?&gt;|\{[^}]*\}|\[[^\]]*\]|\$\w+|%\w+%?|\*+|\?|\.{3}|…|x{3,}|X{2,}|(?<![A-Za-z])(?:N+|YYYY|MM|DD)(?![A-Za-z])|^:\w+|^(?:your|some|any)[-_].*/g;

/** For a placeholder or a glob, a wildcard for the names that it stands for. */
export function placeholderWildcard(name: string): string | undefined {
  if (ROUTE.test(name) && !name.includes('*')) return undefined;
  const wildcard = name.replace(PLACEHOLDER, '*');
  return wildcard.includes('*') ? wildcard : undefined;
}

/** Whether the text after a name goes on naming files, as in `a.c, a.h` or `01.md .. 09.md`. */
export function namesMore(name: string, rest: string): boolean {
  const isRange =
    /\d/.test(name) &&
    /^\s*(?:\.{2,3}|…|~|–|-|to|through)\s*\S*\d\S*(?:\s\s|\s[#<(]|\s*$)/.test(
      rest.slice(0, LONGEST_NAME),
    );
  return (
    isRange ||
    /^\s?(?:[,，、&+]|\/\s|(?:and|or)\s)/.test(rest) ||
    /^\s[\w-]+(?:\.\w+|\/)(?:\s|$)/.test(rest)
  );
}

/** Whether this can only be the name of one file or folder, so that its absence means something. */
export function isPlainName(written: string, rest: string): boolean {
  const { path, after } = splitName(written);
  if (
    path === '' ||
    after === '*' ||
    after.includes('/*') ||
    isEllipsis(path) ||
    namesMore(path, rest)
  )
    return false;
  if (
    placeholderWildcard(path) !== undefined ||
    /[<>{}|,，、;=~"\u2500-\u257f]|\s[/&+]\s|\.\w+\/\.?\w{1,4}$|^\(.*\s.*\)$|\(\)|^#|^\.\.|:/.test(
      path,
    )
  )
    return false;
  const marked = looksLikePath(path) || /[/\\]/.test(after);
  if (/\s/.test(path))
    return (
      marked &&
      path.split(/\s/).length <= 5 &&
      !/^(?:other|more|various|all|any|your)\s/i.test(path)
    );
  return (
    marked ||
    (/^[\w.@/+-]+$/.test(path) &&
      /[a-z\d]/i.test(path) &&
      !/^(?:more|others?|files|misc)$/i.test(path))
  );
}
