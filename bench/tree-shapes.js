// The things that can be many in a repository whose trees are drawn or adopted.
import { block, drawing, filesOf, flat, nameOf, nested, readme, times } from './contents.js';
import { treekeeper } from './programs.js';
import { generated } from './repositories.js';

const noted = (tags, count) =>
  block(
    tags,
    times(count, (at) => `${at % 100 ? '' : 'gone-'}${nameOf(at)}  # note ${at}`),
  );
const layout = (numbers) =>
  `## Project structure\n\n${drawing(numbers.map((at) => `${nameOf(at)}  # note ${at}`))}\n`;
const fiveFrom = (first) => times(5, (at) => (first + at) % 200);

/** By the command and the thing: the smaller count, and the commits and Markdown for any count. */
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

function shapeOf(name, [count, build]) {
  const [command] = name.split(':');
  function job(scratch, size) {
    const [commits, files] = build(size);
    return {
      cwd: generated(scratch, `${name} ${size}`, [...commits, files]),
      command: treekeeper(command),
      // `init` adds these two, and would have less to do if it found them.
      files: { ...files, '.github': null, '.treeignore': null },
      says: command === 'init' ? /adopted as/ : /updated/,
    };
  }
  return { count, job };
}

export const TREE_SHAPES = Object.fromEntries(
  Object.entries(SHAPES).map(([name, shape]) => [name, shapeOf(name, shape)]),
);
