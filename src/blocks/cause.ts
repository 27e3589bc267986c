import { limits } from '../base/limits.js';
import { isBlank, linesOf } from '../base/lines.js';
import { formatOf, startsFormat } from '../formats/formats.js';
import { readContent } from '../markdown/content.js';

/**
 * The kinds of difference between two versions of a block, the slightest first. Each has a function
 * that removes it from a text. The cause is the first kind after whose removal the texts are equal.
 */
const DIFFERENCES: [cause: string, without: (text: string) => string][] = [
  [
    'spacing tidied',
    (text) =>
      text
        .replace(/[^\S\n]+/g, '')
        .replace(/\n+/g, '\n')
        .trim(),
  ],
  [
    'fence or fold changed',
    (text) =>
      text
        .replace(/^(?:```|~~~|<\/?details>$|<summary>.*<\/summary>$|.*prettier-ignore).*\n?/gm, '')
        .trim(),
  ],
  ['connectors redrawn', (text) => text.replace(/^[\u2500-\u257f|`+\\-]+/gm, '')],
  ['counts changed', (text) => text.replace(/\n.*\d+director.*$/, '')],
  [
    'sizes or modes changed',
    (text) =>
      text
        .replace(
          /\[[-\dkKMGT.drwxl]+\]|,"(?:size|mode|prot)":[^,}]+|(?:size|mode|prot)="[^"]*"/g,
          '',
        )
        .replace(/^[\u2500-\u257f|`+\\-]+/gm, ''),
  ],
  ['order changed', (text) => text.split('\n').sort().join('\n')],
];

/** Describes an update that adds, removes and moves no entry, such as `order changed`. */
export function causeOf(before: string, after: string): string {
  if (isBlank(before)) return 'first drawing';
  // For a very large block, a more exact description is not worth the time.
  if (before.length > limits.renderedBytes) return 'lines redrawn';
  const [old, now] = [before, after].map((text) => readContent(linesOf(text), startsFormat).body);
  if (!old) return 'first drawing';
  if (now && formatOf(old) !== formatOf(now)) return `now in the ${formatOf(now).name} format`;
  let texts = [before, after];
  for (const [cause, without] of DIFFERENCES) {
    texts = texts.map(without);
    if (texts[0] === texts[1]) return cause;
  }
  return 'names or notes rewritten';
}
