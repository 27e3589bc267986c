import { lazy, memoize } from '../base/collections.js';
import { lineEnd, splitLines } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import type { Splice } from '../base/splice.js';
import { documentOf } from '../markdown/document.js';
import { basesOf, pathFrom } from './dead.js';
import type { Mention } from './find.js';
import { lineAround, type Position, positionFinder, type Stretch, stretchAt } from './passages.js';
import type { Rename } from './rename.js';
import { newLabelOf, newPathOf, spelled } from './spell.js';
import type { Survey } from './survey.js';

export interface Page extends Survey {
  path: string;
  /** With its blocks made fresh. */
  text: string;
  /** As its author left it. */
  written: string;
  /** What lies between the markers of each block, with the words of its opener. */
  blocks: () => Stretch[];
}

/** A path that is replaced by its new name. */
export interface Mended {
  splice: Splice;
  rename: Rename;
}

/** Makes a test of whether a word is part of an anchor that the page links to, which a new name would break. */
function anchorTest(text: string): (word: Mention) => boolean {
  const anchors = lazy(() => text.match(/(?<=\]\(#)[^\s)]+/g)?.join(' ') ?? '');
  return ({ start, path }) => {
    const [before, after] = lineAround(text, start);
    const isInTitle = /^#{1,6} /.test(before) || /^[^[\]]*\]\(#/.test(after);
    return isInTitle && anchors().includes(path.toLowerCase().replace(/[^\p{L}\w-]/gu, ''));
  };
}

/** Makes a test of whether a word is on a line that speaks of its rename, and so needs the old name. */
function renameTalkTest(page: Page): (word: Mention, rename: Rename) => boolean {
  const { mentionsIn } = page;
  const pathsIn = (mentions: readonly Mention[]): Set<string | undefined> =>
    new Set(
      mentions.flatMap((one) =>
        basesOf(one, parentOf(page.path)).map((base) => pathFrom(base, one)),
      ),
    );
  const inPage = lazy(() => pathsIn(mentionsIn(page.written)));
  const inLine = memoize((line: string) =>
    pathsIn(mentionsIn(line).filter(({ kind }) => kind === 'word')),
  );
  const linesIn = memoize((text: string) => new Set(splitLines(text).map((line) => line.trim())));
  return ({ start }, { entry, before }) => {
    const line = lineAround(page.text, start).join('').trim();
    return (
      inLine(line).has(entry.path) || (!linesIn(before.text).has(line) && inPage().has(entry.path))
    );
  };
}

/** In a layout, a name is read from the line above it. In a block, the block looks after it. */
function isLayoutName(
  { path }: Mention,
  { leads }: Position,
  { entry }: Rename,
  page: Page,
  isInBlock: boolean,
): boolean {
  const isOneName = !/\/./.test(path);
  // A root line may be the name of the repository, which a folder in it often has too.
  if (leads === 'the first line of code') return isOneName && entry.path !== parentOf(page.path);
  return leads !== undefined && (isInBlock || (isOneName && leads === 'a nested line'));
}

/** The replacements for the mentions of a page whose rename is proven, in the order of the text. */
export function mendPage(page: Page, renames: ReadonlyMap<Mention, Rename>): Map<Mention, Mended> {
  const { text, linksOnly } = page;
  const document = documentOf(page.path, text);
  const positionOf = positionFinder(document);
  const speaksOfRename = renameTalkTest(page);
  const isInAnchor = anchorTest(text);
  const isLegacy = !text.isWellFormed();
  const mended = new Map<Mention, Mended>();
  let reached = 0;

  function replace(mention: Mention, to: string | undefined, rename: Rename): Mended | undefined {
    const { start, end, path } = mention;
    if (to === undefined || to === path || start < reached) return undefined;
    const fresh = spelled(to, text.slice(start, end), positionOf(mention).setting, document.isMdx);
    // A page in a legacy code page cannot take UTF-8.
    if (fresh === undefined || (isLegacy && /[^ -~]/.test(fresh))) return undefined;
    // The old path may be a word of a new one that has a space.
    const isThere = (form: string): boolean =>
      form.length > end - start &&
      text.slice(Math.max(0, end - form.length), start + form.length).includes(form);
    return isThere(to) || isThere(fresh)
      ? undefined
      : { splice: { start, end, text: fresh }, rename };
  }

  for (const mention of page.dead) {
    const rename = renames.get(mention);
    if (!rename) continue;
    const position = positionOf(mention);
    const block = stretchAt(page.blocks(), mention.start);
    const to = newPathOf(mention, rename);
    // Source code starts from its own file, which may have moved down with what it names.
    if (position.isSource && to.endsWith(mention.path.replace(/^(?:\.\/)?/, '/'))) continue;
    const isLeft =
      mention.kind === 'word'
        ? (block !== undefined && mention.start < lineEnd(text, block.start)) ||
          isLayoutName(mention, position, rename, page, block !== undefined) ||
          isInAnchor(mention) ||
          speaksOfRename(mention, rename)
        : // In code it is an example of a link, which does not start from this page.
          position.isCode && (linksOnly || rename.from === rename.entry.path);
    const replaced = isLeft ? undefined : replace(mention, to, rename);
    if (!replaced) continue;
    const { label } = mention;
    const shown = label && replace(label, newLabelOf(label, mention, to, rename), rename);
    if (shown) mended.set(label, shown);
    mended.set(mention, replaced);
    reached = mention.end;
  }
  return mended;
}
