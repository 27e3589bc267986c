import type { Place } from '../base/problem.js';
import { locator } from '../base/lines.js';
import { type Candidate, findCandidates } from './markers.js';

/** A Markdown file's text, with what every later step asks of it. */
export interface Document {
  /** From the repository root. */
  path: string;
  /** Without the file's BOM. */
  text: string;
  isMdx: boolean;
  candidates: Candidate[];
  placeAt: (offset: number) => Place;
}

export function isMdxPath(path: string): boolean {
  return /\.mdx$/i.test(path);
}

export function documentOf(path: string, text: string): Document {
  return {
    path,
    text,
    isMdx: isMdxPath(path),
    candidates: findCandidates(text),
    placeAt: locator(path, text),
  };
}
