import { limits } from '../limits.js';
import { UserError } from '../user-error.js';
import type { Document } from './document.js';

// Some Markdown takes remark quadratic time, or all its stack. It is refused or defused here.

export function refuseCostlyMarkdown(
  { placeAt }: Document,
  shown: string,
  originalOffset: (offset: number) => number,
): void {
  const refuse = (offset: number, what: string): never => {
    throw new UserError(
      `${what}. Move the marker further up, or split the file.`,
      placeAt(originalOffset(offset)),
    );
  };
  if (shown.length > limits.parsedCharacters) {
    refuse(
      limits.parsedCharacters,
      `More than ${limits.parsedCharacters / 2 ** 20} MiB of text, the limit, comes before the last marker`,
    );
  }
  let items = 0;
  for (const { 0: prefix, index } of shown.matchAll(
    /^(?:[ \t>]|[-*+][ \t]|\d{1,9}[.)][ \t]){1,2048}/gm,
  )) {
    const bullets = prefix.match(/[-*+.)]/g)?.length ?? 0;
    items += bullets;
    if (items > limits.parsedListItems)
      refuse(
        index,
        `More than ${limits.parsedListItems} list items, the limit, come before the last marker`,
      );
    if (
      prefix.split('>').length + bullets > limits.depth ||
      (bullets > 0 && prefix.length > 2 * limits.depth)
    ) {
      refuse(
        index,
        `Lists or quotes are nested more than ${limits.depth} deep here, which is the limit`,
      );
    }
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
