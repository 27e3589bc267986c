import { baseName, foldersUpFrom, isInside, parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { isCommonplace } from '../evidence/near.js';
import type { Fates } from '../layout/following/follow.js';
import { type Item, labelLineOf, writtenName } from '../layout/layout.js';
import { labelText } from '../layout/reading/name-reader.js';
import { looksLikePath, placeholderWildcard } from '../layout/reading/names.js';
import { hasFrontName, isInSamples, type Page } from '../pages/kind.js';
import { entriesIn } from '../repository/lookup.js';
import type { Source } from '../repository/source.js';
import type { Excerpt } from '../markdown/excerpts.js';
import type { Rooted } from './root.js';
import { hasWordsBeside, isMost, isSurvey, rowsOf } from './shape.js';
import { hedgeAbove, isCalledLayout } from './words.js';

// Why a layout is only offered. A wrong adoption costs more than ten missed ones.

/** A layout at its likeliest root, with all that is known of it. */
export interface Case extends Rooted {
  excerpt: Excerpt;
  document: string;
  /** `named` is a page that the user named. */
  page: Page['kind'] | 'named';
  /** The same layout at its other possible roots. */
  rivals: readonly Rooted[];
  source: Source;
  /** What became of its missing names. That is costly to ask. */
  fates: () => Fates;
}

/** The names that this repository never had. */
function unknownOf({ verdicts, known }: Rooted): Item[] {
  const isKnown = new Set(known);
  return verdicts.missing.filter((item) => !isKnown.has(item));
}

/** So many names are not all here by chance. */
const MANY_NAMES = 10;

/** Only a front page is kept current. That of an example speaks for that example, if it is true. */
function standsElsewhere(found: Case): string | undefined {
  const { page, document, layout } = found;
  if (page === 'front' || page === 'named') return undefined;
  if (page === 'other') return 'it is not on a front page';
  const isOwn = page === 'sample' && hasFrontName(document) && isInSamples(layout.root.path);
  return isOwn && unknownOf(found).length === 0
    ? undefined
    : 'its page is a template or an example';
}

/** How many known names it takes to make up for one that was never here. */
function proofNeeded({ known, excerpt, isNearby, isNamed, page, layout }: Case): number {
  const isList = layout.outline.isMarkup === true;
  const isCalled = isCalledLayout(excerpt) || page === 'named';
  // A short drawing in a section on something else may only illustrate that.
  if (!isCalled && !isList && excerpt.isInSection && known.length < MANY_NAMES) return MANY_NAMES;
  if (known.every(({ path }) => isCommonplace(baseName(path)))) return 4;
  return isCalled && (isNearby || isNamed) && known.length >= 5 ? 1 : 2;
}

function isLittleKnown(found: Case): string | undefined {
  const [known, unknown] = [found.known.length, unknownOf(found)];
  const needed = proofNeeded(found);
  const isProven = ({ length }: Item[]): boolean => known >= Math.max(2, length * needed);
  // A slip in a name is no sign of another project, but that is a guess.
  const isLost = (item: Item): boolean =>
    needed === MANY_NAMES || !found.fates().destinations.has(item);
  return isProven(unknown) || isProven(unknown.filter(isLost))
    ? undefined
    : `only ${known} of its ${known + unknown.length} names are here or in history`;
}

/** A root line may call the repository anything, but a folder in it only by its name. */
function namesAnotherRoot({ layout, isNamed, isNearby }: Case): string | undefined {
  const label = labelLineOf(layout);
  const name = label ? labelText(label) : '';
  const { path } = layout.root;
  if (name === '' || isNamed || (/\s/.test(name) && !name.includes('/'))) return undefined;
  const isPlaceholder = placeholderWildcard(name) !== undefined && !/root|repo|home/i.test(name);
  const isAbsolute = label !== undefined && /^[~/].*\/./.test(writtenName(label));
  const isRepository =
    !isPlaceholder && !isAbsolute && !/^\./.test(name) && !isCommonplace(name.split('/', 1).join());
  // A path from above the repository ends in the folder's own.
  const isRight = path === '' ? isRepository : isNearby && name.endsWith(`/${path}`);
  return isRight ? undefined : `its root line, ${quoted(name)}, is not the folder that it fits`;
}

/** The page must give the folder. A drawing may do without, if it fits just one that is no template. */
function isUnplaced(found: Case): string | undefined {
  const { layout, isNearby, isNamed, formerRoot, rivals, exact, page } = found;
  const { path } = layout.root;
  if (isNearby) return undefined;
  // A root line with an earlier name of a template may be the name that its copies have.
  if (isInSamples(path) && !(isNamed && formerRoot === undefined))
    return `it fits ${quoted(path)}, which is a template or an example`;
  if (isNamed && found.isNamedWhole) return undefined;
  const own = new Set(exact.map((item) => item.path));
  // Who names the page is taken to mean the better of two folders.
  const share = page === 'named' ? 1 : 0.7;
  const rival = rivals.find(
    (other) =>
      other.exact.filter((item) => !own.has(item.path)).length >= Math.max(2, own.size * share) &&
      (other.isNamed || !isNamed),
  );
  if (rival) return `it fits both ${quoted(path)} and ${quoted(rival.layout.root.path || '.')}`;
  return isNamed || !layout.outline.isMarkup || page === 'named'
    ? undefined
    : `it fits ${quoted(path)}, which the page does not name`;
}

/** Under a word for an example, a plan or an old state, only a drawing will do, with nine names in ten here today. */
function isHedged({ excerpt, layout, verdicts, exact, page }: Case): string | undefined {
  const word = hedgeAbove(excerpt);
  const isTrue = !layout.outline.isMarkup && verdicts.missing.length * 10 <= exact.length;
  return word === undefined || isTrue || page === 'named'
    ? undefined
    : `${quoted(word)} above it suggests an example, a plan or an old state`;
}

/** The share of the innermost folder around a list's names that it covers: of its folders, if it names no file there. */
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

/** A list or a table, or a drawing with neither connectors nor depth. Under its own heading, it need not prove its shape. */
function isUncalledList({ layout: { outline, all }, excerpt }: Case): boolean {
  const isFlat = !outline.connected && all.every(({ parent }) => !parent);
  return (outline.isMarkup === true || isFlat) && !isCalledLayout(excerpt);
}

/**
 * Most lists of paths pick a few files. In a layout each row is a name, and they cover most of
 * their folder, or lie in one that the page names or stands in.
 */
function isSelection(found: Case): string | undefined {
  const { layout, known, verdicts, page, isNamed, document } = found;
  if (!isUncalledList(found) || page === 'named') return undefined;
  const names = new Set([...known, ...verdicts.found, ...verdicts.missing]);
  const isAllNames =
    !layout.all.some(({ isHeading }) => isHeading) &&
    rowsOf(found).filter((row) => !names.has(row)).length * 2 <= names.size;
  const home = parentOf(document);
  const isGiven = isNamed || (home !== '' && known.every(({ path }) => parentOf(path) === home));
  const isWhole = isSurvey(found) && coverage(found) > (known.length > 2 ? 0.5 : 0.9);
  // Code alone does not say what an entry is for.
  const hasNotes = layout.all.some((item) => item.parent ?? hasWordsBeside(/`.*?`/g, item));
  // A list of pages is further reading.
  const isIndex = known.every(({ path }) => /\.mdx?$/i.test(path));
  return isAllNames &&
    hasNotes &&
    !isIndex &&
    (isWhole || (isGiven && known.length - found.former.length > 2))
    ? undefined
    : 'it picks some paths, and no heading calls it the layout';
}

/** In a fence, its markup would become text. */
function hasMarkup({ excerpt: { kind, lines } }: Case): string | undefined {
  const isMarked =
    kind === 'unfenced' && lines.some((line) => /<br|\\$|\*\*|\]\(|&\w+;|`[^-]|\\_/.test(line));
  return isMarked ? 'it holds Markdown and is not in a code block; put it in a fence' : undefined;
}

/** Why `init` only offers a layout; nothing if it surely shows this repository. */
export function doubtAbout(found: Case): string | undefined {
  return (
    hasMarkup(found) ??
    isLittleKnown(found) ??
    namesAnotherRoot(found) ??
    isUnplaced(found) ??
    isHedged(found) ??
    isSelection(found) ??
    standsElsewhere(found)
  );
}

/** An offer needs mostly known names, and with few of them, some other sign that it is meant as this repository's. */
export function isWorthOffering(found: Case): boolean {
  const { layout, known, page } = found;
  // A root line that names its folder is a known name too.
  const count = known.length + Number(found.isNamed && labelLineOf(layout) !== undefined);
  const isSparse = count < 3 && count * 4 < layout.all.length - 1;
  if (isSparse || count < Math.max(2, unknownOf(found).length)) return false;
  const isList = isUncalledList(found);
  // A table that leads from tasks to files, or from options to their values, is no layout.
  const isLookUp = layout.top.some(({ raw }) => /[\p{L}\p{N}]/u.test(raw.line.margin));
  if (isLookUp && (isList || !isSurvey(found))) return false;
  if (namesAnotherRoot(found)) return known.length >= MANY_NAMES;
  if (page === 'foreign') return layout.root.path === parentOf(found.document);
  if (!isList) return true;
  // Some folder holds namesakes of any few words.
  if (isUnplaced(found) && !isMost(known, (item) => looksLikePath(writtenName(item)))) return false;
  return page !== 'other' || (isSurvey(found) && known.length > 2);
}
