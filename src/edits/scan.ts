import type { Root } from 'mdast';
import { limits } from '../limits.js';
import { type Document, documentOf } from '../plugin/document.js';
import { hasCandidates } from '../plugin/markers.js';
import { parseSparingly } from '../plugin/parse.js';
import type { Problem } from '../problem.js';
import { type Decoded, decodeFile } from '../text/encoding.js';
import { attempt, startOf } from '../user-error.js';
import { chooseFiles, type FileChoice, type FileSet } from './files.js';

export interface MarkdownFile extends Decoded {
  /** From the repository root. */
  path: string;
  bytes: Buffer;
}

export interface ParsedFile extends MarkdownFile {
  document: Document;
  root: Root;
}

/** The chosen files that may hold a block, and what went wrong in reading them. */
export interface Scan {
  files: ParsedFile[];
  problems: Problem[];
}

/** Reads the chosen files, and keeps those whose text is `wanted`. */
export function readMarkdown(
  repository: FileSet,
  choice: FileChoice,
  wanted: (text: string) => boolean,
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
    return wanted(decoded.text) ? { path: entry.path, bytes, ...decoded } : [];
  });
}

export function scanFiles(repository: FileSet, choice: FileChoice): Scan {
  const problems: Problem[] = [];
  const files = readMarkdown(repository, choice, hasCandidates, problems).flatMap((file) => {
    const document = documentOf(file.path, file.text);
    const root = attempt(problems, startOf(file.path), () => parseSparingly(document));
    return root ? { ...file, document, root } : [];
  });
  return { files, problems };
}
