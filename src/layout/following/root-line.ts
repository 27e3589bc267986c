import { childPath, parentOf } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { visibleName } from '../../base/visible.js';
import { trace } from '../../evidence/trace.js';
import type { History } from '../../repository/history.js';
import { findEntry } from '../../repository/lookup.js';
import type { Source } from '../../repository/source.js';
import { labelLineOf, type Layout } from '../layout.js';
import { labelText } from '../reading/name-reader.js';

// The root line is the first line of a drawing, such as `src/`. It may give the root any name, so it
// never makes a block stale.

/** The lines of a layout, with the root line updated if it has the root's old name. */
export function relabelled(layout: Layout, formerRoot: string): string[] {
  const lines = layout.outline.lines.map(({ text }) => text);
  const label = labelLineOf(layout);
  const old = label ? labelText(label) : '';
  if (!label || old === '' || !`/${formerRoot}`.endsWith(`/${old}`)) return lines;
  const { path, name } = layout.root;
  const { index, text } = label.raw.line;
  if (`/${path}`.endsWith(`/${old}`)) return lines;
  return lines.with(
    index,
    text.replace(old, () => visibleName(old.includes('/') ? path : name)),
  );
}

/**
 * Warns of a root line that names a missing sibling of the root, or the name that the root had
 * before a rename.
 */
export function falseLabel(
  layout: Layout,
  source: Source,
  history: History,
): { index: number; message: string }[] {
  const { root } = layout;
  const label = labelLineOf(layout);
  const text = label ? labelText(label) : '';
  if (!label || text === '' || root.path === '' || `/${text}`.endsWith(`/${root.name}`)) return [];
  const path = text.includes('/') ? text : childPath(parentOf(root.path), text);
  const isFalse =
    !findEntry(source, path) &&
    ((text.includes('/') && parentOf(text) === parentOf(root.path)) ||
      trace(history, source, path, 'quick', true)?.entry?.path === root.path);
  const message = `This root line says ${quoted(`${text}/`)}, but the tree shows ${quoted(`${root.path}/`)}. Correct the line.`;
  return isFalse ? [{ index: label.raw.line.index, message }] : [];
}

/**
 * Whether the first line only looks like a root line, and really names a subfolder that has been
 * renamed.
 */
export function isRenamedFolder(layout: Layout, source: Source, history: History): boolean {
  const label = labelLineOf(layout);
  const text = label ? labelText(label) : '';
  if (text === '' || layout.all.some(({ entry, isLabel }) => entry && !isLabel)) return false;
  return trace(history, source, childPath(layout.root.path, text))?.entry?.kind === 'folder';
}
