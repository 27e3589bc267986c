import { only } from '../base/collections.js';
import { type Change, type DroppedNote, shownPath } from '../layout/changes.js';
import type { Markup } from '../markdown/markup.js';
import { mermaidWarnings } from '../formats/mermaid.js';
import type { Options } from '../base/options.js';
import type { Selection } from '../select/selection.js';
import { isBlank, textOf } from '../base/lines.js';
import { type Canvas, canvasFor } from './renderer.js';
import type { Body, Content, Fence } from '../markdown/content.js';
import { inherit, overrideNotes } from './old-content.js';
import {
  contentOf,
  type Filling,
  refuseUnwritable,
  type Slot,
  type Surroundings,
} from './block-text.js';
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

/** The markup of the notes that each format copies without escaping them. */
const MARKUP_AS_TYPED: Partial<Record<Options['format'], Markup>> = {
  text: 'plain',
  links: 'html',
  details: 'html',
  list: 'markdown',
};

/** The root's label, unless it is left to the block: at the repository root, with no --root. */
function fixedLabel({ root, options }: Selection): string | undefined {
  return options.root ?? (root.path === '' ? undefined : `${root.name}/`);
}

/** The label of a block that has not been read yet: the first line in its fence, if the options allow any. */
function likelyLabel({ versions: [text = ''], tight }: Slot, selection: Selection): string {
  const isDrawing = selection.options.format === 'text' && !tight;
  const firstLine = isDrawing ? /^( {0,3})(?:```|~~~).*\n\1(.+)/m.exec(text)?.[2] : undefined;
  return fixedLabel(selection) ?? firstLine ?? '.';
}

/** The lines of a body as a canvas draws them. */
function asDrawn(body: Body, lines = body.lines): string {
  return textOf(body.kind === 'pre' ? ['<pre>', ...lines, '</pre>'] : lines);
}

function kept(body: Body): Redrawn {
  return { text: asDrawn(body), isKept: true, fence: body.fence, changes: [], dropped: [] };
}

/** Reads the old tree for its notes, and draws a new one with them unless only notes differ. */
function redraw(
  slot: Slot,
  contents: readonly Content[],
  canvas: Canvas,
  surroundings: Surroundings,
): Redrawn {
  const { format } = canvas.options;
  const inheritance = inherit(
    slot,
    contents,
    canvas.tree(),
    fixedLabel(surroundings.selection),
    surroundings,
  );
  const { label, notes, changes, dropped, former } = inheritance;
  const isOverridden = overrideNotes(inheritance, canvas.infoNotes, surroundings.selection.source);
  const body = contents[0]?.body;
  const mayStand = body && contents.length === 1 && !isOverridden;
  if (mayStand && canvas.draw(label) === asDrawn(body, former?.bare)) return kept(body);
  const isSameFormat = former?.format === (format === 'text' ? 'drawing' : format);
  // Escaping a note in a legacy code page could split one of its characters.
  for (const { lines, markup } of notes.values())
    if (markup !== (slot.tight ? 'html' : MARKUP_AS_TYPED[format]))
      refuseUnwritable(slot, lines.join(' '));
  const fence = isSameFormat ? body?.fence : undefined;
  return { text: canvas.draw(label, notes), isKept: false, fence, changes, dropped };
}

/** Draws the tree afresh, and carries over what people wrote in the old one. */
export function fillGenerated(slot: Slot, surroundings: Surroundings): Filling {
  const { selection } = surroundings;
  const canvas = canvasFor(slot, selection);
  const { options } = canvas;

  /** Puts the fence and the fold around a tree, and quotes what is lost of those in `old`. */
  function finish({ text, isKept, fence, changes, dropped }: Redrawn, old: Content = {}): Filling {
    const summary = summaryFor(options, old.summary, slot);
    const opening = old.body?.opening?.trim() ?? '';
    const lost = [
      old.summary !== summary && old.summary !== DEFAULT_SUMMARY && old.summary,
      !fence && /[^\s`~]\s+\S/.test(opening) && opening,
    ];
    const path = shownPath(selection.root);
    return {
      text: wrapped(enclosed(text, fence, isKept, options, slot), summary, slot),
      changes,
      dropped: [...dropped, ...lost.flatMap((note) => (note ? { path, note } : []))],
      warnings: options.format === 'mermaid' ? mermaidWarnings(text) : [],
    };
  }

  // A block that is empty, or just as we would write it, need not even be cut into lines.
  const text = canvas.draw(likelyLabel(slot, selection), canvas.infoNotes);
  const pristine = finish({ text, isKept: false, fence: undefined, changes: [], dropped: [] });
  if (slot.versions.every((version) => version === pristine.text || isBlank(version)))
    return pristine;

  // The same tree in another fence or fold is not read either, so no name in it can pass for a note.
  const contents = slot.versions.map((version) => contentOf(slot, version));
  const { body } = only(contents) ?? {};
  const redrawn =
    body && asDrawn(body) === text ? kept(body) : redraw(slot, contents, canvas, surroundings);
  return finish(redrawn, contents[0]);
}
