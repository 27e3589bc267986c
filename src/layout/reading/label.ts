import { baseName } from '../../base/paths.js';
import { type Item, writtenName } from '../layout.js';
import type { NameReader } from './name-reader.js';
import { isEllipsis, likeliestPath } from './names.js';
import type { RawItem } from '../outline.js';
import { labelOffset } from './prefixes.js';

// The label is the root line of a drawing. It may give the root any name, such as `.` or
// `my-project/`.

/**
 * Whether a line is the label, rather than a folder inside the root. That mostly depends on whether
 * more of its children exist in the root or in that folder.
 */
export function isLabel(
  reader: NameReader,
  raw: RawItem,
  siblings: readonly RawItem[],
  belowLabel: boolean,
): boolean {
  const root = reader.root.path;
  const { line, children } = raw;
  const { entry } = reader.read(raw, root);
  const name = likeliestPath(writtenName(reader.guess(raw, '')));
  const isFirst = raw === siblings[0];
  if (!entry && (name === '' || name === '.'))
    return !belowLabel && (isFirst || children.length > 0) && !/^\.\s?\./.test(line.body);
  if (children.length === 0)
    return !entry && !belowLabel && isFirst && line.connector === '' && name === baseName(root);

  const isProse = (other: RawItem): boolean =>
    other.children.length === 0 && other.line.connector === '' && !reader.read(other, root).entry;
  const isAlone = siblings.every((other) => other === raw || isProse(other));
  if (isAlone && !entry && line.connector === '' && !belowLabel) return true;
  const foundInEntry = entry?.kind === 'folder' ? reader.countFound(children, entry.path) : 0;
  const foundInRoot = reader.countFound(children, root, foundInEntry);
  if (line.connector !== '' || belowLabel)
    return isAlone && !entry && !isEllipsis(line.body) && foundInRoot > 0;
  if (entry && foundInRoot === foundInEntry) return isAlone && foundInRoot > 0;
  return isAlone
    ? foundInRoot >= foundInEntry
    : foundInRoot > foundInEntry && foundInRoot * 2 > children.length;
}

/** `known` is the label that the line is expected to start with. */
export function asLabel(reader: NameReader, raw: RawItem, known?: string): Item {
  const { root } = reader;
  const label = {
    ...reader.guess(raw, root.path),
    path: root.path,
    entry: root,
    isLabel: true,
  };
  const start = known === undefined ? -1 : labelOffset(raw.line.body, known);
  return known === undefined || start < 0 ? label : { ...label, start, end: start + known.length };
}
