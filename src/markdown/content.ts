import { isBlank } from '../base/lines.js';
import { closesFence, type Fence, openingFence } from './fences.js';

/** The part of a block that may be a tree. */
export interface Body {
  /** `bare` is Markdown or HTML with nothing around it, such as a list. */
  kind: 'fence' | 'indented' | 'pre' | 'bare';
  /** Without the fence or `<pre>` around them, and without its indentation. */
  lines: string[];
  /** The index of `lines[0]` among all the lines of the block. */
  first: number;
  fence?: Fence;
  /** The indentation that was stripped from each line in a fence. */
  indent?: string;
  /** The line that opens the fence or `<pre>`. */
  opening?: string;
}

/** The content between an opening and a closing marker. */
export interface Content {
  body?: Body;
  /** The `<summary>` of the `<details>` around the body, as --collapse writes it. */
  summary?: string;
  placeholder?: string;
  /** The index of a line that is not allowed in a block, such as prose after the tree. */
  foreign?: number;
}

type LineTest = (line: string) => boolean;

/**
 * A heading, or a tag such as `</div>` alone on its line. It is part of the document's structure,
 * so it must not be overwritten as a placeholder.
 */
const STRUCTURE = /^\s*(?:#{1,6}(?:\s|$)|<(?:\/\w+|details|div|p|center|table|t[rd]|[dou]l)>\s*$)/;
const PRETTIER_IGNORE = /^\s*(?:<!--|\{\/\*) prettier-ignore (?:-->|\*\/\})\s*$/;

function readBody(
  lines: readonly string[],
  first: number,
  last: number,
  startsTree: LineTest,
): Content {
  const opening = lines[first] ?? '';
  const enclosed = (kind: Body['kind'], closes: (line: string) => boolean): Content => {
    let end = first + 1;
    while (end <= last && !closes(lines[end] ?? '')) end++;
    if (end === last)
      return { body: { kind, lines: lines.slice(first + 1, last), first: first + 1, opening } };
    return {
      foreign: end > last ? first : lines.findIndex((line, at) => at > end && !isBlank(line)),
    };
  };
  const whole = (kind: Body['kind']): Content => ({
    body: { kind, lines: lines.slice(first, last + 1), first },
  });

  const fence = openingFence(opening);
  if (fence) {
    const { body, foreign } = enclosed('fence', (line) => closesFence(line, fence));
    if (!body) return { foreign };
    // Strip the fence's indentation, or less if some line is indented less than the fence.
    let { indent } = fence;
    for (const line of indent ? body.lines : [])
      while (!isBlank(line) && !line.startsWith(indent)) indent = indent.slice(1);
    const unindented = (line: string): string =>
      line.startsWith(indent) ? line.slice(indent.length) : '';
    return {
      body: { ...body, fence, indent, lines: indent ? body.lines.map(unindented) : body.lines },
    };
  }
  if (/^\s*<pre\b[^>]*>(?:\s*<code\b[^>]*>)?\s*$/i.test(opening)) {
    return enclosed('pre', (line) => /^\s*(?:<\/code>\s*)?<\/pre>\s*$/i.test(line));
  }
  if (startsTree(opening)) return whole('bare');
  if (
    first < last &&
    lines.slice(first, last + 1).every((line) => /^(?: {4}|\t)/.test(line) || isBlank(line))
  )
    return whole('indented');
  return first === last && !STRUCTURE.test(opening)
    ? { placeholder: opening.trim() }
    : { foreign: first };
}

/**
 * Classifies the lines between two markers. `startsTree` recognises the first line of a tree that
 * has no fence, such as a list or a table.
 */
export function readContent(lines: readonly string[], startsTree: LineTest = () => false): Content {
  let [first, last] = [0, lines.length - 1];
  const trim = (): void => {
    while (
      first <= last &&
      (isBlank(lines[first] ?? '') || PRETTIER_IGNORE.test(lines[first] ?? ''))
    )
      first++;
    while (first <= last && isBlank(lines[last] ?? '')) last--;
  };
  trim();
  const [opening, second = '', third] = lines.slice(first, first + 3).map((line) => line.trim());
  const isFold =
    opening === '<details>' && third !== '<dl><dd>' && lines[last]?.trim() === '</details>';
  const summary = isFold ? /^<summary>(.*)<\/summary>$/.exec(second)?.[1] : undefined;
  if (summary !== undefined) {
    [first, last] = [first + 2, last - 1];
    trim();
  }
  return first > last ? { summary } : { ...readBody(lines, first, last, startsTree), summary };
}
