import { limits } from '../base/limits.js';
import { lineEnd, lineStart } from '../base/lines.js';
import { quoted } from '../base/phrases.js';
import { type Candidate, closerFor, CONTAINER } from './markers.js';

/** A short comment on its own line that resembles a marker. It may be a valid or a mistyped one. */
export interface NearMarker extends Pick<Candidate, 'offset' | 'lineEnd' | 'mdx'> {
  comment: string;
  /** The text between the comment's delimiters. */
  inner: string;
}

/** Captures a comment's text if it starts with `tree`, `/tree` or `end tree`. */
const TREE_WORDS = String.raw` {0,9}((?:[/\\]|end[ _:-]?)? ?tree[^\r\n<>]{0,200}?) {0,9}`;
const AT_LINE_END = String.raw`(?=[ \t]{0,99}$)`;
/** A word processor may have turned two hyphens into a dash, as in `<!— tree —>`. */
const DASHES = '[-–—]{1,3}';
/** An HTML or MDX comment, such as `<!-- end tree -->`. */
const COMMENT = new RegExp(
  String.raw`(?:<!?${DASHES}|\{/\*)${TREE_WORDS}(?:${DASHES}>|\*/\})${AT_LINE_END}`,
  'gim',
);
/** A link definition that is used as a comment, such as `[//]: # (tree ./src)`. */
const LINK_COMMENT = new RegExp(
  String.raw`\[[^[\]\r\n]{1,20}\]: {0,9}(?:#|<>) {1,9}["'(]${TREE_WORDS}["')]${AT_LINE_END}`,
  'gim',
);
/** Text that was meant to close a block, such as `/tree`, `end tree` or `treekeeper-stop`. */
const CLOSER =
  /^(?:(?:[/\\]|end[ _:-]?) ?tree(?:keeper)?(?::\w+)?|tree(?:keeper)?[ _:-]?(?:end|stop))$/i;
/**
 * Another tool's opening marker, such as `<!-- BEGIN TREE -->`. An `end tree` in that file belongs
 * to it.
 */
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

/**
 * Every string that is one typo away from `word`: a letter swapped, capitalised, dropped, replaced
 * or added.
 */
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

/**
 * The tag that a word was probably meant as: `--level=2` for `2` or `depth=2`, and `--a=b` for
 * `a=b`.
 */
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
  // The words after the first tag are kept unchanged, since they may be its values.
  const firstTag = words.findIndex((word) => word.startsWith('-'));
  const meant = words.map((word, at) => {
    if (firstTag >= 0 && at > firstTag) return word;
    return meantTag(word) ?? (at === 0 ? meantPath(word, isFolder) : undefined);
  });
  if (meant.includes(undefined)) return undefined;
  return [mdx ? '{/*' : '<!--', `tree${profile}`, ...meant, mdx ? '*/}' : '-->'].join(' ');
}

/** The warning for a comment that is not a valid marker, if it was probably meant as one. */
export function doubtAboutComment(
  near: NearMarker,
  text: string,
  isFolder: (name: string) => boolean,
): string | undefined {
  const meant = meantMarker(near, text, isFolder);
  if (meant === undefined || meant === near.comment) return undefined;
  return `${quoted(near.comment)} is not a marker, so it does nothing. Did you mean ${quoted(meant)}?`;
}
