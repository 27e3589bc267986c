import { baseName, foldersUpFrom, isInside, parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { isCommonplace } from '../evidence/near.js';
import type { Fates } from '../layout/following/follow.js';
import { hasBareNote, type Item, labelLineOf, writtenName } from '../layout/layout.js';
import { labelText } from '../layout/reading/name-reader.js';
import { looksLikePath, placeholderWildcard } from '../layout/reading/names.js';
import type { Excerpt } from '../markdown/excerpts.js';
import { hasFrontName, isInSamples, type PageInfo } from '../pages/kind.js';
import { entriesIn, findEntry } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { Rooted } from './root.js';
import { hasWordsBeside, isMost, isOverview, rowsOf } from './shape.js';
import { hedgeAbove, isCalledLayout } from './words.js';

// The reasons for which `init` offers a layout instead of adopting it. They are strict, because
// `update` would remove true lines from a wrongly adopted one, while an offer costs one key press.

/** A layout at its likeliest root, with all that is known about it. */
export interface Case extends Rooted {
  excerpt: Excerpt;
  /** The path of its page. */
  document: string;
  /** The kind of that page, or `named` if the user named it on the command line. */
  page: PageInfo['kind'] | 'named';
  /** The same layout at its other possible roots. */
  rivals: readonly Rooted[];
  source: Source;
  /** What became of its missing names. This reads history, and is slow. */
  fates: () => Fates;
}

/** This many known names are too many to be a coincidence. */
const MANY_NAMES = 10;

/** The missing names that history does not know either. */
function unknownOf({ verdicts, known }: Rooted): Item[] {
  const isKnown = new Set(known);
  return verdicts.missing.filter((item) => !isKnown.has(item));
}

/** A guide, a page of a site or an agent's rule. Its layouts are offered at most. */
function isOrdinaryPage({ page }: Case): boolean {
  return page === 'other' || page === 'rule';
}

/** `src/` and `main.go` are written as paths. `src` could be any word. */
function isWrittenAsPath(item: Item): boolean {
  return looksLikePath(writtenName(item)) || writtenName(item).includes('/');
}

/**
 * Layouts are adopted on front pages only. `examples/shop/README.md` counts as one if it shows
 * that example, and has no unknown name.
 */
function doubtAboutPage(found: Case): string | undefined {
  const { page, document, layout } = found;
  if (page === 'front' || page === 'named') return undefined;
  if (isOrdinaryPage(found)) return 'it is not on a front page, such as a README';
  const showsItsOwnSample =
    page === 'sample' && hasFrontName(document) && isInSamples(layout.root.path);
  return showsItsOwnSample && unknownOf(found).length === 0
    ? undefined
    : 'its page is a template or an example';
}

/** How many known names a layout needs for each unknown one. */
function knownPerUnknown({ known, excerpt, isNearby, isNamed, page, layout }: Case): number {
  const isList = layout.outline.isMarkup === true;
  const isCalled = isCalledLayout(excerpt) || page === 'named';
  // A short drawing under a heading such as "Adding a route" may only illustrate that topic.
  if (!isCalled && !isList && excerpt.isInSection && known.length < MANY_NAMES) return MANY_NAMES;
  // Names such as `src` and `package.json` fit almost any project.
  if (known.every(({ path }) => isCommonplace(baseName(path)))) return 4;
  return isCalled && (isNearby || isNamed) && known.length >= 5 ? 1 : 2;
}

function doubtAboutNames(found: Case): string | undefined {
  const [known, unknown] = [found.known.length, unknownOf(found)];
  const needed = knownPerUnknown(found);
  const outweighs = ({ length }: Item[]): boolean => known >= Math.max(2, length * needed);
  if (outweighs(unknown)) return undefined;
  // A name with a likely match, like `ping.c` for `ping.cpp`, does not suggest another project.
  // Finding matches is slow and only a guess, so it is left to the pages and layouts that it can save.
  const mayBeExcused = needed < MANY_NAMES && !isOrdinaryPage(found);
  if (mayBeExcused && outweighs(unknown.filter((item) => !found.fates().destinations.has(item))))
    return undefined;
  if (unknown.length === 0) return 'it has fewer than two names that can be checked';
  return `only ${known} of its ${known + unknown.length} names ${known === 1 ? 'is' : 'are'} here or in history`;
}

/**
 * A root line such as `my-app/` can stand for the repository, whatever that is called. One such as
 * `<plugin>/`, `~/.config/app`, `.cache` or `src` cannot.
 */
function mayNameRepository(label: Item): boolean {
  const name = labelText(label);
  const isPlaceholder = placeholderWildcard(name) !== undefined && !/root|repo|home/i.test(name);
  const isAbsolute = /^[~/].*\/./.test(writtenName(label));
  const isUsualFolder = name.startsWith('.') || isCommonplace(name.split('/', 1).join());
  return !isPlaceholder && !isAbsolute && !isUsualFolder;
}

/**
 * In a graph of packages, `lamp` is drawn over `lamp-base` and `lamp-wick`, but is a folder beside
 * them. No name in such a graph is written as a path.
 */
function isBesideItsChildren(label: Item, { layout, source }: Case): boolean {
  const sibling = findEntry(source, labelText(label), layout.root.path);
  return (
    sibling?.kind === 'folder' &&
    layout.all.every(
      (item) => !isWrittenAsPath(item) && (item.isLabel ?? item.path !== sibling.path),
    )
  );
}

/** The root line of a drawing must agree with the folder that its names fit. */
function doubtAboutRootLine(found: Case): string | undefined {
  const { layout, isNamed, isNearby } = found;
  const label = labelLineOf(layout);
  const name = label ? labelText(label) : '';
  const isTitle = /\s/.test(name) && !name.includes('/');
  if (!label || name === '' || isNamed || isTitle) return undefined;
  const { path } = layout.root;
  // `my-app/packages/api` starts above the repository, and names `packages/api`.
  const isRight = path === '' ? mayNameRepository(label) : isNearby && name.endsWith(`/${path}`);
  return isRight && !isBesideItsChildren(label, found)
    ? undefined
    : `its root line, ${quoted(name)}, is not the folder that it fits`;
}

/** Another folder that has nearly as many of the layout's names, and that the page names no less. */
function closeRival({ rivals, exact, isNamed, page }: Case): Rooted | undefined {
  const own = new Set(exact.map((item) => item.path));
  // On a page that the user named, the better folder wins, and only a tie is a doubt.
  const share = page === 'named' ? 1 : 0.7;
  return rivals.find(
    (other) =>
      other.exact.filter((item) => !own.has(item.path)).length >= Math.max(2, own.size * share) &&
      (other.isNamed || !isNamed),
  );
}

/**
 * The page must lie in the layout's folder, or name it. A drawing needs neither if it fits just one
 * folder, and that is not a template.
 */
function doubtAboutFolder(found: Case): string | undefined {
  const { layout, isNearby, isNamed, formerRoot, page } = found;
  const { path } = layout.root;
  if (isNearby) return undefined;
  // If `app/` became `templates/app/`, a drawing of `app/` may show the project that this template generates.
  const isNamedByTodaysPath = isNamed && formerRoot === undefined;
  if (isInSamples(path) && !isNamedByTodaysPath)
    return `it fits ${quoted(path)}, which is a template or an example`;
  if (isNamed && found.isNamedWhole) return undefined;
  const rival = closeRival(found);
  if (rival) return `it fits both ${quoted(path)} and ${quoted(rival.layout.root.path || '.')}`;
  return isNamed || !layout.outline.isMarkup || page === 'named'
    ? undefined
    : `it fits ${quoted(path)}, which the page does not name`;
}

/**
 * The share, from 0 to 1, that a list shows of the innermost folder that holds all its names.
 * Dotfiles and READMEs do not count. Files count only if it lists a file there, and folders likewise.
 */
function coverage({ known, source }: Case): number {
  const folder =
    foldersUpFrom(parentOf(known[0]?.path ?? '')).find((one) =>
      known.every(({ path }) => isInside(one, path)),
    ) ?? '';
  const covered = new Set(known.flatMap(({ path }) => foldersUpFrom(path)));
  const entries = entriesIn(source, folder).filter(({ name }) => !/^\.|^readme/i.test(name));
  const kinds = new Set(entries.filter(({ path }) => covered.has(path)).map(({ kind }) => kind));
  const wanted = entries.filter(({ kind }) => kinds.has(kind));
  return wanted.filter(({ path }) => covered.has(path)).length / wanted.length;
}

/**
 * A word such as "example", "will" or "before" above a layout is a doubt, unless the names show it
 * to be true today. For a drawing, about nine in ten must exist. A list must show a whole folder
 * around its page, with three or more names that all exist.
 */
function doubtAboutWording(found: Case): string | undefined {
  const { excerpt, layout, verdicts, exact, page, isNearby } = found;
  const word = hedgeAbove(excerpt);
  if (word === undefined || page === 'named') return undefined;
  const isTrueToday = layout.outline.isMarkup
    ? isNearby && verdicts.missing.length === 0 && exact.length >= 3 && coverage(found) === 1
    : verdicts.missing.length * 10 <= exact.length;
  return isTrueToday
    ? undefined
    : `${quoted(word)} above it suggests an example, a plan or an old state`;
}

/** A list, a table or plain lines of names, with no word such as "Structure" above to call it a layout. */
function isUncalledList({ layout: { outline, all }, excerpt }: Case): boolean {
  const isPlainLines = !outline.connected && all.every(({ parent }) => !parent);
  return (outline.isMarkup === true || isPlainLines) && !isCalledLayout(excerpt);
}

/**
 * Most lists of paths only pick a few files. One that no heading calls a layout must cover most of
 * its folder, or have three or more names from a folder that the page names or lies in.
 */
function doubtAboutList(found: Case): string | undefined {
  const { layout, known, former, verdicts, page, isNamed, document } = found;
  if (!isUncalledList(found) || page === 'named') return undefined;
  const home = parentOf(document);
  const isFolderGiven =
    isNamed || (home !== '' && known.every(({ path }) => parentOf(path) === home));
  if (!known.some(isWrittenAsPath)) {
    // In "`build` the wheel", the name is a word of the sentence, and only happens to match a folder.
    if (isMost(known, hasBareNote) && !isFolderGiven)
      return 'its names may be words in sentences, not paths';
    // Packages, commands and features have folders too. A row without one shows what is really listed.
    if (rowsOf(found).some((row) => !known.includes(row)))
      return 'its names are not written as paths, and not all of them are here or in history';
  }

  const names = new Set([...known, ...verdicts.found, ...verdicts.missing]);
  const rowsAreNames =
    !layout.all.some(({ isHeading }) => isHeading) &&
    rowsOf(found).filter((row) => !names.has(row)).length * 2 <= names.size;
  // A note that is only a code span does not say what an entry is for.
  const isExplained = layout.all.some((item) => item.parent ?? hasWordsBeside(/`.*?`/g, item));
  const isListOfPages = known.every(({ path }) => /\.mdx?$/i.test(path));
  const coversFolder = isOverview(found) && coverage(found) > (known.length > 2 ? 0.5 : 0.9);
  const fillsGivenFolder = isFolderGiven && known.length - former.length > 2;
  return rowsAreNames && isExplained && !isListOfPages && (coversFolder || fillsGivenFolder)
    ? undefined
    : 'it picks some paths, and no heading calls it the layout';
}

/** `<br>`, a closing `\`, `**bold**`, a link, `&nbsp;`, a code span or `\_`. */
const INLINE_MARKUP = /<br|\\$|\*\*|\]\(|&\w+;|`[^-]|\\_/;

/** Adopting a drawing in a paragraph puts it in a fence, where its Markdown would show as raw text. */
function doubtAboutMarkup({ excerpt: { kind, lines } }: Case): string | undefined {
  return kind === 'unfenced' && lines.some((line) => INLINE_MARKUP.test(line))
    ? 'it holds Markdown and is not in a code block; put it in a fence'
    : undefined;
}

/** Why `init` only offers a layout. Undefined if it surely shows this repository. */
export function doubtAbout(found: Case): string | undefined {
  return (
    doubtAboutMarkup(found) ??
    doubtAboutNames(found) ??
    doubtAboutRootLine(found) ??
    doubtAboutFolder(found) ??
    doubtAboutWording(found) ??
    doubtAboutList(found) ??
    doubtAboutPage(found)
  );
}

/** Whether a layout is likely enough to be this repository's that `init` should report it at all. */
export function isWorthOffering(found: Case): boolean {
  const { layout, known, page } = found;
  // A root line that names its folder is a known name too.
  const count = known.length + Number(found.isNamed && labelLineOf(layout) !== undefined);
  const isTwoAmongMany = count < 3 && count * 4 < layout.all.length - 1;
  if (isTwoAmongMany || count < Math.max(2, unknownOf(found).length)) return false;
  const isList = isUncalledList(found);
  // A table with words before its paths, like `| Add a tag | table.ts |`, leads from tasks to files.
  const isLookUpTable = layout.top.some(({ raw }) => /[\p{L}\p{N}]/u.test(raw.line.margin));
  if (isLookUpTable && (isList || !isOverview(found))) return false;
  if (doubtAboutRootLine(found)) return known.length >= MANY_NAMES;
  // A page among test data or vendored code may only describe its own folder.
  if (page === 'foreign') return layout.root.path === parentOf(found.document);
  // A guide that draws a template from elsewhere in the repository shows the reader's project.
  if (isOrdinaryPage(found) && !found.isNearby && !found.isNamed && isInSamples(layout.root.path))
    return false;
  if (!isList) return true;
  // Any few words match the entries of some folder, so a far folder needs names that look like paths.
  if (doubtAboutFolder(found) && !isMost(known, (item) => looksLikePath(writtenName(item))))
    return false;
  return !isOrdinaryPage(found) || (isOverview(found) && known.length > 2);
}
