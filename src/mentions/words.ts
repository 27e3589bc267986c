import { append } from '../base/collections.js';
import type { Stretch } from '../base/stretch.js';

// No syntax marks a path in prose or code, so these are found by their shape.

interface Word extends Stretch {
  /** With slashes, and without Markdown's escapes. */
  path: string;
}

/** A word with a slash or a dot in it. `letter` is what names are made of. */
function wordPattern(letter: string): string {
  const character = String.raw`[${letter}.@+%$-]`;
  // Not the end of a longer path, such as `~/a.ts`, `${HOME}/a.ts` or `v1:a.ts`.
  const start = String.raw`(?<!${character}|[/\\~}]|\w:)`;
  // The `[id]` and `(group)` of a web framework's routes.
  const route = String.raw`(?<=/)(?:\[[\w.[\]-]{1,99}\]|\([\w.-]{1,99}\))(?=[/.])`;
  return String.raw`${start}${character}*?(?:/|[.\\]\w)(?:${character}|/|\\[\w.]|${route})*`;
}

const FULL_URL = String.raw`(\b[a-zA-Z]{2,9}://[^\s<>"'\x60|()[\]*]{1,2000})`;
const URL_OR_WORD = new RegExp(`${FULL_URL}|${wordPattern(String.raw`\w\p{L}\p{M}`)}`, 'gu');
/** Chinese and Japanese put no space around a path, as in `见src/a.ts文件`. */
const ASCII_WORD = new RegExp(wordPattern(String.raw`\w`), 'g');
/** Text with a space between two quotes or backticks, such as `img/my pot.png`. */
const QUOTED = /(["'`])([\w.][^\s"'`]{0,200} [^\s"'`][^\r\n"'`]{0,200})(?=\1)/g;
/** After `cd`, even a word with no slash or extension is a path. */
const AFTER_CD = /\b(?:cd|pushd) +([\w./-]{1,200})(?=$|[\s`;&)])/gm;
/** The `├── ` before a name in a drawn tree. */
const CONNECTOR = /(?:[─━]|[|`+\\]--)[^\w\r\n#]*$/;
/** `src/a`, `a.ts`, `.env` or `/apps/web`, but not `$HOME/a`, `1.5` or `/help`. */
const PATH_SHAPE = /^[^/$].*(?:\/|\.[a-z]\w*$)|^\.\w|^\/[^/]+\/[^/]/i;
const LONGEST_WORD = 1000;

/** Of a glob or template, such as `src/api/*.ts` or `src/{name}.ts`, only the folder in front is a path. */
function withoutPattern(found: string, after: string): string {
  const isPattern =
    /^(?:\*[\w./]|[{<][\w{])/.test(after) || /[/_.-]\*$/.test(found + after.charAt(0));
  return isPattern ? found.slice(0, found.lastIndexOf('/') + 1) : found.replace(/\.+$/, '');
}

/** The ways to read a word as a path, the longest first. */
function pathsInWord(text: string, start: number, found: string): Word[] {
  // A name in a drawn tree starts from the line above it, which only a block knows.
  if (CONNECTOR.test(text.slice(Math.max(0, start - 8), start))) return [];
  const whole = withoutPattern(found, text.slice(start + found.length, start + found.length + 2));
  const emphasis = text[start - 1] === '`' ? 0 : (/^(__?).*\1$/.exec(whole)?.[1]?.length ?? 0);
  const written = whole.slice(emphasis, whole.length - emphasis);
  const at = start + emphasis;
  const path = written.replaceAll('\\_', '_').replaceAll('\\', '/');
  if (!PATH_SHAPE.test(path)) return [];
  const word = { start: at, end: at + written.length, path };
  if (/^@.*\.\w+$/.test(written)) return [word, ...pathsInWord(text, at + 1, written.slice(1))];
  const inner = /[^ -~]/.test(written) ? [...written.matchAll(ASCII_WORD)] : [];
  return [word, ...inner.flatMap(({ 0: part, index }) => pathsInWord(text, at + index, part))];
}

/** The folders that the commands in a text enter. */
export function enteredFolders(text: string): Word[] {
  return Array.from(text.matchAll(AFTER_CD), ({ 0: whole, 1: path = '', index }) => {
    const end = index + whole.length;
    return { start: end - path.length, end, path };
  });
}

/** The runs of text between spaces that hold a slash, or a dot or backslash before a letter. No other can hold a path. */
function runsWithSeparator(text: string): Stretch[] {
  const runs: Stretch[] = [];
  const rest = /(?:\/|[.\\]\w)\S*/g;
  for (let match = rest.exec(text); match; match = rest.exec(text)) {
    let start = match.index;
    while (start > 0 && text.charCodeAt(start - 1) > 32) start--;
    runs.push({ start: Math.max(start, runs.at(-1)?.end ?? 0), end: rest.lastIndex });
  }
  return runs;
}

/** The bare web addresses of a text, and its words that may be paths. Words may overlap. */
export function findWords(text: string): { urls: Stretch[]; words: Word[] } {
  const urls: Stretch[] = [];
  const words = enteredFolders(text).filter(({ path }) => /^[\w-]+$/.test(path));
  for (const { start, end } of runsWithSeparator(text)) {
    const run = text.slice(start, end);
    for (let match = URL_OR_WORD.exec(run); match; match = URL_OR_WORD.exec(run)) {
      const [[found, url], index] = [match, start + match.index];
      if (url) urls.push({ start: index, end: index + found.replace(/[.,;:!_]+$/, '').length });
      else if (found.length < LONGEST_WORD) append(words, pathsInWord(text, index, found));
    }
  }
  for (const { 2: path = '', index } of text.matchAll(QUOTED))
    if (/\/.*(?:\/|\.\w+)$/.test(path))
      words.push({ start: index + 1, end: index + 1 + path.length, path });
  return { urls, words };
}
