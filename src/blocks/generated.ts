import { type Change, type DroppedNote, shownPath } from '../drawing/changes.js';
import { mermaidWarnings } from '../format/mermaid.js';
import type { Selection } from '../select/selection.js';
import { isBlank, textOf } from '../text/lines.js';
import { type Canvas, canvasFor } from './canvas.js';
import type { Body, Content, Fence } from './content.js';
import { inherit, overrideNotes } from './inheritance.js';
import { contentOf, type Filling, type Slot, type Surroundings } from './slot.js';
import { DEFAULT_SUMMARY, enclosed, summaryFor, wrapped } from './wrap.js';

/** A block's tree, before any fence or fold goes around it. */
interface Redrawn {
  text: string;
  /** The old lines stand. */
  isKept: boolean;
  /** The old fence, if it suits the format. */
  fence: Fence | undefined;
  changes: Change[];
  dropped: DroppedNote[];
}

/** The root's label, unless it is left to the block: at the repository root, with no --root. */
function fixedLabel({ root, options }: Selection): string | undefined {
  return options.root ?? (root.path === '' ? undefined : `${root.name}/`);
}

/** The lines of a body as a canvas draws them. */
function asDrawn(body: Body, lines = body.lines): string {
  return textOf(body.kind === 'pre' ? ['<pre>', ...lines, '</pre>'] : lines);
}

function kept(body: Body): Redrawn {
  return { text: asDrawn(body), isKept: true, fence: body.fence, changes: [], dropped: [] };
}

function redraw(
  slot: Slot,
  contents: readonly Content[],
  canvas: Canvas,
  surroundings: Surroundings,
): Redrawn {
  const { format } = canvas.options;
  const fixed = fixedLabel(surroundings.selection);
  const body = contents[0]?.body;
  // A conflicted block is always drawn again.
  const keepable = contents.length === 1 ? body : undefined;

  // A tree that is as we would draw it stands unread, so no name in it can pass for a note.
  if (keepable && canvas.infoNotes.size === 0) {
    const firstLine = format === 'text' && keepable.kind === 'fence' && keepable.lines[0];
    if (canvas.draw(fixed ?? (firstLine || '.')) === asDrawn(keepable)) return kept(keepable);
  }

  const inheritance = inherit(slot, contents, canvas.tree, fixed, surroundings);
  const { label, notes, changes, dropped, former } = inheritance;
  const isOverridden = overrideNotes(inheritance, canvas.infoNotes);
  if (keepable && !isOverridden && canvas.draw(label) === asDrawn(keepable, former?.bare))
    return kept(keepable);
  const isSameFormat = former?.format === (format === 'text' ? 'drawing' : format);
  const fence = isSameFormat ? body?.fence : undefined;
  return { text: canvas.draw(label, notes), isKept: false, fence, changes, dropped };
}

/** Draws the tree afresh, and carries over what people wrote in the old one. */
export function fillGenerated(slot: Slot, surroundings: Surroundings): Filling {
  const canvas = canvasFor(slot, surroundings.selection);
  const { options } = canvas;

  function fill(contents: readonly Content[]): Filling {
    const { text, isKept, fence, changes, dropped } = redraw(slot, contents, canvas, surroundings);
    const present = contents[0]?.summary;
    const summary = summaryFor(options, present, slot);
    if (present !== undefined && present !== summary && present !== DEFAULT_SUMMARY)
      dropped.push({ path: shownPath(surroundings.selection.root), note: present });
    return {
      text: wrapped(enclosed(text, fence, isKept, options, slot), summary, slot),
      changes,
      dropped,
      warnings: options.format === 'mermaid' ? mermaidWarnings(text) : [],
    };
  }

  // A block that holds just what an empty one would get need not even be cut into lines.
  const fresh = fill([]);
  return slot.versions.every((version) => version === fresh.text || isBlank(version))
    ? fresh
    : fill(slot.versions.map((version) => contentOf(slot, version)));
}
