import * as lines from '../base/lines.js';
import { limits } from '../base/limits.js';

/**
 * Text that looks like a marker. A later step decides whether it is one, or is only code or an
 * ordinary comment.
 */
export interface Candidate {
  closes: boolean;
  /** Written as an MDX comment. */
  mdx: boolean;
  /** The offset of the comment. */
  offset: number;
  lineStart: number;
  lineEnd: number;
  profile: string | undefined;
  /**
   * A space follows the colon, as in `<!-- tree: my notes -->`, so this may be an ordinary comment.
   */
  spacedProfile: boolean;
  /** What follows `tree[:PROFILE]`, and its offset. */
  words: string;
  wordsOffset: number;
  /** The comment ends on this line. */
  terminated: boolean;
  /**
   * The comment does not end on this line, and the next line starts with a path, a tag or `-->`.
   */
  continuesAsMarker: boolean;
  /** Nothing else is on the line, except for the bullets and `>` of lists and quotes. */
  alone: boolean;
}

const SPACE = String.raw`[^\S\r\n]`;
// The start of a marker: `<!-- tree`, `<!-- /tree` or `{/* tree`. The pattern finds `tree` first
// and checks the rest with a lookbehind, because searching for a literal is much faster.
const START = new RegExp(
  String.raw`tree(?<=((<!---?|\{${SPACE}{0,9}/\*)${SPACE}{0,99}(/${SPACE}{0,9})?)tree)(?=[\s:]|---?>|\*/|$)`,
  'gi',
);
export const CONTAINER = /^(?:[\s>]|[-*+]\s|\d{1,9}[.)]\s)*$/;

export function hasCandidates(text: string): boolean {
  return text.search(START) >= 0;
}

export function findCandidates(text: string): Candidate[] {
  const candidates: Candidate[] = [];
  let [lineStart, lineEnd] = [0, -1];
  for (const { 1: lead = '', 2: opening, 3: slash, index } of text.matchAll(START)) {
    const offset = index - lead.length;
    // Reuse the line's bounds for further candidates on the same line, to avoid quadratic time.
    if (offset > lineEnd)
      [lineStart, lineEnd] = [lines.lineStart(text, offset), lines.lineEnd(text, offset)];
    const mdx = opening?.startsWith('{') ?? false;
    const start = index + 'tree'.length;
    const rest = text.slice(start, Math.min(lineEnd, start + limits.markerLength));
    const end = (mdx ? /\*\/\s{0,9}\}/ : /---?>/).exec(rest);
    const inner = rest.slice(0, end?.index);
    const [named = '', gap, profile] = /^\s*:(\s*)([^\s]*)/.exec(inner) ?? [];
    candidates.push({
      closes: slash !== undefined,
      mdx,
      offset,
      lineStart,
      lineEnd,
      profile,
      spacedProfile: Boolean(gap),
      words: inner.slice(named.length),
      wordsOffset: start + named.length,
      terminated: end !== null,
      continuesAsMarker:
        !end && /^\s*(?:\.\.?\/|--?[a-z]|-->)/i.test(text.slice(lineEnd, lineEnd + 200)),
      alone:
        offset - lineStart < limits.markerLength &&
        CONTAINER.test(text.slice(lineStart, offset)) &&
        (!end || rest.slice(end.index + end[0].length).trim() === ''),
    });
  }
  return candidates;
}

export function closerFor({ mdx }: Pick<Candidate, 'mdx'>): string {
  return mdx ? '{/* /tree */}' : '<!-- /tree -->';
}

/**
 * Whether a comment is meant as an opening marker. `<!-- tree ./src -->` and `<!-- tree -L 2 -->`
 * are, and `<!-- tree of life -->` is not.
 */
export function isMeant(
  { profile, spacedProfile, words, terminated, continuesAsMarker }: Candidate,
  isFolder: (word: string) => boolean,
): boolean {
  if (profile && !spacedProfile) return true;
  const [first, second] = words.trim().split(/\s+/).filter(Boolean);
  if (first === undefined) return terminated || Boolean(profile) || continuesAsMarker;
  const isTag = (word = ''): boolean => /^(?:--?|[–—]-?)[a-z]/i.test(word);
  // A quoted word, or one such as `.`, `./src` or `src/api`, but not `...` or a URL.
  const isPath = /^["'“‘]|^\.(?!\.\.)|\//.test(first) && !first.includes('://');
  return (
    isTag(first) ||
    isPath ||
    isTag(second) ||
    /\s(?:\.\.?\/|--[a-z])/.test(words) ||
    (second === undefined && terminated && isFolder(first))
  );
}
