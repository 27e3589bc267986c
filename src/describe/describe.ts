import { decodeFile } from '../base/encoding.js';
import { isMarkdownPath, parentOf } from '../base/paths.js';
import { ignoringUserError } from '../base/problem.js';
import type { Entry, Source } from '../repository/source.js';
import { commentReaderFor, PACKAGE_DOCS } from './comments.js';
import { MANIFESTS } from './manifests.js';
import { introduction, title } from './markdown.js';
import { shortLine } from './sentence.js';

/** A larger file is probably generated or data, and is not read. */
const MOST_BYTES = 512 * 1024;
const README = /^readme(?:\.(?:mdx?|markdown|rst|txt))?$/i;

/**
 * A file that may describe an entry, and the function that extracts the description from its text.
 */
interface Lead {
  file: Entry;
  wordsIn: (text: string) => string | undefined;
}

function folderLeads(source: Source, folder: string): Lead[] {
  const files = (source.list(folder) ?? []).filter(({ kind }) => kind === 'file');
  const readmes = files.map(({ name }) => name).filter((name) => README.test(name));
  const introductions = readmes.sort().map((name) => [name, introduction] as const);
  return [...MANIFESTS, ...introductions, ...PACKAGE_DOCS].flatMap(([name, wordsIn]) =>
    files.filter((file) => file.name === name).map((file) => ({ file, wordsIn })),
  );
}

function fileLeads(file: Entry): Lead[] {
  // A README describes its folder, not itself.
  if (file.kind !== 'file' || README.test(file.name)) return [];
  const wordsIn = isMarkdownPath(file.name) ? title : commentReaderFor(file.name);
  return wordsIn ? [{ file, wordsIn }] : [];
}

/**
 * The files that may describe an entry, best first. A size that is not fetched yet reads as 0, so a
 * file's content is never requested before its size is known.
 */
function leadsOf(source: Source, entry: Entry): Lead[] {
  return (entry.kind === 'folder' ? folderLeads(source, entry.path) : fileLeads(entry)).filter(
    ({ file }) => {
      const size = source.stat(file)?.size ?? 0;
      return size > 0 && size <= MOST_BYTES;
    },
  );
}

/** Fetches in one batch the files that `describeEntry` will read for these entries. */
export function prefetchDescriptions(source: Source, entries: readonly Entry[]): void {
  ignoringUserError(() =>
    source.prefetch?.(entries.flatMap((entry) => leadsOf(source, entry).map(({ file }) => file))),
  );
}

function firstLine(source: Source, entry: Entry): string | undefined {
  for (const { file, wordsIn } of ignoringUserError(() => leadsOf(source, entry)) ?? []) {
    const bytes = ignoringUserError(() => source.read(file, MOST_BYTES));
    const text = bytes ? decodeFile(bytes).text.replace(/\r\n?/g, '\n') : '';
    const line = text.includes('\0') ? undefined : shortLine(wordsIn(text) ?? '', entry.path);
    if (line !== undefined) return line;
  }
  return undefined;
}

/**
 * A one-line description of an entry in plain text, taken from a manifest, README, title or leading
 * comment. Files that cannot be read are skipped.
 */
export function describeEntry(source: Source, entry: Entry): string | undefined {
  const line = firstLine(source, entry);
  const folder: Entry = { ...entry, kind: 'folder', path: parentOf(entry.path) };
  // A file such as `__init__.py` gets no note if its folder gets the same one.
  const mayRepeat = line !== undefined && PACKAGE_DOCS.some(([name]) => name === entry.name);
  return mayRepeat && line === firstLine(source, folder) ? undefined : line;
}
