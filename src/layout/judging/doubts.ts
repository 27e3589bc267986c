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

// A line that matches no entry is stale only if it is clearly meant as a name, and not as prose or a
// placeholder. That is decided from the text alone, without history.

/** Web frameworks use these in real names, such as `[id]`, `{slug}` and `$postId`. */
const ROUTE_SIGN = /[[{$]/;
/** A note that ends in words such as `(not committed)` or `gitignored`. */
const NOT_IN_GIT =
  /\b(?:not (?:committed|tracked|checked in|in git)|git-?ignored|untracked)\b\W*$/i;
/** `_optional_`, `*new*` or `~~old~~`, but not `__tests__`. */
const EMPHASISED = /^(?:_(?!_\w+__$)|~|\*(?!\*)).*[_~*]$/;
/** `v2` or `1.4`. */
const VERSION = /^v?[\d.]+$/;
/** `Node.js` or `Vue.js`, which look like the names of files. */
const PRODUCT = /^[A-Z][\w-]*\.js$/;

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
  const looksOfPlainNames = new Set(
    found.filter((item) => !looksLikePath(writtenName(item))).map(lookOf),
  );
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

  /**
   * The name to test. If the folder really has names such as `[id]`, brackets are removed, so that
   * `[slug]` is not taken for a placeholder.
   */
  function nameOf(item: Item): string {
    const written = writtenName(item);
    const sign = ROUTE_SIGN.exec(written)?.[0];
    const isRoute = sign !== undefined && signsIn(parentOf(item.path)).includes(sign);
    return isRoute ? written.replace(/\[\.*|[\]{}$]/g, '') : written;
  }

  /** Whether the supposed name includes words or markup, as in `see src/a.ts` or `_optional_`. */
  function leadsWithWords(item: Item): boolean {
    const written = writtenName(item);
    // Markup is not parsed inside a fence, so a link there makes the name unreadable.
    const typed = outline.isMarkup ? written : item.raw.line.body.slice(item.start, item.end + 2);
    if (typed.includes('](') || EMPHASISED.test(written)) return true;
    if (!outline.isMarkup || item.raw.name) return /\s.*\/./.test(written) && !hasSpacedNames;
    return /[`*<]/.test(written) || (/\s/.test(written) && !hasSpacedNames);
  }

  /**
   * Whether a line is more likely prose, such as `Note: see below` or `Node.js runtime`. Such a
   * line counts as a name only if other lines, whose files exist, are written the same way.
   */
  function readsAsWords(item: Item): boolean {
    const written = writtenName(item);
    const isPath = looksLikePath(written);
    if (textAfterName(item).startsWith(':') && !isPath && !hasColonNotes) return true;
    // A word before a marked-up path, as in `See **src/a.ts**`.
    if (!isPath && /^ [*_~`"<[(]+\S*\w\/\w/.test(textAfterName(item))) return true;
    // `src/api` is a path, but `CI/CD` is one only inside backticks.
    const hasSlash = /^\P{Lu}.*\//u.test(written) || /^`[^`]*\//.test(item.raw.line.body);
    const isWord = !isPath && !hasSlash;
    if (
      outline.isMarkup &&
      ((isWord && !looksOfPlainNames.has(lookOf(item))) || VERSION.test(written))
    )
      return true;
    if (written.split('[').length !== written.split(']').length) return true;
    const isProduct = PRODUCT.test(written);
    if (isProduct && hasBareNote(item) && !hasBareNotes) return true;
    return (
      (isProduct || hasBareNote(item) || !isPath) &&
      !item.children.length &&
      isAmongProse(item.parent?.children ?? top)
    );
  }

  /**
   * Whether a line is positioned like an entry. In a drawing with connectors, a line without one
   * needs children, or a path that is aligned with the entries.
   */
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
    // A connector in the note means that two drawings stand side by side.
    if (namesMore(written, rest) || /[├└]─|\|--/.test(rest)) return 'it names several files';
    return isPlainName(written, rest) &&
      standsAsEntry(item) &&
      !leadsWithWords(item) &&
      !readsAsWords(item)
      ? undefined
      : 'it reads as words, not as a name';
  };
}

/**
 * The style of a name: its opening markup, and whether it starts with a capital. `**Docs**` gives
 * `**A`.
 */
function lookOf(item: Item): string {
  return `${/^[*`[<]*/.exec(item.raw.line.body.slice(item.start))?.[0] ?? ''}${/^\p{Lu}/u.test(writtenName(item)) ? 'A' : 'a'}`;
}
