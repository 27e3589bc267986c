import { isUtf8 } from 'node:buffer';
import type { Root } from 'mdast';
import { type Decoded, decodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { attempt, type Problem, startOf } from '../base/problem.js';
import { type Document, documentOf, isWorthParsing } from '../markdown/document.js';
import { findCandidates } from '../markdown/markers.js';
import { parseSparingly } from '../markdown/parse.js';
import type { Repository } from '../repository/source.js';
import { chooseFiles, type FileChoice } from './files.js';

export interface MarkdownFile extends Decoded {
  /** From the repository root. */
  path: string;
  bytes: Buffer;
}

export interface ParsedFile extends MarkdownFile {
  document: Document;
  root: Root;
}

const HIDDEN_MARKER =
  'This file holds a marker that its encoding hides. The file may mix encodings, as after `>>` in PowerShell, be UTF-32, or have a no-break space in a legacy code page. Save it as UTF-8.';

/**
 * Detects a marker that was lost in decoding, such as UTF-16 text appended to a UTF-8 file. Reading
 * the file as Latin-1 without its zero bytes then finds more markers than the decoded text has.
 */
function hidesMarker(bytes: Buffer, text: string): boolean {
  if (!bytes.includes(0) && isUtf8(bytes)) return false;
  const bytewise = bytes.toString('latin1').replaceAll('\0', '');
  return findCandidates(bytewise).length > findCandidates(text).length;
}

/** Reads the chosen files, and keeps those whose text is `wanted`. */
export function readMarkdown(
  repository: Repository,
  choice: FileChoice,
  wanted: (text: string, path: string) => boolean,
  problems: Problem[],
): MarkdownFile[] {
  const { documents } = repository;
  const entries = chooseFiles(repository, choice, problems);
  const isFetched = attempt(problems, undefined, () => {
    documents.prefetch?.(entries);
    return true;
  });
  if (!isFetched) return [];
  return entries.flatMap((entry) => {
    const bytes = attempt(problems, startOf(entry.path), () =>
      documents.read(entry, limits.markdownBytes),
    );
    if (!bytes) return [];
    const decoded = decodeFile(bytes);
    if (hidesMarker(bytes, decoded.text))
      problems.push({ severity: 'error', message: HIDDEN_MARKER, place: startOf(entry.path) });
    return wanted(decoded.text, entry.path) ? { path: entry.path, bytes, ...decoded } : [];
  });
}

/** The chosen files that may hold a block, parsed. */
export function scanFiles(
  repository: Repository,
  choice: FileChoice,
  problems: Problem[],
): ParsedFile[] {
  return parseFiles(readMarkdown(repository, choice, isWorthParsing, problems), problems);
}

export function parseFiles(files: readonly MarkdownFile[], problems: Problem[]): ParsedFile[] {
  return files.flatMap((file) => {
    const document = documentOf(file.path, file.text);
    // If a file has only mistyped markers and no real one, being too large to parse is not an
    // error.
    const refusals = document.candidates.length > 0 ? problems : [];
    const root = attempt(refusals, startOf(file.path), () => parseSparingly(document));
    return root ? { ...file, document, root } : [];
  });
}
