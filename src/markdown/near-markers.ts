import { limits } from '../base/limits.js';
import { lineEnd, lineStart } from '../base/lines.js';
import { quoted } from '../base/phrases.js';
import { type Candidate, closerFor, CONTAINER } from './markers.js';

/** A short comment on a line of its own that starts much as a marker does. It may be one. */
export interface NearMarker extends Pick<Candidate, 'offset' | 'lineEnd' | 'mdx'> {
  comment: string;
  /** What stands between its two ends. */
  inner: string;
}

// A word processor turns two hyphens into a dash.
const COMMENT =
  /(?:<!?[-–—]{1,3}|\{\/\*) {0,9}((?:[/\\]|end[ _:-]?)? ?tree[^\r\n<>]{0,200}?) {0,9}(?:[-–—]{1,3}>|\*\/\})(?=[ \t]{0,99}$)/gim;
/** Markdown's other comment: the title of a link that leads nowhere, as in `[//]: # (words)`. */
const LINK_COMMENT =
  /\[[^[\]\r\n]{1,20}\]: {0,9}(?:#|<>) {1,9}["'(] {0,9}((?:[/\\]|end[ _:-]?)? ?tree[^\r\n<>]{0,200}?) {0,9}["')](?=[ \t]{0,99}$)/gim;
const CLOSER =
  /^(?:(?:[/\\]|end[ _:-]?) ?tree(?:keeper)?(?::\w+)?|tree(?:keeper)?[ _:-]?(?:end|stop))$/i;
/** The opener of another generator, to which an `end tree` belongs. */
const FOREIGN_OPENER =
  /(?:<!--|\/\*) {0,9}(?:(?:begin|start)[ _:-]?tree|tree[ _:-]?(?:begin|start))/i;
const USUAL_FOLDERS = /^(?:src|lib|apps?|docs|tests?|packages)$/;
const LONGEST_NAME = 40;

export function findNearMarkers(text: string, isMdx = false): NearMarker[] {
  return [...text.matchAll(COMMENT), ...text.matchAll(LINK_COMMENT)]
    .sort((a, b) => a.index - b.index)
    .flatMap(({ 0: comment, 1: inner = '', index: offset }) => {
      const lead = text.slice(lineStart(text, offset), offset).slice(0, limits.markerLength);
      const mdx = comment.startsWith('[') ? isMdx : comment.startsWith('{');
      return CONTAINER.test(lead)
        ? { offset, lineEnd: lineEnd(text, offset), mdx, comment, inner }
        : [];
    });
}

/** Each word that one slip of the hand would turn into `word`. */
function correctionsOf(word: string): string[] {
  const letters = ['', ...'abcdefghijklmnopqrstuvwxyz-_'.split('')];
  return Array.from({ length: word.length + 1 }, (_, at) => {
    const [head, here, tail] = [word.slice(0, at), word.charAt(at), word.slice(at + 1)];
    return [
      head + tail.charAt(0) + here + tail.slice(1),
      head + here.toUpperCase() + tail,
      ...letters.flatMap((letter) => [head + letter + tail, head + letter + here + tail]),
    ];
  }).flat();
}

/** The PATH that the first word of an opener was most likely meant as. */
function meantPath(word: string, isFolder: (name: string) => boolean): string | undefined {
  if (/^\.(?!\.\.)|[\\/]/.test(word) && !word.includes('://')) return word.replaceAll('\\', '/');
  const spellings = word.length > 2 && word.length < LONGEST_NAME ? correctionsOf(word) : [];
  const folder = [word, word.toLowerCase(), ...spellings].find(isFolder);
  if (folder !== undefined) return `./${folder}`;
  return USUAL_FOLDERS.test(word) ? `/${word}` : undefined;
}

function meantTag(word: string): string | undefined {
  if (/^--?[a-z]/i.test(word)) return word;
  if (/^(?:(?:level|depth|L)=)?\d{1,2}$/.test(word)) return `--level=${word.replace(/.*=/, '')}`;
  return /^[a-z][\w-]+=/i.test(word) ? `--${word}` : undefined;
}

function meantMarker(
  { comment, inner, mdx }: NearMarker,
  text: string,
  isFolder: (name: string) => boolean,
): string | undefined {
  if (CLOSER.test(inner)) return FOREIGN_OPENER.test(text) ? undefined : closerFor({ mdx });
  const [, profile = '', rest] = /^tree(?:keeper)?(:\w+)?((?:\s|\.?\/|--).*|)$/i.exec(inner) ?? [];
  if (rest === undefined || FOREIGN_OPENER.test(comment)) return undefined;
  const words = rest.split(/\s+/).filter(Boolean);
  // The words from the first tag on are right as they are.
  const firstTag = words.findIndex((word) => word.startsWith('-'));
  const meant = words.map((word, at) => {
    if (firstTag >= 0 && at > firstTag) return word;
    return meantTag(word) ?? (at === 0 ? meantPath(word, isFolder) : undefined);
  });
  if (meant.includes(undefined)) return undefined;
  return [mdx ? '{/*' : '<!--', `tree${profile}`, ...meant, mdx ? '*/}' : '-->'].join(' ');
}

/** The warning for a comment that is no marker, if it was likely meant as one. */
export function doubtAboutComment(
  near: NearMarker,
  text: string,
  isFolder: (name: string) => boolean,
): string | undefined {
  const meant = meantMarker(near, text, isFolder);
  if (meant === undefined || meant === near.comment) return undefined;
  return `${quoted(near.comment)} is not a marker, so it does nothing. Did you mean ${quoted(meant)}?`;
}
