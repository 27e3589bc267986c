import { eastAsianWidth } from 'get-east-asian-width';
import { lazy } from './collections.js';

// string-width would do this too, but compiling its emoji pattern costs every run about 50 ms.
const segmenter = lazy(() => new Intl.Segmenter('en'));

function graphemeWidth(grapheme: string): number {
  if (/^[\p{Cc}\p{Cf}\p{M}]+$/u.test(grapheme)) return 0;
  // A grapheme with an emoji variation selector, a flag letter or a skin tone is shown as an emoji,
  // which is two columns wide.
  if (/[\ufe0f\u{1f1e6}-\u{1f1ff}]|[\u{1f3fb}-\u{1f3ff}]/u.test(grapheme)) return 2;
  return eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}

/**
 * The width of `text` in monospace columns, from the start of a line, with a tab stop every four.
 */
export function displayWidth(text: string): number {
  let width = 0;
  // Fast path: in ASCII and box-drawing characters, each character is one column.
  if (/^[ -~\u00a0\u2500-\u257f]*$/.test(text)) return text.length;
  for (const [piece] of text.matchAll(/\t|[^\t]{1,256}/gu)) {
    if (piece === '\t') width += 4 - (width % 4);
    else for (const { segment } of segmenter().segment(piece)) width += graphemeWidth(segment);
  }
  return width;
}
