import type { Heading, Root, RootContent } from 'mdast';
import { append } from '../base/collections.js';
import { decodeFile, encodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { lineBreakAt, lineStart } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import { quoted } from '../base/phrases.js';
import { type Problem, startOf, ignoringUserError, UserError } from '../base/problem.js';
import { type Findings, inspectDocument, type Project, projectOf } from '../blocks/plugin.js';
import { withFreshBlocks } from '../blocks/update-block.js';
import { documentOf, isMdxPath } from '../markdown/document.js';
import { parseSparingly } from '../markdown/parse.js';
import { pageReader } from '../pages/kind.js';
import { entriesIn, findEntry, resolveInside } from '../repository/lookup.js';
import type { Entry, Repository, Source } from '../repository/source.js';
import type { FileChange } from '../update/plan.js';
import type { MarkdownFile } from '../update/scan.js';
import { markerText } from './opener.js';
import { whyGenerated } from './survey.js';

// Adds a short generated tree to a repository in which no page shows a layout.

const MOST_LINES = 30;
const FEWEST_LINES = 4;
/** The tags to try, in order. The first whose tree is neither too long nor too short is used. */
const SIZES = [['--level=2'], ['--level=2', '-d'], ['--level=1'], ['--level=1', '-d']];
/** The headings that usually end a README, such as "License" and "Contributing". */
const CLOSING =
  /li[cz]en[csz]|contribu|acknowledg|credits|thanks|authors?\b|citation|sponsor|contact|лиценз|许可|协议|贡献|ライセンス|라이선스/i;

/** Where GitHub looks for the README of a repository, in its order. */
const README_FOLDERS = ['.github', '', 'docs'];
/** The start of a line that draws an entry, such as `│   ├─` or `|-`. */
const ENTRY_LINE = /^[ │|]*[├└|`][─-]/gm;
/** `<a id="help"></a>`, or a comment other than one that closes something, like `<!-- /toc -->`. */
const ANCHOR_OR_OPENING_COMMENT = /^<(?:a [^>]*>(?:<\/a>)?$|!--(?!.*(?:\/|end\b)))/i;

/** The README that GitHub shows for the repository, if it is Markdown. A symlink is followed. */
function findReadme(documents: Source): Entry | undefined {
  for (const folder of README_FOLDERS) {
    const readme = entriesIn(documents, folder).find(({ name }) =>
      /^readme\.(?:md|markdown|mdx)$/i.test(name),
    );
    const real = readme && ignoringUserError(() => resolveInside(documents, '', readme.path));
    if (real?.kind === 'file') return real;
  }
  return undefined;
}

/** The top-level sections of a page. A `#` title at its start is not one of them. */
function sectionHeadings(nodes: readonly RootContent[]): Heading[] {
  const headings = nodes
    .filter((node) => node.type === 'heading')
    .filter(({ depth }, at) => at > 0 || depth > 1);
  const topDepth = headings.reduce((least, { depth }) => Math.min(least, depth), 6);
  return headings.filter(({ depth }) => depth === topDepth);
}

/** The offset and the heading level for a new section: before the closing sections, or else at the end. */
function placeForSection(
  text: string,
  { children: nodes }: Root,
): { offset: number; depth: number } {
  const textOf = ({ position }: RootContent): string =>
    text.slice(position?.start.offset, position?.end.offset);
  const sections = sectionHeadings(nodes);
  const depth = sections[0]?.depth ?? 2;
  const isClosing = sections.map((heading) => CLOSING.test(textOf(heading)));
  // "Credits" near the top closes nothing, so the search starts in the middle.
  const closing = isClosing.indexOf(true, sections.length >> 1);
  const firstOfRun = sections[isClosing.lastIndexOf(false, closing) + 1];
  if (closing < 0 || !firstOfRun) return { offset: text.length, depth };
  // An anchor or a comment right above a heading belongs to that heading.
  const lastToStayAbove = nodes
    .slice(0, nodes.indexOf(firstOfRun))
    .findLastIndex((node) => !ANCHOR_OR_OPENING_COMMENT.test(textOf(node)));
  return {
    offset: lineStart(text, nodes[lastToStayAbove + 1]?.position?.start.offset ?? 0),
    depth,
  };
}

/** Makes a function that returns the page's text with a new section "Layout", which holds `opener`. */
function sectionAdder(text: string, root: Root): (opener: string) => string {
  const { offset, depth } = placeForSection(text, root);
  const [before, after] = [text.slice(0, offset), text.slice(offset)];
  const lineBreak = lineBreakAt(text, 0);
  const endsInBreak = before === '' || /[\r\n]$/.test(before);
  const endsInBlankLine = before === '' || /\n\r?\n$/.test(before);
  const breaksAbove = endsInBlankLine ? 0 : endsInBreak ? 1 : 2;
  const breaksBelow = after === '' ? Number(endsInBreak) : 2;
  return (opener) =>
    before +
    lineBreak.repeat(breaksAbove) +
    [`${'#'.repeat(depth)} Layout`, '', opener].join(lineBreak) +
    lineBreak.repeat(breaksBelow) +
    after;
}

/** The repository as it will be with a new file at its root, so that a new README lists itself. */
function withNewFile(repository: Repository, name: string): Repository {
  return {
    ...repository,
    treeSource(options) {
      const { source, origin } = repository.treeSource(options);
      const top: Entry[] = [...(source.list('') ?? []), { name, path: name, kind: 'file' }];
      return {
        origin,
        source: { ...source, list: (folder) => (folder === '' ? top : source.list(folder)) },
      };
    },
  };
}

/** The README, or the first named file if the user named others. A file without `bytes` is to be created. */
function fileForFirstTree(
  documents: Source,
  named: readonly MarkdownFile[],
): { path: string; bytes?: Buffer } {
  const readme = findReadme(documents);
  const chosen = named.find(({ path }) => path === readme?.path) ?? named[0];
  if (chosen) return chosen;
  if (readme) return { path: readme.path, bytes: documents.read(readme, limits.markdownBytes) };
  if (!findEntry(documents, 'README.md')) return { path: 'README.md' };
  throw new UserError(
    'README.md is not a file that can take a tree. Name one: `treekeeper init FILE`.',
  );
}

/** Why the file is no place for a tree of the whole repository, if it is not. */
function objectionTo(
  path: string,
  text: string | undefined,
  documents: Source,
): Omit<Problem, 'severity'> | undefined {
  const advice = 'To put one in another file, run `treekeeper init FILE`.';
  if (text === undefined) {
    // GitHub would show a new README.md in place of a README.rst.
    const other = README_FOLDERS.flatMap((folder) => entriesIn(documents, folder)).find(
      ({ name, kind }) => kind !== 'folder' && /^readme(?:\.|$)/i.test(name),
    );
    const message =
      'This README is not Markdown, so it cannot hold a tree, and none was added. To put one in a Markdown file, run `treekeeper init FILE`.';
    return other && { message, place: startOf(other.path) };
  }
  const page = pageReader(documents)(path, text);
  const isOfOnePackage = !README_FOLDERS.includes(parentOf(path));
  if (page.kind !== 'generated' && !isOfOnePackage) return undefined;
  const reason =
    page.kind === 'generated'
      ? whyGenerated(page)
      : `the README is a symlink to this page, which is about ${quoted(`${parentOf(path)}/`)} only`;
  return { message: `No tree was added, since ${reason}. ${advice}`, place: startOf(path) };
}

/** Adds a short tree to one of the `named` files, or to the README if there are none. */
export function addFirstTree(
  project: Project,
  named: readonly MarkdownFile[],
  problems: Problem[],
): FileChange | undefined {
  const { settings } = project;
  const { documents } = settings.repository;
  const { path, bytes } = fileForFirstTree(documents, named);
  const { text, encoding } = decodeFile(bytes ?? Buffer.alloc(0));
  const objection = named.length === 0 && objectionTo(path, bytes && text, documents);
  if (objection) {
    problems.push({ severity: 'warning', ...objection });
    return undefined;
  }
  // A page that is too long to parse has had its warning, and could not take a marker at its end.
  const parsed = ignoringUserError(() => parseSparingly(documentOf(path, text), 'whole'));
  if (!parsed) return undefined;
  const root = settings.defaultRoot(parentOf(path)) === '' ? [] : ['/'];
  const withSection = sectionAdder(text, parsed);
  const after = bytes ? project : projectOf(withNewFile(settings.repository, path));
  const draw = (tags: readonly string[]): { marked: string; findings: Findings } => {
    const marked = withSection(markerText([...root, ...tags], isMdxPath(path)));
    return { marked, findings: inspectDocument(documentOf(path, marked), after) };
  };
  const { marked, findings } = draw(
    SIZES.find((tags, at) => {
      const lines = draw(tags).findings.stale[0]?.splice.text.match(ENTRY_LINE)?.length ?? 0;
      return lines < MOST_LINES && (at === 0 || lines >= FEWEST_LINES);
    }) ?? ['--level=1', `--max-entries=${MOST_LINES - 5}`],
  );
  if (findings.blocks === 0) {
    throw new UserError(
      'This file ends inside a code block, so no tree can follow. Close the block.',
      startOf(path),
    );
  }
  append(problems, findings.problems);
  return {
    path,
    before: bytes,
    after: encodeFile(withFreshBlocks(marked, findings.stale), encoding),
  };
}
