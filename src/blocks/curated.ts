import { NON_ASCII } from '../base/bytes.js';
import { lazy, memoize, only } from '../base/collections.js';
import { isBlank, linesOf, splitLines, textOf } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { ignoringUserError, UserError } from '../base/problem.js';
import { describeEntry, prefetchDescriptions } from '../describe/describe.js';
import { formatOf, startsFormat } from '../formats/formats.js';
import { textFormat } from '../formats/text.js';
import { shiftedChanges } from '../layout/changes.js';
import { curate, type NoteFinder } from '../layout/curate.js';
import { drawingSyntax } from '../layout/drawing/syntax.js';
import { type Item, noteText } from '../layout/layout.js';
import { LIST_START } from '../layout/markup/list.js';
import type { Site } from '../layout/markup/name.js';
import { markupSyntax, startsMarkupLayout } from '../layout/markup/syntax.js';
import { readLayout } from '../layout/reading/read.js';
import type { Syntax } from '../layout/syntax.js';
import type { Body, Content } from '../markdown/content.js';
import type { Document } from '../markdown/document.js';
import { fenced, fitted } from '../markdown/fences.js';
import type { Block } from '../markdown/find-blocks.js';
import { closerFor } from '../markdown/markers.js';
import { escaperFor } from '../markdown/markup.js';
import { quoteWord } from '../options/words.js';
import { findEntry } from '../repository/lookup.js';
import type { Selection } from '../select/selection.js';
import {
  type BlockContext,
  type BlockText,
  contentOf,
  foreignContentError,
  type NewText,
  refuseUnwritable,
} from './block-text.js';
import { returningNotes } from './earlier.js';
import { fillGenerated } from './generated.js';
import { summaryFor, wrapped } from './wrap.js';

/**
 * The text of a block with `body` replaced by `layout`. The fence is made longer only if a new name
 * would close it.
 */
function withDrawing(version: string, body: Body, layout: readonly string[]): string {
  const lines = linesOf(version);
  const { fence, first } = body;
  const end = first + body.lines.length;
  if (fence) {
    const [before, after] = [fitted(fence, textOf(body.lines)), fitted(fence, textOf(layout))];
    if (after.marks.length > Math.max(fence.marks.length, before.marks.length)) {
      const grown = fenced(textOf(layout), after);
      return textOf(lines.slice(0, first - 1)) + grown + textOf(lines.slice(end + 1));
    }
  }
  const untouched = new Map(body.lines.map((line, at) => [line, lines[first + at]]));
  const indented = layout.map((line) => untouched.get(line) ?? (body.indent ?? '') + line);
  return textOf([...lines.slice(0, first), ...indented, ...lines.slice(end)]);
}

function withoutBlankEdges(text: string): string {
  const lines = linesOf(text);
  const hasText = (line: string): boolean => !isBlank(line);
  return textOf(lines.slice(lines.findIndex(hasText), lines.findLastIndex(hasText) + 1));
}

function startsLayout(line: string): boolean {
  return startsMarkupLayout(line) || startsFormat(line);
}

function layoutIn({ body }: Content): Body | undefined {
  if (!body || body.lines.every(isBlank)) return undefined;
  const isPlain =
    body.kind === 'bare'
      ? startsMarkupLayout(body.lines[0] ?? '')
      : body.kind === 'pre'
        ? !body.lines.some((line) => line.includes('<a '))
        : formatOf(body) === textFormat;
  if (isPlain) return body;
  throw new UserError(
    '`--curated` needs a plain drawing, a list or a table, and this block holds another format. Update it once with `--format=text`, then add `--curated`.',
  );
}

function siteOf(folder: string, { source, root }: Selection, check: Site['check']): Site {
  return { folder, source, check, has: (name) => findEntry(source, name, root.path) !== undefined };
}

function syntaxOf(body: Body, block: BlockText, selection: Selection): Syntax {
  const check = (text: string): void => {
    refuseUnwritable(block, text);
  };
  if (body.kind !== 'bare') {
    const inMarkup = escaperFor(body.kind === 'pre' ? 'html' : 'plain', block.mdx);
    return drawingSyntax((text) => {
      check(text);
      return inMarkup(text);
    });
  }
  const syntax = markupSyntax(body.lines, {
    ...siteOf(block.folder, selection, check),
    links: block.links,
  });
  const [stray] = syntax.read(body.lines).asides;
  if (stray) throw foreignContentError(block, block.versions[0] ?? '', body.first + stray.index);
  return syntax;
}

