import { hasExtension } from '../../base/paths.js';
import { counted } from '../../base/phrases.js';
import { claimedPath, type Item, type Layout } from '../layout.js';
import { REPORT_LINE } from './line.js';

/** Whether a line is a folder's; nothing if that cannot be told. */
function isFolder(item: Item): boolean | undefined {
  if (item.entry) return item.entry.kind === 'folder';
  return claimedPath(item).endsWith('/') || (hasExtension(item.path) ? false : undefined);
}

/**
 * The lines of `after`, with its `2 directories, 5 files` recounted. A count that was already wrong
 * in `before` is left alone.
 */
export function recounted(before: Layout, after: Layout): string[] {
  const lines = after.outline.lines.map(({ text }) => text);
  const at = lines.findLastIndex((line) => REPORT_LINE.test(line));
  const [count, folders = '', files] =
    /(\d+) director\w+(?:, (\d+) files?)?/.exec(lines[at] ?? '') ?? [];
  const [old = [], now = []] = [before, after].map(({ all }) =>
    all.filter(({ isLabel }) => !isLabel).map(isFolder),
  );
  // tree 2 counts the root as a directory, and tree 1 does not. So this is 1 or 0 for a correct count.
  const root = Number(folders) + Number(files ?? 0) - old.length;
  const [sure, possible] = [
    old.filter(Boolean).length,
    old.filter((kind) => kind !== false).length,
  ];
  const wasTrue =
    (root === 0 || root === 1) &&
    sure <= Number(folders) - root &&
    Number(folders) - root <= possible;
  if (count === undefined || !wasTrue) return lines;
  const inside = files === undefined ? now.length : now.filter(Boolean).length;
  const rest = files === undefined ? '' : `, ${counted(now.length - inside, 'file')}`;
  return lines.with(
    at,
    (lines[at] ?? '').replace(count, counted(inside + root, 'directory', 'directories') + rest),
  );
}
