import { parentOf } from '../base/paths.js';
import { hasBareNote, type Item, noteText, textAfterName, writtenName } from '../layout/layout.js';
import type { Outline, RawItem } from '../layout/outline.js';
import { guessNameEnd, isPlainName, looksLikePath } from '../layout/reading/names.js';
import { prefixesOf } from '../layout/reading/prefixes.js';
import type { Excerpt } from '../markdown/excerpts.js';
import { nameOn, type Rooted } from './root.js';
import { namesLayout } from './words.js';

// Whether an excerpt is a layout at all, of whichever repository. Of what is not, `init` says nothing.

/** Languages in which nobody writes a layout without connectors. */
const DATA_LANGUAGES =
  /^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv|ini|http|sql|log)\b/i;
const SHELLS = /^\s*(?:(?:ba|z|fi)?sh|shell\S*|console|powershell|ps1?|cmd|bat)\b/i;

/** The first word of a line, and of each cell of a table. */
const FIRST_WORD = /(?:^|\|)[^\p{L}\p{N}_./|]*([\p{L}\p{N}_./\\-]+)(?!\S* ?=)/gu;

/** How many names that are here start a line. It is cheap, and spares most text its parse. */
export function leadingNames(lines: readonly string[], has: (name: string) => boolean): number {
  const nameIn = (line: string): string | [] =>
    [...line.matchAll(FIRST_WORD)].find(([, word = '']) => word.split(/[/\\]/).some(has))?.[1] ??
    [];
  return new Set(lines.flatMap(nameIn)).size;
}

export function isMost<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length * 2 > items.length;
}

function everyRaw(raws: readonly RawItem[]): RawItem[] {
  return raws.flatMap((raw) => [raw, ...everyRaw(raw.children)]);
}