/** Keeps the author's layout, and changes only the lines that are no longer true. */
export function fillCurated(block: BlockText, context: BlockContext): NewText {
  const { selection } = context;
  const { source, root, options } = selection;
  const contents = block.versions.map((version) => contentOf(block, version, startsLayout));
  const [body, theirs] = contents.map(layoutIn);
  const emptied = block.mdx ? '{/* no entries left */}' : '<!-- no entries left -->';
  if (only(contents)?.placeholder === emptied)
    return { text: block.versions[0] ?? '', changes: [], dropped: [], warnings: [] };
  // An empty curated block gets a full tree, which the author can then trim.
  if (!body)
    return fillGenerated(block, {
      ...context,
      selection: { ...selection, options: { ...options, format: textFormat.name } },
    });

  const syntax = syntaxOf(body, block, selection);
  const isSameSyntax = (other: Body): boolean =>
    other.kind === body.kind &&
    (body.kind !== 'bare' ||
      LIST_START.test(other.lines[0] ?? '') === LIST_START.test(body.lines[0] ?? ''));
  if (theirs && !isSameSyntax(theirs) && [body.kind, theirs.kind].includes('bare'))
    throw new UserError(
      'The sides of this merge conflict write the layout in two ways. Resolve it by hand.',
    );

  function linesIn(version: string | undefined): string[] | undefined {
    const other =
      version === undefined
        ? undefined
        : ignoringUserError(() => layoutIn(contentOf(block, version, startsLayout)));
    return other && isSameSyntax(other) ? other.lines : undefined;
  }

  function notesFor(added: readonly string[]): NoteFinder | undefined {
    const returning = returningNotes(block, added, (version) => {
      const { all } = readLayout(syntax.read(linesIn(version) ?? []), source, root);
      return new Map(all.map((item) => [item.path, noteText(item).length > 0 ? item : undefined]));
    });
    const described = new Set(added);
    if (described.size === 0 && !options.fillBlanks) return undefined;
    const prefetch = lazy(() => {
      prefetchDescriptions(
        source,
        added.flatMap((path) => findEntry(source, path) ?? []),
      );
    });
    // A new line gets a note where at least half of the old ones beside it have one.
    const areNoted = memoize((siblings: readonly Item[]) => {
      const old = siblings.filter(({ entry, path }) => entry && !described.has(path));
      return (
        old.length > 0 && old.filter((item) => noteText(item).length > 0).length * 2 >= old.length
      );
    });
    return ({ entry, path, parent }, siblings) => {
      const models =
        parent && described.has(parent.path) ? (parent.parent?.children ?? siblings) : siblings;
      const isWanted =
        options.fillBlanks || (described.has(path) && (options.describe || areNoted(models)));
      if (returning.has(path) || !entry || !isWanted) return returning.get(path);
      prefetch();
      const note = describeEntry(source, entry);
      return block.asciiOnly && NON_ASCII.test(note ?? '') ? undefined : note;
    };
  }

  const versions = [body.lines, theirs?.lines, theirs && linesIn(block.base())];
  const { lines, changes, unchecked, remarks, refusal, ...rest } = curate(
    versions,
    { ...context, syntax },
    notesFor,
  );
  for (const { index, message } of remarks) block.warn(message, block.placeOf(body.first + index));
  const text = lines.every(isBlank)
    ? wrapped(`${emptied}\n`, contents[0]?.summary, block)
    : withDrawing(block.versions[0] ?? '', body, lines);
  const isFolded = contents[0]?.summary !== undefined;
  const summary = isFolded ? undefined : summaryFor(options, undefined, block);
  return {
    ...rest,
    refusal: refusal && `--complete=${quoteWord(refusal)}`,
    text: summary === undefined ? text : wrapped(withoutBlankEdges(text), summary, block),
    changes: shiftedChanges(changes, body.first),
    unchecked: unchecked.map(({ item: { raw }, reason }) => ({
      index: body.first + raw.line.index,
      text: raw.line.body.trimEnd(),
      reason,
    })),
  };
}

/**
 * Throws if a list or table of paths follows an opener that has no closer. Unlike a fence, it has
 * no clear end, so it cannot be taken as the block's content.
 */
export function refuseUnclosedLayout(
  { opener, closer }: Block,
  { text, path }: Document,
  selection: Selection,
): void {
  if (closer || !selection.options.curated) return;
  const lines = splitLines(
    /\S.*(?:\s*\|.*){0,2}/.exec(text.slice(opener.lineEnd, opener.lineEnd + 1000))?.[0] ?? '',
  );
  if (!startsMarkupLayout(lines[0] ?? '')) return;
  const outline = markupSyntax(
    lines,
    siteOf(parentOf(path), selection, () => undefined),
  ).read(lines);
  if (readLayout(outline, selection.source, selection.root).all.some(({ entry }) => entry))
    throw new UserError(
      `The list or table below this marker has no closer. Add ${quoted(closerFor(opener))} after it, with a blank line between.`,
    );
}
