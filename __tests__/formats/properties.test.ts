import { rmSync } from 'node:fs';
import { compile } from '@mdx-js/mdx';
import fc from 'fast-check';
import { format as prettier } from 'prettier';
import { check, update } from 'treekeeper';
import { describe, expect, test } from 'vitest';
import { cmark, hasCmark } from '../support/markdown';
import { anyName, noteText, pathsOf, printableName, runs } from '../support/names';
import { plainFolder } from '../support/repository';

const FORMATS = ['text', 'links', 'list', 'table', 'table', 'details', 'mermaid', 'json', 'xml'];
const TAGS = ['--icons', '-Q', '-f', '-i', '--ascii', '--root=', '-s', '--collapse', '--condense'];

/** Updates, and holds that a second run finds nothing to do. */
async function settled({ root: cwd }, tags) {
  const report = await update({ cwd, tags });
  expect(report.problems.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(await check({ cwd, tags })).toMatchObject({ changed: false });
  expect(await update({ cwd, tags })).toMatchObject({ changed: false });
  return report;
}

/** Each file is Python, with `words` in its docstring. */
const sources = (paths, words) =>
  Object.fromEntries(paths.map((path) => [`src/${path}.py`, `"""Says ${words} here"""`]));

/** What a reader sees. Only the tags that we write are taken out, and any other ends the text. */
const shown = (markdown) =>
  cmark(markdown)
    .replace(/^<!-- .* -->$/gm, '')
    .replace(
      /<\/?(b|pre|code|ul|li|div|p|blockquote|summary|details|table|t[rdh]|thead|tbody)\b[^>]*>|<a href="src\/[\w%./-]*">|<\/a>/g,
      '',
    )
    .replace(/<[^]*/, '')
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name]);

describe.skipIf(process.platform !== 'linux')('for any names and descriptions', () => {
  test('a second run changes nothing, and nothing outside the block changes', () =>
    fc.assert(
      fc.asyncProperty(
        pathsOf(anyName),
        pathsOf(anyName),
        noteText,
        fc.constantFrom(...FORMATS),
        fc.subarray([...TAGS, '--link-base=https://a.io/b']),
        fc.constantFrom('', '--max-entries=1', '--max-entries=2'),
        fc.constantFrom('', '> ', '  '),
        fc.constantFrom('\n', '\r\n'),
        async (before, added, words, format, tags, limit, prefix, lineBreak) => {
          const opener = `<!-- tree ./src -a --describe --format=${format} ${tags.join(' ')} ${limit} -->`;
          const start = ['| a | b |', '|-|-|', '', '- é\t ', '', prefix + opener, ''].join(
            lineBreak,
          );
          const end = [`${prefix}<!-- /tree -->`, '', '| … 1 more | *c* ', ''].join(lineBreak);
          const folder = plainFolder({ ...sources(before, words), 'README.md': start + end });
          for (const paths of [[...before, ...added], added, before]) {
            await settled(folder);
            const text = folder.read();
            expect([text.slice(0, start.length), text.slice(-end.length)]).toEqual([start, end]);
            rmSync(folder.path('src'), { recursive: true });
            folder.write(sources(paths, words));
          }
        },
      ),
      runs(120),
    ));

  test('each note of a table stays in its row', () =>
    fc.assert(
      fc.asyncProperty(
        pathsOf(anyName),
        noteText,
        fc.subarray(TAGS),
        async (paths, words, tags) => {
          const folder = plainFolder({
            ...sources(paths, words),
            'README.md': `<!-- tree ./src -a --describe --format=table ${tags.join(' ')} -->\n`,
          });
          const rows = () =>
            folder
              .read()
              .replace(/ +/g, ' ')
              .match(/^\|.* Says.*/gm) ?? [];
          await settled(folder);
          const before = rows();
          const { files } = await settled(folder.write({ 'src/new': '' }));
          expect(files[0].blocks[0].droppedNotes).toEqual([]);
          expect(rows()).toEqual(before);
        },
      ),
      runs(80),
    ));

  test.skipIf(!hasCmark)('names and notes render as that text, and Prettier agrees', () =>
    fc.assert(
      fc.asyncProperty(
        printableName,
        noteText,
        fc.constantFrom('text', 'links', 'list', 'table', 'table', 'details'),
        fc.boolean(),
        async (name, words, format, mdx) => {
          const [file, opener, parser] = mdx
            ? ['a.mdx', '{/* WORDS */}', 'mdx']
            : ['a.md', '<!-- WORDS -->', 'markdown'];
          const tags = `tree ./src -a --describe --max-entries=1 --format=${format}`;
          const folder = plainFolder({
            ...sources([`${name}/${name}`, 'z'], words),
            [`src/${name}/😀😀😀😀😀`]: '',
            [file]: `${opener.replace('WORDS', tags)}\n`,
          });
          const { root: cwd } = folder;
          await update({ cwd, tags: ['--format=json'] });
          const [, note = ''] = /"info":(".*")\}/.exec(folder.read(file)) ?? [];
          await settled(folder.write({ [file]: `${opener.replace('WORDS', tags)}\n` }));
          const markdown = folder.read(file);
          expect(await prettier(markdown, { parser })).toBe(markdown);
          if (mdx) return void (await compile(markdown));

          const text = shown(markdown);
          expect(text).toContain(format === 'table' ? name.replaceAll('\\|', '\\\\174') : name);
          expect(text).toContain(note && JSON.parse(note));
          expect(text.match(/… 1 more/g)).toHaveLength(2);
        },
      ),
      runs(160),
    ),
  );
});
