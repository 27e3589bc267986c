import { showsDate, showsSize } from '../../base/options.js';
import type { TreeNode } from '../../select/selection.js';
import { wholeTree } from '../../select/walk.js';
import { humanSize, permissionString, timeOf } from './metadata.js';
import { commentLines } from './notes.js';
import type { PageTree, Style } from './page.js';

export type Field = [key: string, value: string | number];

/** The lines of the comment that a node gets in JSON and XML. */
export type CommentOf = (node: TreeNode) => readonly string[] | undefined;

export function typeName({ entry, metadata }: TreeNode): string {
  const kind = metadata?.kind ?? entry.kind;
  return kind === 'folder' ? 'directory' : kind;
}

/** The fields of a node in JSON and XML, in the order that tree(1) writes them. */
export function fieldsOf(
  node: TreeNode,
  name: string,
  comment: readonly string[] | undefined,
  style: Style,
): Field[] {
  const { options, machine } = style;
  const { metadata, link } = node;
  const fields: Field[] = [['name', name]];
  if (comment?.length) fields.push(['info', comment.join('\n')]);
  if (link) fields.push(['target', link.target]);
  if (node.omitted) fields.push(['more', node.omitted]);
  if (!metadata) return fields;
  // In JSON and XML, tree(1) gives a symlink the inode and device of its target, and the root 0.
  const { inode = 0, device = 0 } =
    (link ? link.leadsTo : node.entry.path === '' ? undefined : metadata) ?? {};
  if (options.inodes) fields.push(['inode', inode]);
  if (options.device) fields.push(['dev', device]);
  if (options.permissions)
    fields.push(
      ['mode', metadata.mode.toString(8).padStart(4, '0')],
      ['prot', permissionString(metadata)],
    );
  if (options.owner && machine) fields.push(['user', machine.userName(metadata.uid)]);
  if (options.group && machine) fields.push(['group', machine.groupName(metadata.gid)]);
  if (showsSize(options)) {
    const rounded = options.format === 'json' && (options.human || options.si);
    fields.push(['size', rounded ? humanSize(metadata.size, options.si) : metadata.size]);
  }
  if (showsDate(options)) fields.push(['time', timeOf(metadata, style)]);
  return fields;
}

/**
 * Makes the writer for JSON or XML. These always have a root, so with `--root=` it is named `.`.
 */
export function dataWriter(
  write: (trees: readonly TreeNode[], style: Style, commentOf: CommentOf) => string,
): (page: PageTree) => string {
  return (page) => {
    const tree = wholeTree(page.walk);
    return write([{ ...tree, name: tree.name || '.' }], page, (node) =>
      commentLines(page, node, 'plain'),
    );
  };
}
