import { rmSync } from 'node:fs';
import { compile } from '@mdx-js/mdx';
import fc from 'fast-check';
import { format as prettier } from 'prettier';
import { check, renderTree, update } from 'treekeeper';
import { describe, expect, test } from 'vitest';
import { block, cmark, fenceOf, hasCmark } from '../support/markdown';
import { anyName, noteText, pathsOf, printableName, runs } from '../support/names';
import { filesAt, plainFolder, posix, repository } from '../support/repository';

const FORMATS = ['text', 'links', 'list', 'details', 'mermaid', 'json', 'xml'];
const inSource = (paths) => filesAt(...paths.map((path) => `src/${path}`));
const errorsOf = ({ problems }) => problems.filter(({ severity }) => severity === 'error');

/** Updates, and holds that a second run finds nothing to do. */
async function settled({ root }) {
  const report = await update({ cwd: root });
  expect(errorsOf(report)).toEqual([]);
  expect(await check({ cwd: root })).toMatchObject({
    changed: false,
    problems: expect.not.arrayContaining([expect.objectContaining({ severity: 'error' })]),
  });
  return report;
}

describe.skipIf(process.platform !== 'linux')('for any names', () => {
  test('a second run changes nothing, in any format and after any change', () =>
    fc.assert(
      fc.asyncProperty(
        pathsOf(anyName),
        pathsOf(anyName),
        fc.constantFrom(...FORMATS),
        fc.subarray(['--icons', '-Q', '-f', '-i', '--ascii', '--root=', '-s', '--collapse']),
        async (before, after, format, tags) => {
          const folder = plainFolder({
            ...inSource(before),
            'README.md': `<!-- tree ./src -a --format=${format} ${tags.join(' ')} -->\n`,
          });
          await settled(folder);
          rmSync(folder.path('src'), { recursive: true });
          await settled(folder.write(inSource(after)));
        },
      ),
      runs(150),
    ));

  test('git and the disk agree', () =>
    fc.assert(
      fc.asyncProperty(pathsOf(anyName), async (paths) => {
        const { root } = repository({ ...inSource(paths), link: { link: paths[0] } });
        const from = (source) =>
          renderTree({ directory: root, tags: ['-aspF', '--symlinks', `--source=${source}`] });
        expect(await from('git')).toBe(await from('disk'));
      }),
      runs(20),
    ));

  test.skipIf(!hasCmark)(
    'names and notes render as that text and nothing else, and Prettier agrees',
    () =>
      fc.assert(
        fc.asyncProperty(
          printableName,
          noteText,
          fc.constantFrom('text', 'links', 'list', 'details'),
          fc.boolean(),
          async (name, words, format, mdx) => {
            // Running text has no comment mark, and shows words in backticks as code.
            const isProse = ['list', 'details'].includes(format);
            const note = isProse ? `${words} #` : `# ${words} #`;
            const [file, opener, parser] = mdx
              ? ['a.mdx', '{/* WORDS */}', 'mdx']
              : ['a.md', '<!-- WORDS -->', 'markdown'];
            const folder = plainFolder({
              ...inSource([`d/${name}`]),
              'src/.info': `d\n\t${words} #\n\t${words}x\n`,
              [file]: `${opener.replace('WORDS', `tree ./src -a -I .info --info --format=${format}`)}\n`,
            });
            await settled(folder);
            const markdown = folder.read(file);
            expect(await prettier(markdown, { parser })).toBe(markdown);
            if (mdx) return void (await compile(markdown));

            const html = cmark(markdown).replace(/^<!-- .* -->$/gm, '');
            const text = html
              .replace(
                /<\/?(b|pre|code|ul|li|div|p|blockquote|br|summary|details)\b[^>]*>|<a href="src\/[\w%./-]*">|<\/a>/g,
                '',
              )
              .replace(/<[^]*/, '')
              .replace(
                /&(lt|gt|quot|amp);/g,
                (_, entity) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[entity],
              );
            const spaced = (value) =>
              (isProse ? value.replaceAll('`', '') : value).replace(/\s+/g, ' ');
            expect(text).toContain(name);
            expect(spaced(text)).toContain(spaced(note));
            expect(html.match(/<a /g)?.length ?? 0).toBe(
              { text: 0, links: 3, list: 3, details: 2 }[format],
            );
          },
        ),
        runs(200),
      ),
  );
});

const MARKDOWN_LINES = [
  ...[
    '',
    '',
    '',
    'Words.',
    '# Heading',
    '- item',
    '> quote',
    '    code',
    '```',
    '~~~',
    '<details>',
    '</details>',
    '<pre>',
    '</pre>',
    '---',
    'é\t ',
    '├── a',
  ],
  ...[
    '<!-- tree -->',
    '<!-- tree -->',
    '<!-- /tree -->',
    '  <!-- tree -L 1 -->',
    '> <!-- tree -->',
    '- <!-- tree --format=list -->',
    '`<!-- tree -->`',
  ],
];

