import { groupBy, lazy, memoize, only } from '../../base/collections.js';
import { limits } from '../../base/limits.js';
import { childPath } from '../../base/paths.js';
import type { Entry, Source } from '../../repository/source.js';
import { asLabel, isLabel } from './label.js';
import { hasBareNote, type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import { labelText, NameReader } from './name-reader.js';
import { looksLikePath, placeholderWildcard } from './names.js';
import type { Outline, RawItem } from '../outline.js';

/** First words that mark a line as prose, as in `some helpers`. */
const PROSE_START = /^(?:an?|the|and|or|plus|some|several|many|all|any|your|various)$/i;

/**
 * Whether a line is a caption. `Backend` is one if the files under it exist in the caption's own
 * folder. A lower-case `backend` would be a missing folder.
 */
function isHeading(reader: NameReader, item: Item): boolean {
  const { entry, raw, folder } = item;
  const name = writtenName(item);
  if (entry || !/^[^a-z\d._]|\s/.test(name) || looksLikePath(name) || placeholderWildcard(name))
    return false;
  return reader.countFound(raw.children, folder) * 2 >= raw.children.length;
}

/**
 * In `|   name`, the bar may be meant as the line's connector. So a name that `folder` lacks is
 * also looked up in the folder `above`.
 */
function readHereOrAbove(reader: NameReader, raw: RawItem, folder: string, above?: string): Item {
  const item = reader.read(raw, folder);
  const { connector, guide } = raw.line;
  if (item.entry || above === undefined || connector !== '' || !/\| +$/.test(guide)) return item;
  const outer = reader.read(raw, above);
  return outer.entry ? outer : item;
}

/**
 * Whether a line with children was matched to something that cannot have any: a file, or just the
 * `a` of `a - b/`.
 */
function cannotHoldItsChildren(item: Item): boolean {
  const isStartOfFolder =
    /^ - \S+\/(?:\s|$)/.test(textAfterName(item)) && !writtenName(item).endsWith('/');
  return item.raw.children.length > 0 && (item.entry?.kind === 'file' || isStartOfFolder);
}

/**
 * Once `a - b.txt` is gone, its line reads as `a` with a note. Where that cannot be right, because
 * `a` has a better line or could not hold the children, it is taken as the longer name.
 */
function withGoneNames(reader: NameReader, siblings: Item[]): Item[] {
  const claims = lazy(() => groupBy(siblings, ({ path }) => path));
  const bestLineFor = memoize((path: string) => {
    const lines = claims().get(path) ?? [];
    return only(lines) ?? lines.find((line) => !reader.longerName(line)) ?? lines[0];
  });
  return siblings.map((item) => {
    const isDoubtful =
      item.entry &&
      textAfterName(item) !== '' &&
      (bestLineFor(item.path) !== item || cannotHoldItsChildren(item));
    return (isDoubtful && reader.longerName(item)) || item;
  });
}

/**
 * Where most lines have the form `name note`, reads an unmatched line such as `kiln fires the clay`
 * the same way.
 */
function withBareNotes(siblings: Item[]): Item[] {
  const shaped = siblings.filter((item) => item.entry && hasBareNote(item)).length;
  if (shaped < 2 || shaped * 2 < siblings.length) return siblings;
  return siblings.map((item) => {
    const [, word, next = ''] =
      (!item.entry && !item.raw.name && /^([\w.-]+) (.)/u.exec(writtenName(item))) || [];
    const isPlain = shaped === siblings.length - 1 || /[^\p{sc=Latin}\P{L}]/u.test(next);
    if (
      word === undefined ||
      !isPlain ||
      looksLikePath(writtenName(item)) ||
      PROSE_START.test(word)
    )
      return item;
    return { ...item, end: item.start + word.length, path: childPath(item.folder, word) };
  });
}

/** `above` is the folder around `folder` in the drawing. */
function readFolder(
  reader: NameReader,
  raws: readonly RawItem[],
  folder: string,
  above?: string,
): Item[] {
  const siblings = withBareNotes(
    withGoneNames(
      reader,
      raws.map((raw) => readHereOrAbove(reader, raw, folder, above)),
    ),
  );
  for (const item of siblings.filter(({ raw }) => raw.children.length > 0)) {
    item.isHeading = isHeading(reader, item);
    const inside = item.isHeading ? item.folder : item.path;
    item.children = readFolder(reader, item.raw.children, inside, item.folder);
  }
  return siblings;
}

function readNested(
  reader: NameReader,
  raws: readonly RawItem[],
  known?: string,
  belowLabel = false,
): Item[] {
  const root = reader.root.path;
  const candidate =
    (known ? undefined : raws.find(({ children }) => children.length > 0)) ?? raws[0];
  if (!candidate || !(known || isLabel(reader, candidate, raws, belowLabel)))
    return readFolder(reader, raws, root);
  const label = asLabel(reader, candidate, known);
  const inner = reader.under(label);
  // A drawing may have two root lines: `.`, and under it the repository's name.
  const mayNest = !belowLabel && labelText(label) === '' && candidate.children.length === 1;
  label.children = mayNest
    ? readNested(inner, candidate.children, undefined, true)
    : readFolder(inner, candidate.children, root);
  const at = raws.indexOf(candidate);
  return [
    ...readFolder(inner, raws.slice(0, at), root),
    label,
    ...readFolder(inner, raws.slice(at + 1), root),
  ];
}

/**
 * Reads a listing without indentation, as `tree -i` prints it. Each name belongs to the innermost
 * open folder that has such an entry.
 */
function readFlat(outer: NameReader, raws: readonly RawItem[], known: string | undefined): Item[] {
  const [first] = raws;
  const root = outer.root.path;
  const hasLabel = first && known !== '' && (known !== undefined || !outer.read(first, root).entry);
  const label = hasLabel ? asLabel(outer, first, known) : undefined;
  const reader = label ? outer.under(label) : outer;
  const top = { path: root, children: label?.children ?? [] };
  const open = [top];
  const claimed = new Set<string>();
  const isNew = ({ entry }: Item): boolean => entry !== undefined && !claimed.has(entry.path);
  for (const raw of raws.slice(label ? 1 : 0)) {
    const level = open.findLastIndex(({ path }) => isNew(reader.read(raw, path)));
    if (level >= 0) open.length = level + 1;
    const parent = open.at(-1) ?? top;
    const item = level >= 0 ? reader.read(raw, parent.path) : reader.guess(raw, parent.path);
    parent.children.push(item);
    claimed.add(item.path);
    if (writtenName(item).endsWith('/') && open.length < limits.depth) open.push(item);
  }
  return label ? [label] : top.children;
}

function inLineOrder(top: readonly Item[], all: Item[] = []): Item[] {
  for (const item of top) {
    all.push(item);
    for (const child of item.children) child.parent = item;
    inLineOrder(item.children, all);
  }
  return all;
}

/** What the caller already knows about a drawing, usually because treekeeper generated it. */
interface Expectation {
  /** The text of its first line; empty if it has no root line. */
  label?: string;
  flat?: boolean;
  /** Its first line is an entry, whatever it looks like. */
  rootless?: boolean;
}

/** Works out which entry below `root` each line of a drawing names. */
export function readLayout(
  outline: Outline,
  source: Source,
  root: Entry,
  expected: Expectation = {},
): Layout {
  const { label, flat, rootless } = expected;
  const reader = new NameReader(source, root);
  const top = rootless
    ? readFolder(reader, outline.top, root.path)
    : (flat ? readFlat : readNested)(reader, outline.top, label);
  const layout = { outline, root, top, all: inLineOrder(top) };
  const found = ({ all }: Layout): number => all.filter(({ entry }) => entry).length;
  // If the depth of the lines can be read in two ways, the one under which more names exist is used.
  const other = outline.other && readLayout(outline.other(), source, root, expected);
  return other && found(other) > found(layout) ? other : layout;
}
