import { memoize } from '../../base/collections.js';
import { parentOf } from '../../base/paths.js';
import { entriesIn } from '../../repository/lookup.js';
import type { Source } from '../../repository/source.js';
import { hasBareNote, type Item, type Layout, textAfterName, writtenName } from '../layout.js';
import {
  isPlainName,
  looksLikePath,
  namesMore,
  placeholderWildcard,
  splitName,
} from '../reading/names.js';

// A line that names nothing is stale only if it is surely meant as a name. History has no say.

const ROUTE_SIGN = /[[{$]/;
const NOT_IN_GIT =
  /\b(?:not (?:committed|tracked|checked in|in git)|git-?ignored|untracked)\b\W*$/i;

/** Makes a function that says why a line may not be a name; nothing if it surely is one. */
export function doubtFinder(
  { outline, all, top }: Layout,
  source: Source,
): (item: Item) => string | undefined {
  const found = all.filter(({ entry, isLabel }) => entry && !isLabel);
  const listsFilesBare = found.some(
    ({ raw: { line } }) => line.connector === '' && /\S/.test(line.guide),
  );
  const hasColonNotes = found.some((item) => textAfterName(item).startsWith(':'));
  const hasBareNotes = found.some(hasBareNote);
  const unmarked = new Set(found.filter((item) => !looksLikePath(writtenName(item))).map(lookOf));
  const isAmongProse = memoize(
    (siblings: readonly Item[]) =>
      !siblings.some(({ entry }) => entry) &&
      siblings.some(
        (item) => /\p{L} \p{L}/u.test(writtenName(item)) && !looksLikePath(writtenName(item)),
      ),
  );

  const hasSpacedNames = found.some((item) => /\s/.test(writtenName(item)));
  const signsIn = memoize((folder: string) =>
    entriesIn(source, folder).flatMap(({ name }) => name.match(ROUTE_SIGN) ?? []),
  );

  /** The name as the rules see it. In a folder of routes such as `[id]`, those signs mark no placeholder. */
  function nameOf(item: Item): string {
    const written = writtenName(item);
    const sign = ROUTE_SIGN.exec(written)?.[0];
    const isRoute = sign !== undefined && signsIn(parentOf(item.path)).includes(sign);
    return isRoute ? written.replace(/\[\.*|[\]{}$]/g, '') : written;
  }

  /** Words or markup before a path are no part of its name. */
  function leadsWithWords(item: Item): boolean {
    const written = writtenName(item);
    // Markup that was not read as such, as a link in a fence, hides the name.
    const typed = outline.isMarkup ? written : item.raw.line.body.slice(item.start, item.end + 2);
    if (typed.includes('](') || /^(?:_(?!_\w+__$)|~|\*(?!\*)).*[_~*]$/.test(written)) return true;
    if (!outline.isMarkup || item.raw.name) return /\s.*\/./.test(written) && !hasSpacedNames;
    return /[`*<]/.test(written) || (/\s/.test(written) && !hasSpacedNames);
  }

  /** Words can look like a name. They are none unless the true lines around them look the same. */
  function readsAsWords(item: Item): boolean {
    const written = writtenName(item);
    const isPath = looksLikePath(written);
    if (textAfterName(item).startsWith(':') && !isPath && !hasColonNotes) return true;
    if (!isPath && /^ [*_~`"<[(]+\S*\w\/\w/.test(textAfterName(item))) return true;
    const isWord =
      !isPath && !/^\P{Lu}.*\//u.test(written) && !/^`[^`]*\//.test(item.raw.line.body);
    if (outline.isMarkup && ((isWord && !unmarked.has(lookOf(item))) || /^v?[\d.]+$/.test(written)))
      return true;
    if (written.split('[').length !== written.split(']').length) return true;
    const isProduct = /^[A-Z][\w-]*\.js$/.test(written);
    if (isProduct && hasBareNote(item) && !hasBareNotes) return true;
    return (
      (isProduct || hasBareNote(item) || !isPath) &&
      !item.children.length &&
      isAmongProse(item.parent?.children ?? top)
    );
  }

  function standsAsEntry(item: Item): boolean {
    const { line, children } = item.raw;
    const isPath = looksLikePath(writtenName(item));
    if (line.connector !== '') return true;
    if (textAfterName(item).startsWith(':') && !isPath) return false;
    const isInLine = listsFilesBare || line.guide === outline.top[0]?.line.guide;
    return children.length > 0 || !outline.connected || (isInLine && isPath);
  }

  return (item) => {
    const [written, rest] = [nameOf(item), textAfterName(item)];
    if (item.raw.name?.target !== undefined)
      return namesMore(written, rest) ? 'it names several files' : undefined;
    if (placeholderWildcard(splitName(written).path) !== undefined)
      return 'it is a placeholder or a glob';
    if (/^(?:-|[─━—–]|&\w+;)/.test(written)) return 'its depth is unclear';
    if (NOT_IN_GIT.test(rest)) return 'its note says that git does not hold it';
    // Two drawings side by side share their lines.
    if (namesMore(written, rest) || /[├└]─|\|--/.test(rest)) return 'it names several files';
    return isPlainName(written, rest) &&
      standsAsEntry(item) &&
      !leadsWithWords(item) &&
      !readsAsWords(item)
      ? undefined
      : 'it reads as words, not as a name';
  };
}

/** The markup around a name, and whether it starts with a capital. */
function lookOf(item: Item): string {
  return `${/^[*`[<]*/.exec(item.raw.line.body.slice(item.start))?.[0] ?? ''}${/^\p{Lu}/u.test(writtenName(item)) ? 'A' : 'a'}`;
}
