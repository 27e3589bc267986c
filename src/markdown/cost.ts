import { limits } from '../base/limits.js';
import { isBlank } from '../base/lines.js';
import { type Place, UserError } from '../base/problem.js';
import { type Fence, fenceAfter } from './fences.js';

// Some Markdown makes remark take quadratic time or overflow its stack. It is rejected or
// neutralised here, before parsing.

/** The indentation, `>` signs and list markers at the start of a line, such as `> 1. - `. */
const CONTAINER_PREFIX = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){0,2048}/;

/**
 * Matches a blank line or list item, which ends a paragraph, or else a `]`, `*` or `_` that may
 * belong to a link or emphasis.
 */
const INLINE_SIGN_OR_BREAK = /\n[ \t>]{0,99}(?:[\r\n]|[-*+] |\d{1,9}[.)] )|[\]*]|\b_|_\b/g;

/**
 * Returns a function to call for each line in order. It gives a message once a limit is exceeded.
 */
function limitWatcher(): (line: string) => string | undefined {
  const seen = { characters: 0, lines: 0, items: 0, lazyLines: 0, inContainer: false };
  let fence: Fence | undefined;
  return (line) => {
    const prefix = CONTAINER_PREFIX.exec(line)?.[0] ?? '';
    const bullets = prefix.match(/[-*+.)]/g)?.length ?? 0;
    const depth = bullets + prefix.split('>').length;
    seen.characters += line.length;
    seen.lines++;
    seen.items += bullets;
    if (isBlank(line)) Object.assign(seen, { inContainer: false, lazyLines: 0 });
    else if (bullets > 0) Object.assign(seen, { inContainer: !fence, lazyLines: 0 });
    else if (seen.inContainer) seen.lazyLines++;
    else seen.inContainer = depth > 1 && !fence;
    fence = fenceAfter(line, fence);

    const before = 'before the last marker';
    if (seen.characters > limits.parsedCharacters)
      return `More than ${limits.parsedCharacters / 2 ** 20} MiB of text comes ${before}, which is over the limit`;
    if (seen.lines > limits.parsedLines)
      return `More than ${limits.parsedLines} lines come ${before}, which is over the limit`;
    if (seen.items > limits.parsedListItems)
      return `More than ${limits.parsedListItems} list items come ${before}, which is over the limit`;
    if (seen.lazyLines > limits.lazyLines)
      return `A list item or quote goes on for more than ${limits.lazyLines} lines without a blank one, which is the limit`;
    if (depth > limits.depth || (bullets > 0 && prefix.length > 2 * limits.depth))
      return `Lists or quotes are nested more than ${limits.depth} deep here, which is the limit`;
    return undefined;
  };
}

/**
 * Throws if `shown` is too large or too deeply nested for remark. `placeAt` converts an offset in
 * `shown` to the place for the error.
 */
export function refuseCostlyMarkdown(shown: string, placeAt: (offset: number) => Place): void {
  const passedLimit = limitWatcher();
  for (const { 0: line, index } of shown.matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    const passed = passedLimit(line);
    if (passed)
      throw new UserError(
        `${passed}. Move the marker further up, or split the file.`,
        placeAt(index),
      );
  }
}

/**
 * Replaces the `<` of each `<?`, `<!X` or unclosed `<!--` in the middle of a line with `_`. For
 * each of them, remark would scan to the end of the paragraph, which takes quadratic time.
 */
export function withoutOpenComments(text: string): string {
  return text.replace(/^[^\r\n]*<[!?][^\r\n]*/gm, (line) => {
    const [first, lastEnd] = [line.search(/[^\s>*+\d.)-]/), line.lastIndexOf('-->')];
    return line.replace(/<(?=(!--)|[!?])/g, (sign, comment: string | undefined, at: number) =>
      at === first || (comment && at < lastEnd) ? sign : '_',
    );
  });
}

/** Refuses a paragraph with so many brackets, asterisks and underscores that pairing them would take minutes. */
export function refuseCostlyInlines(shown: string, placeAt: (offset: number) => Place): void {
  let signs = 0;
  for (const { 0: found, index } of shown.matchAll(INLINE_SIGN_OR_BREAK)) {
    signs = found.length > 1 ? 0 : signs + 1;
    if (signs > limits.inlineSigns)
      throw new UserError(
        `A paragraph or table holds more than ${limits.inlineSigns} brackets, asterisks and underscores, which is the limit. Split it.`,
        placeAt(index),
      );
  }
}
