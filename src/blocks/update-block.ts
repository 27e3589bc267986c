import { isBlank, lineBreakAt, nextLineStart, textOf } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { type Place, UserError } from '../base/problem.js';
import type { ChangeReport, UncheckedLine } from '../base/report.js';
import { applySplices, type Splice } from '../base/splice.js';
import { formatOf } from '../formats/formats.js';
import { textFormat } from '../formats/text.js';
import type { Change, DroppedNote } from '../layout/changes.js';
import { readDrawing } from '../layout/drawing/reader.js';
import { isTree } from '../layout/layout.js';
import { readLayout } from '../layout/reading/read.js';
import { conflictBase } from '../markdown/conflict.js';
import {
  fenceBelow,
  placed,
  placedKeeping,
  prefixRemover,
  versionsOf,
} from '../markdown/containers.js';
import { readContent } from '../markdown/content.js';
import type { Document } from '../markdown/document.js';
import type { Block } from '../markdown/find-blocks.js';
import { type Candidate, closerFor } from '../markdown/markers.js';
import { quoteWord } from '../options/words.js';
import type { Selection } from '../select/selection.js';
import type { BlockContext, BlockText, NewText } from './block-text.js';
import { causeOf } from './cause.js';
import { fillCurated } from './curated.js';
import { sameBlockIn } from './earlier.js';
import { fillGenerated } from './generated.js';
import { REMINDER_ADVICE } from './not-ours.js';

export interface StaleBlock {
  /** Where the opener stands. */
  place: Place;
  /** It holds an author's drawing. */
  curated: boolean;
  conflicted: boolean;
  /** What changed, for an update that adds, removes and moves no entry. */
  cause: string;
  splice: Splice;
  changes: ChangeReport[];
  dropped: DroppedNote[];
  refusal?: NewText['refusal'];
}

/** The fenced tree right below a lone opener, if there is one. */
function treeBelow(
  text: string,
  { opener, prefix }: Block,
  selection: Selection,
): ReturnType<typeof fenceBelow> {
  const below = fenceBelow(text, opener.lineEnd, prefix);
  const { body } = readContent(below?.lines.map(prefixRemover(prefix)) ?? []);
  if (!body) return undefined;
  const format = formatOf(body);
  const context = { selection, folder: '', label: undefined };
  const isOurs =
    format === textFormat
      ? isTree(readLayout(readDrawing(body.lines), selection.source, selection.root))
      : !('foreign' in format.read(body, context));
  return isOurs ? below : undefined;
}

/** What updating one block needs from its caller. */
interface UpdateContext extends BlockContext {
  asciiOnly: boolean;
  links: BlockText['links'];
  mergeBase: () => Buffer | undefined;
  /** The marker's PATH as it is written, and as it should be. */
  newPath?: [string, string];
  warn: BlockText['warn'];
  leaveUnchecked: (line: UncheckedLine) => void;
}

/**
 * Throws if redrawing the tree below a lone opener would drop the note on an entry that exists. Its
 * author probably wanted `--curated`.
 */
function refuseLostNotes(dropped: readonly DroppedNote[], changes: readonly Change[]): void {
  const hidden = new Set(
    changes.flatMap(({ path, evidence }) => (evidence?.reason === 'hidden' ? path : [])),
  );
  const lost = dropped.find(({ path }) => hidden.has(path));
  if (!lost) return;
  throw new UserError(
    `Redrawing the tree below would drop the note on ${quoted(lost.path)}, which exists. Add \`--curated\` to this marker to keep the drawing as it is. ${REMINDER_ADVICE}`,
  );
}

/**
 * The words of an opener, with each old value replaced by its new one. A value that is not in the
 * marker, such as one from `.treeignore`, gets a warning instead.
 */
function mendedWords(
  { words }: Candidate,
  values: readonly (readonly [string, string])[],
  warn: UpdateContext['warn'],
): string {
  return values.reduce((text, [old, value]) => {
    const literal = old.replace(/\W/g, (sign) => (sign === '/' ? '[/\\\\]' : `\\${sign}`));
    const written = new RegExp(`(?<=[\\s=])(["']?)${literal}\\1(?!\\S)`);
    if (!written.test(text))
      warn(
        `The folder in ${quoted(old)} has moved. Write ${quoted(value)} in its place, or the pattern no longer holds.`,
      );
    return text.replace(written, () => quoteWord(value));
  }, words);
}

