import { decodeFile, encodeFile } from '../base/encoding.js';
import { limits } from '../base/limits.js';
import { lineBreakAt, lineEnd, lineStart, nextLineStart, splitLines } from '../base/lines.js';
import { DEFAULTS } from '../base/options.js';
import {
  hasErrors,
  type Place,
  type Problem,
  startOf,
  ignoringUserError,
} from '../base/problem.js';
import type { Settings } from '../config/settings.js';
import { parseStatements } from '../config/syntax.js';
import { parseTreeignore } from '../config/treeignore.js';
import { findEntry, resolveInside } from '../repository/lookup.js';
import type { Selection } from '../select/selection.js';
import type { FileChange } from '../update/plan.js';

// Puts `--mentions=strict` into the `.treeignore` at the root, without changing what any tree shows.

const TREEIGNORE = '.treeignore';
const STRICT = '--mentions=strict';
const COMMENT = '# treekeeper also checks the links and paths in Markdown pages.';

function tagsLine(tags: readonly string[]): string {
  return `tags = [${tags.map((tag) => `"${tag}"`).join(', ')}]`;
}

function offsetOf(text: string, { line, column }: Place): number {
  let offset = 0;
  for (let at = 1; at < line; at++) offset = nextLineStart(text, lineEnd(text, offset));
  return offset + column - 1;
}

/** Adds the tag to the start of the `tags` list that counts, which is the last one, or else adds a list. */
function withStrictTag(text: string): string {
  const lineBreak = lineBreakAt(text, 0);
  const list = parseStatements(TREEIGNORE, splitLines(text), []).assignments.findLast(
    ({ name }) => name.text.toLowerCase() === 'tags',
  );
  if (!list) {
    const separator = text === '' ? '' : lineBreak.repeat(/[\r\n]$/.test(text) ? 1 : 2);
    return text + separator + [COMMENT, tagsLine([STRICT]), ''].join(lineBreak);
  }
  const insert = (offset: number, added: string): string =>
    text.slice(0, offset) + added + text.slice(offset);
  const [first] = list.values;
  if (!first) {
    const nameOffset = offsetOf(text, list.name.place);
    // A comment line between `=` and the list may hold a bracket too.
    const upToBracket = /^[^#\r\n]*?\[/m.exec(text.slice(nameOffset));
    const bracketEnd = (upToBracket?.index ?? 0) + (upToBracket?.[0].length ?? 0);
    return insert(nameOffset + bracketEnd, `"${STRICT}"`);
  }
  const offset = offsetOf(text, first.place);
  const before = text.slice(lineStart(text, offset), offset);
  const hasOwnLine = before.trim() === '';
  return insert(offset, `"${STRICT}",${hasOwnLine ? lineBreak + before : ' '}`);
}

/**
 * The text of a new `.treeignore`. The file's mere existence would change two kinds of tree: one
 * with `-a` would list it, and one that is drawn from the disk would stop obeying `.gitignore`.
 * Undefined if no single file suits all the trees.
 */
function newTreeignore(settings: Settings, trees: readonly Selection[]): string | undefined {
  const { repository } = settings;
  const isFromDisk = ({ options }: Pick<Selection, 'options'>): boolean =>
    repository.treeSource(options).origin === 'disk';
  const affected = trees.filter(
    ({ root, options }) => !settings.nearestTreeignore(root.path) && !options.gitignore,
  );
  const needsGitignore = isFromDisk({ options: DEFAULTS }) || affected.some(isFromDisk);
  // `--gitignore` would hide a tracked file that `.gitignore` matches from the other trees.
  if (needsGitignore && !affected.every(isFromDisk)) return undefined;
  const listsItself = trees.some(({ root, options }) => root.path === '' && options.all);
  return [
    COMMENT,
    tagsLine(needsGitignore ? [STRICT, '--gitignore'] : [STRICT]),
    ...(listsItself ? ['', `/${TREEIGNORE}`] : []),
    '',
  ].join('\n');
}

/**
 * The change that turns strict mentions on. Undefined if `.treeignore` turns mentions on or off
 * already, or cannot take the tag. `trees` are the blocks of the whole repository.
 */
export function strictMentionsChange(
  settings: Settings,
  trees: () => readonly Selection[],
  problems: Problem[],
): FileChange | undefined {
  const { documents } = settings.repository;
  if (!findEntry(documents, TREEIGNORE)) {
    const text = newTreeignore(settings, trees());
    if (text !== undefined) return { path: TREEIGNORE, after: Buffer.from(text) };
    const message = `Mentions were not turned on, because a new .treeignore would make the trees with \`--source=disk\` show what git ignores. Add \`--gitignore\` to their markers, and run \`treekeeper init\` again.`;
    problems.push({ severity: 'warning', message });
    return undefined;
  }
  const file = ignoringUserError(() => resolveInside(documents, '', TREEIGNORE));
  const before =
    file?.kind === 'file' && ignoringUserError(() => documents.read(file, limits.configBytes));
  const parsed = before && parseTreeignore(TREEIGNORE, before);
  if (!file || !before || !parsed || hasErrors(parsed.problems)) {
    const message =
      'Mentions were not turned on, because this file cannot be read. `treekeeper print` shows why.';
    problems.push({ severity: 'warning', message, place: startOf(TREEIGNORE) });
    return undefined;
  }
  if (parsed.global.tags.some(({ spec }) => spec.flags.includes('--mentions'))) return undefined;
  const { text, encoding } = decodeFile(before);
  return { path: file.path, before, after: encodeFile(withStrictTag(text), encoding) };
}
