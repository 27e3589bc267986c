import type { RootContent } from 'mdast';
import { append } from '../base/collections.js';
import { decodeFile, encodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { lineBreakAt, lineStart } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import { type Problem, startOf, unlessRefused, UserError } from '../base/problem.js';
import { type Findings, inspectDocument, type Project, projectOf } from '../blocks/plugin.js';
import { withFreshBlocks } from '../blocks/update-block.js';
import { type Document, documentOf, isMdxPath } from '../markdown/document.js';
import { parseSparingly } from '../markdown/parse.js';
import { pageReader } from '../pages/kind.js';
import { entriesIn, findEntry, resolveInside } from '../repository/lookup.js';
import type { Entry, Repository, Source } from '../repository/source.js';
import type { FileChange } from '../update/plan.js';
import type { MarkdownFile } from '../update/scan.js';
import { markerText } from './opener.js';
import { whyGenerated } from './survey.js';

// For a repository that has no tree at all.

const MOST_LINES = 30;
const FEWEST_LINES = 4;
/** The first of these that fits is taken. */
const SIZES = [['--level=2'], ['--level=2', '-d'], ['--level=1'], ['--level=1', '-d']];
/** The headings that end a README. */
const CLOSING =
  /li[cz]en[csz]|contribu|acknowledg|credits|thanks|authors?\b|citation|sponsor|contact|лиценз|许可|协议|贡献|ライセンス|라이선스/i;

/** The README that GitHub shows on the front page, if it is Markdown. */
function findReadme(documents: Source): Entry | undefined {
  for (const folder of ['.github', '', 'docs']) {
    const readme = entriesIn(documents, folder).find(({ name }) =>
      /^readme\.(?:md|markdown|mdx)$/i.test(name),
    );
    const real = readme && unlessRefused(() => resolveInside(documents, '', readme.path));
    if (real?.kind === 'file') return real;
  }
  return undefined;
}

/** The offset and the level for a new section: before the closing ones, or else at the end. */
function placeForSection(document: Document): { offset: number; depth: number } {
  const { text } = document;
  const nodes = unlessRefused(() => parseSparingly(document, 'whole'))?.children ?? [];
  const headings = nodes.filter((node) => node.type === 'heading');
  const depth = headings.reduce(
    (least, one, at) => (at > 0 || one.depth > 1 ? Math.min(least, one.depth) : least),
    6,
  );
  const sections = headings.filter((one, at) => one.depth === depth && (at > 0 || depth > 1));
  const textOf = ({ position }: RootContent): string =>
    text.slice(position?.start.offset, position?.end.offset);
  const closes = sections.map((heading) => CLOSING.test(textOf(heading)));
  const last = closes.indexOf(true, sections.length >> 1);
  const first = sections[closes.lastIndexOf(false, last) + 1];
  if (last < 0 || !first) return { offset: text.length, depth: sections.length > 0 ? depth : 2 };
  // An anchor or a comment right above a heading belongs to it.
  const isPart = (node: RootContent): boolean =>
    /^<(?:a [^>]*>(?:<\/a>)?$|!--(?!.*(?:\/|end\b)))/i.test(textOf(node));
  const start = nodes.slice(0, nodes.indexOf(first)).findLastIndex((node) => !isPart(node)) + 1;
  return { offset: lineStart(text, nodes[start]?.position?.start.offset ?? 0), depth };
}

/** Makes a function that gives the text with a section that asks for a tree. */
function sectionAdder(document: Document): (opener: string) => string {
  const { offset, depth } = placeForSection(document);
  const [before, after] = [document.text.slice(0, offset), document.text.slice(offset)];
  const lineBreak = lineBreakAt(document.text, 0);
  const endsInBreak = before === '' || /[\r\n]$/.test(before);
  const above = /^$|\n\r?\n$/.test(before) ? 0 : endsInBreak ? 1 : 2;
  const below = after === '' ? Number(endsInBreak) : 2;
  return (opener) =>
    before +
    lineBreak.repeat(above) +
    [`${'#'.repeat(depth)} Layout`, '', opener].join(lineBreak) +
    lineBreak.repeat(below) +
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

/** The README, unless the user named files and it is not among them. Without `bytes` it is new. */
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

/** Adds a short tree to one file. */
export function addFirstTree(
  project: Project,
  named: readonly MarkdownFile[],
  problems: Problem[],
): FileChange | undefined {
  const { settings } = project;
  const { documents } = settings.repository;
  const { path, bytes } = fileForFirstTree(documents, named);
  // GitHub would show a new README.md in place of the real one.
  const other = bytes
    ? undefined
    : ['.github', '', 'docs']
        .flatMap((folder) => entriesIn(documents, folder))
        .find(({ name, kind }) => kind !== 'folder' && /^readme(?:\.|$)/i.test(name));
  if (other) {
    const message =
      'This README is not Markdown, so it cannot hold a tree, and none was added. To put one in a Markdown file, run `treekeeper init FILE`.';
    problems.push({ severity: 'warning', message, place: startOf(other.path) });
    return undefined;
  }
  const { text, encoding } = decodeFile(bytes ?? Buffer.alloc(0));
  const page = pageReader(documents)(path, text);
  if (page.kind === 'generated' && named.length === 0) {
    const message = `No tree was added, since ${whyGenerated(page)}. To put one in another file, run \`treekeeper init FILE\`.`;
    problems.push({ severity: 'warning', message, place: startOf(path) });
    return undefined;
  }
  const root = settings.defaultRoot(parentOf(path)) === '' ? [] : ['/'];
  const withSection = sectionAdder(documentOf(path, text));
  const after = bytes ? project : projectOf(withNewFile(settings.repository, path));
  const draw = (tags: readonly string[]): { marked: string; findings: Findings } => {
    const marked = withSection(markerText([...root, ...tags], isMdxPath(path)));
    return { marked, findings: inspectDocument(documentOf(path, marked), after) };
  };
  const { marked, findings } = draw(
    SIZES.find((tags, at) => {
      const lines =
        draw(tags).findings.stale[0]?.splice.text.match(/^[ │|]*[├└|`][─-]/gm)?.length ?? 0;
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
