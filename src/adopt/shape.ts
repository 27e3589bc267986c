import { hasBareNote, type Item, noteText, textAfterName, writtenName } from '../layout/layout.js';
import { spellsPath } from '../layout/markup/name.js';
import { guessNameEnd, isPlainName, looksLikePath } from '../layout/reading/names.js';
import type { Outline, RawItem } from '../layout/outline.js';
import { prefixesOf } from '../layout/reading/prefixes.js';
import type { Excerpt } from './excerpts.js';
import { nameOn, type Rooted } from './root.js';
import { announcesLayout, announcesOtherTree, isCalledLayout, pointsElsewhere } from './wording.js';

// Whether an excerpt is a layout at all, of whichever repository. Of what is not, `init` says nothing.

/** Languages in which nobody writes a layout without connectors. */
const DATA_LANGUAGES =
  /^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv|ini|http|sql|log)\b/i;
const SHELLS = /^\s*(?:(?:ba|z|fi)?sh|shell\S*|console|powershell|ps1?|cmd|bat)\b/i;

/** The heading of a column in a table of settings or of tasks. */
const OTHER_COLUMN =
  /(?:^|\|)[\s*]*(?:flags?|options?|variables?|parameters?|settings?|commands?|defaults?|values?|actions?|changes?|status)[\s*]*(?:\||$)/i;

function isMost<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length * 2 > items.length;
}

function everyRaw(raws: readonly RawItem[]): RawItem[] {
  return raws.flatMap((raw) => [raw, ...everyRaw(raw.children)]);
}

function isListingOfPaths(excerpt: Excerpt, raws: readonly RawItem[]): boolean {
  if (excerpt.kind === 'table' && OTHER_COLUMN.test(excerpt.lines[0] ?? '')) return false;
  // Numbers and boxes to tick make a list of steps.
  if (raws.some(({ line }) => /[\d[]/.test(line.connector))) return false;
  const isLink = ({ line }: RawItem): boolean => /^\W{0,6}\[/.test(line.body);
  const isReading = (raw: RawItem): boolean =>
    isLink(raw) &&
    (/\.(?:mdx?|rst|html|pdf)$/i.test(raw.name?.target ?? nameOn(raw)) ||
      !spellsPath(raw.name?.text ?? '', raw.name?.target ?? nameOn(raw)));
  if (isMost(raws, isReading) || pointsElsewhere(excerpt)) return false;
  // A layout says what its entries are for, or how they nest.
  const saysMore = ({ name, line, children }: RawItem): boolean =>
    children.length > 0 ||
    /\S/.test(name ? line.body.slice(name.end) : line.body.replace(/^\S+/, ''));
  if (!raws.some(saysMore)) return false;
  return (
    announcesLayout(excerpt) ||
    isMost(raws, (raw) => /\/$/.test(raw.name?.text ?? raw.line.body.split(/[\s:]/, 1).join()))
  );
}

/** What the text alone can rule out. It is cheap, so it goes before any look at the repository. */
export function mayBeLayout(
  excerpt: Excerpt,
  { top, lines, connected, isMarkup }: Outline,
): boolean {
  const raws = everyRaw(top);
  if (raws.length < 2 || announcesOtherTree(excerpt)) return false;
  if (isMarkup) return isListingOfPaths(excerpt, raws);
  // A fence around a list of paths does not change what the list is for.
  const isList = !connected && raws.length === top.length;
  if (isList && pointsElsewhere(excerpt) && !isCalledLayout(excerpt)) return false;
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

/** Without connectors, only what each line says tells a layout from commands, code, help text or a report. */
export function readsAsLayout(
  excerpt: Excerpt,
  { layout, verdicts, exact, former }: Rooted,
): boolean {
  const { outline, all } = layout;
  const items = all.filter(({ isLabel }) => !isLabel);
  const known = exact.length + former.length;
  if (outline.connected) return known > 0 || namesFiles(outline);
  const isNested = all.some(({ children }) => children.length > 0);
  const isAnnotated = items.some((item) => noteText(item).length > 0 && !hasBareNote(item));
  const names =
    [...verdicts.found, ...verdicts.missing].length +
    verdicts.unchecked.filter(
      ({ item }) => looksLikePath(writtenName(item)) || !/\s/.test(writtenName(item)),
    ).length;
  if (names * 3 < items.length * 2) return false;
  // A layout names each thing once, where a log or a session repeats its first word.
  if (new Set(exact.map(({ path }) => path)).size * 4 < exact.length * 3 + 1 && exact.length > 1)
    return false;
  if (outline.isMarkup)
    return known > 0 && known * 2 >= verdicts.found.length + verdicts.missing.length;

  const beforeNote = (item: Item): string =>
    textAfterName(item)
      .split(/\s\s|\t|\s(?:#|\/\/|<-|-+>?\s)|[←—–]/, 1)
      .join();
  const isCode = (item: Item): boolean =>
    /\s--?[a-z]|\s[=|]\s|[;{(]$|\s\\$|^[\w$]+,$/i.test(writtenName(item) + beforeNote(item)) ||
    item.raw.line.body.startsWith('!');
  const hasArguments = (item: Item): boolean => /\S \S/.test(writtenName(item) + beforeNote(item));
  const isRun = (item: Item): boolean =>
    hasArguments(item) ||
    (item.entry?.kind !== 'folder' &&
      (writtenName(item).startsWith('./') || /\.(?:sh|bat|ps1)$/.test(item.path)));
  const isCommands = !isNested && SHELLS.test(excerpt.fence?.info ?? '') && isMost(items, isRun);
  const isReport = isMost(
    items,
    (item) =>
      /^[\s:|]*[\d.,]+\s?(?:%|[a-z]{1,2}\b|\s|$)/i.test(textAfterName(item)) ||
      /^\s*:\d/.test(textAfterName(item)),
  );
  if (all.some(isCode) || isCommands || isReport) return false;
  return (
    (known >= (isNested || isAnnotated ? 2 : 3) && known * 2 >= names) ||
    (isNested && namesFiles(outline))
  );
}
