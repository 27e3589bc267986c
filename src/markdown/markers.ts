import * as lines from '../base/lines.js';
import { limits } from '../base/limits.js';

/** Text that has the form of a marker. Whether it stands in code, or is prose, is settled later. */
export interface Candidate {
  closes: boolean;
  /** Written as an MDX comment. */
  mdx: boolean;
  /** The offset of the comment. */
  offset: number;
  lineStart: number;
  lineEnd: number;
  profile: string | undefined;
  /** A space follows the colon, as it would in a sentence. */
  spacedProfile: boolean;
  /** What follows `tree[:PROFILE]`, and its offset. */
  words: string;
  wordsOffset: number;
  /** The comment ends on this line. */
  terminated: boolean;
  /** It does not, and the next line starts with a path, a tag or its end. */
  continuesAsMarker: boolean;
  /** Nothing else is on the line, but for the bullets and `>` of a container. */
  alone: boolean;
}

const SPACE = String.raw`[^\S\r\n]`;
// The word comes first and its lead in a lookbehind, because a search for a literal is much faster.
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
    // Many on one line must not each measure it again.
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

/** Whether an opener is meant for us, unlike `<!-- tree of life -->`. */
export function isMeant(
  { profile, spacedProfile, words, terminated, continuesAsMarker }: Candidate,
  isFolder: (word: string) => boolean,
): boolean {
  if (profile && !spacedProfile) return true;
  const [first, second] = words.trim().split(/\s+/).filter(Boolean);
  if (first === undefined) return terminated || Boolean(profile) || continuesAsMarker;
  const isTag = (word = ''): boolean => /^(?:--?|[–—]-?)[a-z]/i.test(word);
  const isPath = /^["'“‘]|^\.(?!\.\.)|\//.test(first) && !first.includes('://');
  return (
    isTag(first) ||
    isPath ||
    isTag(second) ||
    /\s(?:\.\.?\/|--[a-z])/.test(words) ||
    (second === undefined && terminated && isFolder(first))
  );
}
