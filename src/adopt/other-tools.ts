import type { Root } from 'mdast';
import { firstIndexWhere } from '../base/collections.js';
import { isVendored } from '../base/paths.js';
import { anyOf } from '../base/patterns.js';
import { ignoringUserError } from '../base/problem.js';
import { spansOf } from '../markdown/contexts.js';
import type { Excerpt } from '../markdown/excerpts.js';
import { readInside } from '../repository/lookup.js';
import type { Repository } from '../repository/source.js';

// Finds the regions that other generators write. Their next run would wipe out markers put inside.

const COMMENT_FORMS = [
  /<!--(.{1,999})-->/, // HTML
  /\{\/\*(.{1,999})\*\/\}/, // MDX
  /\[(?:\/\/|comment)\]: (?:#|<>) \((.{1,999})\)/, // [//]: # (a comment)
];
/** A comment on a line of its own. */
const COMMENT = new RegExp(`^[ \\t>]*(?:${anyOf(COMMENT_FORMS).source})[ \\t]*$`, 'gm');
/** A pair such as `prettier-ignore-start` and `-end` turns a tool off, and generates nothing. */
const SWITCH = /ignore|lint/i;
const ABOUT_TREES = /tree|dree|structure/i;
/** `TREE_START` or `BEGIN overview`, and the openers that have no such word, like `automd:dir-tree`. */
const OPENS = /(?:\b|_)(?:start|begin)(?:\b|_)|^(?:automd:|doc-gen |docs )|^dir-?tree\b/i;
/** `TREE_END` or `/automd`. */
const CLOSES = /(?:\b|_)(?:end|stop)(?:\b|_)|^\//i;
/** A generator may put a warning or a date between its marker and the tree. */
const MOST_LINES_BETWEEN = 4;

/** For some markers, how a script that runs their program would name it. */
const PROGRAMS: [marker: RegExp, mention: RegExp][] = [
  [/^automd/i, /automd/i],
  [/^(?:auto-generated-content|doc-gen|docs )/i, /markdown-magic|md-magic/i],
  [/dree/i, /ga-dree/i],
  [/readme-tree/i, /readme-tree/i],
];

interface CommentLine {
  /** The offsets of the comment, and of the end of its line. */
  start: number;
  end: number;
  words: string;
}

export interface Region {
  opener: CommentLine;
  closer: CommentLine;
  /** Its opener speaks of a tree and it holds little else, so our markers can replace its own. */
  isTree: boolean;
}

/** The comments that open or close a region, outside code. */
function edgesIn(text: string, root: Root): CommentLine[] {
  const code = spansOf(root, ({ type }) => type === 'code');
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
export function regionFinder(text: string, root: Root): (excerpt: Excerpt) => Region | undefined {
  const edges = edgesIn(text, root);
  const landmarks = spansOf(root, ({ type }) => type === 'heading' || type === 'code');
  const holdsLittle = (from: number, to: number): boolean =>
    !landmarks.some(({ start, end }) => from <= start && end <= to) &&
    (text.slice(from, to).match(/[^\s>].*/g)?.length ?? 0) <= MOST_LINES_BETWEEN;
  return ({ start, end }) => {
    const at = firstIndexWhere(0, edges.length, (index) => (edges[index]?.start ?? 0) >= start);
    const [opener, closer] = [edges[at - 1], edges[at]];
    if (!opener || !closer || !OPENS.test(opener.words) || !CLOSES.test(closer.words))
      return undefined;
    const isTree =
      ABOUT_TREES.test(opener.words) &&
      holdsLittle(opener.end, start) &&
      holdsLittle(end, closer.start);
    return { opener, closer, isTree };
  };
}

/** The files that may run a generator: manifests, makefiles, hooks, workflows and scripts. */
const SCRIPT =
  /(?:^|\/)(?:package\.json|makefile|justfile|taskfile\.ya?ml|\.husky\/[^/]+)$|\.(?:ya?ml|sh|bash|ps1|py|rb|[cm]?[jt]s|toml)$/i;
const MOST_SCRIPTS_READ = 2000;

/** The workflows and scripts that name a region's marker or its program, and so may still write to it. */
export function scriptsBehind({ opener: { words } }: Region, repository: Repository): string[] {
  const withoutOptions = words.split('(', 1).join().trim();
  const literal = new RegExp(withoutOptions.replace(/\W/g, '\\$&'), 'i');
  const mention = PROGRAMS.find(([marker]) => marker.test(words))?.[1] ?? literal;
  const scripts = [...new Set(repository.paths())].filter(
    (path) => SCRIPT.test(path) && !isVendored(path) && !/lock\./.test(path),
  );
  // Not all are read in a huge repository, so those near its root come first.
  return scripts
    .sort((a, b) => a.split('/').length - b.split('/').length)
    .slice(0, MOST_SCRIPTS_READ)
    .filter((path) =>
      mention.test(
        ignoringUserError(() => readInside(repository.documents, '', path))?.toString() ?? '',
      ),
    );
}
