import { append } from '../base/collections.js';
import { decodeFile, encodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { lineBreakAt } from '../base/lines.js';
import { parentOf } from '../base/paths.js';
import { type Problem, startOf, unlessRefused, UserError } from '../base/problem.js';
import { inspectDocument, type Project, projectOf } from '../blocks/plugin.js';
import { withFreshBlocks } from '../blocks/update-block.js';
import { documentOf, isMdxPath } from '../markdown/document.js';
import { entriesIn, findEntry, resolveInside } from '../repository/lookup.js';
import type { Entry, Repository, Source } from '../repository/source.js';
import type { FileChange } from '../update/plan.js';
import type { MarkdownFile } from '../update/scan.js';
import { markerText } from './opener.js';

// For a repository that has no tree at all.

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

/** `text` with a last section that asks for a tree. */
function withTreeSection(text: string, opener: string): string {
  const lineBreak = lineBreakAt(text, 0);
  const endsInBreak = /[\r\n]$/.test(text);
  const space =
    text === '' ? '' : lineBreak.repeat(/\n\r?\n$/.test(text) ? 0 : endsInBreak ? 1 : 2);
  return (
    text +
    space +
    ['## Layout', '', opener].join(lineBreak) +
    (endsInBreak || text === '' ? lineBreak : '')
  );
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

/** Adds a two-level tree to the end of one file. */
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
  const words = [...(settings.defaultRoot(parentOf(path)) === '' ? [] : ['/']), '--level=2'];
  const marked = withTreeSection(text, markerText(words, isMdxPath(path)));
  const findings = inspectDocument(
    documentOf(path, marked),
    bytes ? project : projectOf(withNewFile(settings.repository, path)),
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

const OTHER_MARKUP =
  /\.(?:rst|rest|adoc|asciidoc|org|pod|rdoc|textile|tex|html?)$|(?:^|\/)readme(?:\.txt)?$/i;

export function isOtherMarkup(path: string): boolean {
  return OTHER_MARKUP.test(path);
}
