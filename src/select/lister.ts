import { composed } from '../base/bytes.js';
import { memoize } from '../base/collections.js';
import { type Options, showsMetadata } from '../base/options.js';
import { pathBelow } from '../base/paths.js';
import type { Entry } from '../repository/source.js';
import { NO_CHILDREN, type Selection, type TreeNode } from './selection.js';
import { compileWildcards, type Wildcard } from './wildcard.js';

function needsMetadata(options: Options): boolean {
  const { classify, color, followLinks, oneFileSystem, sort } = options;
  const sortsByIt = sort === 'size' || sort === 'mtime' || sort === 'ctime';
  return showsMetadata(options) || classify || color || followLinks || oneFileSystem || sortsByIt;
}

/**
 * tree(1) compares raw bytes. Blocks and `print` normalise to NFC first, so that a pattern matches
 * however an accent is encoded.
 */
function wildcardFor(patterns: readonly string[], { dialect, ignoreCase }: Options): Wildcard {
  if (dialect === 'tree' || patterns.length === 0) return compileWildcards(patterns, ignoreCase);
  const matches = compileWildcards(patterns.map(composed), ignoreCase);
  return (text, isFolder) => matches(composed(text), isFolder);
}

/** Applies the filters to one folder at a time. */
export class Lister {
  private readonly included;
  private readonly excluded;
  private readonly withMetadata;

  constructor(private readonly selection: Selection) {
    const { options } = selection;
    this.included = wildcardFor(options.include, options);
    this.excluded = wildcardFor(options.exclude, options);
    this.withMetadata = needsMetadata(options);
  }

  /** Returns undefined if the entry was deleted after its folder was listed. */
  nodeOf(entry: Entry): TreeNode | undefined {
    const { source } = this.selection;
    const node: TreeNode = {
      entry,
      name: entry.name,
      isFolder: entry.kind === 'folder',
      children: NO_CHILDREN,
    };
    if (entry.kind === 'link') {
      node.link = { target: source.target(entry), leadsTo: source.follow?.(entry) };
      node.isFolder = node.link.leadsTo?.kind === 'folder';
    }
    if (!this.withMetadata) return node;
    node.metadata = source.stat(entry);
    return node.metadata && node;
  }

  /** With --matchdirs, a folder that -P matches shows all its files. */
  matchesAsFolder(path: string): boolean {
    const { options, root } = this.selection;
    return (
      options.matchDirs && path !== root.path && this.included(pathBelow(root.path, path), true)
    );
  }

  /** The folder's entries that pass the filters, or undefined if the folder cannot be read. */
  list(folder: string, dirsOnly: boolean): TreeNode[] | undefined {
    const { source, options, judge } = this.selection;
    const entries = source.list(folder);
    if (!entries) return undefined;
    const filtersFiles = options.include.length > 0 && !this.matchesAsFolder(folder);
    const nodes: TreeNode[] = [];
    // `forEach` is faster here than `for … of`, which allocates at each step until V8 optimises it.
    entries.forEach((entry) => {
      const { name, kind } = entry;
      if (kind === 'link' && !options.symlinks && !options.followLinks) return;
      if (name === '.git' && options.dialect === 'docs') return;
      const verdict = judge(entry);
      if (verdict === 'hide' || (name.startsWith('.') && !options.all && verdict !== 'show'))
        return;
      const node = this.nodeOf(entry);
      if (!node || (dirsOnly && !node.isFolder) || this.excluded(name, node.isFolder)) return;
      const opens = kind === 'folder' || (node.isFolder && options.followLinks);
      if (opens || !filtersFiles || this.included(name, node.isFolder)) nodes.push(node);
    });
    return nodes;
  }

  /**
   * Whether a folder contains, at any depth, a file that passes the filters. Ignores --level and
   * -d.
   */
  readonly holdsFile: (folder: string) => boolean = memoize((folder) =>
    this.filtered(folder).some(
      ({ entry }) => entry.kind !== 'folder' || this.holdsFile(entry.path),
    ),
  );

  /**
   * The total size of everything below a folder that passes the filters. Ignores --level and -d.
   */
  readonly sizeBelow: (folder: string) => number = memoize((folder) =>
    sumSizes(this.filtered(folder), ({ entry }) =>
      entry.kind === 'folder' ? this.sizeBelow(entry.path) : 0,
    ),
  );

  private filtered(folder: string): TreeNode[] {
    return this.list(folder, false) ?? [];
  }
}

export function sumSizes(
  nodes: readonly TreeNode[],
  extra: (node: TreeNode) => number = () => 0,
): number {
  return nodes.reduce((sum, node) => sum + (node.metadata?.size ?? 0) + extra(node), 0);
}