/** A link that bears a title, or leads to a page, is there to be read. */
function isLinkToPage(raw: RawItem): boolean {
  const { text = '', target = nameOn(raw) } = raw.name ?? {};
  const isPage = /\.(?:mdx?|rst|html|pdf)$/i.test(target) && !text.endsWith('/');
  return /^\W{0,6}\[.*\][([]/.test(raw.line.body) && (isPage || /\s/.test(text));
}

/** What the text alone can rule out. It is cheap, so it goes before any look at the repository. */
export function mayBeLayout(
  excerpt: Excerpt,
  { top, lines, connected, isMarkup }: Outline,
): boolean {
  const raws = everyRaw(top);
  if (raws.length < 2) return false;
  // Numbers and boxes to tick make a list of steps.
  if (isMarkup)
    return !top.some(({ line }) => /[\d[]/.test(line.connector)) && !isMost(raws, isLinkToPage);
  const texts = lines.map(({ text }) => text.trim()).filter(Boolean);
  // The lines of a box or a table are closed on the right too.
  if (isMost(texts, (text) => /^[|│┃+┌└├].*\S.*[|│┃+┐┘┤]$/.test(text))) return false;
  // A report of coverage, progress or sizes may be drawn as a tree.
  if (isMost(raws, ({ line }) => /\d\s?%|^\S+\s+\([\d,.]+\s?\p{L}+\)\s*$/u.test(line.body)))
    return false;
  // Routes have verbs or parameters.
  if (raws.some(({ line }) => /^(?:(?:GET|POST|PUT|PATCH|DELETE) +\/|\S*\/:\w)/.test(line.body)))
    return false;
  const language = excerpt.fence?.info ?? '';
  // People call a layout YAML to colour its comments, but then write no keys.
  const isYaml =
    /^\s*ya?ml\b/i.test(language) &&
    isMost(raws, ({ line }) => /^[\w.-]+:(?:\s|$)/.test(line.body));
  return connected || !(isYaml || DATA_LANGUAGES.test(language));
}

/** Whether the lines look like those of a file tree, whether or not the files exist. */
export function namesFiles({ top, connected, isMarkup }: Outline): boolean {
  const raws = everyRaw(top);
  const paths = raws.filter(({ name, line }) => {
    const text = name?.text ?? line.body.slice(prefixesOf(line.body).icon.length);
    const written = name ? text : text.slice(0, guessNameEnd(text));
    return looksLikePath(written) && isPlainName(written, '');
  });
  // Code is nested too, and `a.b` looks like a file.
  const isNested = raws.some(
    ({ line, children }) => children.length > 0 && /^[^\s"'(]+[/\\](?:\s|$)/.test(line.body),
  );
  return (
    paths.length >= 2 &&
    paths.length * (connected ? 4 : 2) >= raws.length &&
    (connected || isNested || isMarkup === true)
  );
}

/** The lines that should each name an entry. In a list, words may hang from an entry as its note. */
export function rowsOf({ layout: { all, outline }, known }: Rooted): Item[] {
  const named = new Set(known);
  const isNote = (item: Item): boolean =>
    outline.isMarkup === true &&
    item.parent !== undefined &&
    !named.has(item) &&
    !looksLikePath(writtenName(item));
  return all.filter((item) => !item.isLabel && !item.isHeading && !isNote(item));
}

/** Whether half of what a list names are folders, or all of it lies in one. Key files are neither. */
export function isSurvey({ known }: Rooted): boolean {
  return (
    !isMost(known, ({ entry }) => entry?.kind === 'file') ||
    new Set(known.map(({ path }) => parentOf(path))).size === 1
  );
}

/** Without connectors, commands, code, help text and reports may start with names too. */
function isOtherText({ fence }: Excerpt, rows: readonly Item[], isNested: boolean): boolean {
  const head = (item: Item): string =>
    writtenName(item) +
    textAfterName(item)
      .split(/\s\s|\t|\s(?:#|\/\/|<-|-+>?\s)|[←—–]/, 1)
      .join();
  const isCode = (item: Item): boolean =>
    /\s--?[a-z]|\s[=|]\s|[;{(]$|\s\\$|^[\w$]+,$|^!/i.test(head(item));
  const isRun = (item: Item): boolean =>
    /\S \S/.test(head(item)) ||
    (item.entry?.kind !== 'folder' && /^\.\/|\.(?:sh|bat|ps1)$/.test(writtenName(item)));
  const isFigure = (item: Item): boolean =>
    /^[\s:|]*[\d.,]+\s?(?:%|[a-z]{1,2}\b|\s|$)|^\s*:\d/i.test(textAfterName(item));
  return (
    rows.some(isCode) ||
    isMost(rows, isFigure) ||
    (!isNested && SHELLS.test(fence?.info ?? '') && isMost(rows, isRun))
  );
}

/** Whether an item's note has words outside of `markup`. */
export function hasWordsBeside(markup: RegExp, item: Item): boolean {
  return /\p{L}/u.test(noteText(item).join().replace(markup, ''));
}

/** Without connectors, most rows must lead with a name, and repeat no other. */
export function readsAsLayout(excerpt: Excerpt, rooted: Rooted, isNamedPage: boolean): boolean {
  const { layout, verdicts, known } = rooted;
  const { outline, all } = layout;
  if (outline.connected) return known.length > 0 || namesFiles(outline);
  const rows = rowsOf(rooted);
  const checked = new Set([...known, ...verdicts.found, ...verdicts.missing]);
  const names = rows.filter((item) => {
    const name = writtenName(item);
    const isPath = looksLikePath(name) || /^\S+\/\S+$/.test(name);
    return checked.has(item) || isPath || !(outline.isMarkup ?? /\s/.test(name));
  });
  const isRepeating = new Set(known.map(({ path }) => path)).size * 4 <= known.length * 3;
  if (names.length * 3 < rows.length * 2 || (known.length > 1 && isRepeating)) return false;
  const isNested = all.some(({ children }) => children.length > 0);
  // A layout says in words what its entries are for, or how they nest.
  const isExplained = (item: Item): boolean => hasWordsBeside(/\[.{0,999}\]\([^)]*\)/g, item);
  if (outline.isMarkup)
    return isNested || isMost(rows, isExplained) || (isNamedPage && namesLayout(excerpt.heading));
  const isAnnotated = rows.some((item) => noteText(item).length > 0 && !hasBareNote(item));
  const isProven =
    known.length >= (isNested || isAnnotated ? 2 : 3) && known.length * 2 >= names.length;
  return !isOtherText(excerpt, all, isNested) && (isProven || (isNested && namesFiles(outline)));
}