/** Works out what a block should hold; nothing if it already does. */
export function updateBlock(
  block: Block,
  document: Document,
  context: UpdateContext,
): StaleBlock | undefined {
  const { asciiOnly, warn, newPath, history } = context;
  const { text } = document;
  const { opener, closer, prefix } = block;
  const { curated } = context.selection.options;
  const place = document.placeAt(opener.offset);
  const adopted = closer ? undefined : treeBelow(text, block, context.selection);
  const present = closer
    ? text.slice(nextLineStart(text, opener.lineEnd), closer.lineStart)
    : textOf(adopted ? [...adopted.lines, ''] : []);
  const versions = versionsOf(present, prefix);
  // In a merge conflict, an index is not a line of the file, so the opener's line is used.
  const lineOf = (index: number): number => place.line + (versions.length > 1 ? 0 : index + 1);
  const inside: BlockText = {
    versions,
    base() {
      const shown = conflictBase(present.replace(/\r\n?/g, '\n'));
      return shown === undefined
        ? sameBlockIn(context.mergeBase(), opener, document)
        : versionsOf(shown, prefix)[0];
    },
    *earlier(entries) {
      for (const bytes of history.versions(document.path, entries)) {
        const version = sameBlockIn(bytes, opener, document);
        if (version !== undefined) yield version;
      }
    },
    warn,
    placeOf: (index) => ({ ...place, line: lineOf(index), column: prefix.length + 1 }),
    folder: parentOf(document.path),
    links: context.links,
    mdx: document.isMdx || opener.mdx,
    tight: !adopted && block.fragileLine >= (closer?.lineStart ?? opener.lineEnd),
    asciiOnly,
  };
  const {
    text: newText,
    changes,
    dropped,
    warnings,
    unchecked = [],
    patterns = [],
    refusal,
  } = (curated ? fillCurated : fillGenerated)(inside, context);
  for (const message of warnings) warn(message);
  for (const { index, ...line } of unchecked)
    context.leaveUnchecked({ place: inside.placeOf(index), ...line });
  if (adopted && !curated) refuseLostNotes(dropped, changes);
  if (closer && versions.length === 1 && newText === versions[0] && !newPath) return undefined;
  const words = mendedWords(opener, [...(newPath ? [newPath] : []), ...patterns], warn);

  const start = opener.lineEnd;
  const end = closer
    ? closer.lineStart - (text.startsWith('\r\n', closer.lineStart - 2) ? 2 : 1)
    : (adopted?.end ?? start);
  const lineBreak = lineBreakAt(text, start);
  const lastBreak = closer ? text.slice(end, closer.lineStart) : lineBreak;
  const body = curated
    ? placedKeeping(newText, text.slice(start, end), prefix, lineBreak) + lastBreak
    : placed(newText, prefix, lineBreak, lastBreak);
  const closerPrefix = inside.tight ? text.slice(opener.lineStart, opener.offset) : prefix;
  return {
    place,
    curated: curated && !versions.every(isBlank),
    conflicted: versions.length > 1,
    cause: newPath
      ? context.formerRoot === context.selection.root.path
        ? 'its page moved'
        : 'its folder moved'
      : causeOf(versions[0] ?? '', newText),
    splice: {
      start: opener.wordsOffset,
      end: closer?.lineStart ?? end,
      text:
        words +
        text.slice(opener.wordsOffset + opener.words.length, start) +
        (closer ? body : body + closerPrefix + closerFor(opener)),
    },
    changes: changes.map(({ index, ...change }) =>
      index === undefined ? change : { ...change, line: lineOf(index) },
    ),
    dropped,
    refusal,
  };
}

export function withFreshBlocks(text: string, stale: readonly StaleBlock[]): string {
  return applySplices(
    text,
    stale.map(({ splice }) => splice),
  );
}
