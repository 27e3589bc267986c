// What run.js times. Each job is a function, so that only the chosen ones build a repository.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { block, flat, nameOf, nested, readme, times } from './contents.js';
import { unknownPaths } from './mention-shapes.js';
import { CLI, fromNpm, node, treekeeper } from './programs.js';
import { generated, linux } from './repositories.js';

const rival = (name, ...args) => [node, fromNpm(`.bin/${name}`), ...args];

/** An update after a file with a note was renamed, five commits before the last. */
function afterRename(scratch, count) {
  const lines = times(199, (at) => nameOf(at) + (at % 20 === 7 ? `  # note ${at}` : ''));
  const document = (at) => readme(`Edition ${at}\n\n${block('', lines)}`);
  const commits = times(count, (at) => {
    if (at === 0) return { ...flat(199), ...document(at) };
    if (at === count - 6) return { [`src/${nameOf(7)}`]: null, 'src/renamed.ts': '7' };
    return at % 10 === 5 ? document(at) : { [`src/${nameOf(8 + (at % 190))}`]: `edit ${at}` };
  });
  return {
    cwd: generated(scratch, `${count} commits`, commits),
    command: treekeeper('update'),
    files: document(count - 5),
    says: /file-00007.ts.*renamed.ts/,
  };
}

/** The jobs by name: `ours` run treekeeper, and `others` are what it is compared with. */
export function jobsIn(scratch) {
  let root;
  const inLinux = (command, text = '', more = {}) => ({
    cwd: (root ??= linux(scratch)),
    command,
    files: readme(text),
    ...more,
  });
  function fresh(marker) {
    const { cwd } = inLinux();
    writeFileSync(join(cwd, 'README.md'), marker);
    execFileSync(node, [CLI, 'update'], { cwd, stdio: 'ignore' });
    return readFileSync(join(cwd, 'README.md'), 'utf8');
  }
  const WHOLE = '<!-- tree -->\n';
  /** Replaces the line of one file, some folders down. */
  const stale = (replacement, says) =>
    inLinux(treekeeper('update'), fresh(WHOLE).replace(/^(│.*├── )COPYING\n/m, replacement), {
      says,
    });
  const small = (name, variables) => ({
    cwd: generated(scratch, name, [{ ...nested(199), ...readme(WHOLE) }]),
    command: treekeeper('update'),
    files: readme(WHOLE),
    variables,
  });
  const listing = `require('child_process').execFileSync('git', ['ls-files'], { maxBuffer: Infinity })`;
  const withPaths = (...args) => ({
    ...unknownPaths(scratch, 200, 2000, 20_000),
    command: treekeeper(...args),
    says: /up to date/,
  });

  const ours = {
    'update, whole tree, one line missing': () => stale('', /\(1 added\)/),
    'update, whole tree, one line too many': () => stale('$1gone.c\n$&', /\(1 removed\)/),
    'update, whole tree, first drawing': () => inLinux(treekeeper('update'), WHOLE),
    'check, whole tree': () => inLinux(treekeeper('check'), fresh(WHOLE)),
    'check, --level=2 -d': () =>
      inLinux(treekeeper('check'), fresh('<!-- tree --level=2 -d -->\n')),
    'treekeeper tree --dirsfirst': () => inLinux(treekeeper('tree', '--dirsfirst')),
    'update, 200 files': () => small('small'),
    'update, 200 files, no compile cache': () => small('cold', { NODE_DISABLE_COMPILE_CACHE: '1' }),
    'update after a rename, 20,000 commits': () => afterRename(scratch, 20_000),
    'update after a rename, 20 commits': () => afterRename(scratch, 20),
    'check --mentions, 200 pages': () => withPaths('check', '--mentions'),
    'check, 200 pages': () => withPaths('check'),
  };
  const others = {
    'tree --dirsfirst': () => inLinux(['tree', '--dirsfirst']),
    'git ls-files from Node': () => inLinux([node, '-e', listing]),
    'markdown-magic': () =>
      inLinux(
        rival('md-magic', '--files', 'README.md'),
        '<!-- docs fileTree src="." maxDepth=99 -->\n<!-- /docs -->\n',
      ),
    automd: () =>
      inLinux(rival('automd'), '<!-- automd:dir-tree -->\n<!-- /automd -->\n', { every: 15 }),
    'node -e 0': () => ({ cwd: scratch, command: [node, '-e', '0'] }),
  };
  return { ours, others };
}
