import { parentOf } from '../../base/paths.js';
import { codeSpan, escapeMarkdown, hrefTo } from '../../markdown/markup.js';
import type { TreeNode } from '../../select/selection.js';
import type { PageTree } from './page.js';
import { labelOf, type Row } from './rows.js';

/**
 * The link for an entry. A link to a submodule's path would be dead on GitHub, so it points to the
 * parent folder instead.
 */
export function hrefOf({ entry, isFolder }: TreeNode, page: PageTree): string {
  const { linkBase } = page.options;
  const path = entry.submodule && page.release !== 'first' ? parentOf(entry.path) : entry.path;
  if (linkBase === undefined) return hrefTo(page.folder, path, isFolder);
  return path === '' ? linkBase : linkBase + hrefTo('', path, isFolder);
}

/** A row's name as a Markdown link. The name is in a code span, so it needs no escaping. */
export function markdownName(row: Row, page: PageTree): string {
  const { icon, metadata, name, suffix } = labelOf(row, page);
  if (row.isRest) return name;
  const text = codeSpan(metadata.replace(/\s+/g, ' ') + name);
  return `${icon}[${text}](${hrefOf(row.node, page)})${escapeMarkdown(suffix)}`;
}
