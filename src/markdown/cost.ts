import { limits } from '../base/limits.js';
import { isBlank } from '../base/lines.js';
import { type Place, UserError } from '../base/problem.js';
import { type Fence, fenceAfter } from './fences.js';

// Some Markdown takes remark quadratic time, or all its stack. It is refused or defused here.

const CONTAINER_PREFIX = /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){0,2048}/;

/** Makes a function that takes each line in turn, and says which limit it passes, if any. */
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
      return `More than ${limits.parsedCharacters / 2 ** 20} MiB of text, the limit, comes ${before}`;
    if (seen.lines > limits.parsedLines)
      return `More than ${limits.parsedLines} lines, the limit, come ${before}`;
    if (seen.items > limits.parsedListItems)
      return `More than ${limits.parsedListItems} list items, the limit, come ${before}`;
    if (seen.lazyLines > limits.lazyLines)
      return `A list item or quote goes on for more than ${limits.lazyLines} lines without a blank one, which is the limit`;
    if (depth > limits.depth || (bullets > 0 && prefix.length > 2 * limits.depth))
      return `Lists or quotes are nested more than ${limits.depth} deep here, which is the limit`;
    return undefined;
  };
}

/** `placeAt` takes an offset into `shown`. */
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

/** Inside a line, each comment that does not end makes remark read to the end of the paragraph. */
export function withoutOpenComments(text: string): string {
  return text.replace(/^[^\r\n]*<[!?][^\r\n]*/gm, (line) => {
    const [first, lastEnd] = [line.search(/[^\s>*+\d.)-]/), line.lastIndexOf('-->')];
    return line.replace(/<(?=(!--)|[!?])/g, (sign, comment: string | undefined, at: number) =>
      at === first || (comment && at < lastEnd) ? sign : '_',
    );
  });
}
