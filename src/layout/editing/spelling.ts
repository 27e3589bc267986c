import { commonest } from '../../base/collections.js';
import { hasExtension, pathBelow, relativePath, withoutExtension } from '../../base/paths.js';
import { visibleName } from '../../base/visible.js';
import type { Destination } from '../following/follow.js';
import { type Item, textAfterName } from '../layout.js';
import { type SplitName, splitName } from '../reading/names.js';

// Writes new names and notes in the author's style.

/**
 * The name that replaces `written`, keeping what surrounded the old one, such as quotes or `./`.
 * `slash` is what the author puts after a folder's name.
 */
export function respelled(
  written: string,
  item: Item,
  { entry, byStem }: Destination,
  folder: string,
  slash: string,
): SplitName {
  const { before, path, after } = splitName(written);
  // Some layouts write each path in full, as `src/a.ts` under `src/`.
  const repeated =
    path.length > pathBelow(item.folder, item.path).length &&
    path.endsWith(item.path) &&
    item.folder !== '';
  const whole = repeated
    ? path.slice(0, -item.path.length) + entry.path
    : relativePath(folder, entry.path);
  const isFolder = entry.kind === 'folder';
  const name = byStem && !isFolder ? withoutExtension(whole) : whole;
  const usesBackslashes = (path + after).includes('\\') && !/\\\d{3}/.test(path);
  const wasFile = hasExtension(path) && !/[/\\]/.test(after) && !hasExtension(entry.name);
  return {
    before,
    path: visibleName(usesBackslashes ? name.replaceAll('/', '\\') : name),
    after: isFolder ? (wasFile ? slash + after : after) : after.replace(/[/\\]/, ''),
  };
}

/** What most notes of a layout start with, space included, such as `  # `. */
export function usualDelimiter(items: readonly Item[]): string | undefined {
  const delimiter = /^\s*(?:(?:#|\/\/|<-+|-+>?|[:：;←→—–*])\s*)?(?=\S)/;
  return commonest(
    items.flatMap((item) => delimiter.exec(textAfterName(item))?.[0].replace(/^ {2,}/, '  ') ?? []),
  );
}

/**
 * Whether `whole` starts with `note`, and a word ends there: `# parser` starts `# parser, old` but
 * not `# parsers`.
 */
export function isStartOf(whole: string, note: string): boolean {
  return (
    note === '' ||
    (whole.startsWith(note) && /^(?:$|[\s,;]|\.(?:\s|$))/.test(whole.slice(note.length)))
  );
}
