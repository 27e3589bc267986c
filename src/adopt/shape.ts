import { parentOf } from '../base/paths.js';
import { hasBareNote, type Item, noteText, textAfterName, writtenName } from '../layout/layout.js';
import type { Outline, RawItem } from '../layout/outline.js';
import { guessNameEnd, isPlainName, looksLikePath } from '../layout/reading/names.js';
import { prefixesOf } from '../layout/reading/prefixes.js';
import type { Excerpt } from '../markdown/excerpts.js';
import { nameOn } from './candidate-roots.js';
import type { Rooted } from './root.js';
import { namesLayout } from './words.js';

// Decides whether an excerpt has the shape of a layout, of this repository or any other.
// `init` does not report the excerpts that fail here. Connectors are signs such as `├──`.

/** The languages of a fence that holds data, unless its lines have connectors. */
const DATA_LANGUAGES =
  /^\s*(?:(?:git|docker|npm)?ignore|diff|patch|mermaid|json5?|toml|csv|ini|http|sql|log)\b/i;
const SHELLS = /^\s*(?:(?:ba|z|fi)?sh|shell\S*|console|powershell|ps1?|cmd|bat)\b/i;

/** What follows a word in source code: `name = 1`, `name: 'a'`, `name({` or `'name',`. */
const CODE_AFTER_WORD = String.raw`\S*(?: ?=|: ?['"{[]|\(['"{)]|['"],)`;
/** The first word of a line or of a table's cell, after any bullet or connector. */
const FIRST_WORD = new RegExp(
  String.raw`(?:^|\|)[^\p{L}\p{N}_./|]*([\p{L}\p{N}_./\\-]+)(?!${CODE_AFTER_WORD})`,
  'gu',
);

