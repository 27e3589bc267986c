import { parentOf } from '../../base/paths.js';
import { codeSpan, escapeMarkdown, hrefTo } from '../../markdown/markup.js';
import type { TreeNode } from '../../select/selection.js';
import type { Page } from './page.js';
import { labelOf, type Row } from './rows.js';

/** Where a name links to. A submodule has no page in its repository, but the folder that lists it has. */
export function hrefOf({ entry, isFolder }: TreeNode, page: Page): string {
  const { linkBase } = page.options;
  const path = entry.submodule && page.release !== 'first' ? parentOf(entry.path) : entry.path;
  if (linkBase === undefined) return hrefTo(page.folder, path, isFolder);
  return path === '' ? linkBase : linkBase + hrefTo('', path, isFolder);
}

/** A row's name as a Markdown link. It stands in a code span, where no character means anything. */
export function markdownName(row: Row, page: Page): string {
  const { icon, metadata, name, suffix } = labelOf(row, page);
  if (row.isRest) return name;
  const text = codeSpan(metadata.replace(/\s+/g, ' ') + name);
  return `${icon}[${text}](${hrefOf(row.node, page)})${escapeMarkdown(suffix)}`;
}
