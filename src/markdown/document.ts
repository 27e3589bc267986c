import type { Place } from '../base/problem.js';
import { locator } from '../base/lines.js';
import { type Candidate, findCandidates, hasCandidates } from './markers.js';
import { findNearMarkers, type NearMarker } from './near-markers.js';

/** A Markdown file's text, with the possible markers in it. */
export interface Document {
  /** From the repository root. */
  path: string;
  /** Without the file's BOM. */
  text: string;
  isMdx: boolean;
  candidates: Candidate[];
  nearMarkers: NearMarker[];
  placeAt: (offset: number) => Place;
}

export function isMdxPath(path: string): boolean {
  return /\.mdx$/i.test(path);
}

/**
 * Whether a text may contain a marker, or a mistyped one. Other texts need not be parsed for
 * blocks.
 */
export function isWorthParsing(text: string): boolean {
  return hasCandidates(text) || findNearMarkers(text).length > 0;
}

export function documentOf(path: string, text: string): Document {
  return {
    path,
    text,
    isMdx: isMdxPath(path),
    candidates: findCandidates(text),
    nearMarkers: findNearMarkers(text, isMdxPath(path)),
    placeAt: locator(path, text),
  };
}
