import { baseName } from '../../base/paths.js';
import { findEntry } from '../../repository/lookup.js';
import { refuseCostlyPattern } from '../../repository/rules.js';
import type { Entry } from '../../repository/source.js';
import { patternTest } from '../../select/patterns.js';
import type { Selection } from '../../select/selection.js';
import { keepPattern, patternsFrom } from '../judging/keep.js';
import type { Layout } from '../layout.js';

// Which new entries a layout is to gain.

/** Files that most authors leave out, even of a folder that they draw whole: tests, lock files, licences and their like, and assets. */
const MINOR_FILES = [
  /(?:^|[._-])(?:tests?|specs?)[._-]|[a-z](?:Tests?|Spec)\.\w+$|^conftest\.py$/,
  /[.-]lock(?:b|\.\w+)?$|^go\.sum$/,
  /^(?:licen[cs]e|copying|notice|contributing|code_of_conduct|security\.md)\b/i,
  /^readme\b/i,
  /^__init__\.py$/,
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|mp[34]|wav|webm|[ot]tf|woff2?|pdf)$/i,
];

function minorKindOf({ name, kind }: Pick<Entry, 'name' | 'kind'>): RegExp | undefined {
  return kind === 'folder' ? undefined : MINOR_FILES.find((minor) => minor.test(name));
}

/** Makes a test of whether an entry is of a minor kind, of which the layout shows none. */
export function leftOutTest({ all }: Layout): (entry: Entry) => boolean {
  const drawn = new Set(all.map(({ entry }) => entry && minorKindOf(entry))).add(undefined);
  return (entry) => !drawn.has(minorKindOf(entry));
}

/** The patterns in the values of `--complete`, where commas part them. */
export function completePatterns(values: readonly string[]): string[] {
  return values.flatMap((value) => value.split(/(?<!\\),/)).filter(Boolean);
}

/** The pattern of `--complete` for just this path. */
export function completePattern(root: Entry, path: string): string {
  return keepPattern(root, path).replaceAll(',', '\\,');
}

export function refusalOf(root: Entry, path: string): string {
  return `!${completePattern(root, path)}`;
}

/** Makes a test of whether `--complete` asks for an entry. With a `layout`, a minor file needs its like there, or a pattern for its kind. */
export function wantedTest(
  { source, root, options }: Selection,
  layout?: Layout,
): (entry: Entry) => boolean {
  const given = completePatterns(options.completeFor).map(refuseCostlyPattern);
  const patterns = findEntry(source, root.path, root.path) ? given : patternsFrom(root, given);
  const isMinor = (pattern: string): boolean =>
    !!minorKindOf({ name: baseName(pattern), kind: 'file' });
  const byAny = patternTest(root.path, patterns);
  const byKind = patternTest(root.path, patterns.filter(isMinor));
  const isLeftOut = layout && leftOutTest(layout);
  // A pattern that matches is `hide` to the rules of `.treeignore`, and one with `!` is `show`.
  return (entry) =>
    options.complete
      ? byAny(entry) !== 'show'
      : byAny(entry) === 'hide' && (!isLeftOut?.(entry) || byKind(entry) === 'hide');
}
