import { NON_ASCII } from '../base/bytes.js';
import { only } from '../base/collections.js';
import { isBlank, textOf } from '../base/lines.js';
import { describeEntry, prefetchDescriptions } from '../describe/describe.js';
import { formatFor, formatOf, newNote } from '../formats/formats.js';
import { textFormat } from '../formats/text.js';
import type { Note } from '../formats/writing/page.js';
import { type Change, type DroppedNote, shownPath } from '../layout/changes.js';
import type { Body, Content } from '../markdown/content.js';
import type { Fence } from '../markdown/fences.js';
import type { Entry } from '../repository/source.js';
import { type Selection, type TreeNode, visitNodes } from '../select/selection.js';
import { type BlockContext, type BlockText, type NewText, refuseUnwritable } from './block-text.js';
import { overrideNotes, readOldContent, readVersion, type Version } from './old-content.js';
import { type Renderer, rendererFor } from './renderer.js';
import { DEFAULT_SUMMARY, enclosed, summaryFor, wrapped } from './wrap.js';

/** A block's tree, before any fence or fold goes around it. */
interface Redrawn {
  text: string;
  /** The old lines are still correct, and are kept byte for byte. */
  isKept: boolean;
  /** The old fence, if it suits the format. */
  fence: Fence | undefined;
  changes: Change[];
  dropped: DroppedNote[];
}

/**
 * The text of the root line. Nothing at the repository root without `--root`, where the author may
 * type any text.
 */
function fixedLabel({ root, options }: Selection): string | undefined {
  return options.root ?? (root.path === '' ? undefined : `${root.name}/`);
}

/**
 * A guess at the root line before the block is parsed: the fixed label, or else the first line in
 * the fence.
 */
function likelyLabel({ versions: [text = ''], tight }: BlockText, selection: Selection): string {
  const isDrawing = formatFor(selection.options) === textFormat && !tight;
  const firstLine = isDrawing ? /^( {0,3})(?:```|~~~).*\n\1(.+)/m.exec(text)?.[2] : undefined;
  return fixedLabel(selection) ?? firstLine ?? '.';
}

/** The lines of a body as a renderer draws them. */
function asDrawn(body: Body, lines = body.lines): string {
  const text = textOf(lines);
  return body.kind === 'pre' ? `<pre>\n${text}</pre>\n` : text;
}

function kept(body: Body): Redrawn {
  return { text: asDrawn(body), isKept: true, fence: body.fence, changes: [], dropped: [] };
}

/** Notes taken from the files themselves, for the entries that pass `isWanted`. */
function descriptions(
  tree: TreeNode,
  isWanted: (entry: Entry) => boolean,
  { source, options }: Selection,
  { asciiOnly }: BlockText,
): [path: string, note: Note][] {
  const entries: Entry[] = [];
  visitNodes(tree, ({ entry }) => {
    if (isWanted(entry)) entries.push(entry);
  });
  prefetchDescriptions(source, entries);
  return entries.flatMap((entry) => {
    const line = describeEntry(source, entry);
    if (line === undefined || (asciiOnly && NON_ASCII.test(line))) return [];
    return [[entry.path, newNote([line], options)]];
  });
}

/**
 * Draws a new tree with the notes of the old one. If the old tree is correct apart from its notes,
 * it is kept as it is.
 */
function redraw(
  block: BlockText,
  contents: readonly Version[],
  drawing: string,
  renderer: Renderer,
  context: BlockContext,
): Redrawn {
  const { format } = renderer;
  const { selection } = context;
  const { describe, fillBlanks } = selection.options;
  const old = readOldContent(
    block,
    contents,
    drawing,
    renderer.walk(),
    fixedLabel(selection),
    context,
  );
  const { label, notes, changes, dropped, bare } = old;
  const isOverridden = overrideNotes(old, renderer.infoNotes, selection.source);
  const body = contents[0]?.body;
  const mayStand = body && contents.length === 1 && !isOverridden;
  const isFresh = mayStand && renderer.isDrawn(asDrawn(body, bare), label);
  const added = new Set(changes.flatMap(({ kind, path }) => (kind === 'added' ? path : [])));
  const isWanted = (entry: Entry): boolean =>
    !notes.has(entry.path) && (fillBlanks || (!isFresh && (!bare || added.has(shownPath(entry)))));
  const described = describe ? descriptions(renderer.tree(), isWanted, selection, block) : [];
  if (isFresh && described.length === 0) return kept(body);
  for (const [path, note] of described) notes.set(path, note);

  // Escaping a note in a legacy code page could split one of its characters.
  for (const { lines, markup } of notes.values())
    if (markup !== (block.tight ? 'html' : format.noteMarkup))
      refuseUnwritable(block, lines.join(' '));
  const alike = body && formatOf(body) === format ? body : undefined;
  const text = renderer.draw(label, notes, alike?.kind === 'bare' ? alike.lines : undefined);
  return { text, isKept: false, fence: alike?.fence, changes, dropped };
}

/** Draws the tree afresh, and carries over what people wrote in the old one. */
export function fillGenerated(block: BlockText, context: BlockContext): NewText {
  const { selection } = context;
  const renderer = rendererFor(block, selection);
  const { format } = renderer;

  /**
   * Puts the fence and the `<details>` fold around a tree. A summary or fence title in `old` that
   * does not survive is reported as a dropped note.
   */
  function finish({ text, isKept, fence, changes, dropped }: Redrawn, old: Content = {}): NewText {
    const summary = summaryFor(selection.options, old.summary, block);
    const opening = old.body?.opening?.trim() ?? '';
    const lost = [
      old.summary !== summary && old.summary !== DEFAULT_SUMMARY && old.summary,
      !fence && /[^\s`~]\s+\S/.test(opening) && opening,
    ];
    const path = shownPath(selection.root);
    return {
      text: wrapped(enclosed(text, fence, isKept, format, block), summary, block),
      changes,
      dropped: [...dropped, ...lost.flatMap((note) => (note ? { path, note } : []))],
      warnings: format.warnings?.(text) ?? [],
    };
  }

  const label = likelyLabel(block, selection);
  const text = renderer.draw(label, renderer.infoNotes);
  const { describe, fillBlanks } = selection.options;
  // An empty block has no notes to carry over, and gets none unless `--describe` is set.
  if (!describe && block.versions.every(isBlank))
    return finish({ text, isKept: false, fence: undefined, changes: [], dropped: [] });

  // If only the fence or the fold differs, the tree is not parsed for notes, so part of a name cannot
  // be mistaken for one.
  const drawing = renderer.draw(label);
  const contents = block.versions.map((version) =>
    readVersion(block, version, drawing, renderer.walk()),
  );
  const { body } = only(contents) ?? {};
  const isAsDrawn = (old: string): boolean =>
    renderer.infoNotes.size > 0 ? old === text : renderer.isDrawn(old, label);
  const stands = body && !fillBlanks && isAsDrawn(asDrawn(body));
  return finish(
    stands ? kept(body) : redraw(block, contents, drawing, renderer, context),
    contents[0],
  );
}
