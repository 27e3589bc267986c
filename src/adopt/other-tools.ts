import { limits } from '../base/limits.js';
import { lineEnd, lineStart, nextLineStart } from '../base/lines.js';
import { isVendored } from '../base/paths.js';
import { unlessRefused } from '../base/problem.js';
import { readInside } from '../repository/lookup.js';
import type { Repository } from '../repository/source.js';
import type { Excerpt } from './excerpts.js';

// The regions that other generators keep. Their next run would wipe our markers, so ours replace theirs.

const COMMENT =
  /^[\s>]*(?:<!--(.*)-->|\{\/\*(.*)\*\/\}|\[(?:\/\/|comment)\]: (?:#|<>) \((.*)\))\s*$/;
const ABOUT_TREES = /tree|dree|structure/i;
const OPENS = /(?:\b|_)(?:start|begin)(?:\b|_)|^(?:automd:|doc-gen |docs )|^dir-?tree\b/i;
const CLOSES = /(?:\b|_)(?:end|stop)(?:\b|_)|^\//i;
/** A generator may put a warning or a date between its marker and the tree. */
const MOST_LINES_BETWEEN = 4;

/** The programs that are known by other words than those of their markers. */
const PROGRAMS: [marker: RegExp, mention: RegExp][] = [
  [/^automd/i, /automd/i],
  [/^(?:auto-generated-content|doc-gen|docs )/i, /markdown-magic|md-magic/i],
  [/dree/i, /ga-dree/i],
  [/readme-tree/i, /readme-tree/i],
];

interface CommentLine {
  /** From the comment itself to the end of its line. */
  start: number;
  end: number;
  words: string;
}

export interface Region {
  opener: CommentLine;
  closer: CommentLine;
}

/** The nearest comment above or below `offset` that is alone on its line and matches `pattern`. */
function commentNear(
  text: string,
  offset: number,
  direction: 'up' | 'down',
  pattern: RegExp,
): CommentLine | undefined {
  let [start, end] = [lineStart(text, offset), lineEnd(text, offset)];
  for (
    let lines = 0;
    lines <= MOST_LINES_BETWEEN && (direction === 'up' ? start > 0 : end < text.length);
  ) {
    start =
      direction === 'up'
        ? lineStart(text, start - (text.startsWith('\r\n', start - 2) ? 2 : 1))
        : nextLineStart(text, end);
    end = lineEnd(text, start);
    const line = text.slice(start, end);
    const words =
      line.length < limits.markerLength ? COMMENT.exec(line)?.slice(1).join('').trim() : undefined;
    if (words !== undefined && pattern.test(words))
      return { start: start + line.search(/[^\s>]/), end, words };
    if (/^\s*(?:```|~~~)/.test(line)) return undefined;
    if (/[^\s>]/.test(line)) lines++;
  }
  return undefined;
}

export function regionAround(
  text: string,
  { start, end }: Pick<Excerpt, 'start' | 'end'>,
): Region | undefined {
  const opener = commentNear(text, start, 'up', OPENS);
  const closer =
    opener && ABOUT_TREES.test(opener.words) ? commentNear(text, end, 'down', CLOSES) : undefined;
  return opener && closer && { opener, closer };
}

const SCRIPT =
  /(?:^|\/)(?:package\.json|makefile|justfile|taskfile\.ya?ml|\.husky\/[^/]+)$|\.(?:ya?ml|sh|bash|ps1|py|rb|[cm]?[jt]s|toml)$/i;
const MOST_SCRIPTS_READ = 2000;

/** The workflows and scripts that may still write to a region. */
export function mentionsOf({ opener: { words } }: Region, repository: Repository): string[] {
  const literal = new RegExp(/^[^(]*/.exec(words)?.[0].trim().replace(/\W/g, '\\$&') ?? '', 'i');
  const mention = PROGRAMS.find(([marker]) => marker.test(words))?.[1] ?? literal;
  const scripts = [...new Set(repository.paths())].filter(
    (path) => SCRIPT.test(path) && !isVendored(path) && !/lock\./.test(path),
  );
  // Those near the top are the likeliest.
  return scripts
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .slice(0, MOST_SCRIPTS_READ)
    .filter((path) =>
      mention.test(
        unlessRefused(() => readInside(repository.documents, '', path))?.toString() ?? '',
      ),
    );
}
