import { renameSync } from 'node:fs';
import fc from 'fast-check';
import { slug } from 'github-slugger';
import { gfmTableFromMarkdown } from 'mdast-util-gfm-table';
import { gfmTable } from 'micromark-extension-gfm-table';
import { remark } from 'remark';
import { check, update } from 'treekeeper';
import { expect, test } from 'vitest';
import { printableName, runs } from '../support/names';
import { posix, repository } from '../support/repository';

const OLD = 'old_one.ts';
const PAGES = 60;
const LINKS = [
  '[a](P)',
  '[a *b*](./P#L3 "a title")',
  '![a](<P>)',
  '[`P`](P)',
  '[P](P?raw=1)',
  '<a href="P">a</a>',
  "<img src='P'>",
];
const WORDS = ['P', 'P.', '(P)', '**P**', '_P_', '`P`', '`P:12`', '`` cat P ``', '"P"'];
const OTHERS = [
  '[P]',
  '[`P`][]',
  '[h](#S)',
  'a',
  '*b*',
  '`c`',
  'x/P',
  '[d](#e)',
  'é 日',
  '[f][g]',
  '\\*',
];
const CONTAINERS = [
  (line) => line,
  (line) => `# ${line}`,
  (line) => `${line}\n---`,
  () => '## P',
  () => '[P]: P\n[`P`]: <P>',
  () => '--8<-- "P"\n\n{% include "P" %}\n\n@P',
  () => `| a | ${'b'.padEnd(14)} |\n| - | ${'-'.repeat(14)} |\n| c | P |`,
  (line) => `- a\n  ${line}`,
  (line) => `> 1. ${line}`,
  (line) => `| a | b |\n| - | - |\n| ${line} | c |`,
  () => '```sh\ncat P\n```',
  () => '    cat P',
  () => '[g]: P "a title"',
  () => '<p>\nSee P\n</p>',
];

const line = fc
  .array(fc.constantFrom(...LINKS, ...WORDS, ...OTHERS), { minLength: 1, maxLength: 5 })
  .map((parts) => parts.join(' '));
const page = fc
  .tuple(
    fc.array(fc.tuple(fc.constantFrom(...CONTAINERS), line), { minLength: 1, maxLength: 4 }),
    fc.constantFrom('\n', '\r\n'),
  )
  .map(([parts, end]) =>
    `${parts.map(([wrap, text]) => wrap(text)).join('\n\n')}\n`.replaceAll('\n', end),
  );

const parser = remark()
  .data('micromarkExtensions', [gfmTable()])
  .data('fromMarkdownExtensions', [gfmTableFromMarkdown()]);
const ENTITIES = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"' };

/** The nodes of a page as a reader gets them, with `P` for each of `paths`. */
function rendering(markdown, paths) {
  const masked = (text) =>
    paths.reduce((all, path) => all.replaceAll(`'${path}'`, 'P').replaceAll(path, 'P'), text);
  const decoded = (html) =>
    html
      .replace(/&\w+;/g, (entity) => ENTITIES[entity])
      .replace(/(?<=href="|src=')[^"']*/g, decodeURIComponent);
  const nodeOf = ({ type, value, url, title, children }) => ({
    type,
    title,
    value: value && masked(type === 'html' ? decoded(value) : value),
    url: url && masked(decodeURIComponent(url)),
    children: children?.map(nodeOf),
  });
  return nodeOf(parser.parse(markdown));
}

test.skipIf(!posix)(
  'pages render the same but for their paths, and a second run changes nothing',
  () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(page, printableName), { minLength: PAGES, maxLength: PAGES }),
        async (cases) => {
          const pages = cases.map(([text, name], at) => {
            const [from, to] = [`d${at}/${OLD}`, `d${at}/${name}`];
            return {
              from,
              to,
              path: `page-${at}.md`,
              text: text.replaceAll('#S', `#${slug(from)}`).replaceAll('P', from),
            };
          });
          const repo = repository(
            Object.fromEntries(
              pages.flatMap(({ from, path, text }) => [
                [path, text],
                [from, `the file at ${from}`],
              ]),
            ),
          );
          for (const { from, to } of pages) renameSync(repo.path(from), repo.path(to));
          repo.commit();

          const options = { cwd: repo.root, tags: ['--mentions'] };
          const { written, problems } = await update(options);
          expect(written).toBe(true);
          // An include has no escapes, so it cannot hold every name.
          const isUnexpected = ({ message }) => !message.includes('It was not edited');
          expect(problems.filter(isUnexpected)).toEqual([]);
          const again = await check(options);
          expect(again.changed).toBe(false);
          expect(again.problems.filter(isUnexpected)).toEqual([]);
          for (const { from, to, path, text } of pages) {
            const after = repo.read(path);
            const isPlain = text.includes('--8<--')
              ? /^[\w/-]+\.[a-z]+$/.test(to)
              : !/[`|"']|\s\s|-->/.test(to);
            const isLinked = text.includes(`](#${slug(from)})`);
            if (isLinked && text.includes(`## ${from}`) && !/^\S+ ?\r?\n---/m.test(text))
              expect(after).toContain(`## ${from}`);
            expect(rendering(after, [from, to]), `${to}\n${after}`).toEqual(
              rendering(text, [from]),
            );
            // Code cannot hold every name, and labels and linked headings stay. Nothing else is left behind.
            if (isPlain && !isLinked && !/\[`?d\d+\/[^\]]*\](?!\()/.test(text))
              expect(after.replaceAll(`x/${from}`, '')).not.toContain(from);
          }
        },
      ),
      { ...runs(4), endOnFailure: true },
    ),
);
