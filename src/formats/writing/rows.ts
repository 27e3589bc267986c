import type { Options } from '../../base/options.js';
import { visibleName } from '../../base/visible.js';
import type { Metadata } from '../../repository/source.js';
import type { TreeNode } from '../../select/selection.js';
import type { Walk } from '../../select/walk.js';
import { type Connectors, connectorsFor, punctuationFor } from './connectors.js';
import { metadataColumn } from './metadata.js';
import { printName } from './names.js';
import type { Style } from './page.js';

/** One line of a tree, before any format is chosen. */
export interface Row {
  node: TreeNode;
  /** 0 for the root. */
  depth: number;
  /** The name, or the path with -f. */
  name: string;
  /** The bars and the connector before the name. */
  branch: string;
  /** The bars of a line that comes right below this one. */
  rail: string;
  /** The rows of this folder's contents follow. */
  isOpen: boolean;
  /** This is the `… 3 more` row of --max-entries. Its node is a placeholder, not a real entry. */
  isRest?: boolean;
}

/** The text of the row that --max-entries adds, such as `… 3 more`. */
export const REST = /^(?:…|\.{3}) \d+ more\s*$/;

/** The text of a row, split into the parts that formats mark up differently. */
interface Label {
  icon: string;
  metadata: string;
  name: string;
  /** A symlink's ` -> target`, or the reason why a folder was not opened. */
  suffix: string;
}

export function fullName(parentName: string, node: TreeNode): string {
  return parentName === '' || parentName.endsWith('/')
    ? parentName + node.name
    : `${parentName}/${node.name}`;
}

function restRow(folder: TreeNode, depth: number, branch: string, options: Options): Row {
  const name = `${punctuationFor(options).ellipsis} ${folder.omitted ?? 0} more`;
  // No entry's path ends in a slash, so no note is found for this one.
  const entry = { ...folder.entry, path: `${folder.entry.path}/` };
  const node = { entry, name, isFolder: false, children: [], metadata: folder.metadata };
  return { node, depth, name, branch, rail: '', isOpen: false, isRest: true };
}

/**
 * Calls `visit` for each row of a tree, from top to bottom. A root with an empty name gets no row.
 */
export function visitRows(
  walk: Walk,
  { options }: Style,
  { bar, gap, tee, corner }: Connectors,
  visit: (row: Row) => void,
): void {
  function add(node: TreeNode, depth: number, name: string, branch: string, rail: string): void {
    const children = walk.childrenOf(node, depth);
    if (depth > 0 || name !== '' || options.dialect === 'tree')
      visit({ node, depth, name, branch, rail, isOpen: children.length > 0 });
    if (children.length > 0) addChildren(children, depth + 1, name, rail, !node.omitted);
    if (node.omitted) visit(restRow(node, depth + 1, rail + corner, options));
  }

  function addChildren(
    nodes: readonly TreeNode[],
    depth: number,
    parent: string,
    rail: string,
    isWhole: boolean,
  ): void {
    const middle = { branch: rail + tee, rail: rail + bar };
    const last = { branch: rail + corner, rail: rail + gap };
    nodes.forEach((node, index) => {
      const lead = isWhole && index === nodes.length - 1 ? last : middle;
      add(
        node,
        depth,
        options.fullPath ? fullName(parent, node) : node.name,
        lead.branch,
        lead.rail,
      );
    });
  }

  add(walk.root, 0, walk.root.name, '', '');
}

export function rowsOf(walk: Walk, style: Style, connectors = connectorsFor(style.options)): Row[] {
  const rows: Row[] = [];
  visitRows(walk, style, connectors, (row) => rows.push(row));
  return rows;
}

function typeMark(metadata: Metadata | undefined, { options }: Style): string {
  if (!options.classify || !metadata) return '';
  if (metadata.kind === 'folder') return options.dirsOnly ? '' : '/';
  if (metadata.kind === 'file') return metadata.mode & 0o111 ? '*' : '';
  return { link: '@', fifo: '|', socket: '=', char: '', block: '' }[metadata.kind];
}

export function closedSuffix({ closed }: TreeNode): string {
  return closed ? `  [${closed.message}]` : '';
}

export function labelOf({ node, name, depth, isRest }: Row, style: Style): Label {
  const { options, machine } = style;
  const { metadata, link, entry } = node;
  if (isRest) {
    const margin = options.metaFirst && options.indent ? metadataColumn(metadata, style) : '';
    return { icon: '', metadata: ' '.repeat(margin.length), name, suffix: '' };
  }
  const inDocs = options.dialect === 'docs';
  // In a document, the root's label is the author's own text, so it gets no quotes or extra slash.
  const slash = inDocs && entry.kind === 'folder' ? '/' : '';
  let text =
    inDocs && depth === 0
      ? visibleName(name)
      : options.quote
        ? printName(name, style) + slash
        : printName(name + slash, style);
  if (machine?.palette && metadata)
    text = machine.palette.entry(text, entry.name || name, metadata, link);
  if (!slash && !link) text += typeMark(metadata, style);

  let suffix = closedSuffix(node);
  if (link) {
    const target = printName(link.target, style);
    const painted = machine?.palette?.target(target, link.target, link.leadsTo) ?? target;
    suffix = ` -> ${painted}${typeMark(link.leadsTo, style)}${suffix}`;
  }
  const icon = options.icons ? `${link ? '🔗' : node.isFolder ? '📁' : '📄'} ` : '';
  return { icon, metadata: metadataColumn(metadata, style), name: text, suffix };
}

/** Everything on a row's line before the name: connectors, metadata and icon. */
export function leadOf(branch: string, { metadata, icon }: Label, { options }: Style): string {
  const connectors = options.indent ? branch : '';
  return options.metaFirst ? metadata + connectors + icon : connectors + metadata + icon;
}
