import { hasExtension } from '../../base/paths.js';
import { anyOf } from '../../base/patterns.js';
import { unescapeName } from '../../base/visible.js';

// Tells a name from the note after it, and a real name from a placeholder, by the text alone.

const LONGEST_NAME = 1024;
const MOST_READINGS = 24;

const NOTE_START = anyOf([
  // A wide gap: `a.ts  note`
  /\s\s|\t/,
  // A space and a delimiter: `a.ts # note`, `a.ts -> note`
  /\s(?=[#;(（|*←→⇐—–…]|\/\/|\/\*|<-|<=|->|=>|\.\.|[-=:]+\s|--)/,
  // A delimiter directly after an extension or a slash: `a.ts#note`, `src/(note)`
  /(?<=\/|\.\w{1,8})(?:[#(]|\/\/)/,
  // A delimiter that is rare inside names: `src: note`, `src←note`
  /[（：←]|<-|:(?=\s|$)/,
]);
/** A position where a name could end: before a space, a delimiter or the end of the line. */
const POSSIBLE_END = /(?<=\S)(?=\s|$|[#(（:：,，;←—]|\/\/|<-)/g;

/** Whether a word has an extension or ends in a slash. */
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
  // In `a - b.txt   note`, the name ends at the wide gap and not at the dash.
  const gap = head.search(/\s\s|\t/);
  return !looksLikePath(name) && gap > name.length && looksLikePath(head.slice(0, gap))
    ? gap
    : name.length;
}

/** Each offset where the name in `text` could end, the longest name first. */
export function possibleNameEnds(text: string): number[] {
  const ends: number[] = [];
  const head = text.slice(0, LONGEST_NAME);
  // `matchAll` would be slower, since it copies the regular expression for each line.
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
  // A shortcut for text such as `a.ts # note`, which has no quotes, slashes or escapes to remove.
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

/** Whether a line says that there is more, as `...`, `(…)`, `etc.` and `and so on` do. */
export function isEllipsis(text: string): boolean {
  return (
    /^[([]?\s*(?:\.\s?\.(?!\.?\w+\])|…|⋮|⋯|·{3}|。{3}|etc\b|and (?:so on|more)\b)/i.test(text) ||
    /^[.:]\s*$/.test(text)
  );
}

/** Real names with brackets, as web frameworks have them: `[...slug]` or `[id].tsx`. */
const ROUTE = /\[\.{3}|\].*\.(?:[jt]sx?|vue|svelte|astro)$/;
const PLACEHOLDER = anyOf(
  [
    // `<name>`, `{name}`, `[name]`
    /<[^>]*>|&lt;.*?&gt;|\{[^}]*\}|\[[^\]]*\]/,
    // `$NAME`, `%NAME%`
    /\$\w+|%\w+%?/,
    // `*.py`, `a?.c`, `test_...`
    /\*+|\?|\.{3}|…/,
    // `xxx.ts`, `NNN-title.md`, `YYYY-MM-DD.log`
    /x{3,}|X{2,}|(?<![A-Za-z])(?:N+|YYYY|MM|DD)(?![A-Za-z])/,
    // `:id`, `your-app`
    /^:\w+|^(?:your|some|any)[-_].*/,
  ],
  'g',
);

/**
 * Turns a placeholder or a glob into a wildcard, such as `<name>.ts` into `*.ts`; nothing for an
 * ordinary name.
 */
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
  const isList = /^\s?(?:[,，、&+]|\/\s|(?:and|or)\s)/.test(rest);
  const isSecondName = /^\s[\w-]+(?:\.\w+|\/)(?:\s|$)/.test(rest);
  return isRange || isList || isSecondName;
}

const NOT_ONE_NAME = anyOf([
  // Signs that are rare in names, and common in code and prose: `a=b`, `x|y`, `http://host`
  /[<>{}|,，、;=~":\u2500-\u257f]/,
  // Alternatives: `a & b`, `main.c/.h`
  /\s[/&+]\s|\.\w+\/\.?\w{1,4}$/,
  // A remark, a call, a comment or a path that leaves the folder: `(not used)`, `run()`, `#1`, `../a`
  /^\(.*\s.*\)$|\(\)|^#|^\.\./,
]);
/** `other files/` is a description, although it ends like a folder's name. */
const VAGUE_START = /^(?:other|more|various|all|any|your)\s/i;
const VAGUE_WORD = /^(?:more|others?|files|misc)$/i;
const MOST_WORDS_IN_NAME = 5;

/** Whether the text can only be the name of one file or folder. If so, its line is stale when that is missing. */
export function isPlainName(written: string, rest: string): boolean {
  const { path, after } = splitName(written);
  const isGlob = after === '*' || after.includes('/*') || placeholderWildcard(path) !== undefined;
  if (path === '' || isGlob || isEllipsis(path) || namesMore(path, rest) || NOT_ONE_NAME.test(path))
    return false;
  const isPath = looksLikePath(path) || /[/\\]/.test(after);
  if (/\s/.test(path))
    return isPath && path.split(/\s/).length <= MOST_WORDS_IN_NAME && !VAGUE_START.test(path);
  const isWord = /^[\w.@/+-]+$/.test(path) && /[a-z\d]/i.test(path);
  return isPath || (isWord && !VAGUE_WORD.test(path));
}