/** `│ Server │`: a line of a box or a table is closed on the right too. */
const BOXED_LINE = /^[|│┃+┌└├].*\S.*[|│┃+┐┘┤]$/;
/** `a.go  92%` or `a.md (700 words)`, from a report of coverage, progress or sizes. */
const MEASURED_LINE = /\d\s?%|^\S+\s+\([\d,.]+\s?\p{L}+\)\s*$/u;
/** `GET /users` or `/users/:id`. */
const ROUTE = /^(?:(?:GET|POST|PUT|PATCH|DELETE) +\/|\S*\/:\w)/;
/** `services:` or `image: node`. */
const YAML_KEY = /^[\w.-]+:(?:\s|$)/;
/** The bullet `1.` or `- [ ]`, of a list of steps. */
const STEP_BULLET = /[\d[]/;
/** `[text](target)` or `[text][label]` at the start of a line, perhaps after an icon or `**`. */
const LEADING_LINK = /^\W{0,6}\[.*\][([]/;
/** `src/` as a line's first word. `fetch("a/` is not one. */
const LEADING_FOLDER = /^[^\s"'(]+[/\\](?:\s|$)/;

/** What separates a note from the text before it: two spaces, ` #`, ` //`, a dash or an arrow. */
const NOTE_SEPARATOR = /\s\s|\t|\s(?:#|\/\/|<-|-+>?\s)|[←—–]/;
const SIGNS_OF_CODE = [
  /\s--?[a-z]/i, // wire.go --watch
  /\s[=|]\s/, // engine = load()
  /[;{(]$/, // engine {
  /\s\\$/, // lint a.go \
  /^[\w$]+,$/, // engine,
  /^!/, // !keep.log
];
/** `./build` or `build.sh`. */
const SCRIPT = /^\.\/|\.(?:sh|bat|ps1)$/;
/** The text after a name in a report: `  12 kB`, ` | 80%` or `:42`. */
const FIGURE = /^[\s:|]*[\d.,]+\s?(?:%|[a-z]{1,2}\b|\s|$)|^\s*:\d/i;
const INLINE_LINK = /\[.{0,999}\]\([^)]*\)/g;

/**
 * Whether at least `fewest` lines start with different names that the repository `has` somewhere.
 * This is far quicker than parsing, and rules out most text.
 */
export function hasLeadingNames(
  lines: readonly string[],
  fewest: number,
  has: (name: string) => boolean,
): boolean {
  const names = new Set<string>();
  for (const line of lines) {
    // `matchAll` would copy the pattern for each line.
    FIRST_WORD.lastIndex = 0;
    let word = FIRST_WORD.exec(line)?.[1];
    while (word !== undefined && !word.split(/[/\\]/).some(has)) word = FIRST_WORD.exec(line)?.[1];
    if (word !== undefined && names.add(word).size >= fewest) return true;
  }
  return false;
}

/** Whether some line of a text starts a branch of a drawing, with `├`, `└`, `|-- a` or `+-- a`. */
export function hasConnectors(text: string): boolean {
  return /[├└┣┗]|^[ \t>|]*[|`+\\]--+ ?[\w.]/m.test(text);
}

/** Whether more than half of the items pass the test. */
export function isMost<T>(items: readonly T[], test: (item: T) => unknown): boolean {
  return items.filter(test).length * 2 > items.length;
}

function everyRaw(raws: readonly RawItem[]): RawItem[] {
  return raws.flatMap((raw) => [raw, ...everyRaw(raw.children)]);
}

/** `[setup.md](setup.md)` or `[The parser](parser.go)` is further reading, not an entry. */
function isLinkToPage(raw: RawItem): boolean {
  const { text = '', target = nameOn(raw) } = raw.name ?? {};
  const isPage = /\.(?:mdx?|rst|html|pdf)$/i.test(target) && !text.endsWith('/');
  return LEADING_LINK.test(raw.line.body) && (isPage || /\s/.test(text));
}

/** Rules out what the text alone shows to be something else. It is quick, so it comes before any look at the repository. */
export function mayBeLayout(
  excerpt: Excerpt,
  { top, lines, connected, isMarkup }: Outline,
): boolean {
  const raws = everyRaw(top);
  if (raws.length < 2) return false;
  if (isMarkup)
    return !top.some(({ line }) => STEP_BULLET.test(line.connector)) && !isMost(raws, isLinkToPage);
  const texts = lines.map(({ text }) => text.trim()).filter(Boolean);
  if (isMost(texts, (text) => BOXED_LINE.test(text))) return false;
  if (isMost(raws, ({ line }) => MEASURED_LINE.test(line.body))) return false;
  if (raws.some(({ line }) => ROUTE.test(line.body))) return false;
  const language = excerpt.fence?.info ?? '';
  // People fence a layout as YAML to colour its comments. Real YAML has keys.
  const isYaml =
    /^\s*ya?ml\b/i.test(language) && isMost(raws, ({ line }) => YAML_KEY.test(line.body));
  return connected || !(isYaml || DATA_LANGUAGES.test(language));
}

/**
 * Whether the lines look like a file tree, whether or not the files exist. Half of them must look
 * like paths, or a quarter if there are connectors.
 */
export function namesFiles({ top, connected, isMarkup }: Outline): boolean {
  const raws = everyRaw(top);
  const paths = raws.filter(({ name, line }) => {
    const text = name?.text ?? line.body.slice(prefixesOf(line.body).icon.length);
    const written = name ? text : text.slice(0, guessNameEnd(text));
    return looksLikePath(written) && isPlainName(written, '');
  });
  // Source code is indented too, and `a.b` looks like a file, so indentation counts only below a `folder/`.
  const isNested = raws.some(
    ({ line, children }) => children.length > 0 && LEADING_FOLDER.test(line.body),
  );
  return (
    paths.length >= 2 &&
    paths.length * (connected ? 4 : 2) >= raws.length &&
    (connected || isNested || isMarkup === true)
  );
}

/** The lines that should each name an entry. In a list, a nested item that is only words is its parent's note. */
export function rowsOf({ layout: { all, outline }, known }: Rooted): Item[] {
  const named = new Set(known);
  const isNote = (item: Item): boolean =>
    outline.isMarkup === true &&
    item.parent !== undefined &&
    !named.has(item) &&
    !looksLikePath(writtenName(item));
  return all.filter((item) => !item.isLabel && !item.isHeading && !isNote(item));
}

/**
 * Whether at least half of a list's entries are folders, or all lie in one folder. A list of key
 * files, picked from here and there, is neither.
 */
export function isOverview({ known }: Rooted): boolean {
  return (
    !isMost(known, ({ entry }) => entry?.kind === 'file') ||
    new Set(known.map(({ path }) => parentOf(path))).size === 1
  );
}

/** Whether lines without connectors are commands, source code or a report, which may start with names too. */
function isOtherText({ fence }: Excerpt, rows: readonly Item[], isNested: boolean): boolean {
  const beforeNote = (item: Item): string =>
    writtenName(item) + textAfterName(item).split(NOTE_SEPARATOR, 1).join();
  const isCode = (item: Item): boolean => SIGNS_OF_CODE.some((sign) => sign.test(beforeNote(item)));
  const isCommand = (item: Item): boolean => {
    const hasArguments = /\S \S/.test(beforeNote(item));
    return hasArguments || (item.entry?.kind !== 'folder' && SCRIPT.test(writtenName(item)));
  };
  return (
    rows.some(isCode) ||
    isMost(rows, (item) => FIGURE.test(textAfterName(item))) ||
    (!isNested && SHELLS.test(fence?.info ?? '') && isMost(rows, isCommand))
  );
}

/** Whether an item's note still has a letter once all matches of `markup` are taken out. */
export function hasWordsBeside(markup: RegExp, item: Item): boolean {
  return /\p{L}/u.test(noteText(item).join().replace(markup, ''));
}

/**
 * Whether an excerpt reads as a layout at this root. Without connectors, two thirds of its rows
 * must start with a name, and over three quarters of its known names must be distinct.
 */
export function readsAsLayout(excerpt: Excerpt, rooted: Rooted, isNamedPage: boolean): boolean {
  const { layout, verdicts, known } = rooted;
  const { outline, all } = layout;
  if (outline.connected) return known.length > 0 || namesFiles(outline);
  const rows = rowsOf(rooted);
  const checked = new Set([...known, ...verdicts.found, ...verdicts.missing]);
  const names = rows.filter((item) => {
    const name = writtenName(item);
    const isPath = looksLikePath(name) || /^\S+\/\S+$/.test(name);
    const isLoneWordInFence = !outline.isMarkup && !/\s/.test(name);
    return checked.has(item) || isPath || isLoneWordInFence;
  });
  const isRepeating = new Set(known.map(({ path }) => path)).size * 4 <= known.length * 3;
  if (names.length * 3 < rows.length * 2 || (known.length > 1 && isRepeating)) return false;
  const isNested = all.some(({ children }) => children.length > 0);
  // A list is a layout if it shows how its entries nest, or says in words what they are for.
  const isExplained = (item: Item): boolean => hasWordsBeside(INLINE_LINK, item);
  if (outline.isMarkup)
    return isNested || isMost(rows, isExplained) || (isNamedPage && namesLayout(excerpt.heading));
  const isAnnotated = rows.some((item) => noteText(item).length > 0 && !hasBareNote(item));
  const isMostlyKnown =
    known.length >= (isNested || isAnnotated ? 2 : 3) && known.length * 2 >= names.length;
  return (
    !isOtherText(excerpt, all, isNested) && (isMostlyKnown || (isNested && namesFiles(outline)))
  );
}
