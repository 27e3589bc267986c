import { decodeFile } from '../base/encoding.js';
import { parentOf } from '../base/paths.js';
import { unlessRefused } from '../base/problem.js';
import type { Entry, Source } from '../repository/source.js';
import { commentReaderFor, PACKAGE_DOCS } from './comments.js';
import { MANIFESTS } from './manifests.js';
import { introduction, title } from './markdown.js';
import { shortLine } from './sentence.js';

/** A larger file is generated or data, and is not read. */
const MOST_BYTES = 512 * 1024;
const README = /^readme(?:\.(?:mdx?|markdown|rst|txt))?$/i;

/** A file that may say what an entry is, and how to find those words in it. */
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
  // A README speaks of its folder.
  if (file.kind !== 'file' || README.test(file.name)) return [];
  const wordsIn = /\.(?:md[xc]?|markdown)$/i.test(file.name) ? title : commentReaderFor(file.name);
  return wordsIn ? [{ file, wordsIn }] : [];
}

/** The best one first. A size that is not at hand yet is 0, so no blob is requested before its size is known. */
function leadsOf(source: Source, entry: Entry): Lead[] {
  return (entry.kind === 'folder' ? folderLeads(source, entry.path) : fileLeads(entry)).filter(
    ({ file }) => {
      const size = source.stat(file)?.size ?? 0;
      return size > 0 && size <= MOST_BYTES;
    },
  );
}

/** Reads in one go what `describeEntry` would read for each of these. */
export function prefetchDescriptions(source: Source, entries: readonly Entry[]): void {
  unlessRefused(() =>
    source.prefetch?.(entries.flatMap((entry) => leadsOf(source, entry).map(({ file }) => file))),
  );
}

function firstLine(source: Source, entry: Entry): string | undefined {
  for (const { file, wordsIn } of unlessRefused(() => leadsOf(source, entry)) ?? []) {
    const bytes = unlessRefused(() => source.read(file, MOST_BYTES));
    const text = bytes ? decodeFile(bytes).text.replace(/\r\n?/g, '\n') : '';
    const line = text.includes('\0') ? undefined : shortLine(wordsIn(text) ?? '', entry.path);
    if (line !== undefined) return line;
  }
  return undefined;
}

/** What the repository says of an entry, as one short line of plain text. What cannot be read says nothing. */
export function describeEntry(source: Source, entry: Entry): string | undefined {
  const line = firstLine(source, entry);
  const folder: Entry = { ...entry, kind: 'folder', path: parentOf(entry.path) };
  const mayRepeat = line !== undefined && PACKAGE_DOCS.some(([name]) => name === entry.name);
  return mayRepeat && line === firstLine(source, folder) ? undefined : line;
}