test('for any document, the lines outside blocks never change, and an error changes nothing', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...MARKDOWN_LINES), { maxLength: 12 }),
      fc.constantFrom('\n', '\r\n', '\r'),
      async (lines, lineBreak) => {
        const before = lines.join(lineBreak);
        const folder = plainFolder({ 'README.md': before });
        const report = await update({ cwd: folder.root });
        if (!report.written) return void expect(folder.read()).toBe(before);
        expect(await check({ cwd: folder.root })).toMatchObject({ changed: false, problems: [] });

        // Each stale block may replace the lines up to a closer or the end of a fence, if it quotes their words.
        const { blocks } = report.files[0];
        const literal = (text) => text.replace(/[^\w\s]/g, '\\$&');
        const parts = lines.map((line, at) => {
          const opener = blocks.findLast((block) => block.line <= at + 1);
          if (opener?.line === at + 1) return `${literal(line)}[^]*?<!-- /tree -->`;
          const isQuoted = opener?.droppedNotes.some(({ note }) => line.includes(note));
          // A fence right below an opener becomes its block, where a first line stays as the label.
          const isLabel = /^(```|~~~)$/.test(lines[at - 1]) && folder.read().includes(line);
          const mayGo =
            opener &&
            (isQuoted || isLabel || /^(|```|~~~|├── a|<\/?pre>|<!-- \/tree -->)$/.test(line));
          return mayGo ? `(?:${literal(line)})?` : literal(line);
        });
        expect(folder.read()).toMatch(new RegExp(`^${parts.join(`(?:${lineBreak}|\n)?`)}$`));
      },
    ),
    runs(400),
  ));

const garbage = (pieces) =>
  fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary', maxLength: 3 })), {
      maxLength: 30,
    })
    .map((parts) => parts.join(''));

test.each([
  [
    '.treeignore',
    ['tree_a', 'tags', ' = ', '[', ']', '"', ',', '\n', '\\', '*', '!', '/', '-L', '#', '[:', '“'],
    (text) => ({ '.treeignore': text }),
  ],
  ['.info', ['\t', '\n', 'a', '*', '[', '|', '/', '\\', ' '], (text) => ({ '.info': text })],
  [
    'marker',
    [' ', ':', '--', '-', '"', '=', '/', '..', 'level', 'P', '-->', '--keep', '--root'],
    (text) => ({ 'README.md': `<!-- tree${text} -->` }),
  ],
  ...['', '--curated --complete'].map((tags) => [
    `drawing ${tags}`,
    [
      '\n',
      '\n',
      '├── ',
      '└── ',
      '│   ',
      '|-',
      '  ',
      '\t',
      'a',
      'd/',
      'b.ts',
      'README.md',
      ' # x',
      '...',
      '.',
      '- ',
    ],
    (text) => ({ 'README.md': `<!-- tree ${tags} -->\n~~~~~~\n${text}\n~~~~~~\n<!-- /tree -->\n` }),
  ]),
])('any %s gives a result that holds, or an error with its place', (_, pieces, filesWith) =>
  fc.assert(
    fc.asyncProperty(garbage(pieces), async (text) => {
      const folder = plainFolder({
        ...filesAt('a', 'd/b.ts'),
        'README.md': '<!-- tree --info -->\n',
        ...filesWith(text),
      });
      const report = await update({ cwd: folder.root });
      for (const { place } of errorsOf(report))
        expect(place).toMatchObject({ line: expect.any(Number), column: expect.any(Number) });
      if (report.written)
        expect(await check({ cwd: folder.root })).toMatchObject({ changed: false });
    }),
    runs(300),
  ),
);

const plainName = fc.constantFrom(
  'a',
  'b.ts',
  'c.ts',
  'lib',
  'x y.md',
  'a - b.txt',
  'C# n.md',
  '[id].tsx',
  '说明.md',
  'index.js',
);
const step = fc.record({
  kind: fc.constantFrom('add', 'remove', 'move', 'move', 'commit'),
  from: fc.nat(),
  name: plainName,
  into: fc.nat(),
});

