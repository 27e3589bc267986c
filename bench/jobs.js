// What the benchmark times. Each job is a function, so that only the chosen ones build a repository.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { node, project } from './measure.js';
import { generated, linux } from './repositories.js';

export const CLI = join(project, 'dist/cli/index.js');
const treekeeper = (...args) => [node, CLI, ...args];
const readme = (text) => ({ 'README.md': text });

function rival(name, ...args) {
  const cwd = join(project, 'bench');
  if (!existsSync(join(cwd, 'node_modules')))
    execFileSync('npm', ['ci', '--ignore-scripts'], { cwd, stdio: 'inherit' });
  return [node, join(cwd, 'node_modules/.bin', name), ...args];
}

const times = (count, item) => Array.from({ length: count }, (_, at) => item(at));
const filesOf = (count, file) => Object.fromEntries(times(count, file));
const nested = (count) => filesOf(count, (at) => [`src/d${at % 50}/e${at % 7}/${at}.ts`, `${at}`]);
const nameOf = (at) => `file-${String(at).padStart(5, '0')}.ts`;
const flat = (count) => filesOf(count, (at) => [`src/${nameOf(at)}`, `${at}`]);
const drawing = (lines) =>
  `\`\`\`text\nsrc/\n${lines.map((line, at) => `${at < lines.length - 1 ? '├' : '└'}── ${line}\n`).join('')}\`\`\`\n`;
const block = (tags, lines) => `<!-- tree ./src ${tags}-->\n\n${drawing(lines)}\n<!-- /tree -->\n`;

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

/** The jobs by name. */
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

  return {
    'update, whole tree, one line missing': () => stale('', /\(1 added\)/),
    'update, whole tree, one line too many': () => stale('$1gone.c\n$&', /\(1 removed\)/),
    'update, whole tree, first drawing': () => inLinux(treekeeper('update'), WHOLE),
    'check, whole tree': () => inLinux(treekeeper('check'), fresh(WHOLE)),
    'check, --level=2 -d': () =>
      inLinux(treekeeper('check'), fresh('<!-- tree --level=2 -d -->\n')),
    'treekeeper tree --dirsfirst': () => inLinux(treekeeper('tree', '--dirsfirst')),
    'tree --dirsfirst': () => inLinux(['tree', '--dirsfirst']),
    'tree -d -L 2': () => inLinux(['tree', '-d', '-L', '2']),
    'git ls-files from Node': () => inLinux([node, '-e', listing]),
    'markdown-magic': () =>
      inLinux(
        rival('md-magic', '--files', 'README.md'),
        '<!-- docs fileTree src="." maxDepth=99 -->\n<!-- /docs -->\n',
      ),
    automd: () =>
      inLinux(rival('automd'), '<!-- automd:dir-tree -->\n<!-- /automd -->\n', { every: 15 }),
    'update, 200 files': () => small('small'),
    'update, 200 files, no compile cache': () => small('cold', { NODE_DISABLE_COMPILE_CACHE: '1' }),
    'tree, 200 files': () => ({ ...small('listed'), command: ['tree', '--dirsfirst'] }),
    'node -e 0': () => ({ cwd: scratch, command: [node, '-e', '0'] }),
    'update after a rename, 20,000 commits': () => afterRename(scratch, 20_000),
    'update after a rename, 20 commits': () => afterRename(scratch, 20),
  };
}

const noted = (tags, count) =>
  block(
    tags,
    times(count, (at) => `${at % 100 ? '' : 'gone-'}${nameOf(at)}  # note ${at}`),
  );
const layout = (numbers) =>
  `## Project structure\n\n${drawing(numbers.map((at) => `${nameOf(at)}  # note ${at}`))}\n`;
const fiveFrom = (first) => times(5, (at) => (first + at) % 200);

/** For each thing that a repository can have many of: the smaller count, the commits, and the Markdown. */
const SHAPES = {
  'update: files': [5000, (count) => [[nested(count)], readme('<!-- tree -->\n')]],
  'update: blocks': [
    100,
    (count) => [
      [nested(200)],
      readme(times(count, (at) => `<!-- tree ./src/d${at % 50} -->\n`).join('\n')),
    ],
  ],
  'update: notes': [2000, (count) => [[flat(count)], readme(noted('', count))]],
  'update: curated notes': [2000, (count) => [[flat(count)], readme(noted('--complete ', count))]],
  'update: Markdown files': [
    200,
    (count) => [
      [nested(200)],
      filesOf(count, (at) => [`page-${at}.md`, `# Page\n\n<!-- tree ./src/d${at % 50} -->\n`]),
    ],
  ],
  'init: Markdown files': [
    100,
    (count) => [
      [flat(200)],
      filesOf(count, (at) => [`page-${at}/README.md`, layout(fiveFrom(at))]),
    ],
  ],
  // One in four is a layout.
  'init: code blocks': [
    200,
    (count) => [
      [flat(200)],
      readme(
        times(count, (at) =>
          at % 4 ? `Run:\n\n\`\`\`sh\nnode src/${nameOf(at)}\n\`\`\`\n\n` : layout(fiveFrom(at)),
        ).join(''),
      ),
    ],
  ],
  // A quarter of the names are missing. Each went in a commit of its own, by a rename or a deletion.
  'init: missing names': [
    30,
    (count) => [
      [
        flat(count * 4),
        ...times(count, (at) => ({
          [`src/${nameOf(at * 4)}`]: null,
          ...(at % 2 && { [`src/moved-${at}.ts`]: `${at * 4}` }),
        })),
      ],
      readme(layout(times(count * 4, (at) => at))),
    ],
  ],
};

export const SHAPE_NAMES = Object.keys(SHAPES);

/** The job of a shape at its two sizes. */
export function pairOf(scratch, shape) {
  const [base, build] = SHAPES[shape];
  const [command] = shape.split(':');
  return [base, base * 10].map((count) => {
    const [commits, files] = build(count);
    return {
      count,
      cwd: generated(scratch, `${shape} ${count}`, [...commits, files]),
      command: treekeeper(command),
      files: { ...files, '.github': null },
      says: command === 'init' ? /adopted as/ : /updated/,
    };
  });
}
