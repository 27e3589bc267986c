import { closeSync, fstatSync, openSync } from 'node:fs';
import { isatty } from 'node:tty';
import { append } from '../../base/collections.js';
import { type Options, TREE_DEFAULTS } from '../../base/options.js';
import { childPath } from '../../base/paths.js';
import { quoted } from '../../base/phrases.js';
import { attempt, type Problem, ignoringUserError, UserError } from '../../base/problem.js';
import { VERSION } from '../../base/version.js';
import { optionHelp } from '../../options/help.js';
import { misplacedTags } from '../../options/scope.js';
import { applyTags, parseTags } from '../../options/tags.js';
import { systemPath, unlessFailing } from '../../repository/disk.js';
import type { TreeNode } from '../../select/selection.js';
import { watched } from '../../select/walk.js';
import { complainOf, say, STDOUT, writeAll } from '../terminal.js';
import { SUBPAGE } from './html.js';
import { machineFor, wantsColor } from './machine.js';
import { isListingError, writeListing } from './output.js';
import { walkAt } from './roots.js';

const TREE_EXIT = { fine: 0, usage: 1, unreadable: 2 } as const;
const USUAL_DATA_DESCRIPTOR = 3;

/**
 * As in tree(1), `STDDATA_FD` names a file descriptor that gets compact JSON. Returns that
 * descriptor if it is open.
 */
function dataDescriptor(): number | undefined {
  const asked = process.env.STDDATA_FD;
  const descriptor = Number(asked) > 0 ? Number(asked) : USUAL_DATA_DESCRIPTOR;
  const stats = asked === undefined ? undefined : unlessFailing(() => fstatSync(descriptor));
  // Node opens low descriptors for itself, such as for epoll. Those are none of these four kinds.
  return stats &&
    (stats.isFile() || stats.isFIFO() || stats.isSocket() || stats.isCharacterDevice())
    ? descriptor
    : undefined;
}

/**
 * Creates the output file before `list` runs, as tree(1) does, so the file can appear in the
 * listing.
 */
function intoFile<T>(path: string, list: (descriptor: number) => T): T {
  const descriptor = unlessFailing(() => openSync(systemPath(path), 'w'));
  if (descriptor === undefined)
    throw new UserError(`${quoted(path)} cannot be written. Name a file in a writable folder.`);
  try {
    return list(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function isAtLastLevel({ entry }: TreeNode, { level }: Options): boolean {
  return entry.kind === 'folder' && entry.path.split('/').length === level;
}

/** For -R: writes the HTML page of the folder at `path`, which is relative to the operand. */
function writeSubpage(operand: string, path: string, options: Options, visited: Set<string>): void {
  const folder = childPath(operand, path);
  // The base `.` is right for every page. Any other base needs the folder's path appended.
  const baseHref =
    options.baseHref === '.' ? '.' : `${options.baseHref.replace(/\/$/, '')}/${path}`;
  ignoringUserError(() =>
    intoFile(`${folder}/${SUBPAGE}`, (descriptor) =>
      list([folder], { ...options, baseHref }, descriptor, visited),
    ),
  );
}

function list(
  operands: readonly string[],
  given: Options,
  descriptor: number,
  visited = new Set<string>(),
): number {
  const colored = {
    ...given,
    color: given.format === 'html' ? given.color : wantsColor(given, isatty(descriptor)),
  };
  const machine = machineFor(colored);
  const options = { ...colored, charset: machine.charset ?? 'ascii' };
  const subpages: [operand: string, path: string][] = [];
  let code: number = TREE_EXIT.fine;
  const walks = operands.map((operand) => {
    const walk = walkAt(operand, options, visited);
    return watched(walk, (node, depth) => {
      if (isListingError(node, depth, options)) code = TREE_EXIT.unreadable;
      if (options.rerun && !options.fromFile && depth > 0 && isAtLastLevel(node, options))
        subpages.push([walk.root.name, node.entry.path]);
    });
  });
  writeListing(walks, { options, machine }, (text) => {
    writeAll(descriptor, text);
  });
  for (const [operand, path] of subpages) writeSubpage(operand, path, given, visited);
  return code;
}

export function runTree(args: readonly string[]): number {
  const problems: Problem[] = [];
  const parsed = parseTags(
    args.map((text) => ({ text })),
    problems,
  );
  const data = dataDescriptor();
  const options = applyTags(
    data === undefined ? TREE_DEFAULTS : { ...TREE_DEFAULTS, format: 'json', indent: false },
    parsed.tags,
  );
  const operands = parsed.operands.length > 0 ? parsed.operands.map(({ text }) => text) : ['.'];
  append(problems, misplacedTags(parsed.tags, 'tree', options));

  let code: number | undefined = TREE_EXIT.fine;
  if (problems.length > 0) code = undefined;
  else if (options.help)
    say(
      `Usage: treekeeper tree [FLAG…] [--] [DIR…]\n\nLists folders as tree(1) 2.1.0 does.\n\n${optionHelp(['all', 'disk', 'tree'])}`,
    );
  else if (options.version) say(`treekeeper ${VERSION}, standing in for tree v2.1.0`);
  else {
    const { output } = options;
    const listTo = (descriptor: number): number => list(operands, options, descriptor);
    code = attempt(problems, undefined, () =>
      output === undefined ? listTo(data ?? STDOUT) : intoFile(output, listTo),
    );
  }
  complainOf(problems);
  return code ?? TREE_EXIT.usage;
}
