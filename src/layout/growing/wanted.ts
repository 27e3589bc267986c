import { baseName } from '../../base/paths.js';
import { findEntry } from '../../repository/lookup.js';
import { refuseCostlyPattern } from '../../repository/rules.js';
import type { Entry } from '../../repository/source.js';
import { patternTest } from '../../select/patterns.js';
import type { Selection } from '../../select/selection.js';
import { keepPattern, patternsFrom } from '../judging/keep.js';
import type { Layout } from '../layout.js';

// Decides which new entries get a line.

/** `cart.test.ts`, `test_cart.py`, `CartTest.java` or `conftest.py`. */
const TEST_FILE = /(?:^|[._-])(?:tests?|specs?)[._-]|[a-z](?:Tests?|Spec)\.\w+$|^conftest\.py$/;
/** `yarn.lock`, `package-lock.json` or `go.sum`, but not the source file `file-lock.ts`. */
const LOCK_FILE = /[.-]lockb?$|[.-]lock\.(?:json|ya?ml|toml|hcl|txt)$|^go\.sum$/;
/** The rest of a document's name: `.md`, `-MIT`, `-2.0`, `.LESSER` or nothing, but not `.ts`. */
const DOCUMENT_ENDING = String.raw`\b(?:[^.]*(?:\.(?:\d+|lesser|lib|mit|bsd|apache\d?))*|.*\.(?:mdx?|markdown|rst|adoc|txt|html))$`;
const LEGAL_FILE = new RegExp(
  String.raw`^(?:licen[cs]e|copying|notice|contributing|code_of_conduct)${DOCUMENT_ENDING}|^security\.md$`,
  'i',
);
const README_FILE = new RegExp(`^readme${DOCUMENT_ENDING}`, 'i');
const ASSET_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif|ico|mp[34]|wav|webm|[ot]tf|woff2?|pdf)$/i;

/** The kinds of files that most authors leave out, even from a folder that they otherwise draw whole. */
const MINOR_FILES = [TEST_FILE, LOCK_FILE, LEGAL_FILE, README_FILE, /^__init__\.py$/, ASSET_FILE];

function minorKindOf({ name, kind }: Pick<Entry, 'name' | 'kind'>): RegExp | undefined {
  return kind === 'folder' ? undefined : MINOR_FILES.find((minor) => minor.test(name));
}

/**
 * Makes a test of whether an entry is a minor file of a kind that the layout does not show, such as
 * a test in a layout without tests.
 */
export function leftOutTest({ all }: Layout): (entry: Entry) => boolean {
  const drawn = new Set(all.map(({ entry }) => entry && minorKindOf(entry))).add(undefined);
  return (entry) => !drawn.has(minorKindOf(entry));
}

/** Splits the values of `--complete` into patterns, at each comma that is not escaped. */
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

/**
 * Makes a test of whether `--complete` asks for an entry. With a `layout`, a minor file is wanted
 * only if the layout shows one of its kind, or a pattern such as `*.test.ts` names that kind.
 */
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
  // The matcher is that of `.treeignore`, so it answers `hide` for a match, and `show` for a match of
  // a `!` pattern.
  return (entry) =>
    options.complete
      ? byAny(entry) !== 'show'
      : byAny(entry) === 'hide' && (!isLeftOut?.(entry) || byKind(entry) === 'hide');
}
