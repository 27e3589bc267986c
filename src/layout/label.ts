import { baseName } from '../base/paths.js';
import { labelOffset } from './drawing/line.js';
import type { Branch } from './drawing/reader.js';
import { type Drawn, writtenName } from './layout.js';
import type { Resolver } from './name-reader.js';
import { isEllipsis, likeliestPath } from './names.js';

// The label is the line that stands for the root, under whatever name.

/** A first line can be the root under any name, or a folder in it. Its children decide. */
export function isLabel(
  resolver: Resolver,
  branch: Branch,
  siblings: readonly Branch[],
  belowLabel: boolean,
): boolean {
  const root = resolver.root.path;
  const { line, children } = branch;
  const { entry } = resolver.read(branch, root);
  const name = likeliestPath(writtenName(resolver.guess(branch, '')));
  const isFirst = branch === siblings[0];
  if (name === '' || name === '.')
    return !belowLabel && (isFirst || children.length > 0) && !/^\.\s?\./.test(line.body);
  if (children.length === 0)
    return !entry && !belowLabel && isFirst && line.connector === '' && name === baseName(root);

  const isProse = (other: Branch): boolean =>
    other.children.length === 0 && other.line.connector === '' && !resolver.read(other, root).entry;
  const isAlone = siblings.every((other) => other === branch || isProse(other));
  const foundInRoot = resolver.countFound(children, root);
  const foundInEntry = entry?.kind === 'folder' ? resolver.countFound(children, entry.path) : 0;
  if (line.connector !== '' || belowLabel)
    return isAlone && !entry && !isEllipsis(line.body) && foundInRoot > 0;
  if (entry && foundInRoot === foundInEntry) return isAlone && foundInRoot > 0;
  return isAlone
    ? foundInRoot >= foundInEntry
    : foundInRoot > foundInEntry && foundInRoot * 2 > children.length;
}

/** `known` is the label that the line is expected to start with. */
export function asLabel(resolver: Resolver, branch: Branch, known?: string): Drawn {
  const { root } = resolver;
  const label = {
    ...resolver.guess(branch, root.path),
    path: root.path,
    entry: root,
    isLabel: true,
  };
  const start = known === undefined ? -1 : labelOffset(branch.line.body, known);
  return known === undefined || start < 0 ? label : { ...label, start, end: start + known.length };
}
