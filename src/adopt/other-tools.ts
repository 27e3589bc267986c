import { firstIndexWhere } from '../base/collections.js';
import { isVendored } from '../base/paths.js';
import { unlessRefused } from '../base/problem.js';
import { readInside } from '../repository/lookup.js';
import type { Repository } from '../repository/source.js';
import type { Excerpt } from '../markdown/excerpts.js';

// The regions that other generators keep. Their next run would wipe our markers.

const COMMENT =
  /^[ \t>]*(?:<!--(.{1,999})-->|\{\/\*(.{1,999})\*\/\}|\[(?:\/\/|comment)\]: (?:#|<>) \((.{1,999})\))[ \t]*$/gm;
/** Such a pair turns a formatter or a linter off, and writes nothing. */
const SWITCH = /ignore|lint/i;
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
  /** It is a tree's, and holds little else, so our markers can replace these. */
  isTree: boolean;
}

/** The comments that open or close a region, outside code. */
function edgesIn(text: string, excerpts: readonly Excerpt[]): CommentLine[] {
  const code = excerpts.filter(({ kind }) => kind === 'code');
  return [...text.matchAll(COMMENT)].flatMap(({ 0: line, 1: html, 2: mdx, 3: label, index }) => {
    const words = (html ?? mdx ?? label ?? '').trim();
    const isEdge =
      (OPENS.test(words) || CLOSES.test(words)) &&
      !SWITCH.test(words) &&
      !code.some(({ start, end }) => start <= index && index < end);
    return isEdge ? { start: index + line.search(/[^\s>]/), end: index + line.length, words } : [];
  });
}

/** Makes a function that finds the region that an excerpt lies in. */
export function regionFinder(
  text: string,
  excerpts: readonly Excerpt[],
): (excerpt: Excerpt) => Region | undefined {
  const edges = edgesIn(text, excerpts);
  const isLittle = (between: string): boolean =>
    !/^\s*(?:```|~~~|#+ )/m.test(between) &&
    (between.match(/[^\s>].*/g)?.length ?? 0) <= MOST_LINES_BETWEEN;
  return ({ start, end }) => {
    const at = firstIndexWhere(0, edges.length, (index) => (edges[index]?.start ?? 0) >= start);
    const [opener, closer] = [edges[at - 1], edges[at]];
    if (!opener || !closer || !OPENS.test(opener.words) || !CLOSES.test(closer.words))
      return undefined;
    const isTree =
      ABOUT_TREES.test(opener.words) &&
      [text.slice(opener.end, start), text.slice(end, closer.start)].every(isLittle);
    return { opener, closer, isTree };
  };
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