test.skipIf(!posix).each(['', '--curated', '--complete', '--format=list', '--format=links'])(
  'after any changes, each note is beside its entry or quoted, with %j',
  (tags) =>
    fc.assert(
      fc.asyncProperty(
        pathsOf(plainName, { minLength: 5, maxLength: 10 }),
        fc.constantFrom('  # ', ' <- ', '    ', ' — '),
        fc.array(fc.array(step, { maxLength: 3 }), { minLength: 1, maxLength: 3 }),
        async (paths, delimiter, rounds) => {
          const repo = repository({
            ...inSource(paths),
            'src/zz.keep': '',
            'README.md': '<!-- tree ./src -->\n',
          });
          await settled(repo);
          const listed = async () =>
            (await renderTree({ directory: repo.path('src'), tags: ['-if', '--root='] }))
              .trim()
              .split('\n')
              .map((path) => `src/${path}`);
          // Where each note belongs, by its number.
          const owners = await listed();
          let count = 0;
          const noted = repo
            .read()
            .replace(/── .*/g, (line) => `${line}${delimiter}note${count++}x`);
          await settled(repo.commit({ 'README.md': noted.replace('./src', `./src ${tags}`) }));

          const quoted = new Set();
          for (const steps of rounds) {
            for (const { kind, from, name, into } of steps) {
              const entries = (await listed()).filter((path) => path !== 'src/zz.keep');
              const folders = ['src/', ...entries.filter((path) => path.endsWith('/'))];
              const [source, target] = [
                entries[from % entries.length],
                folders[into % folders.length] + name,
              ];
              const isFree = !entries.includes(target) && !entries.includes(`${target}/`);
              if (kind === 'commit') repo.commit();
              else if (kind === 'add' && isFree)
                repo.write({ [target]: `new ${from} ${into} `.repeat(9) }).git('add', '--all');
              else if (kind === 'remove' && source) repo.remove(source);
              else if (kind === 'move' && source && isFree && !target.startsWith(source))
                repo.move(source, target);
            }
            const report = await update({ cwd: repo.root });
            // A curated tree refuses to lose over half of its entries, and then loses nothing.
            if (errorsOf(report).some(({ message }) => message.includes('PATH is probably wrong')))
              return;
            expect(errorsOf(report)).toEqual([]);
            expect(await check({ cwd: repo.root })).toMatchObject({ changed: false });
            for (const { changes, droppedNotes } of report.files[0]?.blocks ?? []) {
              for (const { note } of droppedNotes)
                for (const id of note.match(/(?<=note)\d+/g) ?? []) quoted.add(Number(id));
              const moves = changes
                .filter(({ to }) => to)
                .sort((a, b) => b.path.length - a.path.length);
              owners.forEach((path, id) => {
                const move = moves.find(
                  (change) =>
                    change.path === path ||
                    (change.path.endsWith('/') && path.startsWith(change.path)),
                );
                if (move) owners[id] = move.to + path.slice(move.path.length);
              });
            }
            const lines = repo.read().split('\n');
            owners.forEach((path, id) => {
              const holding = lines.filter((line) => line.includes(`note${id}x`));
              if (quoted.has(id)) return expect(holding).toEqual([]);
              expect(holding, repo.read() + JSON.stringify(report.files)).toEqual([
                expect.stringContaining(path.split('/').findLast(Boolean)),
              ]);
            });
          }
        },
      ),
      { ...runs(12), endOnFailure: true },
    ),
);

test.each(['', '--curated'])(
  'a conflict between any two trees keeps every note, with %j',
  (tags) => {
    const indexes = fc.array(fc.nat(), { maxLength: 4 });
    return fc.assert(
      fc.asyncProperty(
        pathsOf(plainName, { minLength: 4, maxLength: 10 }),
        indexes,
        indexes,
        async (paths, ...omissions) => {
          const drawing = (files) =>
            renderTree({ directory: plainFolder(inSource(files)).path('src') });
          let count = 0;
          const sides = [];
          for (const omitted of omissions) {
            const files = paths.filter(
              (_, at) => at === 0 || !omitted.some((one) => one % paths.length === at),
            );
            sides.push(
              (await drawing(files)).replace(/── .*/g, (line) => `${line}  # note${count++}x`),
            );
          }
          const conflict = `<<<<<<< ours\n${sides[0]}=======\n${sides[1]}>>>>>>> theirs`;
          const folder = plainFolder({
            ...inSource(paths),
            'README.md': block(`./src ${tags}`, conflict),
          });
          await settled(folder);
          expect(new Set(folder.read().match(/note\d+x/g)).size).toBe(count);

          // Whatever the order of the entries, a connector closes a folder only after its last one.
          const lines = fenceOf(folder.read()).filter((line) => line.includes('── '));
          lines.forEach((line, at) => {
            const column = line.search(/[├└]/);
            const below = lines[at + 1]?.[column] ?? ' ';
            expect(/[│├└]/.test(below), folder.read()).toBe(line[column] === '├');
          });
        },
      ),
      runs(60),
    );
  },
);
